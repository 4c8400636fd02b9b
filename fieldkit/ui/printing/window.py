"""The print window: choose a paper, look at it, then print it or save it as a PDF."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QDialog, QHBoxLayout, QVBoxLayout, QWidget

from fieldkit.app import papers
from fieldkit.app.logbook import Logbook
from fieldkit.app.office import Office
from fieldkit.documents.paper.model import Document
from fieldkit.documents.paper.render import Pages, use_a4
from fieldkit.engine.definition.form import Form
from fieldkit.engine.text import LANGUAGE_NAMES, say
from fieldkit.store.inspection import Revision
from fieldkit.ui.choosers import save_as
from fieldkit.ui.controls import Choices, DropDown
from fieldkit.ui.messages import Dialog, guarded
from fieldkit.ui.printing.preview import Preview
from fieldkit.ui.theme import button, em, label


def show_documents(
    parent: QWidget | None, logbook: Logbook, kind: str = "report", step: str | None = None
) -> None:
    """`kind` is "report", "record" or "sheets"; `step` is the key of a step or of a page."""
    PrintWindow(parent, logbook.office, logbook, kind, step).ask()


def print_blank_sheets(parent: QWidget | None, office: Office) -> None:
    PrintWindow(parent, office, None, "blank", None).ask()


class PrintWindow(Dialog):
    def __init__(
        self, parent: QWidget | None, office: Office, logbook: Logbook | None, kind: str, step: str | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(say("Print preview"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._office, self._logbook = office, logbook
        self.documents: list[Document] = []
        self.preview = Preview()
        self._side = QVBoxLayout()
        self._side.setSpacing(em(0.5))
        self._add_choices(kind)
        self._note, self._saved, self._position = label("", "hint"), label("", "hint"), label()
        self._side.addWidget(self._note)
        self._side.addStretch()
        self._side.addWidget(self._saved)
        self._add_buttons()
        side = QWidget()
        side.setLayout(self._side)
        side.setFixedWidth(em(17))
        self._side.setContentsMargins(0, 0, 0, 0)
        row = QHBoxLayout()
        row.addWidget(side)
        row.addWidget(self.preview, 1)
        self.body.addLayout(row)
        room = self.screen().availableGeometry()
        self.resize(min(room.width() - 60, 1340), room.height() - 70)
        self.preview.moved.connect(self._tell_position)
        self._list_steps(step)
        self._show()
        self.preview.setFocus()

    def _choice(self, name: str, items: Choices, chosen: object, then: Callable[[], None]) -> DropDown:
        box = DropDown(name, items, chosen)
        box.setMaxVisibleItems(14)
        box.currentIndexChanged.connect(lambda: guarded(then)())
        row = QWidget()
        column = QVBoxLayout(row)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(label(name, "hint"))
        column.addWidget(box)
        self._side.addWidget(row)
        return box

    def _add_choices(self, kind: str) -> None:
        logbook = self._logbook
        kinds = [
            (say("Test report"), "report"),
            (say("Raw record"), "record"),
            (say("Sheets with the details filled in"), "sheets"),
            (say("Blank sheets"), "blank"),
        ]
        forms = [logbook.form] if logbook else self._office.forms.all()
        revisions = logbook.inspection.revisions if logbook else []
        self.kind = self._choice(say("Document"), kinds, kind, self._start_again)
        self.form = self._choice(
            say("Standard"), [(str(each.title), each.id) for each in forms], None, self._start_again
        )
        self.step = self._choice(say("Which sheets"), [], None, self._show)
        self.revision = self._choice(
            say("Revision"),
            [(_revision_name(each, revisions), each.fingerprint) for each in revisions],
            logbook and logbook.inspection.fingerprint,
            self._show,
        )
        languages = [(name, code) for code, name in LANGUAGE_NAMES.items()]
        self.language = self._choice(
            say("Language of the document"), languages, papers.document_language(self._office), self._show
        )
        _offer(self.kind, logbook is not None)
        _offer(self.form, logbook is None)

    def _add_buttons(self) -> None:
        preview = self.preview
        tools: list[tuple[str, str, Callable[[], object], str]] = [
            ("↑", say("Previous page"), partial(preview.turn, -1), "Ctrl+PgUp"),
            ("↓", say("Next page"), partial(preview.turn, 1), "Ctrl+PgDown"),
            ("−", say("Zoom out"), partial(preview.step_zoom, False), "Ctrl+-"),
            ("+", say("Zoom in"), partial(preview.step_zoom, True), "Ctrl+="),
            ("", say("Whole page"), partial(preview.fit, "page"), "Ctrl+0"),
            ("", say("Fit width"), partial(preview.fit, "width"), "Ctrl+1"),
        ]
        for at, (sign, name, action, keys) in enumerate(tools):
            made = button(sign or name, action)
            made.setAccessibleName(name)
            made.setToolTip(f"{name} ({keys})")
            made.setShortcut(QKeySequence(keys))
            if sign:
                made.setFixedWidth(em(3))
            self.buttons.insertWidget(at, made)
        self._position.setWordWrap(False)
        self.buttons.insertWidget(len(tools), self._position)
        self.add_button(say("Print…"), self.print, "primary")
        self.add_button(say("Save as PDF…"), self.save)
        self.add_button(say("Close"), self.reject)
        QShortcut(QKeySequence.StandardKey.Print, self, guarded(self.print))
        QShortcut(QKeySequence.StandardKey.Save, self, guarded(self.save))

    def _chosen_form(self) -> Form:
        return self._logbook.form if self._logbook else self._office.forms.get(self.form.currentData())

    def _start_again(self) -> None:
        self._list_steps(self.step.currentData())
        self._show()

    def _list_steps(self, chosen: str | None) -> None:
        filled = self._logbook if self.kind.currentData() == "sheets" else None
        pages = papers.sheet_pages(self._chosen_form(), filled)
        steps = [(str(page.title), page.key) for page in pages]
        key = next((page.key for page in pages if chosen in (page.key, page.step.key)), None)
        self.step.fill([(say("All sheets"), None), *steps], key)

    def _make(self, kind: str) -> list[Document]:
        logbook, language = self._logbook, self.language.currentData()
        if logbook is None or kind in ("sheets", "blank"):
            filled = logbook if kind == "sheets" else None
            return papers.sheets(self._chosen_form(), filled, self.step.currentData(), language)
        if (revision := self.revision.currentData()) != logbook.inspection.fingerprint:
            logbook = self._office.open(logbook.id, revision)
        return (
            [papers.report(logbook, language)] if kind == "report" else papers.raw_record(logbook, language)
        )

    def _show(self) -> None:
        kind = self.kind.currentData()
        by_hand = kind in ("sheets", "blank")
        _offer(self.step, by_hand)
        _offer(self.revision, not by_hand and self.revision.count() > 1)
        self.documents = []
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            self.documents = self._make(kind)
        finally:
            self.preview.show_pages(Pages(*self.documents))
            QApplication.restoreOverrideCursor()
        draft = any(each.draft for each in self.documents)
        self._note.setText(say("It is marked as a draft until it has all its signatures.") if draft else "")
        self._saved.clear()

    def _tell_position(self) -> None:
        preview = self.preview
        page = say("Page {number} of {count}", number=preview.page + 1, count=len(preview.pages))
        self._position.setText(f"{page} · {preview.zoom}%")

    def _name(self) -> str:
        parts = [self.documents[0].number if self.documents else "", str(self._chosen_form().title)]
        one_step = self.kind.currentData() in ("sheets", "blank") and self.step.currentData()
        return " ".join(filter(None, [*parts, (self.step if one_step else self.kind).currentText()]))

    def save(self) -> None:
        def write(target: Path) -> None:
            papers.write(target, self.documents)

        if self.documents and (file := save_as(self, say("Save as PDF"), self._name(), ".pdf", write)):
            self._saved.setText(say("Saved as {file}", file=file.name))

    def print(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        if not self.documents:
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(self._name())
        use_a4(printer)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(self.preview.pages))
        if dialog.exec() == QDialog.DialogCode.Accepted:
            self.preview.pages.paint(printer)
            self._saved.setText(say("Sent to the printer."))


def _offer(box: DropDown, wanted: bool) -> None:
    if row := box.parentWidget():
        row.setVisible(wanted)


def _revision_name(revision: Revision, among: list[Revision]) -> str:
    state = revision.signatures[-1].date if revision.signatures else say("not signed")
    name = say("Revision {number} ({state})", number=revision.number, state=state)
    rivalled = sum(each.number == revision.number for each in among) > 1
    return f"{name} {revision.fingerprint[:4]}" if rivalled else name
