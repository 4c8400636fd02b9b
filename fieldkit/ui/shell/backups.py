"""Backing up, restoring, checking the records, and recovering from a damaged database."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from fieldkit.engine.text import say
from fieldkit.store import Damaged, Store, backups
from fieldkit.store.progress import Progress
from fieldkit.store.verify import verify
from fieldkit.ui.choosers import open_file, save_as
from fieldkit.ui.controls import plain_list
from fieldkit.ui.jobs import run_job
from fieldkit.ui.messages import Cancelled, Dialog, choose, confirm, guarded, tell
from fieldkit.ui.theme import em, label

_T = TypeVar("_T")


def _with_store(parent: QWidget | None, title: str, folder: Path, work: Callable[..., _T]) -> _T:
    def job(progress: Progress) -> _T:
        with Store(folder) as store:
            return work(store, progress=progress)

    return run_job(parent, title, job)


def _when(backup: backups.Backup) -> str:
    return f"{backup.when:%Y-%m-%d %H:%M}"


def back_up(parent: QWidget, folder: Path) -> None:
    left_out: list[str] = []

    def write(file: Path) -> None:
        left_out[:] = _with_store(
            parent, say("Backing up…"), folder, partial(backups.write_backup, target=file)
        )

    name = f"fieldkit {datetime.now():%Y-%m-%d %H%M}"
    if not (file := save_as(parent, say("Back up to a USB drive"), name, backups.SUFFIX, write)):
        return
    said = say("Every inspection, photo and instrument is backed up in {file}", file=file)
    if left_out:
        said = say(
            "The backup is in {file}, without {count} attachments that were changed outside fieldkit. "
            "Check the records to see which.",
            file=file,
            count=len(left_out),
        )
    tell(parent, said, "warning" if left_out else "pass")


def _choose_file(parent: QWidget | None) -> Path | None:
    return open_file(parent, say("Restore from a USB drive"), f"{say('fieldkit backup')} (*{backups.SUFFIX})")


def _restore(parent: QWidget | None, folder: Path, source: Path) -> None:
    _with_store(parent, say("Restoring…"), folder, partial(backups.restore, source=source))


def _replace_data(parent: QWidget, folder: Path, source: Path, name: str) -> None:
    question = say(
        "Replace all the data on this laptop with the backup {name}?\n"
        "What is here now is first kept as an automatic backup, so you can go back to it.",
        name=name,
    )
    if confirm(parent, question, say("Restore"), danger=True):
        _restore(parent, folder, source)
        tell(parent, say("The backup has been restored."), "pass")


def restore_from_drive(parent: QWidget, folder: Path) -> None:
    if file := _choose_file(parent):
        _replace_data(parent, folder, file, file.name)


def restore_automatic(parent: QWidget, folder: Path) -> None:
    if not (kept := backups.backups(folder)):
        tell(parent, say("There is no automatic backup yet. One is made every hour while you work."))
        return
    kinds = {
        "auto": say("hourly backup"),
        "migration": say("kept before an upgrade"),
        "restore": say("kept before a restore"),
    }
    dialog = Dialog(parent, say("Restore an automatic backup"))
    choices = plain_list(say("Automatic backups"))
    choices.addItems([f"{_when(backup)}    {kinds[backup.kind]}" for backup in kept])
    choices.setCurrentRow(0)
    choices.setMinimumHeight(em(16))
    dialog.body.addWidget(
        label(say("These are on this laptop's own disk. Back up to a USB drive too."), "hint")
    )
    dialog.body.addWidget(choices)
    dialog.add_button(say("Restore"), dialog.accept, "primary")
    dialog.add_cancel()
    if dialog.ask():
        chosen = kept[choices.currentRow()]
        _replace_data(parent, folder, chosen.file, _when(chosen))


def check_records(parent: QWidget, folder: Path) -> None:
    def check(store: Store, progress: Progress) -> list[str]:
        if not store.database.is_sound():
            raise Damaged(store.database.file)
        return [str(problem.text) for problem in verify(store, progress)]

    if problems := _with_store(parent, say("Checking the records…"), folder, check):
        tell(parent, "\n\n".join([say("Problems found: {count}", count=len(problems)), *problems]), "fail")
    else:
        tell(parent, say("The database, every entry's history and all attachments are intact."), "pass")


def recover(folder: Path) -> None:
    """With every store closed. Raises `Cancelled` if the user would rather leave things as they are."""
    latest = run_job(None, say("Looking for a good backup…"), lambda _: backups.latest_good(folder))
    answers = [say("Restore from a USB drive"), say("Start empty")]
    offer = say("There is no good automatic backup.")
    if latest:
        answers = [say("Restore that backup"), answers[0]]
        offer = say(
            "The latest good backup is from {when}. Entries made after that are not in it.",
            when=_when(latest),
        )
    damage = say("The database is damaged or missing. What is left of it will be set aside, not overwritten.")
    source = None
    while source is None:
        answer = choose(None, f"{damage}\n{offer}", answers, cancel=say("Quit"))
        if answer is None:
            raise Cancelled
        if not latest and answer == 1:
            break
        source = latest.file if latest and answer == 0 else _choose_file(None)
    aside = backups.set_aside(folder)
    said = say("The damaged database is kept in {folder}", folder=aside)

    def restored(file: Path) -> bool:
        _restore(None, folder, file)
        return True

    if source and guarded(restored)(source):
        tell(None, f"{say('The backup has been restored.')}\n{said}", "pass")
    else:
        empty = say("fieldkit starts empty. You can still restore a backup from the Data menu.")
        tell(None, f"{empty}\n{said}", "warning")
