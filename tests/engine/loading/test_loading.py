import random
import shutil

import pytest

from fieldkit.engine.catalogue import Catalogue, form_from
from fieldkit.engine.errors import BadInput
from fieldkit.engine.examples import disagreements, read_examples
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.loading.load import load_files, load_folder
from fieldkit.engine.record import Record
from tests.forms import FORM_IDS, SHIPPED, example, trial_source

GOOD = trial_source("""
fields:
  size: {type: choice, label: 大小 | Size, choices: {small: 小 | Small, large: 大 | Large}}
  mass: {type: number, label: 质量 | Mass, unit: kg}
values:
  double: mass * 2
results:
  main:
    label: 两倍质量 | Twice the mass
    clause: 5.10
    value: double
    at_most: 8.0 if size == 'small' else 20
steps:
  weigh:
    title: 称量 | Weighing
    instruction: 称一下。 | Weigh it.
    blocks:
      - fields: [size, mass]
""")


def test_a_clause_and_a_limit_keep_their_digits():
    result = Evaluation(Record(form_from({"form.yaml": GOOD}), {"size": "small", "mass": "4"})).results[
        "main"
    ]
    assert (result.item.clause, str(result.limit), result.status) == ("5.10", "≤8.0", "pass")


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("unit: kg", "unti: kg", 8, "Did you mean “unit”?"),
        ("    clause: 5.10\n", "    clause: 5.10\n    clause: 6\n", 15, "given twice"),
        ("mass * 2", "mas * 2", 10, "Did you mean “mass”?"),
        ("mass * 2", "double * 2", 10, "double → double"),
        ("unit: kg", "when: double > 1", 8, "Break the cycle"),
        ("    clause: 5.10\n", "", 12, "needs its clause"),
        ("质量 | Mass", "质量", 8, "translation is missing"),
        ("'small'", "'smal'", 16, "Did you mean “small”?"),
        ("members: main", "members: mian", 5, "Did you mean “main”?"),
        ("[size, mass]", "[size]", 8, "on no step"),
        ("- fields:", "- quadrats:", 22, "cannot show"),
        ("mass * 2", "open('x')", 10, "Unknown key “open”"),
        ("mass * 2", "mass.__class__", 10, "Unknown key “__class__”"),
        ("mass * 2", "failed('main')", 10, "Unknown key “failed”"),
        ("mass * 2", "!!python/object/apply:os.getcwd []", 10, "needs keys and values"),
        ("Weigh it.", "Weigh {weight}.", 18, "Unknown key “weight”"),
        ("  double:", "  mass:", 10, "defined twice"),
        ("    at_most: 8.0 if size == 'small' else 20\n", "", 12, "at_least"),
        ("values:", "procedures: [../secret.yaml]\nvalues:", 9, "in the form's folder"),
        ("values:", "values: [", 11, "not YAML"),
    ],
)
def test_a_mistake_gets_its_file_line_and_remedy(old, new, line, says):
    with pytest.raises(BadInput) as caught:
        load_files({"form.yaml": GOOD.replace(old, new)})
    problem = caught.value.problems[0]
    assert (problem.place.en, says in problem.message.en) == (f"form.yaml:{line}", True), problem.text.en


def write(folder, source):
    folder.mkdir(parents=True)
    (folder / "form.yaml").write_text(source, "utf-8")
    return folder


def test_a_broken_form_stops_no_other(tmp_path):
    write(tmp_path / "trial", GOOD)
    write(tmp_path / "broken", "id: [")
    write(tmp_path / "pruner-appraisal", GOOD.replace("id: trial", "id: pruner-appraisal"))
    catalogue = Catalogue(tmp_path)
    assert [form.id for form in catalogue.all()] == [*FORM_IDS, "trial"]
    assert sorted(folder.name for folder in catalogue.broken()) == ["broken", "pruner-appraisal"]
    assert catalogue.get("pruner-appraisal").title.en == "Tea pruner appraisal"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16"])
def test_a_form_saved_by_notepad_is_the_same_form(tmp_path, encoding):
    (write(tmp_path / "trial", "") / "form.yaml").write_bytes(GOOD.replace("\n", "\r\n").encode(encoding))
    assert load_folder(tmp_path / "trial").files == {"form.yaml": GOOD}


def test_an_example_that_disagrees_is_reported(tmp_path):
    folder = write(tmp_path / "trial", GOOD)
    (folder / "examples.yaml").write_text(
        "heavy:\n  set: {size: small, mass: 4.01}\n  verdict: pass\n  results: {main: [fail, 8.03]}\n",
        "utf-8",
    )
    form = load_folder(folder)
    assert [problem.text.en for problem in disagreements(form, read_examples(form, folder)[0])] == [
        "examples.yaml:1 (heavy): verdict is fail, but the example expects pass.",
        "examples.yaml:1 (heavy): main is 8.020000, but the example expects 8.03.",
    ]


def test_a_copy_of_a_shipped_form_finds_the_shared_procedures(tmp_path):
    folder = shutil.copytree(SHIPPED.folders["pruner-appraisal"], tmp_path / "pruner-appraisal")
    assert load_folder(folder).files == SHIPPED.get("pruner-appraisal").files


def test_a_mangled_form_is_refused_or_works():
    chance, files, refused = random.Random(5674), SHIPPED.get("pruner-appraisal").files, 0
    for _ in range(40):
        name = chance.choice(sorted(files))
        lines = files[name].splitlines()
        at = chance.randrange(len(lines))
        head = lines[at].partition(":")[0]
        lines[at] = chance.choice(
            ["", f"{head}:", f"{head}: []", f"{head}: {{}}", f"{head}: log", f"{head}: 1"]
        )
        try:
            form = load_files(files | {name: "\n".join(lines)})
        except BadInput:
            refused += 1
        else:
            evaluation = Evaluation(Record(form, example()))
            assert evaluation.as_json()["verdict"] in ("pass", "fail", "incomplete")
            assert 0 <= evaluation.progress <= 1
    assert refused > 15
