"""Counting branches in frames. A frame's first count is the total, and the others are kinds within it."""

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.results import Limit, Result
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.values import typed

_STEP = Fraction(1, 2)  # m between the spots on offer, so that frames cannot overlap


def tally(frame: Place, count: Place, text_of: Callable[[Place], str]) -> dict[Place, str]:
    """One more branch under `count`; under the total alone if it is of no kind. Blank counts start from 0.

    Raises `UserError` rather than count over text that cannot be read.
    """
    total, values = frame.children()[0], {}
    for place in frame.children():
        text = text_of(place)
        number = typed.read(replace(place.field, least=Fraction(0)), text) if text else None
        so_far = int(number) if isinstance(number, Fraction) else 0
        if place in (total, count):
            values[place] = str(so_far + 1)
        elif not isinstance(number, Fraction):
            values[place] = "0"
    return values


def positions(seed: str, metres: Fraction, frames: int) -> list[Fraction]:
    """Spots along the row in walking order, the same for the same seed. A short row has none."""
    spots, chance = int(metres / _STEP) - 1, random.Random(seed)
    chosen: set[int] = set()
    while len(chosen) < frames <= spots:
        chosen.add(1 + int(chance.random() * spots))  # only random() is the same in every Python
    return [spot * _STEP for spot in sorted(chosen)]


def _averaged(term: Term) -> Iterator[Term]:
    """Every item of every mean in a formula."""
    if term.op == "mean":
        yield from (item for each in term.args for item in each.items())
    for inner in (*term.args, *(term.value if isinstance(term.value, tuple) else ())):
        yield from _averaged(inner)


def limit_on_mean(results: Sequence[Result], frames: Place, figure: str) -> Limit | None:
    """The limit of the result that averages this figure of these frames."""
    for result in results:
        for item in _averaged(result.term) if result.term else ():
            if item.named and item.named.name == figure and item.place and item.place.parent is frames:
                return result.limit
    return None
