import sqlite3
from contextlib import closing

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QPushButton

from fieldkit.engine.text import set_language
from fieldkit.ui import theme
from fieldkit.ui.wizard import backlog
from fieldkit.ui.wizard.backlog import SCREENFUL
from fieldkit.ui.wizard.outline import REVIEW
from fieldkit.ui.wizard.parts import Card
from fieldkit.ui.wizard.wizard import Wizard
from tests.audited import filled
from tests.forms import FORM_IDS, example
from tests.ui.driving import named, press, words
from tests.ui.typist import enter, focused_editor, key, write


@pytest.fixture
def blank(office):
    return office.start("pruner-appraisal")


def stored(logbook):
    return logbook.store.values(logbook.id)


def test_leaving_a_field_stores_it_as_typed(show, blank):
    show(blank, "garden.slope_deg")
    write("８。５")
    key(Qt.Key.Key_Tab)
    assert stored(blank)["garden.slope_deg"] == "８。５"
    assert focused_editor().place.path == "garden.row_length_m"


def test_unreadable_text_stays_marked_in_its_box(show, blank):
    wizard = show(blank, "garden.aisle_cm")
    enter("25 mm")
    assert focused_editor().place.path == "garden.aisle_cm"
    assert "not a number in cm" in words(wizard)
    wizard.go_to("identity")
    wizard.go_to(blank.form.at("garden.aisle_cm"))
    assert (focused_editor().text(), focused_editor().box.property("problem")) == ("25 mm", True)


def test_text_being_typed_comes_back_on_the_same_page(show, blank, office, qtbot):
    show(blank, "garden.row_length_m")
    write("4")
    qtbot.waitUntil(lambda: blank.drafts() == {"garden.row_length_m": "4"})
    logbook = office.open(blank.id)
    assert "garden.row_length_m" not in stored(logbook)
    again = Wizard(logbook)
    qtbot.addWidget(again)
    assert again.key == "garden"
    assert [each.text() for each in again.view.editors() if each.place.key == "row_length_m"] == ["4"]


def test_a_value_that_cannot_be_stored_stays_until_it_is(show, blank, data_folder):
    wizard = show(blank, "garden.slope_deg")
    blank.store.database.command("PRAGMA busy_timeout = 0")
    with closing(sqlite3.connect(data_folder / "fieldkit.sqlite", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        enter("8")
        assert "not stored yet" in words(wizard)
        assert not wizard.flush()
        wizard.go_to("identity")
        wizard.go_to(blank.form.at("garden.slope_deg"))
        assert focused_editor().text() == "8"
    assert wizard.flush()
    assert stored(blank)["garden.slope_deg"] == "8"
    assert "not stored yet" not in words(wizard)


def test_changing_a_completed_step_asks_why(show, office, dialogs):
    logbook = filled(office)
    wizard = show(logbook, "garden.slope_deg")
    dialogs.cancel()
    enter("9")
    wizard.activateWindow()
    QApplication.processEvents()
    wizard.go_to(logbook.form.at("garden.slope_deg"))
    assert focused_editor().text() == stored(logbook)["garden.slope_deg"] == "6"
    focused_editor().box.selectAll()
    dialogs.press("Measured again")
    enter("9")
    last = office.store.history(logbook.id, "garden.slope_deg")[-1]
    assert (last.value, last.reason, last.author) == ("9", "Measured again", "检验员甲")


def test_one_key_answers_a_clause_and_only_what_applies_is_asked(show, office):
    logbook = filled(office, dict.fromkeys(path for path in example() if path.startswith("checks.")))
    wizard = show(logbook, "checks.5.2.1.1")
    for digit in "1132":  # 3 is refused: a guard always applies
        write(digit)
    assert {path: text for path, text in stored(logbook).items() if path.startswith("checks.")} == {
        "checks.5.2.1.1": "pass", "checks.5.2.2.1": "pass", "checks.5.2.2.2": "fail",
    }  # fmt: skip
    assert "Overcurrent" not in words(wizard)
    assert "Fail · more to do" in [entry.word for entry in wizard.steps.entries if entry.key == "safety"]


def test_a_broken_condition_shows_at_once(show, blank):
    wizard = show(blank, "garden.slope_deg")
    enter("15")
    assert "Not met: Slope under 15° (5.3.3.1): 15°" in words(wizard)


def test_the_review_links_to_what_is_missing(show, office):
    wizard = show(filled(office, {"survey.7.effect": None}))
    wizard.go_to(REVIEW)
    QApplication.processEvents()
    assert "no conclusion yet" in words(wizard)
    press(wizard, "User 7 · Quality of the work is blank")
    assert focused_editor().place.path == "survey.7.effect"
    write("1")
    wizard.go_to(REVIEW)
    QApplication.processEvents()
    assert "passes its appraisal" in words(wizard)
    assert "1.45 %\n≤2.0" in words(wizard)
    press(wizard, "All items and working")
    QApplication.processEvents()
    assert "(597 − 600) ÷ 600 × 100 = -0.5 %" in words(wizard)


def test_copied_cells_paste_into_cards_and_columns(show, blank):
    wizard = show(blank, "survey.1.name")
    QApplication.clipboard().setText("用户01\t00310\r\n用户02\t00311\r\n")
    key(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    wizard.go_to(blank.form.at("garden.slope_deg"))
    QApplication.clipboard().setText("8\n42\n")
    key(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    wanted = {"survey.1.phone": "00310", "survey.2.name": "用户02", "garden.row_length_m": "42"}
    assert wanted.items() <= stored(blank).items()


def test_one_key_repeats_the_card_before_but_never_a_measurement(show, office):
    logbook = filled(office, {"survey.2.date": None, "quadrats.2.total": None})
    wizard = show(logbook, "survey.2.date")
    key(Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
    wizard.go_to(logbook.form.at("quadrats.2.total"))
    key(Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
    assert stored(logbook)["survey.2.date"] == "2026-05-11"
    assert "quadrats.2.total" not in stored(logbook)


def test_users_text_is_never_markup(show, office):
    wizard = show(filled(office, {"design.model": "<b>3CX</b> {row}"}), "found.model")
    QApplication.processEvents()
    shown = [each for each in wizard.findChildren(type(theme.label())) if "<b>3CX</b> {row}" in each.text()]
    assert len(shown) == 2
    assert {each.textFormat() for each in shown} == {Qt.TextFormat.PlainText}


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("id", FORM_IDS)
def test_every_page_fits_the_narrowest_screen(largest_text, show, office, id, language):
    """1280 wide is 1920 at 150 %."""
    set_language(language)
    wizard = show(filled(office, id=id))
    wizard.resize(1280, 600)
    too_wide = {}
    for entry in wizard.steps.entries:
        if not entry.key.startswith("2."):
            wizard.go_to(entry.key)
            QApplication.processEvents()
            area = wizard.view.scroll_area
            insides = [area.widget(), *(each.card for each in area.findChildren(Card) if each.isVisible())]
            needed = max(each.minimumSizeHint().width() for each in insides)
            over = max(needed - area.viewport().width(), wizard.width() - 1280)
            if over > 0 or wizard.height() > 600:
                too_wide[entry.key] = over
            assert all(editor.accessibleName() for editor in wizard.view.editors())
    assert too_wide == {}


def test_a_card_grows_round_a_message_and_shrinks_when_it_goes(show, blank, qtbot):
    view = show(blank, "garden.slope_deg").view
    card = next(each for each in view.findChildren(Card) if each.isAncestorOf(focused_editor()))
    qtbot.wait(50)
    before = card.height()
    enter("steep")
    qtbot.waitUntil(lambda: card.height() == card.card.height() >= before + theme.em(1))
    enter("8")
    qtbot.waitUntil(lambda: card.height() == card.card.height() == before)


@pytest.mark.parametrize(
    ("keys", "serial"), [([Qt.Key.Key_Down, Qt.Key.Key_Return], "00921-A"), ([Qt.Key.Key_Return], "0")]
)
def test_a_samples_serial_number_is_offered_for_the_endurance_test(show, office, keys, serial):
    logbook = filled(office, {"samples.1.serial": None, "endurance.1.serial": None}, "pruner-type-test")
    wizard = show(logbook, "samples.1.serial")
    enter("00921-A")
    wizard.go_to(logbook.form.at("endurance.1.serial"))
    write("0")
    for each in keys:
        QTest.keyClick(QApplication.activePopupWidget(), each)
    assert stored(logbook)["endurance.1.serial"] == serial


@pytest.mark.parametrize("path", ["found.working_width_mm", "found.blade_shape"])
def test_a_key_brings_back_a_field_that_was_scrolled_away(show, blank, qtbot, path):
    wizard = show(blank, path)
    editor, bar = focused_editor(), wizard.view.scroll_area.verticalScrollBar()
    qtbot.wait(100)
    bar.setValue(bar.maximum())
    assert editor.visibleRegion().isEmpty()
    write("9")
    qtbot.waitUntil(lambda: editor.visibleRegion().boundingRect() == editor.rect())


def test_the_next_survey_card_opens_under_its_number(show, office, qtbot):
    wizard = show(filled(office), "survey.1.name")
    area = wizard.view.scroll_area
    tabs = {each.text()[:2].strip(): each for each in area.findChildren(QPushButton)}
    qtbot.wait(100)
    QTest.mouseClick(tabs["3"], Qt.MouseButton.LeftButton)
    qtbot.wait(100)
    assert (wizard.in_hand.path, area.verticalScrollBar().value()) == ("survey.3.date", 0)
    wizard.view.focus(wizard.view.editors()[-1])
    qtbot.waitUntil(lambda: tabs["4"].visibleRegion().isEmpty())
    key(Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: tabs["4"].visibleRegion().boundingRect() == tabs["4"].rect())
    assert wizard.in_hand.path == "survey.4.date"


def test_a_user_list_fills_the_cards(show, blank, dialogs, tmp_path):
    file = tmp_path / "名单.csv"
    file.write_text("用户名单\n联系电话,购买者姓名\n00310,用户01\n00311,用户02\n", "gb18030")
    wizard = show(blank, "survey.1.name")
    dialogs.pick(file)
    dialogs.press("Import")
    dialogs.press("OK")
    press(wizard, "Import a list…")
    assert {"survey.1.name": "用户01", "survey.2.phone": "00311"}.items() <= stored(blank).items()


def test_a_third_run_gets_a_page_of_its_own(show, office, dialogs):
    logbook = filled(office, id="plucker-type-test")
    wizard = show(logbook, "samples.1.runs.2.time_s")
    press(wizard, "Add another")
    assert focused_editor().place.key == "time_s"
    enter("70")
    runs = logbook.evaluation.rows(logbook.form.at("samples.1.runs"))
    assert [logbook.text(run["time_s"]) for run in runs][2:] == ["70"]
    assert logbook.evaluation.verdict == "incomplete"
    dialogs.press("Clear it")
    press(wizard, "Clear this row")
    assert logbook.evaluation.verdict == "pass"


def test_typing_goes_to_the_page_after_a_click_on_its_step_or_tab_from_the_list(show, blank, qtbot):
    steps = show(blank).steps
    garden = next(at for at, each in enumerate(steps.entries) if each.title == "Test garden")
    qtbot.mouseClick(
        steps.viewport(), Qt.MouseButton.LeftButton, pos=steps.visualItemRect(steps.item(garden)).center()
    )
    enter("6")
    steps.setFocus()
    key(Qt.Key.Key_Tab)
    enter("36")
    assert (stored(blank)["garden.slope_deg"], stored(blank)["garden.row_length_m"]) == ("6", "36")


def test_a_long_page_is_built_in_stages_and_opens_on_its_first_blank(show, office, monkeypatch, qtbot):
    far_down = "samples.1.runs.2.quadrats.3.uncut"
    wizard = show(filled(office, {far_down: None}, "pruner-type-test"))
    wizard.go_to("1.1.run")
    whole = [each.place.field.key for each in wizard.view.editors()]
    monkeypatch.setattr(backlog, "SCREENFUL", SCREENFUL)
    wizard.go_to("2.1.run")
    assert 0 < len(wizard.view.editors()) < len(whole)
    qtbot.waitUntil(lambda: [each.place.field.key for each in wizard.view.editors()] == whole)
    assert focused_editor().place.key == whole[0]
    wizard.go_to("1.2.run")
    assert focused_editor().place.path == far_down


@pytest.mark.parametrize("onward", [Qt.Key.Key_Return, Qt.Key.Key_Tab])
def test_the_field_in_hand_is_wholly_in_view(show, blank, qtbot, onward):
    port = show(blank, "design.model").view.scroll_area.viewport()

    def in_view():
        box = QApplication.focusWidget()
        return 0 <= box.mapTo(port, box.rect().topLeft()).y() <= port.height() - box.height() - theme.em(1)

    for _ in range(12):
        key(onward)
        qtbot.waitUntil(in_view)


def test_the_keyboard_stays_on_the_page_after_a_deviation_is_accepted(show, office, dialogs):
    wizard = show(filled(office, {"garden.slope_deg": "17"}), "garden.slope_deg")

    def accept(dialog):
        named(dialog, "Accepted by", QComboBox).setEditText("负责人丙")
        named(dialog, "Reason", QComboBox).setEditText("No flatter garden")
        press(dialog, "Accept it")

    dialogs.answer(accept)
    press(wizard, "Accept the deviation…")
    assert wizard.in_hand.path == "garden.slope_deg"


def test_the_question_about_a_correction_names_it(show, office, dialogs):
    show(filled(office), "noise.background_db")
    dialogs.answer(lambda dialog: press(dialog, "Typing slip"))
    enter("48")
    assert "47.6 dB(A) → 48 dB(A)" in dialogs.seen[0]


def test_one_key_confirms_declared_wording_but_never_a_measurement(show, office):
    logbook = filled(office, {"found.transmission": "", "found.working_width_mm": ""})
    wizard = show(logbook, "found.transmission")
    for _ in range(2):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
    assert stored(logbook)["found.transmission"] == "软轴传动"
    assert wizard.in_hand.path == "found.working_width_mm" and wizard.in_hand.path not in stored(logbook)


def test_frames_keep_their_names_in_the_largest_text(largest_text, show, office, qtbot):
    wizard = show(filled(office), "quadrats")
    wizard.resize(1280, 600)
    tab = named(wizard, "Frame 1")
    qtbot.waitUntil(lambda: wizard.width() == 1280 and tab.width() >= tab.sizeHint().width())
