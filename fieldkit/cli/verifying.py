"""`fieldkit verify`."""

import argparse

from fieldkit.app.folders import data_folder
from fieldkit.cli.output import Commands, warn
from fieldkit.engine.text import say

_DAMAGED = 1


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("verify", help=say("check the database, the history and the attachments"))
    parser.set_defaults(run=_verify)


def _verify(_: argparse.Namespace) -> int:
    from fieldkit.store import Damaged, Store
    from fieldkit.store.verify import verify

    try:
        with Store(data_folder()) as store:
            found = [problem.text for problem in verify(store)]
            count = 0 if found else len(store.ids())
    except Damaged as error:
        found = [error.message]
    for line in found:
        warn(line)
    if found:
        print(say("Problems found: {count}.", count=len(found)))
        return _DAMAGED
    print(
        say(
            "Nothing in {folder} is damaged or altered. Inspections checked: {count}.",
            folder=data_folder(),
            count=count,
        )
    )
    return 0
