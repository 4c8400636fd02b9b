"""One connection to the SQLite file: creating it, checking its format, and transactions."""

import sqlite3
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import ClauseElement, Connection, NullPool, Table, create_engine, event
from sqlalchemy.dialects.sqlite import Insert, dialect, insert
from sqlalchemy.engine import ExceptionContext

from fieldkit.engine.files import move
from fieldkit.engine.text import tr
from fieldkit.store import schema
from fieldkit.store.errors import Damaged, StorageError, TooNew, explained, explaining

FILE = "fieldkit.sqlite"
BACKUPS = "backups"
PATIENCE = 5.0  # seconds to wait for another writer
_GLANCE = 50  # ms
_SMALLEST_PAGE = 512


def upsert(table: Table) -> Insert:
    """A row that is there is changed in place, so that a commit writes only the pages that differ."""
    statement = insert(table)
    others = {column.key: statement.excluded[column.key] for column in table.c if not column.primary_key}
    return statement.on_conflict_do_update(index_elements=table.primary_key, set_=others)


@cache
def _sql(statement: ClauseElement) -> str:
    return str(statement.compile(dialect=dialect(paramstyle="named")))


class Database:
    """For one thread at a time. Outside a transaction each statement stands alone."""

    def __init__(self, file: Path, patience: float = PATIENCE) -> None:
        self.file = file
        self._depth = 0
        self._after_commit: list[Callable[[], None]] = []
        with explaining(file):
            self.driver = sqlite3.connect(file, patience, isolation_level=None, check_same_thread=False)
        # We issue BEGIN ourselves: the driver's own would not take the write lock up front.
        engine = create_engine(
            "sqlite://", creator=lambda: self.driver, poolclass=NullPool, isolation_level="AUTOCOMMIT"
        )
        event.listen(engine, "handle_error", self._explain)
        self.connection: Connection = engine.connect()
        self.connection.begin()  # sends nothing, but stops Alembic from committing half a migration
        self.execute = self.connection.execute

    def _explain(self, context: ExceptionContext) -> StorageError | None:
        return explained(context.original_exception, self.file)

    def close(self) -> None:
        self.connection.close()

    def command(self, sql: str) -> Any:
        """Run a PRAGMA or a transaction command, and give its first value if it has one."""
        rows = self._fetch(sql, {})
        return rows[0][0] if rows else None

    def _fetch(self, sql: str, values: Mapping[str, object]) -> list[Any]:
        try:
            return self.driver.execute(sql, values).fetchall()
        except sqlite3.Error:
            with explaining(self.file):  # only now, since an entry runs some thirty statements
                raise

    def rows(self, statement: ClauseElement, **values: object) -> list[Any]:
        """A quicker `execute`, for the statements that every entry runs. Each must be a module's constant."""
        return self._fetch(_sql(statement), values)

    def value(self, statement: ClauseElement, **values: object) -> Any:
        rows = self.rows(statement, **values)
        return rows[0][0] if rows else None

    def format(self) -> int:
        """Refuses a file that is not ours or that is too new."""
        found: int = self.command("PRAGMA user_version")
        if self.command("PRAGMA application_id") != schema.APPLICATION_ID or found < 1:
            raise Damaged(self.file)
        if found > schema.FORMAT:
            raise TooNew(self.file)
        return found

    def is_sound(self) -> bool:
        """Reads the whole file."""
        try:
            return bool(self.command("PRAGMA integrity_check(1)") == "ok")
        except Damaged:
            return False

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing. An inner one that fails is undone alone."""
        outermost, waiting = not self._depth, len(self._after_commit)
        if not outermost:
            self._require_transaction()
        self.command("BEGIN IMMEDIATE" if outermost else "SAVEPOINT part")
        self._depth += 1
        try:
            yield
            self._require_transaction()
            self.command("COMMIT" if outermost else "RELEASE part")
        except BaseException:
            del self._after_commit[waiting:]
            if self.driver.in_transaction:
                for sql in ["ROLLBACK"] if outermost else ["ROLLBACK TO part", "RELEASE part"]:
                    self.command(sql)
            raise
        finally:
            self._depth -= 1
        while outermost and self._after_commit:
            self._after_commit.pop()()

    @contextmanager
    def hurried(self) -> Iterator[None]:
        """For a write that will be tried again, and so need not freeze the window behind another writer."""
        patience = self.command("PRAGMA busy_timeout")
        self.command(f"PRAGMA busy_timeout = {min(patience, _GLANCE)}")
        try:
            yield
        finally:
            self.command(f"PRAGMA busy_timeout = {patience}")

    def _require_transaction(self) -> None:
        # On a full disk SQLite drops the whole transaction; what follows must not be stored without it.
        if not self.driver.in_transaction:
            raise StorageError(
                tr(
                    "The disk failed part of the way through, so nothing was stored. "
                    "Free some space, then try again."
                )
            )

    def after_commit(self, action: Callable[[], None]) -> None:
        """At once, outside a transaction."""
        if not self._depth:
            action()
        elif action not in self._after_commit:
            self._after_commit.append(action)

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Read one state of the data without holding up writers. Write nothing inside it."""
        if self.driver.in_transaction:
            yield
            return
        self.command("BEGIN")
        try:
            yield
        finally:
            if self.driver.in_transaction:
                self.command("ROLLBACK")


def open_database(folder: Path, patience: float = PATIENCE) -> Database:
    """The folder's database, created on first run and migrated when it is old."""
    file = folder / FILE
    with explaining(file):
        if not file.exists():
            # Starting empty without a word would hide the loss until the backups had rotated away.
            if any((folder / BACKUPS).glob("[0-9]*.sqlite")) or (_log(file).exists() and not file.exists()):
                raise Damaged(file)
            create(folder)
        if is_cut_short(file):
            raise Damaged(file)
    database = Database(file, patience)
    try:
        found = database.format()
        database.command("PRAGMA journal_mode = WAL")
        database.command("PRAGMA synchronous = FULL")
        database.command("PRAGMA fullfsync = ON")
        database.command("PRAGMA cache_size = -32768")  # KiB, taken only as a large job needs it
        database.command("PRAGMA journal_size_limit = 16777216")
        if found < schema.FORMAT:
            from fieldkit.store import backups, migrations

            backups.keep_copy(database, "migration")
            migrations.migrate(database)
    except BaseException:
        database.close()
        raise
    return database


def _log(file: Path) -> Path:
    return file.with_name(f"{file.name}-wal")


def is_cut_short(file: Path) -> bool:
    """SQLite takes an empty file for a new one, and pads a partial last page with zeros."""
    size = file.stat().st_size
    if size < _SMALLEST_PAGE:
        return True
    # An interrupted checkpoint may leave a partial page, which the log then makes good.
    return size % schema.PAGE_SIZE != 0 and not _log(file).exists()


def create(folder: Path) -> None:
    """The file appears whole or not at all, so an empty one always means damage."""
    file, draft = folder / FILE, folder / f"{FILE}.new"
    with explaining(file):
        folder.mkdir(parents=True, exist_ok=True)
        # SQLite's lock is the one lock between processes that works alike everywhere.
        with closing(sqlite3.connect(folder / "create.lock", PATIENCE, isolation_level=None)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            if file.exists():
                return
            for leftover in folder.glob(f"{draft.name}*"):
                leftover.unlink()
            with closing(Database(draft)) as database:
                database.command(f"PRAGMA page_size = {schema.PAGE_SIZE}")
                with database.transaction():
                    schema.metadata.create_all(database.connection, checkfirst=False)
                    database.execute(schema.seal.insert().values(total="0"))
                    database.command(f"PRAGMA application_id = {schema.APPLICATION_ID}")
                    database.command(f"PRAGMA user_version = {schema.FORMAT}")
                database.command("PRAGMA journal_mode = WAL")
            move(draft, file)
