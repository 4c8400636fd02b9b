"""`fieldkit forms` and `fieldkit forms check`."""

import argparse
from pathlib import Path

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import BAD_INPUT, Commands, complain
from fieldkit.engine.errors import BadInput, UserError
from fieldkit.engine.text import say


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("forms", help=say("list the forms, or check one"))
    parser.set_defaults(run=_list)
    check = parser.add_subparsers(metavar="check").add_parser(
        "check", help=say("validate a form and run its examples")
    )
    check.add_argument("paths", metavar="PATH", nargs="+", type=Path)
    check.set_defaults(run=_check)


def _list(_: argparse.Namespace) -> int:
    from fieldkit.engine.catalogue import Catalogue

    catalogue = Catalogue(data_folder() / "forms")
    for form in catalogue.all():
        print(f"{form.id:<20} {form.title}")
    for folder, message in catalogue.broken().items():
        complain(UserError(message), folder)
    return 0


def _check(arguments: argparse.Namespace) -> int:
    from fieldkit.engine.catalogue import MAIN_FILE
    from fieldkit.engine.examples import disagreements, read_examples
    from fieldkit.engine.loading.load import load_folder

    status = 0
    for path in arguments.paths:
        given = path.resolve().parent if path.is_file() else path.resolve()
        inside = [] if (given / MAIN_FILE).exists() else sorted(given.glob(f"*/{MAIN_FILE}"))
        for folder in [file.parent for file in inside] or [given]:
            try:
                form = load_folder(folder)
                examples = read_examples(form, folder)
                if problems := [problem for example in examples for problem in disagreements(form, example)]:
                    raise BadInput(problems)
            except UserError as error:
                status = BAD_INPUT
                complain(error, folder)
            else:
                print(say("{id}: no mistakes; examples that agree: {count}", id=form.id, count=len(examples)))
    return status
