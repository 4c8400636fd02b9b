"""`fieldkit export`."""

import argparse

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import Commands, warn
from fieldkit.cli.parsing import add_output, suffix_of
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("export", help=say("write a workbook, a report, a record file or a package"))
    parser.add_argument(
        "ids", metavar="ID", nargs="*", help=say("an id, the start of one, or a record number")
    )
    parser.add_argument("--all", action="store_true", help=say("every inspection that is not in the bin"))
    parser.add_argument("--raw", action="store_true", help=say("make the PDF the raw record, not the report"))
    add_output(parser, say(".xlsx, .pdf or .json for one inspection; .fieldkit for any number"))
    parser.set_defaults(run=_export)


def _export(arguments: argparse.Namespace) -> int:
    from fieldkit.app.exchange.exporting import Kind, default_language, export_one, export_package
    from fieldkit.app.office import Office
    from fieldkit.cli.choosing import ids_from

    target, kinds = arguments.output, [each for each in Kind if (each is Kind.RAW_RECORD) == arguments.raw]
    suffixes = [each.suffix for each in kinds]
    kind = kinds[suffixes.index(suffix_of(target, suffixes))]
    if arguments.all == bool(arguments.ids):
        raise UserError(
            tr("Name the inspections, or give --all, but not both. `fieldkit list` shows their ids.")
        )
    with Office(data_folder()) as office:
        if arguments.all:
            office.refresh_index()
        ids = (
            [each.id for each in office.store.index.search()]
            if arguments.all
            else ids_from(office, arguments.ids)
        )
        if kind is Kind.PACKAGE:
            exported = export_package(office, ids, target)
        elif len(ids) == 1:
            exported = export_one(office, ids[0], kind, target, arguments.lang or default_language(office))
        else:
            raise UserError(
                tr(
                    "{file} can hold one inspection, not {count}. Name one, or export a .fieldkit package.",
                    file=target,
                    count=len(ids),
                )
            )
    for warning in exported.warnings:
        warn(warning, target)
    print(say("Wrote {file}. Inspections in it: {count}.", file=target, count=len(ids)))
    return 0
