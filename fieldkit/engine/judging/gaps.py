"""What is still blank, unreadable or doubtful under a place."""

from collections.abc import Iterable
from typing import NamedTuple

from fieldkit.engine.definition.fields import Level, Place
from fieldkit.engine.judging.calculator import Calculator
from fieldkit.engine.judging.cells import Cell, Run
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.text import Text


class Flag(NamedTuple):
    place: Place
    level: Level
    message: Text


class Gaps(NamedTuple):
    """Only fields that apply count. `needed` and `blank` are those that the verdict waits for."""

    needed: int = 0
    blank: tuple[Place, ...] = ()
    paperwork: int = 0
    blank_paperwork: tuple[Place, ...] = ()
    problems: tuple[Cell, ...] = ()
    ruled: tuple[Place, ...] = ()  # those that a rule may flag; `flags` finds out, when somebody asks

    @property
    def open(self) -> tuple[Place, ...]:
        """Everything that keeps the verdict from being a pass."""
        return self.blank + tuple(cell.place for cell in self.problems if not cell.place.field.paperwork)


_NONE, _ONE = Gaps(), Gaps(needed=1)


def total(parts: Iterable[Gaps]) -> Gaps:
    needed, blank, paperwork, blank_paperwork, problems, ruled = _NONE
    for part in parts:
        needed += part.needed
        blank += part.blank
        paperwork += part.paperwork
        blank_paperwork += part.blank_paperwork
        problems += part.problems
        ruled += part.ruled
    return Gaps(needed, blank, paperwork, blank_paperwork, problems, ruled)


@remembered
def gaps_at(calculator: Calculator, place: Place) -> Gaps:
    field = place.field
    if not calculator.applies(place):
        return _NONE
    has_rules = bool(field.rules) and any(rule.level != "refuse" for rule in field.rules)
    if not field.is_leaf:
        if field.row:
            found = total([_gaps_in(calculator, run) for run in calculator.runs(place)])
        else:
            found = total([gaps_at(calculator, child) for child in place.children()])
        return found._replace(ruled=(*found.ruled, place)) if has_rules else found
    cell = calculator.cell(place)
    required = not field.optional and (bool(cell.text) or cell.value is None) and not field.default
    blank = (place,) if required and not cell.text and not cell.problem else ()
    problems = (cell,) if cell.problem else ()
    ruled = (place,) if has_rules and cell.text and not cell.problem else ()
    if field.paperwork:
        return Gaps(0, (), int(required), blank, problems, ruled)
    if required and not (blank or problems or ruled):
        return _ONE
    return Gaps(int(required), blank, 0, (), problems, ruled)


@remembered
def _gaps_in(calculator: Calculator, run: Run) -> Gaps:
    return total([gaps_at(calculator, row) for row in run.rows])


def flags(calculator: Calculator, gaps: Gaps, level: Level | None = None) -> list[Flag]:
    """What the form's rules say of these fields: all of it, or that of one level."""
    return [
        flag
        for place in gaps.ruled
        for at, rule in enumerate(place.field.rules)
        if rule.level != "refuse" and level in (None, rule.level) and (flag := _flag(calculator, place, at))
    ]


@remembered
def _flag(calculator: Calculator, place: Place, at: int) -> Flag | None:
    rule = place.field.rules[at]
    if not calculator.term(rule.when, place).truth:
        return None
    return Flag(place, rule.level, calculator.fill(rule.say, place))
