from fieldkit.app.exchange.importing import preview, take_in
from fieldkit.app.exchange.workbooks.writing import write_template
from tests.documents.workbook.editing import SMALL_VALUES, Book
from tests.exchange import enter, exported, sign, taken


def pairs(differences):
    """What is here, and what is in the file."""
    return [(str(each.here), str(each.in_file)) for each in differences]


def refusal(office, file):
    return "\n".join(str(problem.text) for problem in take_in(office, file).problems)


def names(office, id):
    evaluation = office.open(id).evaluation
    return [evaluation.cell(row["name"]).value for row in evaluation.rows(evaluation.form.at("users"))]


def test_an_untouched_workbook_adds_nothing(office, id, book):
    stamp = office.store.stamp(id)
    effect = taken(office, book.type({"slope": 12}).save())
    assert (effect.is_new, effect.entries, effect.kept, effect.warnings) == (False, 0, [], [])
    assert office.store.stamp(id) == stamp


def test_edits_become_corrections_with_a_reason_once(office, id, book):
    (effect,) = preview(office, book.type({"slope": 28, "width": None}).save()).effects
    assert pairs(effect.changes) == [("12.0", "28"), ("750", "")]
    assert office.store.values(id)["slope"] == "12.0"
    taken(office, book.file)
    assert office.store.history(id, "slope")[-1].reason == "Edited in the workbook 记录.xlsx"
    assert office.store.index.get(id).verdict == "fail"
    assert office.store.values(id)["photo"].endswith(":铭牌.jpg")
    assert taken(office, book.file).entries == 0


def test_an_old_workbook_never_undoes_newer_entries(office, id, book):
    enter(office, id, {"slope": "13", "width": "760", "users.4.name": "用户04"})
    effect = taken(office, book.type({"slope": 14, "frames.1.torn": 4}).save(), "misread")
    assert (pairs(effect.changes), pairs(effect.kept)) == ([("3", "4")], [("13", "14")])
    assert "newer entry" in str(effect.kept[0].why)
    values = office.store.values(id)
    assert [values[path] for path in ("slope", "width", "users.4.name")] == ["13", "760", "用户04"]
    assert office.store.history(id, "frames.1.torn")[-1].reason.startswith("misread (")


def test_an_edit_that_was_put_back_is_not_made_again(office, id, book):
    taken(office, book.type({"slope": 14}).save())
    enter(office, id, {"slope": "12.0"})
    assert pairs(taken(office, book.file).kept) == [("12.0", "14")]


def test_added_rows_come_in_once_even_if_they_move(office, id, book):
    taken(office, book.type({"users.5.name": "用户05", "users.5.region": "贵州"}).save())
    assert taken(office, book.file).entries == 0
    taken(office, book.type({"users.4.name": "用户04"}).save())
    assert taken(office, book.file).entries == 0
    assert sorted(names(office, id)) == ["用户01", "用户02", "用户03", "用户04", "用户05"]
    assert office.store.values(id).keys() >= SMALL_VALUES.keys()


def test_rows_added_to_two_copies_are_not_mixed(office, id, book):
    other = Book(book.file).type({"users.4.region": "贵州", "users.4.phone": "5"}).save("copy.xlsx")
    taken(office, book.type({"users.4.name": "用户04", "users.4.region": "贵州"}).save())
    effect = taken(office, other)
    assert (effect.entries, pairs(effect.kept)) == (0, [("", "5")])
    assert taken(office, book.type({"users.4.phone": "4"}).save()).entries == 1


def test_a_row_is_deleted_whole_or_not_at_all(office, id, book):
    book.unmerged("users.3.name").delete_rows(book["users.3.name"].row)
    deletion = [("用户03", ""), ("云南", "")]
    assert pairs(preview(office, book.save()).effects[0].changes) == deletion
    enter(office, id, {"users.3.phone": "1"})
    assert pairs(taken(office, book.file).kept) == deletion


def test_a_deleted_row_does_not_come_back(office, id, book):
    enter(office, id, {"users.3.name": None, "users.3.region": None})
    assert pairs(taken(office, book.type({"users.3.phone": "1"}).save()).kept) == [("", "1")]
    assert names(office, id) == ["用户01", "用户02"]


def test_edits_that_contradict_newer_entries_are_refused(office, id, book):
    enter(office, id, {"frames.1.total": "10"})
    said = refusal(office, book.type({"frames.1.torn": 50}).save())
    assert f"cell {book['frames.1.torn'].coordinate}" in said and "Too many" in said


def test_a_signed_record_is_locked(office, head_office, id, tmp_path):
    sign(office, id)
    book = Book(exported(office, id, tmp_path / "signed.xlsx"))
    state = book.book.worksheets[0]["A2"].value
    assert "检验员甲" in state and office.store.read(id).fingerprint in state
    assert taken(office, book.file).entries == 0
    assert "as a draft" in str(taken(head_office, book.file).warnings[-1])
    assert "signed and locked" in refusal(office, book.type({"slope": 14}).save())


def test_head_office_follows_later_workbooks_and_ignores_earlier_ones(
    office, head_office, id, book, tmp_path
):
    enter(office, id, {"slope": "13", "width": None, "frames.1.torn": "5", "users.4.name": "用户04"})
    later = exported(office, id, tmp_path / "later.xlsx")
    first = taken(head_office, book.file)
    assert (first.is_new, first.id) == (True, id)
    assert "铭牌.jpg is left out" in str(first.warnings[0])
    enter(head_office, id, {"frames.1.torn": "4", "users.2.phone": "2"})
    assert pairs(taken(head_office, later).kept) == [("4", "5")]
    assert taken(head_office, book.file).entries == taken(head_office, later).entries == 0
    values = head_office.store.values(id)
    wanted = {
        "slope": "13",
        "width": None,
        "frames.1.torn": "4",
        "users.2.phone": "2",
        "users.4.name": "用户04",
    }
    assert {path: values.get(path) for path in wanted} == wanted


def test_a_filled_template_is_known_by_its_content(office, tmp_path):
    write_template(office.forms.get("trial"), tmp_path / "blank.xlsx")
    assert "not been filled in" in refusal(office, tmp_path / "blank.xlsx")
    book = Book(tmp_path / "blank.xlsx").type({"slope": "12.0", "users.3.name": "用户03"})
    first = taken(office, book.save())
    assert first.is_new and office.store.values(first.id)["number"]
    enter(office, first.id, {"slope": "13"})
    again = taken(office, book.type({"slope": 12}).save("saved again.xlsx"))
    assert (again.id, again.is_new, again.entries, office.store.ids()) == (first.id, False, 0, [first.id])
