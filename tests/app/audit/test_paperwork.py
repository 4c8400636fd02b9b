import pytest

from fieldkit.app.audit import signing
from fieldkit.app.audit.paperwork import obstacles
from fieldkit.engine.errors import UserError
from tests.audited import SIGNED, carry, complete, filled, lacking, put, ready, signed
from tests.forms import FORM_IDS, example

NOISY = {f"noise.left.{at}": "96.0" for at in (1, 2, 3)}  # the limit is 95 dB(A)


def only(*groups):
    return {path: text for path, text in example().items() if path.split(".")[0] in groups}


def meter_row(logbook):
    return logbook.evaluation.rows(logbook.form.at("procedures.noise.instruments"))[0].path


@pytest.mark.parametrize("id", FORM_IDS)
def test_every_form_can_be_signed_once_its_paperwork_is_in(office, id):
    logbook = ready(office, id=id)
    assert lacking(logbook) == []
    assert signed(logbook, "tester").locked


def test_paperwork_blocks_signing_and_leaves_the_verdict_alone(office):
    logbook = filled(office)
    assert logbook.evaluation.verdict == "pass"
    assert "Noise at the ear: choose the instrument (Noise)." in lacking(logbook)
    assert all(logbook.evaluation.page_of(place) for place, _ in obstacles(logbook))
    with pytest.raises(UserError, match="Nameplate"):
        signed(logbook, "tester")
    assert not office.store.is_locked(logbook.id)


GAPS = [
    ({"identity.manufacturer": None}, "fill in Manufacturer"),
    ({"identity.date": "04/05/2026"}, "ambiguous"),
    ({"sampling.lot_size": "9"}, "at least 10 machines"),
    ({"survey.3.name": None}, "User 3: fill in Name"),
    ({"noise.left.2": None}, "The verdict is incomplete"),
    ({"garden.slope_deg": "16"}, "The verdict is incomplete"),
    ({"photos.rear": f"sha256:{'0' * 64}:后.jpg"}, "Its file is not on this laptop"),
    ({"procedures.noise.date": "2027-01-05"}, "expired on 2027-01-04"),
    ({"procedures.noise.date": "2025-11-30"}, "after the test"),
    ({"{meter}.range": "40–130 dB(A)"}, "range does not cover 35–130"),
    ({"{meter}.accuracy": "3级"}, "accuracy does not meet class 2"),
    ({"{meter}.expires": None}, "no expiry date"),
    ({"procedures.noise.instruments.r1.name": "风速仪"}, "风速仪: Its calibration has no expiry date"),
]


def test_each_kind_of_gap_is_named_and_blocks_signing(office):
    logbook = ready(office)
    whole, row = dict(logbook.evaluation.record.values), meter_row(logbook)
    for change, said in GAPS:
        values = {path.format(meter=row): text for path, text in change.items()}
        put(logbook, values)
        (line,) = lacking(logbook)
        assert said in line
        with pytest.raises(UserError, match=said):
            signed(logbook, "tester")
        put(logbook, {path: whole.get(path) for path in values})


def test_a_certificate_must_last_to_the_end_of_the_log(office):
    logbook = ready(office)
    row = logbook.evaluation.rows(logbook.form.at("procedures.reliability.instruments"))[0].path
    first_day = example()["log.1.start"][:10]
    put(logbook, {"procedures.reliability.date": first_day, f"{row}.expires": first_day})
    (line,) = lacking(logbook)
    assert f"expired on {first_day}" in line


def test_a_changed_attachment_blocks_signing(office):
    logbook = ready(office)
    office.store.attachments.path(logbook.text(logbook.form.at("photos.rear"))).write_bytes(b"other")
    with pytest.raises(UserError, match="has changed since it was attached"):
        signed(logbook, "tester")


def test_text_left_half_typed_blocks_signing(office):
    logbook = ready(office)
    logbook.keep_draft(logbook.form.at("noise.left.1"), "96.")
    assert "“96.” was typed but not entered" in lacking(logbook)[0]


def test_a_conflict_blocks_signing_even_in_paperwork(office, other):
    logbook = ready(office)
    carry(office, other)
    put(logbook, {"identity.remarks": "甲"})
    put(other.open(logbook.id), {"identity.remarks": "乙"})
    carry(other, office)
    (line,) = lacking(office.open(logbook.id))
    assert "Remarks: Two laptops" in line


def test_a_failure_that_was_stopped_early_needs_only_the_paperwork_of_what_was_done(office):
    logbook = office.add(office.forms.get("pruner-appraisal"), only("identity", "design", "noise") | NOISY)
    assert logbook.evaluation.verdict == "fail"
    assert lacking(logbook) == [
        "Noise at the ear: fill in Test date, Air temperature.",
        "Noise at the ear: choose the instrument (Noise).",
    ]
    put(logbook, {"survey.1.variety": "good", "survey.2.name": "用户02"})  # 2 is only on the list
    assert ["User 1" in line for line in lacking(logbook)[2:]] == [True]
    signing.sign(complete(complete(logbook)), "tester", "检验员甲", SIGNED)
    assert office.store.index.get(logbook.id).signed


def test_a_failure_still_needs_its_identity_and_a_stopped_log(office):
    values = only("design", "noise") | NOISY | {"log.1.kind": "work", "log.1.start": "2026-04-13 07:30"}
    said = "\n".join(lacking(office.add(office.forms.get("pruner-appraisal"), values)))
    assert "Identity: fill in Record number, Manufacturer" in said
    assert "the time log is still running" in said
