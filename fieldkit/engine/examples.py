"""A form's worked examples: `example.json`, a whole made-up record, and changes to it in `examples*.yaml`."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import BadInput, Problem, UserError, unknown_key
from fieldkit.engine.files import read_text
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.loading.load import LARGEST_FILE
from fieldkit.engine.loading.nodes import Keys, Node, read_yaml
from fieldkit.engine.record import Record
from fieldkit.engine.record_file import flatten, load_json
from fieldkit.engine.status import Status
from fieldkit.engine.text import Text, join, plain, tr
from fieldkit.engine.values.numbers import digits_of, fixed, rounded

RECORD = "example.json"


@dataclass(frozen=True, slots=True)
class Example:
    name: str
    values: dict[str, str]
    keys: Keys

    @property
    def verdict(self) -> str:
        """Empty for one that must be refused."""
        return self.keys.word("verdict")


def example_values(form: Form, folder: Path) -> dict[str, str]:
    """The whole example record; empty if the form has none."""
    if not (folder / RECORD).exists():
        return {}
    try:
        return flatten(form.root, load_json(read_text(folder / RECORD, LARGEST_FILE)))
    except UserError as error:
        raise BadInput([Problem(error.message, plain(RECORD))]) from None


def read_examples(form: Form, folder: Path) -> list[Example]:
    found: dict[str, Example] = {}
    whole = example_values(form, folder)
    for file in sorted(folder.glob("examples*.yaml")):
        for name, node in read_yaml(file.name, read_text(file, LARGEST_FILE)).entries().items():
            keys = node.keys("like", "set", "verdict", "results", "refused", "warned")
            keys.exactly_one("verdict", "refused")
            if name in found:
                node.fail(tr("“{name}” is defined twice. Rename or remove one.", name=name))
            values = dict(found[keys["like"].one_of(found)].values if "like" in keys else whole)
            for path, change in keys.entries("set").items():
                values = _changed(form, values, path, change)
            found[name] = Example(name, values, keys)
    return list(found.values())


def _changed(form: Form, values: dict[str, str], path: str, change: Node) -> dict[str, str]:
    place = form.root.at(path) or change.fail(unknown_key(path, values))
    kept = {key: text for key, text in values.items() if not form.at(key).is_within(place)}
    try:
        return kept | flatten(place, change.data())
    except BadInput as error:
        change.fail(error.message)


def disagreements(form: Form, example: Example) -> list[Problem]:
    return [
        Problem(message, join(" ", [example.keys.node.origin, f"({example.name})"]))
        for message in _differences(Evaluation(Record(form, example.values)), example.keys)
    ]


def _differences(evaluation: Evaluation, keys: Keys) -> Iterator[Text]:
    def differs(what: str, found: object, expected: object) -> Text:
        return tr(
            "{what} is {found}, but the example expects {expected}.",
            what=what,
            found=found,
            expected=expected,
        )

    problems = evaluation.problems()
    if "refused" in keys:
        if keys.word("refused") not in (paths := [problem.path for problem in problems]):
            yield differs("refused", paths, keys.word("refused"))
        return
    yield from (problem.text for problem in problems)
    if evaluation.verdict != keys["verdict"].one_of(list(Status)):
        yield differs("verdict", evaluation.verdict, keys.word("verdict"))
    flagged = sorted({flag.place.path for flag in evaluation.flags()})
    if "warned" in keys and flagged != sorted(keys.words("warned")):
        yield differs("warned", flagged, list(keys.words("warned")))
    for key, node in keys.entries("results").items():
        if (result := evaluation.results.get(key)) is None:
            yield unknown_key(key, evaluation.results)
            continue
        status, *value = node.each() or node.fail(tr("This needs a status."))
        if result.status != status.one_of(list(Status)):
            yield differs(key, result.status, status.word())
        elif value and not _agrees(result.value, value[0]):
            yield differs(key, "null" if result.value is None else fixed(result.value, 6), value[0].word())


def _agrees(value: Fraction | None, expected: Node) -> bool:
    """A whole number must be met exactly, and a decimal to as many digits as it is written with."""
    if value is None or expected.word() == "null":
        return value is None and expected.word() == "null"
    number = expected.number()
    return (rounded(value, digits_of(number)) if digits_of(number) else value) == number
