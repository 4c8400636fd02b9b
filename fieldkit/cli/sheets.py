"""`fieldkit sheets`."""

import argparse

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import Commands
from fieldkit.cli.parsing import add_output, suffix_of
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import language, say, tr


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("sheets", help=say("write a form's blank sheets"))
    parser.add_argument("standard", metavar="STANDARD", help=say("the form's id"))
    parser.add_argument("--step", help=say("print only this step"))
    add_output(parser, say(".pdf to print, or .xlsx to fill in"))
    parser.set_defaults(run=_sheets)


def _sheets(arguments: argparse.Namespace) -> int:
    from fieldkit.engine.catalogue import Catalogue

    target, step = arguments.output, arguments.step
    form = Catalogue(data_folder() / "forms").get(arguments.standard)
    if suffix_of(target, [".pdf", ".xlsx"]) == ".pdf":
        from fieldkit.app import papers

        papers.write(target, papers.sheets(form, None, step))
    elif step:
        raise UserError(tr("A workbook holds the whole form. Leave out --step, or write a PDF."))
    else:
        from fieldkit.app.exchange.workbooks.writing import write_template

        write_template(form, target, language())
    print(say("Wrote {file}.", file=target))
    return 0
