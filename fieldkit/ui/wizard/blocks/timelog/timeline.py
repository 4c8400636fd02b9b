"""The log drawn along the clock, a working day at a time, with the nights left out."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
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
from fieldkit.ui.wizard.widgets import show_if

_SECOND = 1_000_000
_NIGHT = 5 * 3600 * _SECOND  # a break this long starts a new stretch
_MOST_STRETCHES = 4
_MOST = 80  # intervals; more could not be told apart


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
        shown = intervals[: max(at + _MOST // 2, _MOST)][-_MOST:]
        if (shown, row) != (self._intervals, self._row):
            self._intervals, self._row = shown, row
            self.update()
        show_if(self, bool(intervals))

    def _stretches(self) -> list[list[Interval]]:
        """The latest ones, or those round the row in hand."""
        found: list[list[Interval]] = []
        reached, last = 0, 0
        for each in self._intervals:
            if not found or each.begins - reached >= _NIGHT:
                found.append([])
            found[-1].append(each)
            reached = max(reached, each.ends)
            if each.row is self._row:
                last = max(len(found) + 1, _MOST_STRETCHES)
        return found[: last or None][-_MOST_STRETCHES:]

    def _lanes(self) -> Iterator[tuple[QRectF, int, int, list[tuple[QRectF, Interval]]]]:
        """For each stretch: its box, its first and last instants, and its intervals' boxes."""
        stretches, gap, height = self._stretches(), em(0.8), em(1.5)
        spans = [(each[0].begins, max(interval.ends for interval in each)) for each in stretches]
        # A short day still needs room for its date.
        least = max([600 * _SECOND, *((last - first) * 2 // 3 for first, last in spans)])
        shares = [max(last - first, least) for first, last in spans]
        scale, x = (self.width() - 2 - gap * (len(spans) - 1)) / (sum(shares) or 1), 1.0
        for stretch, (first, last), share in zip(stretches, spans, shares, strict=True):
            lane = QRectF(x, 2, share * scale, height)
            bars = []
            for each in stretch:
                left, width = x + (each.begins - first) * scale, (each.ends - each.begins) * scale
                bars.append((QRectF(left, 2, max(2, width), height), each))
            yield lane, first, last, bars
            x = lane.right() + gap

    def _time(self, instant: int, pattern: str) -> str:
        return datetime.fromtimestamp(instant // _SECOND, self._desk.evaluation.zone).strftime(pattern)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = {tone: colour(tone) for tone in ("pass", "fail", "warning")}
        hatching = QBrush(colour("card"), Qt.BrushStyle.BDiagPattern)
        with QPainter(self) as painter:
            font = painter.font()
            font.setPixelSize(em(0.85))
            painter.setFont(font)
            for lane, first, last, bars in self._lanes():
                painter.fillRect(lane, colour("incomplete_soft"))
                for box, each in bars:
                    bar = box if each.kind in (WORK, REPAIR) else box.adjusted(0, box.height() / 2, 0, 0)
                    painter.fillRect(bar, colours[tone_of(each.kind)])
                    if each.kind == REPAIR:
                        painter.fillRect(box, hatching)
                painter.setPen(QPen(colour("focus"), 3))
                painter.drawRects([box for box, each in bars if each.row is self._row])
                painter.setPen(colour("muted"))
                begun, ended = self._time(first, "%m-%d %H:%M"), self._time(last, "%H:%M")
                needed = painter.fontMetrics().horizontalAdvance(f"{begun} – {ended}")
                reach = max(box.right() for box, _ in bars) - lane.left()
                under = QRectF(lane.left(), lane.bottom() + 2, min(lane.width(), max(reach, needed)), em(1.2))
                painter.drawText(
                    under, Qt.AlignmentFlag.AlignLeft, begun if reach > needed else f"{begun} – {ended}"
                )
                if reach > needed:
                    painter.drawText(under, Qt.AlignmentFlag.AlignRight, ended)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        bars = [bar for *_, lane in self._lanes() for bar in lane]
        if bars:
            self.chosen.emit(min(bars, key=lambda bar: max(bar[0].left() - x, x - bar[0].right()))[1].row)
