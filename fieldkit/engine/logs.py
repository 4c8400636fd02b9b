"""A record's time logs as intervals and hours."""

from fractions import Fraction

from fieldkit.engine import timelog
from fieldkit.engine.cells import Cells
from fieldkit.engine.fields import NA, Place
from fieldkit.engine.memo import in_runs, remembered


class Logs(Cells):
    @remembered
    def _interval(self, row: Place) -> timelog.Interval | None:
        kind, start, end = (self.cell(row[key]).value for key in timelog.COLUMNS)
        if any(value is None or value is NA for value in (kind, start, end)) or end < start:
            return None
        return timelog.Interval(timelog.instant(start), timelog.instant(end), kind, row)

    @remembered
    def _runs(self, log: Place) -> list[tuple[Place, ...]]:
        return in_runs(self.rows(log))

    @remembered
    def intervals(self, log: Place) -> list[timelog.Interval]:
        """The finished rows, by time."""
        return timelog.merged(map(self._intervals_in, self._runs(log)))

    @remembered
    def _intervals_in(self, rows: tuple[Place, ...]) -> list[timelog.Interval]:
        return timelog.in_order(filter(None, map(self._interval, rows)))

    @remembered
    def unfinished(self, log: Place) -> list[Place]:
        if len(self.intervals(log)) == len(self.rows(log)):
            return []
        finished = {interval.row for interval in self.intervals(log)}
        return [row for row in self.rows(log) if row not in finished]

    @remembered
    def hours(self, log: Place, kind: str, within: Fraction | str | None = None) -> Fraction:
        if within is not None:
            return timelog.hours(timelog.length(timelog.counted(self.intervals(log), kind, within)))
        return timelog.hours(sum(self._lengths(run).get(kind, 0) for run in self._runs(log)))

    @remembered
    def _lengths(self, rows: tuple[Place, ...]) -> dict[str, int]:
        intervals = self._intervals_in(rows)
        kinds = {interval.kind for interval in intervals}
        return {kind: timelog.length(timelog.counted(intervals, kind)) for kind in kinds}
