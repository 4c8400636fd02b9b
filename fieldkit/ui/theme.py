"""The look of every window. A widget chooses its own with two properties, and sets no colours itself.

role  labels: title, heading, hint, error
      buttons: primary, danger, large, link, choice (checkable)
      frames: card, banner, bar, pages
tone  pass, fail, invalid, incomplete, not_applicable, warning; for labels, buttons and frames

name = label(say("Noise"), "heading")
restyle(box, problem=True)             # marks a line edit; cheap when nothing changes
painter.setPen(colour("fail"))         # any name in PALETTES; each tone also has "<tone>_soft"
box.setFixedWidth(em(8))               # grows with the text size
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from string import Template

from PySide6.QtCore import QDir, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QApplication, QFrame, QLabel, QPushButton, QSizePolicy, QWidget

from fieldkit.documents.fonts import font_family
from fieldkit.engine.shipped import RESOURCES

TONES = ("pass", "fail", "invalid", "incomplete", "not_applicable", "warning")
# For the application's command line. `setStyle` would load Python's side of QStyle, which slows the start.
ARGUMENTS = ("-style", "fusion")
TEXT_SIZES = (100, 115, 130)  # per cent

# name: (standard, sunlight)
_COLOURS = {
    "ground": ("#f2f5f1", "#ffffff"),
    "card": ("#ffffff", "#ffffff"),
    "ink": ("#1b2620", "#000000"),
    "muted": ("#55635a", "#1f1f1f"),
    "faint": ("#737f77", "#595959"),
    "line": ("#d8dfd8", "#4d4d4d"),
    "edge": ("#8a988e", "#000000"),
    "handle": ("#aab5ad", "#333333"),
    "accent": ("#276b47", "#004d24"),
    "accent_dark": ("#1c5236", "#002e15"),
    "accent_soft": ("#e6f1e9", "#e2f7e8"),
    "on_accent": ("#ffffff", "#ffffff"),
    "selection": ("#d0e7d8", "#ffe97a"),
    "progress": ("#79bd93", "#4fc47d"),
    "focus": ("#0a6cff", "#1f5bff"),
    "pass": ("#1a6b39", "#004d1f"),
    "pass_soft": ("#e1f3e6", "#dcffe4"),
    "fail": ("#b3261e", "#960000"),
    "fail_soft": ("#fdeae8", "#ffe8e6"),
    "invalid": ("#7b3aa3", "#55008a"),
    "invalid_soft": ("#f3e9fa", "#f5e6ff"),
    "incomplete": ("#46586b", "#14263b"),
    "incomplete_soft": ("#e9eef3", "#eef2f7"),
    "not_applicable": ("#5f6661", "#333333"),
    "not_applicable_soft": ("#f0f1f0", "#ffffff"),
    "warning": ("#855000", "#5c3300"),
    "warning_soft": ("#fff3d6", "#fff0b3"),
}
PALETTES = {
    theme: {name: pair[column] for name, pair in _COLOURS.items()}
    for column, theme in enumerate(("standard", "sunlight"))
}
_ROLES = {
    "ground": ("Window", "AlternateBase"),
    "card": ("Base", "Button", "ToolTipBase"),
    "ink": ("WindowText", "Text", "ButtonText", "ToolTipText"),
    "faint": ("PlaceholderText",),
    "accent": ("Highlight", "Link", "LinkVisited", "Accent"),
    "on_accent": ("HighlightedText",),
}
_PIXELS = 15
_SMALLEST_TARGET = 40


@dataclass(slots=True)
class _Look:
    theme: str = "standard"
    text_size: int = 100


_look = _Look()


def colour(name: str) -> QColor:
    """It is shared, so copy it before changing it."""
    return _colour(_look.theme, name)


@cache
def _colour(theme: str, name: str) -> QColor:
    return QColor(PALETTES[theme][name])


def em(count: float = 1) -> int:
    """Pixels: the width of so many Chinese characters."""
    return round(count * _PIXELS * _look.text_size / 100)


def target() -> int:
    """Pixels: the height of anything that a gloved finger must hit, such as a table's row."""
    return max(_SMALLEST_TARGET, em(2.3))


def label(text: str = "", role: str = "") -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(True)
    if role:
        made.setProperty("role", role)
    return made


class OneLine(QLabel):
    """Takes the width that is left, and ends in an ellipsis if that is too little."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        words = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, words)


def button(text: str, on_click: Callable[[], object] | None = None, role: str = "") -> QPushButton:
    """`on_click` is called with no arguments. Wrap it in `messages.guarded` if it can raise."""
    made = QPushButton(text.replace("&", "&&"))
    made.setProperty("role", role)
    made.setCheckable(role == "choice")
    made.setAutoDefault(False)
    if on_click is not None:
        made.clicked.connect(lambda: on_click())
    return made


def frame(role: str = "card", tone: str = "") -> QFrame:
    made = QFrame()
    made.setProperty("role", role)
    made.setProperty("tone", tone)
    return made


def restyle(widget: QWidget, **properties: str | bool) -> None:
    # Qt would keep a str enum as a Python object, which no style rule matches.
    wanted = {name: str(value) if isinstance(value, str) else value for name, value in properties.items()}
    changed = {
        name: value for name, value in wanted.items() if (widget.property(name) or "") != (value or "")
    }
    for name, value in changed.items():
        widget.setProperty(name, value)
    if changed and widget.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def apply(theme: str = "standard", text_size: int = 100) -> None:
    """Dress the running application. Windows that used `em` or `colour` should then be built again."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    look = (theme if theme in PALETTES else "standard", text_size if text_size in TEXT_SIZES else 100)
    if application.styleSheet() and look == (_look.theme, _look.text_size):
        return
    _look.theme, _look.text_size = look
    if not application.styleSheet():
        QDir.addSearchPath("style", str(RESOURCES / "style"))
    font = QFont(font_family())
    font.setPixelSize(em())
    application.setFont(font)
    for kind in ("QMenu", "QMenuBar", "QAbstractItemView", "QHeaderView", "QMessageBox"):
        # Windows gives these fonts of their own. The stub asks for bytes, but Qt takes text.
        application.setFont(font, kind)  # type: ignore[arg-type]
    application.setPalette(_palette())
    application.setStyleSheet(_style_sheet())


def _palette() -> QPalette:
    palette = QPalette(colour("card"), colour("ground"))
    for name, roles in _ROLES.items():
        for role in roles:
            palette.setColor(QPalette.ColorRole[role], colour(name))
    for role in _ROLES["ink"]:
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], colour("faint"))
    return palette


def _style_sheet() -> str:
    colours = PALETTES[_look.theme]
    rule = 2 if _look.theme == "sunlight" else 1
    names = colours | {
        "text": em(),
        "heading": em(1.15),
        "title": em(1.5),
        "target": target(),
        "inner": target() - 2 * (rule + 2),
        "large": em(3.8),
        "rule": rule,
        "ring": rule + 2,
    }
    before, each_tone, after = (RESOURCES / "style" / "style.qss").read_text("utf-8").split("/* tone */")
    tones = (
        Template(each_tone).safe_substitute(tone=tone, strong=colours[tone], soft=colours[f"{tone}_soft"])
        for tone in TONES
    )
    return Template("".join([before, *tones, after])).substitute(names)
