import random
import re
from pathlib import Path

import pytest

import fieldkit
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.examples import disagreements, read_examples
from fieldkit.engine.record import Record
from tests.forms import FORM_IDS, SHIPPED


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


def test_no_python_file_names_a_standard():
    sources = list(Path(fieldkit.__file__).parent.rglob("*.py"))
    named = re.compile("pruner|plucker|orchard|修剪机|采茶机|果园", re.IGNORECASE)
    assert sources
    assert [source.name for source in sources if named.search(source.read_text("utf-8"))] == []
