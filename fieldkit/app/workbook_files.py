"""A workbook as one of the files that can be judged or imported."""

from contextlib import suppress
from pathlib import Path

from fieldkit.app.imported import Difference, Effect, Imported, title_of
from fieldkit.app.office import Office
from fieldkit.app.workbook_plans import Change
from fieldkit.app.workbooks import Workbook, apply_import, plan_import, read_workbook
from fieldkit.engine.catalogue import Catalogue
from fieldkit.store import Locked, StorageError, Store
from fieldkit.store.database import FILE


def judge_workbook(file: Path, forms: Catalogue, folder: Path) -> Workbook:
    """The data folder, if there is one, can vouch for an older form that the workbook was made with."""
    if (folder / FILE).exists():
        with suppress(StorageError), Store(folder) as store:
            return read_workbook(file, forms, store)
    return read_workbook(file, forms)


def import_workbook(office: Office, file: Path, reason: str | None) -> Imported:
    """With no reason, nothing is stored."""
    plan = plan_import(office, file)
    if plan.locked and plan.entries:
        raise Locked
    if reason is not None:
        plan = apply_import(office, plan, reason)
    record = plan.workbook.evaluation.record
    values = office.store.values(plan.id) if office.store.exists(plan.id) else record.values
    effect = Effect(plan.id, title_of(record.form, values), plan.is_new, plan.entries)
    effect.changes, effect.kept = ([*map(_difference, each)] for each in (plan.corrections, plan.skipped))
    effect.warnings = [note.text for note in plan.notes]
    return Imported(file, [effect])


def _difference(change: Change) -> Difference:
    return Difference(change.name, change.old, change.new, change.cell, change.why)
