"""An inspection as a sheet to be filled in sees it: with its details, and nothing that is to be observed."""

from collections.abc import Iterator

from fieldkit.documents.conditions import desk_pages
from fieldkit.documents.sheets.wording import possible_figures
from fieldkit.engine.definition.expression import Expression, parse
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.calculator import PLACEHOLDER
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, blocks_of, leaves, places_of
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.record import Record, presets
from fieldkit.engine.text import Text


class Unfilled(Evaluation):
    """Everything applies until something that was entered rules it out."""

    @remembered
    def applies(self, place: Place) -> bool:
        return not any(self._rules_out(when, scope) for when, scope in provisos(place))

    def rows(self, place: Place) -> list[Place]:
        """Also those that may be left blank."""
        return [row for row in self.all_rows(place) if place.field.row_when is None or self.applies(row)]

    def is_so(self, expression: Expression | None, scope: Place) -> bool:
        return expression is None or not self._rules_out(expression, scope)

    def fill(self, text: Text, scope: Place) -> Text:
        def filled(formula: str, code: str) -> str:
            term = self.term(Expression(tree := parse(formula)), scope)
            return (possible_figures(self, tree, scope) if term.value is None else shown_term(term))[code]

        return Text(
            PLACEHOLDER.sub(lambda match: filled(match[1], "zh"), text.zh),
            PLACEHOLDER.sub(lambda match: filled(match[1], "en"), text.en),
        )

    @remembered
    def is_open(self, expression: Expression, scope: Place) -> bool:
        """Whether it hangs on something that is still to be written."""
        return not self._is_settled(self.term(expression, scope))

    def _rules_out(self, expression: Expression, scope: Place) -> bool:
        term = self.term(expression, scope)
        return term.truth is False and self._is_settled(term)

    def _is_settled(self, term: Term) -> bool:
        if term.op in ("and", "or") and term.truth is (term.op == "or"):
            return self._is_settled(term.args[-1])  # the one that decided it
        if term.op in ("passed", "failed"):
            return False
        if term.place and not term.named:
            entered = term.place.path in self.record.values and term.value is not None
            return entered or not self.applies(term.place)
        inner = term.args or (term.value if isinstance(term.value, tuple) else ())
        return all(map(self._is_settled, inner))


def provisos(place: Place) -> Iterator[tuple[Expression, Place]]:
    """Each `when` that a place rests on, from its own outwards, with the scope to read it in."""
    for each in place.lineage():
        if each.parent and (when := each.parent.field.row_when if each.is_row else each.field.when):
            yield when, each if each.is_row else each.parent


def names_sample(page: Page, place: Place) -> bool:
    """Such as a serial number, on whichever of the sample's pages it is."""
    own = page.scope.is_row and place.parent is page.scope
    return own and place.field.paperwork and place.field.kind in ("id", "date")


def unfilled(evaluation: Evaluation) -> Unfilled:
    form, entered = evaluation.form, evaluation.record.values
    details = [*_details(evaluation), *map(form.at, form.heading.values())] if entered else []
    values = {place.path: text for place in details if (text := entered.get(place.path, place.field.default))}
    return Unfilled(Record(form, presets(form.root) | values))


def _details(evaluation: Evaluation) -> Iterator[Place]:
    """What is known at the desk: the specification, lists that are supplied, and who tests what."""
    form = evaluation.form
    if form.specification:
        yield from leaves(evaluation, form.at(form.specification))
    desk = desk_pages(evaluation)
    for page in evaluation.pages:
        for block in blocks_of(evaluation, page):
            for place in (
                leaf for root in places_of(evaluation, page, block) for leaf in leaves(evaluation, root)
            ):
                field = place.field
                described = (
                    field.kind in ("text", "id", "date", "choice", "choices") and block.kind == "fields"
                )
                if (
                    (page in desk and described)
                    or field.headers
                    or field.presets
                    or names_sample(page, place)
                ):
                    yield place
