"""Attachments on the screen. None is ever handed to another program."""

from functools import lru_cache, partial
from pathlib import Path, PurePath

from PySide6.QtCore import QRectF, QSizeF, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QImageReader, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QScrollArea, QWidget

from fieldkit.app.audit.attaching import save_copy
from fieldkit.documents.paper.images import DOTS_PER_MM, scaled_image
from fieldkit.engine.errors import UserError
from fieldkit.engine.files import file_name
from fieldkit.engine.text import say, tr
from fieldkit.store import Store
from fieldkit.store.attachments import read_reference
from fieldkit.ui.choosers import save_as
from fieldkit.ui.messages import Dialog
from fieldkit.ui.theme import colour, em, label

_ZOOM = 3


def is_image(file: Path) -> bool:
    """By its content, since an attachment's file has no suffix."""
    return QImageReader(str(file)).canRead()


def _decoded(file: Path, width: float, height: float) -> QImage:
    return scaled_image(file, width / DOTS_PER_MM, height / DOTS_PER_MM) if is_image(file) else QImage()


_thumbnail = lru_cache(200)(_decoded)  # a file's name is its hash, so this is never stale


class Picture(QWidget):
    """A thumbnail, so many em in size. It is decoded once the page is up, so that turning to it is quick."""

    clicked = Signal()

    def __init__(self, width: float, height: float) -> None:
        super().__init__()
        self.setFixedSize(em(width), em(height))
        self.image: QImage | None = None
        self._file: Path | None = None
        self._words = ""

    def show_file(self, file: Path | None, words: str = "") -> None:
        """`words` stand in for a file that is absent or is no picture."""
        if (file, words) != (self._file, self._words):
            self._file, self._words, self.image = file, words, None
            self.update()

    def _decode(self) -> None:
        if self._file and self.image is None:
            size = self.size() * self.devicePixelRatioF()
            self.image = _thumbnail(self._file, size.width(), size.height())
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        area = QRectF(self.rect())
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            if self.image is not None and not self.image.isNull():
                fitted = QRectF(area)
                fitted.setSize(
                    QSizeF(self.image.size()).scaled(area.size(), Qt.AspectRatioMode.KeepAspectRatio)
                )
                fitted.moveCenter(area.center())
                painter.drawImage(fitted, self.image)
                return
            painter.setPen(
                QPen(colour("edge"), 1, Qt.PenStyle.SolidLine if self._file else Qt.PenStyle.DashLine)
            )
            painter.drawRoundedRect(area.adjusted(1, 1, -1, -1), 6, 6)
            painter.setPen(colour("muted"))
            if self._file and self.image is None:
                QTimer.singleShot(0, self, self._decode)
            else:
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._words)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()


class _Viewer(Dialog):
    def __init__(self, parent: QWidget, file: Path, name: str) -> None:
        super().__init__(parent, name[:80])
        self._file, self._name = file, PurePath(name)
        room = self.screen().availableGeometry()
        self._width, self._height = room.width() * 0.7, room.height() - em(13)
        self._picture = Picture(0, 0)
        image = _decoded(file, self._width * _ZOOM, self._height * _ZOOM)
        if image.isNull():
            words = say(
                "This kind of file cannot be shown here or printed in a report. Save a copy to open it."
            )
            self.body.addWidget(label(words))
        else:
            self._picture.image = image
            self._area = QScrollArea(alignment=Qt.AlignmentFlag.AlignCenter)
            self._area.setWidget(self._picture)
            self._area.setMinimumSize(round(self._width), round(self._height))
            self.body.addWidget(self._area)
            self._zoom = self.add_button(say("Enlarge"), self._fit)
            self._zoom.setCheckable(True)
            self._picture.clicked.connect(self._zoom.click)
            self._fit()
        self.add_button(say("Save a copy…"), self._save)
        self.add_button(say("Close"), self.accept, "primary").setFocus()

    def _fit(self) -> None:
        assert self._picture.image is not None
        room = QSizeF(self._width - 4, self._height - 4) * (_ZOOM if self._zoom.isChecked() else 1)
        size = QSizeF(self._picture.image.size()).scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
        self._picture.setFixedSize(size.toSize())
        for bar in (self._area.horizontalScrollBar(), self._area.verticalScrollBar()):
            bar.setValue(bar.maximum() // 2)

    def _save(self) -> None:
        suffix = f".{file_name(self._name.suffix).lower()}" if self._name.suffix else ""
        save_as(self, say("Save a copy"), self._name.stem, suffix, partial(save_copy, self._file))


def view(parent: QWidget, store: Store, reference: str) -> None:
    file, parts = store.attachments.path(reference), read_reference(reference)
    if file is None or parts is None:
        raise UserError(tr("Its file is not on this laptop. Attach it again."))
    _Viewer(parent, file, parts[1]).ask()
