"""The guide. It shows only what ships in docs/, and opens nothing else."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QImage,
    QPainter,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QHBoxLayout, QTextBrowser, QWidget

from fieldkit.engine import shipped
from fieldkit.engine.text import language, say
from fieldkit.ui.controls import plain_list
from fieldkit.ui.messages import Dialog
from fieldkit.ui.theme import colour, em


def _shipped(url: QUrl) -> Path | None:
    if url.scheme() or url.host():
        return None
    file = (shipped.DOCS / url.path()).resolve()
    return file if file.is_relative_to(shipped.DOCS.resolve()) and file.is_file() else None


def _spread(table: QTextTable) -> None:
    look = table.format()
    look.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    look.setCellPadding(em(0.4))
    look.setTopMargin(em(0.5))
    look.setBottomMargin(em(0.5))
    table.setFormat(look)


class Page(QTextBrowser):
    def __init__(self, picture_width: int) -> None:
        super().__init__(openLinks=False)
        self._picture_width = picture_width
        self.setAccessibleName(say("Guide"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.document().setDocumentMargin(em(1))

    def loadResource(self, type: int, name: QUrl | str) -> Any:
        file = _shipped(QUrl(name))
        image = QImage(str(file)) if file else QImage()
        if image.isNull():  # given nothing, Qt would go looking for it
            image = QImage(1, 1, QImage.Format.Format_ARGB32)
            image.fill(0)
        if image.width() > self._picture_width:
            ratio = self.devicePixelRatioF()
            image = image.convertToFormat(QImage.Format.Format_RGB32).scaledToWidth(
                round(self._picture_width * ratio), Qt.TransformationMode.SmoothTransformation
            )
            with QPainter(image) as painter:  # or a screenshot's white runs into the page's
                painter.setPen(colour("edge"))
                painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
            image.setDevicePixelRatio(ratio)
        return image

    def read(self, file: Path) -> list[tuple[str, int]]:
        """Gives each main heading with its position."""
        document = self.document()
        document.setMarkdown(file.read_text("utf-8"), QTextDocument.MarkdownFeature.MarkdownDialectGitHub)
        headings = []
        block = document.begin()
        while block.isValid():
            level, airy = block.blockFormat().headingLevel(), QTextBlockFormat()
            if 1 <= level <= 2:
                headings.append((block.text(), block.position()))
            if not QTextCursor(block).currentTable():
                airy.setTopMargin(em(1.2 if level > 1 else 0.3))
                airy.setBottomMargin(em(0.4))
                airy.setNonBreakableLines(False)
                QTextCursor(block).mergeBlockFormat(airy)
            block = block.next()
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                _spread(table)
        return headings

    def scroll_to(self, position: int) -> None:
        box = self.document().documentLayout().blockBoundingRect(self.document().findBlock(position))
        self.verticalScrollBar().setValue(round(box.top()) - em(0.5))


class Guide(Dialog):
    """It stays open beside the work."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(say("Guide"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        room = self.screen().availableGeometry()
        width = min(em(72), room.width() - 60)
        self.resize(width, room.height() - 80)
        self._contents = plain_list(say("Contents"))
        self._contents.setFixedWidth(em(14))
        self._headings: list[tuple[str, int]] = []
        self.page = Page(width - em(17) - 90)
        self.page.setMinimumWidth(width - em(15) - 40)
        beside = QHBoxLayout()
        beside.addWidget(self._contents)
        beside.addWidget(self.page)
        self.body.addLayout(beside)
        self._start = shipped.DOCS / f"guide.{language()}.md"
        self._back = self.add_button(say("Back to the guide"), lambda: self._read(self._start))
        self.add_button(say("Close"), self.accept, "primary")
        self._contents.currentRowChanged.connect(self._go_to)
        self._contents.clicked.connect(lambda index: self._go_to(index.row()))
        self.page.anchorClicked.connect(self._follow)
        self._read(self._start)
        self.page.setFocus()

    def _read(self, file: Path) -> None:
        self._headings = self.page.read(file)
        self._contents.clear()
        self._contents.addItems([text for text, _ in self._headings])
        self._back.setVisible(file.name != self._start.name)

    def _go_to(self, row: int) -> None:
        if row >= 0:
            self.page.scroll_to(self._headings[row][1])

    def _follow(self, url: QUrl) -> None:
        if (file := _shipped(url)) and file.suffix == ".md":
            self._read(file)
        wanted = "".join(filter(str.isalnum, url.fragment().lower()))
        for row, (text, _) in enumerate(self._headings):
            if wanted == "".join(filter(str.isalnum, text.lower())):
                self._go_to(row)


def show_guide(parent: QWidget) -> None:
    guide = parent.findChild(Guide) or Guide(parent)
    guide.show()
    guide.activateWindow()
