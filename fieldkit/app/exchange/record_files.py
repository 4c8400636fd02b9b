"""Storing a record file: as a new inspection, or as corrections to the one that it names."""

import unicodedata
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from pathlib import Path

from fieldkit.app.exchange.imported import IMPORTED, Difference, Effect, in_the_bin, number_taken, title_of
from fieldkit.app.listing import digest_of, listing_of
from fieldkit.app.logbook import Logbook
from fieldkit.app.numbering import next_number
from fieldkit.app.office import Office
from fieldkit.engine import typed
from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.fields import Place
from fieldkit.engine.form import Form
from fieldkit.engine.record import Record, new_row_id
from fieldkit.engine.record_file import RecordFile, read_file
from fieldkit.engine.text import EMPTY, tr
from fieldkit.store import Inspection, Locked
from fieldkit.store.attachments import read_reference
from fieldkit.store.entries import leading_to, sha256
from fieldkit.store.forms import form_hash
from fieldkit.store.ledger import read_stamp
from fieldkit.store.store import check_id


def _meaning(evaluation: Evaluation, path: str) -> str:
    """The same for 92.0 and "92", which other programs write for each other."""
    if not evaluation.record.values.get(path):
        return ""
    cell = evaluation.cell(evaluation.form.at(path))
    if isinstance(cell.value, Fraction):
        return str(Fraction(cell.value))
    return cell.text if cell.problem else typed.canonical(cell.place.field, cell.value, evaluation.zone)


def content_id(evaluation: Evaluation) -> str:
    """The same however the file was spaced, ordered or encoded."""
    meanings = {
        path: unicodedata.normalize("NFC", " ".join(_meaning(evaluation, path).split()))
        for path in evaluation.record.values
    }
    return sha256([evaluation.form.id, meanings])[:32]


class RecordImport:
    """Reading works out the `effect`. To store it, do both within one transaction."""

    def __init__(self, office: Office, file: Path) -> None:
        self._office, self._store = office, office.store
        self._logbook: Logbook | None = None
        found = read_file(file, office.forms, self._kept_form)
        self._evaluation, self._form = found.evaluation, found.evaluation.form
        content = content_id(found.evaluation)
        id = found.id or content
        check_id(id)
        self._mark = {IMPORTED + sha256([content, found.as_of])[:16]: str(read_stamp(found.as_of)[0])}
        self._values: dict[str, str | None] = {}
        self.effect = Effect(id, title_of(self._form, found.evaluation.record.values))
        if self._logbook:
            self._plan_corrections(self._logbook, found)
        elif self._store.exists(id):
            listing = self._store.index.get(id)
            self.effect.warnings += [in_the_bin()] if listing and listing.binned else []
        else:
            self._plan_new()

    def _kept_form(self, id: str) -> Form | None:
        self._logbook = self._office.open(id) if self._store.exists(id) else None
        return self._logbook.form if self._logbook else None

    def _lacks_attachment(self, path: str, text: str) -> bool:
        """Stored, a reference to a file that is not here would be reported as damage for ever."""
        if not (reference := read_reference(text.strip())) or self._store.attachments.path(text.strip()):
            return False
        self.effect.warnings.append(
            tr(
                "{field}: {name} is left out, because only a transfer package carries attachments.",
                field=self._evaluation.name(self._form.at(path)),
                name=reference[1],
            )
        )
        return True

    def _plan_new(self) -> None:
        for path, text in list(self._evaluation.record.values.items()):
            if self._lacks_attachment(path, text):
                self._evaluation.set(path, None)
            else:
                self._values[path] = text
        self.effect.is_new, self.effect.entries = True, len(self._values)
        self.effect.warnings += number_taken(self._store, self._evaluation)

    def _plan_corrections(self, logbook: Logbook, found: RecordFile) -> None:
        inspection, here, effect = logbook.inspection, logbook.evaluation, self.effect
        effect.title = title_of(self._form, here.record.values)
        effect.warnings += [in_the_bin()] if inspection.binned else []
        if any(entry.path in self._mark for entry in inspection.entries):
            return
        theirs = Evaluation(Record(self._form, _in_our_rows(here, found.evaluation.record.values)))
        newer = _newer_here(inspection, theirs, found.as_of) | here.record.held
        kept = []
        for path in {**theirs.record.values, **here.record.values}:
            place, text = self._form.at(path), theirs.record.values.get(path)
            if _meaning(theirs, path) == _meaning(here, path):
                continue
            # A file leaves out the rows that do not apply, and need not know the number given here.
            if not text and (not here.applies(place) or path == self._form.heading.get("number")):
                continue
            if text and self._lacks_attachment(path, text):
                continue
            before, after = (each.shown(place) if _meaning(each, path) else EMPTY for each in (here, theirs))
            if path in newer:
                why = tr(
                    "The record has a newer entry here. Correct it in the app, or export again and edit that."
                )
                kept.append(place)
                effect.kept.append(Difference(here.name(place), before, after, why=why))
            else:
                effect.changes.append(Difference(here.name(place), before, after))
                self._values[path] = text
        effect.entries = len(self._values)
        if self._values and logbook.locked:
            raise Locked
        if self._values and kept:
            self._check_together(here, kept)

    def _check_together(self, here: Evaluation, kept: list[Place]) -> None:
        """The file was possible as a whole, but part of it beside our newer entries may not be."""
        known = {problem.path for problem in here.problems()}
        merged = {path: text for path, text in (here.record.values | self._values).items() if text}
        together = Evaluation(Record(self._form, merged, here.record.held))
        problems = [problem for problem in together.problems() if problem.path not in known]
        # Deleting a row moves the later ones up, so taking only some of a list could mix or double its rows.
        for place in _lists_around(kept) & _lists_around(map(self._form.at, self._values)):
            problems.append(
                Problem(tr("This list has also been changed here."), here.name(place), place.path)
            )
        if problems:
            advice = tr(
                "The edits do not fit what has been entered since the export. Export again and edit that."
            )
            raise BadInput([Problem(advice), *problems])

    def store(self, reason: str) -> None:
        store, id, author = self._store, self.effect.id, self._office.author
        if self._logbook and self._values:
            with self._logbook.changing():
                store.append(id, {**self._mark, **self._values}, author=author, reason=reason)
        elif self.effect.is_new:
            store.create(self._form.files, author=author, id=id)
            store.append(id, {**self._mark, **self._values}, author=author, reason=reason)
            if (path := self._form.heading.get("number")) and not self._evaluation.heading("number"):
                self._evaluation.set(path, number := next_number(store, date.today()))
                store.append(id, {path: number}, author=author)
                self.effect.title = title_of(self._form, self._evaluation.record.values)
            store.index.put(
                listing_of(id, self._evaluation), digest_of(self._evaluation, form_hash(self._form.files))
            )


def _lists_around(places: Iterable[Place]) -> set[Place]:
    """Those whose rows are known by position alone."""
    rows = (row for place in places for row in place.lineage() if row.is_extra and row.key.isdecimal())
    return {row.parent for row in rows if row.parent}


def _in_our_rows(here: Evaluation, values: dict[str, str]) -> dict[str, str]:
    """A bare reading has nowhere to carry its row's id, so its position stands for it."""
    moved = {}
    for path, text in values.items():
        place = here.form.at(path)
        rows = here.all_rows(place.parent) if place.parent and place.is_extra else []
        if rows and place.parent and (position := int(place.key)) <= len(rows):
            path = rows[position - 1].path
        elif place.parent and place in rows:
            path = place.parent[new_row_id()].path
        moved[path] = text
    return moved


def _newer_here(inspection: Inspection, theirs: Evaluation, as_of: str) -> set[str]:
    """The paths whose value here is, or may be, later than the file's."""
    tick, ends = read_stamp(as_of)
    seen = {entry.id for entry in leading_to(ends, inspection.entries)}
    shares_history = bool(ends) and seen.issuperset(ends)
    exported: dict[tuple[str, str, str], int] = {}  # when each file that was imported had been exported
    earlier: dict[str, list[str]] = {}
    newer: dict[str, bool] = {}
    for entry in inspection.revision.entries:
        batch, path = (entry.laptop, entry.utc, entry.reason), entry.path
        if path.startswith(IMPORTED):
            exported[batch] = read_stamp(entry.value)[0]
        elif entry.id in seen:
            newer[path] = False
        elif batch not in exported:
            # With the same history, what is unseen was typed later or elsewhere. Else only the clock can say.
            newer[path] = shares_history or entry.tick > tick
        elif exported[batch] != tick:
            newer[path] = exported[batch] > tick
        else:
            # Of two files from one moment, one with a blank or a value since replaced is taken as the older.
            former = (Evaluation(Record(theirs.form, {path: text})) for text in earlier.get(path, []))
            newer[path] = _meaning(theirs, path) in {"", *(_meaning(each, path) for each in former)}
        earlier.setdefault(path, []).append(entry.value or "")
    return {path for path, is_newer in newer.items() if is_newer}
