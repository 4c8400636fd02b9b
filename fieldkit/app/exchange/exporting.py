"""Inspections out: as a workbook, a report, a raw record, a record file or a transfer package."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

from fieldkit.app.exchange.record_files import record_text
from fieldkit.app.logbook import Altered, Logbook
from fieldkit.app.office import Office
from fieldkit.engine import text
from fieldkit.engine.errors import UserError
from fieldkit.engine.files import CannotWrite, file_name, replacing, unused
from fieldkit.engine.text import COLON, COMMA, Text, join, tr
from fieldkit.store import Listing
from fieldkit.store.package import SUFFIX, write_package
from fieldkit.store.progress import Progress, unwatched


class Kind(Enum):
    WORKBOOK = (".xlsx", tr("export|Workbook"))
    REPORT = (".pdf", tr("export|Report"))
    RAW_RECORD = (".pdf", tr("export|Raw record"))
    RECORD = (".json", tr("export|Record file"))
    PACKAGE = (SUFFIX, tr("export|Transfer package"))

    def __init__(self, suffix: str, label: Text) -> None:
        self.suffix, self.label = suffix, label


@dataclass(slots=True)
class Exported:
    files: list[Path] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    failures: list[Text] = field(default_factory=list)


def default_language(office: Office) -> str:
    """Of documents: the office's setting, or else the one being spoken."""
    return str(office.store.settings.get("document_language") or text.language())


def name_for(listing: Listing, kind: Kind, language: str) -> str:
    """Without its extension. A long number or product never crowds out the kind."""
    words = f"{listing.number[:30] or listing.id[:8]} {listing.product[:24]}".strip()
    return file_name(f"{words} {kind.label[language]}" if kind.suffix == ".pdf" else words)


def export_package(
    office: Office, ids: Sequence[str], target: Path, progress: Progress = unwatched
) -> Exported:
    exported = Exported([target])
    if lost := write_package(office.store, ids, target, progress):
        exported.warnings.append(
            tr(
                "These attachments are missing or changed, and were left out: {names}. Attach them again.",
                names=join(COMMA, lost),
            )
        )
    return exported


def export_one(
    office: Office, id: str, kind: Kind, target: Path, language: str, progress: Progress = unwatched
) -> Exported:
    if kind is Kind.PACKAGE:
        return export_package(office, [id], target, progress)
    logbook = office.open(id)
    if kind is Kind.RECORD:
        return _export_record(logbook, target)
    if kind is Kind.WORKBOOK:
        from fieldkit.app.exchange.workbooks.writing import export_workbook

        logbook.require_unaltered()
        progress(0, 0)
        export_workbook(logbook, target, language)
    else:
        from fieldkit.app import papers

        documents = (
            [papers.report(logbook, language)]
            if kind is Kind.REPORT
            else papers.raw_record(logbook, language)
        )
        progress(0, 0)
        papers.write(target, documents)
    return Exported([target])


def _export_record(logbook: Logbook, target: Path) -> Exported:
    evaluation = logbook.evaluation
    if evaluation.record.held:
        # Written as a blank, a value in dispute could let the record pass elsewhere.
        raise UserError(
            tr(
                "Two laptops gave different values for one field, and a record file holds only one. "
                "Choose between them first, or export a transfer package."
            )
        )
    with replacing(target) as draft:
        draft.write_text(record_text(logbook), "utf-8", newline="\n")
    warnings = [
        tr("The file cannot be imported until this is put right. {problem}", problem=problem.text)
        for problem in evaluation.problems()
    ]
    if logbook.is_altered:  # still written, as the one way to rescue the values
        warnings.append(Altered().message)
    if not _has_current_form(logbook):
        warnings.append(
            tr(
                "This inspection keeps a form that is not the one now on offer, "
                "and a record file does not carry it. "
                "To get the same results elsewhere, export a transfer package."
            )
        )
    return Exported([target], warnings)


def _has_current_form(logbook: Logbook) -> bool:
    try:
        return logbook.office.forms.get(logbook.form.id).files == logbook.form.files
    except UserError:
        return False


def export_each(
    office: Office,
    ids: Sequence[str],
    kind: Kind,
    folder: Path,
    language: str,
    progress: Progress = unwatched,
) -> Exported:
    """A file for each, overwriting none. One that cannot be exported does not stop the others."""
    exported = Exported()
    for done, id in enumerate(ids):
        progress(done, len(ids))
        name = name_for(office.store.index.get(id) or Listing(id), kind, language)
        try:
            one = export_one(office, id, kind, unused(folder / f"{name}{kind.suffix}"), language)
        except UserError as error:
            if isinstance(error, CannotWrite) and not exported.files:
                raise  # it is the folder that is wrong
            exported.failures.append(join(COLON, [name, error.message]))
        else:
            exported.files += one.files
            exported.warnings += [join(COLON, [name, warning]) for warning in one.warnings]
    return exported
