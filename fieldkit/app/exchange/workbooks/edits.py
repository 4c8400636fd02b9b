"""A workbook against the inspection that it came from.

It knows what each cell held when it was exported, so an edit can be told from a value that has grown old.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from fieldkit.app.exchange.imported import Difference
from fieldkit.app.exchange.precedence import Precedence
from fieldkit.app.exchange.workbooks.reading import Workbook
from fieldkit.app.logbook import Logbook
from fieldkit.documents.workbook.values import same
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.record import Record, new_row_id
from fieldkit.engine.text import EMPTY, Text, tr


@dataclass(frozen=True, slots=True)
class Change:
    path: str
    text: str | None  # to store, unless the difference says why not
    edited: bool  # in the spreadsheet, and not in fieldkit before the export
    difference: Difference


class Comparison:
    def __init__(self, workbook: Workbook, logbook: Logbook) -> None:
        self._workbook, self._manifest, self._here = workbook, workbook.manifest, logbook.evaluation
        self._theirs, self._edited = workbook.evaluation.record, workbook.contents.edited
        self._exported = Record(self._theirs.form, self._manifest.values)
        self._precedence = Precedence(logbook.inspection, self._manifest.tick, self._manifest.tips)
        self._later = self._precedence.changed_since()
        places = filter(None, map(self._here.form.root.at, self._later))
        self._touched_since = {outer for place in places for outer in place.lineage()}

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

    def typed_over(self, paths: Iterable[str]) -> dict[str, str | None]:
        """What these cells held when exported, where that has not reached this laptop."""
        if not self._precedence.is_ahead:
            return {}
        was = {path: self._manifest.values.get(path) for path in paths if path not in self._manifest.held}
        places = (self._here.form.at(path) for path in was)
        return {
            place.path: was[place.path]
            for place in places
            if place.field.kind not in ("file", "signature") and not self._agrees(place, was[place.path])
        }

    def _agrees(self, place: Place, text: str | None) -> bool:
        return same(place.field, text, self._here.record.values.get(place.path), self._here.zone)

    def _differs(self, place: Place) -> bool:
        path, text = place.path, self._theirs.values.get(place.path)
        # One from a laptop that has gone further than this one also brings what was entered there.
        # A blank in it says nothing about what was entered only here.
        speaks = text or self._precedence.came_in_a_file(path)
        carried = self._precedence.is_ahead and path not in self._theirs.held and speaks
        return bool(path in self._edited or carried) and not self._agrees(place, text)

    def _whole_rows(self, place: Place) -> list[Place]:
        """The rows around it that were added or deleted in the spreadsheet."""
        rows = ((row, self._theirs.form.root.at(row.path)) for row in place.lineage() if row.is_extra)
        return [row for row, own in rows if own and self._exported.holds(own) != self._theirs.holds(own)]

    def _is_taken(self, row: Place) -> bool:
        """Copies of one workbook give their added rows the same ids, and two people's rows must not mix."""
        held = map(self._here.form.at, self._here.record.under(row))
        return not all(self._agrees(place, self._theirs.values.get(place.path)) for place in held)

    def _objection(self, place: Place) -> Text:
        path, here = place.path, self._here.record
        begun = filter(here.holds, self._whole_rows(place))
        if path in self._theirs.values and any(map(self._is_taken, begun)):
            return tr(
                "The record already has a different row from this workbook or a copy of it. "
                "Export again, and add or correct the row there."
            )
        # Whoever typed over the very value that still stands knew all that there was to know.
        unmoved = path not in self._later and self._agrees(place, self._manifest.values.get(path))
        if (path in here.held or not unmoved) and (why := self._precedence.objection(path)):
            return why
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
        return Change(target.path, text, path in self._edited, Difference(name, old, new, cell, why))
