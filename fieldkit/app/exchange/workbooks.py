"""An inspection's workbook out, and a workbook or a filled template back in."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.form import Form
from fieldkit.engine.text import COMMA, DOT, Text, in_language, join, tr
from fieldkit.engine.text import language as current_language

if TYPE_CHECKING:
    from fieldkit.app.exchange.workbook_plans import Plan
    from fieldkit.app.logbook import Logbook
    from fieldkit.app.office import Office
    from fieldkit.documents.workbook.manifest import Manifest
    from fieldkit.documents.workbook.reading import Contents
    from fieldkit.store import Inspection, Store


@dataclass(frozen=True, slots=True)
class Workbook:
    """Show `notes` with its results: they say what was not read, and when its form is not the one here."""

    manifest: "Manifest"
    contents: "Contents"
    notes: list[Problem]

    @property
    def evaluation(self) -> Evaluation:
        return self.contents.evaluation

    @property
    def id(self) -> str:
        """Empty for a filled template."""
        return self.manifest.id


def export_workbook(logbook: "Logbook", target: Path, language: str | None = None) -> None:
    from fieldkit.documents.workbook.writing import Origin, write_inspection
    from fieldkit.store.entries import tips

    logbook.refresh()
    found = logbook.inspection
    entries = found.revision.entries
    tick = max((entry.tick for entry in entries), default=0)
    origin = Origin(found.id, tick, sorted(tips(entries)), found.fingerprint, _state(found), found.locked)
    with in_language(language or current_language()):
        write_inspection(logbook.evaluation, origin, target)


def _state(inspection: "Inspection") -> Text:
    revision = inspection.revision.number
    signers = join(COMMA, (f"{each.name} {each.date}" for each in inspection.signatures))
    state = tr("Signed by {names}", names=signers) if signers else tr("Draft, not signed")
    return join(DOT, [state, tr("Revision {number}", number=revision) if revision > 1 else ""])


def write_template(form: Form, target: Path, language: str | None = None) -> None:
    from fieldkit.documents.workbook.writing import write_blank

    with in_language(language or current_language()):
        write_blank(form, target)


def read_workbook(file: Path, forms: Catalogue, store: "Store | None" = None) -> Workbook:
    """Judged afresh from its raw cells. Raises `BadInput` with each problem by sheet and cell."""
    from fieldkit.app.exchange.workbook_forms import read_by_its_form
    from fieldkit.documents.tables import read_sheets
    from fieldkit.documents.workbook.manifest import find_manifest

    try:
        sheets = read_sheets(file)
        manifest, hidden = find_manifest(sheets)
        contents, notes = read_by_its_form(
            [each for each in sheets if each is not hidden], manifest, forms, store
        )
    except BadInput:
        raise
    except UserError as error:
        raise BadInput([Problem(error.message)]) from error
    return Workbook(manifest, contents, [*map(Problem, notes), *contents.unread])


def plan_import(office: "Office", file: Path) -> "Plan":
    """What importing would change. Nothing is stored."""
    from fieldkit.app.exchange.workbook_plans import Plan

    return Plan(office, file, read_workbook(file, office.forms, office.store))


def apply_import(office: "Office", plan: "Plan", reason: str = "") -> "Plan":
    """One transaction. Gives what was done, which differs from `plan` if the record has changed since."""
    from fieldkit.app.exchange.workbook_plans import Plan

    with office.store.transaction():
        fresh = Plan(office, plan.file, plan.workbook)
        fresh.store(office, reason)
    return fresh
