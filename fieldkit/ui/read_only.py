"""Finding out early that a folder refuses files, while the remedy is still plain."""

import errno
import os
from contextlib import suppress
from pathlib import Path


def refuses_files(folder: Path) -> bool:
    """By trying, since `os.access` does not see Windows's permissions. Other failures are not its concern."""
    probe = folder / f".fieldkit-{os.getpid()}"
    try:
        probe.touch()
    except OSError as error:
        return isinstance(error, PermissionError) or error.errno == errno.EROFS
    with suppress(OSError):
        probe.unlink()
    return False
