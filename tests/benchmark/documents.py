"""One workbook, and one report with four phone photos."""

import random

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage

from fieldkit.app.exchange.exporting import Kind, export_one
from fieldkit.app.office import Office
from fieldkit.documents.fonts import ensure_application
from tests.benchmark.figures import seconds, within
from tests.forms import FORM_IDS, example

VIEWS = ("front_left", "front_right", "rear", "nameplate")


def photo(file, seed):
    """Twelve megapixels of blurred noise, which makes a JPEG as large as a phone's."""
    noise = random.Random(seed).randbytes(1000 * 750 * 3)
    small = QImage(noise, 1000, 750, QImage.Format.Format_RGB888)
    small.scaled(4032, 3024, mode=Qt.TransformationMode.SmoothTransformation).save(str(file), quality=88)
    return file


def measure(folder):
    ensure_application()
    with Office(folder) as office:
        ids = []
        for id in FORM_IDS:
            form, values = office.forms.get(id), example(id)
            for view in VIEWS if form.root.at("photos") else ():
                values[f"photos.{view}"] = office.store.attachments.add(
                    photo(folder / "photo.jpg", id + view)
                )
            ids.append(office.add(form, values).id)
        for work, kind, most in (
            ("One workbook", Kind.WORKBOOK, 1),
            ("One report with four photos", Kind.REPORT, 2),
        ):
            times = [seconds(export_one, office, id, kind, folder / f"out{kind.suffix}", "zh") for id in ids]
            yield within(f"{work}, slowest form, first time", max(times), most)
