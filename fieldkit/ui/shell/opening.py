"""Getting into the data folder at start-up, whatever state it is in."""

import os
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, QLockFile

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr
from fieldkit.store import Damaged, TooNew
from fieldkit.store.database import FILE
from fieldkit.store.errors import DiskFull, ReadOnly, explaining
from fieldkit.ui.messages import Cancelled, choose, tell
from fieldkit.ui.read_only import refuses_files
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.window import MainWindow


def _try_again(error: UserError) -> bool:
    if isinstance(error, TooNew):
        tell(None, str(error), "warning")
        return False
    return choose(None, str(error), [say("Try again")], cancel=say("Quit")) is not None


def _require_writable(folder: Path) -> None:
    """Or an old lock would pass for an open window, and a read-only database fail at the first entry."""
    if refuses_files(folder):
        raise ReadOnly(folder)
    for file in sorted(folder.glob(f"{FILE}*")):
        if not os.access(file, os.W_OK) and file.exists():
            raise UserError(
                tr(
                    "{file} is read-only, so no entry could be saved. "
                    "Allow writing in its properties, then try again.",
                    file=file,
                )
            )


def lock_folder(folder: Path) -> QLockFile | None:
    """Held for as long as the window is open. None if the user was told why not."""
    lock = QLockFile(str(folder / "window.lock"))
    lock.setStaleLockTime(0)  # age proves nothing; Qt still clears the lock of a process that has died
    while True:
        try:
            with explaining(folder / "window.lock"):
                folder.mkdir(parents=True, exist_ok=True)
                _require_writable(folder)
            # A flat battery can leave a lock too garbled for Qt to judge. A held one cannot be removed.
            if lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0)):
                return lock
            if lock.error() == QLockFile.LockError.LockFailedError:
                tell(None, say("fieldkit is already open. Switch to its window on the taskbar."))
                return None
            raise (ReadOnly if lock.error() == QLockFile.LockError.PermissionError else DiskFull)(folder)
        except UserError as error:
            if not _try_again(error):
                return None


def open_window(folder: Path, preferences: Preferences, *, damaged: bool = False) -> MainWindow | None:
    """None if the user gave up. `damaged` is for damage that opening alone would not notice."""
    while True:
        try:
            if damaged:
                from fieldkit.ui.shell.backups import recover

                recover(folder)
                damaged = False
            with ExitStack() as on_failure:
                window = MainWindow(on_failure.enter_context(Office(folder)), preferences)
                on_failure.pop_all()
        except Damaged:
            damaged = True
        except Cancelled:
            return None
        except UserError as error:
            if not _try_again(error):
                return None
        else:
            _show(window)
            return window


def _show(window: MainWindow) -> None:
    if window.restoreGeometry(QByteArray.fromHex(window.preferences["geometry"].encode())):
        window.show()
    else:
        window.resize(window.screen().availableSize() * 0.9)
        window.showMaximized()


def dispose(window: MainWindow) -> None:
    """After it has closed. Its widgets go first, while they can still reach the store."""
    window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window.office.close()
