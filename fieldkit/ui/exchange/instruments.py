"""Importing the instrument register from an office's own spreadsheet."""

from PySide6.QtWidgets import QWidget

from fieldkit.app.exchange.instrument_lists import (
    Update,
    plan_instruments,
    read_instruments,
    save_instruments,
)
from fieldkit.app.office import Office
from fieldkit.engine.errors import BadInput
from fieldkit.engine.text import say
from fieldkit.ui.choosers import open_file
from fieldkit.ui.exchange.preview import Preview, line, table
from fieldkit.ui.jobs import in_own_office


def import_instruments(parent: QWidget | None, office: Office) -> bool:
    """True if the register changed."""
    title = say("Import instruments")
    if not (file := open_file(parent, title, f"Excel, CSV (*.xlsx *.xls *.csv);;{say('All files')} (*)")):
        return False
    try:
        updates = in_own_office(
            parent,
            office,
            say("Reading…"),
            lambda own, _: plan_instruments(own.store, read_instruments(file)),
        )
    except BadInput as error:
        problems = "".join(line(problem.text, "fail") for problem in error.problems)
        dialog = Preview(
            parent, title, say("This file cannot be imported."), line(file.name, bold=True) + problems
        )
        dialog.add_close()
        dialog.ask()
        return False
    count = sum(each.is_wanted for each in updates)
    dialog = Preview(
        parent, title, say("Instruments added or changed: {count}", count=count), _details(updates)
    )
    if count:
        dialog.add_button(say("verb|Import"), dialog.accept, "primary").setFocus()
        dialog.add_cancel()
    else:
        dialog.add_close()
    if not dialog.ask():
        return False
    in_own_office(
        parent, office, say("Importing…"), lambda own, progress: save_instruments(own, updates, progress)
    )
    return True


def _details(updates: list[Update]) -> str:
    actions = {
        "new": say("instrument|New"),
        "changed": say("instrument|Updated"),
        "same": say("Nothing new"),
        "older": say("Left out: the register has a later calibration"),
    }
    titles = [
        say("Instrument"),
        say("Model"),
        say("Instrument number"),
        say("Range"),
        say("Accuracy"),
        say("Valid until"),
    ]
    ordered = (
        (each.action, each.instrument) for each in sorted(updates, key=lambda each: each.action == "same")
    )
    rows = (
        [actions[action], e.name, e.model, e.number, e.range, e.accuracy, e.expires] for action, e in ordered
    )
    return table(["", *titles], rows)
