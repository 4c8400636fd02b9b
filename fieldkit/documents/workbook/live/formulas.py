"""Terms as formulas over the raw cells, in functions that Excel 2010, WPS and LibreOffice share."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from fieldkit.documents.workbook.inputs import Inputs
from fieldkit.documents.workbook.live.cells import RawCells
from fieldkit.documents.workbook.live.syntax import LONGEST, Unwritable, call, fits, folded, literal
from fieldkit.documents.workbook.live.unfolded import Candidate, Unfolded
from fieldkit.documents.workbook.live.working import Working
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.results import Result
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.status import Status

_BINDING = {"+": 2, "-": 2, "*": 3, "/": 3}
_COMPARISONS = {"<": "<", "<=": "<=", ">": ">", ">=": ">=", "==": "=", "!=": "<>"}
_OVER_CELLS = {"sum": "SUM", "mean": "AVERAGE", "max": "MAX", "min": "MIN"}
_AGGREGATES = (*_OVER_CELLS, "spread", "rss", "abs", "count", "len", "any", "all")


def _unnamed(term: Term) -> Term:
    while term.op == "named" and not (term.named and term.named.label):
        term = term.args[0]
    return term


class Formulas:
    def __init__(self, record: Unfolded, inputs: Inputs, working: Working) -> None:
        self._record, self._cells, self._working = record, RawCells(inputs, record.zone), working
        self._named: dict[Term, str] = {}

    def of(self, key: str) -> str:
        """A result's formula; empty if it cannot have one."""
        term = self._record.results[key].term
        try:
            return f"={self._write(term)}" if term else ""
        except Unwritable:
            return ""

    def _write(self, term: Term, binding: int = 0) -> str:
        term = _unnamed(term)
        text = self._written(term)
        if len(text) > LONGEST:
            return self._working.part(text)
        own = _BINDING.get(term.op, 1 if term.op in _COMPARISONS else 9)
        return f"({text})" if own < binding else text

    def _or_error(self, term: Term, write: Callable[[Term], str] | None = None) -> str:
        """For a branch that may never be taken."""
        try:
            return (write or self._write)(term)
        except Unwritable:
            return "NA()"

    def _test(self, term: Term) -> str:
        try:
            return self._write(term)
        except Unwritable:
            return "NA()" if term.truth is None else literal(term.truth)

    def _written(self, term: Term) -> str:
        op, args = term.op, term.args
        if op in _BINDING:
            return f"{self._write(args[0], _BINDING[op])}{op}{self._write(args[1], _BINDING[op] + 1)}"
        if op in _COMPARISONS:
            return self._compared(op, *args)
        if op in _AGGREGATES:
            return self._aggregate(op, [each for arg in args for each in self._record.candidates(arg)])
        match op:
            case "cell" if term.place:
                return self._cells.value(term.place)
            case "named":
                return self._labelled(term)
            case "neg":
                return f"(-{self._write(args[0], 9)})"
            case "not":
                return f"NOT({self._test(args[0])})"
            case "and" | "or" | "chosen":
                return self._branches(*self._record.operands(term))
            case "in" | "not in" if isinstance(args[1].value, tuple):
                found = self._fold("OR", [self._compared("==", args[0], each) for each in args[1].items()])
                return found if op == "in" else f"NOT({found})"
            case "hours" if term.place:
                return self._hours(term.place, args[1:])
            case "given":
                return self._cells.given(term)
            case "result":
                return self._failed(self._record.results[term.key])
        return literal(term.value)  # text matching and the like stay as they were found

    def _labelled(self, term: Term) -> str:
        if term not in self._named:
            formula = self._write(term.args[0], 0 if isinstance(term.value, Fraction) else 9)
            self._named[term] = (
                self._working.value(term, formula) if isinstance(term.value, Fraction) else formula
            )
        return self._named[term]

    # Operators

    def _compared(self, op: str, left: Term, right: Term) -> str:
        left, right, sign = _unnamed(left), _unnamed(right), _COMPARISONS[op]
        one, other = (each.place if each.op == "cell" else None for each in (left, right))
        if one and one.field.choices and not one.field.is_scored and op in ("==", "!="):
            if right.op == "constant" and not one.field.default:
                return f"{self._cells.reference(one)}{sign}{self._cells.label(one.field, right.value)}"
            if right.op == "constant":
                return (
                    self._cells.holds(one, right.value)
                    if op == "=="
                    else f"NOT({self._cells.holds(one, right.value)})"
                )
            if other and other.field.choices == one.field.choices and not one.field.default:
                return f"{self._cells.reference(one)}{sign}{self._cells.reference(other)}"
        calculated = [each for each in (left, right) if each.op not in ("cell", "constant")]
        if any(isinstance(each.value, Fraction) for each in calculated):
            # Binary arithmetic would put a value that is exactly on its limit a hair to one side.
            return f"ROUND({self._write(left, 2)}-{self._write(right, 3)},9){sign}0"
        return f"{self._write(left, 2)}{sign}{self._write(right, 2)}"

    def _branches(self, op: str, operands: list[Term]) -> str:
        """IF and not AND or OR, which would trip over an error in a part that does not matter."""
        first, *rest = operands
        if op == "if":
            return call("IF", [self._test(first), *map(self._or_error, rest)])
        if op != "pick":
            return self._in_turn(op, list(map(self._test, operands)))
        found = "NA()"
        for key, then in reversed(list(zip(rest[::2], rest[1::2], strict=True))):
            wanted = key
            if isinstance(first.value, bool | Fraction):
                wanted = Term(
                    "constant", key.value == "yes" if isinstance(first.value, bool) else Fraction(key.value)
                )
            found = self._short(
                call("IF", [self._compared("==", first, wanted), self._or_error(then), found])
            )
        return found

    def _in_turn(self, op: str, tests: list[str]) -> str:
        found = tests[-1]
        for test in reversed(tests[:-1]):
            found = self._short(f"IF({test},{found},FALSE)" if op == "and" else f"IF({test},TRUE,{found})")
        return found

    def _hours(self, log: Place, arguments: Sequence[Term]) -> str:
        label = partial(self._cells.label, log["1"][timelog.COLUMNS[0]].field)
        cells, kind = self._cells.log(log), label(arguments[0].value)
        if len(arguments) == 1:
            return cells.hours(kind)
        if isinstance(arguments[1].value, str):
            return cells.hours(kind, cells.before_first(label(arguments[1].value)))
        return cells.hours(kind, cells.within(self._write(arguments[1], 3), label(timelog.WORK)))

    def _failed(self, result: Result) -> str:
        """For counting defects. The conditions of the method are taken as they stood."""
        item, limit, value = result.item, result.limit, result.value
        fails = result.status == Status.FAIL
        try:
            if item.check and result.status != Status.NOT_APPLICABLE:
                return self._cells.holds(self._record.locate(item.check, result.scope), "fail")
            if item.combines in ("members", "parts") and result.members:
                return self._fold("OR", list(map(self._failed, result.members)))
            if result.status.judged and result.test and result.test.value == (not fails):
                return f"NOT({self._write(result.test)})"
            if (
                result.term
                and limit
                and value is not None
                and not limit.rounds
                and limit.admits(value) != fails
            ):
                bounds = zip("<>", result.bounds, strict=True)
                return call("OR", [self._compared(op, result.term, bound) for op, bound in bounds if bound])
        except Unwritable:
            pass
        return literal(fails)

    # Lists

    def _aggregate(self, op: str, items: list[Candidate]) -> str:
        def each(otherwise: str, write: Callable[[Term], str] = self._write) -> list[str]:
            return [self._guarded(item, write, otherwise) for item in items]

        if op in ("any", "all"):
            unless = literal(op == "all")
            return self._fold("OR" if op == "any" else "AND", each(unless, self._test)) if items else unless
        if op in ("count", "len"):
            counted = each("0", lambda term: f"IF({self._test(term)},1,0)" if op == "count" else "1")
            return self._fold("SUM", counted) if set(counted) - {"1"} else str(len(items))
        if not items:
            return literal(Fraction(0) if op in ("sum", "spread") else None)
        if op == "spread":
            return f"({self._aggregate('max', items)}-{self._aggregate('min', items)})"
        if op == "abs":
            return call("ABS", each("0"))
        if op == "rss":
            return f"SQRT({self._fold('SUM', each('0', lambda term: f'{self._write(term, 9)}^2'))})"
        parts = self._cells.ranges(items) or each({"max": "-1E+99", "min": "1E+99"}.get(op, "0"))
        if op == "mean" and (any(item.tests for item in items) or not fits(parts)):
            return f"({self._fold('SUM', parts)}/{self._aggregate('len', items)})"
        return self._fold(_OVER_CELLS[op], parts)

    def _guarded(self, item: Candidate, write: Callable[[Term], str], otherwise: str) -> str:
        if not item.tests:
            return write(item.term)
        value = self._or_error(item.term, write)
        return call("IF", [self._in_turn("and", list(map(self._test, item.tests))), value, otherwise])

    def _short(self, formula: str) -> str:
        return formula if len(formula) <= LONGEST else self._working.part(formula)

    def _fold(self, name: str, parts: list[str]) -> str:
        return folded(name, parts, self._working.part)
