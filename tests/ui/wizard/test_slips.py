"""Keys typed from paper, without looking up, must never change a reading unnoticed."""

from PySide6.QtCore import Qt, QTextBoundaryFinder
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit

from fieldkit.engine.catalogue import form_from
from fieldkit.ui.wizard.lists import Table
from tests.audited import filled
from tests.forms import example
from tests.ui.typist import enter, focused_editor, key, write

TYPE_TEST, HANDLES = "pruner-type-test", "samples.1.idle.vibration"


def without(prefix, id="pruner-appraisal"):
    return dict.fromkeys(path for path in example(id) if path.startswith(prefix))


def come_back(wizard):
    """As a window manager does when a dialog has closed."""
    wizard.activateWindow()
    QApplication.processEvents()


def values(logbook):
    return logbook.store.values(logbook.id)


def test_enter_passes_a_preset_choice_and_up_still_reaches_it(show, office):
    logbook = filled(office, without((f"{HANDLES}.1.z", f"{HANDLES}.2.x"), TYPE_TEST), TYPE_TEST)
    show(logbook, f"{HANDLES}.1.z")
    enter("7.2")
    enter("13.0")
    assert [values(logbook)[f"{HANDLES}.2.{name}"] for name in ("handle", "x")] == ["rear", "13.0"]
    key(Qt.Key.Key_Up)
    key(Qt.Key.Key_Up)
    assert focused_editor().place.path == f"{HANDLES}.2.handle"


def test_an_untouched_page_begins_at_its_first_field_even_if_that_is_optional(show, office):
    files = office.forms.get("pruner-appraisal").files
    form = form_from({name: text + "\n" for name, text in files.items()})
    form.at("quadrats.1.total").field.optional = True
    wizard = show(office.add(form, {}))
    wizard.go_to("quadrats")
    assert focused_editor().place.path == "quadrats.1.total"


def test_backing_out_of_a_correction_stays_in_its_field(show, office, dialogs):
    logbook = filled(office)
    wizard = show(logbook, "noise.left.1")
    for leave in (lambda: key(Qt.Key.Key_Return), lambda: wizard.turn(1)):
        dialogs.cancel()
        write("91")
        leave()
        come_back(wizard)
        assert focused_editor().place.path == "noise.left.1"
        assert values(logbook) == example()


def test_a_reason_is_words_or_the_number_of_a_ready_one(show, office, dialogs):
    def answer(dialog):
        box = dialog.findChild(QLineEdit)
        for text in ("026.4.12", "4", "2"):
            assert dialog.isVisible()
            box.setText(text)
            QTest.keyClick(box, Qt.Key.Key_Return)

    logbook = filled(office)
    wizard = show(logbook, "noise.left.1")
    dialogs.answer(answer)
    enter("91")
    assert logbook.store.history(logbook.id, "noise.left.1")[-1].reason == "Misread the instrument"
    come_back(wizard)
    write("90")
    assert (focused_editor().place.path, focused_editor().text()) == ("noise.left.2", "90")
    key(Qt.Key.Key_Escape)


def test_typing_replaces_the_value_in_a_box_that_was_given_the_focus_twice(show, office):
    wizard = show(filled(office), "noise.left.2")
    key(Qt.Key.Key_End)
    wizard.go_to(wizard.logbook.form.at("noise.left.2"))
    write("90")
    assert focused_editor().text() == "90"
    key(Qt.Key.Key_Escape)


def test_undo_cannot_bring_one_log_rows_time_into_the_next(show, office):
    logbook = filled(office, without(("log.2.end", "log.1.end")))
    wizard = show(logbook, "log.1.end")
    write("7")
    key(Qt.Key.Key_Backspace)
    wizard.go_to(logbook.form.at("log.2.end"))
    key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert (focused_editor().place.path, focused_editor().text()) == ("log.2.end", "")


def test_one_key_repeats_a_certified_number_but_never_a_measured_one(show, office):
    change = filled(office, without("changed.", "pruner-change"), "pruner-change")
    appraisal = filled(office, without("found."))
    for logbook, path, entered in (
        (change, "changed.working_width_mm", "600"),
        (appraisal, "found.working_width_mm", None),
    ):
        show(logbook, path)
        assert path not in values(logbook)
        key(Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
        assert values(logbook).get(path) == entered


def test_reopened_on_a_page_with_results_the_foot_is_one_line_high(show, office):
    logbook = filled(office)
    logbook.last_page = "noise"
    wizard = show(logbook)
    assert wizard.view.height() > 0.75 * 660
    assert wizard.height() == 660


def test_tab_reaches_boxes_that_an_answer_has_added_in_the_order_they_read(show, office):
    wizard = show(filled(office, {**without("design.motor"), "design.power": "petrol"}), "design.power")
    wizard.desk.enter({wizard.logbook.form.at("design.power"): "electric"}, "made up")
    wizard.desk.backlog.finish()
    QApplication.processEvents()
    paths = [each.place.path for each in wizard.view.editors()]
    reached = []
    wizard.view.editors()[0].setFocus()
    for _ in paths:
        reached.append(wizard.in_hand.path)
        key(Qt.Key.Key_Tab)
    assert reached == paths


def test_the_note_on_a_failed_check_waits_until_the_rows_below_it_are_answered(show, office):
    logbook = filled(office, without("samples.1.checks", "plucker-type-test"), "plucker-type-test")
    wizard = show(logbook)
    wizard.go_to("1.workmanship")
    wizard.desk.backlog.finish()
    rows = [each for each in wizard.view.editors() if each.place.field.kind == "check"]
    for digit in "2" + "1" * (len(rows) - 1):
        write(digit)
    assert [logbook.text(each.place) for each in rows] == ["fail"] + ["pass"] * (len(rows) - 1)
    note = focused_editor()
    assert note.place.key == "parts_note"
    enter("cracked")
    assert focused_editor().place.key == "date"
    note.setFocus()
    key(Qt.Key.Key_Return)
    assert focused_editor().place.path == "samples.1.checks.5.1.15"


def test_a_table_has_no_place_to_break_a_line_inside_a_unit(show, office):
    wizard = show(filled(office, id=TYPE_TEST), f"{HANDLES}.1.x")
    shown = [each.text() for each in wizard.findChild(Table).findChildren(QLabel) if "s²" in each.text()]
    assert shown
    for text in shown:
        finder = QTextBoundaryFinder(QTextBoundaryFinder.BoundaryType.Line, text)
        finder.setPosition(text.index("s²"))
        assert not finder.isAtBoundary()
