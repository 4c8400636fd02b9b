"""Long work on another thread, behind a progress dialog with Cancel.

    def work(progress):                    # progress(done, total) raises Cancelled after Cancel
        with Store(folder) as store:       # a store belongs to one thread, and widgets to the main one
            return verify(store, progress)

    problems = run_job(self, say("Checking…"), work)

`run_job` gives what `work` returns and raises what it raises, while the window stays alive. Call it from
a handler wrapped in `messages.guarded`, which shows a `UserError` and lets `Cancelled` pass in silence.
"""

import gc
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache
from typing import Generic, TypeVar

from PySide6.QtCore import QEventLoop, QThread, QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.text import say
from fieldkit.store.progress import Progress
from fieldkit.ui.messages import Cancelled, Dialog

_T = TypeVar("_T")
_UNNOTICED = 120  # ms; a job this short shows no dialog
_STEPS = 1000
_SWEEP = 200  # ms
_WHOLE_SWEEP = 100  # one in so many also takes old garbage, which is slow


class _Sweeper(QTimer):
    """Python collects garbage on any thread, and a widget freed off the main one crashes Qt.

    So while any job runs, collection is switched off and done from here.
    """

    def __init__(self) -> None:
        super().__init__(interval=_SWEEP)
        self._jobs: list[QThread] = []
        self._sweeps = 0
        self.timeout.connect(self._sweep)

    def cover(self, job: QThread) -> None:
        gc.disable()
        self._jobs.append(job)
        self.start()

    def _sweep(self) -> None:
        self._jobs = [job for job in self._jobs if not job.isFinished()]
        self._sweeps += 1
        if self._jobs:
            gc.collect(1 if self._sweeps % _WHOLE_SWEEP else 2)
        else:
            self.stop()
            gc.enable()


_sweeper = cache(_Sweeper)


class Job(QThread, Generic[_T]):
    """Started directly, it works in the background; `outcome` is ready when it has finished."""

    def __init__(self, work: Callable[[Progress], _T]) -> None:
        super().__init__()
        self._work = work
        self._cancelled = False
        self.done = self.total = 0
        self.outcome: Future[_T] = Future()

    def start(self, priority: QThread.Priority = QThread.Priority.InheritPriority) -> None:
        _sweeper().cover(self)
        super().start(priority)

    def cancel(self) -> None:
        self._cancelled = True

    def _progress(self, done: int, total: int) -> None:
        if self._cancelled:
            raise Cancelled
        self.done, self.total = done, total

    def run(self) -> None:
        try:
            self.outcome.set_result(self._work(self._progress))
        except BaseException as error:
            self.outcome.set_exception(error)


class JobDialog(Dialog):
    def __init__(self, parent: QWidget | None, title: str, job: Job[_T]) -> None:
        super().__init__(parent, title, 26)
        self._job = job
        self._bar = QProgressBar(maximum=0)
        self._bar.setAccessibleName(title)
        self.body.addWidget(self._bar)
        self._cancel = self.add_cancel()
        self.setModal(True)

    def reject(self) -> None:
        """It stays until the work has really stopped."""
        self._job.cancel()
        self._cancel.setEnabled(False)
        self._cancel.setText(say("Stopping…"))

    def follow(self) -> None:
        loop, timer = QEventLoop(), QTimer(interval=40)

        def look() -> None:
            if self._job.isFinished():
                loop.quit()
            elif total := self._job.total:
                self._bar.setMaximum(_STEPS)
                self._bar.setValue(min(_STEPS, _STEPS * self._job.done // total))

        timer.timeout.connect(look)
        timer.start()
        self.show()
        loop.exec()
        timer.stop()
        self.accept()
        self.deleteLater()


def run_job(parent: QWidget | None, title: str, work: Callable[[Progress], _T]) -> _T:
    job = Job(work)
    job.start()
    if not job.wait(_UNNOTICED):
        JobDialog(parent, title, job).follow()
        job.wait()
    return job.outcome.result()


def in_own_office(
    parent: QWidget | None, office: Office, title: str, work: Callable[[Office, Progress], _T]
) -> _T:
    """`run_job`, with the same data folder opened on the job's thread."""

    def job(progress: Progress) -> _T:
        with Office(office.folder) as own:
            return work(own, progress)

    return run_job(parent, title, job)
