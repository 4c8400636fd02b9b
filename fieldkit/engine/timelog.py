"""The arithmetic of a time log: a list whose rows have a `kind`, a `start` and an `end`."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import takewhile
from operator import attrgetter
from typing import NamedTuple

from fieldkit.engine.fields import Field, Place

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


span = attrgetter("begins", "ends")


def is_log(row: Field | None) -> bool:
    columns = row.fields if row else {}
    return [columns[key].kind for key in COLUMNS if key in columns] == ["choice", "moment", "moment"]


def instant(moment: datetime) -> int:
    return int(moment.replace(microsecond=0).timestamp()) * 1_000_000 + moment.microsecond


def in_order(intervals: Iterable[Interval]) -> list[Interval]:
    return sorted(intervals, key=span)


def merged(runs: Iterable[list[Interval]]) -> list[Interval]:
    """Runs that are each in order. A log is nearly always written in order, and then needs no sorting."""
    found: list[Interval] = []
    ordered = True
    for run in filter(None, runs):
        ordered = ordered and (not found or span(found[-1]) <= span(run[0]))
        found += run
    return found if ordered else in_order(found)


def counted(intervals: Sequence[Interval], kind: str, within: Fraction | str | None = None) -> list[Interval]:
    """The intervals of a kind.

    If `within` is a number, those that begin after no more than that many hours of work. If it is
    another kind, those before the first interval of that kind.
    """
    if not isinstance(within, Fraction):
        before = takewhile(lambda interval: interval.kind != within, intervals) if within else intervals
        return [interval for interval in before if interval.kind == kind]
    found, work_left = [], int(within * _HOUR)
    for interval in intervals:
        if interval.kind == kind:
            found.append(interval)
        if interval.kind == WORK and (work_left := work_left - interval.ends + interval.begins) < 0:
            break
    return found


def length(intervals: Iterable[Interval]) -> int:
    return sum([ends - begins for begins, ends, _, _ in intervals])


def hours(microseconds: int) -> Fraction:
    return Fraction(microseconds, _HOUR)


def overlapping(intervals: Sequence[Interval]) -> list[Interval]:
    """Those that begin before an earlier one has ended. A mere instant overlaps nothing."""
    found, reached = [], 0
    for interval in intervals:
        if interval.begins < reached and interval.begins < interval.ends:
            found.append(interval)
        if interval.ends > reached:
            reached = interval.ends
    return found
