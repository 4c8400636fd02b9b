import hashlib
from dataclasses import replace

from fieldkit.store import Instrument
from tests.store.helpers import send

METER = Instrument("声级计", "S-1", "007", certificate="C1", calibrated="2025-01-01", expires="2026-01-01")


def test_one_list_imported_on_two_laptops_is_one_register(store, other):
    saved = store.instruments.save(METER)
    store.instruments.save(METER)
    other.instruments.save(METER)
    assert send(other, store).instruments == 1
    assert (store.instruments.all(), store.ids()) == ([saved], [])


def test_every_version_derives_one_id_however_the_name_is_typed(store):
    saved = store.instruments.save(Instrument(" Steel\u3000 Tape", "Ｓ-1", "007"))
    assert saved.id == hashlib.sha256(b'["steel tape","s-1","007"]').hexdigest()[:16]


def test_the_later_calibration_wins_whole(store, other):
    renewed = store.instruments.save(
        replace(METER, certificate="C2", calibrated="2026-01-01", expires="2027-01-01")
    )
    other.instruments.save(replace(METER, accuracy="1 级"))
    send(store, other)
    send(other, store)
    assert store.instruments.all() == other.instruments.all() == [renewed]


def test_a_renumbered_instrument_is_not_overwritten_by_its_successor(store):
    store.instruments.save(replace(store.instruments.save(METER), number="008"))
    store.instruments.save(METER)
    assert [each.number for each in store.instruments.all()] == ["007", "008"]


def test_a_removal_travels(store, other):
    saved = store.instruments.save(METER)
    send(store, other)
    other.instruments.remove(saved.id)
    send(other, store)
    assert store.instruments.all() == []
    assert len(store.instruments.history(saved.id)) == 2
