"""A workbook as one of the files that can be judged or imported."""

from contextlib import suppress
from pathlib import Path

from fieldkit.app.exchange.imported import Difference, Effect, number_taken, title_of
from fieldkit.app.exchange.workbook_plans import Change
from fieldkit.app.exchange.workbooks import Workbook, apply_import, plan_import, read_workbook
from fieldkit.app.office import Office
from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.text import Text
from fieldkit.store import Locked, StorageError, Store
from fieldkit.store.database import FILE


def judge_workbook(file: Path, forms: Catalogue, folder: Path) -> Workbook:
    """The data folder, if there is one, can vouch for an older form that the workbook was made with."""
    if (folder / FILE).exists():
        with suppress(StorageError), Store(folder) as store:
            return read_workbook(file, forms, store)
    return read_workbook(file, forms)


class WorkbookImport:
    def __init__(self, office: Office, file: Path) -> None:
        self._office = office
        self._plan = plan = plan_import(office, file)
        if plan.locked and plan.entries:
            raise Locked
        self.effect = effect = Effect(plan.id, self._title(), plan.is_new, plan.entries)
        effect.changes, effect.kept = ([*map(_difference, each)] for each in (plan.corrections, plan.skipped))
        effect.warnings = [note.text for note in plan.notes]
        if plan.is_new:
            effect.warnings += number_taken(office.store, plan.workbook.evaluation)

    def _title(self) -> Text:
        store, id, record = self._office.store, self._plan.id, self._plan.workbook.evaluation.record
        return title_of(record.form, store.values(id) if store.exists(id) else record.values)

    def store(self, reason: str) -> None:
        apply_import(self._office, self._plan, reason)
        self.effect.title = self._title()


def _difference(change: Change) -> Difference:
    return Difference(change.name, change.old, change.new, change.cell, change.why)
