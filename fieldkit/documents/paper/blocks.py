"""Each kind of block as strips."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import assert_never

from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter

from fieldkit.documents.paper import model
from fieldkit.documents.paper.lines import MM, PT, Line, Style, draw_lines, height_of, pen, set_lines
from fieldkit.documents.paper.model import Block, Content, Picture, Row, Table, Words
from fieldkit.documents.paper.strips import HEIGHT, WIDTH, Strip, blank, draw_strips, total_height
from fieldkit.documents.paper.tables import table_strips
from fieldkit.engine.text import say

_HEADINGS = {0: Style(16, "centre", bold=True), 1: Style(12, bold=True), 2: Style(10.5, sans=True)}
_PHOTOS_ACROSS = 2
_PHOTO_HEIGHT = 58  # mm


def block_strips(blocks: Sequence[Block], width: float = WIDTH) -> list[Strip]:
    strips: list[Strip] = []
    gap, new_page = 0.0, False
    for block in blocks:
        new_page = new_page or isinstance(block, model.PageBreak)
        own = _strips(block, width)
        if not own:
            continue
        if isinstance(block, model.EndMark) and strips:
            if strips[-1].whole_page:
                # A page of its own has no room after it, so the mark goes in its bottom margin.
                own = [Strip(0, own[0].draw)]
            strips[-1].keep_with_next, new_page = True, False
        elif strips:
            own[0].gap = max(own[0].gap, gap)
            strips[-1].keep_with_next |= _follows_on(block) and not strips[-1].whole_page
        own[0].new_page |= new_page
        strips += own
        gap, new_page = _gap_after(block) * MM, False
    return strips


def _follows_on(block: Block) -> bool:
    """Signatures on a page by themselves would vouch for nothing."""
    return isinstance(block, model.Signatures) or (
        isinstance(block, model.Paragraph) and block.keep_with_previous
    )


def _gap_after(block: Block) -> float:
    match block:
        case Table(joined=True) | model.Space():
            return 0
        case model.Paragraph():
            return 1.5
        case model.Heading(level=1 | 2):
            return 1.8
    return 3


def _strips(block: Block, width: float) -> list[Strip]:
    match block:
        case model.Heading():
            strips = _of_lines(
                set_lines(block.text, width, _HEADINGS[block.level]), 3 if block.level == 2 else 5
            )
            return _kept(strips, with_next=True)
        case model.Paragraph():
            style = Style(9 if block.small else 10.5, block.align, leading=1.55)
            strips = _of_lines(set_lines(block.content, width, style))
            # No single line of a paragraph is left on a page.
            for strip in strips[:-1][:1] + strips[-2:-1] + strips[-1:] * block.keep_with_next:
                strip.keep_with_next = True
            return strips
        case Table():
            return table_strips(block, width)
        case model.Photos():
            return table_strips(_photo_table(block), width)
        case model.Signatures():
            return list(_signatures(block, width))
        case model.Space():
            return [Strip(block.height * MM, blank, keep_with_next=True)]
        case model.PageBreak():
            return []
        case model.EndMark():
            return _of_lines(set_lines(say("—— End of document ——"), width, Style(align="centre")), 4)
        case model.Together():
            strips = block_strips(block.blocks, width)
            return _kept(strips) if total_height(strips) <= HEIGHT else strips
        case model.OnePage():
            return _one_page(block, width)
    assert_never(block)


def _of_lines(lines: list[Line], gap: float = 0) -> list[Strip]:
    return [Strip(line.height, line.draw, 0 if position else gap * MM) for position, line in enumerate(lines)]


def _kept(strips: list[Strip], with_next: bool = False) -> list[Strip]:
    for strip in strips if with_next else strips[:-1]:
        strip.keep_with_next = True
    return strips


def _photo_table(grid: model.Photos) -> Table:
    rows = []
    for start in range(0, len(grid.photos), _PHOTOS_ACROSS):
        photos = grid.photos[start : start + _PHOTOS_ACROSS]
        pictures: list[Content] = [
            "" if photo.source is None else Picture(photo.source, _PHOTO_HEIGHT) for photo in photos
        ]
        captions = [photo.caption for photo in photos]
        rows.append(Row(pictures, _PHOTO_HEIGHT + 3, keep_with_next=any(captions)))
        if any(captions):
            rows.append(Row(captions))
    return Table([1] * _PHOTOS_ACROSS, rows)


def _on_rule(name: Words, value: Content, left: float, indent: float, width: float, style: Style) -> Line:
    """A name, and from `indent` on a rule with `value` standing on it."""
    names = set_lines(name, indent, style)
    values = set_lines(value, width - indent, Style(style.size, "centre"))
    height = max(height_of(names), height_of(values))

    def draw(painter: QPainter, x: float, y: float) -> None:
        draw_lines(names, painter, x + left, y + height - height_of(names))
        draw_lines(values, painter, x + left + indent, y + height - height_of(values))
        painter.setPen(pen(0.6))
        painter.drawLine(QLineF(x + left + indent, y + height + 5, x + left + width, y + height + 5))

    return Line(height, draw)


def _side_by_side(lines: list[Line], least: float) -> Strip:
    """Lines that know their own places across the page, with their feet level."""
    height = max(least * MM, *(line.height for line in lines))

    def draw(painter: QPainter, x: float, y: float) -> None:
        for line in lines:
            line.draw(painter, x, y + height - line.height)

    return Strip(height, draw)


def _name_width(names: Sequence[str], style: Style, most: float) -> float:
    """Just enough for the longest name to stay on one line."""
    width = 2.1 * style.size * PT
    while width < most and any(len(set_lines(name, width, style)) > 1 for name in names):
        width += style.size * PT / 2
    return width + MM


def _signatures(block: model.Signatures, width: float) -> Iterator[Strip]:
    style, between = Style(), 5 * MM
    across = min(max(len(block.signatures), 2), 3)
    wide = (width + between) / across - between
    date = say("{name}: ", name=say("Date"))
    for start in range(0, len(block.signatures), across):
        signed, dated = [], []
        for column, signature in enumerate(block.signatures[start : start + across]):
            role, left = say("{name}: ", name=signature.role), column * (wide + between)
            indent = _name_width([role, date], style, wide / 2)
            name = [Picture(signature.image), signature.name] if signature.image else [signature.name]
            signed.append(_on_rule(role, name, left, indent, wide, style))
            dated.append(_on_rule(date, signature.date, left, indent, wide, style))
        yield from _kept([_side_by_side(signed, 11), _side_by_side(dated, 9)])


def _one_page(page: model.OnePage, width: float) -> list[Strip]:
    """Shrinking is laying out on a larger page and scaling that down."""
    scale = 1.0
    strips = full_size = block_strips(page.blocks, width)
    while (height := total_height(strips) * scale) > HEIGHT:
        # Rows shrink in step with the scale, and long text with its square.
        fit = HEIGHT / height
        scale *= min(0.99, fit if fit > 0.7 else fit**0.5)
        if scale < page.smallest:
            return full_size
        strips = block_strips(page.blocks, width / scale)
    return [_whole_page(strips, scale)]


def _whole_page(strips: list[Strip], scale: float) -> Strip:
    def draw(painter: QPainter, x: float, y: float) -> None:
        painter.save()
        painter.translate(x, y)
        painter.scale(scale, scale)
        draw_strips(strips, painter, 0, 0)
        painter.restore()

    return Strip(HEIGHT, draw, new_page=True, whole_page=True)


def cover_strip(cover: model.Cover) -> Strip:
    scale = 1.0
    while True:
        top, fields, foot = _cover_parts(cover, WIDTH / scale)
        spare = HEIGHT / scale - sum(total_height(part) for part in (top, fields, foot))
        if spare >= 30 * MM:
            break
        scale *= 0.92
    spaces = [Strip(spare * share, blank) for share in (0.24, 0.32, 0.34)]
    for part in (top, fields, foot):
        for strip in part[:1]:
            strip.gap = 0
    return _whole_page([spaces[0], *top, spaces[1], *fields, spaces[2], *foot], scale)


def _cover_parts(cover: model.Cover, width: float) -> tuple[list[Strip], list[Strip], list[Strip]]:
    def centred(content: Content, size: float, gap: float, bold: bool = False) -> list[Strip]:
        lines = set_lines(content, width, Style(size, "centre", bold=bold))
        return [Strip(height_of(lines), partial(draw_lines, lines), gap * MM)] if lines else []

    style, margin = Style(14, sans=True), 12 * MM
    names = [say("{name}: ", name=name) for name, _ in cover.fields]
    indent = _name_width(names, style, width * 0.4)
    fields = [
        _side_by_side([_on_rule(name, value, margin, indent, width - 2 * margin, style)], 0)
        for name, (_, value) in zip(names, cover.fields, strict=True)
    ]
    for strip in fields:
        strip.gap = 6.5 * MM
    logo = centred(Picture(cover.logo, 24) if cover.logo else "", 10, 0)
    top = logo + centred(cover.title, 32, 8, bold=True) + centred(cover.subtitle, 15, 6)
    return top, fields, centred(cover.issuer, 18, 0, bold=True) + centred(cover.date, 14, 3)
