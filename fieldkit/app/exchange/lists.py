"""Other people's lists, such as a manufacturer's users, from .xlsx, .xls or CSV into a record's rows."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.engine.definition.fields import NA, Field, Place
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.record import new_row_id
from fieldkit.engine.values import typed
from fieldkit.engine.values.units import folded

if TYPE_CHECKING:
    from fieldkit.app.logbook import Logbook
    from fieldkit.documents.tables.headers import Rows


def read_table(file: Path, fields: Sequence[Field]) -> "Rows":
    from fieldkit.documents.tables import read_sheets
    from fieldkit.documents.tables.headers import read_list

    try:
        return read_list(read_sheets(file), fields)
    except UserError as error:
        raise BadInput([Problem(error.message)]) from error


def read_rows(file: Path, field: Field) -> "Rows":
    """Rows for the list `field`, with each cell's problem. Raises `BadInput` if there is no such list."""
    assert field.row
    columns = [field.row] if field.is_readings else field.row.fields.values()
    return read_table(file, [each for each in columns if each.is_leaf and each.kind != "file"])


@dataclass(frozen=True, slots=True)
class Entered:
    """The rows of the record that the list's rows went to."""

    added: list[Place]
    completed: list[Place]  # were there already, and had blanks filled in
    unchanged: list[Place]
    left_out: int  # for want of room in a list of fixed length


def enter_rows(
    logbook: "Logbook", place: Place, rows: Sequence[Mapping[str, str]], reason: str = ""
) -> Entered:
    """One transaction. Nothing already entered changes, and a row that is there is not added again."""
    with logbook.store.transaction():
        logbook.refresh()
        evaluation = logbook.evaluation
        present = _Present(place)
        for row in filter(evaluation.holds, evaluation.rows(place)):
            present.add(row, _texts(logbook, row))
        free = [row for row in evaluation.rows(place) if row not in present.texts]
        reached: dict[Place, list[Place]] = {}
        added: list[Place] = []
        completed: list[Place] = []
        unchanged: list[Place] = []
        left_out = 0
        values: dict[Place, str | None] = {}
        for texts in rows:
            known = present.find(texts, reached)
            if known is None and not (free or place.field.more):
                left_out += 1
                continue
            row = known or (free.pop(0) if free else place[new_row_id()])
            fresh = {key: text for key, text in texts.items() if key not in present.texts.get(row, ())}
            reached.setdefault(row, added if known is None else completed if fresh else unchanged)
            present.add(row, fresh)
            values |= {row if row.field.is_leaf else row[key]: text for key, text in fresh.items()}
        for row, kind in reached.items():
            kind.append(row)
        if values:
            logbook.enter(values, reason)
    return Entered(added, completed, unchanged, left_out)


class _Present:
    """A list's rows, indexed by name and number so that a list of thousands stays quick."""

    def __init__(self, place: Place) -> None:
        self._place = place
        self.texts: dict[Place, dict[str, str]] = {}
        self._named: dict[object, list[Place]] = {}

    def _clues(self, texts: Mapping[str, str]) -> list[object]:
        fields = self._place["1"].field.fields
        return [(key, _meaning(fields[key], texts[key])) for key in _names(self._place, texts)]

    def add(self, row: Place, texts: Mapping[str, str]) -> None:
        self.texts.setdefault(row, {}).update(texts)
        for clue in self._clues(texts):
            self._named.setdefault(clue, []).append(row)

    def find(self, texts: Mapping[str, str], taken: Container[Place]) -> Place | None:
        """Readings that happen to be equal are still two readings; a person listed twice is one."""
        clues = self._clues(texts)
        named = (row for clue in clues for row in self._named.get(clue, ()))
        rows = named if clues else (row for row in self.texts if row not in taken)
        return next((row for row in rows if _is_same(self._place, self.texts[row], texts)), None)


def _texts(logbook: "Logbook", row: Place) -> dict[str, str]:
    cells = [row] if row.field.is_leaf else row.children()
    return {each.field.key: text for each in cells if (text := logbook.text(each))}


def _names(place: Place, texts: Mapping[str, str]) -> list[str]:
    """The keys that say who or what a row is: its first text field and its identifiers."""
    assert place.field.row
    fields = place.field.row.fields.values()
    first = next((each for each in fields if each.kind == "text"), None)
    return [each.key for each in fields if (each is first or each.kind == "id") and each.key in texts]


def _meaning(field: Field, text: str) -> object:
    try:
        value = typed.read(field, text)
    except UserError:
        value = text
    # 0571-00000000 is 057100000000, even after a spreadsheet has dropped the zero.
    return re.sub(r"[\s()-]", "", folded(value)).lstrip("0") if isinstance(value, str) else value


def _is_same(place: Place, here: Mapping[str, str], listed: Mapping[str, str]) -> bool:
    row = place.field.row
    assert row

    def agreements(keys: Sequence[str]) -> list[bool]:
        pairs = ((_meaning(row.fields.get(key, row), each[key]) for each in (here, listed)) for key in keys)
        return [one == other for one, other in pairs if NA not in (one, other)]

    naming = agreements([key for key in _names(place, listed) if key in here])
    if naming.count(True) > naming.count(False) > 0 or (len(naming) > 1 and all(naming)):
        return True  # one corrected number does not make another person
    shared = [key for key in listed if key in here]
    if naming:  # two people may have one name, so the rest must not contradict it
        others = [key for key in shared if row.fields[key].kind == "text"]
        return all(naming) and all(agreements(others))
    return len(shared) == len(listed) and all(agreements(shared))
