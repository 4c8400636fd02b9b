"""argparse's own words in the user's language, and the options that several commands share."""

import argparse
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import Text, say, tr


def _own_words() -> dict[str, Text]:
    """Those that a user can meet."""
    words = (
        tr("usage: "),
        tr("positional arguments"),
        tr("options"),
        tr("show this help message and exit"),
        tr("%(prog)s: error: %(message)s\n"),
        tr("argument %(argument_name)s: %(message)s"),
        tr("unrecognized arguments: %s"),
        tr("the following arguments are required: %s"),
        tr("expected one argument"),
        tr("expected at least one argument"),
        tr("ignored explicit argument %r"),
        tr("invalid choice: %(value)r (choose from %(choices)s)"),
    )
    return {each.en: each for each in words}


@contextmanager
def translated() -> Iterator[None]:
    """Python ships no Chinese for argparse, and argparse offers no hook but the name that it calls."""
    names = vars(argparse)
    original, known = names["_"], _own_words()
    names["_"] = lambda words: str(known.get(words, words))
    try:
        yield
    finally:
        names["_"] = original


class Parser(argparse.ArgumentParser):
    """Takes no abbreviations, since an option added later would break the scripts that used one."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)


def expanded(files: list[Path]) -> Iterator[Path]:
    """The shells of Windows leave *.json to the program."""
    for file in files:
        is_pattern = any(sign in file.name for sign in "*?")
        pattern = re.sub(r"\*+", "*", file.name.replace("[", "[[]"))
        # Excel keeps a lock file named ~$... beside a workbook that is open.
        found = [each for each in file.parent.glob(pattern) if each.name[:2] != "~$"] if is_pattern else []
        yield from [file] if not found or file in found else sorted(found)


def add_output(parser: argparse.ArgumentParser, help: str) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help=help)


def suffix_of(target: Path, known: list[str]) -> str:
    if (suffix := target.suffix.lower()) not in known:
        raise UserError(
            tr("{file}: the name must end in one of: {endings}.", file=target, endings=", ".join(known))
        )
    return suffix


def add_filters(parser: argparse.ArgumentParser) -> None:
    filters = parser.add_argument_group(say("filters"))
    filters.add_argument("--since", metavar="DATE", help=say("dated on or after this day"))
    filters.add_argument("--until", metavar="DATE", help=say("dated on or before this day"))
    filters.add_argument("--standard", metavar="ID", help=say("under this form"))
    filters.add_argument("--manufacturer", metavar="NAME", help=say("of this manufacturer (the whole name)"))
    filters.add_argument("--inspector", metavar="NAME", help=say("by this inspector (the whole name)"))
    filters.add_argument("--verdict", choices=("pass", "fail", "incomplete"), help=say("with this verdict"))
    filters.add_argument(
        "--search", metavar="WORDS", help=say("holding these words, as in the app's search box")
    )
