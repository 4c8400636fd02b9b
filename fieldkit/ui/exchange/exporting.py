"""Exporting inspections and the register."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QRadioButton, QWidget

from fieldkit.app.exchange import register
from fieldkit.app.exchange.exporting import (
    Exported,
    Kind,
    default_language,
    export_each,
    export_one,
    export_package,
    name_for,
)
from fieldkit.app.office import Office
from fieldkit.documents.fonts import paper_fonts
from fieldkit.engine.text import LANGUAGE_NAMES, say, tr
from fieldkit.store import Filter, Listing
from fieldkit.ui.choosers import save_as, save_into
from fieldkit.ui.controls import DropDown, Fields
from fieldkit.ui.jobs import in_own_office
from fieldkit.ui.messages import Dialog, tell
from fieldkit.ui.theme import em, label

_USES = {
    Kind.WORKBOOK: tr(
        "For Excel or WPS: the results and every reading. It can be edited and imported again."
    ),
    Kind.REPORT: tr("The test report, to print and stamp."),
    Kind.RAW_RECORD: tr("The completed sheets, with every correction."),
    Kind.RECORD: tr("The values alone, for head office's scripts."),
    Kind.PACKAGE: tr("For another laptop: one file with the history, the signatures and the photos."),
}


class _LanguageDialog(Dialog):
    def finish(self, office: Office) -> None:
        chosen = default_language(office)
        self.languages = DropDown("", [(name, code) for code, name in LANGUAGE_NAMES.items()], chosen)
        fields = Fields()
        fields.add(say("Language of documents"), self.languages)
        self.body.addSpacing(em(0.4))
        self.body.addLayout(fields)
        self.add_button(say("verb|Export"), self._choose, "primary")
        self.add_cancel()

    def _choose(self) -> None:
        self.language: str = self.languages.currentData()
        self.accept()


class ExportDialog(_LanguageDialog):
    def __init__(self, parent: QWidget | None, office: Office, count: int) -> None:
        title = say("Export {count} inspections", count=count) if count > 1 else say("Export the inspection")
        super().__init__(parent, title, 38)
        self.kind = Kind.WORKBOOK
        self.body.setSpacing(0)
        for kind, use in _USES.items():
            choice = QRadioButton(f"{kind.label} ({kind.suffix})")
            choice.setAccessibleName(str(kind.label))
            choice.setAccessibleDescription(str(use))
            hint = label(str(use), "hint")
            hint.setContentsMargins(40, 0, 0, em(0.3))
            self.body.addWidget(choice)
            self.body.addWidget(hint)
            if kind is self.kind:
                choice.setChecked(True)
                choice.setFocus()
            choice.toggled.connect(partial(self._pick, kind))
        self.finish(office)

    def _pick(self, kind: Kind, is_on: bool) -> None:
        if is_on:
            self.kind = kind
            self.languages.setEnabled(kind not in (Kind.RECORD, Kind.PACKAGE))


def export_inspections(parent: QWidget | None, office: Office, ids: Sequence[str]) -> None:
    if not ids:
        tell(parent, say("Select the inspections to export first."))
        return
    dialog = ExportDialog(parent, office, len(ids))
    if not dialog.ask():
        return
    if dialog.kind.suffix == ".pdf":
        paper_fonts()  # registered by the main thread, which outlives the job
    export = _to_one_file if len(ids) == 1 or dialog.kind is Kind.PACKAGE else _to_a_folder
    if exported := export(parent, office, ids, dialog.kind, dialog.language):
        _report(parent, exported)


def _to_one_file(
    parent: QWidget | None, office: Office, ids: Sequence[str], kind: Kind, code: str
) -> Exported | None:
    results = []

    def write(target: Path) -> None:
        results.append(
            in_own_office(
                parent,
                office,
                say("Exporting…"),
                lambda own, progress: (
                    export_package(own, ids, target, progress)
                    if kind is Kind.PACKAGE
                    else export_one(own, ids[0], kind, target, code, progress)
                ),
            )
        )

    if len(ids) == 1:
        name = name_for(office.store.index.get(ids[0]) or Listing(ids[0]), kind, code)
    else:
        name = f"{kind.label[code]} {office.store.laptop.code} {date.today()}"
    return results[-1] if save_as(parent, say("verb|Export"), name, kind.suffix, write) else None


def _to_a_folder(
    parent: QWidget | None, office: Office, ids: Sequence[str], kind: Kind, code: str
) -> Exported | None:
    def write(folder: Path) -> Exported:
        return in_own_office(
            parent,
            office,
            say("Exporting…"),
            lambda own, progress: export_each(own, ids, kind, folder, code, progress),
        )

    return save_into(parent, say("Choose a folder for the files"), write)


def _report(parent: QWidget | None, exported: Exported) -> None:
    files, lines = exported.files, []
    if len(files) == 1:
        lines.append(say("Wrote {file}.", file=files[0]))
    elif files:
        lines.append(say("Wrote {count} files in {folder}.", count=len(files), folder=files[0].parent))
    if exported.failures:
        lines += [say("These could not be exported:"), *map(str, exported.failures)]
    lines += map(str, exported.warnings)
    tell(parent, "\n".join(lines), "warning" if exported.failures or exported.warnings else "pass")


def export_register(parent: QWidget | None, office: Office, filter: Filter) -> None:
    if not (count := office.store.index.count(filter)):
        tell(parent, say("No inspection matches."))
        return
    dialog = _LanguageDialog(parent, say("Register of inspections"))
    dialog.body.addWidget(label(str(register.selection(office, filter))))
    dialog.body.addWidget(
        label(
            say(
                "Inspections in it: {count}. To choose others, change the filters above the list.",
                count=count,
            )
        )
    )
    dialog.body.addWidget(label(say("Surveyed users' names and phone numbers are left out."), "hint"))
    dialog.finish(office)
    if not dialog.ask():
        return
    code = dialog.language

    def write(target: Path) -> None:
        in_own_office(
            parent,
            office,
            say("Exporting…"),
            lambda own, progress: register.export_register(own, filter, target, code, progress),
        )

    name = f"{tr('Register of inspections')[code]} {date.today()}"
    if file := save_as(parent, say("verb|Export"), name, ".xlsx", write):
        _report(parent, Exported([file]))
