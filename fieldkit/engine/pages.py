"""A form's steps as the pages of one inspection: those that apply, repeated for each sample or run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from fieldkit.engine.calculator import Calculator
from fieldkit.engine.fields import Place
from fieldkit.engine.form import Block, Step, field_in
from fieldkit.engine.gaps import Gaps, gaps_at, total
from fieldkit.engine.judge import Judge
from fieldkit.engine.memo import remembered
from fieldkit.engine.record import new_row_id
from fieldkit.engine.results import Checked, Result
from fieldkit.engine.status import Status, worst
from fieldkit.engine.text import DOT, Text, join

SETUPS = "procedures"


@dataclass(frozen=True, slots=True)
class Page:
    key: str
    step: Step
    scope: Place
    group: Text = field(compare=False)  # such as "Sample 2"; may be empty

    @property
    def title(self) -> Text:
        return join(DOT, [self.group, self.step.title])

    @property
    def setup(self) -> Place | None:
        """Where its date, ambient conditions and instruments are kept, if it uses instruments."""
        return self.scope[SETUPS][self.step.key] if self.step.instruments else None


@dataclass(frozen=True, slots=True)
class PageState:
    """On a page that is not `judged`, a pass only means that it is filled in."""

    status: Status
    judged: bool
    gaps: Gaps
    results: tuple[Result, ...]
    conditions: tuple[Checked, ...]  # those that look at its fields

    @property
    def completed(self) -> bool:
        return self.status != Status.INCOMPLETE and not self.gaps.open


def pages_of(calculator: Calculator) -> list[Page]:
    return list(_expand(calculator, list(calculator.form.steps.values()), calculator.form.root, 0))


def _expand(calculator: Calculator, steps: Sequence[Step], within: Place, depth: int) -> Iterator[Page]:
    """Steps in a row that share a list are done a row at a time: all of sample 1, then all of sample 2."""
    root = calculator.form.root.field

    def next_list(step: Step) -> tuple[str, ...]:
        ends = range(depth + 1, len(step.scope) + 1)
        lists = (end for end in ends if field_in(root, step.scope[: end - 1]).fields[step.scope[end - 1]].row)
        return step.scope[: next(lists, 0)]

    for scope, run in groupby(steps, next_list):
        together = list(run)
        if scope:
            for row in calculator.scopes(scope, within):
                yield from _expand(calculator, together, row, len(scope))
            continue
        for step in together:
            (place,) = calculator.scopes(step.scope, within)
            if calculator.applies(place) and calculator.is_so(step.when, place):
                yield Page(calculator.keyed(step.key, place), step, place, calculator.rows_name(place))


def page_after(calculator: Calculator, page: Page) -> Page | None:
    """A page for one more row, if this is the page of the last row of a list that can grow."""
    rows = page.scope.parent if page.scope.is_row else None
    if not (rows and rows.field.more and calculator.rows(rows)[-1:] == [page.scope]):
        return None
    row = rows[new_row_id()]
    return Page(calculator.keyed(page.step.key, row), page.step, row, calculator.rows_name(row))


def places_of(calculator: Calculator, page: Page, block: Block) -> list[Place]:
    """A block's fields, whether or not they apply."""
    return [calculator.locate(path, page.scope) for path in block.paths]


@remembered
def blocks_of(calculator: Calculator, page: Page) -> list[Block]:
    """Those that apply."""
    return [
        block
        for block in page.step.blocks
        if calculator.is_so(block.when, page.scope)
        and (not block.paths or any(map(calculator.applies, places_of(calculator, page, block))))
    ]


def leaves(calculator: Calculator, place: Place) -> Iterator[Place]:
    """The single fields at or under a place that apply, in order."""
    if not calculator.applies(place):
        return
    if place.field.is_leaf:
        yield place
    for inner in calculator.rows(place) if place.field.row else place.children():
        yield from leaves(calculator, inner)


@remembered
def roots_of(calculator: Calculator, page: Page) -> frozenset[Place]:
    """Every field that the page shows is one of these or under one."""
    found = [place for block in blocks_of(calculator, page) for place in places_of(calculator, page, block)]
    return frozenset(filter(None, [*found, page.setup]))


def shows(calculator: Calculator, page: Page, place: Place) -> bool:
    return not roots_of(calculator, page).isdisjoint(place.lineage())


@remembered
def _gaps_of(judge: Judge, page: Page) -> Gaps:
    ordered = [place for block in blocks_of(judge, page) for place in places_of(judge, page, block)]
    return total([gaps_at(judge, place) for place in dict.fromkeys(filter(None, [*ordered, page.setup]))])


@remembered
def _conditions_on(judge: Judge, page: Page, key: str) -> list[Checked]:
    seen = judge.conditions_seen(key, page.scope)
    return [checked for checked in seen if any(shows(judge, page, place) for place in checked.places)]


@remembered
def state_of(judge: Judge, page: Page) -> PageState:
    gaps = _gaps_of(judge, page)
    results = tuple(
        result
        for key in page.step.results
        for result in judge.results_seen(key, page.scope)
        if result.status != Status.NOT_APPLICABLE
    )
    conditions = tuple(each for key in judge.form.conditions for each in _conditions_on(judge, page, key))
    own = [result for result in results if not _waits_for_other_rows(result, page)]
    statuses = [Status.PASS, *(result.status for result in own)]
    if any(checked.broken for checked in conditions):
        statuses.append(Status.INVALID)
    unfinished_paperwork = not gaps.needed and not results and (gaps.blank_paperwork or gaps.problems)
    if gaps.open or unfinished_paperwork:
        statuses.append(Status.INCOMPLETE)
    status = worst(statuses)
    judged = bool(results) and (len(own) == len(results) or status != Status.PASS)
    return PageState(status, judged, gaps, results, conditions)


def _waits_for_other_rows(result: Result, page: Page) -> bool:
    """Run 1 is filled in, though the mean of both runs cannot be known until run 2."""
    rows = page.scope.parent
    if result.status != Status.INCOMPLETE or not (rows and page.scope.is_row):
        return False
    missing = [place for place in result.missing if place.is_within(rows)]
    return bool(missing) and not any(place.is_within(page.scope) for place in missing)
