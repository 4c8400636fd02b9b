"""Telling a file's kind by what it holds, whatever it is called."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice
from pathlib import Path

import olefile

from fieldkit.documents.tables import limits
from fieldkit.documents.tables.cells import Cell, Sheet
from fieldkit.documents.tables.xls import read_xls
from fieldkit.documents.tables.xlsx import read_xlsx
from fieldkit.engine.errors import UserError
from fieldkit.engine.files import decoded, read_bytes
from fieldkit.engine.text import tr

_SEPARATORS = ",\t;|"
_END = "\0"  # which `decoded` never lets through


def read_sheets(file: Path) -> list[Sheet]:
    content = read_bytes(file, limits.LARGEST_FILE)
    if not content.strip():
        raise UserError(tr("The file is empty. Copy it again."))
    if content.startswith(b"PK"):
        return read_xlsx(content)
    if content.startswith(olefile.MAGIC[:4]):
        return read_xls(content)
    if content.startswith(b"%PDF"):
        raise limits.wrong_kind(tr("a PDF file"))
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff", b"GIF8")):
        raise limits.wrong_kind(tr("a picture"))
    try:
        text = decoded(content)
    except UserError:
        if file.suffix.lower() in (".csv", ".tsv", ".txt"):
            raise
        raise limits.wrong_kind(tr("some other kind of file, or a damaged one")) from None
    if re.match(r"\s*<(!doctype|html|table|meta|\?xml)", text, re.IGNORECASE):
        raise UserError(
            tr("This is a web page or XML under another name. Open it in WPS or Excel and save it as .xlsx.")
        )
    return [_read_csv(text)]


def _separator(text: str) -> str:
    """The one that cuts the most lines into the same number of cells."""

    def evenness(separator: str) -> tuple[int, int]:
        lines = islice(csv.reader(io.StringIO(text[:50_000], newline=""), delimiter=separator), 200)
        widths = Counter(len(line) for line in lines if len(line) > 1)
        return max(((count, width) for width, count in widths.items()), default=(0, 0))

    return max(_SEPARATORS, key=evenness)


def _read_csv(text: str) -> Sheet:
    sheet, allowance = Sheet(""), limits.Allowance()
    allowance.spend(sum(map(text.count, _SEPARATORS)) // 4)  # before one endless line is cut up
    declared = re.match(r"sep=([,;|\t])\s*$", text[:8].splitlines()[0]) if text else None
    separator = declared[1] if declared else _separator(text)
    # A quotation mark that is still open at the end swallows this last line.
    lines = csv.reader(io.StringIO(f"{text}\n{_END}", newline=""), delimiter=separator, skipinitialspace=True)
    row = 0
    with suppress(csv.Error):
        for row, line in enumerate(lines, 1):
            allowance.spend(len(line) or 1)
            if line == [_END]:
                return sheet
            if any(words.count(separator) >= 2 * words.count("\n") > 2 for words in line):
                break  # or it swallows the rows up to the next one
            for column, words in enumerate(line, 1):
                # ="00310" and '00310 are how exports keep leading zeros.
                sheet.put(row, column, Cell(re.sub(r"""^="(.*)"$|^'(\d+)$""", r"\1\2", words)))
    raise UserError(
        tr("A quotation mark near row {row} is never closed. Remove it or close it.", row=max(row, 1))
    )
