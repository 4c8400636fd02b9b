import os
import sqlite3
from contextlib import closing, suppress

import pytest
from sqlalchemy import Column, Text

from fieldkit.store import Busy, Damaged, DiskFull, ReadOnly, StorageError, Store, TooNew, migrations, schema
from fieldkit.store.backups import backups, restore, write_backup
from fieldkit.store.database import FILE
from fieldkit.store.verify import verify
from tests.store import kill_run
from tests.store.helpers import Cancelled, by_hand, cancel, enter, in_process, start


@pytest.fixture
def folder(data_folder):
    """Closed, with one inspection in it."""
    with Store(data_folder) as store:
        start(store, x="1")
    return data_folder


def test_kills_lose_nothing_acknowledged(data_folder):
    assert kill_run.run(data_folder, rounds=3) >= 3


def test_commits_are_fully_synced(store):
    assert store.database.command("PRAGMA synchronous") == 2


def test_a_full_database_then_room_again(store):
    start(store, x="1")
    store.database.command("PRAGMA max_page_count = 1")
    with pytest.raises(DiskFull, match="Free some space"):
        enter(store, x="2", y="茶" * 50_000)
    assert store.values("a") == {"x": "1"}
    store.database.command("PRAGMA max_page_count = 100000")
    enter(store, x="3")
    assert (store.values("a"), verify(store)) == ({"x": "3"}, [])


def test_swallowing_a_full_disk_cannot_store_half_an_operation(store):
    start(store)
    store.database.command("PRAGMA max_page_count = 1")
    with pytest.raises(StorageError), store.transaction():
        enter(store, first="1")
        with suppress(DiskFull):
            enter(store, big="茶" * 50_000)
        enter(store, last="1")
    assert store.values("a") == {}


def test_the_system_refusing_more_bytes(folder):
    pytest.importorskip("resource")
    code = """
        import pathlib, resource, sys
        from fieldkit.engine.errors import UserError
        from fieldkit.store import Store
        from fieldkit.store.backups import back_up_if_due
        with Store(pathlib.Path(sys.argv[1])) as store:
            before = resource.getrlimit(resource.RLIMIT_FSIZE)
            resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, before[1]))
            for job in (
                lambda: store.append("a", {"x": "2" * 99_000}, author=""),
                lambda: back_up_if_due(store),
                lambda: store.attachments.add_bytes(bytes(99_000), "a.jpg"),
            ):
                try:
                    job()
                except UserError as error:
                    print(type(error).__name__)
            resource.setrlimit(resource.RLIMIT_FSIZE, before)
            store.append("a", {"y": "3"}, author="")
    """
    assert in_process(code, folder) == ["DiskFull", "DiskFull", "CannotWrite"]
    with Store(folder) as store:
        assert (store.values("a"), verify(store)) == ({"x": "1", "y": "3"}, [])
        assert (backups(folder), store.attachments.hashes()) == ([], [])


@pytest.mark.skipif(os.name != "posix", reason="folder modes are POSIX")
def test_a_read_only_folder():
    code = """
        import os, pathlib, tempfile
        from fieldkit.store import ReadOnly, Store
        with tempfile.TemporaryDirectory() as warm:
            Store(pathlib.Path(warm)).close()
        if os.geteuid() == 0:  # root may write anywhere, and users are not root
            os.setuid(65534)
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            Store(folder).close()
            folder.chmod(0o555)
            for place in (folder, folder / "new"):
                try:
                    Store(place)
                except ReadOnly:
                    print("refused")
            folder.chmod(0o755)
            Store(folder).close()
    """
    assert in_process(code) == ["refused", "refused"]


def test_a_write_refused_as_read_only_can_be_tried_again(store):
    start(store)
    store.database.command("PRAGMA query_only = ON")
    with pytest.raises(ReadOnly):
        enter(store, x="1")
    store.database.command("PRAGMA query_only = OFF")
    assert len(enter(store, x="1")) == 1


def test_a_locked_database_can_be_read_and_written_later(store):
    start(store, x="1")
    with closing(sqlite3.connect(store.folder / FILE)) as rival:
        rival.execute("BEGIN IMMEDIATE")
        with pytest.raises(Busy):
            enter(store, x="2")
        with Store(store.folder, patience=0.05) as second:
            assert second.values("a") == {"x": "1"}
    assert len(enter(store, x="2")) == 1


@pytest.mark.parametrize("keep", [0, 50, 4096, 10_000, -4096, -1])
def test_a_truncated_database_is_refused_untouched(folder, keep):
    cut = (folder / FILE).read_bytes()[:keep]
    (folder / FILE).write_bytes(cut)
    with pytest.raises(Damaged):
        Store(folder)
    assert (folder / FILE).read_bytes() == cut


def test_a_newer_database_is_refused_untouched(folder):
    by_hand(folder, f"PRAGMA journal_mode = DELETE; PRAGMA user_version = {schema.FORMAT + 1}")
    before = {file: file.read_bytes() for file in folder.iterdir()}
    with pytest.raises(TooNew):
        Store(folder)
    assert {file: file.read_bytes() for file in folder.iterdir()} == before


def test_every_older_format_has_a_step():
    assert sorted(migrations.STEPS) == list(range(1, schema.FORMAT))


def add_column(operations):
    with operations.batch_alter_table("words", recreate="always") as table:
        table.add_column(Column("extra", Text))


def next_release(monkeypatch, *steps):
    monkeypatch.setattr(migrations, "STEPS", dict(enumerate(steps, schema.FORMAT)))
    monkeypatch.setattr(schema, "FORMAT", schema.FORMAT + len(steps))


def test_a_migration_backs_up_first_and_runs_once(folder, monkeypatch):
    next_release(monkeypatch, add_column)
    Store(folder).close()
    with Store(folder) as store:
        assert store.database.command("SELECT count(extra) FROM words") == 0
        assert (store.values("a"), verify(store)) == ({"x": "1"}, [])
    assert [backup.kind for backup in backups(folder)] == ["migration"]


def test_a_failed_migration_changes_nothing(folder, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(Cancelled):
        next_release(patch, add_column, cancel)
        Store(folder)
    with Store(folder) as store:
        assert store.database.command("SELECT count(*) FROM pragma_table_info('words')") == 3


def test_an_old_backup_is_migrated_as_it_is_restored(folder, tmp_path, monkeypatch):
    with Store(folder) as store:
        write_backup(store, tmp_path / "old.fieldkit-backup")
    next_release(monkeypatch, add_column)
    with Store(tmp_path / "new") as store:
        restore(store, tmp_path / "old.fieldkit-backup")
        assert store.database.command("SELECT count(extra) FROM words") == 0
        assert store.values("a") == {"x": "1"}
