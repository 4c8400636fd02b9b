"""A workbook against the inspection that it came from.

It knows what each cell held when it was exported, so an edit can be told from a value that has grown old.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from fieldkit.app.exchange.imported import IMPORTED
from fieldkit.app.exchange.workbooks import Workbook
from fieldkit.app.logbook import Logbook
from fieldkit.documents.workbook.values import same
from fieldkit.engine.fields import Place
from fieldkit.engine.record import Record, new_row_id
from fieldkit.engine.text import EMPTY, Text, tr
from fieldkit.store.ledger import read_stamp


@dataclass(frozen=True, slots=True)
class Change:
    """`old` is what the record holds and `new` what the workbook does. `why` says why it is skipped."""

    place: Place
    name: Text
    old: Text
    new: Text
    text: str | None  # to store
    edited: bool  # in the spreadsheet, and not in fieldkit before the export
    cell: Text = EMPTY
    why: Text = EMPTY


class Comparison:
    def __init__(self, workbook: Workbook, logbook: Logbook) -> None:
        self._workbook, self._manifest, self._here = workbook, workbook.manifest, logbook.evaluation
        self._theirs, self._edited = workbook.evaluation.record, workbook.contents.edited
        self._exported = Record(self._theirs.form, self._manifest.values)
        # One from a laptop that has gone further than this one also brings what was entered there.
        self._ahead = not {entry.id for entry in logbook.inspection.entries}.issuperset(self._manifest.tips)
        self._ticks: dict[str, int] = {}  # when each value was entered, or its file exported
        self._brought: set[str] = set()  # the paths whose value came in a file
        exports: dict[tuple[str, str, str], int] = {}
        for entry in logbook.inspection.revision.entries:
            batch = entry.laptop, entry.utc, entry.reason
            if entry.path.startswith(IMPORTED):
                exports[batch] = read_stamp(entry.value)[0]
            else:
                self._ticks[entry.path] = exports.get(batch, entry.tick)
                (self._brought.add if batch in exports else self._brought.discard)(entry.path)
        self._outdated = max(exports.values(), default=0) > self._manifest.tick
        later = (
            self._here.form.root.at(path) for path, tick in self._ticks.items() if tick > self._manifest.tick
        )
        self._touched_since = {outer for place in later if place for outer in place.lineage()}

    def changes(self) -> Iterator[Change]:
        wanted = []
        for path in {**self._here.record.values, **self._manifest.values, **self._theirs.values}:
            place = self._here.form.root.at(path)
            if place and place.field.is_leaf:
                wanted += [place] if self._differs(place) else []
            elif path in self._edited:
                yield self._change(
                    self._theirs.form.at(path), tr("The record's form no longer has this field.")
                )
        twins, displaced = self._rows_already_here(wanted)
        aside = {*twins, *displaced}
        reasons = {place: self._objection(place) for place in wanted if aside.isdisjoint(place.lineage())}
        # A row is added or deleted whole, or not at all.
        spoilt = {row: why for place, why in reasons.items() if why for row in self._whole_rows(place)}
        for place, why in reasons.items():
            inherited = (spoilt[row] for row in self._whole_rows(place) if row in spoilt)
            yield self._change(place, why or next(inherited, EMPTY))
        for row in displaced:
            assert row.parent
            fresh = row.parent[new_row_id()]
            for key in self._texts(row):
                if (place := row.at(key)) and (target := fresh.at(key)):
                    yield self._change(place, EMPTY, target)

    def _agrees(self, place: Place, text: str | None) -> bool:
        return same(place.field, text, self._here.record.values.get(place.path), self._here.zone)

    def _differs(self, place: Place) -> bool:
        path, text = place.path, self._theirs.values.get(place.path)
        # A blank says nothing about what was entered only here.
        carried = self._ahead and path not in self._theirs.held and (text or path in self._brought)
        return bool(path in self._edited or carried) and not self._agrees(place, text)

    def _whole_rows(self, place: Place) -> list[Place]:
        """The rows around it that were added or deleted in the spreadsheet."""
        rows = ((row, self._theirs.form.root.at(row.path)) for row in place.lineage() if row.is_extra)
        return [row for row, own in rows if own and self._exported.holds(own) != self._theirs.holds(own)]

    def _objection(self, place: Place) -> Text:
        path, tick, here = place.path, self._manifest.tick, self._here.record
        was = self._manifest.values.get(path)
        if path in here.held:
            return tr("Two laptops gave different values here. Choose between them.")
        unmoved = self._ticks.get(path, 0) <= tick and self._agrees(place, was)
        from_earlier_file = path in self._brought and self._ticks[path] < tick
        behind = self._ahead and not self._outdated and (path not in self._ticks or from_earlier_file)
        if not (unmoved or behind):
            return tr(
                "The record has a newer entry here. Correct it in the app, or export again and edit that."
            )
        for row in (each for each in place.lineage() if each.is_extra and each in self._touched_since):
            if not here.holds(row):
                return tr("This row has been deleted from the record since the export.")
            if row in self._whole_rows(place) and path not in self._theirs.values:
                return tr("The record has newer entries in this row, so it is not deleted.")
        return EMPTY

    def _texts(self, row: Place) -> dict[str, str]:
        return {path[len(row.path) + 1 :]: self._theirs.values[path] for path in self._theirs.under(row)}

    def _rows_already_here(self, wanted: list[Place]) -> tuple[list[Place], list[Place]]:
        """The added rows that the record has by now, and the others whose ids those took.

        Added rows are numbered in order, so one inserted since the last import moves those below it.
        """
        filled = (place for place in wanted if place.path in self._theirs.values)
        added = dict.fromkeys(row for place in filled for row in self._whole_rows(place))
        twins: dict[Place, Place] = {}
        for parent in dict.fromkeys(row.parent for row in added if row.parent):
            own = self._theirs.form.at(parent.path)
            known = {row.key for record in (self._exported, self._theirs) for row in record.rows(own)}
            spare = [row for row in self._here.record.rows(parent) if row.key not in known or row in added]
            for row in (each for each in added if each.parent is parent and spare):
                texts = self._texts(row).items()
                for other in spare:
                    if all((place := other.at(key)) and self._agrees(place, text) for key, text in texts):
                        twins[row] = spare.pop(spare.index(other))
                        break
        return list(twins), [row for row in twins.values() if row in added and row not in twins]

    def _change(self, place: Place, why: Text, target: Place | None = None) -> Change:
        theirs, here, path, target = self._workbook.evaluation, self._here, place.path, target or place
        text = self._theirs.values.get(path)
        new = theirs.shown(theirs.form.at(path)) if text else EMPTY
        old = here.shown(target) if target.path in here.record.values else EMPTY
        name = theirs.name(theirs.form.at(path)) if text or not old else here.name(place)
        cell = self._workbook.contents.cells.get(path, EMPTY)
        return Change(target, name, old, new, text, path in self._edited, cell, why)
