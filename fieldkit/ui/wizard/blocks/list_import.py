"""Filling cards from somebody's own spreadsheet, such as the manufacturer's user list."""

from fieldkit.app.exchange.lists import enter_rows, read_rows
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import say
from fieldkit.ui.choosers import open_file
from fieldkit.ui.messages import confirm, tell
from fieldkit.ui.wizard.desk import Desk


def import_list(desk: Desk, place: Place) -> None:
    file = open_file(desk.window, say("Import a list…"), "Excel, CSV (*.xlsx *.xls *.csv *.txt)")
    if file is None:
        return
    found = read_rows(file, place.field)
    lines = [
        say(
            "Rows in {file}: {count}. Nothing already entered will change.",
            file=file.name,
            count=len(found.rows),
        )
    ]
    if troubles := found.problems + found.unread:
        lines += [say("These cells need attention afterwards:"), *(str(each.text) for each in troubles)]
    if confirm(desk.window, "\n".join(lines), say("Import")):
        done = enter_rows(desk.logbook, place, found.rows)
        counted = [
            say("Rows added: {count}.", count=len(done.added)),
            say("Rows completed: {count}.", count=len(done.completed)) if done.completed else "",
            say("Already here: {count}.", count=len(done.unchanged)) if done.unchanged else "",
            say("Left out for want of room: {count}.", count=done.left_out) if done.left_out else "",
        ]
        tell(desk.window, "\n".join(filter(None, counted)))
