"""Entering, opening, turning pages and searching, each up to the end of the repaint."""

import sqlite3
from contextlib import closing
from datetime import datetime, timedelta
from fractions import Fraction
from statistics import median

from PySide6.QtCore import QEvent, Qt, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QLineEdit

from fieldkit.app.office import Office
from fieldkit.ui.launch import settle_memory
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.window import MainWindow
from fieldkit.ui.wizard.outline import REVIEW
from fieldkit.ui.wizard.sheet import Sheet
from tests.benchmark.figures import duration, percentile_95, row, seconds, typical, within
from tests.forms import FORM_IDS, example
from tests.ui.typist import Typist, key, write

FRAME, MOMENT = 0.016, 0.1
ENTRIES = 200


def window_on(folder):
    application = QApplication.instance() or QApplication([])
    qInstallMessageHandler(lambda *_: None)
    folder.mkdir(exist_ok=True)
    preferences = Preferences(folder, "zh")
    preferences.apply()
    office = Office(folder)
    office.author = "检验员甲"
    window = MainWindow(office, preferences)
    window.resize(1366, 730)
    window.show()
    window.activateWindow()
    drawn(application.processEvents)
    window.housekeeping.stop()
    settle_memory()  # as the app's own start does
    return window


def drawn(work, *arguments):
    work(*arguments)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for _ in range(3):  # laying out asks for a repaint, which takes another round
        QApplication.processEvents()


def pause(window):
    """What happens by itself while a person reads the page: pages that were left are taken apart."""
    for page in window.findChildren(Sheet):
        if page.isHidden():
            page.deleteLater()
    drawn(window.wizard.desk.backlog.finish)


def long_log():
    first = datetime(2026, 5, 7, 8)
    values = {path: text for path, text in example().items() if not path.startswith(("log.", "survey.10."))}
    for number in range(1, 1001):
        start, end = (first + timedelta(minutes=2 * number + more) for more in (0, 1))
        cells = {"kind": "work", "start": str(start), "end": str(end)}
        values |= {f"log.{number}.{name}": text for name, text in cells.items()}
    return values


def open_log(window):
    logbook = window.office.add(window.office.forms.get("pruner-appraisal"), long_log())
    drawn(window.show_logbook, logbook)
    drawn(window.wizard.go_to, "reliability")
    pause(window)
    return logbook


def rows_in(logbook):
    return len(logbook.office.open(logbook.id).evaluation.intervals(logbook.form.at("log")))


def typed_log_times(window):
    """A key for the row's kind, then its start and its end, after which the next row opens."""
    logbook, times = open_log(window), []
    for minute in range(ENTRIES // 3):
        times.append(seconds(drawn, write, "1"))
        for second in ("00", "30"):
            drawn(write, f"{18 + minute // 60}:{minute % 60:02}:{second}")
            times.append(seconds(drawn, key, Qt.Key.Key_Return))
    assert rows_in(logbook) == 1000 + ENTRIES // 3
    return times


def pressed_log_times(window):
    """Each press ends one row and begins another."""
    logbook = open_log(window)
    times = [seconds(drawn, key, (Qt.Key.Key_F7, Qt.Key.Key_F8)[turn % 2]) for turn in range(ENTRIES)]
    drawn(key, Qt.Key.Key_F10)
    assert rows_in(logbook) == 1000 + ENTRIES
    return times


class Timed(Typist):
    """Keeps the time of each key that stores an entry. One that also turns the page counts as a page turn."""

    def __init__(self, wizard, values):
        super().__init__(wizard, values)
        self.times = []

    def press(self, text=""):
        wizard, logbook = self.wizard, self.wizard.logbook
        page, stamp = wizard.key, logbook.store.stamp(logbook.id)
        taken = seconds(drawn, super().press, text)
        if wizard.key == page and logbook.store.stamp(logbook.id) != stamp:
            self.times.append(taken)
        pause(wizard.window())


def typing_times(window, id):
    drawn(window.show_logbook, window.office.start(id))
    typist = Timed(window.wizard, example(id))
    typist.until(REVIEW)
    assert window.wizard.logbook.evaluation.verdict == "pass"
    return typist.times


def plain_python():
    """How quick the processor is just now. A shared one varies twofold."""
    taken = typical(lambda: sum(Fraction(number, 7) for number in range(5000)), 15)
    return f"{duration(taken)}: adding fractions"


def synced_commit(folder):
    with closing(sqlite3.connect(folder / "bare.sqlite", isolation_level=None)) as bare:
        bare.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE IF NOT EXISTS t (x)"
        )
        return percentile_95([seconds(bare.execute, "INSERT INTO t VALUES (1)") for _ in range(ENTRIES)])


def opening_times(window, inspection):
    """To the first screenful, which takes keys; and to the statuses of all the steps, which follow it."""
    firsts, wholes = [], []
    for _ in range(9):
        drawn(window.go_home)
        firsts.append(seconds(drawn, window.open_inspection, inspection))
        wholes.append(firsts[-1] + seconds(drawn, window.wizard.desk.backlog.finish))
    return median(firsts), median(wholes)


def turn_times(wizard, page):
    """To the first screenful, which takes keys; and to the end of the page, which is built behind it."""
    first = seconds(drawn, wizard.go_to, page)
    whole = first + seconds(drawn, wizard.desk.backlog.finish)
    pause(wizard.window())
    return first, whole


def measure(folder):
    window = window_on(folder)
    office = window.office

    def entry_figure(work, times):
        baseline = f"{duration(synced_commit(folder))}: a bare synced commit; {plain_python()}"
        return within(f"An entry {work}, 95th percentile", percentile_95(times), FRAME, baseline)

    largest = max(FORM_IDS, key=lambda id: len(example(id)))
    yield entry_figure(
        "in the largest form", [each for _ in range(3) for each in typing_times(window, largest)]
    )
    yield entry_figure("typed into a 1,000-row log", typed_log_times(window))
    yield entry_figure("by button in a 1,000-row log", pressed_log_times(window))

    long = opening_times(window, window.wizard.logbook.id)[1]
    openings, turns, wholes = [], [], []
    for id in FORM_IDS:
        inspection = office.add(office.forms.get(id), example(id)).id
        openings.append(opening_times(window, inspection))
        keys = [entry.key for entry in window.wizard.steps.entries]
        rounds = [[turn_times(window.wizard, each) for each in keys] for _ in range(3)]
        turns += [median(first for first, _ in page) for page in zip(*rounds, strict=True)]
        wholes += [median(whole for _, whole in page) for page in zip(*rounds, strict=True)]
    opened, judged = map(max, zip(*openings, strict=True))
    yield within("Opening an inspection, slowest form", opened, MOMENT, plain_python())
    yield row("The same, with every step's status and the verdict", duration(judged), "", "", None)
    yield row("The same, with a 1,000-row log", duration(long), "", "", None)
    yield within(f"Turning a page, median of {len(turns)} pages", median(turns), MOMENT)
    yield within("Turning to the slowest page", max(turns), MOMENT)
    yield row("The slowest page, with all that is out of sight", duration(max(wholes)), "", "", None)
    window.close()
    office.close()


def search(folder):
    window = window_on(folder)
    box = window.home.findChild(QLineEdit)

    def find(words):
        drawn(box.clear)
        return typical(lambda: drawn(lambda: (box.setText(words), window.home.reload())), 3)

    slowest = max(map(find, ("示例", "3CX 777", "nothing has this")))
    yield within(
        f"Searching {window.office.store.index.count():,}, slowest of three searches", slowest, MOMENT
    )
    window.close()
    window.office.close()
