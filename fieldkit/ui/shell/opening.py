"""Getting into the data folder at start-up, whatever state it is in."""

from pathlib import Path

from PySide6.QtCore import QLockFile

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say
from fieldkit.store import Damaged, TooNew
from fieldkit.store.errors import DiskFull, ReadOnly, explaining
from fieldkit.ui.messages import Cancelled, choose, tell


def try_again(error: UserError) -> bool:
    if isinstance(error, TooNew):
        tell(None, str(error), "warning")
        return False
    return choose(None, str(error), [say("Try again")], cancel=say("Quit")) is not None


def lock_folder(folder: Path) -> QLockFile | None:
    """Held for as long as the window is open. None if the user was told why not."""
    lock = QLockFile(str(folder / "window.lock"))
    lock.setStaleLockTime(0)  # age proves nothing; Qt still clears the lock of a process that has died
    while True:
        try:
            with explaining(folder / "window.lock"):
                folder.mkdir(parents=True, exist_ok=True)
            # A flat battery can leave a lock too garbled for Qt to judge. A held one cannot be removed.
            if lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0)):
                return lock
            if lock.error() == QLockFile.LockError.LockFailedError:
                tell(None, say("fieldkit is already open. Switch to its window on the taskbar."))
                return None
            raise (ReadOnly if lock.error() == QLockFile.LockError.PermissionError else DiskFull)(folder)
        except UserError as error:
            if not try_again(error):
                return None


def open_office(folder: Path, *, damaged: bool = False) -> Office | None:
    """None if the user gave up. `damaged` is for damage that opening alone would not notice."""
    while True:
        try:
            if damaged:
                from fieldkit.ui.shell.backups import recover

                recover(folder)
                damaged = False
            return Office(folder)
        except Damaged:
            damaged = True
        except Cancelled:
            return None
        except UserError as error:
            if not try_again(error):
                return None
