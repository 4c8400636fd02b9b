"""Starting the app. Nothing here loads a form, the wizard or a workbook library before the first paint."""

import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from fieldkit.engine.errors import UserError
from fieldkit.engine.shipped import RESOURCES
from fieldkit.engine.text import say
from fieldkit.store import Damaged
from fieldkit.ui.messages import Cancelled, tell
from fieldkit.ui.shell.opening import lock_folder, open_office
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.window import MainWindow

_QUIET = 5000  # ms


class LastResort:
    """The `sys.excepthook` of the running app."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._busy = False

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        from fieldkit.app.errorlog import log_error

        if isinstance(error, Cancelled):
            return
        if isinstance(error, KeyboardInterrupt):
            QApplication.closeAllWindows()
            return
        if isinstance(error, UserError):
            words = str(error)
        else:
            log_error(self._folder, error)
            words = say(
                "Something unexpected went wrong. Entries already stored are safe; check the last one. "
                "The details are in the error log, in the Help menu."
            )
        if not self._busy:
            self._busy = True
            # Later and on the main thread: this may be the middle of a paint, or a worker.
            QTimer.singleShot(0, QCoreApplication.instance(), lambda: self._tell(words))

    def _tell(self, words: str) -> None:
        tell(QApplication.activeModalWidget() or QApplication.activeWindow(), words, "warning")
        # A fault in a paint or a timer comes straight back, and would leave no time to close the app.
        QTimer.singleShot(_QUIET, self._listen)

    def _listen(self) -> None:
        self._busy = False


def open_window(folder: Path, preferences: Preferences, *, damaged: bool = False) -> MainWindow | None:
    """None if the data cannot be opened and the user has been told."""
    while office := open_office(folder, damaged=damaged):
        try:
            window = MainWindow(office, preferences)
        except Damaged:
            office.close()
            damaged = True
            continue
        if window.restoreGeometry(QByteArray.fromHex(preferences["geometry"].encode())):
            window.show()
        else:
            window.resize(window.screen().availableSize() * 0.9)
            window.showMaximized()
        return window
    return None


def run(folder: Path, language: str | None = None) -> int:
    """Gives the exit status: 0, or 1 if the app could not open its data."""
    application = QApplication.instance() or QApplication(["fieldkit"])
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    QApplication.setDesktopFileName("fieldkit")
    preferences = Preferences(folder, language)
    preferences.apply()
    sys.excepthook = LastResort(folder)
    if (lock := lock_folder(folder)) is None:
        return 1
    try:
        damaged = False
        while window := open_window(folder, preferences, damaged=damaged):
            application.exec()
            damaged = window.needs_recovery
            window.deleteLater()
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            window.office.close()
            if not damaged:
                return 0
        return 1
    finally:
        lock.unlock()
