"""What every command prints in the same way."""

import argparse
import errno
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.app.folders import data_folder
from fieldkit.engine.errors import UserError

if TYPE_CHECKING:
    Commands = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Commands = argparse._SubParsersAction

BAD_INPUT = 2


def printable(text: object) -> str:
    """Users' text cannot move the cursor or forge a line."""
    return "".join(letter if letter.isprintable() or letter == "\u3000" else " " for letter in str(text))


def reader_left(error: Exception) -> bool:
    """Whether the output's pipe was closed, as by `more`. Windows calls that an invalid argument."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return error.filename is None
    return isinstance(error, BrokenPipeError)


def warn(message: object, file: Path | None = None) -> None:
    for line in str(message).splitlines():
        print(printable(f"{file}: {line}" if file else line), file=sys.stderr)


def complain(error: Exception, file: Path | None = None) -> str:
    """Gives what it said. An error that is not the user's goes to the log."""
    if not isinstance(error, UserError):
        from fieldkit.app.unexpected import unexpected

        error = unexpected(data_folder(), error)
    warn(error, file)
    return str(error)


def print_json(data: object) -> None:
    """One line, in ASCII, which every shell and code page passes on unharmed."""
    print(json.dumps(data))
