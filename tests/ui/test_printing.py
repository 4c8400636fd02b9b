import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QDialog

from fieldkit.engine.text import set_language
from fieldkit.ui.printing.window import PrintWindow, print_blank_sheets, show_documents
from tests.printed import NUMBER, enter, example, read_pages, sign
from tests.ui.driving import press, words


@pytest.fixture
def window_of(office, qtbot):
    def open(logbook, kind="report", step=None):
        window = PrintWindow(None, office, logbook, kind, step)
        qtbot.addWidget(window)
        window.show()
        return window

    return open


def pick(box, text):
    assert box.isVisible()
    box.setCurrentIndex([box.itemText(at) for at in range(box.count())].index(text))


def test_one_action_saves_all_ten_survey_sheets(office, dialogs, tmp_path):
    logbook = example(office, "pruner-appraisal")

    def save(window):
        pick(window.language, "简体中文")
        press(window, "Save as PDF…")
        assert "调查.pdf" in words(window)
        press(window, "Close")

    dialogs.answer(save)
    dialogs.pick(tmp_path / "调查.pdf")
    show_documents(None, logbook, "sheets", "survey")
    pages = read_pages(tmp_path / "调查.pdf")
    assert len(pages) == 10 and all("用户调查记录表" in page and NUMBER in page for page in pages)
    assert NUMBER in dialogs.seen[-1] and "User survey" in dialogs.seen[-1]


def test_an_old_revision_can_be_chosen(office, window_of):
    logbook = example(office, "pruner-change")
    sign(logbook)
    with logbook.changing():
        office.store.amend(logbook.id, author="检验员甲", reason="更名")
    enter(logbook, {"identity.place": "新地点"})
    window = window_of(logbook)
    assert "marked as a draft" in words(window)
    pick(window.revision, "Revision 1 (2026-05-20)")
    assert [(each.number, each.draft) for each in window.documents] == [(NUMBER, False)]
    pick(window.kind, "Blank sheets")
    assert not window.revision.isVisible() and window.documents[0].number == ""


def test_pages_turn_and_zoom(office, window_of):
    window = window_of(example(office, "pruner-change"))
    assert not window.revision.isVisible()
    press(window, "Whole page")
    press(window, "Next page")
    zoom = window.preview.zoom
    assert "Page 2 of" in words(window)
    press(window, "Zoom in")
    assert window.preview.zoom > zoom and "Page 2 of" in words(window)
    picture = window.preview.viewport().grab().toImage()
    assert len({picture.pixel(picture.width() // 2, y) for y in range(picture.height())}) > 3


def test_the_printer_gets_the_pages_that_were_asked_for(office, window_of, tmp_path, monkeypatch):
    def choose_printer(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printer.pdf"))
        dialog.printer().setFromTo(2, 3)
        return QDialog.DialogCode.Accepted

    monkeypatch.setattr(QPrintDialog, "exec", choose_printer)
    press(window_of(example(office, "pruner-change")), "Print…")
    second, third = read_pages(tmp_path / "printer.pdf")
    assert "Page2of" in second and "Page3of" in third


def test_blank_sheets_need_no_inspection(office, dialogs):
    set_language("zh")

    def look(window):
        pick(window.form, "茶树修剪机产品变更")
        pick(window.step, "获证产品规格")
        assert "第 1 页 共 1 页" in words(window)
        assert not any(letter.isascii() and letter.isalpha() for letter in words(window))
        window.reject()

    dialogs.answer(look)
    print_blank_sheets(None, office)
