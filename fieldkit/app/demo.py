"""Made-up inspections to look round."""

from pathlib import Path

from fieldkit.app.office import Office
from fieldkit.engine.definition.form import Form
from fieldkit.engine.examples import example_values, read_examples
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import shows
from fieldkit.engine.record import Record
from fieldkit.engine.text import say


def fill(folder: Path) -> None:
    """For each form: its example record, the first of its examples that fails, and one that is half done."""
    with Office(folder) as office, office.store.transaction():
        office.author = say("Demo inspector")
        for form in office.forms.all():
            source = office.forms.folders[form.id]
            whole = example_values(form, source)
            failing = [each.values for each in read_examples(form, source) if each.verdict == "fail"]
            for letter, values in zip("CBA", [_half(form, whole), *failing[:1], whole], strict=False):
                number = form.heading.get("number", "")
                office.add(form, values | ({number: f"{values[number]}{letter}"} if number in values else {}))


def _half(form: Form, values: dict[str, str]) -> dict[str, str]:
    evaluation = Evaluation(Record(form, values))
    later = evaluation.pages[len(evaluation.pages) // 2 + 1 :]
    return {
        path: text
        for path, text in values.items()
        if form.at(path).field.presets or not any(shows(evaluation, page, form.at(path)) for page in later)
    }
