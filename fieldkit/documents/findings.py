"""Results, conditions and deviations in the words that the report and the raw record share."""

from collections.abc import Iterable

from fieldkit.documents.paper.model import Block, Content, Heading, Inline, Run, Table, Words
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.fields import Place
from fieldkit.engine.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, SEMICOLON, Text, join, plain, tr
from fieldkit.engine.traces import shown_term

STROKE = "/"


def with_notes(words: Content, *notes: Words) -> list[Inline]:
    """Each note in small type on a line of its own."""
    parts = list(words) if isinstance(words, list | tuple) else [words]
    parts = [part for part in parts if part]
    for note in filter(None, notes):
        parts += [*["\n"] * bool(parts), Run(note, small=True)]
    return parts


def with_unit(words: Words, unit: str) -> Text:
    return join("" if unit == "°" else "\xa0", [words, unit if words else ""])


def judgement(status: Status) -> Run:
    """A failure stands out in black and white."""
    return Run(status.label, bold=status in (Status.FAIL, Status.INVALID))


def finding(result: Result) -> Text:
    """What was found: a figure, or else whether it is as required."""
    if result.shown:
        return with_unit(result.shown, result.item.unit)
    if result.status.judged:
        return tr("As required") if result.status == Status.PASS else tr("Not as required")
    if result.status == Status.INVALID and result.shown_so_far:
        return tr("({value}, void)", value=with_unit(result.shown_so_far, result.item.unit))
    return plain(STROKE)


def remarks(result: Result) -> list[Text]:
    return [each for each in (result.says, *result.notes) if each]


def comparison_header(evaluation: Evaluation, row: Result) -> list[Text]:
    """Its two sides go by the names that the form gives them."""
    sides = (evaluation.locate(path, row.scope).parent or row.scope for path in row.item.compared)
    return [tr("Item"), tr("Allowed"), *(side.field.label for side in sides), tr("Judgement")]


def observed(evaluation: Evaluation, checked: Checked) -> Text:
    """The values that a condition rests on, by name, unless they are a whole log."""
    places = [place for place in checked.places if evaluation.shown(place)]
    by_field: dict[Text, list[Place]] = {}
    for place in places if len(places) <= 8 else []:
        by_field.setdefault(place.field.label, []).append(place)
    told = {
        name: with_unit(join(", ", map(evaluation.shown, own)), own[0].field.unit)
        for name, own in by_field.items()
    }
    if len(told) == 1:
        return next(iter(told.values()))
    return join(SEMICOLON, (join(" ", pair) for pair in told.items())) or _figures(checked)


def _figures(checked: Checked) -> Text:
    found, waiting = [], [checked.term]
    while waiting:
        term = waiting.pop(0)
        if term.named and term.named.label:
            figure = term.value is not None and with_unit(shown_term(term), term.named.unit)
            found.append(join(" ", [term.named.label, figure]) if figure else "")
        else:
            waiting += term.args
    return join(SEMICOLON, dict.fromkeys(found))


def compliance(checked: Checked) -> Run:
    if checked.holds is None:
        return Run(Status.INCOMPLETE.label)
    if checked.accepted:
        return Run(tr("Deviation accepted"), bold=True)
    return Run(tr("condition|Met")) if checked.holds else Run(tr("condition|Not met"), bold=True)


def conditions_table(evaluation: Evaluation, conditions: Iterable[Checked]) -> list[Block]:
    rows: list[list[Content]] = [
        [
            each.condition.clause,
            evaluation.title(each),
            observed(evaluation, each) or STROKE,
            compliance(each),
        ]
        for each in conditions
    ]
    header = [tr("Clause"), tr("Test condition"), tr("Observed"), tr("Judgement")]
    table = Table([20, 66, 51, 23], rows, header=[header], align=("centre", "left", "centre", "centre"))
    return [table] if rows else []


def deviations_table(evaluation: Evaluation) -> list[Block]:
    """Those in force. One lapses when its condition is met after all, or what was observed changes."""
    rows: list[list[Content]] = [
        [
            join(DOT, [each.condition.clause, evaluation.title(each)]),
            observed(evaluation, each) or STROKE,
            each.accepted.reason,
            each.accepted.by,
        ]
        for each in evaluation.conditions
        if each.accepted
    ]
    header = [tr("Test condition"), tr("Observed"), tr("Reason"), tr("Accepted by")]
    table = Table([50, 28, 57, 25], rows, header=[header], align=("left", "centre", "left", "centre"))
    return [table] if rows else []


def headed(title: Words, blocks: list[Block]) -> list[Block]:
    """No heading over nothing."""
    return [Heading(title, 2), *blocks] if blocks and title else blocks
