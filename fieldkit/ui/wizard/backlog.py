"""A long page is built a screenful at a time, so that turning to it never waits for what is out of sight."""

from math import inf

from PySide6.QtCore import QObject, QTimer, Signal

SCREENFUL: float = 10  # lines, of about an editor's height
_PAINTED = 90  # ms; the first screenful is laid out and drawn before more is built


class Backlog(QObject):
    """Parts ask `admits` before they build, and are refreshed again until nothing is turned away."""

    due = Signal()
    cleared = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.waiting = False
        self._room = inf
        self._beginning = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(lambda: self._build(SCREENFUL))

    def admits(self) -> bool:
        self.waiting = self.waiting or self._room <= 0
        return self._room > 0

    def puts_off(self) -> bool:
        """For slow work that the first screenful can do without."""
        self.waiting = self.waiting or self._beginning
        return self._beginning

    def count(self, lines: int = 1) -> None:
        self._room -= lines

    def begin(self) -> None:
        self._build(SCREENFUL, _PAINTED)

    def finish(self) -> None:
        """For whatever needs every field, such as moving the focus."""
        if self.waiting:
            self._build(inf)

    def _build(self, room: float, pause: int = 0) -> None:
        self._room, self.waiting = room, False
        self._timer.stop()
        self._beginning = pause > 0 and room < inf
        self.due.emit()
        self._beginning = False
        if self.waiting:
            self._timer.start(pause)
        else:
            self._room = inf
            self.cleared.emit()
