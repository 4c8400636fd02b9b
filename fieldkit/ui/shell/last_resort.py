"""What happens to an error that nothing else has caught."""

from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtWidgets import QApplication

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say
from fieldkit.ui.messages import Cancelled, tell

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
        if not self._busy and (application := QCoreApplication.instance()):
            self._busy = True
            # Later and on the main thread: this may be the middle of a paint, or a worker.
            QTimer.singleShot(0, application, lambda: self._tell(words))

    def _tell(self, words: str) -> None:
        tell(QApplication.activeModalWidget() or QApplication.activeWindow(), words, "warning")
        # A fault in a paint or a timer comes straight back, and would leave no time to close the app.
        QTimer.singleShot(_QUIET, self._listen)

    def _listen(self) -> None:
        self._busy = False
