"""Bringing an older database up to date. Imported only when that is due: Alembic loads slowly."""

from collections.abc import Callable

from alembic.migration import MigrationContext
from alembic.operations import Operations

from fieldkit.store import schema
from fieldkit.store.database import Database

# STEPS[n] turns format n into n + 1. No step may rewrite an entry: its id is the hash of its content.
STEPS: dict[int, Callable[[Operations], None]] = {}


def migrate(database: Database) -> None:
    """Every step or none."""
    with database.transaction():
        operations = Operations(MigrationContext.configure(database.connection))
        # Read under the write lock, since another process may have just done the work.
        for found in range(database.format(), schema.FORMAT):
            STEPS[found](operations)
        database.command(f"PRAGMA user_version = {schema.FORMAT}")
