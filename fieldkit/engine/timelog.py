"""The arithmetic of a time log: a list whose rows have a `kind`, a `start` and an `end`."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import accumulate, takewhile
from operator import attrgetter
from typing import NamedTuple

from fieldkit.engine.fields import Place

COLUMNS = ("kind", "start", "end")
WORK = "work"
REPAIR = "repair"

_MICROSECOND = timedelta(microseconds=1)
_HOUR = timedelta(hours=1) // _MICROSECOND


class Interval(NamedTuple):
    """Times are whole microseconds, which stay exact and are quick to add over a thousand rows."""

    begins: int
    ends: int
    kind: str
    row: Place


def instant(moment: datetime) -> int:
    return int(moment.replace(microsecond=0).timestamp()) * 1_000_000 + moment.microsecond


def in_order(intervals: Iterable[Interval]) -> list[Interval]:
    return sorted(intervals, key=attrgetter("begins", "ends"))


def counted(intervals: Sequence[Interval], kind: str, within: Fraction | str | None = None) -> list[Interval]:
    """The intervals of a kind.

    If `within` is a number, those that begin after no more than that many hours of work. If it is
    another kind, those before the first interval of that kind.
    """
    if not isinstance(within, Fraction):
        before = takewhile(lambda interval: interval.kind != within, intervals) if within else intervals
        return [interval for interval in before if interval.kind == kind]
    worked = list(accumulate([ends - begins if each == WORK else 0 for begins, ends, each, _ in intervals]))
    return counted(intervals[: bisect_right(worked, int(within * _HOUR)) + 1], kind)


def hours(intervals: Iterable[Interval]) -> Fraction:
    return Fraction(sum([ends - begins for begins, ends, _, _ in intervals]), _HOUR)


def overlapping(intervals: Sequence[Interval]) -> list[Interval]:
    """Those that begin before an earlier one has ended. A mere instant overlaps nothing."""
    found, reached = [], 0
    for interval in intervals:
        if interval.begins < reached and interval.begins < interval.ends:
            found.append(interval)
        if interval.ends > reached:
            reached = interval.ends
    return found
