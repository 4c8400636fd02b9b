"""What this laptop remembers about the window.

It is a file of its own, because the language and the look must hold when the database cannot be opened.
"""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from fieldkit.engine.text import LANGUAGES, language, say, set_language, system_language
from fieldkit.ui import theme


class _QtWords(QTranslator):
    """Qt's own Chinese, with the words that it lacks or has wrong."""

    def translate(self, context: str, source: str, /, *rest: Any) -> Any:
        match source.replace("&", ""):
            case "Look in:":
                return say("Look in:")
            case "Files of type:":
                return say("Files of type:")
            case "Folder" | "File Folder":
                return say("Folder")
            case "Size":
                return say("file|Size")
            case "Undo":
                return say("Undo")
        return super().translate(context, source, *rest) or None  # empty text would count as a translation


class Preferences:
    """Text by key. What cannot be written still holds until the app closes."""

    def __init__(self, folder: Path, language: str | None = None) -> None:
        self._kept = QSettings(str(folder / "window.ini"), QSettings.Format.IniFormat)
        self._asked_language = language  # on the command line, for this run alone
        self._translator = _QtWords()

    def __getitem__(self, key: str) -> str:
        return str(self._kept.value(key) or "")

    def __setitem__(self, key: str, value: str) -> None:
        if key == "language":
            self._asked_language = None
        if value != self[key]:
            self._kept.setValue(key, value)
            self._kept.sync()

    @property
    def language(self) -> str:
        """Empty to follow the system."""
        chosen = self._asked_language or self["language"]
        return chosen if chosen in LANGUAGES else ""

    @property
    def text_size(self) -> int:
        return next(
            (size for size in theme.TEXT_SIZES if str(size) == self["text_size"]), theme.TEXT_SIZES[0]
        )

    def apply(self) -> None:
        set_language(self.language or system_language())
        chinese = language() == "zh"
        QLocale.setDefault(QLocale("zh_CN" if chinese else "en_GB"))
        QCoreApplication.removeTranslator(self._translator)
        translations = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if chinese and self._translator.load("qtbase_zh_CN", translations):
            QCoreApplication.installTranslator(self._translator)
        theme.apply(self["theme"], self.text_size)
