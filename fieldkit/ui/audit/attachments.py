"""The editor for a photo or document."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from pathlib import PurePath

from PySide6.QtCore import QMimeData, Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QSizePolicy, QVBoxLayout

from fieldkit.app.audit.attaching import Source, attached, takes_several
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import join, say, tr
from fieldkit.store.attachments import read_reference
from fieldkit.ui.audit.keyed import ERASE, RING, KeyedEditor
from fieldkit.ui.audit.pad import png
from fieldkit.ui.audit.pictures import Picture, is_image, view
from fieldkit.ui.choosers import files_in, open_file, open_files
from fieldkit.ui.messages import confirm, guarded
from fieldkit.ui.theme import em, label, restyle
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import show_if, show_words

_PHOTOS = (".jpg", ".jpeg", ".png", ".heic", ".heif", ".avif", ".webp")


def _sources_in(data: QMimeData) -> list[Source]:
    """Files before a picture: a copied file is the original, and its picture only a rendering."""
    if files := files_in(data):
        return list(files)
    if data.hasImage() and not (image := QImage(data.imageData())).isNull():
        return [(png(image), f"{datetime.now().astimezone():%Y%m%d-%H%M%S}.png")]
    return []


class FileEditor(KeyedEditor):
    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk, place)
        self._state: object = None
        self.picture, self._name = Picture(6.4, 4.8), label()
        self._name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.picture.clicked.connect(guarded(self._open))
        self._choose = self.button(say("Choose a file…"), self._pick, Qt.Key.Key_Space)
        self._paste = self.button(say("Paste"), self._take_clipboard, role="link")
        self._view = self.button(say("View…"), self._open, Qt.Key.Key_Space, role="link")
        self._replace = self.button(say("Replace…"), self._pick, role="link")
        self._remove = self.button(say("Remove"), self._take_off, *ERASE, role="link")
        buttons, right, whole = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        for each in (self._choose, self._paste, self._view, self._replace, self._remove):
            buttons.addWidget(each)
        buttons.addStretch()
        right.setSpacing(0)
        right.addWidget(self._name)
        right.addLayout(buttons)
        whole.setContentsMargins(RING, RING, RING, RING)
        whole.addWidget(self.picture)
        whole.addLayout(right, 1)

    def refresh(self) -> None:
        text, locked = self.desk.text(self.place), self.desk.locked
        file = self.desk.logbook.store.attachments.path(text)
        if (state := (text, locked, file)) == self._state:
            return
        self._state = state
        name = reference[1] if (reference := read_reference(text)) else text
        empty = "" if locked or text else say("Drop it here")
        self.picture.show_file(file, PurePath(name).suffix[1:6].upper() if file else empty)
        remark = ""
        if reference and not file:
            remark = say("Its file is not on this laptop. Attach it again.")
        elif file and name.lower().endswith(_PHOTOS) and not is_image(file):
            remark = say("This photo cannot be shown or printed. Attach a JPEG or PNG copy.")
        short = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, em(20))
        show_words(self._name, join("\n", [short, remark]))
        restyle(self._name, tone="fail" if remark else "")
        show_if(self._view, bool(file))
        for each in (self._choose, self._paste):
            show_if(each, not text and not locked)
        for each in (self._replace, self._remove):
            show_if(each, bool(text) and not locked)
        self.setAcceptDrops(not locked)

    def _attach(self, place: Place, sources: Sequence[Source]) -> None:
        if sources:
            self.desk.enter(attached(self.desk.logbook, place, sources))
            self._state = None  # the same file again brings back one that was lost
            self.refresh()

    def _add(self, sources: Sequence[Source]) -> None:
        """In a list, what is dropped or pasted is added. Elsewhere it replaces what is there."""
        place = self.place
        if self.desk.text(place) and place.parent and takes_several(place):
            place = place.parent[new_row_id()]
        self._attach(place, sources)

    def _pick(self) -> None:
        title, kinds = str(self.place.field.label), say("All files") + " (*)"
        if takes_several(self.place):
            self._attach(self.place, open_files(self, title, kinds))
        elif file := open_file(self, title, kinds):
            self._attach(self.place, [file])

    def _take_clipboard(self) -> None:
        data = QApplication.clipboard().mimeData()
        if not (data and (sources := _sources_in(data))):
            raise UserError(tr("There is no file or picture to paste. Copy one first."))
        self._add(sources)

    def _open(self) -> None:
        if read_reference(text := self.desk.text(self.place)):
            view(self, self.desk.logbook.store, text)
        elif not self.desk.locked:
            self._pick()

    def _take_off(self) -> None:
        if confirm(self, say("Remove this file? The history keeps it."), say("Remove"), danger=True):
            self.desk.enter({self.place: None})

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            guarded(self._take_clipboard)()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if files_in(event.mimeData()) or event.mimeData().hasImage():
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would delete the original
            event.accept()
            self.setFocus(Qt.FocusReason.MouseFocusReason)

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Later, or the file manager would hang for as long as a message is open.
        QTimer.singleShot(0, self, partial(guarded(self._add), _sources_in(event.mimeData())))
