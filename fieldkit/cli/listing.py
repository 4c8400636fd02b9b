"""`fieldkit list` and `fieldkit summary`."""

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import Commands, print_json, printable, warn
from fieldkit.cli.parsing import add_filters, add_output, suffix_of
from fieldkit.engine.text import say

if TYPE_CHECKING:
    from fieldkit.store import Listing


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("list", help=say("list the inspections"))
    parser.add_argument("--json", action="store_true", help=say("one line of JSON each"))
    add_filters(parser)
    parser.set_defaults(run=_list)
    parser = commands.add_parser("summary", help=say("write the head-office register"))
    add_output(parser, say("an .xlsx file"))
    add_filters(parser)
    parser.set_defaults(run=_summary)


def _list(arguments: argparse.Namespace) -> int:
    from fieldkit.app.office import Office
    from fieldkit.cli.choosing import filter_from

    with Office(data_folder()) as office:
        listings = office.store.index.search(filter_from(office, arguments))
    listings.sort(key=lambda each: (each.date, each.number, each.id))
    if arguments.json:
        for each in listings:
            said = {key: value for key, value in asdict(each).items() if key not in ("keywords", "binned")}
            print_json(said | {"progress": round(each.progress, 3)})
    elif listings:
        _print(listings)
    else:
        warn(say("No inspection matches."))
    return 0


def _print(listings: list["Listing"]) -> None:
    from fieldkit.documents.widths import width_of
    from fieldkit.engine.status import Status

    header = [
        say("register|Id"),
        say("Record number"),
        say("Date"),
        say("Standard"),
        say("Verdict"),
        say("Product"),
        say("Manufacturer"),
    ]
    rows = [header]
    for each in listings:
        verdict = Status(each.verdict).label
        words = (each.id, each.number, each.date, each.standard, verdict, each.product, each.manufacturer)
        rows.append([*map(printable, words)])
    widths = [min(40, max(map(width_of, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        padded = (word + " " * (width - width_of(word)) for word, width in zip(row, widths, strict=True))
        print("  ".join(padded).rstrip())


def _summary(arguments: argparse.Namespace) -> int:
    from fieldkit.app.exchange.exporting import default_language
    from fieldkit.app.exchange.register import export_register
    from fieldkit.app.office import Office
    from fieldkit.cli.choosing import filter_from

    suffix_of(arguments.output, [".xlsx"])
    with Office(data_folder()) as office:
        wanted, code = filter_from(office, arguments), arguments.lang or default_language(office)
        count = export_register(office, wanted, arguments.output, code)
    print(say("Wrote {file}. Inspections in it: {count}.", file=arguments.output, count=count))
    return 0
