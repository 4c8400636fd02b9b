"""What was recorded during a test though no result rests on it, such as the fuel used."""

from collections.abc import Iterator

from fieldkit.documents.findings import headed, remarks
from fieldkit.documents.paper.model import Block, Content, Table
from fieldkit.documents.phrases import with_unit
from fieldkit.documents.report.circumstances import entered_on
from fieldkit.documents.sheets.unfilled import names_sample
from fieldkit.engine.definition.fields import NA
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page, blocks_of
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.text import COLON, Text, join, tr


def table(evaluation: Evaluation) -> list[Block]:
    results = evaluation.results.values()
    roots = [term for each in results for term in (each.term, each.test) if term]
    used = {term for root in roots for term in _within(root)}
    said = "\n".join(note.en for each in results for note in remarks(evaluation, each))
    rows: list[list[Content]] = []
    for page in evaluation.pages:
        # The pages that judge nothing, and comparisons, are printed with the sample and the conditions.
        judges = page.step.results and all(block.kind != "comparison" for block in page.step.blocks)
        if judges and (lines := [*_entries(evaluation, page, used, said), *_figures(evaluation, page, used)]):
            rows.append([page.title, join("\n", lines)])
    header = [tr("Item"), tr("Recorded value")]
    grid = Table([55, 105], rows, header=[header], align=("centre", "left"))
    return headed(tr("Other recorded values"), [grid] if rows else [])


def _within(term: Term) -> Iterator[Term]:
    yield term
    for inner in term.value if isinstance(term.value, tuple) else term.args:
        yield from _within(inner)


def _entries(evaluation: Evaluation, page: Page, used: set[Term], said: str) -> Iterator[Text]:
    """`said` is the results' notes, which quote some of them."""
    for place in entered_on(evaluation, page):
        field, term, words = place.field, evaluation.term_at(place), evaluation.shown(place)
        wordless = field.kind in ("file", "signature", "yesno") or term.value in (None, NA)
        quoted = field.kind in ("text", "long_text") and words.en in said
        if field.paperwork and not (wordless or quoted or term in used or names_sample(page, place)):
            yield join(COLON, [field.label, with_unit(words, field.unit)])


def _figures(evaluation: Evaluation, page: Page, used: set[Term]) -> Iterator[Text]:
    """Where no instrument is used, a page's figures only count its progress."""
    blocks = [block for block in blocks_of(evaluation, page) if block.kind == "figures" and page.setup]
    for term in (evaluation.lookup(name, page.scope) for block in blocks for name in block.figures):
        if term.named and term.value not in (None, NA) and term.source not in used:
            yield join(COLON, [term.named.label, with_unit(shown_term(term), term.named.unit)])
