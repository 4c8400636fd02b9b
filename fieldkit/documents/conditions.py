"""Test conditions on paper: the sheet that each belongs to, what was observed, and accepted deviations."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from fieldkit.documents.paper.model import Block, Content, Run, Table
from fieldkit.documents.phrases import MET, NOT_MET, STROKE, with_unit
from fieldkit.engine.definition.expression import Op
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page, roots_of
from fieldkit.engine.judging.results import Checked
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, DOT, Text, join, tr
from fieldkit.engine.values.numbers import figure

_MOST_LISTED = 8


def by_page(evaluation: Evaluation) -> dict[Page, list[Checked]]:
    """Each condition goes with the last page that it needs a field from."""
    found: dict[Page, list[Checked]] = {page: [] for page in evaluation.pages}
    for each in evaluation.conditions:
        places = fields_of(each)
        around = {outer for place in places for outer in place.lineage()}
        for page in reversed(found):
            if any(
                root in around or not places.isdisjoint(root.lineage()) for root in roots_of(evaluation, page)
            ):
                found[page].append(each)
                break
    return found


def fields_of(checked: Checked) -> set[Place]:
    """Those that its formula names, whatever they hold. A list stands for its rows."""
    return set(named_in(checked.condition.holds.tree, checked.scope))


def named_in(tree: Op, scope: Place) -> Iterator[Place]:
    inner = (place for argument in tree.args for place in named_in(argument, scope))
    if tree.op not in ("name", "dot"):
        yield from inner
        return
    owners = inner if tree.op == "dot" else scope.lineage()
    for owner in owners:
        if tree.word in owner.field.values:
            yield from named_in(owner.field.values[tree.word].formula.tree, owner)
        elif tree.word in owner.field.fields:
            yield owner[tree.word]
        elif tree.op == "dot":
            yield owner
        else:
            continue
        if tree.op == "name":
            break


def desk_pages(evaluation: Evaluation) -> list[Page]:
    """Those that only describe: they measure nothing, and nothing is judged on them."""
    pages = by_page(evaluation).items()
    return [page for page, own in pages if not (own or page.step.results or page.step.instruments)]


def observed(evaluation: Evaluation, checked: Checked, between: Text | str = "\n") -> Text:
    """The values that a condition compared, by name. A whole log or survey is not listed."""
    terms = [each for each in checked.compared if each.value not in (None, NA)]
    figures = [_figure(each, exactly=checked.holds is False) for each in terms if each.named]
    places = [each.place for each in terms if each.place and not each.named]
    by_field: dict[Text, list[Place]] = {}
    for place in places if len(places) <= _MOST_LISTED else []:
        by_field.setdefault(place.field.label, []).append(place)
    told = {
        name: with_unit(join(", ", map(evaluation.shown, own)), own[0].field.unit)
        for name, own in by_field.items()
    }
    if len(told) == 1 and not figures:
        return next(iter(told.values()))
    return join(between, [*figures, *(join(COLON, pair) for pair in told.items())])


def _figure(term: Term, *, exactly: bool) -> Text:
    """A mean of 49.96 that misses 50 must not read as 50.0."""
    assert term.named
    number = figure(term.value) if exactly and isinstance(term.value, Fraction) else shown_term(term)
    return join(COLON, [term.named.label, with_unit(number, term.named.unit)])


def _compliance(checked: Checked) -> Run:
    if checked.holds is None:
        return Run(Status.INCOMPLETE.label)
    if checked.accepted:
        return Run(tr("Deviation accepted"), bold=True)
    return Run(MET) if checked.holds else Run(NOT_MET, bold=True)


def conditions_table(evaluation: Evaluation, conditions: Iterable[Checked]) -> list[Block]:
    rows: list[list[Content]] = [
        [
            each.condition.clause,
            evaluation.title(each),
            observed(evaluation, each) or STROKE,
            _compliance(each),
        ]
        for each in conditions
    ]
    header = [tr("Clause"), tr("Test condition"), tr("Observed"), tr("Judgement")]
    table = Table([19, 66, 55, 20], rows, header=[header], align=("centre", "left", "centre", "centre"))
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
