"""The testing body's particulars, which documents print, and the look of the window."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QLabel, QLineEdit, QWidget

from fieldkit.app import numbering
from fieldkit.documents.paper.images import scaled_image
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import LANGUAGE_NAMES, say, tr
from fieldkit.store import Store
from fieldkit.ui.choosers import open_file
from fieldkit.ui.controls import DropDown, Fields, row_of
from fieldkit.ui.messages import Dialog, guarded
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.theme import TEXT_SIZES, button, em, label, restyle, target


class LogoBox(QWidget):
    """`reference` is the attachment's, or empty."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._picture = QLabel()
        self._remove = button(say("Remove"), lambda: self._show(""))
        row = row_of(
            self._picture, button(say("Choose a picture…"), guarded(self._choose)), self._remove, None
        )
        row.setContentsMargins(0, 0, 0, 0)
        self.setLayout(row)
        self._show(store.settings.get("body.logo") or "")

    def _choose(self) -> None:
        if file := open_file(self, say("Logo"), f"{say('Pictures')} (*.png *.jpg *.jpeg *.bmp)"):
            if scaled_image(file, 1, 1).isNull():
                raise UserError(
                    tr("{file} cannot be read as a picture. Choose a PNG or JPEG file.", file=file.name)
                )
            self._show(self._store.attachments.add(file))

    def _show(self, reference: str) -> None:
        self.reference = reference
        if file := self._store.attachments.path(reference):
            ratio = self.devicePixelRatioF()
            picture = QPixmap.fromImage(scaled_image(file, 40, 20)).scaled(
                round(em(8) * ratio),
                round(target() * ratio),
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
            picture.setDevicePixelRatio(ratio)
            self._picture.setPixmap(picture)
        self._picture.setVisible(bool(file))
        self._remove.setVisible(bool(reference))


class SettingsDialog(Dialog):
    """Once accepted, `look` holds the window's preferences that were changed."""

    def __init__(self, parent: QWidget, store: Store, preferences: Preferences) -> None:
        super().__init__(parent, say("Settings"), 52)
        self._store = store
        self.look: dict[str, str] = {}
        languages = [(name, code) for code, name in LANGUAGE_NAMES.items()]
        self._name = QLineEdit(store.settings.get("body.name") or "", maxLength=200)
        self._logo = LogoBox(store)
        self._pattern = QLineEdit(store.settings.get(numbering.SETTING) or numbering.DEFAULT, maxLength=100)
        self._example = label(role="hint")
        self._example.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._example.setMinimumHeight(em(3))
        self._documents = DropDown(
            say("Language of documents"),
            [(say("Same as the screen"), ""), *languages],
            store.settings.get("document_language"),
        )
        self._looks = {
            "language": DropDown(
                say("Language of the screen"),
                [(say("Follow the system"), ""), *languages],
                preferences.language,
            ),
            "theme": DropDown(
                say("Theme"),
                [(say("theme|Standard"), "standard"), (say("Sunlight (high contrast)"), "sunlight")],
                preferences["theme"],
            ),
            "text_size": DropDown(
                say("Text size"), [(f"{size}%", str(size)) for size in TEXT_SIZES], preferences["text_size"]
            ),
        }
        self._before = {key: box.currentData() for key, box in self._looks.items()}
        fields = Fields()
        fields.add(say("Testing body"), self._name)
        fields.add(say("Logo"), self._logo)
        fields.add(say("Record numbers"), self._pattern)
        fields.addRow(self._example)
        for box in (self._documents, *self._looks.values()):
            fields.add(box.accessibleName(), box)
        self.body.addLayout(fields)
        self.add_button(say("OK"), self._keep, "primary")
        self.add_cancel()
        self._pattern.textChanged.connect(self._check_pattern)
        self._check_pattern()

    def _check_pattern(self) -> bool:
        pattern = self._pattern.text().strip() or numbering.DEFAULT
        try:
            example = numbering.formatted(pattern, date.today(), self._store.laptop.code, 1)
            key = say(
                "{year} and {month} are the date, {laptop} is this laptop's code and {number} counts up.",
                **{part: f"{{{part}}}" for part in ("year", "month", "laptop", "number")},
            )
            words, good = f"{say('For example: {number}', number=example)}\n{key}", True
        except UserError as error:
            words, good = str(error), False
        self._example.setText(words)
        restyle(self._example, role="hint" if good else "error")
        restyle(self._pattern, problem=not good)
        return good

    def _keep(self) -> None:
        if not self._check_pattern():
            self._pattern.setFocus()
            return
        with self._store.transaction():
            for key, value in {
                "body.name": self._name.text().strip(),
                "body.logo": self._logo.reference,
                numbering.SETTING: self._pattern.text().strip(),
                "document_language": self._documents.currentData(),
            }.items():
                self._store.settings.set(key, value)
        chosen = {key: box.currentData() for key, box in self._looks.items()}
        self.look = {key: value for key, value in chosen.items() if value != self._before[key]}
        self.accept()
