"""How much a spreadsheet may hold, and what to say about one that cannot be used."""

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import Text, tr

LARGEST_FILE = 20 * 2**20
LARGEST_UNPACKED = 60 * 2**20
MOST_SHEETS = 200
MOST_ROWS = 30_000
MOST_CELLS = 500_000


class Allowance:
    """Counts cells while they are read, so that reading stops as soon as there are too many."""

    def __init__(self) -> None:
        self._cells = 0

    def spend(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise too_large()


def too_large() -> UserError:
    return UserError(
        tr(
            "The spreadsheet is far beyond real use. The limits are {sheets} sheets, {rows} rows a sheet, "
            "{cells} cells and {size} MB unpacked. Delete what is not needed and save it again.",
            sheets=MOST_SHEETS,
            rows=MOST_ROWS,
            cells=MOST_CELLS,
            size=LARGEST_UNPACKED // 2**20,
        )
    )


def damaged() -> UserError:
    return UserError(
        tr("The workbook is damaged or was cut short. Copy it again, or open it in WPS or Excel and save it.")
    )


def protected() -> UserError:
    return UserError(
        tr("The workbook is protected by a password. Open it in WPS or Excel and save a copy without one.")
    )


def unsupported() -> UserError:
    return UserError(tr("This kind of spreadsheet cannot be read. Open it and save it as .xlsx."))


def wrong_kind(kind: Text) -> UserError:
    return UserError(tr("This is {kind}, not an Excel workbook. Choose an .xlsx or .xls file.", kind=kind))
