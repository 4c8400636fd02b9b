import random
import re
from pathlib import Path

import pytest

import fieldkit
from fieldkit.engine.examples import disagreements, read_examples
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.gaps import flags
from fieldkit.engine.judging.pages import leaves, places_of
from fieldkit.engine.record import Record
from tests.forms import FORM_IDS, SHIPPED, judge


def examples(id):
    return read_examples(SHIPPED.get(id), SHIPPED.folders[id])


def test_the_five_forms_ship():
    assert [form.id for form in SHIPPED.all()] == [
        "orchard-appraisal", "plucker-type-test", "pruner-appraisal", "pruner-change", "pruner-type-test",
    ]  # fmt: skip


@pytest.mark.parametrize("id", FORM_IDS)
def test_every_example_agrees(id):
    found = examples(id)
    assert {"pass", "fail", "incomplete"} <= {each.verdict for each in found}
    assert [str(problem.text) for each in found for problem in disagreements(SHIPPED.get(id), each)] == []


@pytest.mark.parametrize("id", FORM_IDS)
def test_blanking_any_required_input_never_leaves_a_pass(id):
    """Over the example record and a seeded choice of the other passing ones, such as electric machines."""
    form = SHIPPED.get(id)
    passing = [each for each in examples(id) if each.verdict == "pass"]
    for example in [passing[0], *random.Random(id).sample(passing, min(4, len(passing)))]:
        evaluation = Evaluation(Record(form, example.values))
        required = [path for path in example.values if evaluation.gaps(form.at(path)).needed]
        assert len(required) > 15
        for path in required:
            place = form.at(path)
            # A row that held only this value is gone once it is blank, and a check may then read as lacking.
            vanishes = place.is_extra or place.field.usually_lacks
            evaluation.set(path, None)
            assert vanishes or evaluation.verdict != "pass", (example.name, path)
            evaluation.set(path, example.values[path])
        assert evaluation.verdict == "pass"


@pytest.mark.parametrize("id", [id for id in FORM_IDS if id != "pruner-change"])
def test_any_failed_check_opens_one_note_and_nothing_else_does(id):
    for evaluation in (judge(id=id), Evaluation(Record(SHIPPED.get(id)))):
        checks = [
            (place, places_of(evaluation, page, page.step.blocks[at + 1]))
            for page in evaluation.pages
            for at, block in enumerate(page.step.blocks)
            for place in places_of(evaluation, page, block)
            if place.field.kind == "check" and evaluation.applicability(place).truth
        ]
        assert checks
        for check, (note,) in checks:
            assert not evaluation.applies(note)
            evaluation.set(check.path, "fail")
            notes = [each for each in leaves(evaluation, evaluation.form.root) if each.key.endswith("_note")]
            assert notes == [note] and note.field.optional
            evaluation.set(check.path, None)


@pytest.mark.parametrize(
    ("id", "page", "path"),
    [
        ("pruner-type-test", "1.idle", "samples.1.idle.vibration.1.z"),
        ("pruner-type-test", "1.idle", "samples.1.idle.temperature.bearing"),
        ("pruner-type-test", "1.idle", "samples.1.idle.temperature.gearbox_lower"),
        ("plucker-type-test", "1.noise", "samples.1.idle.vibration.1.z"),
    ],
)
def test_an_idle_page_shows_no_pass_beside_a_reading_over_its_limit(id, page, path):
    evaluation = judge({path: "70"}, id)
    (idle,) = [each for each in evaluation.pages if each.key == page]
    assert evaluation.state(idle).status == "fail"
    for later in evaluation.record.under(evaluation.form.at("samples.1.runs")):
        evaluation.set(later, None)
    state = evaluation.state(idle)
    assert state.completed and not state.judged
    assert "over the limit" in flags(evaluation, state.gaps)[0].message.en


def test_an_empty_log_has_no_availability_so_far():
    evaluation = Evaluation(Record(SHIPPED.get("pruner-appraisal")))
    assert evaluation.results["availability"].shown_so_far == ""
    for key, text in {"kind": "work", "start": "2026-05-07 08:00", "end": "2026-05-07 09:00"}.items():
        evaluation.set(f"log.1.{key}", text)
    assert evaluation.results["availability"].shown_so_far == "100.0"


def test_a_grade_has_no_decimals():
    results = judge(id="pruner-type-test").results
    assert (results["1.paint_adhesion"].shown, results["1.paint_thickness"].shown) == ("2", "46.0")


def test_a_product_change_need_not_repeat_the_models_name():
    evaluation = judge({"changed.model": None, "certified.model": None}, "pruner-change")
    assert [place.path for place in evaluation.gaps().blank_paperwork] == ["certified.model"]


def test_no_python_file_names_a_standard():
    sources = list(Path(fieldkit.__file__).parent.rglob("*.py"))
    named = re.compile("pruner|plucker|orchard|修剪机|采茶机|果园", re.IGNORECASE)
    assert sources
    assert [source.name for source in sources if named.search(source.read_text("utf-8"))] == []
