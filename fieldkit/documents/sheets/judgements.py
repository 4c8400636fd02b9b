"""The foot of a step's sheet: its conditions and results, as they were judged or with boxes to tick."""

from collections.abc import Collection, Iterator, Sequence

from fieldkit.documents.conditions import conditions_table
from fieldkit.documents.findings import finding, judgement, remarks, with_notes
from fieldkit.documents.paper.model import Block, Content, Paragraph, Table, Tick
from fieldkit.documents.phrases import MET, NOT_MET, STROKE
from fieldkit.documents.sheets.pen import Pen
from fieldkit.documents.sheets.wording import asks
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.judging.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, SEMICOLON, Text, join, tr


def judgements(pen: Pen, page: Page, conditions: Sequence[Checked], shown: Collection[str]) -> list[Block]:
    """`shown` has the keys of the results that the sheet gives further up."""
    evaluation = pen.evaluation
    blocks = _to_tick(pen, conditions) if pen.by_hand else conditions_table(evaluation, conditions)
    results = [each for each in dict.fromkeys(_results(pen, page)) if each.item.key not in shown]
    # A run's blank sheet only gives the limits on what all the runs decide together.
    of_run = pen.by_hand and page.scope.is_row
    if later := [each for each in results if of_run and not _is_decided_on(evaluation, page, each)]:
        limits = (join(" ", [each.label, _on_one_line(asks(evaluation, each))]) for each in later)
        words = join(COLON, [tr("Judged with the other sheets"), join(SEMICOLON, limits)])
        blocks.append(Paragraph(words, small=True))
    if rows := [_result_row(pen, page, each) for each in results if each not in later]:
        header = [tr("Clause"), tr("Item"), tr("Requirement"), tr("Result"), tr("Judgement")]
        widths = [18, 36, 48, 22, 36] if pen.by_hand else [20, 52, 42, 28, 18]
        blocks.append(Table(widths, rows, header=[header], min_height=pen.row_height))
    return blocks


def _to_tick(pen: Pen, conditions: Sequence[Checked]) -> list[Block]:
    ticks = [Tick(False, MET), Tick(False, NOT_MET)]
    rows: list[list[Content]] = [
        [each.condition.clause, with_notes(each.label, pen.when(each.condition.when, each.scope)), ticks]
        for each in {each.label: each for each in conditions}.values()
    ]
    header = [tr("Clause"), tr("The result is valid only if"), tr("Judgement")]
    return [Table([20, 98, 42], rows, header=[header], align=("centre", "left", "centre"))] if rows else []


def _results(pen: Pen, page: Page) -> Iterator[Result]:
    evaluation = pen.evaluation
    for key in page.step.results:
        for result in evaluation.results_seen(key, page.scope):
            if pen.by_hand:
                if evaluation.applies(result.scope) and evaluation.is_so(result.item.when, result.scope):
                    yield result
            elif result.status != Status.NOT_APPLICABLE and _is_last(evaluation, page, result):
                yield result


def _is_decided_on(evaluation: Evaluation, page: Page, result: Result) -> bool:
    return result.scope.is_within(page.scope) and _is_last(evaluation, page, result)


def _is_last(evaluation: Evaluation, page: Page, result: Result) -> bool:
    """A result that rests on several pages, such as runs, is given once they have all been shown."""
    later = evaluation.pages[evaluation.pages.index(page) + 1 :]
    return not any(result in evaluation.state(each).results for each in later)


def _result_row(pen: Pen, page: Page, result: Result) -> list[Content]:
    evaluation, item = pen.evaluation, result.item
    name = result.label if result.scope is page.scope else evaluation.title(result)
    wanted = asks(evaluation, result) or (tr("Every item passes") if item.members else STROKE)
    if not pen.by_hand:
        told = with_notes(name, *remarks(evaluation, result))
        return [item.clause, told, wanted, finding(result), judgement(result.status)]
    notes = [evaluation.fill(note.say, result.scope) for note in item.notes if note.when is None]
    ticks = [Tick(False, status.label) for status in (Status.PASS, Status.FAIL)]
    told = with_notes(name, pen.when(item.when, result.scope), *notes)
    return [item.clause, told, wanted, "" if item.value or item.unit else STROKE, ticks]


def _on_one_line(words: Text) -> Text:
    return Text(words.zh.replace("\n", "，"), words.en.replace("\n", ", "))
