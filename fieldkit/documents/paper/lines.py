"""Words and pictures set into lines of a given width.

Everything is measured in tenths of a point, whatever the device, so a preview, a print and a PDF break alike.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPainterPath,
    QPen,
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)

from fieldkit.documents.fonts import paper_fonts
from fieldkit.documents.paper.images import scaled_image
from fieldkit.documents.paper.model import Align, Content, Picture, Run, Tick, Words, inlines
from fieldkit.engine.text import language, say

PT = 10
MM = 72 * PT / 25.4
BLACK = QColor("black")
SMALL = 0.82

Draw = Callable[[QPainter, float, float], None]
"""Paints something with its top left corner at x, y."""

_SLACK_BEFORE = {"left": 0.0, "centre": 0.5, "right": 1.0}
_LINE_END = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
_UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffc\ufffe\uffff]"
)
# The fonts have none of these.
_STAND_INS = str.maketrans("\t✗✘✕✔☑☐", " ×××✓✓□")
_NARROW_QUOTES = str.maketrans("“”‘’", "\"\"''")  # the fonts' curly ones are as wide as a character
_SUBSCRIPTS = re.compile("([₀-₉]+)")
_JOINER = "\u2060"
_INSIDE_UNIT = re.compile("(?<=[a-zA-Z²³]/)(?=[a-z(])|(?<=dB)(?=[(])")
_BEFORE_UNIT = re.compile(r"(?<=[0-9]) (?=(?:[a-zA-Z]{1,3}|[%℃])(?![a-zA-Z/(²³]))")
_WORD = re.compile("（?[!-~\xa0]+）?")
_CHINESE_LABEL = re.compile("[一-鿿、]+[一-鿿]{2}")
_LONGEST_WORD = 14
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


@dataclass(frozen=True, slots=True)
class Style:
    """`size` is in points and `leading` in multiples of it."""

    size: float = 10.5
    align: Align = "left"
    leading: float = 1.36
    bold: bool = False
    sans: bool = False


@dataclass(frozen=True, slots=True)
class Line:
    height: float
    draw: Draw


@dataclass(frozen=True, slots=True)
class _Span:
    text: str
    bold: bool = False
    small: bool = False
    struck: bool = False
    subscript: bool = False
    box: bool = False


_PLAIN = _Span("")


def height_of(lines: list[Line]) -> float:
    return sum(line.height for line in lines)


def draw_lines(lines: list[Line], painter: QPainter, x: float, y: float) -> None:
    for line in lines:
        line.draw(painter, x, y)
        y += line.height


def pen(points: float) -> QPen:
    return QPen(BLACK, points * PT, j=Qt.PenJoinStyle.MiterJoin)


def set_lines(content: Content, width: float, style: Style) -> list[Line]:
    lines: list[Line] = []
    spans: list[_Span] = []
    for part in inlines(content):
        if isinstance(part, Picture):
            lines += [*_wrap(spans, width, style), *_picture(part, width, style)]
            spans = []
        elif isinstance(part, Tick):
            if spans and not spans[-1].text.endswith((" ", "\u2028")):
                spans.append(_Span("\u3000"))
            spans.append(_Span("✓" if part.ticked else "□", box=True))
            label = _spans(Run(f"\xa0{part.label}" if part.label else ""), style)
            spans += [replace(span, text=_unbroken(span.text)) for span in label]
        else:
            spans += _spans(part if isinstance(part, Run) else Run(part), style)
    last = _wrap(spans, width, style)
    if len(last) > 1 and style.align != "left" and sum(span.box for span in spans) > 1:
        last = _wrap(spans, width, replace(style, align="left"))  # so that the boxes line up
    return lines + last


def least_width(content: Content, style: Style) -> float:
    """The width that breaks no ordinary word, number or date."""
    widths = [0.0]
    for part in inlines(content):
        if not isinstance(part, Picture):
            run = Run(part.label) if isinstance(part, Tick) else part if isinstance(part, Run) else Run(part)
            size = style.size * (SMALL if run.small else 1)
            box = 1.4 * size * PT * isinstance(part, Tick)
            words = (word for word in _WORD.findall(_with_units(str(run.text))) if len(word) <= _LONGEST_WORD)
            widths += [box + _advance(word, size, style.bold or run.bold) for word in words]
    return max(widths)


@lru_cache(maxsize=4096)
def _advance(word: str, size: float, sans: bool) -> float:
    return QFontMetricsF(_font(size, sans)).horizontalAdvance(word) + 3


def _with_units(text: str) -> str:
    """A short unit stays on the line of its number."""
    return _BEFORE_UNIT.sub("\xa0", text)


def _unbroken(text: str) -> str:
    """A line may break between any two Chinese characters, unless a word joiner stands there."""
    text = text.replace(" ", "\xa0").replace("-", f"-{_JOINER}") if len(text) <= 21 else text
    return re.sub("(?<=[^\x00-\xff])(?=.)", _JOINER, text)


def printable(words: Words) -> str:
    text = _LINE_END.sub("\u2028", str(words)).translate(_STAND_INS)
    if language() == "en":
        text = text.translate(_NARROW_QUOTES)
    return _UNPRINTABLE.sub("", text).translate(paper_fonts().look_alikes)


def _spans(run: Run, style: Style) -> Iterator[_Span]:
    words = _INSIDE_UNIT.sub(_JOINER, _with_units(printable(run.text)))
    for position, text in enumerate(_SUBSCRIPTS.split(words)):
        if text:
            yield _Span(
                text.translate(_DIGITS), run.bold or style.bold, run.small, run.struck, position % 2 == 1
            )


def _picture(picture: Picture, width: float, style: Style) -> list[Line]:
    height = picture.height * MM
    image = scaled_image(picture.source, width / MM, picture.height)
    if image.isNull():
        return set_lines(say("(This image cannot be read)"), width, replace(style, bold=False))
    scale = min(width / image.width(), height / image.height())
    wide, high = image.width() * scale, image.height() * scale
    place = QRectF((width - wide) * _SLACK_BEFORE[style.align], (height - high) / 2, wide, high)
    return [Line(height, lambda painter, x, y: painter.drawImage(place.translated(x, y), image))]


@cache
def _font(size: float, sans: bool) -> QFont:
    font = QFont(paper_fonts().sans if sans else paper_fonts().serif)
    font.setPixelSize(round(size * PT))
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setKerning(False)
    return font


@lru_cache(maxsize=256)
def _format(span: _Span, style: Style) -> QTextCharFormat:
    font = QFont(_font(style.size * (SMALL if span.small else 1), style.sans or span.bold or span.box))
    if span.box and span.text == "✓":
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 0.32 * style.size * PT)
    look = QTextCharFormat()
    look.setFont(font)
    if span.subscript:
        look.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSubScript)
    return look


@cache
def _wrapping() -> QTextOption:
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    option.setTextDirection(Qt.LayoutDirection.LeftToRight)
    return option


def _wrap(spans: list[_Span], width: float, style: Style) -> list[Line]:
    if not spans:
        return []
    text = "".join(span.text for span in spans)
    layout = QTextLayout(text, _font(style.size, style.sans))
    layout.setTextOption(_wrapping())
    layout.setCacheEnabled(True)
    styled: list[tuple[int, int, _Span]] = []
    formats = []
    start = 0
    for span in spans:
        length = len(span.text.encode("utf-16-le")) // 2
        if (look := replace(span, text=span.text * span.box)) != _PLAIN:
            styled.append((start, start + length, span))
            ranged = QTextLayout.FormatRange()
            ranged.start, ranged.length, ranged.format = start, length, _format(look, style)
            formats.append(ranged)
        start += length
    layout.setFormats(formats)

    size = style.size * PT
    height = size * style.leading
    # Chinese characters are centred 0.38 em above the baseline.
    baseline = height / 2 + 0.38 * size
    lines: list[Line] = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        if style.align == "centre" and (kept := _without_orphan(text, line.textStart(), line.textLength())):
            line.setLineWidth(line.naturalTextWidth() * (kept + 0.5) / line.textLength())
        slack = (width - line.naturalTextWidth()) * _SLACK_BEFORE[style.align]
        line.setPosition(QPointF(slack, baseline - line.ascent()))
        lines.append(Line(height, partial(_draw_line, layout, len(lines), styled, size)))
    layout.endLayout()
    return lines


def _without_orphan(text: str, start: int, length: int) -> int:
    """How much of a Chinese label to keep on its first line, if the second would get one character."""
    label = text[start:].partition("\u2028")[0]
    orphaned = len(label) == length + 1 > 3 and _CHINESE_LABEL.fullmatch(label)
    return length - 1 if orphaned else 0


def _draw_line(
    layout: QTextLayout,
    number: int,
    styled: list[tuple[int, int, _Span]],
    size: float,
    painter: QPainter,
    x: float,
    y: float,
) -> None:
    line, origin = layout.lineAt(number), QPointF(x, y)
    line.draw(painter, origin)
    for start, end, span in styled:
        start, end = max(start, line.textStart()), min(end, line.textStart() + line.textLength())
        if start >= end:
            continue
        for run in line.glyphRuns(start, end - start):
            font, places = run.rawFont(), [origin + place for place in run.positions()]
            marks = QPainterPath()
            if span.bold:
                # Qt's own fake bold writes each character several times, which spoils searching and copying.
                for glyph, place in zip(run.glyphIndexes(), places, strict=True):
                    marks.addPath(font.pathForGlyph(glyph).translated(place))
                painter.strokePath(marks, QPen(BLACK, size / 40, j=Qt.PenJoinStyle.RoundJoin))
            if span.box and span.text == "✓":
                (square,) = font.glyphIndexesForString("□")
                painter.fillPath(
                    font.pathForGlyph(square).translated(places[0] - QPointF(0.14 * size, 0)), BLACK
                )
            if span.struck:
                box = run.boundingRect()
                middle = places[0].y() - 0.36 * font.pixelSize()
                painter.fillRect(QRectF(x + box.left(), middle, box.width(), 0.06 * size), BLACK)
