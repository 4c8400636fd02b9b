"""A template's first sheet, which says how to fill it in."""

from collections.abc import Sequence

from fieldkit.documents.workbook.grid import Grid
from fieldkit.engine.definition.form import Form
from fieldkit.engine.text import COMMA, join, tr


def guide(form: Form, name: str, sheets: Sequence[str]) -> Grid:
    grid = Grid(name, [18, 82])
    grid.line(form.title, "title")
    grid.fact(tr("Basis"), form.basis)
    grid.fact(tr("workbook|Sheets"), join(COMMA, sheets))
    grid.heading(tr("How to fill it in"))
    for label, text in (
        (
            tr("Cells"),
            tr("Type in the pale yellow cells, in the unit given. Choose from the list where there is one."),
        ),
        (tr("Blanks"), tr("Leave blank what was not measured or does not apply. 0 counts as a reading.")),
        (
            tr("More rows"),
            tr("A table that ends in empty rows takes as many more as you need. Insert whole rows."),
        ),
        (
            tr("Leave as it is"),
            tr("Do not change the headers and labels, or delete hidden columns and sheets."),
        ),
        (
            tr("Afterwards"),
            tr("Save it as .xlsx or .xls and import it into fieldkit, which works out the results."),
        ),
    ):
        grid.fact(label, text)
    return grid
