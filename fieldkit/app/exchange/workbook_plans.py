"""What importing a workbook does to the records."""

from datetime import date
from pathlib import Path

from fieldkit.app.exchange.imported import IMPORTED, in_the_bin
from fieldkit.app.exchange.record_files import content_id
from fieldkit.app.exchange.workbook_edits import Change, Comparison
from fieldkit.app.exchange.workbooks import Workbook
from fieldkit.app.logbook import Logbook
from fieldkit.app.numbering import next_number
from fieldkit.app.office import Office
from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.text import DOT, EMPTY, join, say, tr
from fieldkit.store import Locked
from fieldkit.store.attachments import read_reference
from fieldkit.store.entries import sha256
from fieldkit.store.store import check_id

__all__ = ["Change", "Plan"]


class Plan:
    """A new inspection, `corrections` to a known one, or nothing. A `locked` record takes no corrections."""

    def __init__(self, office: Office, file: Path, workbook: Workbook) -> None:
        self.file, self.workbook = file, workbook
        if not (workbook.id or workbook.contents.edited):
            raise BadInput(
                [Problem(tr("This template has not been filled in. Fill it in and save it first."))]
            )
        self.id = workbook.id or content_id(workbook.evaluation)
        check_id(self.id)
        self.is_new = not office.store.exists(self.id)
        self.locked = False
        self.corrections: list[Change] = []
        self.skipped: list[Change] = []
        self.notes = list(workbook.notes)
        self._store = office.store
        self._manifest, self._theirs = workbook.manifest, workbook.evaluation
        self._carried: dict[str, str | None] = {}  # entered in fieldkit before the export
        self._edits: dict[str, str | None] = {}  # typed in the spreadsheet
        if self.is_new:
            self._plan_new()
            return
        logbook = office.open(self.id)
        self.locked = logbook.locked
        if logbook.inspection.binned:
            self.notes.append(Problem(in_the_bin()))
        if workbook.id:
            self._plan_known(logbook)

    @property
    def entries(self) -> int:
        """How many values it would store."""
        return len(self._carried | self._edits)

    def _lacks_file(self, path: str, text: str | None) -> bool:
        """Stored, a reference to a file that is not here would be reported as damage for ever."""
        reference = read_reference(text or "")
        if reference is None or self._store.attachments.path(text or ""):
            return False
        message = tr(
            "{name} is left out, because only a transfer package carries attachments.", name=reference[1]
        )
        self.notes.append(Problem(message, self.workbook.contents.cells.get(path, EMPTY), path))
        return True

    def _plan_new(self) -> None:
        manifest, record, edited = self._manifest, self._theirs.record, self.workbook.contents.edited
        exported = manifest.values if manifest.id else record.values
        self._carried = {
            path: text
            for path, text in exported.items()
            if path
            and not path.startswith("@")
            and path not in manifest.held
            and not self._lacks_file(path, text)
        }
        if manifest.id:
            texts = {path: record.values.get(path) for path in sorted(edited)}
            self._edits = {path: text for path, text in texts.items() if not self._lacks_file(path, text)}
        for path in sorted(record.held):
            message = tr("It is left blank, because two laptops gave different values here.")
            self.notes.append(Problem(message, self._theirs.name(record.form.at(path)), path))
        if manifest.signed:
            message = tr("It comes in as a draft, because only a transfer package carries signatures.")
            self.notes.append(Problem(message))

    def _plan_known(self, logbook: Logbook) -> None:
        for change in Comparison(self.workbook, logbook).changes():
            if change.why:
                self.skipped.append(change)
            elif not self._lacks_file(change.place.path, change.text):
                self.corrections.append(change)
                (self._edits if change.edited else self._carried)[change.place.path] = change.text
        if self._edits:
            self._check_together(logbook.evaluation)

    def _check_together(self, here: Evaluation) -> None:
        """The workbook was possible in itself, but its edits beside newer entries may not be."""
        cells = self.workbook.contents.cells
        merged = {
            path: text for path, text in (here.record.values | self._carried | self._edits).items() if text
        }
        known = {problem.path for each in (here, self._theirs) for problem in each.problems()}
        problems = [
            Problem(each.message, join(DOT, [cells.get(each.path, EMPTY), each.place]), each.path)
            for each in Evaluation(Record(here.form, merged, here.record.held)).problems()
            if each.path not in known
        ]
        if problems:
            advice = tr(
                "The edits do not fit what has been entered since the export. Export again and edit that."
            )
            raise BadInput([Problem(advice), *problems])

    def store(self, office: Office, reason: str) -> None:
        """Inside the transaction in which it was planned."""
        if not (self.is_new or self.entries):
            return
        if self.locked:
            raise Locked
        store, author, form, name = office.store, office.author, self._theirs.form, self.file.name
        if self.is_new:
            store.create(form.files, author=author, id=self.id)
        logbook = office.open(self.id)
        with logbook.changing():
            # The two reasons must differ, since the reason is what tells one batch from the other.
            brought, edited = (
                say("Imported from {file}", file=name),
                say("Edited in the workbook {file}", file=name),
            )
            if self._carried:
                mark = {
                    IMPORTED + sha256([self._manifest.tips, self._carried])[:16]: str(self._manifest.tick)
                }
                store.append(self.id, mark | self._carried, author=author, reason=brought)
            if self._edits:
                store.append(
                    self.id, self._edits, author=author, reason=edited if reason in ("", brought) else reason
                )
            if self.is_new and (path := form.heading.get("number")) and not self._theirs.heading("number"):
                store.append(self.id, {path: next_number(store, date.today())}, author=author)
