"""One inspection, open for reading and entering. Each change is one transaction, on disk when it returns."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from fieldkit.app.listing import digest_of, listing_of, without_verdict
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page, shows
from fieldkit.engine.record import Record
from fieldkit.engine.text import tr
from fieldkit.engine.values.typed import is_blank
from fieldkit.store import Inspection
from fieldkit.store.inspection import FORM

if TYPE_CHECKING:
    from fieldkit.app.office import Office


def evaluation_of(inspection: Inspection, form: Form) -> Evaluation:
    record = Record(form, inspection.values, inspection.conflicts)
    record.form_in_dispute = FORM in inspection.conflicts
    return Evaluation(record)


class NeedsReason(UserError):
    """Nothing was stored. Ask why, and enter it again with the reason."""

    def __init__(self) -> None:
        super().__init__(tr("This step was already completed. Say why the measurement is being changed."))


class Altered(UserError):
    def __init__(self) -> None:
        super().__init__(
            tr(
                "This record was altered outside fieldkit, so it cannot be signed or printed. "
                "Restore it from a backup."
            )
        )


class Logbook:
    """`evaluation` always matches what is stored. It is replaced on a reload, so do not keep it."""

    def __init__(self, office: "Office", id: str, revision: int | str | None = None) -> None:
        self.office = office
        self.store = office.store
        self.id = id
        self.listeners: list[Callable[[], None]] = []  # told after each change
        self.follower: Callable[[], None] = lambda: None  # stores what goes with a change, in its commit
        self._revision = revision
        self._page: Page | None = None
        self._in_hand = False  # whether the open page was unfinished on arrival
        self._load()

    def _load(self) -> None:
        found = self._inspection = self.store.read(self.id, self._revision)
        self._stamp, self._form_hash, self._binned = found.stamp, found.form, found.binned
        self._signed = found.signatures[-1].role if found.signatures else ""
        self.evaluation = evaluation_of(found, form_from(self.store.forms.get(found.form)))

    @property
    def form(self) -> Form:
        return self.evaluation.form

    @property
    def inspection(self) -> Inspection:
        """Its history, signatures, conflicts and fingerprint. Slow after a change, so not for every key."""
        if self._inspection.stamp != self._stamp:
            self._inspection = self.store.read(self.id, self._revision)
        return self._inspection

    @property
    def locked(self) -> bool:
        return bool(self._signed)

    @property
    def is_altered(self) -> bool:
        return self.inspection.is_altered

    def require_unaltered(self) -> None:
        if self.is_altered:
            raise Altered

    def text(self, place: Place) -> str:
        return self.evaluation.record.values.get(place.path, "")

    def refresh(self) -> bool:
        """Take in what another process, or an operation on the store, has added. True if there was any."""
        if changed := self.store.stamp(self.id) != self._stamp:
            self._load()
            self._follow()
            self._tell()
        return changed

    def _follow(self) -> None:
        with suppress(Exception):  # it must not cost the entry, and its owner calls it again in a moment
            self.follower()

    def _tell(self) -> None:
        for listener in list(self.listeners):
            listener()

    def index(self) -> None:
        listing = listing_of(self.id, self.evaluation, signed=self._signed, binned=self._binned)
        if self._inspection.is_altered:
            self.store.index.put(without_verdict(listing))
        else:
            self.store.index.put(listing, digest_of(self.evaluation, self._form_hash))

    @contextmanager
    def changing(self) -> Iterator[None]:
        """One transaction round other operations on the store, such as signing; then all is re-judged."""
        try:
            with self.store.transaction():
                yield
                self._load()
                self.index()
                self._follow()
        except BaseException:
            self._load()
            raise
        self._tell()

    # Entering

    def visit(self, page: Page | None) -> None:
        """Work is on this page now, and resumes here."""
        self._page = page
        self._in_hand = page is not None and not self.evaluation.state(page).completed

    def needs_reason(self, values: Mapping[Place, str | None]) -> bool:
        """A slip on the page being filled in needs none. A measurement on a completed step does."""
        evaluation = self.evaluation
        for place, text in values.items():
            if place.field.paperwork or evaluation.cell(place).problem or self.text(place) in ("", text):
                continue
            if self._in_hand and self._page and shows(evaluation, self._page, place):
                continue
            if (page := evaluation.page_of(place)) and evaluation.state(page).completed:
                return True
        return False

    def enter(self, values: Mapping[Place, str | None], reason: str = "") -> None:
        """Store text as it was typed, readable or not. None is blank."""
        texts = {
            place.path: None if text is None or is_blank(text) else text for place, text in values.items()
        }
        try:
            with self.store.transaction():
                if self.store.stamp(self.id) != self._stamp:
                    self._load()
                if not reason and not self.locked and self.needs_reason(values):
                    raise NeedsReason
                entries = self.store.append(self.id, texts, author=self.office.author, reason=reason)
                for entry in entries:
                    self.evaluation.set(entry.path, entry.value)
                for place, text in values.items():
                    if text and place.field.remember:
                        self.store.words.remember(place.field.remember, text)
                self._stamp = self.store.stamp(self.id)
                self.index()
                self._follow()
        except NeedsReason:
            raise
        except BaseException:
            self._load()
            raise
        self._tell()

    def blanked(self, place: Place) -> dict[Place, None]:
        """The values that blank everything under a place, such as a row."""
        return dict.fromkeys(map(self.form.at, self.evaluation.record.under(place)))

    # What stays on this laptop

    def keep_draft(self, place: Place, text: str) -> None:
        self.store.drafts.keep(self.id, place.path, text)

    def drafts(self) -> dict[str, str]:
        """Text that was still being typed when the app stopped, by path."""
        return self.store.drafts.of(self.id)

    @property
    def last_page(self) -> str:
        return str(self.store.state(self.id).get("page", ""))

    @last_page.setter
    def last_page(self, key: str) -> None:
        self.store.state(self.id).set("page", key)
