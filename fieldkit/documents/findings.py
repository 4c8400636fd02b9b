"""Results as the report and the raw record both print them."""

from collections.abc import Iterator

from fieldkit.documents.conditions import named_in
from fieldkit.documents.paper.model import Block, Content, Heading, Inline, Run, Words, inlines
from fieldkit.documents.phrases import STROKE, with_unit
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import Text, plain, tr


def with_notes(words: Content, *notes: Words) -> list[Inline]:
    """Each note in small type on a line of its own."""
    parts = [part for part in inlines(words) if part]
    for note in filter(None, notes):
        parts += [*["\n"] * bool(parts), Run(note, small=True)]
    return parts


def judgement(status: Status) -> Run:
    """A failure stands out in black and white."""
    return Run(status.label, bold=status in (Status.FAIL, Status.INVALID))


def finding(result: Result) -> Text:
    """What was found: a figure, or else whether it is as required."""
    if result.shown:
        return with_unit(result.shown, result.item.unit)
    if result.status.judged:
        return tr("Conforms") if result.status == Status.PASS else tr("Does not conform")
    if result.status == Status.INVALID and result.shown_so_far:
        return tr("({value}, void)", value=with_unit(result.shown_so_far, result.item.unit))
    return plain(STROKE)


def remarks(evaluation: Evaluation, result: Result) -> list[Text]:
    return [each for each in (result.says, *result.notes, *_what_was_wrong(evaluation, result)) if each]


def checks_explained_by(place: Place) -> list[Place]:
    """An optional text field that hangs on checks is where to say what was wrong with them."""
    field = place.field
    if not (field.kind == "text" and field.optional and field.when and place.parent):
        return []
    return [each for each in named_in(field.when.tree, place.parent) if each.field.kind == "check"]


def _what_was_wrong(evaluation: Evaluation, result: Result) -> Iterator[Text]:
    if result.item.check and result.status == Status.FAIL:
        check = evaluation.locate(result.item.check, result.scope)
        for place in filter(evaluation.applies, result.scope.children()):
            if check in checks_explained_by(place) and (words := evaluation.shown(place)):
                yield tr("What was wrong: {words}", words=words)


def comparison_header(evaluation: Evaluation, row: Result) -> list[Text]:
    """Its two sides go by the names that the form gives them."""
    sides = (evaluation.locate(path, row.scope).parent or row.scope for path in row.item.compared)
    return [tr("Item"), tr("Allowed"), *(side.field.label for side in sides), tr("Judgement")]


def headed(title: Words, blocks: list[Block]) -> list[Block]:
    """No heading over nothing."""
    return [Heading(title, 2), *blocks] if blocks and title else blocks
