"""Exporting a workbook, and editing it as a person at a spreadsheet would."""

from openpyxl import load_workbook

from fieldkit.app.workbooks import read_workbook
from fieldkit.documents.tables import read_sheets
from fieldkit.documents.workbook.manifest import TAG, find_manifest
from fieldkit.documents.workbook.values import input_box
from fieldkit.documents.workbook.writing import Origin, write_inspection
from fieldkit.engine.moments import CHINA
from fieldkit.engine.text import in_language, plain
from tests.forms import SHIPPED


def export(evaluation, file, language="en"):
    with in_language(language):
        write_inspection(evaluation, Origin("made-up", 1, [], "0000-0000", plain("draft")), file)
    return file


def read(file):
    return read_workbook(file, SHIPPED)


def outcome(evaluation):
    results = {key: (each.status, each.value) for key, each in evaluation.results.items()}
    return evaluation.verdict, results


class Book:
    def __init__(self, file):
        self.file, self.book = file, load_workbook(file)
        self.manifest = find_manifest(read_sheets(file))[0]
        self.cells = {}
        for tag, table in self.manifest.tables.items():
            sheet = self.book[table.sheet]
            rows = {cell.value: cell.row for cell in list(sheet.columns)[-1]}
            keys = {key: rows[TAG + each] for each, key in table.rows.items()}
            # Spare rows take the numbers that they would have in a template.
            row = rows[TAG + tag] + len(keys) + 1
            while table.grows and sheet.cell(row, 2).fill.fill_type and row not in rows.values():
                keys.setdefault(str(len(keys) + 1), row)
                row += 1
            for column, pattern in enumerate(table.columns.values(), 2):
                self.cells |= {pattern.replace("*", key): sheet.cell(at, column) for key, at in keys.items()}

    def __getitem__(self, path):
        return self.cells[path]

    def type(self, values):
        for path, value in values.items():
            self[path].value = value
        return self

    def enter(self, form, texts, language="en"):
        """A record's text, as the numbers, dates and labels that a spreadsheet holds."""
        with in_language(language):
            boxes = {path: input_box(form.at(path).field, text or "", CHINA) for path, text in texts.items()}
        return self.type({path: None if box.value == "" else box.value for path, box in boxes.items()})

    def unmerged(self, path):
        """The sheet of a cell, ready for rows and columns to be moved, which openpyxl does without merges."""
        sheet = self[path].parent
        for cells in list(sheet.merged_cells.ranges):
            sheet.unmerge_cells(str(cells))
        return sheet

    def save(self, name=None):
        file = self.file.with_name(name) if name else self.file
        self.book.save(file)
        return file


def live_values(file):
    """Each plain value's label, the value, and what LibreOffice made of the formula beside it."""
    book = load_workbook(file, data_only=True, read_only=True)
    found = [
        (row[0], row[3], row[4])
        for row in book.worksheets[0].iter_rows(min_row=5, max_col=5, values_only=True)
        if isinstance(row[3], int | float)
    ]
    book.close()
    return found
