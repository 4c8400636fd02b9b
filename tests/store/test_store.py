import hashlib
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest

from fieldkit.engine.errors import UserError
from fieldkit.store import Entry, Locked, NotFound, Store
from tests.store.helpers import FORM, NEWER_FORM, Cancelled, enter, in_process, sign, start


def test_values_stay_as_typed_and_in_order_after_reopening(data_folder):
    typed = {"z": "９２．５", "serial": "00310", "zero": "0", "note": "'; DROP--\x00\n𠀀"}
    with Store(data_folder) as store:
        start(store, **typed)
        enter(store, z="９２．６")
    with Store(data_folder) as store:
        assert list(store.values("a").items()) == list((typed | {"z": "９２．６"}).items())
        assert store.forms.get(store.read("a").form) == FORM


def test_a_correction_names_what_it_replaces(store):
    start(store, x="1")
    store.append("a", {"x": "2"}, author="检验员乙", reason="笔误")
    enter(store, x=None)
    first, second, blank = store.history("a", "x")
    assert (second.replaces, second.author, second.reason) == (first.id, "检验员乙", "笔误")
    assert (blank.value, blank.replaces, blank.laptop) == (None, second.id, store.laptop.id)
    assert abs(blank.when - datetime.now(UTC)) < timedelta(hours=1)
    assert store.values("a") == {}


def test_unchanged_values_add_nothing(store):
    start(store, x="1")
    before = store.stamp("a")
    assert enter(store, x="1", y=None, z="") == []
    assert store.stamp("a") == before


def test_many_values_at_once(store):
    values = {f"log.{row}.start": "1" for row in range(700)}
    start(store, **values)
    assert len(enter(store, **values | {"log.5.start": "2"})) == 1


def test_half_a_character_from_a_bad_paste_is_stored(store):
    start(store, x="茶\ud83d")
    assert store.values("a") == {"x": "茶\ufffd"}


def test_a_clock_set_back_keeps_the_order(store, monkeypatch):
    start(store, x="1")
    monkeypatch.setattr(time, "time_ns", lambda: 10**18)
    enter(store, x="2")
    assert [entry.value for entry in store.history("a", "x")] == ["1", "2"]
    assert store.history("a")[-1].utc == "2001-09-09T01:46:40Z"


def test_the_hash_is_spelt_as_documented():
    entry = Entry("a", "x", "", None, "甲", "2026-04-12T23:30:00Z", 480, "L", "r", "", "p q", 7)
    spelt = rb'["a","x",null,"\u7532","2026-04-12T23:30:00Z",480,"L","r","","p q",7]'
    assert entry.hash() == hashlib.sha256(spelt).hexdigest()[:32]
    assert entry.when.isoformat() == "2026-04-13T07:30:00+08:00"


def test_transactions_nest(store):
    start(store)
    with store.transaction():
        enter(store, kept="1")
        with pytest.raises(Cancelled), store.transaction():
            enter(store, inner="1")
            raise Cancelled
    with pytest.raises(Cancelled), store.transaction():
        enter(store, outer="1")
        start(store, "b")
        raise Cancelled
    assert (store.values("a"), store.ids()) == ({"kept": "1"}, ["a"])


@pytest.mark.parametrize("id", ["a", "", "@instruments", "x" * 101, "a\nb"])
def test_unusable_ids(store, id):
    start(store)
    with pytest.raises(UserError):
        start(store, id)


def test_unknown_inspection(store):
    with pytest.raises(NotFound, match="nope"):
        enter(store, "nope", x="1")


def test_callers_keep_facts_but_not_the_stores_own(store):
    start(store, **{"@done.noise": "yes"})
    assert (store.values("a"), store.read("a").facts["@done.noise"]) == ({}, "yes")
    with pytest.raises(ValueError, match="@revision"):
        enter(store, **{"@revision.2": "x"})


def test_another_process_writes_while_this_one_is_open_and_loads_nothing_slow(store):
    start(store)
    before = store.stamp("a")
    code = """
        import pathlib, sys
        from fieldkit.store import Store
        with Store(pathlib.Path(sys.argv[1])) as store:
            store.append("a", {"x": "1"}, author="cli")
            print(store.laptop.id, *{"alembic", "sqlalchemy.orm"} & set(sys.modules))
    """
    assert in_process(code, store.folder) == [store.laptop.id]
    assert store.stamp("a") != before
    assert store.values("a") == {"x": "1"}


def test_threads_share_a_folder_from_its_first_run(data_folder):
    def work(_):
        with Store(data_folder) as store:
            return [(store.laptop.id, store.laptop.next_number()) for _ in range(5)]

    with ThreadPoolExecutor(4) as pool:
        issued = [each for batch in pool.map(work, range(4)) for each in batch]
    assert sorted(issued) == [(issued[0][0], number) for number in range(1, 21)]


def test_a_signed_record_refuses_changes(store):
    start(store, x="1")
    sign(store)
    with pytest.raises(Locked):
        enter(store, x="2")
    with pytest.raises(Locked):
        store.set_form("a", NEWER_FORM, author="甲")
    assert store.values("a") == {"x": "1"}


@pytest.mark.parametrize(
    ("role", "name"), [("checker", "检验员 甲"), ("tester", "检验员乙"), ("approver", " ")]
)
def test_signatures_refused(store, role, name):
    start(store)
    sign(store)
    with pytest.raises(UserError):
        sign(store, role, name)
    assert len(store.read("a").signatures) == 1


def test_an_amendment_leaves_the_signed_revision_readable(store):
    start(store, x="1")
    printed = store.read("a").fingerprint
    with pytest.raises(UserError, match="not signed"):
        store.amend("a", author="甲", reason="笔误")
    sign(store, "checker", "检验员乙")
    sign(store)
    with pytest.raises(UserError, match="needs a reason"):
        store.amend("a", author="甲", reason=" ")
    assert store.amend("a", author="甲", reason="笔误") == 2
    enter(store, x="2")
    store.set_form("a", NEWER_FORM, author="甲")

    old, new = store.read("a", 1), store.read("a")
    assert (old.values, store.forms.get(old.form), old.fingerprint) == ({"x": "1"}, FORM, printed)
    assert [signature.role for signature in old.signatures] == ["tester", "checker"]
    assert (new.values, store.forms.get(new.form), new.locked) == ({"x": "2"}, NEWER_FORM, False)
    assert (new.revision.number, new.revision.replaces, new.revision.reason) == (2, printed, "笔误")
    sign(store)
    assert store.is_locked("a")
    with pytest.raises(UserError, match="no revision 3"):
        store.read("a", 3)


def test_the_bin_leaves_a_signed_record_as_it_was(store):
    start(store, x="1")
    sign(store)
    printed = store.read("a").fingerprint
    for binned in (True, False):
        store.set_binned("a", binned, author="甲")
        found = store.read("a")
        assert (found.binned, found.fingerprint, found.late, found.locked) == (binned, printed, [], True)


def test_attachments_keep_their_bytes(store, tmp_path):
    photo = tmp_path / "左 前.jpg"
    photo.write_bytes(b"abc")
    reference = store.attachments.add(photo)
    assert reference == f"sha256:{hashlib.sha256(b'abc').hexdigest()}:左 前.jpg"
    assert store.attachments.path(reference).read_bytes() == b"abc"
    assert store.attachments.path("sha256:../../fieldkit.sqlite:x") is None
    with pytest.raises(UserError, match="cannot be read"):
        store.attachments.add(tmp_path / "gone.jpg")
