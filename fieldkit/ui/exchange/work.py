"""A long job with an office of its own, since an office belongs to one thread."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from fieldkit.app.office import Office
from fieldkit.store.progress import Progress
from fieldkit.ui.jobs import run_job

_T = TypeVar("_T")


def in_own_office(
    parent: QWidget | None, office: Office, title: str, work: Callable[[Office, Progress], _T]
) -> _T:
    folder = office.folder

    def job(progress: Progress) -> _T:
        with Office(folder) as own:
            return work(own, progress)

    return run_job(parent, title, job)
