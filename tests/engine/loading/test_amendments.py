"""Results that were entered or accepted in place of a measurement, and the marks that say so."""

import pytest

from fieldkit.engine.catalogue import form_from
from fieldkit.engine.errors import BadInput
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.forms import judge, trial_source

MAIN = trial_source("""
procedures: [amend.yaml]
fields:
  copied: {type: yesno, label: 照抄 | Copied}
  mass: {type: number, label: 质量 | Mass, when: not copied}
  told: {type: number, label: 抄来的值 | As told, when: copied}
results:
  main:
    label: 两倍质量 | Twice the mass
    clause: 1
    when: not copied
    value: mass * 2
    at_most: 8
    outcomes: {when: not given(mass), status: incomplete}
    notes: {say: 称得。 | Weighed., mark: weighed}
steps:
  weigh: {title: 称量 | Weighing, instruction: 称一下。 | Weigh it., blocks: [{fields: [copied, mass, told]}]}
""")
AMEND = """
results:
  main:
    instead: {when: copied, value: told}
    notes: {when: copied, say: 照抄。 | Copied., mark: entered}
"""


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"copied": "no", "mass": "4", "told": "9"}, ("pass", 8, ("weighed",))),
        ({"copied": "yes", "mass": "4", "told": "9"}, ("fail", 9, ("entered",))),
        ({"copied": "yes", "mass": "4"}, ("incomplete", None, ("entered",))),
        ({"mass": "4", "told": "7"}, ("incomplete", None, ())),
    ],
)
def test_a_later_file_gives_a_value_to_judge_instead(values, expected):
    form = form_from({"form.yaml": MAIN, "amend.yaml": AMEND})
    result = Evaluation(Record(form, values)).results["main"]
    assert (result.status, result.value, result.marks) == expected


def test_only_a_result_with_a_limit_takes_one():
    main = MAIN.replace("value: mass * 2\n    at_most: 8", "passes: mass < 4")
    with pytest.raises(BadInput) as caught:
        form_from({"form.yaml": main, "amend.yaml": AMEND})
    assert caught.value.problems[0].place.en == "amend.yaml:4"


@pytest.mark.parametrize(
    "key",
    [
        "1.intact_rate", "1.processable_rate", "1.miss_rate", "1.loss_rate", "1.productivity", "1.vibration",
        "mttff", "availability",
    ],
)  # fmt: skip
def test_a_plucker_result_is_unverified_unless_it_is_entered(key):
    assert judge(id="plucker-type-test").results[key].marks == ("unverified",)
    entered = judge({"entered_results": key.removeprefix("1.")}, "plucker-type-test")
    assert entered.results[key].marks == ("entered",)


@pytest.mark.parametrize(
    ("source", "keys"),
    [
        ("safety", "safety noise top_speed parking guards feed_distance safety_information"),
        ("performance", "performance spray_reach spray_flow weeding_rate chipping_rate chipping_diameter"),
    ],
)
def test_an_accepted_report_marks_its_own_results_only(source, keys):
    results = judge({f"sources.{source}": "report"}, "orchard-appraisal").results
    assert {key for key, result in results.items() if "accepted" in result.marks} == set(keys.split())


@pytest.mark.parametrize(
    ("source", "parts"),
    [("measured", ["noise.spraying", "noise.weeding", "noise.chipping"]), ("report", ["noise.reported"])],
)
def test_the_route_not_taken_is_not_listed(source, parts):
    noise = judge({"sources.safety": source}, "orchard-appraisal").results["noise"]
    assert [part.key for part in noise.members] == parts
