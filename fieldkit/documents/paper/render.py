"""Documents onto paper or into a PDF. Any thread may do this, once Qt is running (`ensure_application`)."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QLineF, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from fieldkit.documents.fonts import ensure_application
from fieldkit.documents.paper.blocks import block_strips, cover_strip
from fieldkit.documents.paper.lines import MM, Line, Style, draw_lines, height_of, pen, printable, set_lines
from fieldkit.documents.paper.model import Document, Words
from fieldkit.documents.paper.strips import HEIGHT, WIDTH, draw_strips, paginate
from fieldkit.engine.errors import UserError
from fieldkit.engine.files import replacing
from fieldkit.engine.text import in_language, say, tr

MARGIN = 25 * MM
SHEET = QSizeF(210 * MM, 297 * MM)


class Pages:
    """Documents laid out one after another, each numbered from its own page 1. `len()` counts the pages.

    Keep one for a print preview, which paints again and again. Paint it in the thread that made it.
    """

    def __init__(self, *documents: Document) -> None:
        ensure_application()
        self._pages = []
        for document in documents:
            with in_language(document.language):
                pages = [[cover_strip(document.cover)]] if document.cover else []
                pages = pages + paginate(block_strips(document.blocks)) or [[]]
            self._pages += [(document, page, number, len(pages)) for number, page in enumerate(pages, 1)]

    def __len__(self) -> int:
        return len(self._pages)

    def draw(self, painter: QPainter, index: int) -> None:
        """One page, on a sheet of the size `SHEET`."""
        document, strips, number, count = self._pages[index]
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        with in_language(document.language):
            _draw_head(painter, document, on_cover=number == 1 and document.cover is not None)
            draw_strips(strips, painter, MARGIN, MARGIN)
            _draw_foot(painter, document, number, count)

    def paint(self, device: QPagedPaintDevice) -> None:
        """Paint the pages in the device's page ranges, or all; smaller paper than A4 gets a smaller page."""
        ranges = device.pageRanges()
        chosen = [index for index in range(len(self)) if ranges.isEmpty() or ranges.contains(index + 1)]
        if not chosen:
            raise UserError(tr("There are only {count} pages. Choose pages among them.", count=len(self)))
        failure = UserError(tr("The pages could not be printed. Check the printer, or save a PDF instead."))
        painter = QPainter()
        if not painter.begin(device):
            raise failure
        try:
            _fit_to_paper(painter, device)
            for position, index in enumerate(chosen):
                if position and not device.newPage():
                    raise failure
                self.draw(painter, index)
        finally:
            ended = painter.end()
        if not ended:
            raise failure


def use_a4(device: QPagedPaintDevice) -> None:
    """Set a printer to upright A4 before its dialog opens. The document brings its own margins."""
    device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    device.setPageOrientation(QPageLayout.Orientation.Portrait)
    device.setPageMargins(QMarginsF())


def write_pdf(target: Path, first: Document, *more: Document) -> int:
    """Write one PDF, whole or not at all, and return its number of pages."""
    pages = Pages(first, *more)
    # Qt does not notice a failed write, so it writes to memory.
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator("fieldkit")
    with in_language(first.language):
        writer.setTitle(printable(f"{first.title} {first.number}").strip())
    use_a4(writer)
    pages.paint(writer)
    with replacing(target) as draft:
        draft.write_bytes(buffer.data().data())
    return len(pages)


def _fit_to_paper(painter: QPainter, device: QPagedPaintDevice) -> None:
    """Measure from the sheet's corner, whatever margins the device has."""
    layout, dots = device.pageLayout(), device.logicalDpiX()
    sheet, origin = layout.fullRectPixels(dots), layout.paintRectPixels(dots).topLeft()
    scale = min(sheet.width() / SHEET.width(), sheet.height() / SHEET.height())
    painter.translate(-origin)
    painter.scale(scale, scale * device.logicalDpiY() / dots)


def _in_margin(words: Words, width: float, style: Style) -> list[Line]:
    """Smaller and smaller type, until the margin can hold it."""
    text = printable(words).replace("\u2028", " ")
    for size in (style.size, 7.5, 6, 4.5):
        lines = set_lines(text, width, Style(size, style.align, leading=1.2))
        if height_of(lines) <= 9 * MM:
            return lines
    return _in_margin(text[: len(text) * 3 // 4] + "…", width, style)


def _draw_head(painter: QPainter, document: Document, on_cover: bool) -> None:
    rule, side = MARGIN - 3.5 * MM, WIDTH * (0.41 if document.draft else 0.49)
    painter.setPen(pen(0.6))
    if not on_cover:
        painter.drawLine(QLineF(MARGIN, rule, MARGIN + WIDTH, rule))
        title = _in_margin(document.title, side, Style(9))
        draw_lines(title, painter, MARGIN, rule - MM - height_of(title))
    if document.draft:
        box = QRectF(MARGIN + WIDTH / 2 - 11 * MM, rule - 8 * MM, 22 * MM, 6.5 * MM)
        painter.drawRect(box)
        mark = set_lines(say("page mark|DRAFT"), box.width(), Style(12, "centre", bold=True))
        draw_lines(mark, painter, box.left(), box.center().y() - height_of(mark) / 2)
    words = say("Record no.: {number}", number=document.number or "_" * 20)
    number = _in_margin(words, side, Style(10.5 if on_cover else 9, "right"))
    draw_lines(number, painter, MARGIN + WIDTH - side, rule - MM - height_of(number))


def _draw_foot(painter: QPainter, document: Document, number: int, count: int) -> None:
    top = MARGIN + HEIGHT + 5.5 * MM
    draw_lines(_in_margin(document.footer, WIDTH * 0.75, Style(8)), painter, MARGIN, top + 0.3 * MM)
    words = say("Page {number} of {count}", number=number, count=count)
    draw_lines(_in_margin(words, WIDTH, Style(9, "right")), painter, MARGIN, top)
