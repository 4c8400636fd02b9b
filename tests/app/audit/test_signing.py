import sqlite3
from contextlib import closing

import pytest

from fieldkit.app.audit import deviations, history, signing, upgrading
from fieldkit.app.audit.attaching import attached
from fieldkit.app.exchange.importing import take_in
from fieldkit.engine.errors import UserError
from fieldkit.store import Locked
from fieldkit.store.verify import verify
from tests.audited import PNG, SIGNED, carry, put, ready, signed
from tests.exchange import edited, exported


@pytest.fixture
def logbook(office):
    return ready(office)


def test_three_sign_in_order_and_the_fingerprint_holds(logbook):
    before = logbook.inspection.fingerprint
    with pytest.raises(UserError, match="The tester signs first"):
        signed(logbook, "checker")
    signing.sign(logbook, "tester", " 检验员甲 ", "2026年11月20日", PNG)
    with pytest.raises(UserError, match="The checker signs first"):
        signed(logbook, "approver")
    first, *later = signed(logbook, "checker", "approver").inspection.signatures
    assert (first.name, first.date, len(later)) == ("检验员甲", SIGNED, 2)
    assert logbook.store.attachments.path(first.drawing).read_bytes() == PNG
    assert (logbook.inspection.fingerprint, signing.next_role(logbook)) == (before, None)
    assert verify(logbook.store) == []


def test_a_signature_that_would_not_stand_is_refused(logbook):
    signed(logbook, "tester")
    for role, name, day, said in [
        ("checker", "检验员 甲", SIGNED, "cannot also be the checker"),
        ("checker", "检验员\u200b甲", SIGNED, "cannot also be the checker"),
        ("checker", "\u200b ", SIGNED, "needs a name"),
        ("checker", "检验员乙", "2026-11-19", "signed on 2026-11-20"),
        ("checker", "检验员乙", "2199-01-01", "still to come"),
        ("checker", "检验员乙", "", "not a date"),
        ("tester", "检验员乙", SIGNED, "already signed"),
    ]:
        with pytest.raises(UserError, match=said):
            signing.sign(logbook, role, name, day)
    assert len(logbook.inspection.signatures) == 1


def test_nobody_signs_before_the_test(logbook):
    with pytest.raises(UserError, match="cannot come before it"):
        signing.sign(logbook, "tester", "检验员甲", "2026-04-01")


def test_nobody_signs_what_they_have_not_seen(office, logbook):
    seen = logbook.inspection.fingerprint
    put(office.open(logbook.id), {"noise.left.1": "91.0"})
    with pytest.raises(UserError, match="changed meanwhile"):
        signing.sign(logbook, "tester", "检验员甲", SIGNED, seen=seen)
    assert not logbook.locked


def test_a_record_edited_by_hand_cannot_be_signed(office, logbook):
    with closing(sqlite3.connect(office.folder / "fieldkit.sqlite")) as database, database:
        database.execute("UPDATE entries SET value = '91.0' WHERE path = 'noise.left.1'")
    with pytest.raises(UserError, match="altered outside fieldkit"):
        signed(office.open(logbook.id), "tester")


def test_a_signed_record_is_locked_against_every_way_in(office, other, tmp_path):
    from openpyxl import load_workbook

    logbook = ready(office, {"garden.slope_deg": "16", "identity.place": "示例茶园甲"})
    (slope,) = [each for each in logbook.evaluation.conditions if each.broken]
    logbook.enter(deviations.acceptance(logbook.evaluation, slope, "负责人丙", "无其他茶园"))
    record = exported(office, logbook.id, tmp_path / "a.json")
    edited(record, record, lambda data: data["noise"].update(left=[96, 96, 96]))
    book = load_workbook(workbook := exported(office, logbook.id, tmp_path / "a.xlsx"))
    for cell in (cell for sheet in book for row in sheet.iter_rows() for cell in row):
        if cell.value == "示例茶园甲":
            cell.value = "示例茶园乙"
    book.save(workbook)
    carry(office, other)
    put(other.open(logbook.id), {"noise.left.1": "93.0"})
    opened_before = office.open(logbook.id)
    before = signed(logbook, "tester").inspection

    at = logbook.form.at
    for way in (
        lambda: put(logbook, {"noise.left.1": "90"}),
        lambda: put(logbook, {"identity.remarks": "补记"}, ""),
        lambda: put(opened_before, {"noise.left.1": "90"}),
        lambda: logbook.enter(logbook.blanked(at("survey.1")), "删除"),
        lambda: logbook.enter(deviations.withdrawal(logbook.evaluation, slope)),
        lambda: attached(logbook, at("photos.rear"), [(b"other", "b.png")]),
        lambda: upgrading.move(logbook, office.forms.get("pruner-type-test")),
    ):
        with pytest.raises(Locked):
            way()
    for file in (record, workbook):
        (problem,) = take_in(office, file, "改正").problems
        assert "signed" in problem.text.en
    carry(other, office)
    after = office.open(logbook.id).inspection
    assert (after.values, after.fingerprint, after.form) == (before.values, before.fingerprint, before.form)
    assert [entry.value for entry in after.late] == ["93.0"]
    with pytest.raises(UserError):
        history.settle(logbook, after.late[0])


def test_amending_makes_a_numbered_revision_and_keeps_the_old_one(office, logbook):
    first = signed(logbook).inspection.fingerprint
    with pytest.raises(UserError, match="needs a reason"):
        signing.amend(logbook, " \u200b")
    signing.amend(logbook, "左耳读数抄错")
    put(logbook, {f"noise.left.{at}": "96.0" for at in (1, 2, 3)})
    assert signing.next_role(logbook) == "tester"
    second = signed(logbook).inspection.revision
    assert (second.number, second.replaces, second.reason) == (2, first, "左耳读数抄错")
    old = office.open(logbook.id, first)
    assert (old.evaluation.verdict, logbook.evaluation.verdict) == ("pass", "fail")
    assert office.store.index.get(logbook.id).verdict == "fail"


def test_an_old_revision_cannot_stand_in_for_the_one_in_force(office, logbook):
    signing.amend(signed(logbook, "tester"), "补记")
    put(logbook, {"photos.rear": None})
    old = office.open(logbook.id, 1)
    with pytest.raises(UserError):
        signed(old, "checker")
    assert not office.store.is_locked(logbook.id)
