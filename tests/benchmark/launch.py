"""From starting Python to the first paint, in fresh processes."""

import compileall
import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter

import fieldkit
from tests.benchmark.figures import against, row

# Both programs print a line once their window is painted, then their peak memory in MB after two seconds.
# Neither imports Qt before it must, since every import is slower after that.
REPORT = """
import os, re
def leave():
    from PySide6.QtWidgets import QApplication
    status = open("/proc/self/status").read() if os.path.exists("/proc/self/status") else "VmHWM: 0"
    print(int(re.search(r"VmHWM:\\s*(\\d+)", status)[1]) // 1024, flush=True)
    QApplication.closeAllWindows()  # a kill would leave half a backup for the disk to write
def painted():
    from PySide6.QtCore import QTimer
    QTimer.singleShot(0, lambda: print(flush=True))
    QTimer.singleShot(2000, leave)
"""
BARE = """
import sqlalchemy
connection = sqlalchemy.create_engine("sqlite:///" + os.environ["FIELDKIT_DATA"] + "/bare.sqlite").connect()
from PySide6.QtWidgets import QApplication, QMainWindow
class Window(QMainWindow):
    def paintEvent(self, event):
        painted()
application = QApplication([])
(window := Window()).show()
application.exec()
"""
APP = """
from fieldkit.cli import main
from fieldkit.ui import launch
def after_imports(settle=launch.settle_memory):
    from PySide6.QtWidgets import QApplication
    def watch(_, run=QApplication.exec):
        (window,) = [each for each in QApplication.topLevelWidgets() if each.isVisible()]
        window.home.painted.connect(painted)
        window.home.update()
        return run()
    QApplication.exec = watch
    settle()
launch.settle_memory = after_imports
main(["--lang", "zh"])
"""


def launched(program, folder):
    start = perf_counter()
    command, environment = (
        [sys.executable, "-c", REPORT + program],
        os.environ | {"FIELDKIT_DATA": str(folder)},
    )
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        process.stdout.readline()
        return perf_counter() - start, int(process.stdout.read().split()[-1])


def measure(folder):
    # An installed copy has its bytecode, as Qt and SQLAlchemy do in the baseline.
    compileall.compile_dir(Path(fieldkit.__file__).parent, quiet=1)
    runs = [(*launched(BARE, folder), *launched(APP, folder)) for _ in range(15)]
    bare, bare_memory, app, memory = map(median, zip(*runs, strict=True))
    yield against("Launch to the home screen", app, bare, "a bare window and connection", 1.5)
    if memory:
        yield row("Peak memory by then", f"{memory} MB", f"{bare_memory} MB", "200 MB", memory <= 200)
