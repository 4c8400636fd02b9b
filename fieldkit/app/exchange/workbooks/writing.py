"""An inspection's workbook, and a form's template."""

from pathlib import Path

from fieldkit.app.logbook import Logbook
from fieldkit.documents.workbook.writing import Origin, write_blank, write_inspection
from fieldkit.engine.definition.form import Form
from fieldkit.engine.text import COMMA, DOT, Text, in_language, join, tr
from fieldkit.engine.text import language as current_language
from fieldkit.store import Inspection
from fieldkit.store.entries import tips


def export_workbook(logbook: Logbook, target: Path, language: str | None = None) -> None:
    logbook.refresh()
    found = logbook.inspection
    entries = found.revision.entries
    tick = max((entry.tick for entry in entries), default=0)
    origin = Origin(found.id, tick, sorted(tips(entries)), found.fingerprint, _state(found), found.locked)
    with in_language(language or current_language()):
        write_inspection(logbook.evaluation, origin, target)


def _state(inspection: Inspection) -> Text:
    revision = inspection.revision.number
    signers = join(COMMA, (f"{each.name} {each.date}" for each in inspection.signatures))
    state = tr("Signed by {names}", names=signers) if signers else tr("Draft, not signed")
    return join(DOT, [state, tr("Revision {number}", number=revision) if revision > 1 else ""])


def write_template(form: Form, target: Path, language: str | None = None) -> None:
    with in_language(language or current_language()):
        write_blank(form, target)
