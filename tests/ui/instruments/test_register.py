from datetime import date

import pytest
from PySide6.QtCore import Qt

from fieldkit.store import Instrument
from fieldkit.ui.instruments.editor import InstrumentEditor
from fieldkit.ui.instruments.register import InstrumentsDialog, calibration
from fieldkit.ui.status import StatusChip
from tests.ui.driving import named, press, words
from tests.ui.shell.helpers import fill, pick


@pytest.fixture
def register(office, qtbot):
    office.store.instruments.save(Instrument("卷尺", "5m", "01", "length", expires="2020-01-01"))
    qtbot.addWidget(dialog := InstrumentsDialog(None, office, lambda: True))
    dialog.show()
    return dialog


@pytest.mark.parametrize(
    ("expires", "word"),
    [("2026-04-12", "Expired"), ("2026-04-13", "Due soon"), ("2026-05-14", "In date"), ("", "No date")],
)
def test_a_certificate_holds_through_its_last_day(expires, word):
    assert calibration(Instrument("尺", expires=expires), date(2026, 4, 13))[1] == word


def test_an_expired_instrument_is_marked(register):
    assert [chip.text() for chip in register.table.findChildren(StatusChip)] == ["Expired"]


def test_adding_refuses_what_cannot_be_read_and_keeps_the_text(register, office, dialogs):
    def add(editor):
        fill(editor, "Number", "00310")
        fill(editor, "Range", "35～130 dB(A)")
        pick(editor, "Measures", "Noise")
        fill(editor, "Calibrated on", "2026年4月13日")
        for name, expires, problem in (
            ("", "2027/4/12", "Give the instrument a name"),
            ("声级计", "04/05/2027", "ambiguous"),
            ("声级计", "2026/4/12", "cannot expire before"),
        ):
            fill(editor, "Name", name)
            fill(editor, "Valid until", expires)
            press(editor, "OK")
            assert problem in words(editor)
        fill(editor, "Valid until", "2027/4/12")
        press(editor, "OK")

    dialogs.answer(add)
    press(register, "Add…")
    (meter,) = [each for each in office.store.instruments.all() if each.name == "声级计"]
    assert (meter.number, meter.measures, meter.expires) == ("00310", "noise", "2027-04-12")
    assert register.table.rowCount() == 2


def test_an_unusual_accuracy_is_queried_and_can_be_kept(register, office, dialogs):
    dialogs.answer(lambda editor: (fill(editor, "Accuracy", "见证书"), press(editor, "OK")))
    dialogs.press("Keep it as written")
    press(register, "Edit…")
    assert [each.accuracy for each in office.store.instruments.all()] == ["见证书"]


def test_a_twin_does_not_overwrite_the_first(register, office, dialogs):
    dialogs.answer(
        lambda editor: (fill(editor, "Number", "01"), press(editor, "OK"), press(editor, "Cancel"))
    )
    dialogs.press("OK")
    press(register, "Add a similar one…")
    assert "already has" in dialogs.seen[1]
    assert [each.expires for each in office.store.instruments.all()] == ["2020-01-01"]


def test_removing(register, office, dialogs):
    dialogs.press("Remove")
    press(register, "Remove")
    assert office.store.instruments.all() == []
    assert "no instruments yet" in words(register)


def test_an_imported_list_shows_at_once(register, dialogs, tmp_path):
    (file := tmp_path / "仪器.csv").write_text("仪器名称,型号,编号\n声级计,示例型,02\n", "utf-8")
    dialogs.pick(file)
    dialogs.press("Import")
    press(register, "Import…")
    assert register.table.rowCount() == 2


def test_enter_goes_through_the_boxes_before_it_saves(office, qtbot):
    qtbot.addWidget(editor := InstrumentEditor(None, office, Instrument("", measures="length")))
    editor.show()
    named(editor, "Name").setFocus()
    assert named(editor, "Range").placeholderText() == "like 0–50 m"
    for text in ("Tape", "", "07", "0-5 m", "1 mm", "C1", "2026-04-13", "2027-04-12"):
        assert not office.store.instruments.all()
        qtbot.keyClicks(editor.focusWidget(), text)
        qtbot.keyClick(editor.focusWidget(), Qt.Key.Key_Return)
    (saved,) = office.store.instruments.all()
    assert (saved.name, saved.number, saved.range, saved.expires) == ("Tape", "07", "0-5 m", "2027-04-12")


@pytest.fixture
def editor(office, qtbot):
    qtbot.addWidget(made := InstrumentEditor(None, office, Instrument("尺", "5m", "01", "length", id="a")))
    made.show()
    named(made, "Name").setFocus()
    return made


def test_the_keys_of_a_page_walk_a_filled_editor_and_change_nothing(editor, qtbot):
    reached = []
    for key in [Qt.Key.Key_Return] * 2 + [Qt.Key.Key_Down] * 2 + [Qt.Key.Key_Up] * 2:
        qtbot.keyClick(editor.focusWidget(), key)
        reached.append(editor.focusWidget().accessibleName())
    assert reached == ["Model", "Number", "Measures", "Range", "Measures", "Number"]
    assert named(editor, "Measures").currentText() == "Length"


@pytest.mark.parametrize("name", ["Calibrated on", "Valid until"])
def test_a_refused_date_is_selected_for_typing_over(editor, qtbot, name):
    (box := named(editor, name)).setFocus()
    qtbot.keyClicks(box, "13/13")
    qtbot.keyClick(box, Qt.Key.Key_Return)
    assert (editor.focusWidget(), box.selectedText()) == (box, "13/13")


def test_escape_asks_before_it_drops_what_was_typed(editor, qtbot, dialogs):
    fill(editor, "Range", "0-5 m")
    for answer, stays in (("Cancel", True), ("Discard it", False)):
        dialogs.press(answer)
        qtbot.keyClick(editor.focusWidget(), Qt.Key.Key_Escape)
        assert editor.isVisible() is stays


def test_a_new_instrument_must_say_what_it_measures(register, office, dialogs):
    def add(editor):
        fill(editor, "Name", "扭矩扳手")
        press(editor, "OK")
        assert "Choose what it measures" in words(editor)
        pick(editor, "Measures", "Several quantities")
        press(editor, "OK")

    dialogs.answer(add)
    press(register, "Add…")
    assert sorted(each.measures for each in office.store.instruments.all()) == ["", "length"]
