"""A record's time logs, read a run of rows at a time."""

from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.cells import Cells
from fieldkit.engine.judging.memo import in_runs, remembered


class Logs(Cells):
    @remembered
    def interval(self, row: Place) -> timelog.Interval | None:
        """None until the row is finished."""
        kind, start, end = (self.cell(row[key]).value for key in timelog.COLUMNS)
        if any(value is None or value is NA for value in (kind, start, end)) or end < start:
            return None
        return timelog.Interval(timelog.instant(start), timelog.instant(end), kind, row)

    @remembered
    def _stretch(self, rows: tuple[Place, ...]) -> timelog.Stretch:
        return timelog.Stretch(filter(None, map(self.interval, rows)))

    @remembered
    def _runs(self, log: Place) -> list[tuple[Place, ...]]:
        return in_runs(self.rows(log))

    @remembered
    def log(self, place: Place) -> timelog.Log:
        return timelog.Log(map(self._stretch, self._runs(place)))

    def intervals(self, log: Place) -> list[timelog.Interval]:
        return self.log(log).intervals

    @remembered
    def unfinished(self, log: Place) -> list[Place]:
        lacking = (run for run in self._runs(log) if len(self._stretch(run).intervals) < len(run))
        return [row for run in lacking for row in run if self.interval(row) is None]
