"""Every word that a user sees has its Chinese."""

import ast
import json
import runpy
from collections import defaultdict
from pathlib import Path
from string import Formatter

import pytest

TOOL = runpy.run_path(str(Path(__file__).parent.parent / "packaging" / "translations.py"))
PACKAGE, CATALOGUES = TOOL["PACKAGE"], TOOL["CATALOGUES"]
SOURCES = sorted(PACKAGE.rglob("*.py"))


@pytest.fixture(scope="module")
def entries():
    """(catalogue, English) to Chinese."""
    return {
        (file.name, english): chinese
        for file in CATALOGUES.glob("*.json")
        for english, chinese in json.loads(file.read_text("utf-8")).items()
    }


@pytest.fixture(scope="module")
def used():
    return {
        (TOOL["catalogue_of"](source).name, text) for source in SOURCES for text in TOOL["strings"](source)
    }


@pytest.fixture(scope="module")
def calls():
    return [
        (f"{source.relative_to(PACKAGE)}:{node.lineno}", node)
        for source in SOURCES
        if source != PACKAGE / "engine" / "text.py"
        for node in ast.walk(ast.parse(source.read_text("utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("tr", "say")
    ]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def is_literal(call):
    return bool(call.args) and isinstance(call.args[0], ast.Constant) and isinstance(call.args[0].value, str)


def test_every_string_has_chinese(used, entries):
    assert used
    assert sorted(key for key in used if not entries.get(key)) == [], "Run packaging/translations.py"


def test_no_entry_is_stale(used, entries):
    assert sorted(entries.keys() - used) == [], "Run packaging/translations.py"


def test_chinese_has_the_same_placeholders(entries):
    assert [key for key, chinese in entries.items() if placeholders(chinese) != placeholders(key[1])] == []


def test_one_english_string_has_one_chinese(entries):
    chinese_of = defaultdict(set)
    for (_, english), chinese in entries.items():
        chinese_of[english].add(chinese)
    assert {english: found for english, found in chinese_of.items() if len(found) > 1} == {}


def test_only_literals_are_translated(calls):
    assert calls
    assert [place for place, call in calls if not is_literal(call)] == []


def test_every_placeholder_is_given_a_value(calls):
    unfilled = [
        place
        for place, call in calls
        if is_literal(call)
        and None not in (given := {keyword.arg for keyword in call.keywords})
        and {name.split(".")[0].split("[")[0] for name in placeholders(call.args[0].value)} - given
    ]
    assert unfilled == []
