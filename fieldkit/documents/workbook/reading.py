"""A workbook's cells as a record's values, wherever rows and columns have been moved."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from typing import NamedTuple

from fieldkit.documents.tables import Cell, Sheet, plain_text, text_for
from fieldkit.documents.tables.headers import header_key, is_total
from fieldkit.documents.workbook.manifest import TAG, Manifest, Table, altered
from fieldkit.documents.workbook.values import meaning, same
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.record import Record
from fieldkit.engine.text import DOT, EMPTY, Text, join, tr
from fieldkit.engine.values.moments import with_day

_MOST_PROBLEMS = 50


@dataclass(frozen=True, slots=True)
class Contents:
    evaluation: Evaluation
    edited: frozenset[str]  # the paths that differ from what was exported
    cells: dict[str, Text]  # where each edit is
    unread: list[Problem]  # what was typed outside the input cells


class _Row(NamedTuple):
    sheet: Sheet
    number: int
    tag: str
    cells: dict[int, Cell]

    def where(self, column: int = 0) -> Text:
        return self.sheet.where(self.number, column or min(self.cells, default=1))


def read_contents(sheets: Sequence[Sheet], manifest: Manifest, form: Form) -> Contents:
    return _Reader(manifest, form).read(sheets)


class _Reader:
    def __init__(self, manifest: Manifest, form: Form) -> None:
        self._manifest, self._form = manifest, form
        self._before = Evaluation(Record(form, manifest.values, manifest.held))
        self._zone = self._before.zone
        self._edits: dict[str, str | None] = {}
        self._spots: dict[str, tuple[_Row, int]] = {}
        self._problems: list[Problem] = []
        self._unread: list[Problem] = []
        self._latest: datetime | None = None

    def read(self, sheets: Sequence[Sheet]) -> Contents:
        tables = self._manifest.tables
        bodies: dict[str, list[_Row]] = {}
        for sheet in sheets:
            body: list[_Row] | None = None
            for row in _rows(sheet):
                if row.tag in bodies and body is not bodies[row.tag]:
                    self._refuse(row.where(), tr("This table is in the workbook twice. Delete the copy."))
                    body = []
                elif row.tag in bodies:
                    continue  # a header repeated further down
                elif row.tag in tables:
                    body = bodies[row.tag] = [row]
                elif body is None or row.tag.startswith("#"):
                    self._outside(row)
                    body = None
                else:
                    body.append(row)
        for tag, table in tables.items():
            if tag in bodies:
                self._table(table, *bodies[tag])
            else:
                self._lost(table, table.title)
        return self._judged()

    def _refuse(self, where: Text, message: Text, path: str = "") -> None:
        self._problems.append(Problem(message, where, path))

    def _lost(self, table: Table, what: str) -> None:
        message = tr(
            "“{what}” is missing, or its hidden last column is. Undo the deletion; to remove a value, "
            "empty its cell.",
            what=what,
        )
        self._refuse(tr("Sheet “{sheet}”", sheet=table.sheet), message)

    def _outside(self, row: _Row) -> None:
        if row.tag and not row.tag.startswith("#") and row.cells:
            self._refuse(row.where(), tr("This row is not under its own table's header. Move it back."))
        else:
            self._note_unread(row, ())

    def _note_unread(self, row: _Row, inputs: Sequence[int]) -> None:
        printed = self._manifest.printed.get(row.tag, ())
        for column, cell in row.cells.items():
            if column not in inputs and not cell.is_formula and (text := plain_text(cell)) not in printed:
                if isinstance(cell.value, float) and any(_near(cell.value, each) for each in printed):
                    continue
                message = tr("“{text}” is not in an input cell, so it was not read.", text=text[:40])
                self._unread.append(Problem(message, row.where(column)))

    # Tables

    def _table(self, table: Table, header: _Row, *rows: _Row) -> None:
        columns = self._columns(table, header)
        if columns is None:
            return
        self._latest = None
        names = {header_key(name) for name in table.columns}
        own: dict[str, _Row] = {}
        added: list[_Row] = []
        for row in rows:
            texts = [header_key(plain_text(row.cells[each])) for each in columns if each in row.cells]
            if row.tag in table.rows and (table.grows or row.tag not in own):
                # A copied row brings its tag along. The one that is nearest the original keeps it.
                rivals = [own[row.tag], row] if row.tag in own else [row]
                own[row.tag], *copies = sorted(rivals, key=lambda each: self._changes(table, each, columns))
                added += copies
            elif not texts or is_total(row.cells) or (len(texts) > 1 and names.issuperset(texts)):
                self._outside(row)
            elif table.grows:
                added.append(row)
            else:
                self._refuse(row.where(), tr("This table takes no more rows. Delete this one."))
        keys = {row.number: table.rows[tag] for tag, row in own.items()}
        gone = {tag: key for tag, key in table.rows.items() if tag not in own}
        if table.grows:
            keys |= self._regrown(table, list(gone.values()), [row.number for row in added])
        else:
            self._check_labels(table, own, gone)
        for row in rows:
            if row.number in keys:
                for column, pattern in columns.items():
                    self._take(pattern.replace("*", keys[row.number]), row, column)
                self._note_unread(row, list(columns))

    def _columns(self, table: Table, header: _Row) -> dict[int, str] | None:
        """Each column's pattern, found by its header and in the order of the form."""
        found: dict[int, str] = {}
        keys = {column: header_key(plain_text(cell)) for column, cell in header.cells.items()}
        for name, pattern in table.columns.items():
            exact = [column for column, cell in header.cells.items() if plain_text(cell) == name]
            matches = exact or [column for column, key in keys.items() if key == header_key(name)]
            if len(matches) != 1:
                message = tr("This header row needs one column “{name}”. Put it back as it was.", name=name)
                self._refuse(header.where(matches[-1] if matches else 0), message)
                return None
            found[matches[0]] = pattern
        self._note_unread(header, list(found))
        return found

    def _check_labels(self, table: Table, own: dict[str, _Row], gone: dict[str, str]) -> None:
        """Cells that were shifted or sorted without their hidden tags would be read as other fields."""
        for tag, key in table.rows.items():
            label = next(iter(self._manifest.printed.get(tag, ())), "")
            if tag in gone:
                if any(each.replace("*", key) in self._manifest.values for each in table.columns.values()):
                    self._lost(table, label)
            elif header_key(label) not in {header_key(plain_text(cell)) for cell in own[tag].cells.values()}:
                message = tr("This row should be “{label}”. Put it back; move only whole rows.", label=label)
                self._refuse(own[tag].where(), message)

    def _regrown(self, table: Table, gone: list[str], added: list[int]) -> dict[int, str]:
        """Blanks the deleted rows, and gives a key to each added one: the same key each time it is read."""
        place = self._form.root.at(table.grows)
        if place is None or not place.field.row:
            raise altered()
        for key in gone:
            self._edits |= dict.fromkeys(self._before.record.under(place[key]))
        free = [key for key in gone if not place[key].is_extra]
        if self._manifest.id:
            fresh = (f"{self._manifest.row_prefix}{number:06x}" for number in count(1))
        else:
            fresh = (str(number) for number in count(place.field.rows + 1))
        return {number: free.pop(0) if free else next(fresh) for number in sorted(added)}

    # Cells

    def _changes(self, table: Table, row: _Row, columns: dict[int, str]) -> int:
        found = 0
        for column, pattern in columns.items():
            place, cell = self._form.root.at(pattern.replace("*", table.rows[row.tag])), row.cells.get(column)
            found += bool(place and not self._unchanged(place, cell, plain_text(cell) if cell else ""))
        return found

    def _unchanged(self, place: Place, cell: Cell | None, text: str) -> bool:
        was = self._manifest.shown.get(place.path, self._manifest.values.get(place.path, ""))
        if cell and isinstance(cell.value, float) and was.isdecimal() and text == was.lstrip("0"):
            return True  # 00310 turned into a number
        return same(place.field, text, was, self._zone)

    def _take(self, path: str, row: _Row, column: int) -> None:
        place, cell = self._form.root.at(path), row.cells.get(column)
        if place is None or not place.field.is_leaf:
            if cell:
                self._refuse(row.where(column), tr("The form no longer has this field. Use a new template."))
            return
        self._spots[path] = row, column
        try:
            text = text_for(place.field, cell) if cell else ""
        except UserError as error:
            self._refuse(row.where(column), error.message, path)
            return
        if place.field.kind == "moment":
            text = with_day(text, self._latest) if self._latest else text
            moment = meaning(place.field, text, self._zone)
            self._latest = moment if isinstance(moment, datetime) else self._latest
        if self._unchanged(place, cell, text):
            self._edits.pop(path, None)
        else:
            self._edits[path] = text or None

    def _judged(self) -> Contents:
        manifest, edits = self._manifest, self._edits
        values = {path: text for path, text in (manifest.values | edits).items() if text}
        held = [path for path in manifest.held if path not in edits]
        evaluation = Evaluation(Record(self._form, values, held))
        if edits or not manifest.id:
            # Text that could not be read in the app stays marked; only what the edits spoil is refused.
            known = {problem.path for problem in self._before.problems() if manifest.id} - edits.keys()
            for problem in evaluation.problems():
                if problem.path not in known:
                    self._refuse(self._where(problem.path, evaluation), problem.message, problem.path)
        if self._problems:
            raise BadInput(list(dict.fromkeys(self._problems))[:_MOST_PROBLEMS])
        cells = {path: self._where(path) for path in edits}
        return Contents(evaluation, frozenset(edits), cells, self._unread)

    def _where(self, path: str, names: Navigator | None = None) -> Text:
        spot = self._spots.get(path)
        if spot is None and names:
            inside = (each for key, each in self._spots.items() if key.startswith(f"{path}."))
            spot = next((each for each in inside if each[1] in each[0].cells), None)
        name = names.name(self._form.at(path)) if names else EMPTY
        return join(DOT, [spot[0].where(spot[1]) if spot else EMPTY, name])


def _rows(sheet: Sheet) -> list[_Row]:
    found = []
    for number in sorted(sheet.rows):
        tag, cells = "", dict(sheet.rows[number])
        for column in sorted(cells, reverse=True):
            value = cells[column].value
            if isinstance(value, str) and value.strip().startswith(TAG):
                tag = value.strip().removeprefix(TAG)
                del cells[column]
                break
        found.append(_Row(sheet, number, tag, cells))
    return found


def _near(number: float, text: str) -> bool:
    try:
        return abs(float(text) - number) <= 1e-9 * abs(number)
    except ValueError:
        return False
