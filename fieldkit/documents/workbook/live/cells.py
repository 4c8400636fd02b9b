"""How a formula reads the raw cells, where a choice is its label and a blank may stand for a default."""

from datetime import timezone

from fieldkit.documents.workbook.grid import Spot
from fieldkit.documents.workbook.inputs import Inputs
from fieldkit.documents.workbook.live.hours import Log
from fieldkit.documents.workbook.live.syntax import Unwritable, literal
from fieldkit.documents.workbook.live.unfolded import Candidate
from fieldkit.documents.workbook.values import choices_of, label_of, meaning
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.terms import Term


class RawCells:
    def __init__(self, inputs: Inputs, zone: timezone) -> None:
        self._inputs, self._zone = inputs, zone

    def reference(self, place: Place) -> str:
        if place not in self._inputs.spots:
            raise Unwritable
        return self._inputs.spots[place].reference()

    def label(self, field: Field, key: object) -> str:
        value = meaning(field, key, self._zone) if isinstance(key, str) else key
        return literal(label_of(field, value, self._zone))

    def value(self, place: Place) -> str:
        field, reference = place.field, self.reference(place)
        if field.kind == "yesno":
            return f"({self.holds(place, True)})"
        default = meaning(field, field.default, self._zone)
        found = reference
        if field.kind in ("choice", "check"):
            keys = ",".join(key if field.is_scored else literal(key) for key in field.choices)
            labels = ",".join(map(literal, choices_of(field, self._zone)))
            found = f'INDEX({{{keys}}},MATCH({reference}&"",{{{labels}}},0))'
        return f'IF({reference}="",{literal(default)},{found})' if field.default else found

    def holds(self, place: Place, key: object) -> str:
        field, reference = place.field, self.reference(place)
        label = self.label(field, key)
        test = f"{reference}={label}"
        return (
            f'OR({test},{reference}="")'
            if field.default and self.label(field, field.default) == label
            else test
        )

    def given(self, term: Term) -> str:
        place = term.args[0].source.place
        if place and place in self._inputs.spots:
            return 'AND({0}<>"",{0}<>"/")'.format(self.reference(place))
        columns = [
            cells for key, cells in self._inputs.ranges.items() if place and key.startswith(f"{place.path}.*")
        ]
        return f"(COUNTA({columns[0]})>0)" if columns else literal(term.value)

    def ranges(self, items: list[Candidate]) -> list[str]:
        """Cells one under another as ranges; empty unless every item is a plain cell."""
        runs: list[tuple[Spot, int]] = []
        for term, tests in items:
            spot = self._inputs.spots.get(term.place) if term.op == "cell" and term.place else None
            if tests or not spot or not term.place or term.place.field.choices or term.place.field.default:
                return []
            if runs and spot == runs[-1][0]._replace(row=runs[-1][1] + 1):
                runs[-1] = runs[-1][0], spot.row
            else:
                runs.append((spot, spot.row))
        return [spot.reference(last if last > spot.row else 0) for spot, last in runs]

    def log(self, place: Place) -> Log:
        try:
            return Log(*(self._inputs.ranges[f"{place.path}.*.{key}"] for key in timelog.COLUMNS))
        except KeyError:
            raise Unwritable from None
