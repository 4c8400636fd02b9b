"""Reading a record: which fields and rows apply, and what each cell's text comes to."""

from abc import ABC, abstractmethod
from bisect import bisect_left
from dataclasses import dataclass
from datetime import timezone
from typing import Any

from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.functions import all_of
from fieldkit.engine.judging.memo import Memo, remembered
from fieldkit.engine.judging.terms import YES, Term
from fieldkit.engine.record import Record, row_order
from fieldkit.engine.text import EMPTY, Text, plain, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.moments import CHINA

_RUN = 32  # rows


@dataclass(frozen=True, slots=True)
class Cell:
    """One field of one record. `value` is None when it is blank or has a `problem`."""

    place: Place
    text: str
    value: Any
    problem: Text = EMPTY


@dataclass(frozen=True, slots=True, eq=False)
class Run:
    """Some of a list's rows. Remembering a long list a run at a time lets a changed row redo only its own."""

    rows: tuple[Place, ...]


class Cells(ABC):
    """Formulas say whether a field applies, and they read fields in turn. `Calculator` supplies them."""

    def __init__(self, record: Record, memo: Memo | None = None, *, checked: bool = True) -> None:
        self.record = record
        self.form = record.form
        self.memo = memo or Memo()
        self.checked = checked
        self.supposed: dict[str, str] = {}  # read in place of the record, for a what-if

    @abstractmethod
    def term(self, expression: Expression, scope: Place) -> Term: ...

    @abstractmethod
    def fill(self, text: Text, scope: Place) -> Text: ...

    @property
    @abstractmethod
    def _unchecked(self) -> "Cells":
        """Rules that refuse a value have to see that value, so they read the record with no such rules."""

    def is_so(self, expression: Expression | None, scope: Place) -> bool:
        """For what to show: true with no expression, and while it is unknown."""
        return expression is None or self.term(expression, scope).truth is not False

    @property
    @remembered
    def zone(self) -> timezone:
        zone = self.cell(self.form.root["utc_offset"]).value
        return zone if isinstance(zone, timezone) else CHINA

    def holds(self, place: Place) -> bool:
        self.memo.uses(("holds", place))
        return self.record.holds(place)

    @remembered
    def applicability(self, place: Place) -> Term:
        if (parent := place.parent) is None:
            return YES
        outer = self.applicability(parent)
        when = parent.field.row_when if place.is_row else place.field.when
        if when is None or outer.truth is False:
            return outer
        own = self.term(when, place if place.is_row else parent)
        return own if outer.truth else Term("and", all_of([None, own.truth]), (outer, own))

    def applies(self, place: Place) -> bool:
        """True also while it is not known, so that the field is offered."""
        return self.applicability(place).truth is not False

    def allows_na(self, place: Place) -> bool:
        field = place.field
        in_words = field.paperwork and field.kind in ("text", "id", "long_text")
        if in_words or (field.optional and field.kind != "check"):
            return True
        may_lack = any(self.is_so(when, place) for when in (field.may_lack, field.usually_lacks) if when)
        return may_lack or not self.applicability(place).truth

    @remembered
    def cell(self, place: Place) -> Cell:
        field, path = place.field, place.path
        self.memo.uses(("text", path))
        text = self.supposed.get(path) or self.record.values.get(path, "")
        if path in self.record.held:
            return Cell(place, text, None, tr("Two laptops gave different values here. Choose between them."))
        if not (text or field.default):
            lacking = field.usually_lacks and self.term(field.usually_lacks, place).truth
            return Cell(place, text, NA if lacking else None)
        try:
            value = typed.read(field, text or field.default, self.zone if field.kind == "moment" else CHINA)
        except UserError as error:
            return Cell(place, text, None, error.message)
        if value is NA and not self.allows_na(place):
            return Cell(place, text, None, tr("This applies to this machine, so it needs an answer."))
        if self.checked and field.rules and self._unchecked.applies(place):
            for rule in field.rules:
                if rule.level == "refuse" and self._unchecked.term(rule.when, place).truth:
                    return Cell(place, text, None, self._unchecked.fill(rule.say, place))
        return Cell(place, text, value)

    @remembered
    def shown(self, place: Place) -> Text:
        """A cell's value for people to read; or its text, if that cannot be read."""
        cell = self.cell(place)
        return plain(cell.text) if cell.problem else typed.shown(place.field, cell.value, self.zone)

    @remembered
    def all_rows(self, place: Place) -> list[Place]:
        self.memo.uses(("rows", place))
        return self.record.rows(place)

    @remembered
    def rows(self, place: Place) -> list[Place]:
        """A list's rows that apply."""
        rows = self.all_rows(place)
        return rows if place.field.row_when is None else [row for row in rows if self.applies(row)]

    def counted_rows(self, place: Place) -> list[Place]:
        """Without spare rows that are wholly blank. One that still has its preset is waited for."""
        field, rows = place.field, self.rows(place)
        if not field.spare:
            return rows
        spare = place.children()[-field.spare :]
        return [
            row
            for row in rows
            if row not in spare
            or self.holds(row)
            or any(self.cell(each).text for each in row.children() if each.field.presets)
        ]

    @remembered
    def runs(self, place: Place) -> list[Run]:
        """The counted rows."""
        rows = tuple(self.counted_rows(place))
        return [self._run(rows[start : start + _RUN]) for start in range(0, len(rows), _RUN)]

    @remembered
    def _run(self, rows: tuple[Place, ...]) -> Run:
        return Run(rows)

    def number(self, row: Place) -> int:
        """A row's position, from 1. One that holds nothing yet comes last."""
        if not (row.parent and row.is_extra):
            return int(row.key)
        rows = self.all_rows(row.parent)
        at = bisect_left(rows, row_order(row), row.parent.field.rows, key=row_order)
        return 1 + (at if rows[at : at + 1] == [row] else len(rows))
