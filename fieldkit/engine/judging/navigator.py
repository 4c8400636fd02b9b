"""Finding places in a record, and naming them for people and for scripts."""

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Scope
from fieldkit.engine.judging.calculator import Calculator
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.text import DOT, Text, join, tr


class Navigator(Calculator):
    def locate(self, path: str, scope: Place) -> Place:
        """A field by its path from the scope, or else from the nearest one around it."""
        return next(found for place in scope.lineage() if not place.field.row and (found := place.at(path)))

    @remembered
    def scopes(self, scope: Scope, seen_from: Place) -> list[Place]:
        """Every place with this scope, keeping to the rows that `seen_from` is in."""
        own = {place.parent: place for place in seen_from.lineage() if place.is_row}
        found = [self.form.root]
        for key in scope:
            found = [place[key] for place in found]
            if found and found[0].field.row:
                found = [row for each in found for row in ([own[each]] if each in own else self.rows(each))]
        return found

    @remembered
    def keyed(self, key: str, scope: Place) -> str:
        """A sample's results and pages start with its number."""
        rows = [str(self.number(place)) for place in scope.lineage() if place.is_row]
        return ".".join([*reversed(rows), key])

    @remembered
    def row_name(self, row: Place) -> Text:
        assert row.parent
        words = row.parent.field.row_label or tr("No. {row}", row="{row}")
        return self.fill(words, row)

    @remembered
    def rows_name(self, scope: Place) -> Text:
        """Such as "Sample 2, Run 1"; empty outside any row."""
        return join(DOT, reversed([self.row_name(place) for place in scope.lineage() if place.is_row]))

    @remembered
    def name(self, place: Place) -> Text:
        """Enough for a person to find it."""
        names = [
            self.row_name(each) if each.is_row else each.field.label
            for each in place.lineage()
            if each is place or not each.field.row or each.field.is_readings or not each.field.row_label
        ]
        return join(DOT, reversed(names))
