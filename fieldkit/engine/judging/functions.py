"""The operators and functions of formulas. Unknown in gives unknown out, unless the answer is sure."""

import operator
from collections.abc import Callable, Sequence
from datetime import date
from fnmatch import fnmatchcase
from fractions import Fraction
from typing import Any

from fieldkit.engine.definition.fields import NA
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.values.numbers import figure, square_root
from fieldkit.engine.values.units import folded

_LARGEST_BITS = 50_000
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
OPERATORS = {*_ARITHMETIC, *_ORDER, "==", "!=", "in", "not in", "neg", "not"}


def _comparable(value: Any) -> Any:
    return folded(value) if isinstance(value, str) else value


def _negated(truth: bool | None) -> bool | None:
    return None if truth is None else not truth


def any_of(truths: Sequence[bool | None]) -> bool | None:
    return True if True in truths else None if None in truths else False


def all_of(truths: Sequence[bool | None]) -> bool | None:
    return False if False in truths else None if None in truths else True


def _is_in(item: Any, among: Any) -> bool | None:
    if isinstance(among, tuple):
        return any_of([operate("==", (Term("constant", item), each)) for each in among])
    return item in among if isinstance(among, frozenset) else False if among is NA else None


def operate(sign: str, terms: Sequence[Term]) -> Any:
    """A slip such as dividing by zero gives unknown, which can never pass."""
    if sign == "not":
        return _negated(terms[0].truth)
    left, right = terms[0].value, terms[-1].value
    if left is None or right is None:
        return None
    if sign in ("==", "!="):
        return (_comparable(left) == _comparable(right)) == (sign == "==")
    if sign in ("in", "not in"):
        return _is_in(left, right) if sign == "in" else _negated(_is_in(left, right))
    if left is NA or right is NA:
        return None if sign in _ORDER else NA
    numbers = isinstance(left, Fraction) and isinstance(right, Fraction)
    if sign in _ORDER:
        comparable = numbers or (isinstance(left, date) and type(left) is type(right))
        return _ORDER[sign](left, right) if comparable else None
    if not numbers or (sign == "/" and not right):
        return None
    answer = -left if sign == "neg" else _ARITHMETIC[sign](left, right)
    return answer if answer.numerator.bit_length() + answer.denominator.bit_length() < _LARGEST_BITS else None


def _numeric(work: Callable[[list[Fraction]], Any], empty: Any = NA) -> Callable[[list[Term]], Any]:
    def apply(items: list[Term]) -> Any:
        values = [item.value for item in items]
        if not all(isinstance(value, Fraction) for value in values):
            return None
        return work(values) if values else empty

    return apply


def _total(values: Sequence[Fraction]) -> Fraction:
    return sum(values, Fraction(0))


def _truths(items: list[Term]) -> list[bool | None]:
    """A long log's column is mostly a plain no, which needs no looking into."""
    return [item.value is not False and item.truth for item in items]


def _count(items: list[Term]) -> Fraction | None:
    truths = _truths(items)
    return None if None in truths else Fraction(truths.count(True))


def _unique(items: list[Term]) -> tuple[Term, ...]:
    firsts: dict[object, Term] = {}
    for item in items:
        firsts.setdefault(item if item.value is None else _comparable(item.value), item)
    return tuple(firsts.values())


def _months(items: list[Term]) -> Fraction | None:
    """Calendar months from one date to another, a begun month counting as whole."""
    if len(items) != 2 or not all(isinstance(item.value, date) for item in items):
        return None
    since, until = (item.value for item in items)
    return Fraction((until.year - since.year) * 12 + until.month - since.month + (until.day > since.day))


def _like(items: list[Term]) -> bool | None:
    """Whether the first matches the others joined together, where * is any text and ? any character."""
    words = [figure(item.value) if isinstance(item.value, Fraction) else item.value for item in items]
    if not words or not all(isinstance(word, str) for word in words):
        return None
    return fnmatchcase(folded(words[0]), folded("".join(words[1:])))


# Each gets the items of all its arguments in one list, without those that do not apply.
OVER_ITEMS: dict[str, Callable[[list[Term]], Any]] = {
    "sum": _numeric(_total, Fraction(0)),
    "mean": _numeric(lambda values: _total(values) / len(values)),
    "max": _numeric(max),
    "min": _numeric(min),
    "spread": _numeric(lambda values: max(values) - min(values), Fraction(0)),
    "rss": _numeric(lambda values: square_root(_total([value * value for value in values]))),
    "abs": _numeric(lambda values: abs(values[0]) if len(values) == 1 else None),
    "count": _count,
    "any": lambda items: any_of(_truths(items)),
    "all": lambda items: all_of(_truths(items)),
    "len": lambda items: None if any(item.value is None for item in items) else Fraction(len(items)),
    "blanks": lambda items: Fraction(sum(item.value is None for item in items)),
    "known": lambda items: tuple(item for item in items if item.value is not None),
    "unique": _unique,
    "months": _months,
    "like": _like,
}
GIVE_LISTS = ("known", "unique")

# These need the record, so `Calculator` works them out. The numbers are how many arguments they take.
OVER_RECORD = {"given": (1, 1), "lacks": (1, 1), "failed": (1, 1), "passed": (1, 1)}
OVER_LOG = {"hours": (2, 3), "overlaps": (1, 1), "unfinished": (1, 1)}
