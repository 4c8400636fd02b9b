"""The register's rows and totals. Only headings and results go in, so no surveyed user can appear."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fieldkit.engine.definition.form import Form, Item
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, Text, join, plain

_TOTALS = ("members", "defects")


class Heading(NamedTuple):
    number: str
    date: str  # ISO
    manufacturer: str
    product: str
    inspector: str
    verdict: str
    signed: str
    id: str


@dataclass(slots=True, eq=False)
class Tally:
    """How one item fared, counting each inspection once however many samples it had."""

    label: Text
    clause: str
    judged: int = 0
    failed: int = 0


@dataclass(slots=True, eq=False)
class Column:
    label: Text
    unit: str
    tally: Tally | None  # none for a group, whose members already say what failed
    limits: set[str] = field(default_factory=set)
    applies: bool = False  # to any inspection at all
    measured: bool = False  # whether any has a value here


Outcome = tuple[str, str]  # the status, and the value as shown


class Row(NamedTuple):
    heading: Heading
    columns: tuple[Column, ...]
    outcomes: tuple[Outcome, ...]


class Standard:
    """Its inspections may keep different versions of the form. One key in one unit is one column."""

    def __init__(self, title: Text) -> None:
        self.title = title
        self.rows: list[Row] = []
        self.columns: list[Column] = []
        self.tallies: dict[str, Tally] = {}
        self._by_key: dict[tuple[str, str], Column] = {}
        self._layouts: dict[tuple[Form, tuple[str, ...]], tuple[Column, ...]] = {}
        self._outcomes: dict[Outcome, Outcome] = {}  # most recur, so rows share them

    def add(self, heading: Heading, form: Form | None, results: Mapping[str, Sequence[str]]) -> None:
        columns = self._layout(form, tuple(results)) if form else ()
        outcomes, judged, failed = [], set(), set()
        for column, (status, shown, limit) in zip(columns, results.values(), strict=False):
            outcomes.append(self._outcomes.setdefault((status, shown), (status, shown)))
            if status == "not_applicable":
                continue
            column.applies = True
            if shown:
                column.measured = True
            if limit:
                column.limits.add(limit)
            if column.tally and status in ("pass", "fail"):
                judged.add(column.tally)
                if status == "fail":
                    failed.add(column.tally)
        for tally in judged:
            tally.judged += 1
            tally.failed += tally in failed
        self.rows.append(Row(heading, columns, tuple(outcomes)))

    def _layout(self, form: Form, keys: tuple[str, ...]) -> tuple[Column, ...]:
        if (form, keys) not in self._layouts:
            self.title, blank, at, found = form.title, Evaluation(Record(form)), 0, []
            for key in keys:
                column = self._column(blank, key)
                if column not in self.columns:
                    self.columns.insert(at, column)
                at = self.columns.index(column) + 1
                found.append(column)
            self._layouts[form, keys] = tuple(found)
        return self._layouts[form, keys]

    def _column(self, blank: Evaluation, key: str) -> Column:
        item, numbers = _item_of(blank.form, key)
        if (key, item.unit) not in self._by_key:
            scope = blank.form.root
            for name in item.scope:
                scope = scope[name]
                scope = scope[numbers.pop(0)] if scope.field.row else scope
            label = blank.fill(item.label, scope)
            parts = (each.members for each in blank.form.items.values() if each.combines == "parts")
            tally = None
            if item.combines not in _TOTALS and not any(item.key in members for members in parts):
                tally = self.tallies.setdefault(item.key, Tally(label, item.clause))
            self._by_key[key, item.unit] = Column(
                join(DOT, [blank.rows_name(scope), label]), item.unit, tally
            )
        return self._by_key[key, item.unit]


def _item_of(form: Form, key: str) -> tuple[Item, list[str]]:
    """And the numbers of the rows that a result's key starts with."""
    numbers, rest = [], key
    while rest and rest not in form.items:
        number, _, rest = rest.partition(".")
        numbers.append(number)
    return form.items.get(rest) or Item(key, (), plain(key)), numbers


class Register:
    def __init__(self, body: str, selection: Text) -> None:
        self.body = body
        self.selection = selection  # which inspections it covers
        self.standards: dict[str, Standard] = {}
        self.by_standard: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.by_month: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.by_manufacturer: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def __len__(self) -> int:
        return sum(len(standard.rows) for standard in self.standards.values())

    def add(self, id: str, heading: Heading, form: Form | None, results: Mapping[str, Sequence[str]]) -> None:
        """`id` is the standard's. `form` is None for an inspection that cannot be opened."""
        if id not in self.standards:
            self.standards[id] = Standard(plain(id or "?"))
        self.standards[id].add(heading, form, results)
        verdict = heading.verdict or Status.INCOMPLETE.value
        self.by_standard[id][verdict] += 1
        self.by_month[heading.date[:7]][verdict] += 1
        self.by_manufacturer[heading.manufacturer][verdict] += 1

    def most_failed(self, most: int) -> list[tuple[Standard, Tally]]:
        found = [
            (each, tally)
            for each in self.standards.values()
            for tally in each.tallies.values()
            if tally.failed
        ]
        return sorted(found, key=lambda pair: (-pair[1].failed, pair[1].judged))[:most]
