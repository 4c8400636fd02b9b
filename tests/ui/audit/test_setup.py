from datetime import datetime

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from fieldkit.app.audit import equipment
from fieldkit.engine.record import new_row_id
from fieldkit.engine.values.moments import CHINA
from fieldkit.ui.wizard.outline import SIGNING
from tests.audited import TESTED, filled, lacking, meter, page, put, ready
from tests.ui.driving import named, press, words
from tests.ui.shell.helpers import pick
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
    dialogs.answer(
        lambda dialog: (named(dialog, "Instruments").setCurrentRow(0), press(dialog, "Use this one"))
    )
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


def use(logbook, page, instrument):
    need = next(each for each in page.step.instruments if each.measures == instrument.measures)
    logbook.enter(equipment.copy_of(instrument, need, page.setup["instruments"][new_row_id()]))


def test_changing_starts_on_the_instrument_in_use(office, show, dialogs):
    office.store.instruments.save(meter(number="1"))
    logbook = filled(office, {"procedures.noise.date": TESTED})
    use(
        logbook,
        page(logbook, "noise"),
        office.store.instruments.save(meter(number="2", expires="2026-03-01")),
    )
    dialogs.press("Use this one")
    press(show(logbook, "procedures.noise.instruments"), "Change…")
    assert used(logbook, "noise") == ["2"]


def test_an_instrument_added_for_another_quantity_is_not_taken(office, show, dialogs):
    def describe(dialog):
        named(dialog, "Name").setText("扭矩扳手")
        pick(dialog, "Measures", "Other")
        press(dialog, "OK")

    show(logbook := filled(office), "procedures.noise.instruments")
    dialogs.answer(describe)
    dialogs.press("OK")
    key(Qt.Key.Key_Space)
    assert used(logbook, "noise") == [None] and "needs: Noise" in dialogs.seen[-1]


@pytest.mark.parametrize("missing", [True, False])
def test_sign_off_leads_to_the_very_instrument(office, show, missing):
    logbook = ready(office)
    row = equipment.uses(logbook.evaluation, page(logbook, "garden"))[1].row
    logbook.enter(logbook.blanked(row) if missing else {row["expires"]: "2026-01-01"})
    show(logbook, SIGNING)
    key(Qt.Key.Key_Return)
    assert focused_editor().accessibleName() == "Temperature"


@pytest.mark.parametrize("where", ["date", "instruments"])
def test_same_as_before_takes_the_last_runs_instruments_that_are_fit(office, show, where):
    logbook = filled(office, id="pruner-type-test")
    first, second = [each for each in logbook.evaluation.pages if len(each.step.instruments) == 4][:2]
    logbook.enter({first.setup["date"]: TESTED, first.setup["temperature_c"]: "21"})
    for number, need in enumerate(first.step.instruments):
        expires = "2026-04-12" if need.measures == "time" else "2027-01-04"
        use(
            logbook,
            first,
            office.store.instruments.save(meter(number=str(number), measures=need.measures, expires=expires)),
        )
    logbook.enter({second.setup["date"]: None if where == "date" else TESTED})
    show(logbook, second.setup[where].path)
    write("=")
    assert used(logbook, second.key) == ["0", None, "2", "3"]
    assert focused_editor().accessibleName() == "Time"


def test_a_tape_for_a_blade_gap_is_queried_but_does_not_block_signing(office, show):
    tape, feeler = (
        office.store.instruments.save(meter(name=name, measures="length", range=range, accuracy=accuracy))
        for name, range, accuracy in (("卷尺", "0–50 m", "1 mm"), ("塞尺", "0–1 mm", "1 μm"))
    )
    logbook = filled(office, id="pruner-type-test")
    assembly = next(each for each in logbook.evaluation.pages if each.step.key == "assembly")
    use(logbook, assembly, tape)
    wizard = show(logbook, SIGNING)
    assert not [line for line in lacking(logbook) if "卷尺" in line]
    (link,) = [line for line in words(wizard).splitlines() if "finer than its accuracy" in line]
    press(wizard, link)
    assert wizard.key == assembly.key and "finer than its accuracy" in words(wizard.view)
    use(logbook, assembly, feeler)
    assert "finer than its accuracy" not in words(wizard.view)


@pytest.mark.parametrize("deleted", [False, True])
def test_a_reading_that_ran_into_the_date_gives_way_to_the_key_for_today(office, show, deleted):
    logbook = filled(office)
    show(logbook, "procedures.noise.date")
    write("91")
    key(Qt.Key.Key_Return)
    if deleted:
        key(Qt.Key.Key_Delete)
    write("t")
    assert logbook.evaluation.cell(logbook.form.at("procedures.noise.date")).value is not None
    assert focused_editor().place.key == "temperature_c"
