"""Series of readings: their spread, and setting aside one that broke a condition of the method."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Checked
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import SEMICOLON, Text, join, tr
from fieldkit.engine.values.numbers import digits_of, fixed


def spread(evaluation: Evaluation, series: Place) -> str:
    """Highest less lowest, to every digit that was read. Empty until there are two readings."""
    values = [evaluation.cell(row).value for row in evaluation.rows(series)]
    known = [value for value in values if isinstance(value, Fraction)]
    return fixed(max(known) - min(known), max(map(digits_of, known))) if len(known) > 1 else ""


def broken_by(conditions: Iterable[Checked], places: Sequence[Place]) -> list[Checked]:
    """The conditions that these readings break. Nothing else justifies a new series."""
    return [
        each
        for each in conditions
        if each.broken and any(blamed.is_within(place) for blamed in each.places for place in places)
    ]


def new_series(
    evaluation: Evaluation, places: Sequence[Place], void: Place, broken: Sequence[Checked]
) -> tuple[dict[Place, str | None], Text]:
    """The values that move the readings to a new row of `void`, and the reason.

    A single field, such as the background, is copied with them. It is measured again only if it was to blame.
    """
    row, record = void[new_row_id()], evaluation.record
    blamed = {place for each in broken for place in each.places}
    values: dict[Place, str | None] = {}
    for place in places:
        for cell in evaluation.rows(place) if place.field.row else [place]:
            if text := record.values.get(cell.path):
                if place.key in row.field.fields:
                    values[row[place.key] if cell is place else row[place.key][cell.key]] = text
                if cell is not place or place in blamed:
                    values[cell] = None
    return values, tr("Series void. Not met: {what}", what=join(SEMICOLON, (each.label for each in broken)))
