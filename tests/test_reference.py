"""docs/keys/ says what the forms say."""

import runpy
from pathlib import Path

import pytest

from tests.forms import FORM_IDS, judge

TOOL = runpy.run_path(str(Path(__file__).parent.parent / "packaging" / "reference.py"))


def test_the_pages_are_current():
    written = {file.name: file.read_text("utf-8") for file in TOOL["FOLDER"].glob("*.md")}
    wanted = TOOL["pages"]()
    stale = [name for name in written | wanted if written.get(name) != wanted.get(name)]
    assert stale == [], "Run packaging/reference.py"


@pytest.mark.parametrize("form_id", FORM_IDS)
def test_every_key_of_the_example_and_its_result_is_listed(form_id):
    evaluation = judge(id=form_id)
    page = TOOL["page"](evaluation.form)
    keys = {
        "".join("[]" if each.is_row else f".{each.key}" for each in reversed(list(place.lineage()))).lstrip(
            "."
        )
        for place in map(evaluation.form.at, evaluation.record.values)
        if "procedures." not in place.path
    }
    for result in evaluation.results.values():
        keys.add("N." * sum(each.is_row for each in result.scope.lineage()) + result.item.key)
    assert [key for key in keys if f"| `{key}` |" not in page] == []
