from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from fieldkit.engine.errors import BadInput
from fieldkit.store import Busy, Damaged, Store, TooNew
from fieldkit.store import backups as module
from fieldkit.store.backups import (
    Backup,
    back_up_if_due,
    backups,
    expired,
    keep_copy,
    latest_good,
    restore,
    set_aside,
    write_backup,
)
from fieldkit.store.database import FILE
from fieldkit.store.verify import verify
from tests.store.helpers import Cancelled, by_hand, cancel, enter, merge, pack, start


@pytest.fixture
def stick(tmp_path):
    return tmp_path / "U 盘.fieldkit-backup"


def test_a_backup_is_due_when_there_is_new_work_and_time_has_passed(store, monkeypatch):
    assert back_up_if_due(store) is None
    start(store)
    assert back_up_if_due(store).exists()
    enter(store, x="1")
    assert back_up_if_due(store) is None
    monkeypatch.setattr(module, "EVERY", timedelta())
    assert back_up_if_due(store).exists()
    assert back_up_if_due(store) is None


def test_copies_rotate(store):
    start(store)
    for kind in ["migration"] + ["auto"] * 7:
        keep_copy(store.database, kind)
    assert [backup.serial for backup in backups(store.folder)] == [8, 7, 6, 5, 4, 1]


def test_rotation_keeps_days_and_months():
    last = datetime(2026, 12, 20, 18, tzinfo=UTC)
    made = [Backup(-n, "auto", last - timedelta(hours=12 * n), Path()) for n in range(700)]
    gone = set(expired(made))
    assert " ".join(f"{backup.when:%m%d}" for backup in made if backup not in gone) == (
        "1220 1220 1219 1219 1218 1217 1216 1215 1214 1130 1031 0930 0831 0731"
    )


def test_restoring_on_a_second_laptop(store, other, stick):
    photo = store.attachments.add_bytes(b"photo", "a.jpg")
    start(store, photo=photo)
    store.settings.set("body", "示例检测站")
    assert write_backup(store, stick) == []
    assert restore(other, stick) is None
    assert other.attachments.path(photo).read_bytes() == b"photo"
    assert other.settings.get("body") == "示例检测站"
    assert other.laptop.code != store.laptop.code
    enter(store, x="1")
    enter(other, y="2")
    merge(store, pack(other))
    assert (store.values("a"), verify(store)) == ({"photo": photo, "x": "1", "y": "2"}, [])


def test_restoring_can_be_undone_and_never_reissues_a_number(store, stick):
    start(store, x="1")
    write_backup(store, stick)
    enter(store, x="2")
    assert store.laptop.next_number() == 1
    with Store(store.folder) as watching:
        before = restore(store, stick)
        assert watching.values("a") == {"x": "1"}
    assert store.laptop.next_number() == 2
    assert store.database.command("PRAGMA journal_mode") == "wal"
    restore(store, before)
    assert store.values("a") == {"x": "2"}


def test_work_from_before_a_restore_merges_with_work_after_it(store, stick):
    start(store)
    write_backup(store, stick)
    enter(store, x="1")
    sent = pack(store)
    restore(store, stick)
    enter(store, y="2")
    merge(store, sent)
    assert (store.values("a"), verify(store)) == ({"x": "1", "y": "2"}, [])


@pytest.mark.parametrize("lost", [False, True])
def test_recovering_from_a_damaged_or_lost_database(data_folder, lost):
    with Store(data_folder) as store:
        start(store, x="1")
        good = keep_copy(store.database, "auto")
        bad = keep_copy(store.database, "auto")
    bad.write_bytes(bad.read_bytes()[:-4096])
    (data_folder / FILE).write_bytes(b"ruined" * 4096)
    if lost:
        (data_folder / FILE).unlink()
    with pytest.raises(Damaged):
        Store(data_folder)
    aside = set_aside(data_folder)
    assert latest_good(data_folder).file == good
    with Store(data_folder) as store:
        restore(store, good)
        assert store.values("a") == {"x": "1"}
    assert [file.read_bytes() for file in aside.glob(FILE)] == ([] if lost else [b"ruined" * 4096])


def test_damage_is_neither_backed_up_nor_overwritten(data_folder, stick):
    with Store(data_folder) as store:
        start(store, **{str(number): "1" for number in range(200)})
        write_backup(store, stick)
    ruined = (data_folder / FILE).read_bytes()[:-4096] + b"\xff" * 4096
    (data_folder / FILE).write_bytes(ruined)
    with Store(data_folder) as store:
        for job in (lambda: back_up_if_due(store), lambda: restore(store, stick)):
            with pytest.raises(Damaged):
                job()
    assert (backups(data_folder), (data_folder / FILE).read_bytes()) == ([], ruined)


def test_a_restore_that_cannot_go_ahead_changes_nothing(store, other, stick):
    start(store, x="1")
    start(other, "b")
    write_backup(other, stick)
    with pytest.raises(Cancelled):
        restore(store, stick, cancel)
    with Store(store.folder) as rival, rival.transaction(), pytest.raises(Busy):
        restore(store, stick)
    with pytest.raises(BadInput, match="not a fieldkit backup"):
        restore(store, pack(other))
    stick.write_bytes(stick.read_bytes()[:-30])
    with pytest.raises(BadInput, match="damaged"):
        restore(store, stick)
    by_hand(other.folder, "PRAGMA user_version = 999")
    other.close()
    with pytest.raises(TooNew, match="另一台"):
        restore(store, other.folder / FILE)
    assert (store.ids(), list(store.folder.glob("scratch-*"))) == (["a"], [])


def test_a_cancelled_backup_leaves_the_old_file(store, stick):
    stick.write_bytes(b"old")
    with pytest.raises(Cancelled):
        write_backup(store, stick, cancel)
    assert stick.read_bytes() == b"old"
