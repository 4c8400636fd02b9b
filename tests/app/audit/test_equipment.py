from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest

from fieldkit.app.audit import equipment
from fieldkit.engine.definition.form import Need
from fieldkit.engine.instruments import QUANTITIES, can_read
from tests.audited import filled, meter, page, put

NOISE = Need("noise", "35–130 dB(A)", "2级")
APRIL = [date(2026, 4, 13)]


@pytest.mark.parametrize(
    ("changes", "count"),
    [
        ({}, 0),
        ({"expires": "2026-04-13", "calibrated": "2026-04-13"}, 0),
        ({"expires": "2026-04-12"}, 1),
        ({"range": "35~130dB", "accuracy": "class 1"}, 0),
        ({"range": "（35～130）dB（A）", "accuracy": "２级"}, 0),
        ({"range": "30 dB～130 dB", "accuracy": "II级"}, 0),
        ({"accuracy": "二级"}, 0),
        ({"accuracy": "2型"}, 0),
        ({"accuracy": "Ⅲ级"}, 1),
        ({"range": "35–129.9 dB(A)"}, 1),
        ({"range": "0–200 m"}, 1),
        ({"range": "", "accuracy": "很准", "expires": ""}, 3),
    ],
)
def test_fitness(changes, count):
    assert len(equipment.faults(meter(**changes), NOISE, APRIL)) == count


@pytest.mark.parametrize(
    ("range", "accuracy", "count"),
    [("0–5000 mm", "±1mm", 0), ("5 m", "0.1 cm", 0), ("0~5米", "1毫米", 0), ("3m", "2 mm", 2)],
)
def test_lengths_compare_across_units(range, accuracy, count):
    tape = meter(range=range, accuracy=accuracy)
    assert len(equipment.faults(tape, Need("length", "0–5 m", "1 mm"), APRIL)) == count


def test_fit_instruments_are_offered_first_and_of_those_the_one_used_last(office):
    register = office.store.instruments
    register.save(meter(name="卷尺", measures="length"))
    expired = register.save(meter(number="1", expires="2026-03-01"))
    spare, usual = (register.save(meter(number=number)) for number in "23")
    for each in (spare, usual, expired):
        equipment.remember(office.store, each, NOISE)
    assert equipment.offered(office.store, NOISE, APRIL) == [usual, spare, expired]


def test_a_sheet_typed_in_after_a_recalibration_gets_the_certificate_of_its_day(office):
    register = office.store.instruments
    slip = register.save(meter(certificate="JZ-25", calibrated="2025-06-01", expires="2062-05-31"))
    then = register.save(replace(slip, expires="2026-05-31"))
    now = register.save(replace(slip, certificate="JZ-26", calibrated="2026-06-01", expires="2027-05-31"))
    assert equipment.offered(office.store, NOISE, APRIL) == [then]
    assert equipment.offered(office.store, NOISE, [date(2026, 6, 1)]) == [now]


def test_the_record_keeps_its_copy_when_the_register_changes(office):
    logbook, kept = filled(office), office.store.instruments.save(meter())
    row = logbook.form.at("procedures.noise.instruments.r1")
    logbook.enter(equipment.copy_of(kept, NOISE, row))
    office.store.instruments.save(replace(kept, certificate="JZ-2027-01"))
    reopened = office.open(logbook.id)
    (use,) = equipment.uses(reopened.evaluation, page(reopened, "noise"))
    assert equipment.recorded(reopened.evaluation, use.row) == meter()


def test_same_as_copies_the_nearest_dated_step_and_overwrites_nothing(office):
    logbook = filled(office)
    garden = page(logbook, "garden")
    assert equipment.previous(logbook.evaluation, garden) is None
    put(
        logbook,
        {
            "procedures.consistency.date": "2026-04-12",
            "procedures.noise.date": "2026-04-13",
            "procedures.noise.temperature_c": "21",
            "procedures.noise.weather": "晴",
            "procedures.garden.weather": "阴",
        },
    )
    copied = equipment.same_as(logbook.evaluation, garden, equipment.previous(logbook.evaluation, garden))
    assert {place.key: text for place, text in copied.items()} == {
        "date": "2026-04-13",
        "temperature_c": "21",
    }


def test_an_instrument_is_offered_only_for_what_it_measures(office):
    wrench = office.store.instruments.save(meter(name="扭矩扳手", measures="other"))
    several = office.store.instruments.save(meter(name="多功能气象仪", measures=""))
    for quantity in QUANTITIES:
        wanted = [wrench, several] if quantity == "other" else [several]
        assert equipment.offered(office.store, Need(quantity), APRIL) == wanted


@pytest.mark.parametrize(
    ("range", "accuracy", "reading", "unit", "can"),
    [
        ("0–30 kg", "10 g", "80", "kg", False),
        ("0–30 kg", "10 g", "30000", "g", True),
        ("0–50 m", "1 mm", "0.22", "mm", False),
        ("0–50 m", "1 mm", "46", "μm", False),
        ("0–50 m", "1 mm", "0", "mm", True),
        ("0–50 m", "1 mm", "100", "m", True),
        ("0–150 mm", "0.02 mm", "600", "mm", False),
        ("见证书", "2级", "0.22", "mm", True),
    ],
)
def test_what_an_instrument_can_read(range, accuracy, reading, unit, can):
    assert can_read(range, accuracy, Fraction(reading), unit) is can
