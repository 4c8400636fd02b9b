"""What the widgets of an open inspection share: its logbook, and the one way in for what is entered."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext, suppress

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from fieldkit.app.audit.history import entered_words, value_words
from fieldkit.app.logbook import Logbook, NeedsReason
from fieldkit.app.procedures.timekeeping import Timekeeper
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import COLON, Text, join, say
from fieldkit.store import Locked, StorageError
from fieldkit.ui.messages import ask_text, tell
from fieldkit.ui.wizard.backlog import Backlog

_DRAFT_DELAY = 400  # ms
_RETRY = 3000  # ms

Values = Mapping[Place, str | None]


class Desk(QObject):
    changed = Signal()  # refresh
    wanted = Signal(object)  # go to this Place, or to the page with this key
    moved = Signal(object, int)  # this editor hands the focus on (1) or back (-1)
    pasted = Signal(object, list)  # rows of cells, starting at this editor
    shown = Signal(object)  # scroll to this widget
    keyed = Signal()  # a key has gone to the field in focus
    flushing = Signal()  # enter whatever is still being typed

    def __init__(self, logbook: Logbook, window: QWidget) -> None:
        super().__init__(window)
        self.logbook = logbook
        self.window = window  # the parent for dialogs
        self.trouble = ""  # why something entered is not on disk yet
        self.blamed: frozenset[Place] = frozenset()  # the open page's fields that break a condition
        self.drafts = logbook.drafts()
        self.backlog = Backlog(self)
        self._unstored: list[tuple[Values, str]] = []
        self._backed_out = False
        self._typed: dict[Place, str] = {}
        self._draft_timer = QTimer(self, singleShot=True, interval=_DRAFT_DELAY)
        self._draft_timer.timeout.connect(self._keep_drafts)
        self._watch = QTimer(self, interval=_RETRY)
        self._watch.timeout.connect(self.catch_up)
        self._watch.start()
        self.timekeeper = Timekeeper(logbook)
        self.timekeeper.copying = self._half_copied()
        self.timekeeper.update()
        logbook.follower = self.timekeeper.follow
        logbook.listeners.append(self.changed.emit)

    @property
    def evaluation(self) -> Evaluation:
        return self.logbook.evaluation

    @property
    def locked(self) -> bool:
        return self.logbook.locked

    def text(self, place: Place) -> str:
        """What to show in its box: a value that could not be stored stays there."""
        for values, _ in reversed(self._unstored):
            if place in values:
                return values[place] or ""
        return self.logbook.text(place)

    def typing(self, place: Place, text: str) -> None:
        self._typed[place] = self.drafts[place.path] = text
        if not self._draft_timer.isActive():  # not restarted, or steady typing would put it off for ever
            self._draft_timer.start()
        self.keyed.emit()

    @contextmanager
    def in_passing(self) -> Iterator[None]:
        """For a write that nobody is waiting for. If it fails, the next entry will say so."""
        with suppress(StorageError), self.logbook.store.database.hurried():
            yield

    def _keep_drafts(self) -> None:
        with self.in_passing() if self._typed else nullcontext():
            for place in list(self._typed):
                self.logbook.keep_draft(place, self._typed[place])
                del self._typed[place]
        if self._typed:
            self._draft_timer.start()

    def unstored_words(self) -> str:
        """What would be lost, to write down: it may be spread over several pages."""
        texts = {place.path: text for values, _ in self._unstored for place, text in values.items()}
        return str(entered_words(self.evaluation, texts))

    def drafted(self) -> Iterator[Place]:
        """The fields that hold half-typed text."""
        return filter(None, map(self.logbook.form.root.at, self.drafts))

    def _half_copied(self) -> Place | None:
        """A log's row whose end was being typed from paper when the app stopped. It is not running."""
        rows = (place.parent for place in self.drafted() if place.key == "end")
        return next((row for row in rows if row not in self.timekeeper.timed()), None)

    def spare_row(self, rows: Place) -> Place:
        """A row to add to a list: the one that was being typed into when the app stopped, or a new one."""
        drafted = self.drafted()
        begun = (row for place in drafted for row in place.lineage() if row.parent is rows and row.is_extra)
        return next((row for row in begun if not self.evaluation.record.holds(row)), rows[new_row_id()])

    def drop_draft(self, place: Place) -> None:
        self._typed.pop(place, None)
        self.drafts.pop(place.path, None)
        with self.in_passing() if self.trouble else suppress(StorageError):
            self.logbook.store.drafts.discard(self.logbook.id, [place.path])

    def enter(self, values: Values, reason: str = "") -> bool:
        """False if the person backed out or it was refused. If the disk fails, it is kept and tried again."""
        must_ask = not reason and not self.locked and self.logbook.needs_reason(values)
        if must_ask and not (reason := self.ask_reason(values)):
            self._backed_out = True
            return False
        for place in values:
            self._typed.pop(place, None)
            self.drafts.pop(place.path, None)
        self._unstored.append((values, reason))
        return self._store()

    def clear(self, place: Place) -> bool:
        return self.enter(self.logbook.blanked(place))

    def _changes(self, values: Values) -> list[Text]:
        """Each as old → new, so that a stray key is noticed."""
        changes = []
        for place, new in values.items():
            if (old := self.text(place)) and old != new:
                both = (value_words(self.evaluation, place.path, each or None) for each in (old, new))
                changes.append(join(COLON, [self.evaluation.name(place), join(" → ", both)]))
        return changes

    def ask_reason(self, values: Values) -> str:
        choices = [say("Typing slip"), say("Misread the instrument"), say("Measured again")]
        question = join("\n", [*self._changes(values)[:3], str(NeedsReason())])
        return ask_text(self.window, str(question), choices=choices) or ""

    def _store(self) -> bool:
        taken = True
        while self._unstored:
            values, reason = self._unstored[0]
            try:
                with self.logbook.store.database.hurried() if self.trouble else nullcontext():
                    self.logbook.enter(values, reason)
            except StorageError as error:
                self.trouble = str(error)
                self.changed.emit()
                return True
            except NeedsReason:  # the step was completed while this waited, or from the command line
                if self.trouble:
                    self._unstored[0] = (values, say("Entered while the disk could not be written to"))
                    continue
                del self._unstored[0]
                self.changed.emit()
                return self.enter(values)
            except UserError as error:
                taken = False
                self._refuse(error)
                continue
            del self._unstored[0]
        if self.trouble or not taken:
            self.trouble = ""
            self.changed.emit()
        return taken

    def _refuse(self, error: UserError) -> None:
        """Text that a signature overtook is kept aside until the record is amended."""
        count = len(self._unstored) if isinstance(error, Locked) else 1
        refused = {place: text for values, _ in self._unstored[:count] for place, text in values.items()}
        del self._unstored[:count]
        for place, text in refused.items():
            if (
                text
                and self.locked
                and not (place.field.choices or place.field.kind in ("file", "signature"))
            ):
                self.typing(place, text)
        self._keep_drafts()
        words = entered_words(self.evaluation, {place.path: text for place, text in refused.items()})
        tell(self.window, f"{error}\n{words}", "warning")

    def commit(self) -> bool:
        """Enter what is being typed. False if the person backed out."""
        self._backed_out = False
        self.flushing.emit()
        return not self._backed_out

    def flush(self) -> bool:
        """False also if something is still not on disk."""
        committed = self.commit()
        return self.catch_up() and committed

    def catch_up(self) -> bool:
        """Store what is waiting, and take in what the command line has added. True if nothing is waiting."""
        self._store()
        self._keep_drafts()
        with suppress(UserError):
            self.logbook.refresh()
        with self.in_passing():
            self.timekeeper.update()
        return not self._unstored
