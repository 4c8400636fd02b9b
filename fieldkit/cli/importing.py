"""`fieldkit import`."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import BAD_INPUT, Commands, print_json, printable, reader_left, warn
from fieldkit.cli.parsing import expanded
from fieldkit.engine.text import COLON, join, say

if TYPE_CHECKING:
    from fieldkit.app.exchange.imported import Imported


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("import", help=say("store record files, workbooks or transfer packages"))
    parser.add_argument("files", metavar="FILE", nargs="+", type=Path)
    parser.add_argument(
        "--dry-run", action="store_true", help=say("show what would change, and store nothing")
    )
    parser.add_argument("--reason", default="", help=say("why a known inspection is being corrected"))
    parser.add_argument("--author", metavar="NAME", default="", help=say("the name that the entries carry"))
    parser.add_argument("--json", action="store_true", help=say("one line of JSON each"))
    parser.set_defaults(run=_import)


def _import(arguments: argparse.Namespace) -> int:
    from fieldkit.app.exchange.importing import Importer, preview, take_in

    status = 0
    with Importer(data_folder(), arguments.author) as office:
        for file in expanded(arguments.files):
            imported = (
                preview(office, file)
                if arguments.dry_run
                else take_in(office, file, arguments.reason.strip())
            )
            status = BAD_INPUT if imported.problems else status
            try:
                _warn(imported)
                if arguments.json:
                    print_json(_as_json(imported))
                else:
                    _print(imported)
            except OSError as error:
                if not reader_left(error):  # with nobody reading, the other files must still go in
                    raise
    if arguments.dry_run:
        warn(say("Nothing was stored."))
    return status


def _warn(imported: "Imported") -> None:
    for line in [*(problem.text for problem in imported.problems), *imported.warnings]:
        warn(line, imported.file)
    for effect in imported.effects:
        for line in [
            *(join(COLON, [each.where, each.passed_over]) for each in effect.kept),
            *effect.warnings,
        ]:
            warn(join(COLON, [effect.id, line]), imported.file)


def _print(imported: "Imported") -> None:
    for effect in imported.effects:
        print(printable(f"{imported.file}: {effect.id}  {effect.title}  [{effect.action}]"))
        for change in effect.changes:
            print("  " + printable(join(COLON, [change.where, change.taken])))
        if effect.verdict:
            print(f"  {effect.verdict}")
    for extra in imported.extras:
        print(printable(f"{imported.file}: {extra}"))


def _as_json(imported: "Imported") -> dict[str, object]:
    if imported.problems:
        return {"file": str(imported.file), "error": "\n".join(str(each.text) for each in imported.problems)}
    inspections = [{"id": each.id, "new": each.is_new, "entries": each.entries} for each in imported.effects]
    return {"file": str(imported.file), "inspections": inspections}
