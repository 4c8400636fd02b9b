"""What record files and workbooks share: they bring an inspection's values, without its history."""

import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from fractions import Fraction
from pathlib import Path

from fieldkit.app.exchange.imported import Effect, in_the_bin, title_of
from fieldkit.app.exchange.precedence import Precedence
from fieldkit.app.listing import digest_of, listing_of
from fieldkit.app.logbook import Logbook
from fieldkit.app.numbering import next_number
from fieldkit.app.office import Office
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.record_file import unused_values
from fieldkit.engine.text import DOT, EMPTY, Text, join, say, tr
from fieldkit.engine.values import typed
from fieldkit.store import Entry, Locked
from fieldkit.store.attachments import read_reference
from fieldkit.store.entries import sha256
from fieldkit.store.forms import form_hash
from fieldkit.store.imports import Source
from fieldkit.store.store import check_id


def meaning(evaluation: Evaluation, path: str) -> str:
    """The same for 92.0 and "92", which other programs write for each other."""
    if not evaluation.record.values.get(path):
        return ""
    cell = evaluation.cell(evaluation.form.at(path))
    if isinstance(cell.value, Fraction):
        return str(Fraction(cell.value))
    return cell.text if cell.problem else typed.canonical(cell.place.field, cell.value, evaluation.zone)


def content_id(evaluation: Evaluation) -> str:
    """The same however the file was spaced, ordered or encoded. Stored ids depend on it."""
    meanings = {
        path: unicodedata.normalize("NFC", " ".join(meaning(evaluation, path).split()))
        for path in evaluation.record.values
    }
    return sha256([evaluation.form.id, meanings])[:32]


class _Rehearsed(Exception):
    """Undoes corrections that were stored only to see their verdict."""


class ValueImport:
    """A subclass reads its file, and fills in `effect` and what to store. To store, read in one transaction.

    `logbook` is the inspection to correct, if any. `cells` says where a path is, if the file has cells.
    """

    def __init__(
        self,
        office: Office,
        file: Path,
        id: str,
        logbook: Logbook | None,
        theirs: Evaluation,
        source: Source,
        cells: Mapping[str, Text],
    ) -> None:
        check_id(id)
        self._office, self._store, self._file = office, office.store, file
        self._logbook = logbook
        self._theirs, self._source, self._cells = theirs, source, cells
        self._carried: dict[str, str | None] = {}  # as the file has them from elsewhere
        self._edits: dict[str, str | None] = {}  # known to have been typed in the file
        self.effect = Effect(id, title_of(theirs.form, theirs.record.values), not self._store.exists(id))
        if (listing := self._store.index.get(id)) and listing.binned:
            self.effect.warnings.append(in_the_bin())

    def _warn(self, path: str, message: Text) -> None:
        place = self._theirs.form.root.at(path)
        where = join(DOT, [self._cells.get(path, EMPTY), self._theirs.name(place) if place else path])
        self.effect.warnings.append(Problem(message, where).text)

    def _lacks_attachment(self, path: str, text: str | None) -> bool:
        """Stored, a reference to a file that is not here would be reported as damage for ever."""
        text = (text or "").strip()
        if not (reference := read_reference(text)) or self._store.attachments.path(text):
            return False
        self._warn(
            path,
            tr("{name} is left out, because only a transfer package carries attachments.", name=reference[1]),
        )
        return True

    def _carry_all(self, values: Mapping[str, str]) -> None:
        """For a new inspection."""
        for path, text in list(values.items()):
            if not self._lacks_attachment(path, text):
                self._carried[path] = text
            elif self._theirs.record.values.get(path) == text:
                self._theirs.set(path, None)
        if (number := self._theirs.heading("number").zh) and self._store.index.has_number(number):
            self.effect.warnings.append(
                tr(
                    "Another inspection already has the number {number}. "
                    "If this is the same one, move one of them to the bin.",
                    number=number,
                )
            )

    def _check_together(self, here: Evaluation, others: Iterable[Problem] = ()) -> None:
        """The file was possible in itself, but part of it beside our newer entries may not be."""
        merged = {path: text for path, text in (here.record.values | self._values).items() if text}
        known = {problem.path for each in (here, self._theirs) for problem in each.problems()}
        found = [
            Problem(each.message, join(DOT, [self._cells.get(each.path, EMPTY), each.place]), each.path)
            for each in Evaluation(Record(here.form, merged, here.record.held)).problems()
            if each.path not in known
        ]
        if problems := [*found, *others]:
            advice = tr(
                "The edits do not fit what has been entered since the export. Export again and edit that."
            )
            raise BadInput([Problem(advice), *problems])

    @property
    def _values(self) -> dict[str, str | None]:
        return self._carried | self._edits

    def finish(self, reason: str, *, storing: bool) -> Effect:
        effect, values = self.effect, self._values
        effect.entries = len(values)
        effect.warnings += [each.text for each in unused_values(self._theirs) if each.path in values]
        if effect.is_new and storing:
            self._create(reason)
        elif self._logbook and values:
            self._correct(self._logbook, reason, storing)
        if self._logbook:
            effect.title = title_of(self._logbook.form, self._logbook.evaluation.record.values)
        return effect

    def _create(self, reason: str) -> None:
        store, id, author, theirs = self._store, self.effect.id, self._office.author, self._theirs
        store.create(theirs.form.files, author=author, id=id)
        self._append(reason, store.history(id))  # the choice of form came with the file too
        if (path := theirs.form.heading.get("number")) and not theirs.heading("number"):
            theirs.set(path, number := next_number(store, date.today()))
            store.append(id, {path: number}, author=author)
            self.effect.title = title_of(theirs.form, theirs.record.values)
        # It has been judged already, and opening it would do that again.
        store.index.put(listing_of(id, theirs), digest_of(theirs, form_hash(theirs.form.files)))

    def _correct(self, logbook: Logbook, reason: str, storing: bool) -> None:
        if logbook.locked:
            # Amending here would make a rival of the revision that the sender may have opened.
            if Precedence(logbook.inspection, self._source.tick, self._source.tips).is_ahead:
                raise UserError(
                    tr(
                        "This record is signed here, and the file has later entries from another laptop. "
                        "Ask for a transfer package, which brings their history."
                    )
                )
            raise Locked
        before = logbook.evaluation.verdict
        with suppress(_Rehearsed), self._store.transaction():
            with logbook.changing():
                self._append(reason, [])
            self.effect.compare_verdicts(before, logbook.evaluation.verdict)
            if not storing:
                raise _Rehearsed

    def _append(self, reason: str, opening: list[Entry]) -> None:
        def append(values: Mapping[str, str | None], how: str) -> list[Entry]:
            why = f"{reason} ({how})" if reason else how
            return self._store.append(self.effect.id, values, author=self._office.author, reason=why)

        imported = say("Imported from {file}", file=self._file.name)
        if brought := opening + append(self._carried, imported):
            append(self._source.mark(brought[0]), imported)
        if self._edits:
            append(self._edits, say("Edited in the workbook {file}", file=self._file.name))
