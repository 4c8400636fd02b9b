"""What judging gives."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Condition, Item
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.judging.traces import RowName, shown_term, trace
from fieldkit.engine.status import Status
from fieldkit.engine.text import EMPTY, Text, join, plain
from fieldkit.engine.values.numbers import Written, digits_of, figure, fixed, rounded

_MOST_DIGITS = 40


@dataclass(frozen=True)
class Limit:
    """`rounds` compares the value after rounding it to the limit's digits (修约值比较法)."""

    least: Fraction | None = None
    most: Fraction | None = None
    rounds: bool = False

    @property
    def digits(self) -> int:
        return max(digits_of(bound) for bound in (self.least, self.most) if bound is not None)

    def admits(self, value: Fraction) -> bool:
        value = rounded(value, self.digits) if self.rounds else value
        return (self.least is None or value >= self.least) and (self.most is None or value <= self.most)

    def margin(self, value: Fraction) -> Fraction:
        """How far inside the limit the value is; negative outside."""
        above = [] if self.least is None else [value - self.least]
        return min(above + ([] if self.most is None else [self.most - value]))

    def show(self, value: Fraction) -> str:
        """One more digit than the limit, and more where that would seem to contradict the status."""
        digits = self.digits + 1
        while self.admits(rounded(value, digits)) != self.admits(value) and digits < _MOST_DIGITS:
            digits += 1
        return fixed(value, digits)

    def __str__(self) -> str:
        return self._written

    @cached_property
    def _written(self) -> str:
        if self.least is None or self.most is None:
            return "".join(s + figure(b) for s, b in (("≥", self.least), ("≤", self.most)) if b is not None)
        if self.least == -self.most:
            return f"±{figure(self.most)}"
        return f"{figure(self.least)}～{figure(self.most)}"


@dataclass(frozen=True, slots=True)
class Acceptance:
    """A named person's leave to deviate from a condition. It is kept in `row`."""

    row: Place
    by: str
    reason: str


@dataclass(frozen=True, eq=False)
class Checked:
    """A condition in one record. `holds` is None while that is not known."""

    key: str
    condition: Condition
    scope: Place
    label: Text
    term: Term
    accepted: Acceptance | None = None

    @property
    def holds(self) -> bool | None:
        return self.term.truth

    @property
    def broken(self) -> bool:
        """Not met, and nobody has accepted that."""
        return self.holds is False and self.accepted is None

    @cached_property
    def places(self) -> list[Place]:
        """The fields that it looks at or, once it is not met, those that are to blame."""
        return list(dict.fromkeys(cell.place for cell in self._cells() if cell.place))

    @cached_property
    def reach(self) -> frozenset[Place]:
        """Its places, and all that hold them."""
        return frozenset(outer for place in self.places for outer in place.lineage())

    @property
    def observed(self) -> Text:
        cells = {cell.place: cell for cell in self._cells() if cell.value is not None}
        return join(", ", (join(" ", [shown_term(c), p.field.unit if p else ""]) for p, c in cells.items()))

    @property
    def compared(self) -> list[Term]:
        """The cells that it weighs, but a labelled value, such as a mean, in place of those that make it."""
        found = (each for term in self._at_issue() for each in _labelled(term))
        return list({(each.place, each.named): each for each in found}.values())

    def _cells(self) -> Iterator[Term]:
        for term in self._at_issue():
            yield from term.cells()

    def _at_issue(self) -> Iterable[Term]:
        return _blamed(self.term) if self.holds is False else [self.term]


def _labelled(term: Term) -> Iterator[Term]:
    if term.op == "cell" or (term.named and term.named.label):
        yield term
    else:
        for inner in term.value if isinstance(term.value, tuple) else term.args[term.op == "chosen" :]:
            yield from _labelled(inner)


def _blamed(term: Term) -> Iterator[Term]:
    term = term.source
    if term.op in ("and", "all"):
        for item in (item for argument in term.args for item in argument.items()):
            if item.truth is False:
                yield from _blamed(item)
    else:
        yield term


@dataclass(eq=False)
class Result:
    """Only the judge changes one, while making it. A changed record gets a new one."""

    key: str
    item: Item
    scope: Place
    status: Status = Status.INCOMPLETE
    label: Text = EMPTY  # without the sample's name, which `Evaluation.title` adds
    requirement: Text = EMPTY
    term: Term | None = None  # the value's formula
    limit: Limit | None = None
    bounds: tuple[Term | None, Term | None] = (None, None)  # the formulas of the limit
    test: Term | None = None  # the formula of a result that is passed or failed with no limit
    members: tuple["Result", ...] = ()
    conditions: tuple[Checked, ...] = ()
    missing: tuple[Place, ...] = ()  # blank or unreadable, and needed
    says: Text = EMPTY  # why it has this status, where the numbers do not say
    notes: tuple[Text, ...] = ()
    marks: tuple[str, ...] = ()

    @property
    def so_far(self) -> Fraction | None:
        """The value as far as it can be worked out, even if it is void or not final."""
        return self.term.value if self.term and isinstance(self.term.value, Fraction) else None

    @property
    def value(self) -> Fraction | None:
        return self.so_far if self.status.judged else None

    @cached_property
    def shown_so_far(self) -> str:
        if (value := self.so_far) is None:
            return ""
        if self._is_count or (self.limit is None and isinstance(value, Written)):
            return figure(value)
        return self.limit.show(value) if self.limit else fixed(value, digits_of(value, 2))

    @property
    def _is_count(self) -> bool:
        """Defects, lamps or a grade, which have no decimals to show."""
        if self.term is None or self.term.source.op not in ("cell", "max", "min"):
            return self.item.combines == "defects"
        terms = self.term.source.args or (self.term,)
        sources = (item.source for term in terms for item in term.items())
        return all(each.op == "cell" and each.place and each.place.field.kind == "count" for each in sources)

    @cached_property
    def shown(self) -> str:
        return self.shown_so_far if self.status.judged else ""

    @cached_property
    def brief(self) -> str:
        """`"key": [status, shown value, limit]` in JSON. Kept, since an entry leaves most results alone."""
        return json.dumps({self.key: [self.status, self.shown, str(self.limit or "")]})[1:-1]

    @property
    def asks(self) -> Text:
        """The requirement, for a table's column."""
        return self.requirement or plain(f"{self.limit} {self.item.unit}".strip() if self.limit else "")

    @property
    def trace(self) -> list[Text]:
        return self.working()

    def working(self, row_name: RowName | None = None) -> list[Text]:
        """A line at a time."""
        if self.term is None or self.item.combines == "defects":
            return []
        if self.says and self.so_far is None:  # "no failure" needs no "150 ÷ 0 = ?" under it
            return []
        *earlier, last = trace(self.term, row_name)
        return [*earlier, join(" ", [last, self.item.unit if self.so_far is not None else ""])]

    def walk(self) -> list["Result"]:
        """Itself, then its members, depth first."""
        return [self, *self._inner]

    @cached_property
    def _inner(self) -> list["Result"]:
        return [each for member in self.members for each in member.walk()]
