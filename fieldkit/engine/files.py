"""Writing a file whole or not at all."""

import errno
import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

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
        draft.replace(target)
    except OSError as error:
        raise _explained(error, target) from error
    finally:
        with suppress(OSError):
            draft.unlink()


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
    while candidate.exists():
        number += 1
        candidate = target.with_stem(f"{target.stem} ({number})")
    return candidate
