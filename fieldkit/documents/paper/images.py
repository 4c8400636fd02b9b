"""Photos, signatures and sketches, upright and no larger than paper needs."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QImage, QImageIOHandler, QImageReader, QPainter

from fieldkit.documents.paper.model import ImageSource

DOTS_PER_MM = 10


def scaled_image(source: ImageSource, width: float, height: float) -> QImage:
    """A copy on white that fits so many millimetres, or a null image if `source` cannot be read."""
    try:
        data = source.read_bytes() if isinstance(source, Path) else source
    except OSError:
        return QImage()
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    room = QSize(round(width * DOTS_PER_MM), round(height * DOTS_PER_MM))
    if reader.transformation() & QImageIOHandler.Transformation.TransformationRotate90:
        room.transpose()
    size = reader.size()
    is_drawing = reader.format() == QByteArray(b"svg")  # which gains by being enlarged
    if is_drawing or size.width() > room.width() or size.height() > room.height():
        # A JPEG decodes several times faster when the reader knows that it may be small.
        reader.setScaledSize(size.scaled(room, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1)))
    image = reader.read()
    if not image.hasAlphaChannel():
        return image
    # Some printer drivers turn transparency black.
    flat = QImage(image.size(), QImage.Format.Format_RGB32)
    flat.fill(Qt.GlobalColor.white)
    with QPainter(flat) as painter:
        painter.drawImage(flat.rect(), image)
    return flat
