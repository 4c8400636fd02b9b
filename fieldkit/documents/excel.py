"""What Excel lets a cell, a row and a sheet's name hold, for workbooks and the register alike."""

import re
from collections.abc import Iterable

from fieldkit.engine.text import Text

LONGEST_NAME = 31
TALLEST_ROW = 409  # points

_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_000


def harmless(text: str) -> str:
    """Text that XML can hold, and that no spreadsheet takes for an escape such as _x000D_."""
    text = _UNWRITABLE.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))
    return re.sub("_(?=x[0-9A-Fa-f]{1,4}_)", "_\u2060", text)[:_LONGEST_TEXT]


def unique(text: str, taken: Iterable[str], longest: int = _LONGEST_TEXT) -> str:
    used = {each.casefold() for each in taken}
    found, number = text[:longest].strip(), 1
    while found.casefold() in used:
        number += 1
        found = f"{text[: longest - len(str(number)) - 1].strip()} {number}"
    return found


def sheet_name(text: Text | str, taken: Iterable[str]) -> str:
    name = " ".join(re.sub(r"""[\\/*?:\[\]'"]""", " ", harmless(str(text))).split())
    return unique(name or "-", [*taken, "History"], LONGEST_NAME)  # Excel keeps that name for itself
