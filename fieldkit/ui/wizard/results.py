"""Results as they form: each against its limit, with its working, and the conditions that are not met."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import partial

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from fieldkit.engine.judging.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, SEMICOLON, Text, join, say, tr
from fieldkit.engine.values.numbers import figure
from fieldkit.ui.messages import guarded
from fieldkit.ui.status import StatusChip, chip_size, status_word
from fieldkit.ui.theme import button, colour, em, frame, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Card, Part
from fieldkit.ui.wizard.widgets import column, embolden, show_if, show_words

_MOST_WORKED = 3
_SPAN = Fraction(1, 4)  # of a single limit, to each side; a value further off rests at the end


def value_words(result: Result) -> str:
    """Its value; one that is not final says so."""
    if not (shown := result.shown_so_far):
        return ""
    words = f"{shown} {result.item.unit}".strip()
    return words if result.status.judged else say("({value} so far)", value=words)


def against_limit(result: Result) -> str:
    """Empty unless it has both a value and a limit."""
    return f"{value} ({result.limit})" if (value := value_words(result)) and result.limit else ""


def failures(results: Iterable[Result]) -> list[Result]:
    """The innermost that fail, so that one defect is one line."""
    failed = (each for result in results for each in result.walk() if each.status == Status.FAIL)
    innermost = (each for each in failed if all(member.status != Status.FAIL for member in each.members))
    return list(dict.fromkeys(innermost))


class Gauge(QWidget):
    """A value on a scale whose allowed stretch is shaded."""

    def __init__(self) -> None:
        super().__init__()
        self.result: Result | None = None
        self.setFixedSize(QSize(em(9), em(2.2)))

    def show_result(self, result: Result) -> None:
        if result is not self.result:
            self.result = result
            self.setAccessibleName(f"{value_words(result)} {result.limit or ''}")
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        result = self.result
        if result is None or result.limit is None or (value := result.value) is None:
            return
        bounds = [bound for bound in (result.limit.least, result.limit.most) if bound is not None]
        middle = sum(bounds, Fraction(0)) / len(bounds)
        # The scale belongs to the limit, so the nearer dot is always the narrower margin.
        span = bounds[-1] - bounds[0] or abs(middle) * _SPAN or 1

        def x(number: Fraction) -> float:
            share = max(-1.0, min(1.0, float((number - middle) / span)))
            return self.width() / 2 + share * (self.width() / 2 - em(0.5))

        top, height = em(0.35), em(0.55)
        left = 0 if result.limit.least is None else x(result.limit.least)
        right = self.width() if result.limit.most is None else x(result.limit.most)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(QRectF(0, top, self.width(), height), colour("line"))
            painter.fillRect(QRectF(left, top, right - left, height), colour("progress"))
            font = painter.font()
            font.setPixelSize(em(0.75))
            painter.setFont(font)
            painter.setPen(QPen(colour("ink"), 2))
            for bound in bounds:
                painter.drawLine(QPointF(x(bound), 0), QPointF(x(bound), top + height + em(0.3)))
                box = QRectF(x(bound) - em(2), em(1.15), em(4), em(1.05))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, figure(bound))
            painter.setPen(QPen(colour("card"), 1.5))
            painter.setBrush(colour(result.status))
            painter.drawEllipse(QPointF(x(value), top + height / 2), em(0.42), em(0.42))


class ResultLine(QWidget):
    """Name, value, limit, gauge and status; then any notes and, on request, the working."""

    def __init__(self, on_click: Callable[[Result], object] | None = None) -> None:
        super().__init__()
        self.result: Result | None = None
        self._state: object = None
        self._name, self._value, self._more = embolden(label()), label(), label(role="hint")
        self._gauge, self._chip = Gauge(), StatusChip()
        self._value.setFixedSize(em(10), em(3.1))  # so that a new value lays nothing out again
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(em(0.8))
        grid.setVerticalSpacing(0)
        for at, each in enumerate((self._name, self._value, self._gauge, self._chip)):
            grid.addWidget(each, 0, at)
        if on_click:
            grid.addWidget(
                button(say("Go to it"), lambda: self.result and on_click(self.result), "link"), 0, 4
            )
        grid.addWidget(self._more, 1, 0, 1, -1)
        grid.setColumnStretch(0, 1)
        grid.setColumnMinimumWidth(3, chip_size(self.fontMetrics(), status_word("incomplete")).width())

    def show_result(self, result: Result, name: Text, *, worked: bool) -> None:
        self.result = result
        asks = result.requirement and tr("Required: {requirement}", requirement=result.requirement)
        notes = [asks, result.says, *result.notes]
        if (state := (name, result.term, result.status, result.limit, notes, worked)) == self._state:
            return
        self._state = state
        self._name.setText(str(join("  ", [name, result.item.clause and f"({result.item.clause})"])))
        self._value.setText("\n".join(filter(None, [value_words(result), str(result.limit or "")])))
        self._gauge.show_result(result)
        self._chip.set_status(result.status)
        working = result.trace if worked and result.so_far is not None else []
        show_words(self._more, join("\n", [*working, *notes]))


class ResultList(Part):
    """`results` is asked again at each refresh."""

    def __init__(
        self,
        desk: Desk,
        results: Callable[[], Sequence[Result]],
        on_click: Callable[[Result], object] | None = None,
    ) -> None:
        super().__init__(desk)
        self._results, self._on_click = results, on_click
        self.worked = False  # whether each shows its working
        self._lines: list[ResultLine] = []
        self._layout = column(self, spacing=0.5)

    def refresh(self) -> None:
        results = self._results()
        while len(self._lines) < len(results) and self.desk.backlog.admits():
            self.desk.backlog.count()
            self._lines.append(ResultLine(self._on_click))
            self._layout.addWidget(self._lines[-1])
        for at, line in enumerate(self._lines):
            show_if(line, at < len(results))
            if at < len(results):
                line.show_result(results[at], self.desk.evaluation.title(results[at]), worked=self.worked)


class ResultsCard(Card):
    """A page's results. Their working shows at once where it is short, and otherwise on request."""

    def __init__(self, desk: Desk, results: Callable[[], Sequence[Result]]) -> None:
        super().__init__(desk)
        self._list = ResultList(desk, results)
        self._list.worked = len(results()) <= _MOST_WORKED
        self._toggle = QCheckBox(say("Show the working"))
        self._toggle.setChecked(self._list.worked)
        self._toggle.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._toggle.clicked.connect(self._switch)
        top = QHBoxLayout()
        top.addWidget(label(say("Results"), "heading"), 1)
        top.addWidget(self._toggle)
        self.body.addLayout(top)
        self.put(self._list)

    def _switch(self) -> None:
        self._list.worked = self._toggle.isChecked()
        self.refresh()


class Deviations(Part):
    """The conditions that are not met, each with the way to accept it where that is allowed."""

    def __init__(
        self, desk: Desk, conditions: Callable[[], Sequence[Checked]], *, linked: bool = False
    ) -> None:
        super().__init__(desk)
        self._conditions, self._linked = conditions, linked
        self._shown: object = None
        self._banners: list[QWidget] = []
        self._layout: QVBoxLayout = column(self, spacing=0.2)

    def refresh(self) -> None:
        unmet = [each for each in self._conditions() if each.holds is False]
        self.want(bool(unmet))
        if (
            shown := ([(each.key, each.observed, each.accepted) for each in unmet], self.desk.locked)
        ) == self._shown:
            return
        self._shown = shown
        for banner in self._banners:
            banner.hide()
            banner.deleteLater()
        self._banners = [self._banner(each) for each in unmet]
        for banner in self._banners:
            self._layout.addWidget(banner)

    def _banner(self, checked: Checked) -> QWidget:
        title = self.desk.evaluation.title(checked) if self._linked else checked.label
        what = join("", [title, f" ({checked.condition.clause})"])
        if accepted := checked.accepted:
            words = tr(
                "{what}: deviation accepted by {name}. {reason}",
                what=what,
                name=accepted.by,
                reason=accepted.reason,
            )
        else:
            from fieldkit.documents.conditions import observed

            seen = observed(self.desk.evaluation, checked, SEMICOLON)
            words = join(COLON, [tr("Not met: {what}", what=what), seen])
        banner = frame("banner", "warning" if accepted else "invalid")
        line = QHBoxLayout(banner)
        line.setContentsMargins(em(0.5), 2, em(0.5), 2)
        line.addWidget(StatusChip("warning" if accepted else "invalid", "" if accepted else None))
        line.addWidget(label(str(words)), 1)
        if self._linked and checked.places:
            line.addWidget(button(say("Go to it"), partial(self.desk.wanted.emit, checked.places[0]), "link"))
        if checked.condition.waivable and not self.desk.locked:
            action = say("Withdraw…") if accepted else say("Accept the deviation…")
            line.addWidget(button(action, guarded(partial(self._decide, checked)), "link"))
        return banner

    def _decide(self, checked: Checked) -> None:
        from fieldkit.ui.audit.deviations import decide

        decide(self.desk, checked)
