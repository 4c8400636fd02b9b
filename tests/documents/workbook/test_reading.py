import io
import random
import zipfile
from datetime import time

import pytest

from fieldkit.app.exchange.workbooks.reading import read_workbook
from fieldkit.engine.errors import BadInput
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.documents.workbook.editing import SMALL, SMALL_VALUES, Book, export, own_forms, rewrite_manifest


@pytest.fixture
def forms(tmp_path):
    return own_forms(tmp_path / "forms")


@pytest.fixture
def book(tmp_path, forms):
    return Book(export(Evaluation(Record(forms.get("trial"), SMALL_VALUES)), tmp_path / "记录 1.xlsx"))


@pytest.fixture
def changes(book, forms):
    """Saves and reads the book, giving the values that differ from those exported."""

    def read():
        values = read_workbook(book.save(), forms).evaluation.record.values
        return {
            path: values.get(path)
            for path in values | SMALL_VALUES
            if values.get(path) != SMALL_VALUES.get(path)
        }

    return read


def refusal(read):
    with pytest.raises(BadInput) as refused:
        read()
    return str(refused.value)


def test_other_spellings_are_not_changes(book, changes):
    book.type(
        {"slope": 0.12, "width": " ７５０ mm", "users.1.phone": 310, "users.1.start": "2026/4/13 7：30"}
    )
    book.type({"frames.1.total": "200", "faults": "丙、a"})["slope"].number_format = "0.0%"
    assert changes() == {}


def test_a_title_blank_rows_and_moved_columns_change_nothing(book, changes):
    readings, users = book.unmerged("slope"), book.unmerged("users.1.name")
    users.insert_rows(book["users.2.name"].row, 2)
    users.move_range("B1:B20", cols=10)
    for sheet in (readings, users):
        sheet.insert_cols(1)
        sheet.insert_rows(1, 2)
        sheet["A1"], sheet.title = "某某鉴定站", f"{sheet.title} (改)"
    assert changes() == {}


def test_sorted_rows_keep_their_own_users(book, changes):
    sheet, row = book["users.1.name"].parent, book["users.1.name"].row
    sheet.move_range(f"A{row}:H{row}", rows=4)
    assert changes() == {}


def test_what_is_typed_outside_the_input_cells_is_reported(book, forms):
    users = book["users.1.name"].parent
    users["H2"], users["H3"] = "Remark", "ring back"
    book.book["Results"]["D5"], book.book["Results"]["G5"] = 99, "Fail"
    workbook = read_workbook(book.save(), forms)
    assert [str(note.place) for note in workbook.notes] == [
        "Sheet “Results”, cell D5",
        "Sheet “Results”, cell G5",
        "Sheet “Users”, cell H2",
        "Sheet “Users”, cell H3",
    ]
    assert workbook.evaluation.results["main"].value == 15


def test_edits_zero_and_blank(book, changes):
    book.type({"slope": 0, "width": None, "users.2.start": time(9, 5)})
    assert changes() == {"slope": "0", "width": None, "users.2.start": "2026-04-13 09:05"}


def test_rows_are_added_the_same_way_each_time(book, changes):
    sheet = book.type({"users.4.name": "用户04"})["users.4.name"].parent
    sheet.append([cell.value for cell in sheet[book["users.3.name"].row]])  # copied, with its hidden tag
    sheet.cell(sheet.max_row, 2, "用户05")
    sheet.append(["合计", 5])
    added = changes()
    assert list(added.values()) == ["用户04", "用户05", "云南"]
    assert list(added) == sorted(added) == list(changes())


def test_a_new_row_takes_the_place_of_a_required_one_that_was_deleted(book, changes):
    book.type({"users.4.name": "用户04"}).unmerged("users.2.name").delete_rows(book["users.2.name"].row, 2)
    assert changes() == {
        "users.2.name": "用户04",
        "users.2.region": None,
        "users.3.name": None,
        "users.3.region": None,
    }


def test_a_merged_cell_stands_for_each_of_its_rows(book, changes):
    book["users.1.region"].parent.merge_cells("C3:C5")
    assert changes() == {"users.3.region": "浙江"}


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("slope", 120, "outside the possible range"),
        ("width", "1,100", "ambiguous"),
        ("width", "75 cm", "not a number in mm"),
        ("width", "=700+50", "has not been calculated"),
        ("width", "#REF!", "holds an error"),
        ("users.1.phone", 110101199003070011, "rounded this long number"),
        ("users.1.start", "04/05/2026 7:30", "ambiguous"),
        ("frames.1.torn", 201, "Too many"),
        ("photo", "front.jpg", "cannot be typed in"),
    ],
)
def test_a_bad_cell_is_named(book, changes, path, value, words):
    cell = book.type({path: value})[path]
    if value == "=700+50":
        cell.data_type = "f"
    message = refusal(changes)
    assert f"Sheet “{cell.parent.title}”, cell {cell.coordinate}" in message
    assert words in message


def test_a_row_too_many_is_refused(book, changes):
    sheet, row = book.unmerged("frames.2.total"), book["frames.2.total"].row + 1
    sheet.insert_rows(row)
    sheet.cell(row, 2, 150)
    assert f"cell B{row}: This table takes no more rows" in refusal(changes)


def test_cells_shifted_away_from_their_tags_are_refused(book, changes):
    row = book["slope"].row
    book.unmerged("slope").move_range(f"A{row + 1}:H{row + 1}", rows=-1)
    assert "This row should be “Slope”" in refusal(changes)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda book: book.unmerged("slope").delete_rows(book["slope"].row), "“Slope” is missing"),
        (lambda book: book.unmerged("users.1.name").delete_cols(3), "needs one column “Region”"),
        (lambda book: book.unmerged("users.1.name").delete_cols(6), "hidden last column"),
        (lambda book: book.book.remove(book.book["Users"]), "Sheet “Users”"),
        (lambda book: book.book.copy_worksheet(book.book["Users"]), "in the workbook twice"),
        (lambda book: book.book.remove(book.book["fieldkit"]), "not a fieldkit workbook"),
        (lambda book: book.book["fieldkit"].cell(2, 1, "1:AAAA"), "changed or damaged"),
        (lambda book: book.book["fieldkit"].cell(1, 1, "fieldkit workbook 2"), "A newer fieldkit"),
    ],
)
def test_a_broken_layout_is_explained(book, changes, damage, words):
    damage(book)
    assert words in refusal(changes)


@pytest.mark.parametrize(("name", "value"), [("values", {"slope": 3}), ("tick", "x"), ("row_prefix", "a.b")])
def test_a_manifest_of_the_wrong_shape_is_refused(book, forms, name, value):
    rewrite_manifest(book.file, lambda manifest: setattr(manifest, name, value))
    assert "changed or damaged" in refusal(lambda: read_workbook(book.file, forms))


def test_unreadable_text_and_conflicts_come_back_as_they_were(tmp_path, forms):
    before = Evaluation(Record(forms.get("trial"), SMALL_VALUES | {"width": "about 7"}, ["slope"]))
    book = Book(export(before, tmp_path / "draft.xlsx")).type({"frames.1.torn": 4})
    after = read_workbook(book.save(), forms).evaluation
    assert (after.verdict, after.record.held, after.record.values["width"]) == (
        "incomplete",
        {"slope"},
        "about 7",
    )


def test_a_drop_down_list_is_not_taken_for_part_of_the_manifest(tmp_path):
    ratio = '  ratio: {type: choice, label: 比 | Ratio, choices: {a: "1:2 | 1:2", b: "甲 | A, B"}}\n  frames:'
    forms = own_forms(tmp_path, SMALL.replace("  frames:", ratio).replace("faults]", "faults, ratio]"))
    file = export(Evaluation(Record(forms.get("trial"), {"ratio": "a"})), tmp_path / "a.xlsx")
    assert Book(file).book["fieldkit"]["B1"].value == "1:2"
    assert read_workbook(file, forms).evaluation.record.values == {"ratio": "a"}


def test_damaged_workbooks_get_clean_messages(book, forms):
    whole, chance, refused = book.file.read_bytes(), random.Random(1), 0
    with zipfile.ZipFile(io.BytesIO(whole)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for number in range(90):
        victim = chance.choice([name for name in parts if "sheet" in name or "workbook" in name])
        content = bytearray(parts[victim] if number % 3 else whole[: chance.randrange(9, 2 * len(whole))])
        content[chance.randrange(len(content))] = chance.choice(b'0123456789AZ<>"-.e')
        book.file.write_bytes(content)
        if number % 3:
            with zipfile.ZipFile(book.file, "w") as archive:
                for name, part in (parts | {victim: bytes(content)}).items():
                    archive.writestr(name, part)
        try:
            read_workbook(book.file, forms)
        except BadInput:
            refused += 1
    assert refused > 30
