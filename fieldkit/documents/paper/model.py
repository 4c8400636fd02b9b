"""What a sheet or a report holds. Lengths are millimetres; A4 leaves 160 × 252 for content.

    Document(tr("Test report"), number="2026-001", draft=True, blocks=[
        Heading(tr("Results")),
        Table([2, 1, 1], header=[[item, result, verdict]], rows=[
            [name, [Run("1.9", struck=True), " 1.38"], [Tick(True, passed), Tick(False, failed)]],
            [label(remarks), Cell(words, columns=2, align="left")],
        ]),
        Signatures([Signature(tester), Signature(checker)]),
        EndMark(),
    ])

Wherever words go, a `str` or a two-language `Text` will do. Words are never markup; "\\n" starts a new line.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Literal

from fieldkit.engine.text import Text, language

Words = str | Text
Align = Literal["left", "centre", "right"]
ImageSource = Path | bytes


@dataclass(frozen=True, slots=True)
class Run:
    """Words in a style of their own. `struck` rules them through and leaves them readable (杠改)."""

    text: Words
    _: KW_ONLY
    bold: bool = False
    small: bool = False
    struck: bool = False


@dataclass(frozen=True, slots=True)
class Tick:
    """A tick box and its label, spaced from the next. In a PDF's text the box is "✓" or "□"."""

    ticked: bool = False
    label: Words = ""


@dataclass(frozen=True, slots=True)
class Picture:
    """An image, such as a drawn signature, on a line of its own; narrowed to fit if need be."""

    source: ImageSource
    height: float = 10


Inline = Words | Run | Tick | Picture
Content = Inline | Sequence[Inline]


def inlines(content: Content) -> Sequence[Inline]:
    return [content] if isinstance(content, Inline) else content


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell that spans `columns` and `rows`. Later rows leave out the places that it covers.

    `align` overrides the table's; `top` starts the text at the top of a tall cell, not in its middle.
    `foot` stands in the lower right corner, as the place for a seal does. `inset` sets it in from the left.
    """

    content: Content = ""
    _: KW_ONLY
    columns: int = 1
    rows: int = 1
    align: Align | None = None
    bold: bool = False
    shaded: bool = False
    top: bool = False
    foot: Words = ""
    inset: float = 0


def label(content: Content, *, columns: int = 1, rows: int = 1) -> Cell:
    """A cell that names the one beside it."""
    return Cell(content, columns=columns, rows=rows, align="centre", shaded=True)


@dataclass(frozen=True, slots=True)
class Row:
    """A row with a least height of its own. Elsewhere a plain list of cells is a row."""

    cells: Sequence[Cell | Content]
    min_height: float = 0
    keep_with_next: bool = False


Rows = Sequence[Row | Sequence[Cell | Content]]

HANDWRITING = 10.0
"""A row height that a pen can write in."""


@dataclass(frozen=True, slots=True)
class Table:
    """A ruled table as wide as the page, with columns in the proportions of `widths`.

    `header` rows are bold and repeat on every page. A short row is filled with empty cells. `align` is for
    all columns or for each. `joined` leaves no gap below, so that the next table continues the same frame.
    One that is not `ruled` only sets its cells side by side.
    """

    widths: Sequence[float]
    rows: Rows
    _: KW_ONLY
    header: Rows = ()
    align: Align | Sequence[Align] = "centre"
    min_height: float = 7.5
    small: bool = False
    joined: bool = False
    ruled: bool = True
    keep_with_next: bool = False


@dataclass(frozen=True, slots=True)
class Heading:
    """Always on the same page as what follows. Level 0 is a sheet's centred title; 1 and 2 are sections."""

    text: Words
    level: Literal[0, 1, 2] = 1


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Content
    _: KW_ONLY
    align: Align = "left"
    small: bool = False
    keep_with_next: bool = False
    keep_with_previous: bool = False


@dataclass(frozen=True, slots=True)
class Photo:
    """With no `source`, an empty frame."""

    source: ImageSource | None
    caption: Words = ""


@dataclass(frozen=True, slots=True)
class Photos:
    """A ruled grid of photos, two to a row, upright and scaled down. One that cannot be read says so."""

    photos: Sequence[Photo]


@dataclass(frozen=True, slots=True)
class Signature:
    """`role` has no colon. Whatever is left out is a line to write on."""

    role: Words
    name: Words = ""
    date: Words = ""
    image: ImageSource | None = None


@dataclass(frozen=True, slots=True)
class Signatures:
    """Signature lines side by side, three to a row, each with a line for the date."""

    signatures: Sequence[Signature]


@dataclass(frozen=True, slots=True)
class Space:
    height: float


@dataclass(frozen=True, slots=True)
class PageBreak:
    """What follows starts a page. Never makes an empty one."""


@dataclass(frozen=True, slots=True)
class EndMark:
    """Says that nothing follows (以下空白). Never alone on a page."""


@dataclass(frozen=True, slots=True)
class Together:
    """Blocks that stay on one page if a page can hold them."""

    blocks: Sequence["Block"]


@dataclass(frozen=True, slots=True)
class OnePage:
    """Blocks that get exactly one page to themselves, shrunk if they would overflow it.

    If they would have to shrink below `smallest` of their size, they run on to more pages instead.
    """

    blocks: Sequence["Block"]
    smallest: float = 0


Block = Heading | Paragraph | Table | Photos | Signatures | Space | PageBreak | EndMark | Together | OnePage


@dataclass(frozen=True, slots=True)
class Cover:
    """A first page: a large title, (label, value) pairs on ruled lines, and the issuing body at the foot."""

    title: Words
    fields: Sequence[tuple[Words, Words]] = ()
    _: KW_ONLY
    subtitle: Words = ""
    issuer: Words = ""
    date: Words = ""
    logo: ImageSource | None = None


@dataclass(frozen=True, slots=True)
class Document:
    """Every page has `title`, `number` and any draft mark at its head, `footer` and its number at its foot.

    `language` is that of every `Text` in it; by default, the one current when the document is made.
    """

    title: Words
    blocks: Sequence[Block]
    _: KW_ONLY
    number: str = ""
    draft: bool = False
    footer: Words = ""
    cover: Cover | None = None
    language: str = field(default_factory=language)
