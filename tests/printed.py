"""Made-up inspections with all that their papers can show, and PDFs read back."""

import re
import struct
from dataclasses import fields, is_dataclass

from pypdf import PdfReader
from pypdf.generic import DecodedStreamObject, NameObject
from PySide6.QtCore import QBuffer, QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen

from fieldkit.app import papers
from fieldkit.documents.fonts import ensure_application
from fieldkit.documents.paper.model import Run
from fieldkit.engine.examples import example_values
from fieldkit.engine.judging.pages import leaves
from fieldkit.engine.text import Text

NUMBER = "样-2026-017"
SIGNERS = {"tester": "检验员甲", "checker": "审核员乙", "approver": "批准人丙"}


def encoded(image, kind):
    buffer = QBuffer()
    image.save(buffer, kind)
    return bytes(buffer.data().data())


def photo(width=400, height=300, *, turned=False, colour="darkgreen"):
    """A JPEG whose left half is red. A `turned` one says that it was taken with the phone upright."""
    ensure_application()
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    with QPainter(image) as painter:
        painter.fillRect(0, 0, width // 2, height, QColor("red"))
    jpeg = encoded(image, "JPEG")
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x0112, 3, 1, 6, 0, 0)
    return jpeg[:2] + b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + jpeg[2:] if turned else jpeg


def scrawl():
    ensure_application()
    image = QImage(300, 100, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setPen(QPen(QColor("black"), 4))
        painter.drawPolyline([QPointF(20 + 26 * at, 20 + (at * 37) % 60) for at in range(11)])
    return encoded(image, "PNG")


def example(office, form_id, changes=None):
    form = office.forms.get(form_id)
    values = example_values(form, office.forms.folders[form_id]) | {form.heading["number"]: NUMBER}
    return office.add(form, values | (changes or {}))


def enter(logbook, values, reason="笔误"):
    logbook.enter({logbook.form.at(path): text for path, text in values.items()}, reason)


def equip(logbook):
    """Photos, ambient conditions and instruments."""
    evaluation, values = logbook.evaluation, {}
    for at, place in enumerate(leaves(evaluation, logbook.form.root)):
        if place.field.kind == "file" and not any(each.is_row for each in place.lineage()):
            values[place.path] = logbook.store.attachments.add_bytes(photo(turned=at % 2), f"照片{at}.jpg")
    for page in evaluation.pages:
        for at, need in enumerate(page.step.instruments, 1):
            instrument = {
                "name": "示例仪器", "model": "SL-1", "number": f"YQ-{need.measures[:3]}",
                "measures": need.measures,
                "range": need.range, "accuracy": need.accuracy, "certificate": "JZ2026-0042",
                "calibrated": "2026-01-05", "expires": "2027-01-04",
            }  # fmt: skip
            setup = {"date": "2026-05-07", "temperature_c": "21.5", "humidity_percent": "64", "weather": "晴"}
            setup |= {f"instruments.{at}.{key}": text for key, text in instrument.items()}
            values |= {f"{page.setup.path}.{key}": text for key, text in setup.items()}
    enter(logbook, values, "")


def sign(logbook, *roles):
    drawing = logbook.store.attachments.add_bytes(scrawl(), "签名.png")
    with logbook.changing():
        for role in roles or SIGNERS:
            logbook.store.sign(
                logbook.id, role, SIGNERS[role], "2026-05-20", author="检验员甲", drawing=drawing
            )


def squeezed(text):
    return "".join(text.split())


def read_pages(file):
    """Each page's text, without the spaces and line ends that only layout decides."""
    return [squeezed(_only_text(page).extract_text()) for page in PdfReader(file).pages]


def _only_text(page):
    """Qt places each letter by itself and draws bold ones' outlines too, which pypdf is slow to read."""
    content = DecodedStreamObject()
    operations = re.findall(rb"/F\d+ [\d.]+ Tf|<[0-9A-Fa-f]+> Tj", page.get_contents().get_data())
    content.set_data(b"BT " + b" ".join(operations).replace(b"> Tj <", b"") + b" ET")
    page[NameObject("/Contents")] = content
    return page


def printed(folder, documents):
    papers.write(folder / "打印.pdf", documents)
    return read_pages(folder / "打印.pdf")


def parts(thing):
    """Everything in a document, in order."""
    yield thing
    if isinstance(thing, list | tuple):
        for each in thing:
            yield from parts(each)
    elif is_dataclass(thing) and not isinstance(thing, Text):
        for field in fields(thing):
            yield from parts(getattr(thing, field.name))


def words(documents):
    return "\n".join(str(each) for each in parts(documents) if isinstance(each, str | Text))


def struck(documents):
    return [str(each.text) for each in parts(documents) if isinstance(each, Run) and each.struck]
