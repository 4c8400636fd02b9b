"""What can go wrong with the data folder, in words that a user can act on."""

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr


class StorageError(UserError):
    """Nothing was stored. The store stays usable, so the same call can be tried again."""


class DiskFull(StorageError):
    def __init__(self, place: Path) -> None:
        super().__init__(
            tr(
                "The disk holding {place} is full or cannot be reached. Free some space, then try again.",
                place=place,
            )
        )


class ReadOnly(StorageError):
    def __init__(self, place: Path) -> None:
        super().__init__(
            tr(
                "{place} cannot be written to. "
                "Check that it is a folder you may write in and is not read-only, then try again.",
                place=place,
            )
        )


class Busy(StorageError):
    def __init__(self) -> None:
        super().__init__(
            tr(
                "Another program or a long job is using the database. "
                "Wait for it to finish or close it, then try again."
            )
        )


class Damaged(StorageError):
    def __init__(self, file: Path) -> None:
        super().__init__(
            tr(
                "The database {file} is damaged or missing. "
                "Open fieldkit to set it aside and restore a backup.",
                file=file,
            )
        )


class TooNew(StorageError):
    def __init__(self, file: Path) -> None:
        super().__init__(
            tr(
                "{file} was written by a newer fieldkit and has been left as it is. "
                "Install the newer version to open it.",
                file=file,
            )
        )


class Locked(UserError):
    def __init__(self) -> None:
        super().__init__(tr("This record is signed and locked. To change it, amend it as a new revision."))


class NotFound(UserError):
    def __init__(self, inspection: str) -> None:
        super().__init__(
            tr("There is no inspection {id}. Check the id against the list of inspections.", id=inspection)
        )


def explained(error: BaseException, file: Path) -> StorageError | None:
    """SQLite's error in the user's terms, or None when it is a fault in our own code."""
    if isinstance(error, UnicodeDecodeError) or str(error).startswith(
        ("Could not decode", "no such table", "no such column", "unsupported file format")
    ):
        return Damaged(file)
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
            return DiskFull(file.parent)
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
            return ReadOnly(file.parent)
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED | sqlite3.SQLITE_PROTOCOL:
            return Busy()
        case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
            return Damaged(file)
    return None


@contextmanager
def explaining(file: Path) -> Iterator[None]:
    """Turn what SQLite or the system says about a file of ours into a `StorageError`."""
    try:
        yield
    except sqlite3.Error as error:
        raise explained(error, file) or error from error
    except OSError as error:
        full = error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT, errno.EIO)
        raise (DiskFull if full else ReadOnly)(file.parent) from error
