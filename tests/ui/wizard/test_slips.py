"""Keys typed from paper, without looking up, must never change a reading unnoticed."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from fieldkit.engine.catalogue import form_from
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
