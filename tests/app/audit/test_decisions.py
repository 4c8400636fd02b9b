"""What a person decides: deviations, values in conflict, and moving to another version of the form."""

import pytest

from fieldkit.app.audit import deviations, history, upgrading
from fieldkit.engine.errors import UserError
from tests.audited import carry, complete, filled, put, signed, under_another_form

OLD_LIMIT = ("limit: 95", "limit: 90")
OLD_FIELD = ("      place: {type", "      county: {type: text, label: 县 | County}\n      place: {type")


def unmet(logbook):
    (checked,) = [each for each in logbook.evaluation.conditions if each.holds is False]
    return checked


def accept(logbook, by="负责人丙", reason="无其他茶园"):
    logbook.enter(deviations.acceptance(logbook.evaluation, unmet(logbook), by, reason))


def test_an_acceptance_holds_for_what_was_observed_and_can_be_withdrawn(office):
    logbook = filled(office, {"garden.slope_deg": "16"})
    accept(logbook)
    assert (logbook.evaluation.verdict, unmet(logbook).accepted.by) == ("pass", "负责人丙")
    put(logbook, {"garden.slope_deg": "30"})
    assert logbook.evaluation.verdict == "incomplete"
    accept(logbook)
    assert len(logbook.evaluation.rows(logbook.form.root["deviations"])) == 1
    logbook.enter(deviations.withdrawal(logbook.evaluation, unmet(logbook)))
    assert logbook.evaluation.results["tear_rate"].status == "invalid"


@pytest.mark.parametrize(
    ("by", "reason"), [("", "理由"), ("负责人丙", " "), ("/", "理由"), ("负责人丙", "—")]
)
def test_an_acceptance_takes_a_name_and_a_reason(office, by, reason):
    with pytest.raises(UserError, match="a name and a reason"):
        accept(filled(office, {"garden.slope_deg": "16"}), by, reason)


def test_a_void_series_cannot_be_accepted(office):
    with pytest.raises(UserError, match="no deviation here"):
        accept(filled(office, {"noise.left.1": "80"}))


def test_withdrawing_takes_back_both_laptops_acceptances(office, other):
    logbook = filled(office, {"garden.slope_deg": "16"})
    carry(office, other)
    accept(logbook)
    accept(other.open(logbook.id))
    carry(other, office)
    logbook.refresh()
    logbook.enter(deviations.withdrawal(logbook.evaluation, unmet(logbook)))
    assert unmet(logbook).broken


@pytest.mark.parametrize(("keep", "theirs"), [(0, "91.9"), (1, None)])
def test_choosing_settles_a_conflict_on_both_laptops(office, other, keep, theirs):
    logbook = filled(office)
    carry(office, other)
    put(logbook, {"noise.left.1": "91.7"})
    put(other.open(logbook.id), {"noise.left.1": theirs})
    carry(other, office)
    logbook.refresh()
    rivals = logbook.inspection.conflicts["noise.left.1"]
    assert [history.laptop_code(each) for each in rivals] == [
        office.store.laptop.code,
        other.store.laptop.code,
    ]
    history.settle(logbook, rivals[keep])
    with pytest.raises(UserError, match="changed meanwhile"):
        history.settle(logbook, rivals[1 - keep])
    carry(office, other)
    there = other.open(logbook.id).inspection
    assert (there.conflicts, there.values.get("noise.left.1")) == ({}, ["91.7", theirs][keep])
    assert rivals[keep].author in there.entries[-1].reason


def test_moving_a_draft_says_what_changes_and_loses_no_entry(office):
    logbook = under_another_form(office, OLD_LIMIT, OLD_FIELD)
    put(logbook, {"identity.county": "示例县"})
    before, upgrade = logbook.inspection.values, upgrading.available(logbook)
    assert upgrade.newer and logbook.evaluation.verdict == "fail"
    said = [each.en for each in upgrading.consequences(logbook, upgrade.form)]
    assert said[0] == "Verdict: Fail → Pass"
    assert any("Noise at the ear" in line and "(≤90) → Pass" in line for line in said)
    assert said[-1] == "Kept, but no longer judged: Identity · County: 示例县"
    upgrading.move(logbook, upgrade.form)
    assert (logbook.inspection.values, logbook.evaluation.verdict) == (before, "pass")
    assert logbook.evaluation.record.strays == {"identity.county": "示例县"}
    assert upgrading.available(logbook) is None
    assert office.store.index.get(logbook.id).verdict == "pass"


def test_no_move_is_urged_on_a_signed_a_declined_or_a_foreign_record(office, other):
    logbook = under_another_form(office, OLD_LIMIT)
    carry(office, other)
    assert not upgrading.available(other.open(logbook.id)).newer
    upgrading.decline(logbook, upgrading.available(logbook).form)
    assert upgrading.available(office.open(logbook.id)).declined
    assert upgrading.available(signed(complete(logbook), "tester")) is None


def test_two_laptops_that_moved_to_different_forms_choose_one(office, other):
    logbook = under_another_form(office, OLD_LIMIT)
    carry(office, other)
    upgrading.move(logbook, office.forms.get("pruner-appraisal"))
    upgrading.move(other.open(logbook.id), under_another_form(office, ("limit: 95", "limit: 91")).form)
    carry(other, office)
    logbook.refresh()
    assert upgrading.available(logbook) is None
    history.settle(logbook, logbook.inspection.conflicts["@form"][0])
    assert (logbook.inspection.conflicts, logbook.evaluation.verdict) == ({}, "pass")
