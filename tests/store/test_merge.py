import random
from contextlib import ExitStack, suppress

import pytest

from fieldkit.engine.errors import UserError
from fieldkit.store import ROLES, Listing, Locked, Store
from fieldkit.store.index import NO_DIGEST
from fieldkit.store.merge import Change, Merge
from fieldkit.store.verify import verify
from tests.store.helpers import FORM, NEWER_FORM, Cancelled, cancel, enter, merge, pack, send, sign, start


@pytest.fixture
def shared(store, other):
    start(store, x="1")
    send(store, other)


def test_everything_travels_once(store, other):
    photo = store.attachments.add_bytes(b"photo", "../../前.jpg")
    start(store, photo=photo)
    file, forms, seen = pack(store), [], []
    foreseen = Merge(other, file, forms.append, lambda found: seen.append(found.values)).preview()
    assert (other.ids(), other.attachments.hashes(), forms, seen) == ([], [], [FORM], [{"photo": photo}])
    assert (foreseen.changes, foreseen.forms, foreseen.attachments) == ({"a": Change(True, 2)}, 1, 1)

    assert Merge(other, file, judge=lambda found: (Listing(found.id), NO_DIGEST)).run() == foreseen
    assert other.history("a") == store.history("a")
    assert other.attachments.path(photo).read_bytes() == b"photo"
    assert (other.index.stale(), verify(other)) == ([], [])
    again = merge(other, file)
    assert not (again.changes or again.forms or again.instruments or again.attachments)


def test_a_conflict_keeps_both_until_a_person_chooses(store, other, shared):
    enter(store, x="2", same="5", log="1")
    enter(other, x="3", same="5", survey="1")
    send(other, store)
    assert list(store.read("a").conflicts) == ["x"]
    assert [entry.value for entry in store.read("a").conflicts["x"]] == ["2", "3"]
    with pytest.raises(UserError, match="Choose between"):
        sign(store)
    (choice,) = enter(store, x="3")
    assert len(choice.replaces.split()) == 2
    send(store, other)
    assert other.read("a").conflicts == {}
    assert other.values("a") == {"x": "3", "same": "5", "log": "1", "survey": "1"}


def test_a_blank_conflicts_with_a_value(store, other, shared):
    enter(store, x="2")
    enter(other, x=None)
    send(other, store)
    assert list(store.read("a").conflicts) == ["x"]


def test_late_entries_wait_for_an_amendment(store, other, shared):
    enter(other, x="2")
    other.set_form("a", NEWER_FORM, author="乙")
    sign(store)
    signed = store.read("a")
    send(other, store)
    sign(store, "checker", "检验员乙")
    send(store, other)
    for found in (store.read("a"), other.read("a")):
        assert (found.values, found.form, found.fingerprint) == ({"x": "1"}, signed.form, signed.fingerprint)
        assert ([entry.path for entry in found.late], len(found.signatures)) == (["x", "@form"], 2)
    with pytest.raises(Locked):
        enter(other, x="3")
    store.amend("a", author="甲", reason="补录")
    assert (store.values("a"), store.read("a").late, store.read("a", 1).values) == (
        {"x": "2"},
        [],
        {"x": "1"},
    )


def test_signatures_made_apart_on_the_same_contents_join(store, other, shared):
    sign(store)
    sign(other, "checker", "检验员乙")
    send(other, store)
    assert (len(store.read("a").signatures), store.read("a").rivals) == (2, [])


def test_a_signature_never_moves_to_contents_it_did_not_cover(store, other, shared):
    sign(store)
    enter(other, x="2")
    sign(other, "checker", "检验员乙")
    printed = other.read("a").fingerprint
    send(store, other)
    assert len(other.read("a").rivals) == 1
    first, second = other.read("a"), other.read("a", printed)
    assert (first.values, [each.role for each in first.signatures]) == ({"x": "1"}, ["tester"])
    assert (second.values, [each.role for each in second.signatures]) == ({"x": "2"}, ["checker"])


def test_a_merge_is_whole_or_not_at_all(store, other):
    start(store, photo=store.attachments.add_bytes(b"photo", "a.jpg"))
    store.create(NEWER_FORM, author="甲", id="b")

    def stop_late(*_):
        if other.exists("a"):
            cancel()

    with pytest.raises(Cancelled):
        Merge(other, pack(store)).run(stop_late)
    assert (other.ids(), other.attachments.hashes(), list(other.folder.glob("scratch-*"))) == ([], [], [])


@pytest.mark.parametrize("meanwhile", ["an entry", "the same package"])
def test_others_can_write_while_a_merge_is_judging(store, other, shared, meanwhile):
    enter(other, y="2")
    file, judged = pack(other), []

    def judge(found):
        if not judged:
            with Store(store.folder, patience=0.05) as app:
                enter(app, z="3") if meanwhile == "an entry" else merge(app, file)
        judged.append(found)
        return Listing(found.id, keywords="".join(sorted(found.values))), NO_DIGEST

    outcome = Merge(store, file, judge=judge).run()
    assert verify(store) == []
    if meanwhile == "an entry":
        assert (store.index.get("a").keywords, store.index.stale()) == ("xyz", [])
    else:
        assert (outcome.changes, outcome.unchanged, len(store.history("a", "y"))) == ({}, ["a"], 1)


def act(chance, laptop, laptops):
    match chance.choice(["enter"] * 6 + ["send"] * 3 + ["sign", "amend", "bin"]):
        case "enter":
            enter(laptop, **{chance.choice("xyz"): chance.choice(["1", "2", "3", None])})
        case "sign":
            sign(laptop, chance.choice(ROLES), chance.choice("甲乙丙"))
        case "amend":
            laptop.amend("a", author="甲", reason="更正")
        case "bin":
            laptop.set_binned("a", chance.random() < 0.5, author="甲")
        case "send":
            return chance.choice(laptops)


@pytest.mark.parametrize("seed", range(10))
def test_merges_converge_lose_nothing_and_alter_nothing_signed(tmp_path, seed):
    chance, written, signed = random.Random(seed), set(), {}
    with ExitStack() as stack:
        laptops = [stack.enter_context(Store(tmp_path / name)) for name in "ABC"]
        for laptop in laptops:
            start(laptop)
        for _ in range(40):
            laptop, target = chance.choice(laptops), None
            with suppress(UserError):
                target = act(chance, laptop, laptops)
            if target:
                send(laptop, target)
            found = laptop.read("a")
            if found.locked:
                signed[found.fingerprint] = found.values
        for laptop in laptops:
            written.update(laptop.history("a"))
        files = [pack(laptop) for laptop in laptops]
        views = []
        for laptop in laptops:
            for file in chance.sample(files * 2, 6):
                merge(laptop, file)
            found = laptop.read("a")
            assert (set(found.entries), verify(laptop)) == (written, [])
            assert {printed: laptop.read("a", printed).values for printed in signed} == signed
            views.append(
                [list(found.values.items()), found.conflicts, found.revisions, found.binned, found.stamp]
            )
        assert views[0] == views[1] == views[2]
