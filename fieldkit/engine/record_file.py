"""The record file: nested JSON, read into a flat record and written back."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.definition.fields import NA, Place, is_row_id
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import BadInput, Problem, UserError, unknown_key
from fieldkit.engine.files import read_text
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.text import Text, join, plain, tr
from fieldkit.engine.values import typed

LARGEST = 16 * 2**20
MOST_ROWS = 20_000
_MOST_PROBLEMS = 50
_OWN_KEYS = ("standard", "id", "as_of")


@dataclass(frozen=True, slots=True)
class RecordFile:
    evaluation: Evaluation
    id: str = ""  # of the inspection that it was exported from
    as_of: str = ""  # how far that inspection's history went at the time


def read_file(file: Path, forms: Catalogue, kept: Callable[[str], Form | None] | None = None) -> RecordFile:
    """`kept` gives the form that a known inspection keeps, which may be older than the one on offer."""
    data = load_json(read_text(file, LARGEST))
    standard, id, as_of = (_own_text(data, key) for key in _OWN_KEYS)
    if not standard:
        message = tr("A record needs “standard”, the id of its form, as text. `fieldkit forms` lists them.")
        raise BadInput([Problem(message)])
    form = (kept(id) if kept and id else None) or forms.get(standard)
    if form.id != standard:
        message = tr(
            "This id belongs to an inspection under {standard}. "
            "Give this record another id, or leave it out.",
            standard=form.id,
        )
        raise BadInput([Problem(message, plain("id"))])
    return RecordFile(judged(form, flatten(form.root, data)), id, as_of)


def _own_text(data: dict[str, Any], key: str) -> str:
    if not isinstance(text := data.get(key), str | None):
        raise BadInput([Problem(tr("This needs one number or one piece of text."), plain(key))])
    return _whole(text or "").strip()


def _whole(text: str) -> str:
    """Half a surrogate pair could be neither stored nor printed."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def judged(form: Form, values: dict[str, str]) -> Evaluation:
    """Refuses a record that holds anything impossible."""
    evaluation = Evaluation(Record(form, values))
    if problems := evaluation.problems():
        raise BadInput(problems[:_MOST_PROBLEMS])
    return evaluation


def unused_values(evaluation: Evaluation) -> list[Problem]:
    """Values in fields that do not apply. The app hides such fields, but a file does not."""
    message = tr(
        "This value does not count, because the record's other answers rule the field out. "
        "If it should count, check those answers."
    )
    return [
        Problem(message, join(" ", [evaluation.name(place), f"({place.path})"]), place.path)
        for place in map(evaluation.form.at, evaluation.record.values)
        if not (evaluation.applies(place) or place.field.presets or evaluation.cell(place).value is NA)
    ]


def load_json(text: str) -> dict[str, Any]:
    """Numbers stay as their digits."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise BadInput(
                    [Problem(tr("The key “{key}” is given twice. Keep one.", key=_whole(key[:60])))]
                )
            found[key] = value
        return found

    if not text.strip():
        raise UserError(tr("This file is empty. Copy or save it again."))
    try:
        data = json.loads(
            text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_repeats
        )
    except json.JSONDecodeError as error:
        place = tr("line {line}, column {column}", line=error.lineno, column=error.colno)
        message = tr(
            "This is not valid JSON, or it was cut short. Check the commas, quotes and brackets here."
        )
        raise BadInput([Problem(message, place)]) from None
    except RecursionError:
        data = None
    if not isinstance(data, dict):
        raise BadInput(
            [Problem(tr("This is not a record file, which is one JSON object. Choose another file."))]
        )
    return data


def flatten(place: Place, data: Any) -> dict[str, str]:
    flattener = _Flattener()
    flattener.take(place, data)
    if flattener.problems:
        raise BadInput(flattener.problems[:_MOST_PROBLEMS])
    return flattener.values


class _Flattener:
    def __init__(self) -> None:
        self.values: dict[str, str] = {}
        self.problems: list[Problem] = []

    def _refuse(self, path: str, message: Text) -> None:
        self.problems.append(Problem(message, plain(path), path))

    def take(self, place: Place, data: Any) -> None:
        field = place.field
        if data is None:
            return
        if field.kind == "group" and isinstance(data, dict):
            self._group(place, data)
        elif field.kind == "list" and isinstance(data, list):
            self._list(place, data)
        elif field.kind == "choices" and isinstance(data, list) and all(isinstance(x, str) for x in data):
            self.values[place.path] = _whole(",".join(data)) or "none"
        elif field.kind == "yesno" and isinstance(data, bool):
            self.values[place.path] = "yes" if data else "no"
        elif field.is_leaf and isinstance(data, str):
            self.values[place.path] = _whole(data)
        elif field.is_leaf:
            self._refuse(place.path, tr("This needs one number or one piece of text."))
        else:
            self._refuse(
                place.path, tr("This needs a list.") if field.row else tr("This needs an object with keys.")
            )

    def _group(self, place: Place, data: dict[str, Any]) -> None:
        own = _OWN_KEYS if place.parent is None else ("id",) if place.is_row else ()
        for key, inner in data.items():
            if key in place.field.fields:
                self.take(place[key], inner)
            elif key not in own:
                self._refuse(place.path, unknown_key(key, place.field.fields))

    def _list(self, place: Place, rows: list[Any]) -> None:
        most, seen = MOST_ROWS if place.field.more else place.field.rows, set()
        if any(row is not None for row in rows[most:]):
            self._refuse(place.path, tr("There can be at most {most} here. Remove the others.", most=most))
            return
        for number, row in enumerate(rows[:most], 1):
            id = row.get("id") if isinstance(row, dict) and number > place.field.rows else None
            id = str(number) if id is None else id
            if isinstance(id, str) and is_row_id(id) and id not in seen:
                seen.add(id)
                self.take(place[id], row)
            else:
                self._refuse(f"{place.path}.{number}.id", tr("A row's id must be its own. Leave it out."))


def nested(evaluation: Evaluation, id: str = "", as_of: str = "") -> dict[str, Any]:
    """A record as JSON data. Numbers are strings, so that no reader turns them into floats."""
    return {
        "standard": evaluation.form.id,
        **{key: text for key, text in (("id", id), ("as_of", as_of)) if text},
        **(_nest(evaluation, evaluation.form.root) or {}),
    }


def _nest(evaluation: Evaluation, place: Place) -> Any:
    field = place.field
    if field.row:
        rows = evaluation.all_rows(place)
        # A reader refuses a row that this kind of test does not have. Null keeps the later rows in place.
        kept = set(evaluation.rows(place) if evaluation.applies(place) else rows)
        found = [_nest(evaluation, row) if row in kept else None for row in rows]
        for number, (row, data) in enumerate(zip(rows, found, strict=True), 1):
            if isinstance(data, dict) and row.is_extra and row.key != str(number):
                data["id"] = row.key
        while found and rows[len(found) - 1] not in kept:
            found.pop()
        return found if any(data is not None for data in found) else None
    if not field.is_leaf:
        inner = {child.key: _nest(evaluation, child) for child in place.children()}
        return {key: data for key, data in inner.items() if data is not None} or None
    cell = evaluation.cell(place)
    if place.path in evaluation.record.held or not cell.text:
        return None
    if cell.problem:
        return cell.text
    if cell.value is not NA and field.kind in ("yesno", "choices"):
        return cell.value if field.kind == "yesno" else typed.keys_of(field, cell.value)
    if isinstance(cell.value, Fraction) and (field.kind == "count" or field.is_scored):
        return int(cell.value)
    return typed.canonical(field, cell.value, evaluation.zone)
