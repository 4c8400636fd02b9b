"""Work that goes on unasked, on its own thread: keeping the list current, and the automatic backups."""

import time
from pathlib import Path

from PySide6.QtCore import QObject, QThread, QTimer, Signal

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.store.progress import Progress
from fieldkit.ui.jobs import Job

_EVERY = 5 * 60_000  # ms; the store decides whether a backup is due
_BREATH = 0.11  # s; SQLite looks at a lock every 0.1 s, so an entry that is waiting gets its turn


def _tidy(folder: Path, progress: Progress) -> None:
    from fieldkit.store.backups import back_up_if_due

    def between_batches(done: int, total: int) -> None:
        progress(done, total)
        if done:
            time.sleep(_BREATH)

    with Office(folder) as office:
        try:
            back_up_if_due(office.store, progress)
        finally:
            office.refresh_index(between_batches)


class Housekeeping(QObject):
    finished = Signal()

    def __init__(self, parent: QObject, folder: Path) -> None:
        super().__init__(parent)
        self.trouble: UserError | None = None  # of the latest round
        self._folder = folder
        self._job: Job[None] | None = None
        self._timer = QTimer(self, interval=_EVERY)
        self._timer.timeout.connect(self.start)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(self) -> None:
        self._timer.start()
        if not self.busy:
            folder = self._folder
            self._job = Job(lambda progress: _tidy(folder, progress))
            self._job.finished.connect(self._collect)
            self._job.start(QThread.Priority.LowPriority)

    def stop(self) -> None:
        """Returns once the database has been let go."""
        self._timer.stop()
        if job := self._job:
            self._job = None
            job.cancel()
            job.wait()

    def _collect(self) -> None:
        if (job := self._job) is None or not job.outcome.done():
            return
        job.wait()
        self._job = self.trouble = None
        try:
            job.outcome.result()
        except UserError as error:
            self.trouble = error
        self.finished.emit()
