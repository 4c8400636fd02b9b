"""Importing: choose files, see what would change, then store it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from fieldkit.app.exchange.imported import Imported
from fieldkit.app.exchange.importing import preview, take_in
from fieldkit.app.office import Office
from fieldkit.engine.text import say
from fieldkit.store.progress import Progress
from fieldkit.ui.choosers import open_files
from fieldkit.ui.exchange.preview import ImportPreview, Preview, details, summary
from fieldkit.ui.jobs import in_own_office
from fieldkit.ui.messages import Cancelled, tell

_SHARE = 1000  # of the progress bar, for each file


def import_files(parent: QWidget | None, office: Office, files: list[Path] | None = None) -> bool:
    """True if anything was stored."""
    usual, others = say("Workbooks, packages and record files"), say("All files")
    kinds = f"{usual} (*.xlsx *.xls *.fieldkit *.json);;{others} (*)"
    if not (files := files or open_files(parent, say("verb|Import"), kinds)):
        return False
    found = _each(parent, office, say("Reading…"), files, preview)
    if len(found) < len(files):
        return False
    dialog = ImportPreview(parent, found)
    if not dialog.ask():
        return False
    reason, wanted = dialog.reason, [each.file for each in found if each.adds_anything]
    done = _each(
        parent,
        office,
        say("Importing…"),
        wanted,
        lambda own, file, progress: take_in(own, file, reason, progress),
    )
    if any(each.problems for each in done):
        outcome = Preview(parent, say("Some files were not imported"), summary(done), details(done))
        outcome.add_close()
        outcome.ask()
    elif len(done) < len(wanted):
        tell(
            parent,
            say(
                "Stopped after {done} of {total} files. Nothing of the others was stored.",
                done=len(done),
                total=len(wanted),
            ),
            "warning",
        )
    else:
        tell(parent, f"{say('The import is done.')} {summary(done)}", "pass")
    return any(each.adds_anything for each in done)


def _each(
    parent: QWidget | None,
    office: Office,
    title: str,
    files: list[Path],
    action: Callable[[Office, Path, Progress], Imported],
) -> list[Imported]:
    """Fewer than `files` if it was cancelled."""

    def work(own: Office, progress: Progress) -> list[Imported]:
        def within(at: int, done: int, total: int) -> None:
            progress(_SHARE * at + _SHARE * done // max(1, total), _SHARE * len(files))

        finished = []
        with suppress(Cancelled):
            for at, file in enumerate(files):
                progress(at, len(files) if at else 0)
                finished.append(action(own, file, partial(within, at)))
        return finished

    return in_own_office(parent, office, title, work)
