"""Drop-downs, checks and prompts on input cells. They only warn: `engine.typed` has the last word."""

from itertools import groupby
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from fieldkit.documents.excel import harmless
from fieldkit.documents.workbook.hints import how_to_fill
from fieldkit.documents.workbook.manifest import SHEET
from fieldkit.documents.workbook.values import choices_of, label_of
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.judging.calculator import PLACEHOLDER
from fieldkit.engine.text import COLON, join, say
from fieldkit.engine.values import typed
from fieldkit.engine.values.moments import CHINA
from fieldkit.engine.values.numbers import figure

_LONGEST = 250  # Excel calls a file damaged if a prompt or a list in a validation passes 255 characters
_YEAR_1980 = "29221"


class Validations:
    def __init__(self, hidden: Any) -> None:
        self._hidden = hidden
        self._lists: dict[tuple[str, ...], str] = {}
        self._cells: dict[Field, list[tuple[int, int]]] = {}

    def note(self, field: Field, row: int, column: int) -> None:
        self._cells.setdefault(field, []).append((column, row))

    def add_to(self, sheet: Any) -> None:
        """For the cells noted since the last sheet."""
        for field, cells in self._cells.items():
            rule = self._rule(field)
            hints = (join(COLON, [each.label, each.hint]) for each in field.choices.values() if each.hint)
            prompt = PLACEHOLDER.sub("…", str(join("\n", [field.hint, how_to_fill(field), *hints])))
            if rule or prompt:
                advice = harmless(str(how_to_fill(field)))[:_LONGEST] or say("Check this entry.")
                validation = DataValidation(
                    **rule, sqref=_ranges(cells), allow_blank=True, errorStyle="warning", error=advice,
                    showErrorMessage=True, prompt=_shortened(harmless(prompt)) or None, showInputMessage=True,
                )  # fmt: skip
                sheet.add_data_validation(validation)
        self._cells = {}

    def _rule(self, field: Field) -> dict[str, Any]:
        if field.kind in ("choice", "check", "yesno"):
            return {"type": "list", "formula1": self._list(tuple(choices_of(field, CHINA)))}
        if field.kind == "signature":
            return {"type": "list", "formula1": self._list((label_of(field, typed.ON_PAPER, CHINA),))}
        if field.kind in ("date", "moment"):
            return {"type": "date", "operator": "greaterThanOrEqual", "formula1": _YEAR_1980}
        if field.kind not in ("number", "count"):
            return {}
        least = field.above if field.least is None else field.least
        return {
            "type": "whole" if field.kind == "count" else "decimal",
            "operator": "between",
            "formula1": "-1E+15" if least is None else figure(least),
            "formula2": "1E+15" if field.most is None else figure(field.most),
        }

    def _list(self, labels: tuple[str, ...]) -> str:
        joined = ",".join(labels)
        if len(joined) < _LONGEST and not any(mark in label for label in labels for mark in ',"\n='):
            return f'"{joined}"'
        if labels not in self._lists:
            column = len(self._lists) + 2
            for row, label in enumerate(labels, 1):
                self._hidden.cell(row, column, label).data_type = "s"
            letter = get_column_letter(column)
            self._lists[labels] = f"{SHEET}!${letter}$1:${letter}${len(labels)}"
        return self._lists[labels]


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"


def _ranges(cells: list[tuple[int, int]]) -> str:
    """Neighbours in a column make one range, which grows when a row is inserted in it."""
    found = []
    for (column, _), run in groupby(
        enumerate(sorted(cells)), lambda each: (each[1][0], each[1][1] - each[0])
    ):
        rows, letter = [row for _, (_, row) in run], get_column_letter(column)
        found.append(f"{letter}{rows[0]}:{letter}{rows[-1]}")
    return " ".join(found)
