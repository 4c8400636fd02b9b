"""What the worked examples of the tea-pruner forms cannot check: wording, and the state of pages."""

from tests.forms import judge


def test_no_failure_is_said_in_words_with_no_division_by_zero():
    found = judge(id="pruner-type-test").as_json()["results"]["mttff"]
    assert [found[key] for key in ("status", "value", "notes", "trace")] == [
        "pass", None, ["No failure in 150 h"], [],
    ]  # fmt: skip


def test_a_factory_inspection_lists_the_type_test_items_as_not_applicable():
    evaluation = judge({"inspection": "factory"}, "pruner-type-test")
    results = evaluation.as_json()["results"]
    assert {results[key]["status"] for key in ("mttff", "1.noise", "1.general")} == {"not_applicable"}
    assert evaluation.conclusion.en == "Every item passes. The machine passes its factory inspection."


def test_only_a_failing_change_that_the_law_forces_says_to_apply_for_confirmation():
    weaker, forced = {"changed.engine_power_kw": "0.7"}, {"reason.required_by_law": "yes"}
    for changes, applies in ((weaker, False), (forced, False), (weaker | forced, True)):
        evaluation = judge(changes, "pruner-change")
        assert ("Apply for confirmation" in evaluation.conclusion.en) is applies
        assert bool(evaluation.results["own_change"].notes) is applies


def test_the_first_run_is_filled_in_but_not_passed_while_the_second_is_to_come():
    evaluation = judge({"samples.1.runs.2.time_s": None}, "pruner-type-test")
    states = {page.key: evaluation.state(page) for page in evaluation.pages}
    assert [(states[key].completed, states[key].judged) for key in ("1.1.run", "1.2.run", "2.1.run")] == [
        (True, False), (False, True), (True, True),
    ]  # fmt: skip
