"""Ruled tables as strips: one for each band of rows that spanning cells hold together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from fieldkit.documents.paper.lines import MM, Line, Style, draw_lines, height_of, least_width, pen, set_lines
from fieldkit.documents.paper.model import Cell, Row, Rows, Table
from fieldkit.documents.paper.strips import HEIGHT, Strip, total_height

SIDE = 1.4 * MM
ABOVE = 1.0 * MM
SHADE = QColor(242, 242, 242)


@dataclass(frozen=True, slots=True)
class _Box:
    """A cell in its place, from row `first` up to but not including row `end`."""

    cell: Cell
    left: float
    width: float
    first: int
    end: int
    lines: list[Line]
    foot: list[Line]


class _Band:
    def __init__(self, least: list[float], boxes: list[_Box], ruled: bool) -> None:
        self.least, self.boxes, self.ruled = least, boxes, ruled
        heights = list(least)
        for box in sorted(boxes, key=lambda box: box.end - box.first):
            lack = height_of(box.lines + box.foot) + 2 * ABOVE - sum(heights[box.first : box.end])
            for row in range(box.first, box.end):
                heights[row] += max(lack, 0) / (box.end - box.first)
        self.edges = [0.0, *accumulate(heights)]

    def strip(self, header: Sequence[Strip] = ()) -> Strip:
        def split(room: float, page: float) -> tuple[Strip, Strip] | None:
            parts = self._split(room, page)
            if parts is None:
                return None
            head, tail = parts[0].strip(), parts[1].strip(header)
            head.gap, tail.keep_with_next = whole.gap, whole.keep_with_next
            return head, tail

        whole = Strip(self.edges[-1], self._draw, header=header, split=split)
        return whole

    def _draw(self, painter: QPainter, x: float, y: float) -> None:
        frames = []
        for box in self.boxes:
            top, height = y + self.edges[box.first], self.edges[box.end] - self.edges[box.first]
            frames.append(QRectF(x + box.left, top, box.width, height))
            if box.cell.shaded:
                # Clear of the rule that the row above has drawn.
                painter.fillRect(frames[-1].adjusted(0, 3, 0, 0), SHADE)
            above = ABOVE if box.cell.top else (height - height_of(box.lines)) / 2
            draw_lines(box.lines, painter, x + box.left + SIDE + box.cell.inset * MM, top + above)
            draw_lines(box.foot, painter, x + box.left, top + height - ABOVE - height_of(box.foot))
        if self.ruled:
            painter.setPen(pen(0.6))
            painter.drawRects(frames)

    def _split(self, room: float, page: float) -> "tuple[_Band, _Band] | None":
        """Part a long band between its rows, or cut a row that no page can hold between its lines."""
        if self.edges[-1] <= page / 4:
            return None
        fitting = sum(edge <= room for edge in self.edges[1:])
        if fitting:
            return self._part(self.least[:fitting], self.least[fitting:], self.edges[fitting], fitting)
        if self.edges[1] <= page or room < 15 * MM:
            return None
        head, tail = self._part([room], [max(self.least[0] - room, 0), *self.least[1:]], room, 0)
        stuck = self.least[0] <= room and not any(box.lines for box in head.boxes)
        return None if stuck else (head, tail)

    def _part(self, above: list[float], below: list[float], cut: float, row: int) -> "tuple[_Band, _Band]":
        """The rows above and below `cut`; the lower part starts with `row`."""
        head, tail = [], []
        for box in self.boxes:
            if box.end <= row:
                head.append(box)
                continue
            rest = box.lines
            if box.first < len(above):
                room = cut - self.edges[box.first] - 2 * ABOVE
                count = sum(edge <= room for edge in accumulate(line.height for line in box.lines))
                head.append(replace(box, end=len(above), lines=box.lines[:count], foot=[]))
                # A short label that spans the break is said again.
                if not (row and count == len(box.lines) and height_of(box.lines) < HEIGHT / 8):
                    rest = box.lines[count:]
            tail.append(replace(box, first=max(box.first - row, 0), end=box.end - row, lines=rest))
        return _Band(above, head, self.ruled), _Band(below, tail, self.ruled)


def table_strips(table: Table, width: float) -> list[Strip]:
    edges = [0.0, *accumulate(_column_widths(table, width))]
    header = list(_strips(table, table.header, edges, heading=True))
    # A header that left little room for rows would do more harm than good.
    repeated = header if total_height(header) < HEIGHT / 3 else []
    body = list(_strips(table, table.rows, edges, repeated=repeated))
    for one, other in (body[:2], body[-2:]) if len(body) > 1 else ():
        # No short row is left on a page by itself.
        one.keep_with_next |= one.height + other.height < HEIGHT / 8
    strips = header + body
    if strips and (table.keep_with_next or not table.rows):  # a header alone is kept with nothing
        strips[-1].keep_with_next = table.keep_with_next
    return strips


def _as_rows(given: Rows) -> list[Row]:
    return [row if isinstance(row, Row) else Row(row) for row in given]


def _column_widths(table: Table, width: float) -> list[float]:
    """As the table asks, except that a column too narrow for a word borrows from those with room to spare."""
    asked = [share * width / sum(table.widths) for share in table.widths]
    least = [min(each, 9 * MM) for each in asked]
    for rows, bold in ((table.header, True), (table.rows, False)):
        for column, cell in (each for row in _place(_as_rows(rows), len(asked)) for each in row):
            if cell.columns == 1:
                style = Style(9 if table.small else 10, bold=bold or cell.bold)
                needed = least_width(cell.content, style) + 2 * SIDE + cell.inset * MM
                least[column] = max(least[column], needed)
    spare = [each - needed for each, needed in zip(asked, least, strict=True)]
    lent, lacking = sum(each for each in spare if each > 0), -sum(each for each in spare if each < 0)
    if not 0 < lacking < lent:
        return asked
    return [needed + max(room, 0) * (1 - lacking / lent) for needed, room in zip(least, spare, strict=True)]


def _strips(
    table: Table, given: Rows, edges: list[float], heading: bool = False, repeated: Sequence[Strip] = ()
) -> Iterator[Strip]:
    rows = _as_rows(given)
    aligns = [table.align] * len(table.widths) if isinstance(table.align, str) else table.align
    boxes: list[_Box] = []
    start = 0
    for number, placed in enumerate(_place(rows, len(table.widths))):
        for column, cell in placed:
            if heading:
                cell = replace(cell, align=cell.align or "centre", bold=True, shaded=True)
            left, wide = edges[column], edges[column + cell.columns] - edges[column]
            style = Style(9 if table.small else 10, cell.align or aligns[column], bold=cell.bold)
            lines = set_lines(cell.content, wide - 2 * SIDE - cell.inset * MM, style)
            end = min(number + cell.rows, len(rows))
            foot = set_lines(cell.foot, wide - 6 * SIDE, Style(style.size, "right", leading=2))
            boxes.append(_Box(cell, left, wide, number - start, end - start, lines, foot))
        if all(start + box.end <= number + 1 for box in boxes):
            usual = min(table.min_height, 7.5) if heading else table.min_height
            least = [(row.min_height or usual) * MM for row in rows[start : number + 1]]
            strip = _Band(least, boxes, table.ruled).strip(repeated)
            strip.keep_with_next = heading or rows[number].keep_with_next
            yield strip
            boxes, start = [], number + 1


def _place(rows: list[Row], columns: int) -> Iterator[list[tuple[int, Cell]]]:
    """Each row's cells with their first columns, filled out with empty ones."""
    taken_until = [0] * columns
    for number, row in enumerate(rows):
        free = [column for column in range(columns) if taken_until[column] <= number]
        placed = []
        for given in row.cells:
            cell = given if isinstance(given, Cell) else Cell(given)
            covered, free = free[: cell.columns], free[cell.columns :]
            if len(covered) < cell.columns or any(b - a > 1 for a, b in pairwise(covered)):
                raise ValueError(f"Row {number + 1} does not fit a table of {columns} columns: {cell}")
            placed.append((covered[0], cell))
            for column in covered:
                taken_until[column] = number + cell.rows
        yield placed + [(column, Cell()) for column in free]
