"""The register as a workbook: the overview, then a sheet for each standard with a row for each inspection."""

import re
import textwrap
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from fieldkit.documents.excel import LONGEST_NAME, sheet_name
from fieldkit.documents.register.cells import LINE, Sheet, cell, height_for, set_up, styles, text
from fieldkit.documents.register.model import Column, Outcome, Register, Row, Standard
from fieldkit.documents.register.overview import Overview
from fieldkit.documents.widths import width_of
from fieldkit.engine.files import replacing
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, say

_WIDEST = 44  # of a column of text, which then wraps
_NUMBER = re.compile(r"-?\d{1,15}(?:\.(\d+))?")


def write_register(register: Register, target: Path, today: date, advance: Callable[[], None]) -> None:
    """`advance` is called after each row, and may raise to stop."""
    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = "fieldkit", say("Register of inspections")
    for style in styles():
        book.add_named_style(style)
    with replacing(target) as draft:
        try:
            Overview(book.create_sheet(say("register|Overview"))).write(register, today)
            for _, standard in sorted(register.standards.items()):
                sheet = book.create_sheet(sheet_name(_short(str(standard.title)), book.sheetnames))
                for cells in _StandardSheet(sheet, standard).rows():
                    sheet.append(cells)
                    advance()
            book.save(draft)
        except BaseException:
            _abandon(book.worksheets)
            raise


def _abandon(sheets: list[Sheet]) -> None:
    """Each holds a temporary file open."""
    for sheet in sheets:
        with suppress(Exception):
            if not sheet.closed:
                sheet.close()
            sheet._writer.cleanup()


def _short(title: str) -> str:
    first, *rest = textwrap.wrap(title, LONGEST_NAME - 1) or [""]
    return f"{first}…" if rest else first


def _title(column: Column) -> str:
    limits = " / ".join(sorted(column.limits)) if len(column.limits) <= 2 else ""
    return "\n".join(filter(None, [str(column.label), f"{limits} {column.unit}".strip()]))


class _StandardSheet:
    def __init__(self, sheet: Sheet, standard: Standard) -> None:
        self._sheet, self._standard = sheet, standard
        # The few figures come before the many checks.
        columns = sorted(
            (each for each in standard.columns if each.applies), key=lambda each: not each.measured
        )
        self._columns = {column: at for at, column in enumerate(columns)}
        self._words = {each.value: str(each.label) for each in Status} | {Status.NOT_APPLICABLE.value: "/"}
        self._signed = {
            "": say("register|Unsigned"),
            "tester": say("register|Signed by the tester"),
            "checker": say("register|Checked"),
            "approver": say("register|Approved"),
        }
        self._read: dict[Outcome, tuple[object, str, str]] = {}

    def rows(self) -> Iterator[list[object]]:
        self._write_header()
        return (self._cells(row, at) for at, row in enumerate(self._standard.rows, 2))

    def _write_header(self) -> None:
        sheet, headings = self._sheet, [row.heading for row in self._standard.rows]

        def fitting(name: str) -> float:
            return min(_WIDEST, max(14, 3 + max(map(width_of, {getattr(each, name) for each in headings}))))

        columns = [
            (say("Record number"), fitting("number")),
            (say("Date"), 12),
            (say("Manufacturer"), fitting("manufacturer")),
            (say("Product"), fitting("product")),
            (say("Inspector"), fitting("inspector")),
            (say("Verdict"), 12),
            (say("register|Signing"), max(map(width_of, self._signed.values())) + 2),
            (say("Failed items"), _WIDEST),
            *((_title(column), 14) for column in self._columns),
            (say("register|Id"), 36),
        ]
        set_up(sheet, [width for _, width in columns], "landscape", one_page_wide=False)
        sheet.freeze_panes, sheet.print_title_rows, sheet.print_title_cols = "B2", "1:1", "A:A"
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(headings) + 1}"
        # A line more than the words need, for the filter's button.
        sheet.row_dimensions[1].height = LINE + max(height_for(*column) for column in columns)
        sheet.append([cell(sheet, title, "header") for title, _ in columns])

    def _cells(self, row: Row, at: int) -> list[object]:
        sheet, heading = self._sheet, row.heading
        results: list[object] = [None] * len(self._columns)
        failed = []
        for column, outcome in zip(row.columns, row.outcomes, strict=True):
            if column.applies:
                results[self._columns[column]] = self._result(outcome)
                if outcome[0] == "fail" and column.tally:
                    failed.append(str(column.label))
        texts = (
            heading.number,
            heading.manufacturer,
            heading.product,
            heading.inspector,
            str(COMMA).join(failed),
        )
        heights = [height_for(each, _WIDEST) if len(each) > _WIDEST / 3 else LINE for each in texts]
        if max(heights) > LINE:
            sheet.row_dimensions[at].height = 6 + max(heights)
        number, *names, failures = (
            text(sheet, each, wraps=height > LINE) for each, height in zip(texts, heights, strict=True)
        )
        return [
            number,
            date.fromisoformat(heading.date) if heading.date else None,
            *names,
            self._result((heading.verdict, "")),
            self._signed.get(heading.signed),
            failures,
            *results,
            text(sheet, heading.id),
        ]

    def _result(self, outcome: Outcome) -> object:
        """The number if there is one, else the status. Only a failure or a last digit of 0 needs a style."""
        if outcome not in self._read:
            status, shown = outcome
            number = _NUMBER.fullmatch(shown)
            decimals = number[1] or "" if number else ""
            self._read[outcome] = (
                float(shown) if number else shown or self._words.get(status),
                "fail" if status == "fail" else "",
                "0." + "0" * len(decimals) if decimals.endswith("0") else "",
            )
        value, style, number_format = self._read[outcome]
        return cell(self._sheet, value, style, number_format) if style or number_format else value
