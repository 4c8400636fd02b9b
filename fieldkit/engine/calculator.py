"""Reading a record's cells and working out formulas over them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timezone
from fractions import Fraction
from functools import cached_property
from itertools import chain
from typing import Any

from fieldkit.engine import timelog, typed
from fieldkit.engine.errors import UserError
from fieldkit.engine.expression import Expression, Op, parse
from fieldkit.engine.fields import NA, Field, Place
from fieldkit.engine.functions import OPERATORS, OVER_ITEMS, OVER_LOG, all_of, any_of, operate
from fieldkit.engine.memo import Memo, in_runs, remembered
from fieldkit.engine.moments import CHINA
from fieldkit.engine.record import Record
from fieldkit.engine.terms import YES, Term
from fieldkit.engine.text import EMPTY, Text, plain, tr
from fieldkit.engine.traces import shown_term

PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
Names = Mapping[str, Term]
_NO_NAMES: Names = {}


@dataclass(frozen=True, slots=True)
class Cell:
    """One field of one record. `value` is None when it is blank or has a `problem`."""

    place: Place
    text: str
    value: Any
    problem: Text = EMPTY


class Calculator:
    def __init__(self, record: Record, memo: Memo | None = None, *, checked: bool = True) -> None:
        self.record = record
        self.form = record.form
        self.memo = memo or Memo()
        self.checked = checked
        self.supposed: dict[str, str] = {}  # read in place of the record, for a what-if

    @cached_property
    def _unchecked(self) -> "Calculator":
        """Rules that refuse a value have to see that value, so they read the record with no such rules."""
        unchecked = Calculator(self.record, self.memo, checked=False)
        unchecked.supposed = self.supposed
        return unchecked

    # Cells

    @property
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

    def number(self, row: Place) -> int:
        """A row's position, from 1. One that holds nothing yet comes last."""
        if not (row.parent and row.is_extra):
            return int(row.key)
        positions = self._positions(row.parent)
        return positions.get(row, len(positions) + 1)

    @remembered
    def _positions(self, place: Place) -> dict[Place, int]:
        return {row: at for at, row in enumerate(self.all_rows(place), 1)}

    # Formulas

    def term(self, expression: Expression, scope: Place) -> Term:
        return self.work(expression.tree, scope, _NO_NAMES)

    @remembered
    def kept_term(self, expression: Expression, scope: Place) -> Term:
        """The same object until a value in it changes, so that its trace need not be written again."""
        return self.term(expression, scope)

    def is_so(self, expression: Expression | None, scope: Place) -> bool:
        """For what to show: true with no expression, and while it is unknown."""
        return expression is None or self.term(expression, scope).truth is not False

    def fill(self, text: Text, scope: Place) -> Text:
        """A form's wording with each {formula} worked out."""
        if "{" not in text.zh and "{" not in text.en:
            return text

        def filled(code: str) -> str:
            return PLACEHOLDER.sub(
                lambda match: shown_term(self.work(parse(match[1]), scope, _NO_NAMES))[code], text[code]
            )

        return Text(filled("zh"), filled("en"))

    def lookup(self, name: str, scope: Place) -> Term:
        """A field or a named value: in the scope, or else in the nearest one around it."""
        if name == "this":
            return self.term_at(scope)
        for place in scope.lineage():
            if name in place.field.fields or name in place.field.values:
                return self._member(place, name)
            if name == "row" and place.is_row:
                return Term("constant", Fraction(self.number(place)))
        raise KeyError(name)

    @remembered
    def term_at(self, place: Place) -> Term:
        field, applicability = place.field, self.applicability(place)
        op = "cell" if field.is_leaf else field.kind
        if applicability.truth is False:
            return Term(op, NA, place=place)
        if field.kind == "group":
            return Term(op, place, place=place)
        if applicability.truth is None:
            return Term(op, None, (applicability,), place)
        if field.kind == "list":
            return Term(op, tuple(self.term_at(row) for row in self.counted_rows(place)), place=place)
        return Term(op, self.cell(place).value, place=place)

    def _member(self, group: Place, name: str) -> Term:
        return self.term_at(group[name]) if name in group.field.fields else self._named(group, name)

    @remembered
    def _named(self, group: Place, name: str) -> Term:
        value = group.field.values[name]
        formula = self.term(value.formula, group)
        return Term("named", formula.value, (formula,), group, value)

    def dot(self, owner: Term, name: str) -> Term:
        if isinstance(owner.value, Place):
            return self._member(owner.value, name)
        if isinstance(owner.value, tuple):
            return Term("list", tuple(self.dot(item, name) for item in owner.items()))
        return owner

    def work(self, tree: Op, scope: Place, names: Names) -> Term:
        op, args = tree.op, tree.args
        if op == "constant":
            return Term(op, tree.constant)
        if op == "name":
            return names.get(tree.word) or self.lookup(tree.word, scope)
        if op in ("and", "or"):
            done: list[Term] = []
            for argument in args:
                done.append(self.work(argument, scope, names))
                if done[-1].truth is (op == "or"):
                    break
            return Term(op, (all_of if op == "and" else any_of)([term.truth for term in done]), tuple(done))
        if op in ("if", "pick"):
            return self._choose(tree, scope, names)
        if op == "for":
            return self._loop(tree, scope, names)
        terms = tuple([self.work(argument, scope, names) for argument in args])
        if op in OPERATORS:
            return Term(op, operate(op, terms), terms)
        if op == "dot":
            return self.dot(terms[0], tree.word)
        return Term(op, terms) if op == "list" else self._call(tree.word, terms, scope)

    def _choose(self, tree: Op, scope: Place, names: Names) -> Term:
        test, *cases = tree.args
        by = self.work(test, scope, names)
        if tree.op == "if":
            case = None if by.truth is None else cases[not by.truth]
        else:
            wanted = typed.canonical(_ANY, by.value)
            case = next(
                (then for key, then in zip(cases[::2], cases[1::2], strict=True) if key.constant == wanted),
                None,
            )
        if case is None:
            return Term("chosen", None, (by,))
        chosen = self.work(case, scope, names)
        return Term("chosen", chosen.value, (by, chosen))

    def _loop(self, tree: Op, scope: Place, names: Names) -> Term:
        source, wanted, body = tree.args
        among, found = self.work(source, scope, names), []
        is_set = isinstance(among.value, frozenset)
        for item in [Term("constant", key) for key in sorted(among.value)] if is_set else among.items():
            inner = {**names, tree.word: item}
            test = self.work(wanted, scope, inner)
            if among.value is None or item.op == "unsure" or test.truth is None:
                found.append(Term("unsure", None, (item, test)))
            elif test.truth:
                found.append(self.work(body, scope, inner))
        return Term("list", tuple(found))

    def _call(self, name: str, terms: tuple[Term, ...], scope: Place) -> Term:
        if name in OVER_ITEMS:
            return Term(name, OVER_ITEMS[name]([item for term in terms for item in term.items()]), terms)
        if name in OVER_LOG:
            return self._over_log(name, terms)
        (term,) = terms
        if name in ("failed", "passed"):
            return self.outcome_of(term.value, scope, failed=name == "failed")
        source = term.source
        unsure = source.value is None and bool(source.args)
        if name == "lacks":
            return Term(name, None if unsure else term.value is NA, terms)
        if term.value is NA or source.place is None:
            return Term(name, None if unsure else term.value not in (None, NA), terms)
        if not self.holds(source.place):
            return Term(name, False, terms)
        return Term(name, None if term.value is None else True, terms)

    def outcome_of(self, key: str, scope: Place, *, failed: bool) -> Term:
        raise NotImplementedError("only an evaluation has results")

    # Time logs

    @remembered
    def _interval(self, row: Place) -> timelog.Interval | None:
        kind, start, end = (self.cell(row[key]).value for key in timelog.COLUMNS)
        if any(value is None or value is NA for value in (kind, start, end)) or end < start:
            return None
        return timelog.Interval(timelog.instant(start), timelog.instant(end), kind, row)

    @remembered
    def intervals(self, log: Place) -> list[timelog.Interval]:
        """The finished rows, by time."""
        return timelog.in_order(chain.from_iterable(map(self._intervals_in, in_runs(self.rows(log)))))

    @remembered
    def _intervals_in(self, rows: tuple[Place, ...]) -> list[timelog.Interval]:
        return list(filter(None, map(self._interval, rows)))

    @remembered
    def unfinished(self, log: Place) -> list[Place]:
        if len(self.intervals(log)) == len(self.rows(log)):
            return []
        finished = {interval.row for interval in self.intervals(log)}
        return [row for row in self.rows(log) if row not in finished]

    @remembered
    def hours(self, log: Place, kind: str, within: Fraction | str | None = None) -> Fraction:
        return timelog.hours(timelog.counted(self.intervals(log), kind, within))

    def _over_log(self, name: str, terms: tuple[Term, ...]) -> Term:
        log = terms[0].source.place
        if log is None or any(term.value is None or term.value is NA for term in terms):
            return Term(name, NA if terms[0].value is NA else None, terms)
        if name == "hours":
            return Term(name, self.hours(log, *(term.value for term in terms[1:])), terms, log)
        if name == "overlaps":
            rows = [interval.row for interval in timelog.overlapping(self.intervals(log))]
            return Term(name, bool(rows), tuple(self.term_at(row["start"]) for row in rows), log)
        # Unknown, not true, so that the blank cells are what a result says is missing.
        cells = tuple(self.term_at(row[key]) for row in self.unfinished(log) for key in timelog.COLUMNS)
        return Term(name, None if cells else False, cells, log)


_ANY = Field("", "text")
