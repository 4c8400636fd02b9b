"""Finding a list's columns in somebody's own spreadsheet."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from fieldkit.documents.tables.cells import Cell, Sheet, plain_text, text_for
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.errors import Problem, UserError
from fieldkit.engine.text import COMMA, Text, join, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.units import folded, is_unit

_DEEPEST_HEADER = 40
_BRACKET = re.compile(r"(.+?)[(\[/]([^(\[]*?)[)\]]?")
# What is written under a list: a total, a remark, who filled it in.
_TOTAL = re.compile(r"([合总小共] ?计|平均|(sub|grand )?totals?\b).{0,20}|(sum|average):?")
_FOOTNOTE = re.compile(r"(注|备注|说明|填表人|制表人?|审核人?|填表日期|notes?|remarks?) ?:.*|#.*", re.DOTALL)


def header_key(text: str) -> str:
    """Without spaces, case, width and the marks that forms put on a header."""
    return re.sub(r"[\s_*:.\u200b\ufeff-]", "", folded(text))


def is_total(cells: Mapping[int, Cell]) -> bool:
    return bool(cells) and bool(_TOTAL.fullmatch(folded(plain_text(cells[min(cells)]))))


@dataclass(frozen=True, slots=True)
class Rows:
    """Each row's text by field key. Text with a problem is kept, unless the spreadsheet lost it."""

    rows: list[dict[str, str]]
    places: list[Text]  # where each row is
    problems: list[Problem]
    unread: list[Problem]  # columns, rows and sheets that hold something and were left out


@dataclass(frozen=True, slots=True)
class _Header:
    sheet: Sheet
    row: int
    columns: dict[int, Field]


def read_list(sheets: Sequence[Sheet], fields: Sequence[Field]) -> Rows:
    """From the first sheet whose header names the most fields."""
    names: dict[str, Field] = {}
    for field in fields:
        for name in (field.title.zh, field.title.en, field.label.zh, field.label.en, field.key):
            names.setdefault(header_key(name), field)
    for field in fields:
        for name in field.headers:
            names.setdefault(header_key(name), field)
    headers = [each for sheet in sheets if (each := _header_in(sheet, names))]
    if not headers:
        labels = join(COMMA, (field.label for field in fields[:8]))
        raise UserError(tr("No header row was found. Name the columns like this: {names}.", names=labels))
    header = max(headers, key=lambda each: (not each.sheet.hidden, len(each.columns)))
    found = Rows([], [], [], [])
    _check_header(header, found)
    for other in headers:
        if other is not header and not other.sheet.hidden:
            message = tr("This looks like a second list. Only one sheet is read at a time.")
            found.unread.append(Problem(message, other.sheet.where(other.row, min(other.columns))))
    for number, cells in _body(header, found):
        if row := _row(header, number, cells, found.problems):
            found.rows.append(row)
            found.places.append(header.sheet.where(number, min(cells)))
    if not found.rows and not found.problems:
        raise UserError(tr("There are no rows under the header. Check that it is the right file."))
    return found


def _header_in(sheet: Sheet, names: dict[str, Field]) -> _Header | None:
    best, ranks = None, {name: rank for rank, name in enumerate(names)}
    for number in islice(sorted(sheet.rows), _DEEPEST_HEADER):
        cells, matches = sheet.rows[number], []
        for column, cell in cells.items():
            key = header_key(plain_text(cell)[:200])
            if key not in names and (bracketed := _BRACKET.fullmatch(key)):
                key = bracketed[1]
            if key in names:
                matches.append((ranks[key], column, names[key]))
        # Of two columns for one field, the one with its own label is read.
        chosen = {field: column for _, column, field in sorted(matches, key=lambda m: m[:2], reverse=True)}
        enough = len(chosen) > 1 or (chosen and (len(cells) <= 2 or len(set(names.values())) == 1))
        if enough and (best is None or len(chosen) > len(best.columns)):
            best = _Header(sheet, number, {column: field for field, column in chosen.items()})
    return best


def _check_header(header: _Header, found: Rows) -> None:
    sheet, cells = header.sheet, header.sheet.rows[header.row]
    used = {column for number, row in sheet.rows.items() if number > header.row for column in row}
    for column in sorted(used):
        name, where = plain_text(cells.get(column, Cell(""))), sheet.where(header.row, column)
        field, bracketed = header.columns.get(column), _BRACKET.fullmatch(folded(name[:200]))
        if field is None:
            found.unread.append(Problem(tr("The column “{name}” was not read.", name=name[:40]), where))
        elif field.unit and bracketed and not is_unit(bracketed[2], field.unit):
            own = (field.title.zh, field.title.en, field.label.zh, field.label.en, *field.headers)
            if header_key(name) not in map(header_key, own):
                message = tr("This column must be in {unit}, so it was not read.", unit=field.unit)
                found.problems.append(Problem(message, where))
                del header.columns[column]


def _body(header: _Header, found: Rows) -> Iterator[tuple[int, dict[int, Cell]]]:
    sheet, names = header.sheet, header.sheet.rows[header.row]
    for number in sorted(sheet.rows):
        cells = sheet.rows[number]
        if number <= header.row or all(
            cells.get(each, names[each]) == names[each] for each in header.columns
        ):
            continue
        first = plain_text(cells[min(cells)])
        if is_total(cells) or _FOOTNOTE.fullmatch(folded(first)) or _says_nothing(header, cells):
            message = tr("The row “{text}” was not read.", text=first[:40])
            found.unread.append(Problem(message, sheet.where(number, min(cells))))
        else:
            yield number, cells


def _says_nothing(header: _Header, cells: dict[int, Cell]) -> bool:
    """A rule, a row of strokes or a row of units."""
    return all(
        cell.value is not None
        and (not re.search(r"[\w√×]", text) or is_unit(text.strip("()（）[]"), field.unit))
        for column, field in header.columns.items()
        if (cell := cells.get(column)) and (text := plain_text(cell) or "?")
    )


def _row(header: _Header, number: int, cells: dict[int, Cell], problems: list[Problem]) -> dict[str, str]:
    row = {}
    for column, field in sorted(header.columns.items()):
        if column in cells:
            try:
                row[field.key] = text_for(field, cells[column])
                typed.read(field, row[field.key])
            except UserError as error:
                problems.append(Problem(error.message, header.sheet.where(number, column), field.key))
    return row
