"""Filling cards from somebody's own spreadsheet, such as the manufacturer's user list."""

from fieldkit.app.lists import enter_rows, read_rows
from fieldkit.engine.fields import Place
from fieldkit.engine.text import say
from fieldkit.ui.messages import confirm, open_file, tell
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
        words = say(
            "Added: {added}. Completed: {completed}. Already here: {unchanged}. "
            "Left out for want of room: {left}.",
            added=len(done.added),
            completed=len(done.completed),
            unchanged=len(done.unchanged),
            left=done.left_out,
        )
        tell(desk.window, words)
