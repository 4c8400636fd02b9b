"""Alerts across the top of the window, whichever page is showing."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QFrame, QVBoxLayout, QWidget

from fieldkit.app.procedures.alerts import Alert
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import COLON, join, say
from fieldkit.store import Damaged
from fieldkit.ui.controls import row_of
from fieldkit.ui.messages import guarded
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, label, restyle

_MOST = 2  # more would push the page off a small screen


@dataclass(frozen=True, slots=True)
class Notice:
    key: Hashable  # each is sounded once
    words: str
    action: str
    act: Callable[[], object] = field(compare=False)
    urgent: bool = False  # it cannot be dismissed


def alert_notice(alert: Alert, go_there: Callable[[], None]) -> Notice:
    words = join(COLON, [alert.number, alert.message])
    return Notice((alert.inspection, alert.step, words), str(words), say("Go there"), go_there, alert.urgent)


def trouble_notice(trouble: UserError, retry: Callable[[], None], recover: Callable[[], None]) -> Notice:
    if isinstance(trouble, Damaged):
        words = say("The database is damaged, so new entries are not safe. Recover it now.")
        return Notice(Damaged, words, say("Recover…"), recover, urgent=True)
    words = say(
        "Work in the background, such as the automatic backup, has stopped. {why}", why=trouble.message
    )
    return Notice(trouble.message, words, say("Try again"), retry)


class Banner(QFrame):
    def __init__(self, notice: Notice, dismiss: Callable[[Notice], None]) -> None:
        super().__init__()
        self._act = guarded(notice.act)
        restyle(self, role="banner", tone="fail" if notice.urgent else "warning")
        self.setAccessibleName(notice.words)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        buttons = [button(notice.action, self._act)]
        if not notice.urgent:
            buttons.append(button(say("Dismiss"), lambda: dismiss(notice)))
        for each in buttons:
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the cursor in the reading
        row = row_of(
            StatusChip("warning", ""), label(notice.words, "heading" if notice.urgent else ""), *buttons
        )
        row.setContentsMargins(10, 4, 4, 4)
        row.setStretch(1, 1)
        self.setLayout(row)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._act()


class Banners(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(8, 6, 8, 0)
        self._notices: Sequence[Notice] = ()
        self._shown: dict[Notice, Banner] = {}
        self._sounded: set[Hashable] = set()
        self._dismissed: set[Hashable] = set()
        self.hide()

    def set_notices(self, notices: Sequence[Notice]) -> None:
        self._notices = notices
        keys = {notice.key for notice in notices}
        if keys - self._sounded:
            QApplication.beep()
            QApplication.alert(self.window())
        self._sounded |= keys
        self._dismissed &= keys
        standing = [notice for notice in notices if notice.key not in self._dismissed]
        wanted = sorted(standing, key=lambda notice: not notice.urgent)[:_MOST]
        if wanted != list(self._shown):
            self.clear()
            self._shown = {notice: Banner(notice, self._dismiss) for notice in wanted}
            for banner in self._shown.values():
                self._column.addWidget(banner)
            self.setVisible(bool(wanted))

    def clear(self) -> None:
        for banner in self._shown.values():
            banner.hide()
            banner.deleteLater()
        self._shown = {}
        self.hide()

    def _dismiss(self, notice: Notice) -> None:
        self._dismissed.add(notice.key)
        self.set_notices(self._notices)
