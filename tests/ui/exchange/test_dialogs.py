import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtWidgets import QComboBox, QTextEdit

from fieldkit.app.exchange import importing
from fieldkit.store import Filter, Instrument
from fieldkit.ui.exchange import importing as import_dialogs
from fieldkit.ui.exchange.exporting import export_inspections, export_register
from fieldkit.ui.exchange.importing import import_files
from fieldkit.ui.exchange.instruments import import_instruments
from fieldkit.ui.messages import Cancelled
from tests.exchange import edited, exported, record_file
from tests.forms import SHIPPED, example
from tests.ui.driving import named, press


@pytest.fixture
def id(office):
    return office.add(SHIPPED.get("pruner-appraisal"), example()).id


def reading(shown, button):
    def answer(dialog):
        shown.append(dialog.findChild(QTextEdit).toPlainText())
        press(dialog, button)

    return answer


def exporting(kind, language=""):
    def answer(dialog):
        named(dialog, kind).click()
        if language:
            dialog.findChild(QComboBox).setCurrentText(language)
        press(dialog, "Export")

    return answer


def test_nothing_is_stored_until_the_preview_is_accepted(office, dialogs, tmp_path):
    good = record_file(tmp_path / "good.json", {"identity.manufacturer": "<b>厂</b>"})
    bad = record_file(tmp_path / "bad.json", {"noise.left.1": "925"})
    dialogs.pick(good, bad)
    dialogs.answer(reading(shown := [], "Cancel"))
    assert not import_files(None, office)
    assert office.store.ids() == []
    assert "New inspections: 1. Files that cannot be imported: 1." in dialogs.seen[-1]
    assert "925 is outside the possible range" in shown[0] and "<b>厂</b>" in shown[0]
    dialogs.press("Import")
    dialogs.press("OK")
    assert import_files(None, office, [good, bad])
    assert office.store.index.count() == 1
    dialogs.press("Close")
    assert not import_files(None, office, [good])


def test_a_workbook_shows_its_cells_and_asks_the_reason(office, id, dialogs, tmp_path):
    book = load_workbook(file := exported(office, id, tmp_path / "a.xlsx"))
    cell = next(each for sheet in book for row in sheet.rows for each in row if each.value == 47.6)
    for value, button in ((476, "Close"), (48.6, "Import")):
        cell.value = value
        book.save(file)
        dialogs.answer(reading(shown := [], button))
        if button == "Import":
            dialogs.type("Misread")
            dialogs.press("OK")
        assert import_files(None, office, [file]) == (button == "Import")
        assert all(str(word) in shown[0] for word in (cell.parent.title, cell.coordinate, value))
    entry = office.store.history(id, "noise.background_db")[-1]
    assert (entry.value, entry.author, entry.reason[:7]) == ("48.6", "检验员甲", "Misread")


def test_a_correction_with_no_reason_stores_nothing(office, id, dialogs, tmp_path):
    file = exported(office, id, tmp_path / "a.json")
    edited(file, file, lambda data: data["garden"].update(slope_deg=7))
    dialogs.answer(lambda dialog: (press(dialog, "Import"), press(dialog, "Cancel")))
    dialogs.cancel()
    assert not import_files(None, office, [file])
    assert office.store.values(id)["garden.slope_deg"] == "6"


def test_stopping_an_import_says_how_far_it_got(office, dialogs, tmp_path, monkeypatch):
    files = [record_file(tmp_path / f"{name}.json", id=name) for name in "ab"]

    def stopping(own, file, reason, progress):
        if file == files[1]:
            raise Cancelled
        return importing.take_in(own, file, reason, progress)

    monkeypatch.setattr(import_dialogs, "take_in", stopping)
    dialogs.press("Import")
    dialogs.press("OK")
    assert import_files(None, office, files)
    assert office.store.ids() == ["a"] and "Stopped after 1 of 2" in dialogs.seen[-1]


def test_an_instrument_list_adds_and_updates_but_never_goes_back(office, dialogs, tmp_path):
    for name, certificate in (("声级计", "新证"), ("钢卷尺", "旧证")):
        kept = Instrument(
            name, range="0–5 m", certificate=certificate, calibrated="2026-03-01", expires="2027-03-01"
        )
        office.store.instruments.save(kept)
    rows = "仪器名称,校准日期,有效期至\n声级计,2025-03-01,2026-03-01\n"
    rows += "钢卷尺,2027-03-01,2028-03-01\n秒表,,2027-05-01\n"
    (file := tmp_path / "仪器.csv").write_text(rows, "gb18030")
    for button in ("Import", "Close"):
        dialogs.pick(file)
        dialogs.press(button)
        assert import_instruments(None, office) == (button == "Import")
    assert {
        each.name: (each.range, each.certificate, each.expires) for each in office.store.instruments.all()
    } == {
        "声级计": ("0–5 m", "新证", "2027-03-01"),
        "钢卷尺": ("0–5 m", "", "2028-03-01"),
        "秒表": ("", "", "2027-05-01"),
    }


def test_a_report_is_exported_in_the_chosen_language(office, id, dialogs, tmp_path):
    dialogs.answer(exporting("Report", "简体中文"))
    dialogs.pick(file := tmp_path / "报告.pdf")
    dialogs.press("OK")
    export_inspections(None, office, [id])
    assert dialogs.seen[1].endswith("示例-001 3CX-600 茶树修剪机 检验报告.pdf")
    assert "耳旁噪声" in "".join(page.extract_text() for page in PdfReader(file).pages)


def test_several_go_into_a_folder_or_into_one_package(office, id, dialogs, tmp_path):
    ids = [id, office.add(SHIPPED.get("pruner-appraisal"), example()).id]
    (folder := tmp_path / "U 盘").mkdir()
    for kind, target in (("Record file", folder), ("Transfer package", folder / "all")):
        dialogs.answer(exporting(kind))
        dialogs.pick(target)
        dialogs.press("OK")
        export_inspections(None, office, ids)
    assert sorted(file.suffix for file in folder.iterdir()) == [".fieldkit", ".json", ".json"]


def test_a_register_that_cannot_be_written_is_offered_another_name(office, id, dialogs, tmp_path):
    (busy := tmp_path / "台账.xlsx").mkdir()  # as unreplaceable as a file that Excel holds
    dialogs.press("Export")
    dialogs.pick(busy)
    dialogs.press("Choose another name")
    dialogs.pick(other := tmp_path / "台账 (2).xlsx")
    dialogs.press("OK")
    export_register(None, office, Filter(verdict="pass"))
    assert "Verdict: Pass" in dialogs.seen[0] and dialogs.seen[3] == str(other)
    assert load_workbook(other).worksheets[1]["A2"].value == "示例-001"
