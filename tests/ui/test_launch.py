"""Starting the app, in real processes where that is the point."""

import subprocess
import sys
from pathlib import Path

from fieldkit.app.errorlog import read_log
from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import plain
from fieldkit.ui.shell.last_resort import LastResort
from fieldkit.ui.shell.opening import lock_folder
from tests.ui.shell.helpers import add

ROOT = Path(__file__).parents[2]
# Runs the app, and `{then}` as soon as it has begun.
APP = """
import sys, time
from pathlib import Path
from fieldkit.ui.launch import run
from fieldkit.ui.shell.window import MainWindow

def begin(window, real=MainWindow._begin):
    loaded = set(sys.modules)
    real(window)
    {then}

MainWindow._begin = begin
sys.exit(run(Path(sys.argv[1]), "en"))
"""


def app(folder, then):
    command = [sys.executable, "-c", APP.format(then=then), str(folder)]
    return subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)


def test_one_copy_at_a_time_and_after_a_kill_the_same_page_reopens(data_folder, dialogs):
    with Office(data_folder) as office:
        office.author = "检验员甲"
        id = add(office, "A-1")
        page = office.open(id).evaluation.pages[2].key
    work = f"window.open_inspection({id!r}, {page!r}); print('open', flush=True); time.sleep(60)"
    with app(data_folder, work) as first:
        try:
            assert first.stdout.readline() == "open\n"
            dialogs.press("OK")
            assert lock_folder(data_folder) is None
            assert "already open" in dialogs.seen[0]
        finally:
            first.kill()
    with app(
        data_folder, "print(window.wizard.logbook.id, window.wizard.key, *loaded); window.close()"
    ) as second:
        try:
            reopened, key, *loaded = second.communicate(timeout=60)[0].split()
        finally:
            second.kill()
    assert (second.returncode, reopened, key) == (0, id, page)
    heavy = (
        "openpyxl",
        "alembic",
        "yaml",
        "PySide6.QtPrintSupport",
        "fieldkit.ui.wizard",
        "fieldkit.engine.definition.form",
    )
    assert set(heavy).isdisjoint(loaded)
    assert read_log(data_folder) == ""


def test_the_store_is_imported_before_qt(data_folder):
    program = """
import sys
from fieldkit.cli import main
from fieldkit.ui import launch
launch.settle_memory = lambda: sys.exit(print(*sys.modules))
main([])
"""
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).split()
    assert loaded.index("sqlalchemy") < loaded.index("fieldkit.store") < loaded.index("PySide6")


def test_a_lock_garbled_by_a_flat_battery_does_not_block(data_folder):
    data_folder.mkdir()
    (data_folder / "window.lock").write_bytes(bytes(30))
    lock = lock_folder(data_folder)
    assert lock.isLocked()
    lock.unlock()


def test_a_folder_that_cannot_be_written_is_named(tmp_path, dialogs):
    (tmp_path / "a file").touch()
    dialogs.press("Quit")
    assert lock_folder(tmp_path / "a file" / "data") is None
    assert "a file" in dialogs.seen[0] and "cannot be written to" in dialogs.seen[0]


def test_unexpected_errors_are_all_logged_and_told_once(tmp_path, dialogs, qtbot):
    hook = LastResort(tmp_path)
    dialogs.press("OK")
    for error in (KeyError("first"), KeyError("second")):
        hook(KeyError, error, None)
    qtbot.waitUntil(lambda: bool(dialogs.seen))
    assert "error log" in dialogs.seen[0] and "KeyError" not in dialogs.seen[0]
    assert "KeyError: 'first'" in read_log(tmp_path) and "KeyError: 'second'" in read_log(tmp_path)


def test_a_user_error_that_escapes_is_shown_as_it_stands(tmp_path, dialogs, qtbot):
    dialogs.press("OK")
    LastResort(tmp_path)(UserError, UserError(plain("No room.")), None)
    qtbot.waitUntil(lambda: dialogs.seen == ["No room."])
    assert read_log(tmp_path) == ""
