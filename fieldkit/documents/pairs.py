"""The grid of shaded labels and their boxes, two pairs to a row, for the report and the sheets."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from fieldkit.documents.paper.model import Block, Cell, Content, Table, Tick, label
from fieldkit.documents.widths import width_of
from fieldkit.engine.text import Text

PAIRS = (39, 41, 39, 41)


def is_long(words: Text) -> bool:
    """Too long for half a row."""
    return width_of(str(words)) > 40


def in_pairs(pairs: Sequence[tuple[Content, Content]]) -> list[list[Cell | Content]]:
    """Labels and their boxes, two to a row."""
    cells: list[Cell | Content] = [cell for name, box in pairs for cell in (label(name), box)]
    if len(pairs) % 2:
        box = pairs[-1][1]
        ticks = isinstance(box, list) and any(isinstance(part, Tick) for part in box)
        cells[-1] = Cell(box, columns=3, align="left" if ticks else None)
    return [cells[start : start + 4] for start in range(0, len(cells), 4)]


def named_rows(pairs: Iterable[tuple[Text, Text]]) -> list[list[Cell | Content]]:
    """Two to a row, but long words get a row to themselves."""
    rows: list[list[Cell | Content]] = []
    for long, run in groupby(pairs, lambda pair: is_long(pair[1])):
        if long:
            rows += ([label(name), Cell(words, columns=3, align="left")] for name, words in run)
        else:
            rows += in_pairs(list(run))
    return rows


def in_one_frame(blocks: Sequence[Block]) -> list[Block]:
    """With no gap between grids whose columns line up."""
    alike = [isinstance(each, Table) and each.widths == PAIRS and bool(each.rows) for each in blocks]
    return [
        replace(each, joined=True) if isinstance(each, Table) and alike[at : at + 2] == [True, True] else each
        for at, each in enumerate(blocks)
    ]
