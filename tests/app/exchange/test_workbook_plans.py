import pytest

from fieldkit.app.exchange.workbooks import apply_import, export_workbook, plan_import, write_template
from fieldkit.app.office import Office
from fieldkit.engine.errors import BadInput
from fieldkit.store import Locked
from tests.documents.workbook.editing import SMALL_VALUES, Book, own_forms


@pytest.fixture
def office(data_folder):
    own_forms(data_folder / "forms")
    with Office(data_folder) as office:
        yield office


@pytest.fixture
def head_office(tmp_path):
    own_forms(tmp_path / "总站" / "forms")
    with Office(tmp_path / "总站") as office:
        yield office


@pytest.fixture
def logbook(office):
    photo = office.store.attachments.add_bytes(b"made up", "铭牌.jpg")
    return office.add(office.forms.get("trial"), SMALL_VALUES | {"photo": photo})


@pytest.fixture
def book(logbook, tmp_path):
    return exported(logbook, tmp_path / "记录.xlsx")


def exported(logbook, file):
    export_workbook(logbook, file)
    return Book(file)


def enter(logbook, values):
    logbook.refresh()
    logbook.enter({logbook.form.at(path): text for path, text in values.items()}, "made up")


def take(office, file, reason=""):
    return apply_import(office, plan_import(office, file), reason)


def paths(changes):
    return [change.place.path for change in changes]


def names(office, id):
    evaluation = office.open(id).evaluation
    return [evaluation.cell(row["name"]).value for row in evaluation.rows(evaluation.form.at("users"))]


def test_an_untouched_workbook_adds_nothing(office, logbook, book):
    stamp = office.store.stamp(logbook.id)
    plan = take(office, book.type({"slope": 12}).save())
    assert (plan.is_new, plan.entries, plan.skipped, plan.notes) == (False, 0, [], [])
    assert office.store.stamp(logbook.id) == stamp


def test_edits_become_corrections_with_a_reason_once(office, logbook, book):
    plan = plan_import(office, book.type({"slope": 28, "width": None}).save())
    assert [(each.place.path, str(each.old), str(each.new)) for each in plan.corrections] == [
        ("slope", "12.0", "28"),
        ("width", "750", ""),
    ]
    assert office.store.values(logbook.id)["slope"] == "12.0"
    apply_import(office, plan)
    assert office.store.history(logbook.id, "slope")[-1].reason == "Edited in the workbook 记录.xlsx"
    assert office.store.index.get(logbook.id).verdict == "fail"
    assert office.store.values(logbook.id)["photo"].endswith(":铭牌.jpg")
    assert take(office, book.file).entries == 0


def test_an_old_workbook_never_undoes_newer_entries(office, logbook, book):
    enter(logbook, {"slope": "13", "width": "760", "users.4.name": "用户04"})
    plan = take(office, book.type({"slope": 14, "frames.1.torn": 4}).save(), "misread")
    assert (paths(plan.corrections), paths(plan.skipped)) == (["frames.1.torn"], ["slope"])
    assert "newer entry" in str(plan.skipped[0].why)
    values = office.store.values(logbook.id)
    assert [values[path] for path in ("slope", "width", "users.4.name")] == ["13", "760", "用户04"]
    assert office.store.history(logbook.id, "frames.1.torn")[-1].reason == "misread"


def test_an_edit_that_was_put_back_is_not_made_again(office, logbook, book):
    take(office, book.type({"slope": 14}).save())
    enter(logbook, {"slope": "12.0"})
    assert paths(take(office, book.file).skipped) == ["slope"]


def test_an_entry_made_after_the_preview_is_kept(office, logbook, book):
    plan = plan_import(office, book.type({"slope": 14}).save())
    enter(logbook, {"slope": "13"})
    assert paths(apply_import(office, plan).skipped) == ["slope"]
    assert office.store.values(logbook.id)["slope"] == "13"


def test_added_rows_come_in_once_even_if_they_move(office, logbook, book):
    take(office, book.type({"users.5.name": "用户05", "users.5.region": "贵州"}).save())
    assert take(office, book.file).entries == 0
    take(office, book.type({"users.4.name": "用户04"}).save())
    assert take(office, book.file).entries == 0
    assert sorted(names(office, logbook.id)) == ["用户01", "用户02", "用户03", "用户04", "用户05"]
    assert office.open(logbook.id).evaluation.record.values.keys() >= SMALL_VALUES.keys()


def test_a_row_is_deleted_whole_or_not_at_all(office, logbook, book):
    book.unmerged("users.3.name").delete_rows(book["users.3.name"].row)
    assert paths(plan_import(office, book.save()).corrections) == ["users.3.name", "users.3.region"]
    enter(logbook, {"users.3.phone": "1"})
    assert paths(take(office, book.file).skipped) == ["users.3.name", "users.3.region"]


def test_a_deleted_row_does_not_come_back(office, logbook, book):
    logbook.clear(logbook.form.at("users.3"), "made up")
    assert paths(take(office, book.type({"users.3.phone": "1"}).save()).skipped) == ["users.3.phone"]
    assert names(office, logbook.id) == ["用户01", "用户02"]


def test_edits_that_contradict_newer_entries_are_refused(office, logbook, book):
    enter(logbook, {"frames.1.total": "10"})
    with pytest.raises(BadInput, match=f"cell {book['frames.1.torn'].coordinate}.*Too many"):
        plan_import(office, book.type({"frames.1.torn": 50}).save())


def test_a_signed_record_is_locked(office, head_office, logbook, tmp_path):
    with logbook.changing():
        office.store.sign(logbook.id, "tester", "检验员甲", "2026-04-14", author="")
    book = exported(logbook, tmp_path / "signed.xlsx")
    assert "检验员甲" in book.book["Results"]["A2"].value
    assert logbook.inspection.fingerprint in book.book["Results"]["A2"].value
    assert take(office, book.file).entries == 0
    assert "as a draft" in str(take(head_office, book.file).notes[-1].text)
    plan = plan_import(office, book.type({"slope": 14}).save())
    assert plan.locked
    with pytest.raises(Locked):
        apply_import(office, plan)


def test_head_office_follows_later_workbooks_and_ignores_earlier_ones(head_office, logbook, book, tmp_path):
    enter(logbook, {"slope": "13", "width": None, "frames.1.torn": "5", "users.4.name": "用户04"})
    later = exported(logbook, tmp_path / "later.xlsx")
    first = take(head_office, book.file)
    assert (first.is_new, first.id) == (True, logbook.id)
    assert "铭牌.jpg is left out" in str(first.notes[0].text)
    enter(head_office.open(logbook.id), {"frames.1.torn": "4", "users.2.phone": "2"})
    assert paths(take(head_office, later.file).skipped) == ["frames.1.torn"]
    assert take(head_office, book.file).entries == take(head_office, later.file).entries == 0
    values = head_office.store.values(logbook.id)
    wanted = {
        "slope": "13",
        "width": None,
        "frames.1.torn": "4",
        "users.2.phone": "2",
        "users.4.name": "用户04",
    }
    assert {path: values.get(path) for path in wanted} == wanted


def test_an_earlier_workbook_does_not_bring_back_a_deleted_row(head_office, logbook, book, tmp_path):
    logbook.clear(logbook.form.at("users.3"), "made up")
    take(head_office, exported(logbook, tmp_path / "later.xlsx").file)
    assert take(head_office, book.file).entries == 0


def test_a_filled_template_is_known_by_its_content(office, tmp_path):
    write_template(office.forms.get("trial"), tmp_path / "blank.xlsx")
    with pytest.raises(BadInput, match="not been filled in"):
        plan_import(office, tmp_path / "blank.xlsx")
    book = Book(tmp_path / "blank.xlsx").type({"slope": "12.0", "users.3.name": "用户03"})
    first = take(office, book.save())
    assert first.is_new and office.store.values(first.id)["number"]
    enter(office.open(first.id), {"slope": "13"})
    again = take(office, book.type({"slope": 12}).save("saved again.xlsx"))
    assert (again.id, again.is_new, again.entries, office.store.ids()) == (first.id, False, 0, [first.id])
