"""A form's steps as the pages of one inspection: those that apply, repeated for each sample or run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block, Step, field_in
from fieldkit.engine.judging.gaps import Gaps, gaps_at, total
from fieldkit.engine.judging.judge import Judge
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.judging.results import Checked, Result
from fieldkit.engine.record import new_row_id
from fieldkit.engine.status import Status, worst
from fieldkit.engine.text import DOT, Text, join

SETUPS = "procedures"


@dataclass(frozen=True, slots=True)
class Page:
    key: str
    step: Step
    scope: Place
    group: Text = field(compare=False)  # such as "Sample 2"; may be empty

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def title(self) -> Text:
        return join(DOT, [self.group, self.step.title])

    @property
    def setup(self) -> Place | None:
        """Where its date, ambient conditions and instruments are kept, if it uses instruments."""
        return self.scope[SETUPS][self.step.key] if self.step.instruments else None


@dataclass(frozen=True)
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

    @cached_property
    def progress(self) -> float:
        """From 0 to 1."""
        gaps = self.gaps
        needed, blank = (gaps.needed, gaps.open) if gaps.needed else (gaps.paperwork, gaps.blank_paperwork)
        filled = max(0.0, 1 - len(blank) / needed) if needed else 0.0
        return 1.0 if self.status.settled and not blank else min(filled, 0.9)


def pages_of(navigator: Navigator) -> list[Page]:
    return list(_expand(navigator, list(navigator.form.steps.values()), navigator.form.root, 0))


def _expand(navigator: Navigator, steps: Sequence[Step], within: Place, depth: int) -> Iterator[Page]:
    """Steps in a row that share a list are done a row at a time: all of sample 1, then all of sample 2."""
    root = navigator.form.root.field

    def next_list(step: Step) -> tuple[str, ...]:
        ends = range(depth + 1, len(step.scope) + 1)
        lists = (end for end in ends if field_in(root, step.scope[: end - 1]).fields[step.scope[end - 1]].row)
        return step.scope[: next(lists, 0)]

    for scope, run in groupby(steps, next_list):
        together = list(run)
        if scope:
            for row in navigator.scopes(scope, within):
                yield from _expand(navigator, together, row, len(scope))
            continue
        for step in together:
            (place,) = navigator.scopes(step.scope, within)
            if navigator.applies(place) and navigator.is_so(step.when, place):
                yield Page(navigator.keyed(step.key, place), step, place, navigator.rows_name(place))


def growing_list(navigator: Navigator, page: Page) -> Place | None:
    """The list that can grow and whose last row has this page, if there is one."""
    rows = page.scope.parent if page.scope.is_row else None
    return rows if rows and rows.field.more and navigator.rows(rows)[-1:] == [page.scope] else None


def page_after(navigator: Navigator, page: Page) -> Page | None:
    """A page for one more row of its `growing_list`."""
    if not (rows := growing_list(navigator, page)):
        return None
    row = rows[new_row_id()]
    return Page(navigator.keyed(page.step.key, row), page.step, row, navigator.rows_name(row))


@remembered
def places_of(navigator: Navigator, page: Page, block: Block) -> list[Place]:
    """A block's fields, whether or not they apply."""
    return [navigator.locate(path, page.scope) for path in block.paths]


@remembered
def blocks_of(navigator: Navigator, page: Page) -> list[Block]:
    """Those that apply."""
    return [
        block
        for block in page.step.blocks
        if navigator.is_so(block.when, page.scope)
        and (not block.paths or any(map(navigator.applies, places_of(navigator, page, block))))
    ]


def leaves(navigator: Navigator, place: Place) -> Iterator[Place]:
    """The single fields at or under a place that apply, in order."""
    if not navigator.applies(place):
        return
    if place.field.is_leaf:
        yield place
    for inner in navigator.rows(place) if place.field.row else place.children():
        yield from leaves(navigator, inner)


@remembered
def roots_of(navigator: Navigator, page: Page) -> frozenset[Place]:
    """Every field that the page shows is one of these or under one."""
    found = [place for block in blocks_of(navigator, page) for place in places_of(navigator, page, block)]
    return frozenset(filter(None, [*found, page.setup]))


def shows(navigator: Navigator, page: Page, place: Place) -> bool:
    return not roots_of(navigator, page).isdisjoint(place.lineage())


@remembered
def gaps_of(judge: Judge, page: Page) -> Gaps:
    ordered = [place for block in blocks_of(judge, page) for place in places_of(judge, page, block)]
    return total([gaps_at(judge, place) for place in dict.fromkeys(filter(None, [*ordered, page.setup]))])


@remembered
def _conditions_seen(judge: Judge, scope: Place) -> list[Checked]:
    return [checked for key in judge.form.conditions for checked in judge.conditions_seen(key, scope)]


@remembered
def state_of(judge: Judge, page: Page) -> PageState:
    """Any condition may come to look at any page, so this is redone often and keeps to the conditions."""
    state, roots = _state_but_for_conditions(judge, page), roots_of(judge, page)
    seen = _conditions_seen(judge, page.scope)
    if not (conditions := tuple([each for each in seen if not roots.isdisjoint(each.reach)])):
        return state
    if not any(each.broken for each in conditions):
        return PageState(state.status, state.judged, state.gaps, state.results, conditions)
    status = worst([state.status, Status.INVALID])
    return PageState(status, bool(state.results), state.gaps, state.results, conditions)


@remembered
def _state_but_for_conditions(judge: Judge, page: Page) -> PageState:
    gaps, roots = gaps_of(judge, page), roots_of(judge, page)
    results = tuple(
        result
        for key in page.step.results
        for result in judge.results_seen(key, page.scope)
        if result.status != Status.NOT_APPLICABLE
    )
    own = [result for result in results if not _waits_for_other_pages(result, roots)]
    statuses = [Status.PASS, *(result.status for result in own)]
    unfinished_paperwork = not gaps.needed and not results and (gaps.blank_paperwork or gaps.problems)
    if gaps.open or unfinished_paperwork:
        statuses.append(Status.INCOMPLETE)
    status = worst(statuses)
    judged = bool(results) and (len(own) == len(results) or status != Status.PASS)
    return PageState(status, judged, gaps, results, ())


def _waits_for_other_pages(result: Result, roots: frozenset[Place]) -> bool:
    """Run 1 is filled in, though the mean of both runs cannot be known until run 2."""
    if result.status != Status.INCOMPLETE or not result.missing:
        return False
    return all(roots.isdisjoint(place.lineage()) for place in result.missing)
