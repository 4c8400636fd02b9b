from datetime import datetime

import pytest
from openpyxl import load_workbook

from fieldkit.app.exchange.workbooks.writing import write_template
from fieldkit.engine.files import CannotWrite
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.documents.workbook.editing import SMALL, SMALL_VALUES, Book, export, outcome, read
from tests.forms import FORM_IDS, SHIPPED, example, judge, trial


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    changes = {
        **{f"noise.{ear}.{number}": "95.04" for ear in ("left", "right") for number in "123"},
        "garden.slope_deg": "16",
        "deviations.1.condition": "garden_slope",
        "deviations.1.accepted_by": "检验员乙",
        "deviations.1.reason": "没有更平的茶园",
        "identity.manufacturer": "=1+1",
        "identity.number": "A&B\x00",
        "survey.1.serial": "00310",
        "log.1.start": "2026-05-07T00:00Z",
        "design.motor_power_kw": "0.5",
        "gone.field": "kept",
    }
    return Book(export(judge(changes), tmp_path_factory.mktemp("out") / "a.xlsx"))


def rows_of(sheet):
    return {row[0]: row for row in sheet.iter_rows(values_only=True)}


def test_the_verdict_and_results_come_first(book):
    rows = rows_of(book.book.worksheets[0])
    assert rows["Verdict"][1] == "Fail"
    clause, limit, value, live, unit, status = rows["Noise at the ear"][1:7]
    assert (clause, limit, value, unit, status) == ("5.2.1.2", "≤95 dB(A)", 95.04, "dB(A)", "Fail")
    assert live.startswith("=MAX(")
    assert "If “Comparison with limits” were “Rounded value”" in rows["Comparison with limits"][1]
    assert any(row[7] == "Deviation accepted by 检验员乙: 没有更平的茶园" for row in rows.values())
    assert (rows["Record status"][1], rows["Fingerprint"][1]) == ("draft", "0000-0000")


def test_a_condition_names_what_was_observed(book):
    rows = rows_of(book.book.worksheets[0]).values()
    assert any("Left ear: 95.04, 95.04, 95.04 dB(A)" in str(row[2]) for row in rows)


def test_every_entry_has_a_cell_even_if_it_does_not_apply(book):
    assert [path for path in example() if book[path].value is None] == []
    assert book["design.motor_power_kw"].value == 0.5
    assert "design.motor_speed_rpm" not in book.cells
    assert rows_of(book["noise.left.1"].parent)["gone.field"][1] == "kept"


def test_numbers_and_dates_are_real_and_text_stays_text(book):
    assert book["log.1.start"].value == datetime(2026, 5, 7, 8, 0)
    assert (book["survey.1.serial"].value, book["survey.1.serial"].number_format) == ("00310", "@")
    typed = [cell for sheet in book.book for row in sheet.rows for cell in row if cell.value == "=1+1"]
    assert [(cell.data_type, cell.quotePrefix) for cell in typed] == [("s", True)] * 2


def test_every_sheet_is_ready_to_print(book):
    for sheet in book.book.worksheets[:-1]:
        assert (sheet.page_setup.paperSize, sheet.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
        assert sheet.freeze_panes and sheet.print_title_rows
        assert "A&&B" in sheet.oddFooter.left.text


@pytest.mark.parametrize("id", FORM_IDS)
def test_a_filled_template_gives_the_same_results(tmp_path, id):
    form = SHIPPED.get(id)
    write_template(form, tmp_path / "blank.xlsx", "zh")
    book = Book(tmp_path / "blank.xlsx")
    workbook = read(book.enter(form, example(id), "zh").save())
    assert (workbook.id, workbook.notes) == ("", [])
    assert outcome(workbook.evaluation) == outcome(judge(id=id))


def test_a_template_offers_choices_ranges_and_what_might_apply(tmp_path):
    write_template(SHIPPED.get("pruner-appraisal"), tmp_path / "blank.xlsx", "en")
    book = Book(tmp_path / "blank.xlsx")

    def rule(path):
        rules = book[path].parent.data_validations.dataValidation
        return next(each for each in rules if book[path].coordinate in each.sqref)

    assert rule("survey.12.variety").formula1 == '"Good,Fair,Poor"'
    assert (rule("noise.left.2").formula1, rule("noise.left.2").formula2) == ("35", "130")
    assert "is Electric" in book["design.motor_power_kw"].offset(column=2).value
    rules = [each for sheet in book.book for each in sheet.data_validations.dataValidation]
    assert max(len(text or "") for each in rules for text in (each.prompt, each.error, each.formula1)) <= 255


def test_a_forms_own_names_make_valid_sheet_names(tmp_path):
    form = trial(SMALL.replace("用户 | Users", "\"甲 | It's [a]/b: " + "long " * 20 + '"'))
    names = load_workbook(export(Evaluation(Record(form, SMALL_VALUES)), tmp_path / "a.xlsx")).sheetnames
    assert names[2] == "It s a b long long long long lo"


def test_a_target_that_cannot_be_written_is_explained(tmp_path):
    with pytest.raises(CannotWrite, match="does not exist"):
        write_template(trial(SMALL), tmp_path / "nowhere" / "a.xlsx")
