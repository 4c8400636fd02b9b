"""One reader for the tables that people save: .xlsx, .xls and CSV."""

from fieldkit.documents.tables.cells import Cell, Sheet, plain_text, text_for
from fieldkit.documents.tables.opening import read_sheets

__all__ = ["Cell", "Sheet", "plain_text", "read_sheets", "text_for"]
