"""Which kind of file this is. A chat program or a person may have renamed it, so the content comes first."""

import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Literal

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

Kind = Literal["record", "workbook", "package"]

_BY_NAME: dict[str, Kind] = {
    ".xlsx": "workbook",
    ".xlsm": "workbook",
    ".xls": "workbook",
    ".fieldkit": "package",
}
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"  # and any workbook with a password
_PICTURES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff")
_BEFORE_JSON = b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"


def kind_of(file: Path) -> Kind:
    """Where the content says nothing, the name picks the reader that will explain what is wrong."""
    start = b""
    with suppress(OSError, ValueError):
        if file.is_file():
            with file.open("rb") as opened:
                start = opened.read(4096)
    if start.startswith(_PICTURES):
        raise UserError(
            tr(
                "A PDF or a picture cannot be read as a record. "
                "Choose a workbook, a record file or a package."
            )
        )
    if start.startswith(b"PK"):
        return _kind_of_zip(file, start)
    if start.startswith(_OLD_EXCEL):
        return "workbook"
    if not start or start.lstrip(_BEFORE_JSON).startswith(b"{"):
        return "record"
    return _BY_NAME.get(file.suffix.lower(), "record")


def _kind_of_zip(file: Path, start: bytes) -> Kind:
    if b"manifest.json" in start[:64]:
        return "package"
    with suppress(zipfile.BadZipFile, OSError, ValueError, RuntimeError), zipfile.ZipFile(file) as zipped:
        if "manifest.json" in (names := zipped.namelist()):
            return "package"
        if "[Content_Types].xml" in names:
            return "workbook"
    return _BY_NAME.get(file.suffix.lower(), "workbook")
