"""The log of unexpected errors, which a user can send to whoever maintains fieldkit."""

import logging
import platform
from contextlib import closing, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

from fieldkit import __version__

LARGEST = 512 * 1024
OLDER_FILES = 2


def log_file(folder: Path) -> Path:
    return folder / "errors.log"


def log_error(folder: Path, error: BaseException) -> None:
    """Never raises: the disk may be the very thing that failed."""
    said = f"fieldkit {__version__}, Python {platform.python_version()}, {platform.platform()}"
    record = logging.makeLogRecord({"msg": said, "exc_info": (type(error), error, error.__traceback__)})
    # Opened each time, because Windows cannot rotate a file that another process holds.
    with (
        suppress(OSError),
        closing(
            RotatingFileHandler(
                log_file(folder), "a", LARGEST, OLDER_FILES, encoding="utf-8", errors="backslashreplace"
            )
        ) as handler,
    ):
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        handler.emit(record)


def read_log(folder: Path) -> str:
    try:
        return log_file(folder).read_text("utf-8", errors="replace")
    except OSError:
        return ""
