import sqlite3
from contextlib import closing

import pytest

from fieldkit.app.office import Office
from fieldkit.store import backups
from tests.ui.driving import press, words
from tests.ui.shell.helpers import add, menu, numbers, settle


@pytest.fixture
def database(data_folder):
    """Closed, with one inspection in a backup and a later one outside it."""
    with Office(data_folder) as office:
        add(office, "A-1")
        backups.back_up_if_due(office.store)
        add(office, "B-2")
    return data_folder / "fieldkit.sqlite"


def sql(database, statement):
    with closing(sqlite3.connect(database, isolation_level=None)) as by_hand:
        return by_hand.execute(statement).fetchall()


def wipe_table(database, table):
    ((page,),) = sql(database, f"SELECT rootpage FROM sqlite_schema WHERE name = '{table}'")
    ((size,),) = sql(database, "PRAGMA page_size")
    with database.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)


def test_a_backup_is_made_unasked(office, launch, data_folder):
    add(office, "A-1")
    launch()
    assert [backup.kind for backup in backups.backups(data_folder)] == ["auto"]


def test_a_failed_automatic_backup_is_shown_until_one_works(office, launch, data_folder, qtbot):
    add(office, "A-1")
    (data_folder / "backups").write_text("in the way")
    window = launch()
    assert "automatic backup" in words(window.banners)
    (data_folder / "backups").unlink()
    press(window, "Try again")
    settle(qtbot, window)
    assert not window.banners.isVisible()


def test_to_a_drive_and_back_and_back_again(office, launch, dialogs, tmp_path):
    add(office, "A-1")
    window, file = launch(), tmp_path / "U 盘.fieldkit-backup"
    dialogs.pick(file)
    dialogs.press("OK")
    menu(window, "Back up to a USB drive…")
    add(office, "B-2")
    dialogs.pick(file)
    dialogs.press("Restore")
    dialogs.press("OK")
    menu(window, "Restore from a USB drive…")
    assert numbers(window.home.table) == ["A-1"]
    for button in ("Restore", "Restore", "OK"):
        dialogs.press(button)
    menu(window, "Restore an automatic backup…")
    assert sorted(numbers(window.home.table)) == ["A-1", "B-2"]


def test_the_wrong_file_changes_nothing(database, launch, dialogs, tmp_path):
    (file := tmp_path / "a.fieldkit-backup").write_text("not a backup")
    window = launch()
    dialogs.pick(file)
    dialogs.press("Restore")
    dialogs.press("OK")
    menu(window, "Restore from a USB drive…")
    assert file.name in dialogs.seen[-1]
    assert len(numbers(window.home.table)) == 2


def test_checking_finds_an_entry_edited_by_hand(database, launch, dialogs):
    window = launch()
    dialogs.press("OK")
    menu(window, "Check the records")
    assert "intact" in dialogs.seen[0]
    for (trigger,) in sql(database, "SELECT name FROM sqlite_schema WHERE type = 'trigger'"):
        sql(database, f"DROP TRIGGER {trigger}")
    sql(database, "UPDATE entries SET value = 'Z-9' WHERE value = 'B-2'")
    dialogs.press("OK")
    menu(window, "Check the records")
    assert "B-2" in dialogs.seen[1] and "altered" in dialogs.seen[1]


@pytest.mark.parametrize("damage", ["cut short", "list unreadable"])
def test_damage_at_start_is_set_aside_and_the_backup_offered(database, launch, dialogs, damage):
    if damage == "cut short":
        database.write_bytes(database.read_bytes()[:5000])
    else:
        wipe_table(database, "listings")
    remains = database.read_bytes()
    dialogs.press("Quit")
    assert launch() is None
    assert database.read_bytes() == remains
    dialogs.press("Restore that backup")
    dialogs.press("OK")
    assert numbers(launch().home.table) == ["A-1"]
    assert [file.read_bytes() for file in database.parent.glob("damaged/*/*.sqlite")] == [remains]


def test_damage_found_while_working_leads_to_recovery(database, launch, dialogs):
    wipe_table(database, "drafts")
    window = launch()
    menu(window, "Check the records")
    assert window.needs_recovery and not window.isVisible()
    launch.close()
    dialogs.press("Restore that backup")
    dialogs.press("OK")
    assert numbers(launch(damaged=True).home.table) == ["A-1"]


def test_with_no_backup_it_can_start_empty(data_folder, launch, dialogs):
    data_folder.mkdir()
    (data_folder / "fieldkit.sqlite").write_text("rubbish")
    dialogs.press("Start empty")
    dialogs.press("OK")
    assert "Welcome" in words(launch())


def test_a_newer_database_is_refused_untouched(database, launch, dialogs):
    sql(database, "PRAGMA user_version = 999")
    before = database.read_bytes()
    dialogs.press("OK")
    assert launch() is None
    assert "newer" in dialogs.seen[0]
    assert database.read_bytes() == before


def test_a_locked_database_can_be_tried_again(database, launch, dialogs, monkeypatch):
    monkeypatch.setattr("fieldkit.store.Store.__init__.__kwdefaults__", {"patience": 0.05})
    other = sqlite3.connect(database, isolation_level=None)
    other.execute("PRAGMA locking_mode = EXCLUSIVE")
    other.execute("BEGIN EXCLUSIVE")
    dialogs.answer(lambda dialog: (other.close(), press(dialog, "Try again")))
    assert len(numbers(launch().home.table)) == 2
    assert "Another program" in dialogs.seen[0]
