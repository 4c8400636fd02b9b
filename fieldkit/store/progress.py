"""How a long job reports, and is cancelled."""

from collections.abc import Callable

Progress = Callable[[int, int], None]  # done and total; it may raise to cancel


def unwatched(done: int, total: int) -> None:
    """For a job whose progress nobody follows."""


class Steps:
    """Counts the work done across the parts of one job."""

    def __init__(self, progress: Progress, total: int) -> None:
        self._progress, self._total, self._done = progress, total, 0

    def advance(self, work: int = 1) -> None:
        self._done += work
        self._progress(self._done, self._total)
