"""A real store, a wizard on it, and clocks that move only when told to. All the data is made up."""

from datetime import datetime

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from fieldkit.app.office import Office
from fieldkit.app.procedures import clocks
from fieldkit.engine.values.moments import CHINA
from fieldkit.ui.wizard.blocks.timelog import TimeLogView
from fieldkit.ui.wizard.blocks.timers import StopwatchView
from fieldkit.ui.wizard.wizard import Wizard


class Laptop:
    def __init__(self, qtbot, folder):
        self._qtbot, self._folder = qtbot, folder
        self.mark = clocks.Mark(datetime(2026, 4, 13, 7, 30, tzinfo=CHINA).timestamp(), 5000.0, "first")
        self.office = Office(folder)
        self.wizard = None

    def start(self, page, values=None, form="pruner-appraisal"):
        logbook = self.office.add(self.office.forms.get(form), values or {})
        self.id, logbook.last_page = logbook.id, page
        self._show(logbook)

    def _show(self, logbook):
        self.wizard = Wizard(logbook)
        self.wizard.resize(1366, 660)
        with self._qtbot.waitActive(self.wizard):
            self.wizard.show()
            self.wizard.activateWindow()

    def kill(self):
        """Nothing is flushed."""
        if self.wizard:
            self.wizard.desk.blockSignals(True)
            self.wizard.deleteLater()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self.wizard = None
        self.office.close()

    def relaunch(self, after=0, *, reboot=False, set_by=0):
        self.kill()
        wall, ticks, boot = self.mark
        self.mark = clocks.Mark(
            wall + after + set_by, *((9e5, boot + "+") if reboot else (ticks + after, boot))
        )
        self.office = Office(self._folder)
        self._show(self.office.open(self.id))

    def wait(self, seconds=0, *, hours=0, set_by=0):
        """Time passes, awake or asleep. `set_by` is somebody changing the clock."""
        seconds += hours * 3600
        self.mark = self.mark._replace(
            wall=self.mark.wall + seconds + set_by, ticks=self.mark.ticks + seconds
        )
        self.wizard.desk.catch_up()
        for part in self.wizard.view.walk():
            if isinstance(part, TimeLogView | StopwatchView):
                getattr(part, "console", part).tick()

    def block(self, kind):
        return next(part for part in self.wizard.view.walk() if isinstance(part, kind))

    def go_to(self, path):
        self.wizard.go_to(self.wizard.logbook.form.at(path))

    def stored(self, prefix=""):
        values = self.office.store.values(self.id)
        return {path.removeprefix(prefix): text for path, text in values.items() if path.startswith(prefix)}

    def reasons(self, path):
        return [entry.reason for entry in self.office.store.history(self.id, path)]

    def result(self, key):
        return self.office.open(self.id).evaluation.results[key]

    def alerts(self):
        now = datetime.fromtimestamp(self.mark.wall, CHINA)
        return [(str(each.message), each.urgent) for each in self.office.alerts(now)]

    def sign(self):
        with self.wizard.logbook.changing():
            self.office.store.sign(self.id, "tester", "检验员甲", "2026-04-13", author="检验员甲")


@pytest.fixture
def laptop(qtbot, data_folder, monkeypatch):
    made = Laptop(qtbot, data_folder)
    monkeypatch.setattr(clocks, "read", lambda: made.mark)
    yield made
    made.kill()
