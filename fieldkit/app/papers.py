"""The printed papers of an inspection: its report, its raw record and sheets to fill in.

With no `language`, documents are in the office's document language, or else in the current one.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.app.audit.paperwork import obstacles
from fieldkit.app.exchange.exporting import default_language
from fieldkit.documents.dossier import Correction, Dossier, Edition, Signed, Writing
from fieldkit.documents.paper.model import Document
from fieldkit.documents.paper.render import write_pdf
from fieldkit.documents.report import whole
from fieldkit.documents.sheets import completed
from fieldkit.documents.sheets.blank import blank_sheets
from fieldkit.documents.sheets.unfilled import unfilled
from fieldkit.engine import text
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page, leaves, places_of
from fieldkit.engine.record import Record
from fieldkit.engine.text import Text, in_language, tr
from fieldkit.store.entries import Entry
from fieldkit.store.standing import heads

if TYPE_CHECKING:
    from fieldkit.app.logbook import Logbook
    from fieldkit.app.office import Office

_PAUSE = timedelta(minutes=30)  # after this, a change of one is no longer the same count going on


def document_language(office: "Office | None") -> str:
    return default_language(office) if office else text.language()


def report(logbook: "Logbook", language: str | None = None) -> Document:
    with in_language(language or document_language(logbook.office)):
        return whole.report(replace(_dossier(logbook), obstacles=_obstacles(logbook)))


def _obstacles(logbook: "Logbook") -> list[Text]:
    """Without the one that is about the whole record, since the conclusion says that it is unfinished."""
    if logbook.inspection.signatures:
        return []
    return [words for place, words in obstacles(logbook) if place is not logbook.form.root]


def raw_record(logbook: "Logbook", language: str | None = None) -> list[Document]:
    with in_language(language or document_language(logbook.office)):
        return [completed.raw_record(_dossier(logbook))]


def sheets(
    form: Form, logbook: "Logbook | None" = None, step: str | None = None, language: str | None = None
) -> list[Document]:
    """Blank, or with an inspection's details but no measurement. `step` is a step's key or a page's."""
    dossier = Dossier(_unfilled(form, logbook), _body(logbook) if logbook else "")
    with in_language(language or document_language(logbook.office if logbook else None)):
        found = blank_sheets(dossier, step)
    if not found:
        steps = ", ".join(dict.fromkeys(page.step.key for page in dossier.evaluation.pages))
        raise UserError(tr("There is no sheet for “{step}”. Use one of: {steps}.", step=step, steps=steps))
    return found


def sheet_pages(form: Form, logbook: "Logbook | None" = None) -> list[Page]:
    """The pages that `sheets` can print."""
    return _unfilled(form, logbook).pages


def _unfilled(form: Form, logbook: "Logbook | None") -> Evaluation:
    return unfilled(logbook.evaluation if logbook else Evaluation(Record(form)))


def write(target: Path, documents: Document | Sequence[Document]) -> int:
    """One PDF, whole or not at all, and no display needed. Gives its number of pages."""
    return write_pdf(target, *([documents] if isinstance(documents, Document) else documents))


def _body(logbook: "Logbook") -> str:
    return str(logbook.store.settings.get("body.name", ""))


def _dossier(logbook: "Logbook") -> Dossier:
    logbook.require_unaltered()
    inspection, attachments = logbook.inspection, logbook.store.attachments
    revision = inspection.revision
    entries = [entry for entry in revision.entries if not entry.path.startswith("@")]
    standing = defaultdict(list)
    for entry in heads(revision.entries):
        standing[entry.path].append(_writing(entry))
    later = [
        each.number for each in inspection.revisions if each.number > revision.number and each.signatures
    ]
    files = ((value, attachments.path(value)) for value in inspection.values.values())
    return Dossier(
        logbook.evaluation,
        _body(logbook),
        attachments.path(str(logbook.store.settings.get("body.logo", ""))),
        Edition(
            revision.number, inspection.fingerprint, revision.replaces, revision.reason, max(later, default=0)
        ),
        {
            each.role: Signed(each.name, each.date, attachments.path(each.drawing))
            for each in inspection.signatures
        },
        dict(standing),
        _corrections(logbook.evaluation, entries),
        {value: file for value, file in files if file},
    )


def _writing(entry: Entry) -> Writing:
    return Writing(entry.value or "", entry.author, entry.when, entry.reason)


def _corrections(evaluation: Evaluation, entries: list[Entry]) -> dict[str, list[Correction]]:
    by_id = {entry.id: entry for entry in entries}
    tallied = {
        place.path
        for page in evaluation.pages
        for block in page.step.blocks
        if block.kind == "quadrats"
        for root in places_of(evaluation, page, block)
        for place in leaves(evaluation, root)
    }
    found: dict[str, list[Correction]] = defaultdict(list)
    for entry in entries:
        for old in filter(None, map(by_id.get, entry.replaces.split())):
            if not old.value or old.value == entry.value:
                continue
            if not (entry.path in tallied and _counts_on(old, entry)):
                found[entry.path].append(Correction(old.value, _writing(entry)))
            elif entry.path in found and found[entry.path][-1].new == _writing(old):
                # One recount is one correction.
                found[entry.path][-1] = Correction(found[entry.path][-1].old, _writing(entry))
    return dict(found)


def _counts_on(old: Entry, new: Entry) -> bool:
    """One more press of a tally button, or of Undo, corrects nothing."""
    before, after = old.value or "", new.value or "0"
    if (new.author, new.reason) != (old.author, old.reason) or new.when - old.when > _PAUSE:
        return False
    counts = all(each.isdecimal() and len(each) < 10 for each in (before, after))
    return counts and abs(int(after) - int(before)) == 1
