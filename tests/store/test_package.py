import json
import random
import zipfile

import pytest

from fieldkit.engine.errors import BadInput, UserError
from fieldkit.store import TooNew, archive, package
from fieldkit.store.merge import Merge
from fieldkit.store.package import write_package
from fieldkit.store.verify import verify
from tests.store.helpers import Cancelled, cancel, merge, pack, sign, start


@pytest.fixture
def file(store):
    start(store, x="92.5", photo=store.attachments.add_bytes(b"photo", "a.jpg"))
    sign(store)
    return pack(store)


def members(file):
    with zipfile.ZipFile(file) as zipped:
        return {name: zipped.read(name) for name in zipped.namelist()}


def rezip(file, contents):
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in contents.items():
            zipped.writestr(name, content)


def edit(file, prefix, change):
    rezip(
        file, {name: change(old) if name.startswith(prefix) else old for name, old in members(file).items()}
    )


def without_entry(index):
    def change(line):
        said = json.loads(line)
        del said["entries"][index]
        return json.dumps(said)

    return change


@pytest.mark.parametrize(
    ("member", "change", "words"),
    [
        ("chains", lambda old: old.replace(b"92.5", b"82.5"), "has been altered"),
        ("chains", without_entry(1), "has been altered"),
        ("chains", without_entry(-1), "has been altered"),
        ("chains", lambda old: old.replace(b"92.5", rb"\ud800"), "damaged"),
        ("chains", lambda old: old * 2, "damaged"),
        ("chains", lambda old: b"", "damaged"),
        ("chains", lambda old: b"[" * 100_000, "damaged"),
        ("forms/", lambda old: old.replace(b"example", b"other"), "damaged"),
        ("attachments/", lambda old: b"retouched", "damaged"),
        ("manifest", lambda old: b"[]", "not a fieldkit transfer package"),
        ("manifest", lambda old: b" " * 2**21, "limit of 1 MB"),
    ],
)
def test_edited_packages_are_refused(other, file, member, change, words):
    edit(file, member, change)
    with pytest.raises(BadInput, match=words) as refusal:
        merge(other, file)
    assert file.name in str(refusal.value)
    assert other.ids() == []


def test_a_newer_package(other, file):
    edit(file, "manifest", lambda old: json.dumps(json.loads(old) | {"version": 2}))
    with pytest.raises(TooNew):
        Merge(other, file).preview()


@pytest.mark.parametrize(
    ("module", "name", "most"),
    [
        (archive, "LARGEST_FILE", -1),
        (archive, "LARGEST_UNPACKED", -1),
        (archive, "MOST_MEMBERS", 2),
        (package, "MOST_ENTRIES", 3),
        (package, "MOST_INSPECTIONS", -1),
        (package, "LARGEST_INSPECTION", 100),
    ],
)
def test_limits(other, file, monkeypatch, module, name, most):
    monkeypatch.setattr(module, name, most)
    with pytest.raises(BadInput, match="past the limit"):
        merge(other, file)


def test_names_inside_are_never_paths(other, file, tmp_path):
    names = ["../escaped", "../../escaped", "attachments/../../escaped", str(tmp_path / "escaped")]
    rezip(file, members(file) | dict.fromkeys(names, b"x"))
    merge(other, file)
    assert (other.ids(), list(tmp_path.rglob("escaped"))) == (["a"], [])


def spoil(chance, content):
    at = chance.randrange(len(content))
    return chance.choice(
        [
            content[:at],
            content[:at] + chance.randbytes(1) + content[at + 1 :],
            content[:at] + content[at + 9 :],
        ]
    )


def test_seeded_damage_gives_a_message_or_the_true_record(store, other, file):
    chance, whole, parts, refused = random.Random(5), file.read_bytes(), members(file), 0
    for round in range(400):
        if round % 2:
            file.write_bytes(spoil(chance, whole))
        else:
            name = chance.choice(sorted(parts))
            rezip(file, parts | {name: spoil(chance, parts[name])})
        try:
            with pytest.raises(Cancelled), other.transaction():
                merge(other, file)
                assert (other.history("a"), verify(other)) == (store.history("a"), [])
                cancel()
        except UserError as error:
            assert file.name in str(error)
            refused += 1
    assert refused > 300


def test_a_lost_photo_is_reported_and_the_rest_travels(store, other, file):
    store.attachments.path(store.values("a")["photo"]).unlink()
    assert write_package(store, ["a"], file) == ["a.jpg"]
    merge(other, file)
    assert other.values("a") == store.values("a")


def test_a_cancelled_export_leaves_the_old_file(store, file):
    before = file.read_bytes()
    with pytest.raises(Cancelled):
        write_package(store, ["a"], file, cancel)
    assert (file.read_bytes(), list(file.parent.glob(".fieldkit-*"))) == (before, [])
