"""A record's time logs, read a run of rows at a time."""

from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.cells import Cells, Run
from fieldkit.engine.judging.memo import remembered


class Logs(Cells):
    @remembered
    def interval(self, row: Place) -> timelog.Interval | None:
        """None until the row is finished."""
        kind, start, end = (self.cell(row[key]).value for key in timelog.COLUMNS)
        if any(value is None or value is NA for value in (kind, start, end)) or end < start:
            return None
        return timelog.Interval(timelog.instant(start), timelog.instant(end), kind, row)

    @remembered
    def _stretch(self, run: Run) -> timelog.Stretch:
        return timelog.Stretch(filter(None, map(self.interval, run.rows)))

    @remembered
    def log(self, place: Place) -> timelog.Log:
        return timelog.Log(map(self._stretch, self.runs(place)))

    def intervals(self, log: Place) -> list[timelog.Interval]:
        return self.log(log).intervals

    @remembered
    def unfinished(self, log: Place) -> list[Place]:
        lacking = (run for run in self.runs(log) if len(self._stretch(run).intervals) < len(run.rows))
        return [row for run in lacking for row in run.rows if self.interval(row) is None]
