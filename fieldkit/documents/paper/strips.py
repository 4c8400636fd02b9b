"""A document as horizontal strips, and how they fall onto pages."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtGui import QPainter

from fieldkit.documents.paper.lines import MM, Draw

WIDTH = 160 * MM
HEIGHT = 252 * MM


@dataclass(slots=True)
class Strip:
    """Something as wide as the page that is not cut unless it must be.

    `gap` goes above it except at the top of a page, and `header` only there. `split(room, page)` gives a part
    that fits `room` and the rest, or None if it had better move whole to a page with `page` of room.
    """

    height: float
    draw: Draw
    gap: float = 0
    keep_with_next: bool = False
    new_page: bool = False
    whole_page: bool = False
    header: Sequence["Strip"] = ()
    split: Callable[[float, float], "tuple[Strip, Strip] | None"] | None = None


def blank(painter: QPainter, x: float, y: float) -> None:
    """Draws nothing."""


def total_height(strips: Sequence[Strip]) -> float:
    return sum(strip.gap + strip.height for strip in strips) - (strips[0].gap if strips else 0)


def draw_strips(strips: Sequence[Strip], painter: QPainter, x: float, y: float) -> None:
    for position, strip in enumerate(strips):
        y += strip.gap if position else 0
        strip.draw(painter, x, y)
        y += strip.height


def paginate(strips: Iterable[Strip]) -> list[list[Strip]]:
    waiting = deque(strips)
    pages = []
    while waiting:
        pages.append(_fill_page(waiting))
    return pages


def _fill_page(waiting: deque[Strip]) -> list[Strip]:
    header = list(waiting[0].header)
    page: list[Strip] = []
    used = total_height(header)
    while waiting:
        strip = waiting[0]
        if page and strip.new_page:
            break
        gap = strip.gap if page else 0
        if used + gap + strip.height <= HEIGHT + 1e-6:
            page.append(waiting.popleft())
            used += gap + strip.height
            continue
        free = len(page)
        while free and page[free - 1].keep_with_next:
            free -= 1
        room = HEIGHT - used - gap
        # When all that is here must stay with this strip, a new page would be no roomier.
        parts = strip.split and strip.split(room, HEIGHT - total_height(strip.header) if free else room)
        if parts:
            page.append(parts[0])
            waiting[0] = parts[1]
        elif free:
            waiting.extendleft(reversed(page[free:]))
            del page[free:]
        elif not page:
            page.append(waiting.popleft())
        break
    return header + page
