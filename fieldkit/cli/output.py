"""What every command prints in the same way."""

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.engine.errors import UserError

if TYPE_CHECKING:
    Commands = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Commands = argparse._SubParsersAction

BAD_INPUT = 2


def complain(error: UserError, file: Path | None = None) -> None:
    for line in str(error).splitlines():
        print(f"{file}: {line}" if file else line, file=sys.stderr)


def print_json(data: object) -> None:
    """One line, in ASCII, which every shell and code page passes on unharmed."""
    print(json.dumps(data))
