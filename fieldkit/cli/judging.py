"""`fieldkit evaluate`."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import BAD_INPUT, Commands, complain, print_json, printable, reader_left, warn
from fieldkit.cli.parsing import expanded
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr

if TYPE_CHECKING:
    from fieldkit.engine.catalogue import Catalogue
    from fieldkit.engine.judging.evaluation import Evaluation
    from fieldkit.engine.judging.results import Result


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("evaluate", help=say("judge record files or workbooks without storing them"))
    parser.add_argument("--json", action="store_true", help=say("one line of JSON each"))
    parser.add_argument("files", metavar="FILE", nargs="+", type=Path)
    parser.set_defaults(run=_evaluate)


def _evaluate(arguments: argparse.Namespace) -> int:
    from fieldkit.engine.catalogue import Catalogue
    from fieldkit.engine.record_file import unused_values

    forms, status = Catalogue(data_folder() / "forms"), 0
    for file in expanded(arguments.files):
        try:
            evaluation = _read(file, forms)
            unused = unused_values(evaluation)
            for each in unused:
                warn(each.text, file)
            if arguments.json:
                print_json(
                    {"file": str(file), **evaluation.as_json(), "unused": [each.path for each in unused]}
                )
            else:
                _print(file, evaluation)
        except Exception as error:
            if reader_left(error):
                raise
            status, message = BAD_INPUT, complain(error, file)
            if arguments.json:
                print_json({"file": str(file), "error": message})
    return status


def _read(file: Path, forms: "Catalogue") -> "Evaluation":
    from fieldkit.app.exchange.kinds import kind_of
    from fieldkit.engine.record_file import read_file

    kind = kind_of(file)
    if kind == "package":
        raise UserError(
            tr("A transfer package cannot be judged on its own. Import it, then list the verdicts.")
        )
    if kind == "record":
        return read_file(file, forms).evaluation
    from fieldkit.app.exchange.workbooks.reading import judge_workbook

    workbook = judge_workbook(file, forms, data_folder())
    for note in workbook.notes:
        warn(note.text, file)
    return workbook.evaluation


def _print(file: Path, evaluation: "Evaluation") -> None:
    def show(result: "Result", depth: int) -> None:
        value = f"{result.shown} {result.item.unit}".strip() if result.shown else ""
        limit = f"({result.limit})" if result.limit else ""
        words = [
            f"[{result.status.label}]",
            evaluation.title(result),
            value,
            limit,
            result.says,
            *result.notes,
        ]
        print("  " * depth + printable(" ".join(str(word) for word in words if word)))
        for member in result.members:
            show(member, depth + 1)

    print(f"{file}: {evaluation.form.title} [{evaluation.verdict.label}] {evaluation.conclusion}")
    for section in evaluation.sections:
        show(section, 1)
    if missing := evaluation.gaps().open:
        print("  " + say("Missing: {paths}", paths=", ".join(place.path for place in missing)))
    for alternative in evaluation.alternatives:
        print(f"  {alternative.message}")
