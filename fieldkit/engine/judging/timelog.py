"""The arithmetic of a time log: a list whose rows have a `kind`, a `start` and an `end`."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import pairwise
from math import inf
from operator import attrgetter
from typing import NamedTuple

from fieldkit.engine.definition.fields import Field, Place

COLUMNS = ("kind", "start", "end")
WORK = "work"
REPAIR = "repair"

_MICROSECOND = timedelta(microseconds=1)
_HOUR = timedelta(hours=1) // _MICROSECOND
_span = attrgetter("begins", "ends")


class Interval(NamedTuple):
    """Times are whole microseconds, which stay exact and are quick to add over a thousand rows."""

    begins: int
    ends: int
    kind: str
    row: Place


def is_log(row: Field | None) -> bool:
    columns = row.fields if row else {}
    return [columns[key].kind for key in COLUMNS if key in columns] == ["choice", "moment", "moment"]


def instant(moment: datetime) -> int:
    return int(moment.replace(microsecond=0).timestamp()) * 1_000_000 + moment.microsecond


class Stretch:
    """Some intervals in order, summed up once, so that one changed row does not add up a long log again."""

    def __init__(self, intervals: Iterable[Interval]) -> None:
        self.intervals = sorted(intervals, key=_span)
        self.of_kind: dict[str, list[Interval]] = {}
        for interval in self.intervals:
            self.of_kind.setdefault(interval.kind, []).append(interval)
        self.lengths = {kind: _length(found) for kind, found in self.of_kind.items()}
        self.reach = max((interval.ends for interval in self.intervals), default=0)
        self.overlapping = _overlapping(self.intervals, 0)


class Log:
    """A log's finished rows, by time."""

    def __init__(self, stretches: Iterable[Stretch]) -> None:
        self.stretches = [each for each in stretches if each.intervals]
        if any(_span(a.intervals[-1]) > _span(b.intervals[0]) for a, b in pairwise(self.stretches)):
            self.stretches = [Stretch(interval for each in self.stretches for interval in each.intervals)]
        self.intervals: list[Interval] = []
        for stretch in self.stretches:
            self.intervals += stretch.intervals

    def of_kind(self, kind: str) -> list[Interval]:
        return [interval for each in self.stretches for interval in each.of_kind.get(kind, ())]

    def hours(self, kind: str, within: Fraction | str | None = None) -> Fraction:
        """Of the intervals of a kind.

        If `within` is a number, those that begin after no more than that many hours of work. If it is
        another kind, those before the first interval of that kind.
        """
        if within is None:
            return Fraction(sum([each.lengths.get(kind, 0) for each in self.stretches]), _HOUR)
        total, work_left = 0, int(within * _HOUR) if isinstance(within, Fraction) else inf
        for stretch in self.stretches:
            work = stretch.lengths.get(WORK, 0)
            if work > work_left or within in stretch.of_kind:
                for interval in stretch.intervals:
                    if work_left < 0 or interval.kind == within:
                        break
                    length = interval.ends - interval.begins
                    total += length * (interval.kind == kind)
                    work_left -= length * (interval.kind == WORK)
                break
            total += stretch.lengths.get(kind, 0)
            work_left -= work
        return Fraction(total, _HOUR)

    def overlapping(self) -> list[Interval]:
        """Those that begin before an earlier one has ended. A mere instant overlaps nothing."""
        found, reached = [], 0
        for stretch in self.stretches:
            is_clear = stretch.intervals[0].begins >= reached
            found += stretch.overlapping if is_clear else _overlapping(stretch.intervals, reached)
            reached = max(reached, stretch.reach)
        return found


def _length(intervals: Iterable[Interval]) -> int:
    return sum(interval.ends - interval.begins for interval in intervals)


def _overlapping(intervals: Iterable[Interval], reached: int) -> list[Interval]:
    found = []
    for interval in intervals:
        if interval.begins < min(reached, interval.ends):
            found.append(interval)
        reached = max(reached, interval.ends)
    return found
