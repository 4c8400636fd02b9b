"""What whoever looks after fieldkit may ask for: the error log, the folders and the version."""

from pathlib import Path

from PySide6 import __version__ as qt_version
from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from fieldkit import __version__
from fieldkit.app.errorlog import log_file, read_log
from fieldkit.engine.files import replacing
from fieldkit.engine.text import say
from fieldkit.store import Store
from fieldkit.store.errors import explaining
from fieldkit.ui.choosers import save_as
from fieldkit.ui.messages import Dialog, tell
from fieldkit.ui.theme import em, label


def show_log(parent: QWidget, folder: Path) -> None:
    if not (log := read_log(folder)):
        tell(parent, say("The error log is empty: nothing unexpected has happened."), "pass")
        return

    def write(file: Path) -> None:
        with replacing(file) as draft:
            draft.write_text(log, "utf-8")

    dialog = Dialog(parent, say("Error log"), 56)
    text = QPlainTextEdit(log, readOnly=True, tabChangesFocus=True)
    text.setAccessibleName(say("Error log"))
    text.setMinimumHeight(em(19))
    text.moveCursor(QTextCursor.MoveOperation.End)
    dialog.body.addWidget(label(say("Send a copy to whoever looks after fieldkit for you."), "hint"))
    dialog.body.addWidget(text)
    dialog.add_button(
        say("Save a copy…"), lambda: save_as(dialog, say("Error log"), log_file(folder).stem, ".txt", write)
    )
    dialog.add_button(say("Close"), dialog.accept, "primary")
    dialog.ask()


def show_folder(parent: QWidget, folder: Path) -> None:
    with explaining(folder):
        folder.mkdir(exist_ok=True)
    if not QDesktopServices.openUrl(QUrl.fromLocalFile(folder)):
        tell(parent, say("No file manager would open. The folder is {folder}", folder=folder))


def show_about(parent: QWidget, store: Store) -> None:
    lines = [
        f"fieldkit {__version__}",
        say("Offline field records, verdicts and reports for agricultural-machinery inspectors."),
        "",
        say("This laptop's code: {code}", code=store.laptop.code),
        say("Data folder: {folder}", folder=store.folder),
        "",
        say("Uses Qt for Python {version} (LGPL 3) and the Noto fonts (SIL OFL 1.1).", version=qt_version),
    ]
    tell(parent, "\n".join(lines))
