"""What a reader of the report must be told, besides the results."""

import pytest
from openpyxl import load_workbook

from fieldkit.app import papers
from fieldkit.app.exchange.workbooks.reading import judge_workbook
from fieldkit.app.exchange.workbooks.writing import export_workbook
from fieldkit.documents.conditions import observed
from fieldkit.documents.phrases import subject
from fieldkit.engine.text import Text
from tests.forms import SHIPPED, judge
from tests.printed import example, printed, sign, words

TYPE_TEST, PLUCKER, ORCHARD = "pruner-type-test", "plucker-type-test", "orchard-appraisal"


def test_a_draft_says_beside_its_conclusion_what_blocks_signing(office, tmp_path):
    logbook = example(office, "pruner-change", {"certificate.valid_until": "2025-06-30"})
    page = printed(tmp_path, papers.report(logbook, "zh"))[1]
    assert page.index("企业可自主变更") < page.index("尚不能签字") < page.index("证书已过期")
    assert "Not ready" not in words(papers.report(example(office, "pruner-change")))


def test_many_obstacles_are_counted_and_a_signed_report_has_none(office):
    logbook = example(office, TYPE_TEST, {"sampling.lot_size": "3"})
    said = words(papers.report(logbook))
    assert "at least 20 machines" in said and " more." in said
    sign(logbook)
    assert "Not ready" not in words(papers.report(logbook))


def test_what_was_wrong_is_printed_beside_its_own_failure(office):
    failed = {f"samples.2.checks.{clause}": "fail" for clause in ("5.4.5", "5.5.1")}
    notes = {"samples.2.assembly_note": "Oil at the joint", "samples.1.assembly_note": "Left over"}
    logbook = example(office, TYPE_TEST, failed | notes)
    said = words(papers.report(logbook))
    assert said.count("Oil at the joint") == 1 and "Left over" not in said
    assert "The gearbox leaks no oil.\n\n\nSample 2: What was wrong: Oil at the joint" in said
    assert "Oil at the joint" in words(papers.raw_record(logbook))
    assert "What was wrong" not in words(papers.sheets(logbook.form, step="assembly"))


@pytest.mark.parametrize(
    ("id", "kind", "title"),
    [
        (TYPE_TEST, "type", Text("茶树修剪机型式检验", "Tea pruner type test")),
        (PLUCKER, "factory", Text("采茶机出厂检验", "Tea plucker factory inspection")),
        (PLUCKER, None, SHIPPED.get(PLUCKER).title),
    ],
)
def test_a_title_keeps_only_the_kind_of_test_that_was_chosen(id, kind, title):
    assert subject(judge({"inspection": kind}, id)) == title


def test_a_type_tests_papers_name_handles_and_give_what_no_result_uses(office):
    logbook = example(office, TYPE_TEST)
    said = words(papers.report(logbook))
    assert "factory inspection" not in said + words(papers.raw_record(logbook))
    # E2 is 30 m × 0.9 m in 72 s, over 1.2 m.
    assert "Fuel used: 19 g\nOutput per metre of cutter E2: 1125.0 m²/h" in said
    assert "Combined (Idle run · Vibration reading 2 · Rear) = √(2.2² + 4.4² + 4.4²)" in said
    assert "Combined (Run 2 · Vibration reading 1 · Front) = √(2.8² + 4.2² + 8.4²)" in said


def test_the_orchard_report_gives_the_branches_and_the_speed(office):
    said = words(papers.report(example(office, ORCHARD)))
    assert "Kind of branches: 荔枝修剪枝" in said and "Working speed v: 2.70 km/h" in said
    assert "Mean height: 61.0 cm" in said and said.count("三种作业机具") == 1


@pytest.mark.parametrize(
    ("changes", "key", "told"),
    [
        ({"weeding.time_s": "40"}, "weeding_speed", "Working speed: 0.375 m/s\nLowest mowing speed: 0.5 m/s"),
        ({"weeding.heights_cm.1": "8.8"}, "weeding_height", "Mean height: 49.96 cm"),
        (
            {"chipping.branches.1.diameter_mm": "50"},
            "1.branch_diameter",
            "90% of the declared diameter: 54 mm\nDiameter: 50 mm",
        ),
        ({"noise.wind_m_s": "6"}, "noise_wind", "6 m/s"),
    ],
)
def test_an_unmet_condition_gives_the_value_that_was_compared(changes, key, told):
    evaluation = judge(changes, ORCHARD)
    (checked,) = [each for each in evaluation.conditions if each.broken]
    assert (checked.key, observed(evaluation, checked).en) == (key, told)


def test_a_workbook_names_an_accepted_condition_and_reads_it_back(office, tmp_path, data_folder):
    leave = {"condition": "2.2.run_length", "accepted_by": "批准人丙", "reason": "茶行太短"}
    changes = {f"deviations.1.{key}": text for key, text in leave.items()}
    logbook = example(office, TYPE_TEST, changes | {"samples.2.runs.2.length_m": "24"})
    export_workbook(logbook, file := tmp_path / "a.xlsx", "en")
    shown = [sheet for sheet in load_workbook(file) if sheet.sheet_state == "visible"]
    rows = [row for sheet in shown for row in sheet.values if "茶行太短" in row]
    assert [row[1] for row in rows] == ["Sample 2 · Run 2 · Each run at least 25 m long"]
    assert judge_workbook(file, SHIPPED, data_folder).evaluation.results["2.productivity"].status == "pass"
