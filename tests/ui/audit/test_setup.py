from datetime import datetime

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from fieldkit.app.audit import equipment
from fieldkit.engine.moments import CHINA
from tests.audited import filled, lacking, meter, page, put
from tests.ui.driving import named, press, words
from tests.ui.typist import focused_editor, key, write


def used(logbook, step):
    uses = equipment.uses(logbook.evaluation, page(logbook, step))
    return [use.row and equipment.recorded(logbook.evaluation, use.row).number for use in uses]


def test_the_date_is_never_prefilled_and_one_key_gives_today(office, show):
    logbook = filled(office)
    show(logbook, "procedures.noise.date")
    assert "procedures.noise.date" not in office.store.values(logbook.id)
    days = {datetime.now(CHINA).date().isoformat()}
    write("t")
    days.add(datetime.now(CHINA).date().isoformat())
    assert office.store.values(logbook.id)["procedures.noise.date"] in days
    assert focused_editor().place.key == "temperature_c"


def test_two_keys_give_the_same_day_and_the_instrument_used_last(office, show):
    _, usual = (office.store.instruments.save(meter(number=number)) for number in "12")
    logbook = filled(office)
    equipment.remember(office.store, usual, page(logbook, "noise").step.instruments[0])
    put(logbook, {"procedures.consistency.date": "2026-04-13", "procedures.consistency.temperature_c": "21"})
    wizard = show(logbook, "procedures.noise.date")
    assert "Consistency · 2026-04-13 · 21 ℃" in words(wizard)
    write("=")
    write("1")
    assert (used(logbook, "noise"), wizard.key) == (["2"], "garden")
    assert not [line for line in lacking(logbook) if line.startswith("Noise")]


def test_a_key_copies_the_register_as_it_is_now(office, show):
    kept = office.store.instruments.save(meter())
    show(logbook := filled(office), "procedures.noise.instruments")
    office.store.instruments.save(meter(number="070", id=kept.id))
    write("1")
    assert used(logbook, "noise") == ["070"]


def test_enter_alone_passes_through_and_records_no_instrument(office, show):
    office.store.instruments.save(meter())
    logbook = filled(office)
    wizard = show(logbook, "procedures.noise.date")
    for _ in range(5):
        key(Qt.Key.Key_Return)
    assert (used(logbook, "noise"), wizard.key) == ([None], "garden")


def test_an_unfit_instrument_is_flagged_when_chosen_and_can_be_changed(office, show, dialogs):
    office.store.instruments.save(meter(expires="2026-04-12"))
    logbook = filled(office, {"procedures.noise.date": "2026-04-13"})
    wizard = show(logbook, "procedures.noise.instruments")
    write("1")
    assert wizard.key == "noise" and "expired on 2026-04-12" in words(wizard)
    office.store.instruments.save(meter(number="008"))
    dialogs.press("Use this one")
    press(wizard, "Change…")
    assert used(logbook, "noise") == ["008"] and "expired" not in words(wizard)
    QTest.keyClick(wizard.view.editors()[-1], Qt.Key.Key_Delete)
    assert used(logbook, "noise") == [None]


def test_a_missing_instrument_is_added_on_the_spot(office, show, dialogs):
    def describe(dialog):
        for name, text in {"Name": "声级计", "Number": "009", "Range": "40-130 dB"}.items():
            named(dialog, name).setText(text)
        press(dialog, "OK")

    logbook = filled(office)
    wizard = show(logbook, "procedures.noise.instruments")
    dialogs.answer(describe)
    key(Qt.Key.Key_Space)
    assert [(each.number, each.measures) for each in office.store.instruments.all()] == [("009", "noise")]
    assert used(logbook, "noise") == ["009"] and "does not cover 35–130" in words(wizard)


def test_a_further_instrument_gets_a_line_of_its_own(office, show, dialogs):
    office.store.instruments.save(meter(name="风速仪", number="5", measures="wind"))
    logbook = filled(office)
    wizard = show(logbook, "procedures.noise.date")
    dialogs.press("Use this one")
    press(wizard, "One more instrument…")
    assert used(logbook, "noise") == [None, "5"] and "风速仪" in words(wizard)
    press(wizard, "Take this instrument off")
    assert used(logbook, "noise") == [None]


def test_an_instrument_is_corrected_where_it_is_chosen(office, show, dialogs):
    def correct(editor):
        named(editor, "Valid until").setText("2027-04-12")
        press(editor, "OK")

    office.store.instruments.save(meter(expires="2026-04-12"))
    wizard = show(filled(office, {"procedures.noise.date": "2026-04-13"}), "procedures.noise.instruments")
    write("1")
    dialogs.answer(lambda dialog: (press(dialog, "Edit…"), press(dialog, "Use this one")))
    dialogs.answer(correct)
    press(wizard, "Change…")
    assert "valid until 2027-04-12" in words(wizard) and "expired" not in words(wizard)
