"""The command line. A command's module has `add_to(commands)`, and imports the rest only when it runs."""

import argparse
import io
import sys
from collections.abc import Sequence

from fieldkit import __version__
from fieldkit.cli import exporting, forms, importing, judging, listing, opening, sheets, verifying
from fieldkit.cli.output import BAD_INPUT, complain, reader_left
from fieldkit.cli.parsing import Parser, translated
from fieldkit.engine.text import LANGUAGES, say, set_language, system_language

__all__ = ["main"]

_COMMANDS = (judging, importing, listing, exporting, sheets, verifying, forms)
_INTERRUPTED = 130


def _parser() -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = Parser(
        prog="fieldkit",
        description=say("Field records, verdicts and reports for machinery inspectors."),
        epilog=say("With no command, the app opens."),
    )
    parser.add_argument(
        "--version", action="version", version=f"fieldkit {__version__}", help=say("show the version")
    )
    parser.add_argument("--lang", choices=LANGUAGES, help=say("the language of any command"))
    parser.add_argument("--demo", action="store_true", help=say("open the app on made-up inspections"))
    parser.set_defaults(run=opening.open_app)
    commands = parser.add_subparsers(metavar="COMMAND")
    for module in _COMMANDS:
        module.add_to(commands)
    return parser


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    set_language(system_language())
    early = Parser(prog="fieldkit", add_help=False)
    early.add_argument("--lang", choices=LANGUAGES)
    chosen, rest = early.parse_known_args(argv)
    set_language(chosen.lang or system_language())
    parser = _parser()
    arguments = parser.parse_args(rest)
    if arguments.demo and arguments.run is not opening.open_app:
        parser.error(say("--demo only opens the app. Leave it out, or leave out the command."))
    arguments.lang = chosen.lang
    return arguments


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line, and give its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Scripts get UTF-8. A console keeps its code page, and never fails on a character.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        with translated():
            arguments = _parse(argv)
        status = int(arguments.run(arguments))
        if sys.stdout:
            sys.stdout.flush()
    except SystemExit as stop:
        return int(stop.code or 0)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if reader_left(error):
            sys.stdout = None  # or Python would complain again on the way out
            return 0
        complain(error)
        return BAD_INPUT
    return status
