"""Reading text files, and writing a file whole or not at all."""

import codecs
import errno
import os
import re
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

_PAUSES = (0.02, 0.08, 0.3)  # s
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class CannotWrite(UserError):
    """The target is as it was; another name or folder may work."""


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a temporary path beside `target`, and move it into place once it is complete."""
    draft = target.parent / f".fieldkit-{uuid.uuid4().hex[:12]}{target.suffix}"
    try:
        draft.touch()
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        move(draft, target)
    except OSError as error:
        raise _explained(error, target) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def move(source: Path, target: Path) -> None:
    """On Windows a virus scanner holds a new file for a moment, so a refusal is tried again."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def _explained(error: OSError, target: Path) -> CannotWrite:
    if error.errno in (errno.ENOSPC, errno.EFBIG):
        return CannotWrite(
            tr("There is no room for {file}. Free some space or choose another drive.", file=target)
        )
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return CannotWrite(tr("The folder {folder} does not exist. Choose another.", folder=target.parent))
    return CannotWrite(
        tr(
            "{file} cannot be written. It may be open in Excel or WPS, or the folder may be read-only. "
            "Close it or choose another name.",
            file=target,
        )
    )


def file_name(words: str) -> str:
    """Users' text as a name that Windows and Linux both accept."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]+', "_", words)[:70].strip(" .") or "_"
    return f"_{name}" if _WINDOWS_DEVICES.fullmatch(name) else name


def unused(target: Path) -> Path:
    """`target`, numbered if that name is taken."""
    candidate, number = target, 1
    with suppress(OSError):  # such as a folder that cannot be entered, which writing there will explain
        while candidate.exists():
            number += 1
            candidate = target.with_stem(f"{target.stem} ({number})")
    return candidate


def read_bytes(file: Path, largest: int) -> bytes:
    try:
        if not file.is_file():
            raise UserError(tr("There is no such file. Check its name and folder."))
        with file.open("rb") as opened:
            content = opened.read(largest + 1)
    except (OSError, ValueError):
        raise UserError(
            tr("The file cannot be read. Close it in other programs, or copy it here first.")
        ) from None
    if len(content) > largest:
        raise UserError(
            tr(
                "The file is larger than {size} MB, far beyond real use. Check that it is the right one.",
                size=largest // 2**20,
            )
        )
    return content


def decoded(content: bytes) -> str:
    """Text as Notepad, Excel or WPS may have saved it."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:4096]:
        encodings = ["utf-16-le" if content[1:4096:2].count(0) > content[:4096:2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig"] if content.startswith(codecs.BOM_UTF8) else ["utf-8", "gb18030"]
    for encoding in encodings:
        with suppress(UnicodeError):
            if "\0" not in (text := content.decode(encoding)):
                return text.removeprefix("\ufeff")
    raise UserError(tr("This is not a text file, or it is damaged. Save it again as UTF-8."))


def read_text(file: Path, largest: int) -> str:
    return decoded(read_bytes(file, largest))
