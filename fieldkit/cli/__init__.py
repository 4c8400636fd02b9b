"""The command line. A command's module has `add_to(commands)`, and imports what it needs when it runs."""

import argparse
import io
import sys
from collections.abc import Sequence

from fieldkit import __version__
from fieldkit.cli import forms, judging, opening
from fieldkit.cli.output import BAD_INPUT, complain
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import LANGUAGES, say, set_language, system_language

_COMMANDS = (judging, forms)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fieldkit", description=say("Field records, verdicts and reports for machinery inspectors.")
    )
    parser.add_argument("--version", action="version", version=f"fieldkit {__version__}")
    parser.add_argument("--lang", choices=LANGUAGES, help=say("the language of any command"))
    parser.add_argument("--demo", action="store_true", help=say("open the app on made-up inspections"))
    parser.set_defaults(run=opening.open_app)
    commands = parser.add_subparsers(metavar="COMMAND")
    for module in _COMMANDS:
        module.add_to(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Scripts get UTF-8 whatever the code page. A console keeps its own.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    early = argparse.ArgumentParser(prog="fieldkit", add_help=False, allow_abbrev=False)
    early.add_argument("--lang", choices=LANGUAGES)
    chosen, rest = early.parse_known_args(argv)
    set_language(chosen.lang or system_language())
    arguments = _parser().parse_args(rest)
    arguments.lang = chosen.lang
    try:
        return int(arguments.run(arguments))
    except UserError as error:
        complain(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        sys.stdout = None  # or Python would complain again on the way out
        return 0
