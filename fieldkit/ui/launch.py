"""Starting the app. Nothing here loads a form, the wizard or a workbook library before the first paint."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path


def settle_memory() -> None:
    """What exists by now stays for good. Judging makes many objects that last, so sweep them seldom."""
    gc.freeze()
    gc.set_threshold(25_000, 4, 2)


@contextmanager
def _uncollected() -> Iterator[None]:
    """Imports make many objects and no garbage. Sweeping them slows the start, and stalls typing later."""
    gc.disable()
    try:
        yield
    finally:
        settle_memory()
        gc.enable()


def run(folder: Path, language: str | None = None) -> int:
    """Gives the exit status: 0, or 1 if the app could not open its data."""
    with _uncollected():
        # First, because Qt's binding reads the source of every module that is imported after it.
        import_module("fieldkit.app.office")
        from PySide6.QtGui import QIcon
        from PySide6.QtWidgets import QApplication

        from fieldkit.engine.shipped import RESOURCES
        from fieldkit.ui import theme
        from fieldkit.ui.shell.last_resort import LastResort
        from fieldkit.ui.shell.opening import dispose, lock_folder, open_window
        from fieldkit.ui.shell.preferences import Preferences

    # One paint enters Python hundreds of times, and each would wait 5 ms for a busy worker thread.
    sys.setswitchinterval(0.0002)
    application = QApplication.instance() or QApplication(["fieldkit", *theme.ARGUMENTS])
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
            dispose(window)
            if not damaged:
                return 0
        return 1
    finally:
        lock.unlock()
