"""Storing a workbook: as a new inspection, or as corrections to the one that it came from."""

from pathlib import Path

from fieldkit.app.exchange.value_files import ValueImport, content_id
from fieldkit.app.exchange.workbooks.edits import Comparison
from fieldkit.app.exchange.workbooks.reading import Workbook, read_workbook
from fieldkit.app.logbook import Logbook
from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr
from fieldkit.store.entries import sha256
from fieldkit.store.imports import Source


class WorkbookImport(ValueImport):
    """What was exported is stored apart from what was typed over it, so that a package can vouch for it."""

    def __init__(self, office: Office, file: Path) -> None:
        workbook = read_workbook(file, office.forms, office.store)
        manifest, theirs = workbook.manifest, workbook.evaluation
        if not (workbook.id or workbook.contents.edited):
            raise UserError(tr("This template has not been filled in. Fill it in and save it first."))
        id = workbook.id or content_id(theirs)
        logbook = office.open(id) if office.store.exists(id) else None
        source = Source(sha256(manifest.values)[:16], manifest.tick, manifest.tips, unedited=True)
        super().__init__(office, file, id, logbook, theirs, source, workbook.contents.cells)
        self.effect.warnings += [note.text for note in workbook.notes]
        if not workbook.id:
            if self.effect.is_new:
                self._carry_all(theirs.record.values)
        elif logbook:
            self._plan_corrections(workbook, logbook)
        else:
            self._plan_new(workbook)

    def _plan_new(self, workbook: Workbook) -> None:
        manifest, record = workbook.manifest, self._theirs.record
        self._carry_all(
            {
                path: text
                for path, text in manifest.values.items()
                if path and not path.startswith("@") and path not in manifest.held
            }
        )
        for path in sorted(workbook.contents.edited):
            if self._lacks_attachment(path, text := record.values.get(path)):
                self._theirs.set(path, None)
            else:
                self._edits[path] = text
        for path in sorted(record.held):
            self._warn(path, tr("It is left blank, because two laptops gave different values here."))
            self._theirs.set(path, None)
        if manifest.signed:
            self.effect.warnings.append(
                tr("It comes in as a draft, because only a transfer package carries signatures.")
            )

    def _plan_corrections(self, workbook: Workbook, logbook: Logbook) -> None:
        comparison = Comparison(workbook, logbook)
        for change in comparison.changes():
            if change.difference.why:
                self.effect.kept.append(change.difference)
            elif not self._lacks_attachment(change.path, change.text):
                self.effect.changes.append(change.difference)
                (self._edits if change.edited else self._carried)[change.path] = change.text
        self._carried |= comparison.typed_over(self._edits)
        if self._edits:
            self._check_together(logbook.evaluation)
