"""The log drawn along the clock, a working day at a time, with the nights left out."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from operator import attrgetter

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QBrush, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.timelog import REPAIR, WORK, Interval
from fieldkit.engine.text import say
from fieldkit.ui.theme import colour, em
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import shaped, show_if

_SECOND = 1_000_000
_NIGHT = 5 * 3600 * _SECOND  # a break this long starts a new day
_MOST_DAYS = 4
_MOST = 80  # intervals; more could not be told apart
_TOP = _THINNEST = 2  # px

_Bar = tuple[int, int, str, Place]
"""Its left, its width, its kind and its row."""


@dataclass(slots=True)
class _Day:
    first: int
    last: int
    intervals: list[Interval] = field(default_factory=list)


def tone_of(kind: str) -> str:
    return {WORK: "pass", REPAIR: "fail", "": ""}.get(kind, "warning")


class Timeline(QWidget):
    """Work is a full bar, a repair a hatched one and anything else a low one, so colour is not needed."""

    chosen = Signal(object)  # a row

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._intervals: Sequence[Interval] = ()
        self._row: Place | None = None
        self.setFixedHeight(em(2.9))
        self.setAccessibleName(say("Timeline"))

    def show_intervals(self, intervals: Sequence[Interval], row: Place) -> None:
        own = self._desk.evaluation.interval(row)
        at = bisect_left(intervals, own.begins, key=attrgetter("begins")) if own else len(intervals)
        end = min(max(at + _MOST // 2, _MOST), len(intervals))
        shown = intervals[max(end - _MOST, 0) : end]
        if (shown, row) != (self._intervals, self._row):
            self._intervals, self._row = shown, row
            self.update()
        show_if(self, bool(intervals))

    def _days(self) -> list[_Day]:
        """The latest ones, or those round the row in hand."""
        found: list[_Day] = []
        last = 0
        for each in self._intervals:
            begins, ends, _, row = each
            if not found or begins - found[-1].last >= _NIGHT:
                found.append(_Day(begins, ends))
            day = found[-1]
            day.intervals.append(each)
            if ends > day.last:
                day.last = ends
            if row is self._row:
                last = max(len(found) + 1, _MOST_DAYS)
        return found[: last or None][-_MOST_DAYS:]

    def _lanes(self) -> Iterator[tuple[QRectF, _Day, list[_Bar]]]:
        days, gap = self._days(), em(0.8)
        # A short day still needs room for its date.
        least = max([600 * _SECOND, *((day.last - day.first) * 2 // 3 for day in days)])
        shares = [max(day.last - day.first, least) for day in days]
        scale, x = (self.width() - 2 - gap * (len(days) - 1)) / (sum(shares) or 1), 1.0
        for day, share in zip(days, shares, strict=True):
            bars, zero = [], x + 0.5  # to the nearest pixel
            for begins, ends, kind, row in day.intervals:
                left, right = int(zero + (begins - day.first) * scale), int(zero + (ends - day.first) * scale)
                bars.append((left, right - left if right - left > _THINNEST else _THINNEST, kind, row))
            yield QRectF(x, _TOP, share * scale, em(1.5)), day, bars
            x += share * scale + gap

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            font = painter.font()
            font.setPixelSize(em(0.85))
            painter.setFont(font)
            for lane, day, bars in self._lanes():
                painter.fillRect(lane, colour("incomplete_soft"))
                self._paint_bars(painter, bars, int(lane.height()))
                self._paint_times(painter, lane, day, max(bar[0] + bar[1] for bar in bars) - lane.left())

    def _paint_bars(self, painter: QPainter, bars: list[_Bar], height: int) -> None:
        work, repair, other = (colour(tone_of(kind)) for kind in (WORK, REPAIR, "other"))
        hatching, low = QBrush(colour("card"), Qt.BrushStyle.BDiagPattern), height // 2
        for left, width, kind, _ in bars:
            if kind == WORK:
                painter.fillRect(left, _TOP, width, height, work)
            elif kind == REPAIR:
                painter.fillRect(left, _TOP, width, height, repair)
                painter.fillRect(left, _TOP, width, height, hatching)
            else:
                painter.fillRect(left, _TOP + height - low, width, low, other)
        for left, width, *_ in [bar for bar in bars if bar[3] is self._row]:
            painter.setPen(QPen(colour("focus"), 3))
            painter.drawRect(left, _TOP, width, height)

    def _paint_times(self, painter: QPainter, lane: QRectF, day: _Day, reach: float) -> None:
        zone = self._desk.evaluation.zone
        first, last = (
            datetime.fromtimestamp(at // _SECOND, zone).isoformat(" ") for at in (day.first, day.last)
        )
        size, room, top = em(0.85), int(lane.width()), int(lane.bottom()) + 2
        begun, ended = shaped(first[5:16], size, room), shaped(last[11:16], size, room)  # 05-07 08:00, 17:30
        painter.setPen(colour("muted"))
        if reach > begun.size().width() + ended.size().width() + size:
            painter.drawStaticText(int(lane.left() + reach - ended.size().width()), top, ended)
        else:
            begun = shaped(f"{first[5:16]} – {last[11:16]}", size, room)
        painter.drawStaticText(int(lane.left()), top, begun)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if bars := [bar for *_, lane in self._lanes() for bar in lane]:
            self.chosen.emit(min(bars, key=lambda bar: max(bar[0] - x, x - bar[0] - bar[1]))[3])
