"""The sheet of values on the way to the results, each with its live formula."""

from fractions import Fraction

from fieldkit.documents.workbook.grid import Box, Grid, Spot, words
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.text import DOT, Text, join, tr

_LIVE_COLUMN = 3


def value_boxes(value: Fraction, digits: int, formula: str) -> list[Box]:
    """The plain value, unrounded, and its formula beside it."""
    scaled = value * 10**digits
    if scaled.denominator == 2:
        digits += 1  # a spreadsheet would show the half rounded up, and GB/T 8170 rounds it to even
    format = f"0.{'0' * min(digits, 15)}".rstrip(".")
    live = Box(formula, "live", format=format) if formula else words("", "centred")
    return [Box(float(value), "centred", format=format), live]


class Working:
    def __init__(self, navigator: Navigator, name: str, title: Text) -> None:
        self._navigator = navigator
        self._parts: dict[str, str] = {}
        self.grid = Grid(name, [56, 15, 15, 12], header=2)
        self.grid.line(join(DOT, [title, name]), "title")
        self.grid.add(
            words(each, "header") for each in (tr("Item"), tr("Value"), tr("Live formula"), tr("Unit"))
        )

    @property
    def is_used(self) -> bool:
        return len(self.grid.rows) > self.grid.header

    def _add(self, boxes: list[Box]) -> str:
        return Spot(self.grid, self.grid.add(boxes), _LIVE_COLUMN).reference()

    def value(self, term: Term, formula: str) -> str:
        """Gives the reference to its live cell."""
        assert term.named and term.place
        named = term.named
        name = join(DOT, [self._navigator.name(term.place), named.label])
        boxes = value_boxes(term.value, named.digits, f"={formula}")
        return self._add([words(name, "label"), *boxes, words(named.unit, "centred")])

    def part(self, formula: str) -> str:
        """An error is passed on but not shown, since this may be in a branch that is not taken."""
        if formula not in self._parts:
            name, blank = words(tr("Part of a long formula"), "hint"), words("", "centred")
            cell = self._add([name, blank, Box(f'=IFERROR({formula},"/")', "live"), blank])
            self._parts[formula] = f'IF({cell}="/",NA(),{cell})'
        return self._parts[formula]
