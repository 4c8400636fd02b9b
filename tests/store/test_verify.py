import pytest

from fieldkit.engine.errors import UserError
from fieldkit.store import Store
from fieldkit.store.database import FILE
from fieldkit.store.verify import verify
from tests.store.helpers import by_hand, enter, pack, send, sign, start


def found(store):
    return "\n".join(str(problem.text) for problem in verify(store))


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("UPDATE entries SET value = '9' WHERE path = 'x'", "a: An entry for x was altered"),
        ("UPDATE entries SET author = '乙' WHERE path = 'y'", "An entry for y was altered"),
        ("UPDATE entries SET tick = 'soon', value = x'31' WHERE path = 'x'", "An entry for x was altered"),
        ("DELETE FROM entries WHERE path = 'x'", "Entries were removed"),
        ("DELETE FROM entries WHERE path = 'y'", "Entries were removed"),
        (
            "DELETE FROM entries WHERE path = 'y';"
            "UPDATE chains SET tips = (SELECT tick || ' ' || id FROM entries WHERE path = 'x')",
            "the end of its history",
        ),
        ("DELETE FROM entries", "This inspection was removed"),
        ("DELETE FROM entries; DELETE FROM chains", "A whole inspection"),
        ("UPDATE forms SET files = replace(files, 'example', 'other')", "form kept with this inspection"),
        ("DROP TABLE forms", "damaged"),
    ],
)
def test_edits_by_hand_are_found(store, sql, words):
    start(store, x="1", y="2")
    assert found(store) == ""
    by_hand(store.folder, sql)
    assert words in found(store)


def test_later_work_does_not_hide_a_removal_but_a_package_mends_it(store, other):
    start(store, x="1", y="2")
    send(store, other)
    by_hand(store.folder, "DELETE FROM entries WHERE path = 'y'; DELETE FROM forms")
    enter(store, z="3")
    assert "Entries were removed" in found(store)
    with pytest.raises(UserError, match="cannot be exported"):
        pack(store)
    send(other, store)
    assert (found(store), store.values("a")) == ("", {"x": "1", "y": "2", "z": "3"})


def test_changed_and_missing_attachments(store):
    photo, drawing = store.attachments.add_bytes(b"1", "前.jpg"), store.attachments.add_bytes(b"2", "签.png")
    start(store, photo=photo)
    sign(store, drawing=drawing)
    store.attachments.path(photo).write_bytes(b"retouched")
    store.attachments.path(drawing).unlink()
    assert "前.jpg was changed" in found(store)
    assert "签.png is missing" in found(store)
    store.attachments.add_bytes(b"1", "again.jpg")
    assert "前.jpg" not in found(store)


def test_damage_deep_in_the_file(data_folder):
    with Store(data_folder) as store:
        start(store, **{str(number): "1" for number in range(200)})
    content = (data_folder / FILE).read_bytes()
    (data_folder / FILE).write_bytes(content[:-4096] + b"\xff" * 4096)
    with Store(data_folder) as store:
        assert "damaged" in found(store)
