"""Exporting a workbook, and editing it as a person at a spreadsheet would."""

from unittest.mock import patch

from openpyxl import load_workbook
from openpyxl.worksheet.merge import MergedCellRange

from fieldkit.app.exchange.workbooks.reading import read_workbook
from fieldkit.documents.tables import read_sheets
from fieldkit.documents.workbook.manifest import TAG, find_manifest
from fieldkit.documents.workbook.values import input_box
from fieldkit.documents.workbook.writing import Origin, write_inspection
from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.text import in_language, plain
from fieldkit.engine.values.moments import CHINA
from tests.forms import SHIPPED, trial_source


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
        self.file = file
        # Redrawing borders is most of the time that loading takes.
        with patch.object(MergedCellRange, "format"):
            self.book = load_workbook(file)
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
    rows = read_sheets(file)[0].rows.values()
    valued = (row for row in rows if 4 in row and isinstance(row[4].value, float))
    return [(row[1].value, row[4].value, row[5].value if row[5].is_formula else None) for row in valued]


SMALL = """
heading: {number: number}
fields:
  number: {type: id, label: 编号 | Number, paperwork: true}
  slope: {type: number, label: 坡度 | Slope, unit: "%", least: 0, most: 100}
  width: {type: number, label: 幅宽 | Width, unit: mm}
  photo: {type: file, label: 照片 | Photo, paperwork: true, optional: true}
  faults: {type: choices, label: 故障 | Faults, optional: true, choices: {a: "甲，乙 | A, B", c: 丙 | C}}
  frames:
    type: group
    label: 测框 | Frames
    rows: 2
    fields:
      total: {type: count, label: 总数 | Total count}
      torn: {type: count, label: 撕裂 | Torn, refuse: {when: torn > total, say: 太多 | Too many}}
  users:
    type: group
    label: 用户 | Users
    rows: 2
    more: true
    fields:
      name: {type: text, label: 姓名 | Name}
      region: {type: text, label: 区域 | Region}
      phone: {type: id, label: 电话 | Phone, optional: true}
      start: {type: moment, label: 开始 | Start, optional: true}
results:
  main: {label: 结果 | Result, clause: 1, value: slope + sum(frames.torn), at_most: 30}
steps:
  only:
    title: 步骤 | Step
    instruction: 填写 | Fill in
    blocks: [{fields: [number, slope, width, photo, faults]}, {table: frames}, {cards: users}]
"""

SMALL_VALUES = {
    "number": "007",
    "slope": "12.0",
    "width": "750",
    "faults": "a,c",
    "frames.1.total": "200",
    "frames.1.torn": "3",
    "frames.2.total": "180",
    "frames.2.torn": "0",
    "users.1.name": "用户01",
    "users.1.region": "浙江",
    "users.1.phone": "00310",
    "users.1.start": "2026-04-13 07:30",
    "users.2.name": "用户02",
    "users.2.region": "浙江",
    "users.3.name": "用户03",
    "users.3.region": "云南",
}


def own_forms(folder, body=SMALL):
    """A catalogue with a small form of the user's own, called "trial"."""
    (folder / "trial").mkdir(parents=True, exist_ok=True)
    (folder / "trial" / "form.yaml").write_text(trial_source(body), "utf-8")
    return Catalogue(folder)


def rewrite_manifest(file, change):
    book = Book(file)
    change(book.manifest)
    book.book["fieldkit"].delete_cols(1)
    for row, line in enumerate(book.manifest.lines(), 1):
        book.book["fieldkit"].cell(row, 1, line)
    return book.save()
