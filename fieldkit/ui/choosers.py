"""Choosing files and folders. Each chooser starts where the last one ended.

files = open_files(self, say("Import"), "Excel (*.xlsx *.xls)")
saved = save_as(self, say("Export"), number, ".xlsx", write)  # write(path); None if cancelled
"""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QFileInfo, QMimeData, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from fieldkit.engine.files import CannotWrite, file_name, unused
from fieldkit.engine.text import say
from fieldkit.ui.messages import confirm
from fieldkit.ui.read_only import refuses_files

_T = TypeVar("_T")

last_folder: Path | None = None  # the main window keeps it between runs


def files_in(data: QMimeData) -> list[Path]:
    """Those that were dropped or pasted."""
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def _folder() -> Path:
    documents = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    # `Path.is_dir` would raise for a folder or a share that can no longer be entered.
    return next((each for each in (last_folder, documents) if each and QFileInfo(each).isDir()), Path.home())


def _remember(folder: Path) -> None:
    global last_folder
    last_folder = folder


def open_files(parent: QWidget | None, title: str, kinds: str) -> list[Path]:
    """`kinds` is a Qt name filter, such as "Excel (*.xlsx *.xls)"."""
    files = [Path(name) for name in QFileDialog.getOpenFileNames(parent, title, str(_folder()), kinds)[0]]
    if files:
        _remember(files[0].parent)
    return files


def open_file(parent: QWidget | None, title: str, kinds: str) -> Path | None:
    if not (name := QFileDialog.getOpenFileName(parent, title, str(_folder()), kinds)[0]):
        return None
    _remember(Path(name).parent)
    return Path(name)


def _wants_another(parent: QWidget | None, refusing: Path) -> bool:
    words = say(
        "Nothing can be saved in {folder}: it is read-only, or not yours to write in.", folder=refusing
    )
    return confirm(parent, words, say("Choose another folder"))


def save_into(parent: QWidget | None, title: str, write: Callable[[Path], _T]) -> _T | None:
    """Ask for a folder, then give what `write` does; while that raises `CannotWrite`, offer another."""
    while chosen := QFileDialog.getExistingDirectory(parent, title, str(_folder())):
        if refuses_files(folder := Path(chosen)):
            again = _wants_another(parent, folder)
        else:
            _remember(folder)
            try:
                return write(folder)
            except CannotWrite as error:
                again = confirm(parent, str(error), say("Choose another folder"))
        if not again:
            break
    return None


def save_as(
    parent: QWidget | None, title: str, name: str, suffix: str, write: Callable[[Path], object]
) -> Path | None:
    """Ask where, then call `write`; while that raises `CannotWrite`, offer another name."""
    suggested = _folder() / f"{file_name(name)}{suffix}"
    while chosen := QFileDialog.getSaveFileName(parent, title, str(suggested), f"*{suffix}")[0]:
        if refuses_files(folder := Path(chosen).parent):
            again = _wants_another(parent, folder)
        else:
            _remember(folder)
            # The chooser asked about overwriting only the name as it was typed.
            file = Path(chosen) if chosen.lower().endswith(suffix) else unused(Path(chosen + suffix))
            try:
                write(file)
                return file
            except CannotWrite as error:
                again, suggested = confirm(parent, str(error), say("Choose another name")), unused(file)
        if not again:
            break
    return None
