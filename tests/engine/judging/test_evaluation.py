import random
from datetime import datetime, timedelta
from fractions import Fraction

import pytest

from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.forms import FORM_IDS, SHIPPED, example, judge

STEEP = {"garden.slope_deg": "16"}
LEAVE = {
    "deviations.1.condition": "garden_slope",
    "deviations.1.observed": "16 °",
    "deviations.1.accepted_by": "负责人甲",
    "deviations.1.reason": "当地没有更缓的茶园",
}
TORN = {f"quadrats.{n}.{key}": count for n in "123" for key, count in (("total", "245"), ("torn", "5"))}


def test_a_result_shows_its_working_limit_and_clause():
    found = judge().as_json()["results"]["tear_rate"]
    assert found["trace"] == [
        "Tear rate (Frame 1) = 3 ÷ 200 × 100 = 1.5 %",
        "Tear rate (Frame 2) = 4 ÷ 250 × 100 = 1.6 %",
        "Tear rate (Frame 3) = 2 ÷ 160 × 100 = 1.25 %",
        "(1.5 + 1.6 + 1.25) ÷ 3 = 1.45 %",
    ]
    assert [found[key] for key in ("value", "shown", "unit", "limit", "clause")] == [
        "1.4500000000", "1.45", "%", "≤2.0", "5.3.3.2",
    ]  # fmt: skip


def test_availability_shows_formula_3():
    assert judge().results["availability"].trace[-1].en == "18 ÷ (18 + 0.15) × 100 = 99.1736 %"


def test_a_wide_spread_is_flagged_before_the_series_is_complete():
    noise = judge({"noise.left.2": "95.4", "noise.left.3": None}).results["noise"]
    assert (noise.status, noise.value) == ("invalid", None)
    (broken,) = [each for each in noise.conditions if each.broken]
    assert [place.path for place in broken.places] == ["noise.left.1", "noise.left.2"]


LOUD_WEEDING = {f"noise.weeding.{at}": "94.2" for at in "123"}


def test_a_void_result_of_parts_shows_the_worst_part():
    noise = judge(LOUD_WEEDING | {"noise.wind_m_s": "7"}, "orchard-appraisal").results["noise"]
    assert (noise.status, noise.value, noise.shown_so_far) == ("invalid", None, "94.2")


def test_a_failed_result_of_parts_never_shows_a_void_part():
    scattered = {"noise.chipping.1": "99", "noise.chipping.2": "104", "noise.chipping.3": "99"}
    results = judge(LOUD_WEEDING | scattered, "orchard-appraisal").results
    assert results["noise.chipping"].status == "invalid"
    assert (results["noise"].status, results["noise"].shown) == ("fail", "94.2")


def test_a_result_names_what_it_lacks():
    result = judge({"quadrats.2.torn": None, "garden.aisle_cm": None}).results["tear_rate"]
    assert [place.path for place in result.missing] == ["quadrats.2.torn", "garden.aisle_cm"]


def test_a_value_over_the_limit_does_not_fail_while_a_condition_is_unknown():
    assert judge(TORN | {"garden.slope_deg": None}).results["tear_rate"].status == "incomplete"


def test_unreadable_text_is_kept_and_never_counts():
    evaluation = judge({"noise.left.1": "9z.3"})
    assert evaluation.cell(evaluation.form.at("noise.left.1")).text == "9z.3"
    assert (evaluation.results["noise"].status, evaluation.verdict) == ("incomplete", "incomplete")


def test_paperwork_never_changes_the_verdict():
    evaluation = judge({"sampling.lot_size": "3", "identity.date": "soon", "survey.1.name": None})
    assert evaluation.verdict == "pass"
    assert [(flag.place.path, flag.level) for flag in evaluation.flags()] == [
        ("sampling.lot_size", "block_signing")
    ]


def test_an_accepted_deviation_holds_only_for_what_was_observed():
    assert judge(STEEP).results["tear_rate"].status == "invalid"
    accepted = judge(STEEP | LEAVE).results["tear_rate"]
    assert (accepted.status, accepted.marks) == ("pass", ("deviation",))
    assert judge(LEAVE | {"garden.slope_deg": "30"}).results["tear_rate"].status == "invalid"
    for typed, status in (("16.00", "pass"), ("16.01", "invalid")):
        assert judge(LEAVE | {"garden.slope_deg": typed}).results["tear_rate"].status == status
    for blank in ("accepted_by", "reason"):
        assert judge(STEEP | LEAVE | {f"deviations.1.{blank}": None}).results["tear_rate"].status == "invalid"


def test_leave_for_a_long_log_is_for_those_hours():
    leave = LEAVE | {"deviations.1.condition": "log_length", "deviations.1.observed": "19.25"}
    assert judge(leave | {"log.7.end": "2026-05-08 19:15"}).results["availability"].status == "pass"
    assert judge(leave | {"log.7.end": "2026-05-08 23:15"}).results["availability"].status == "invalid"


def test_the_spread_rule_cannot_be_waived():
    leave = LEAVE | {"deviations.1.condition": "noise_spread", "deviations.1.observed": None}
    evaluation = judge(leave | {"noise.left.1": "88"})
    assert evaluation.results["noise"].status == "invalid"
    assert [problem.path for problem in evaluation.problems()] == ["deviations.1.condition"]


def test_it_says_when_another_option_would_change_a_status():
    assert judge().alternatives == []
    (other,) = judge(TORN).alternatives
    assert (other.option.key, other.choice, other.verdict) == ("comparison", "rounded", "pass")
    assert "Tear rate → Pass" in other.message.en
    (back,) = judge(TORN | {"options.comparison": "rounded"}).alternatives
    assert (back.choice, back.statuses["tear_rate"]) == ("full", "fail")


def test_a_tolerance_is_never_rounded():
    changes = {"found.working_width_mm": "618.6", "options.comparison": "rounded"}
    result = judge(changes).results["consistency.working_width_mm"]
    assert (result.status, result.value) == ("fail", Fraction("3.1"))


def test_two_rival_values_hold_the_result_until_one_is_chosen():
    evaluation = Evaluation(Record(SHIPPED.get("pruner-appraisal"), example(), held=["noise.left.1"]))
    assert evaluation.verdict == "incomplete"
    evaluation.set("noise.left.1", "92.3")
    assert evaluation.verdict == "pass"


def test_pages_show_only_what_applies_and_know_their_status():
    evaluation = judge({"noise.left.1": "88", "quadrats.1.total": None})
    states = {page.key: evaluation.state(page).status for page in evaluation.pages}
    assert [states[key] for key in ("noise", "quadrats", "safety")] == ["invalid", "incomplete", "pass"]
    assert not evaluation.applies(evaluation.form.at("design.motor_voltage_v"))
    assert evaluation.page_of(evaluation.form.at("noise.left.1")).key == "noise"


@pytest.mark.parametrize(("blank", "waiting"), [("log.", "reliability"), ("survey.", "survey")])
def test_the_log_and_the_survey_are_each_finished_without_the_other(blank, waiting):
    evaluation = judge(dict.fromkeys(path for path in example() if path.startswith(blank)))
    states = {page.key: evaluation.state(page) for page in evaluation.pages}
    assert [key for key in ("reliability", "survey") if not states[key].completed] == [waiting]
    assert evaluation.verdict == "incomplete"


@pytest.mark.parametrize("id", FORM_IDS)
def test_an_empty_record_is_incomplete(id):
    evaluation = Evaluation(Record(SHIPPED.get(id)))
    assert evaluation.verdict == "incomplete"
    assert {result.status for result in evaluation.results.values()} <= {"incomplete", "not_applicable"}


@pytest.mark.parametrize("id", FORM_IDS)
def test_judging_as_entries_change_agrees_with_judging_afresh(id):
    chance, whole = random.Random(8170), example(id)
    evaluation = judge(id=id)
    for turn in range(90):
        path = chance.choice(list(whole))
        others = [*evaluation.form.at(path).field.choices, "1", "40", "?", None, whole[path], whole[path]]
        evaluation.set(path, chance.choice(others))
        so_far = _all_of(evaluation)
        if turn % 6 == 0:
            assert so_far == _all_of(Evaluation(Record(evaluation.form, evaluation.record.values)))


def test_a_long_log_that_gains_and_loses_rows_agrees_with_judging_afresh():
    chance, evaluation = random.Random(18), judge()
    log = evaluation.form.at("log")
    for turn in range(150):
        row, start = log[str(chance.randrange(1, 110))], datetime(2026, 5, 9) + timedelta(minutes=turn)
        texts = [chance.choice(["work", "maintenance"]), str(start), str(start + timedelta(minutes=1))]
        for key, text in zip(("kind", "start", "end"), texts, strict=True):
            evaluation.set(row[key].path, None if turn % 5 == 0 else text)
        rows, so_far = evaluation.rows(log), _all_of(evaluation)
        assert [evaluation.number(each) for each in [*rows, log["r1"]]] == list(range(1, len(rows) + 2))
        if turn % 15 == 0:
            assert so_far == _all_of(Evaluation(Record(evaluation.form, evaluation.record.values)))
    assert len(rows) > 64  # more than two runs


@pytest.mark.parametrize("judged", ["before", "after"])
def test_a_what_if_neither_takes_nor_leaves_answers_that_rest_on_what_it_supposes(judged):
    evaluation = judge()
    if judged == "before":
        assert evaluation.verdict == "pass"
    other = Evaluation(evaluation.record, evaluation.memo.without(("text", "quadrats.1.torn")))
    other.supposed["quadrats.1.torn"] = "40"
    assert [evaluation.verdict, other.verdict, evaluation.verdict] == ["pass", "fail", "pass"]


def _all_of(evaluation):
    states = [(page.key, evaluation.state(page).status) for page in evaluation.pages]
    return evaluation.as_json(), states, evaluation.gaps(), evaluation.progress


def test_a_trace_has_a_line_for_every_frame_of_every_run_even_if_they_are_alike():
    alike = {
        f"samples.1.runs.{run}.quadrats.{frame}.{key}": count
        for run in "12" for frame in "123" for key, count in (("total", "200"), ("torn", "3"))
    }  # fmt: skip
    lines = [line.en for line in judge(alike, "pruner-type-test").results["1.tear_rate"].trace]
    frames = [line.split("(")[1].split(")")[0] for line in lines if "3 ÷ 200" in line]
    assert frames == [f"Run {run} · Frame {frame}" for run in "12" for frame in "123"]
