from datetime import date

import pytest

from fieldkit.app import demo
from fieldkit.app.exchange.exporting import export_package
from fieldkit.app.exchange.importing import take_in
from fieldkit.app.logbook import NeedsReason
from fieldkit.app.numbering import formatted
from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.store import Locked
from tests.forms import FORM_IDS, example, trial_source


@pytest.fixture
def whole(office):
    return office.add(office.forms.get("pruner-appraisal"), example())


def enter(logbook, path, text, reason=""):
    logbook.enter({logbook.form.at(path): text}, reason)


def visit(logbook, key):
    logbook.visit(next(page for page in logbook.evaluation.pages if page.key == key))


def test_a_fault_in_what_follows_an_entry_does_not_cost_the_entry(whole):
    whole.follower = lambda: 1 / 0
    enter(whole, "garden.slope_deg", "9", "Measured again")
    assert whole.store.values(whole.id)["garden.slope_deg"] == "9"


def test_an_entry_is_on_disk_and_in_the_list_at_once(whole, data_folder):
    enter(whole, "checks.5.2.2.2", "fail", "Looked again")
    with Office(data_folder) as other:
        assert other.open(whole.id).evaluation.verdict == "fail"
        assert other.store.index.get(whole.id).verdict == "fail"
        assert other.store.index.stale() == []


def test_a_slip_needs_no_reason_until_the_completed_step_is_left(office):
    logbook = office.start("pruner-appraisal")
    visit(logbook, "garden")
    for key, text in {
        "slope_deg": "80",
        "row_length_m": "42",
        "aisle_cm": "25",
        "canopy_suitable": "yes",
    }.items():
        enter(logbook, f"garden.{key}", text)
    enter(logbook, "garden.slope_deg", "8")
    visit(logbook, "noise")
    visit(logbook, "garden")
    for text in ("9", None):
        with pytest.raises(NeedsReason):
            enter(logbook, "garden.slope_deg", text)
    enter(logbook, "garden.slope_deg", "9", "Measured again")
    history = office.store.history(logbook.id, "garden.slope_deg")
    assert [(each.value, each.reason) for each in history] == [("80", ""), ("8", ""), ("9", "Measured again")]


def test_paperwork_is_corrected_without_a_reason(whole):
    enter(whole, "survey.1.phone", "000-0000-0199")
    assert whole.inspection.values["survey.1.phone"] == "000-0000-0199"


def test_a_refused_entry_changes_nothing(whole, office):
    with whole.changing():
        office.store.sign(whole.id, "tester", "检验员甲", "2026-05-20", author=office.author)
    with pytest.raises(Locked):
        enter(whole, "checks.5.2.2.2", "fail")
    assert whole.evaluation.verdict == office.store.index.get(whole.id).verdict == "pass"


def test_what_another_process_entered_is_judged_too(whole, data_folder):
    with Office(data_folder) as other:
        enter(other.open(whole.id), "checks.5.2.2.2", "fail", "Looked again")
    enter(whole, "identity.remarks", "x")
    assert whole.evaluation.verdict == "fail"


def test_a_new_inspection_copies_a_specification_but_no_measurement(whole, office):
    again = office.start("pruner-appraisal", like=whole.id).evaluation.record.values
    assert again["design.blade_length_mm"] == "750"
    assert again["identity.manufacturer"] == "示例茶机制造有限公司"
    assert {path.split(".")[0] for path in again} == {"design", "identity", "utc_offset"}
    change = office.start("pruner-change", like=whole.id).evaluation.record.values
    assert change["certified.engine_power_kw"] == "0.75"


def test_record_numbers_count_up_under_the_laptops_code(office):
    numbers = [office.start("pruner-change").evaluation.heading("number").en for _ in range(2)]
    assert numbers == [f"{date.today().year}-{office.store.laptop.code}-00{n}" for n in (1, 2)]
    with pytest.raises(UserError, match="needs"):
        formatted("{year}-{number}", date(2026, 4, 13), "AB123", 1)


def test_an_inspection_keeps_its_form(data_folder):
    body = """
    fields:
      mass: {type: number, label: 质量 | Mass}
    results:
      main: {label: 质量 | Mass, clause: 1, value: mass, at_most: 5}
    steps:
      weigh: {title: 称量 | Weighing, instruction: 称。 | Weigh., blocks: [{fields: mass}]}
    """
    file = data_folder / "forms" / "trial" / "form.yaml"
    file.parent.mkdir(parents=True)
    verdicts = []
    for limit in ("5", "3"):
        file.write_text(trial_source(body.replace("at_most: 5", f"at_most: {limit}")), "utf-8")
        with Office(data_folder) as office:
            office.add(office.forms.get("trial"), {"mass": "4"}, id=limit)
            verdicts = [office.open(id).evaluation.verdict for id in office.store.ids()]
    assert verdicts == ["fail", "pass"]


def test_two_rival_versions_of_the_form_hold_the_verdict(whole, office, tmp_path):
    def carry(source, target):
        export_package(source, [whole.id], tmp_path / "stick.fieldkit")
        assert not take_in(target, tmp_path / "stick.fieldkit").problems

    with Office(tmp_path / "other") as other:
        carry(office, other)
        for each, limit in ((other, "90"), (office, "94")):
            main = whole.form.files["form.yaml"].replace("limit: 95", f"limit: {limit}")
            each.store.set_form(whole.id, whole.form.files | {"form.yaml": main}, author="检验员乙")
        assert [each.open(whole.id).evaluation.verdict for each in (other, office)] == ["fail", "pass"]
        carry(other, office)
    assert (
        office.open(whole.id).evaluation.verdict == office.store.index.get(whole.id).verdict == "incomplete"
    )


def test_the_demo_has_a_pass_a_failure_and_work_in_hand_for_each_form(data_folder):
    demo.fill(data_folder)
    with Office(data_folder) as office:
        found = {(each.standard, each.verdict) for each in office.store.index.search()}
    assert found == {(id, verdict) for id in FORM_IDS for verdict in ("pass", "fail", "incomplete")}
