"""An open inspection: its steps in any order, the page in hand, and the verdict so far."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from fieldkit.app.logbook import Logbook
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.pages import Page, shows
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, join, say
from fieldkit.ui.audit.notices import RecordNotices
from fieldkit.ui.held_keys import HeldKeys
from fieldkit.ui.messages import guarded
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import OneLine, button, em, frame, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.outline import REVIEW, SIGNING, Outline
from fieldkit.ui.wizard.page import PageView
from fieldkit.ui.wizard.parts import Editor
from fieldkit.ui.wizard.results import against_limit, failures
from fieldkit.ui.wizard.review import ReviewView
from fieldkit.ui.wizard.sheet import Sheet
from fieldkit.ui.wizard.steps import Entry, StepList
from fieldkit.ui.wizard.widgets import Changing, column, show_if

_RETIRED = 400  # ms; taking a page apart can wait until the next one is built


class Wizard(QWidget):
    closed = Signal()

    def __init__(self, logbook: Logbook, parent: QWidget | None = None) -> None:
        super().__init__(parent)  # now, because a new parent makes Qt style every widget again
        self.logbook = logbook
        self.desk = Desk(logbook, self)
        self.key = ""
        self._sent_by = ""  # the review or the signing page, while something that it lists is put right
        self._form = logbook.form
        self._framed: object = None  # what the bars round the page show
        self.view: Sheet | None = None
        self._outline = Outline(self.desk)
        self.steps = StepList()
        self._notices = RecordNotices(self.desk)
        self._middle = QVBoxLayout()
        self._lay_out()
        self.steps.currentRowChanged.connect(self._step_chosen)
        self.steps.taken_up.connect(lambda: self.view and self.view.begin())
        self.desk.changed.connect(self.refresh)
        self.desk.backlog.due.connect(self.refresh)
        self.desk.wanted.connect(self._follow)
        self.desk.moved.connect(self._moved)
        self.desk.pasted.connect(self._pasted)
        self.desk.flushing.connect(self._commit)
        keys = self._outline.keys
        self.go_to(logbook.last_page if logbook.last_page in keys else keys[0])

    def _command(self, words: str, action: Callable[[], object], keys: str, role: str = "") -> QPushButton:
        made = button(words, guarded(action), role)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        made.setAutoDefault(True)  # so that Enter presses it
        made.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
        QShortcut(QKeySequence(keys), self, made.click)
        return made

    def _lay_out(self) -> None:
        self._name, self._verdict = OneLine(), StatusChip()
        home = button(say("‹ All inspections"), self.closed.emit, "link")
        home.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        top = QHBoxLayout(bar := frame("bar"))
        top.setContentsMargins(em(0.5), 3, em(0.8), 3)
        top.addWidget(home)
        top.addWidget(self._name, 1)
        top.addWidget(self._verdict)
        top.addWidget(self._command(say("Report and sheets…"), self.show_papers, "Ctrl+P"))
        top.addWidget(self._command(say("Export…"), self.export, "Ctrl+E"))

        self._trouble_words = label()
        alarm = QHBoxLayout(trouble := frame("banner", "fail"))
        alarm.addWidget(self._trouble_words, 1)
        alarm.addWidget(button(say("Try again"), self.desk.catch_up))
        self._trouble = trouble

        self._so_far, self._state = Changing(), StatusChip()
        self._back = self._command(say("‹ Back"), partial(self.turn, -1), "PgUp")
        self._next = self._command(say("Next ›"), partial(self.turn, 1), "PgDown", "primary")
        foot = QHBoxLayout()
        foot.addWidget(self._state)
        foot.addWidget(self._so_far, 1)
        foot.addWidget(self._back)
        foot.addWidget(self._next)
        QShortcut(QKeySequence("F6"), self, self.steps.setFocus)

        self._middle.setSpacing(em(0.3))
        self._middle.addWidget(trouble)
        self._middle.addWidget(self._notices)
        self._middle.addLayout(foot)
        below = QHBoxLayout()
        below.setContentsMargins(em(0.6), em(0.4), em(0.6), em(0.4))
        below.setSpacing(em(0.8))
        below.addWidget(self.steps)
        below.addLayout(self._middle, 1)
        whole = column(self, spacing=0)
        whole.addWidget(bar)
        whole.addLayout(below, 1)

    # Moving about

    def _extend(self, last: Page) -> None:
        if added := self._outline.add_after(last):
            self.go_to(added.key)

    @property
    def in_hand(self) -> Place | None:
        """The field that has the keyboard."""
        focused, editors = self.focusWidget(), self.view.editors() if self.view else []
        return next((each.place for each in editors if focused and each.isAncestorOf(focused)), None)

    def flush(self) -> bool:
        return self.desk.flush()

    def _commit(self) -> None:
        if self.view:
            self.view.commit()

    def turn(self, step: int) -> None:
        if not self.desk.commit():  # which may add or remove pages
            return
        keys = self._outline.keys
        if step > 0 and self._sent_by:
            self.go_to(self._sent_by)
        elif self.key in keys and 0 <= (at := keys.index(self.key) + step) < len(keys):
            self.go_to(keys[at])

    def go_to(self, where: Place | str) -> None:
        """A field, or a page by its key."""
        if isinstance(where, Place):
            page = next(
                (each for each in self._outline.pages() if shows(self.desk.evaluation, each, where)), None
            )
            self._open(page.key if page else REVIEW)
            if self.view:
                self.view.go_to(where)
        elif where in self._outline.keys:
            self._open(where)
            if self.view:
                self.view.begin()

    def _follow(self, where: Place | str) -> None:
        origin = self.key
        self.go_to(where)
        if origin in (REVIEW, SIGNING) and self.key not in (REVIEW, SIGNING):
            self._sent_by = origin
            self.refresh()

    def _step_chosen(self, row: int) -> None:
        if row >= 0:
            self._open(self.steps.entries[row].key)

    def _open(self, key: str) -> None:
        if key == self.key:
            return
        if old := self.view:
            old.commit()
            self.view = None
            if not self.steps.hasFocus():
                self.setFocus()  # or Qt would pass it through the fields of the page that is going
            self._middle.removeWidget(old)
            old.hide()
            QTimer.singleShot(_RETIRED, old, old.deleteLater)
        self._sent_by = ""
        self.key, page = key, self._outline.page(key)
        self.logbook.visit(page)
        with self.desk.in_passing():
            self.logbook.last_page = key
        self.view = view = PageView(self.desk, page) if page else self._closing_view(key)
        if isinstance(view, PageView):
            view.extended.connect(partial(self._extend, view.page))
        view.finished.connect(partial(self.turn, 1))
        self._middle.insertWidget(2, view, 1)
        self.desk.backlog.begin()
        view.show()

    def _closing_view(self, key: str) -> Sheet:
        from fieldkit.ui.audit.signing import SigningView

        return SigningView(self.desk) if key == SIGNING else ReviewView(self.desk)

    def _moved(self, editor: Editor, step: int) -> None:
        if self.view:
            self.view.step(editor, step)

    def _pasted(self, editor: Editor, rows: list[list[str]]) -> None:
        if self.view:
            self.view.paste_at(editor, rows)

    def showEvent(self, event: QShowEvent) -> None:
        if not self.findChild(HeldKeys):
            HeldKeys(self)
        if self.view and not event.spontaneous():  # back from the taskbar, typing goes on where it was
            self.view.begin()

    # Showing

    def refresh(self) -> None:
        evaluation, keys = self.desk.evaluation, self._outline.keys
        gone = isinstance(self.view, PageView) and self.view.page not in self._outline.pages()
        if gone or evaluation.form is not self._form:  # a merge or a change of form took it away
            key, self.key, self._form = self.key, "", evaluation.form
            self.go_to(key if key in keys else REVIEW)
            return
        opening = not self.steps.entries and self.desk.backlog.puts_off()
        entries = self._outline.titles() if opening else self._outline.entries()
        self.steps.show_entries(entries, self.key)
        self._refresh_frame(entries)
        self._show_foot(entries[keys.index(self.key)])
        self._refresh_page()

    def _refresh_frame(self, entries: list[Entry]) -> None:
        evaluation = self.desk.evaluation
        names = [*map(evaluation.heading, ("number", "product")), evaluation.form.title]
        first, last = (self.key == entries[at].key for at in (0, -1))
        sender = next(each.title for each in entries if each.key == self._sent_by) if self._sent_by else ""
        verdict = next(each for each in entries if each.key == REVIEW)
        if (framed := (names, verdict, self.desk.trouble, first, last, sender)) == self._framed:
            return
        self._framed = framed
        self._name.setText(str(join(DOT, names)))
        self._verdict.set_status(verdict.status, say("Verdict: {verdict}", verdict=verdict.word))
        self._trouble_words.setText(
            say("What you entered is on the screen but not stored yet. {why}", why=self.desk.trouble)
        )
        show_if(self._trouble, bool(self.desk.trouble))
        self._back.setEnabled(not first)
        self._next.setEnabled(not last)
        self._next.setText(say("Back to {page} ›", page=sender) if sender else say("Next ›"))

    def _refresh_page(self) -> None:
        focused = self.focusWidget()
        self._notices.refresh()
        if not (view := self.view):
            return
        view.refresh()
        # A button that has done its job and gone would leave the keyboard on the way out of the inspection.
        now = self.focusWidget()
        went = isinstance(focused, QPushButton) and not (focused.isVisibleTo(self) and focused.isEnabled())
        if went and not (now and now.isVisibleTo(self) and view.isAncestorOf(now)):
            view.begin()

    def _show_foot(self, entry: Entry) -> None:
        """The page's results stay in view however far it has been scrolled."""
        results = self.view.state.results if isinstance(self.view, PageView) else ()
        shown = [each for each in results if against_limit(each)]
        if entry.status == Status.FAIL:  # figures that pass must not seem to be the cause
            shown = failures(results)
        words = (f"{each.label} {against_limit(each)}".strip() for each in shown[:3])
        self._state.set_status(entry.status, entry.word)
        self._so_far.setText("　".join(words))

    # Documents

    def show_papers(self) -> None:
        from fieldkit.ui.printing.window import show_documents

        if self.flush():
            show_documents(self, self.logbook)

    def export(self) -> None:
        from fieldkit.ui.exchange.exporting import export_inspections

        if self.flush():
            export_inspections(self, self.logbook.office, [self.logbook.id])
