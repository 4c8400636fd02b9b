"""Rotating copies of the database, backups to another drive, restoring, and setting damage aside.

Attachments are never changed or deleted, so the rotating copies leave them out.
"""

import re
import shutil
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from sqlalchemy import select

from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.files import move, unused
from fieldkit.engine.text import plain, tr
from fieldkit.store import archive, schema
from fieldkit.store.archive import Archive, scratch
from fieldkit.store.database import BACKUPS, FILE, Database, create, is_cut_short, open_database
from fieldkit.store.errors import Busy, Damaged, StorageError, TooNew, explaining
from fieldkit.store.progress import Progress, Steps, unwatched
from fieldkit.store.store import Store

SUFFIX = ".fieldkit-backup"
EVERY = timedelta(hours=1)
KEEP_LATEST = 5  # of each kind
KEEP_DAYS = 7
KEEP_MONTHS = 6

_NAME = re.compile(r"(\d+)-(auto|migration|restore)-(\d{8}T\d{6}Z)\.sqlite")
_PAGES_A_STEP = 2048


@dataclass(frozen=True, slots=True)
class Backup:
    serial: int  # orders them, because a laptop's clock cannot be trusted to
    kind: str  # auto, migration or restore
    when: datetime
    file: Path


def backups(folder: Path) -> list[Backup]:
    """The rotating copies, latest first."""
    found = []
    for file in (folder / BACKUPS).glob("*.sqlite"):
        if match := _NAME.fullmatch(file.name):
            with suppress(ValueError):
                found.append(
                    Backup(int(match[1]), match[2], datetime.fromisoformat(match[3]).astimezone(), file)
                )
    return sorted(found, key=lambda backup: backup.serial, reverse=True)


def latest_good(folder: Path) -> Backup | None:
    for backup in backups(folder):
        with suppress(StorageError, OSError), closing(Database(backup.file)) as copy:
            if not is_cut_short(backup.file) and copy.format() and copy.is_sound():
                return backup
    return None


def back_up_if_due(store: Store, progress: Progress = unwatched) -> Path | None:
    """For a background thread with a store of its own. Raises `Damaged` rather than keep a bad copy."""
    if not store.ledger.seal():
        return None
    for latest in backups(store.folder)[:1]:
        if timedelta() <= datetime.now(UTC) - latest.when < EVERY:
            return None
        with suppress(StorageError), closing(Database(latest.file)) as copy:
            if copy.execute(select(schema.seal)).all() == store.database.execute(select(schema.seal)).all():
                return None
    return keep_copy(store.database, "auto", progress)


def keep_copy(database: Database, kind: str, progress: Progress = unwatched) -> Path:
    folder = database.file.parent
    serial = max((backup.serial for backup in backups(folder)), default=0) + 1
    target = folder / BACKUPS / f"{serial:06}-{kind}-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.sqlite"
    with explaining(target):
        target.parent.mkdir(exist_ok=True)
    with scratch(folder) as staging:
        _checked_copy(database, staging / FILE, progress)
        with explaining(target):
            move(staging / FILE, target)
    for backup in expired(backups(folder)):
        with suppress(OSError):  # a virus scanner may hold it; the next rotation tries again
            backup.file.unlink()
    return target


def expired(latest_first: list[Backup]) -> list[Backup]:
    """All but the latest few of each kind, and the last of each recent day and month that has one."""
    kept: set[Backup] = set()
    for kind in {backup.kind for backup in latest_first}:
        kept.update([backup for backup in latest_first if backup.kind == kind][:KEEP_LATEST])
    for period, count in (("%Y%m%d", KEEP_DAYS), ("%Y%m", KEEP_MONTHS)):
        last: dict[str, Backup] = {}
        for backup in latest_first:
            last.setdefault(backup.when.strftime(period), backup)
        kept.update(list(last.values())[:count])
    return [backup for backup in latest_first if backup not in kept]


def _copy(source: Database, target: Database, progress: Progress) -> None:
    """SQLite's own copy is one transaction, and is safe while other processes have either file open."""

    def step(status: int, left: int, total: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            raise Busy  # the driver would otherwise try for ever
        if left:  # after the last step it is too late to cancel
            progress(total - left, total)

    with source.snapshot(), explaining(target.file):
        source.format()  # the first read fixes the snapshot
        source.driver.backup(target.driver, pages=_PAGES_A_STEP, progress=step)


def _checked_copy(database: Database, file: Path, progress: Progress) -> None:
    with closing(Database(file)) as copy:
        _copy(database, copy, progress)
        copy.command("PRAGMA journal_mode = DELETE")  # one self-contained file
        if not copy.is_sound():
            raise Damaged(database.file)


def write_backup(store: Store, target: Path, progress: Progress = unwatched) -> list[str]:
    """Everything in one file. Gives the hashes of attachments left out because they have been changed."""
    with scratch(store.folder) as staging:
        _checked_copy(store.database, staging / FILE, lambda *_: progress(0, 1))
        hashes = store.attachments.hashes()
        steps = Steps(progress, 1 + len(hashes))
        with archive.writing(target, archive.BACKUP) as zipped:
            zipped.write(staging / FILE, FILE)
            steps.advance()
            return archive.pack_attachments(zipped, store.attachments, hashes, steps)


def restore(store: Store, source: Path, progress: Progress = unwatched) -> Path | None:
    """Replace the data with a backup's: a file from `write_backup`, or one of the rotating copies.

    Gives the copy kept of what was there, if anything was. Call it outside any transaction.
    """
    with scratch(store.folder) as staging:
        staged = _stage(store, source, staging, progress)
        with closing(_open_staged(source, staging)) as incoming:
            before = (
                keep_copy(store.database, "restore", lambda *_: progress(0, 1))
                if store.ledger.seal()
                else None
            )
            store.attachments.adopt(staged)
            _copy(incoming, store.database, progress)
    return before


def _stage(store: Store, source: Path, staging: Path, progress: Progress) -> dict[str, Path]:
    if source.suffix.lower() == ".sqlite" and source.is_file():
        with explaining(staging):
            shutil.copyfile(source, staging / FILE)
        return {}
    with closing(Archive(source, archive.BACKUP)) as backup:
        steps = Steps(progress, 1 + len(backup.attachments()))
        backup.unpack(FILE, staging / FILE)
        steps.advance()
        return backup.stage_attachments(store.attachments, staging, steps)


def _open_staged(source: Path, staging: Path) -> Database:
    """Migrated if it is old. Errors name the backup, and none can be taken for damage to the live data."""
    try:
        incoming = open_database(staging)
    except TooNew:
        raise TooNew(source) from None
    except Damaged:
        pass
    else:
        if incoming.is_sound():
            return incoming
        incoming.close()
    raise BadInput([Problem(tr("This backup is damaged. Choose an earlier one."), plain(str(source)))])


def set_aside(folder: Path) -> Path:
    """Move a damaged database to a new folder, which it gives, and start empty. Close all stores first."""
    aside = unused(folder / "damaged" / f"{datetime.now(UTC):%Y%m%dT%H%M%SZ}")
    with explaining(folder / FILE):
        aside.mkdir(parents=True)
        for name in (FILE, f"{FILE}-wal", f"{FILE}-shm"):
            try:
                (folder / name).rename(aside / name)
            except FileNotFoundError:
                continue
            except PermissionError as error:  # on Windows, while another process has it open
                raise Busy from error
    create(folder)
    return aside
