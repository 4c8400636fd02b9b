"""What a workbook changes in the records.

It knows what each cell held when it was exported, so an edit can be told from a value that has grown old.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from fieldkit.app.imported import in_the_bin
from fieldkit.app.logbook import Logbook
from fieldkit.app.numbering import next_number
from fieldkit.app.office import Office
from fieldkit.app.record_files import content_id
from fieldkit.app.workbooks import Workbook
from fieldkit.documents.workbook.values import same
from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.fields import Place
from fieldkit.engine.record import Record
from fieldkit.engine.text import DOT, EMPTY, Text, join, say, tr
from fieldkit.store import Entry, Locked
from fieldkit.store.attachments import read_reference
from fieldkit.store.entries import sha256
from fieldkit.store.ledger import read_stamp
from fieldkit.store.store import check_id

# As for record files: its value is the tick of the export, and what the file brought follows in one batch.
_IMPORTED = "@imported."


@dataclass(frozen=True, slots=True)
class Change:
    """`old` is what the record holds and `new` what the workbook does. `why` says why it is skipped."""

    place: Place
    name: Text
    old: Text
    new: Text
    cell: Text = EMPTY
    why: Text = EMPTY


class Plan:
    """A new inspection, `corrections` to a known one, or nothing. A `locked` record takes no corrections."""

    def __init__(self, office: Office, file: Path, workbook: Workbook) -> None:
        self.file, self.workbook = file, workbook
        self.id = workbook.id or content_id(workbook.evaluation)
        check_id(self.id)
        self.is_new = not office.store.exists(self.id)
        self.locked = False
        self.corrections: list[Change] = []
        self.skipped: list[Change] = []
        self.notes = list(workbook.notes)
        self._store = office.store
        self._manifest, self._theirs = workbook.manifest, workbook.evaluation
        self._carried: dict[str, str | None] = {}  # entered in fieldkit before the export
        self._edits: dict[str, str | None] = {}  # typed in the spreadsheet
        if self.is_new:
            self._plan_new()
            return
        logbook = office.open(self.id)
        self.locked = logbook.locked
        if logbook.inspection.binned:
            self.notes.append(Problem(in_the_bin()))
        if workbook.id:
            self._plan_known(logbook)

    @property
    def entries(self) -> int:
        """How many values it would store."""
        return len(self._carried | self._edits)

    def _lacks_file(self, path: str, text: str | None) -> bool:
        """Stored, a reference to a file that is not here would be reported as damage for ever."""
        reference = read_reference(text or "")
        if reference is None or self._store.attachments.path(text or ""):
            return False
        message = tr(
            "{name} is left out, because only a transfer package carries attachments.", name=reference[1]
        )
        self.notes.append(Problem(message, self.workbook.contents.cells.get(path, EMPTY), path))
        return True

    def _plan_new(self) -> None:
        manifest, record, edited = self._manifest, self._theirs.record, self.workbook.contents.edited
        exported = manifest.values if manifest.id else record.values
        self._carried = {
            path: text
            for path, text in exported.items()
            if path
            and not path.startswith("@")
            and path not in manifest.held
            and not self._lacks_file(path, text)
        }
        if manifest.id:
            texts = {path: record.values.get(path) for path in sorted(edited)}
            self._edits = {path: text for path, text in texts.items() if not self._lacks_file(path, text)}
        for path in sorted(record.held):
            message = tr("It is left blank, because two laptops gave different values here.")
            self.notes.append(Problem(message, self._theirs.name(record.form.at(path)), path))
        if manifest.signed:
            message = tr("It comes in as a draft, because only a transfer package carries signatures.")
            self.notes.append(Problem(message))

    # A known inspection

    def _plan_known(self, logbook: Logbook) -> None:
        self._here = here = logbook.evaluation
        manifest, theirs, edited = self._manifest, self._theirs.record, self.workbook.contents.edited
        self._exported = Record(theirs.form, manifest.values)
        self._read_history(logbook.inspection.revision.entries)
        # One exported on a laptop that has gone further than this one also brings what was entered there.
        ahead = not {entry.id for entry in logbook.inspection.entries}.issuperset(manifest.tips)
        paths = [
            path
            for path in {**here.record.values, **manifest.values, **theirs.values}
            if ahead or path in edited
        ]
        wanted: dict[Place, str | None] = {}
        for path in paths:
            place, text = here.form.root.at(path), theirs.values.get(path)
            if place is None or not place.field.is_leaf:
                if path in edited:
                    why = tr("The record's form no longer has this field.")
                    self.skipped.append(self._change(theirs.form.at(path), why))
            elif path not in theirs.held and not self._agrees(place, text):
                unknown_there = text is None and path not in edited and path not in self._brought
                if not unknown_there and not self._lacks_file(path, text):
                    wanted[place] = text
        twins = self._rows_already_here(wanted)
        reasons = {place: self._objection(place) for place in wanted if twins.isdisjoint(place.lineage())}
        # A row is added or deleted whole, or not at all.
        spoilt = {row: why for place, why in reasons.items() if why for row in self._whole_rows(place)}
        for place, own in reasons.items():
            why = own or next((spoilt[row] for row in self._whole_rows(place) if row in spoilt), EMPTY)
            (self.skipped if why else self.corrections).append(self._change(place, why))
            if not why:
                (self._edits if place.path in edited else self._carried)[place.path] = wanted[place]
        self._check_together()

    def _read_history(self, entries: Iterable[Entry]) -> None:
        self._ticks: dict[str, int] = {}  # when each path's value was entered
        self._brought: dict[str, int] = {}  # for those that came in a file, when that was exported
        exports: dict[tuple[str, str, str], int] = {}
        for entry in entries:
            batch = entry.laptop, entry.utc, entry.reason
            if entry.path.startswith(_IMPORTED):
                exports[batch] = read_stamp(entry.value)[0]
            elif batch in exports:
                self._brought[entry.path] = self._ticks[entry.path] = exports[batch]
            else:
                self._ticks[entry.path] = entry.tick
                self._brought.pop(entry.path, None)

    def _agrees(self, place: Place, text: str | None) -> bool:
        return same(place.field, text, self._here.record.values.get(place.path), self._here.zone)

    def _whole_rows(self, place: Place) -> list[Place]:
        """The rows around it that the workbook adds or deletes."""
        theirs = self._theirs.record
        rows = ((row, theirs.form.root.at(row.path)) for row in place.lineage() if row.is_extra)
        return [row for row, own in rows if own and self._exported.holds(own) != theirs.holds(own)]

    def _objection(self, place: Place) -> Text:
        path, tick, here = place.path, self._manifest.tick, self._here.record
        if path in here.held:
            return tr("Two laptops gave different values here. Choose between them.")
        superseded = path not in self._ticks or self._brought.get(path, tick) < tick
        unmoved = self._ticks.get(path, 0) <= tick and self._agrees(place, self._manifest.values.get(path))
        if not (superseded or unmoved):
            return tr(
                "The record has a newer entry here. Correct it in the app, or export again and edit that."
            )
        for row in (each for each in place.lineage() if each.is_extra):
            later = [
                each for each, when in self._ticks.items() if each.startswith(f"{row.path}.") and when > tick
            ]
            if later and not here.holds(row):
                return tr("This row has been deleted from the record since the export.")
            if row in self._whole_rows(place) and not self._theirs.record.values.get(path) and later:
                return tr("The record has newer entries in this row, so it is not deleted.")
        return EMPTY

    def _rows_already_here(self, wanted: dict[Place, str | None]) -> set[Place]:
        """Added rows that the record has gained in another way, or from an earlier save of this workbook."""
        theirs, here, twins = self._theirs.record, self._here.record, set()
        added = dict.fromkeys(
            row for place, text in wanted.items() if text for row in self._whole_rows(place)
        )
        spare: dict[Place, list[Place]] = {}
        for row in added:
            assert row.parent
            if row.parent not in spare:
                known = {each.key for each in self._exported.rows(theirs.form.at(row.parent.path))}
                settled = {each.key for each in theirs.rows(theirs.form.at(row.parent.path))} - {
                    each.key for each in added if each.parent is row.parent
                }
                spare[row.parent] = [
                    each for each in here.rows(row.parent) if each.key not in known | settled
                ]
            texts = {path[len(row.path) + 1 :]: theirs.values[path] for path in theirs.under(row)}
            for other in spare[row.parent]:
                if all((place := other.at(key)) and self._agrees(place, text) for key, text in texts.items()):
                    spare[row.parent].remove(other)
                    twins.add(row)
                    break
        return twins

    def _change(self, place: Place, why: Text) -> Change:
        theirs, here = self._theirs, self._here
        own, known = theirs.form.root.at(place.path), place is here.form.root.at(place.path)
        new = theirs.shown(own) if own and own.path in theirs.record.values else EMPTY
        old = here.shown(place) if known and place.path in here.record.values else EMPTY
        name = theirs.name(own) if own and (new or not known) else here.name(place)
        return Change(place, name, old, new, self.workbook.contents.cells.get(place.path, EMPTY), why)

    def _check_together(self) -> None:
        """The workbook was possible in itself, but its edits beside newer entries may not be."""
        if not self._edits:
            return
        here, cells = self._here, self.workbook.contents.cells
        merged = {
            path: text for path, text in (here.record.values | self._carried | self._edits).items() if text
        }
        known = {problem.path for each in (here, self._theirs) for problem in each.problems()}
        problems = [
            Problem(each.message, join(DOT, [cells.get(each.path, EMPTY), each.place]), each.path)
            for each in Evaluation(Record(here.form, merged, here.record.held)).problems()
            if each.path not in known
        ]
        if problems:
            advice = tr(
                "The edits do not fit what has been entered since the export. Export again and edit that."
            )
            raise BadInput([Problem(advice), *problems])

    # Storing

    def store(self, office: Office, reason: str) -> None:
        """Inside the transaction in which it was planned."""
        if not (self.is_new or self.entries):
            return
        if self.locked:
            raise Locked
        store, author, form, name = office.store, office.author, self._theirs.form, self.file.name
        if self.is_new:
            store.create(form.files, author=author, id=self.id)
        logbook = office.open(self.id)
        with logbook.changing():
            # The two reasons must differ, since the reason is what tells one batch from the other.
            brought, edited = (
                say("Imported from {file}", file=name),
                say("Edited in the workbook {file}", file=name),
            )
            if self._carried:
                mark = {
                    _IMPORTED + sha256([self._manifest.tips, self._carried])[:16]: str(self._manifest.tick)
                }
                store.append(self.id, mark | self._carried, author=author, reason=brought)
            if self._edits:
                store.append(
                    self.id, self._edits, author=author, reason=edited if reason in ("", brought) else reason
                )
            if self.is_new and (path := form.heading.get("number")) and not self._theirs.heading("number"):
                store.append(self.id, {path: next_number(store, date.today())}, author=author)
