import gc
import threading
import time
import weakref

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import plain
from fieldkit.ui.jobs import run_job
from fieldkit.ui.messages import Cancelled, guarded
from tests.ui.driving import press


def test_work_runs_on_another_thread():
    assert run_job(None, "Working", lambda progress: threading.get_ident()) != threading.get_ident()


def test_the_window_stays_alive_and_cancel_stops_the_work():
    def endless(progress):
        for step in range(3000):
            progress(step, 3000)
            time.sleep(0.01)

    QTimer.singleShot(0, lambda: press(QApplication.activeModalWidget(), "Cancel"))
    with pytest.raises(Cancelled):
        run_job(None, "Working", endless)
    assert QApplication.activeModalWidget() is None


def test_an_error_becomes_a_message(dialogs):
    def refuse(progress):
        raise UserError(plain("No room."))

    dialogs.press("OK")
    assert guarded(run_job)(None, "Working", refuse) is None
    assert dialogs.seen == ["No room."]


def test_the_windows_garbage_is_never_freed_on_a_jobs_thread(qtbot):
    class Widget:
        pass

    freed_on, kept = [], [Widget()]
    kept[0].cycle = kept[0]
    weakref.finalize(kept[0], lambda: freed_on.append(threading.get_ident()))

    def work(_):
        kept.clear()
        return len([[] for _ in range(400_000)])  # enough to set off every generation's collection

    run_job(None, "Working", work)
    qtbot.waitUntil(gc.isenabled)
    gc.collect()
    assert freed_on == [threading.get_ident()]
