"""What a workbook says about itself, on a hidden sheet. This is a stored format: see docs/workbooks.md.

Reading goes by the manifest and the rows' tags alone, so the look of the sheets can change freely.
"""

import base64
import json
import re
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, get_args, get_origin

from fieldkit.documents.tables import Sheet, plain_text
from fieldkit.engine.definition.fields import is_row_id
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

VERSION = 1
SHEET = "fieldkit"
TAG = "fieldkit:"  # starts the hidden last cell of every row that we write

_MARK = re.compile(r"fieldkit workbook (\d{1,6})")
_PIECE = re.compile(r"(\d{1,6}):([A-Za-z0-9+/=]+)")
_PIECE_LENGTH = 4000
_LARGEST = 32 * 2**20


@dataclass
class Table:
    """A cell's path is its column's pattern with its row's key in place of the *."""

    sheet: str
    title: str
    columns: dict[str, str] = field(default_factory=dict)  # the pattern under each header
    rows: dict[str, str] = field(default_factory=dict)  # the key of each tag
    grows: str = ""  # the path of the list, if rows may be added and deleted


@dataclass
class Manifest:
    """A template has no `id`."""

    standard: str
    form: dict[str, str]
    values: dict[str, str]  # the record as it was exported
    held: list[str]
    row_prefix: str  # of the ids of rows added in the spreadsheet
    id: str = ""
    tick: int = 0  # these two say how far the inspection's history went
    tips: list[str] = field(default_factory=list)
    signed: bool = False
    shown: dict[str, str] = field(default_factory=dict)  # where a cell cannot hold its value exactly
    tables: dict[str, Table] = field(default_factory=dict)  # by the tag of the header row
    printed: dict[str, list[str]] = field(default_factory=dict)  # by tag, the cells that are not for input

    def lines(self) -> list[str]:
        text = json.dumps(self, default=vars)
        packed = base64.b64encode(zlib.compress(text.encode())).decode()
        starts = range(0, len(packed), _PIECE_LENGTH)
        pieces = (f"{number}:{packed[at : at + _PIECE_LENGTH]}" for number, at in enumerate(starts, 1))
        return [f"fieldkit workbook {VERSION}", *pieces]


def altered() -> UserError:
    return UserError(
        tr(
            "The workbook's hidden sheet “fieldkit” has been changed or damaged. "
            "Export the workbook again and copy your entries into it."
        )
    )


def find_manifest(sheets: Sequence[Sheet]) -> tuple[Manifest, Sheet]:
    for sheet in sorted(sheets, key=lambda each: each.name != SHEET):
        texts = [(column, plain_text(cell)) for row in sheet.rows.values() for column, cell in row.items()]
        for marked, text in texts:
            if mark := _MARK.fullmatch(text):
                if int(mark[1]) > VERSION:
                    raise UserError(
                        tr("A newer fieldkit made this workbook. Install that version to read it.")
                    )
                # The other columns hold drop-down lists, where a choice such as "1:2" would pass for a piece.
                return _unpacked([each for column, each in texts if column == marked]), sheet
        if sheet.name == SHEET:
            raise altered()
    raise UserError(
        tr(
            "This is not a fieldkit workbook, or its hidden sheet “fieldkit” is gone. Start from an exported "
            "workbook or a template, and save it whole as .xlsx or .xls."
        )
    )


def _unpacked(texts: list[str]) -> Manifest:
    pieces = {int(match[1]): match[2] for match in map(_PIECE.fullmatch, texts) if match}
    try:
        unpacker = zlib.decompressobj()
        text = unpacker.decompress(
            base64.b64decode("".join(map(pieces.__getitem__, sorted(pieces)))), _LARGEST
        )
        manifest: Manifest = _shaped(json.loads(text), Manifest)
    except (ValueError, zlib.error, RecursionError):
        raise altered() from None
    if not unpacker.eof or not is_row_id(f"{manifest.row_prefix}000000"):
        raise altered()
    return manifest


def _shaped(data: Any, kind: Any) -> Any:
    """JSON data as the type that it should have."""
    if is_dataclass(kind) and isinstance(kind, type) and isinstance(data, dict):
        return kind(**{each.name: _shaped(data.get(each.name), each.type) for each in fields(kind)})
    if type(data) is not (get_origin(kind) or kind):
        raise ValueError(kind)
    if isinstance(data, dict):
        return {_shaped(key, str): _shaped(inner, get_args(kind)[1]) for key, inner in data.items()}
    if isinstance(data, str):
        data.encode()  # refuses half a surrogate pair
    return [_shaped(inner, get_args(kind)[0]) for inner in data] if isinstance(data, list) else data
