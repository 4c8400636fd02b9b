import pytest

from fieldkit.engine.catalogue import form_from
from fieldkit.engine.errors import BadInput
from tests.forms import trial_source

GOOD = trial_source("""
fields:
  mass: {type: number, label: 质量 | Mass, unit: kg}
  mass_full: {type: number, label: 满载质量 | Laden mass, unit: kg}
results:
  main: {label: 质量 | Mass, clause: 1, value: mass, at_most: 8}
steps:
  weigh: {title: 称量 | Weighing, instruction: 称一下。 | Weigh it., blocks: {fields: mass*}}
sheets:
  annex:
    step: weigh
    title: 称量表 | Weights
    columns: [1, 1, 1, 1, 2]
    rows:
      - [{say: 整机 | Machine, down: 3}, {label: mass}, mass]
      - item: mass*
""")


def test_the_last_cell_or_an_items_label_takes_the_spare_columns():
    rows = form_from({"form.yaml": GOOD}).sheets["annex"].rows
    assert [[(box.say.en or box.paths[0], box.across) for box in row] for row in rows] == [
        [("Machine", 1), ("Mass", 1), ("mass", 3)],
        [("Mass", 2), ("kg", 1), ("mass", 1)],
        [("Laden mass", 2), ("kg", 1), ("mass_full", 1)],
    ]


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("step: weigh", "step: wiegh", 15, "Did you mean “weigh”?"),
        ("step: weigh", "step: []", 15, "one line of text"),
        ("step: weigh", "step: weigh\n    each: mass", 16, "Unknown key “mass”"),
        ("称量表 | Weights", "称量表", 16, "translation is missing"),
        ("[1, 1, 1, 1, 2]", "[1, 0, 1, 1, 2]", 17, "column widths"),
        ("[1, 1, 1, 1, 2]", "[1, 1]", 19, "does not fit"),
        ("mass}, mass]", "mass}, mas]", 19, "Did you mean “mass”?"),
        ("{label: mass}", "{label: mass, acros: 2}", 19, "Did you mean “across”?"),
        ("{label: mass}", "{field: []}", 19, "one line of text"),
        ("item: mass*", "item: size*", 20, "Unknown key “size*”"),
        ("item: mass*", "[]", 20, "does not fit"),
    ],
)
def test_a_mistake_is_named_with_its_line(old, new, line, says):
    with pytest.raises(BadInput) as refusal:
        form_from({"form.yaml": GOOD.replace(old, new)})
    (problem,) = refusal.value.problems
    assert problem.place.en == f"form.yaml:{line}"
    assert says in problem.message.en
