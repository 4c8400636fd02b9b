"""Write docs/images/: the guide's screenshots in each language, from the made-up demo inspections.

python packaging/screenshots.py
"""

import os
import tempfile
from collections import Counter
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from fieldkit.app import demo
from fieldkit.engine.text import LANGUAGES
from fieldkit.store import Filter
from fieldkit.ui.printing.window import PrintWindow, show_documents
from fieldkit.ui.shell.opening import dispose, open_window
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.window import MainWindow
from fieldkit.ui.wizard.outline import REVIEW, SIGNING

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "images"
SIZE = QSize(1366, 768)
COLOURS = 128
SETTLED = 400  # ms


def save(window: QWidget, name: str, language: str) -> None:
    """In its commonest colours, which makes the file a third of the size."""
    window.showNormal()
    window.resize(SIZE)
    window.activateWindow()
    QTest.qWait(SETTLED)
    image = window.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    common = [colour for colour, _ in Counter(memoryview(image.constBits()).cast("I")).most_common(COLOURS)]
    file = FOLDER / f"{name}.{language}.png"
    if not image.convertToFormat(QImage.Format.Format_Indexed8, common).save(str(file), quality=0):
        raise OSError(f"cannot write {file}")


def tour(window: MainWindow, language: str) -> None:
    save(window, "home", language)
    window.open_inspection(window.office.store.index.search(Filter("001A"))[0].id)
    wizard = window.wizard
    assert wizard
    logbook, at = wizard.logbook, wizard.logbook.form.at

    def show(name: str, where: str) -> None:
        wizard.go_to(where if where in (REVIEW, SIGNING) else at(where))
        save(window, name, language)

    show("consistency", "found.engine_power_kw")
    wizard.go_to(at("quadrats"))
    QTest.keyClick(wizard, Qt.Key.Key_F10)  # the tally takes the keyboard
    save(window, "quadrats", language)
    show("time-log", "log")
    show("review", REVIEW)
    show("signing", SIGNING)

    def preview() -> None:
        dialog = QApplication.activeModalWidget()
        assert isinstance(dialog, PrintWindow)
        try:
            dialog.resize(SIZE)
            dialog.preview.fit("page")
            QTest.qWait(SETTLED)
            dialog.preview.turn(1)  # past the cover
            save(dialog, "report", language)
        finally:
            dialog.reject()

    QTimer.singleShot(SETTLED, preview)
    show_documents(wizard, logbook)
    window.activateWindow()
    reading = logbook.evaluation.rows(at("noise.left"))[1]
    logbook.enter({reading: "96.8"}, "made up")
    show("noise", reading.path)


def main() -> None:
    os.environ |= {"QT_QPA_PLATFORM": "offscreen", "QT_SCALE_FACTOR": "1"}
    application = QApplication(["fieldkit"])
    FOLDER.mkdir(exist_ok=True)
    for language in LANGUAGES:
        with tempfile.TemporaryDirectory() as name:
            preferences = Preferences(folder := Path(name), language)
            preferences.apply()
            demo.fill(folder)
            window = open_window(folder, preferences)
            assert window
            tour(window, language)
            window.close()
            dispose(window)
    application.shutdown()


if __name__ == "__main__":
    main()
