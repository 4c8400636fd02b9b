"""The main window: the home screen or one open inspection, under the menus and the alerts."""

from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.text import say
from fieldkit.store import Damaged, StorageError
from fieldkit.ui import choosers
from fieldkit.ui.home.screen import Home
from fieldkit.ui.messages import confirm, guarded
from fieldkit.ui.shell.banners import Banners, alert_notice, trouble_notice
from fieldkit.ui.shell.claimed_keys import ClaimedKeys
from fieldkit.ui.shell.commands import Commands
from fieldkit.ui.shell.housekeeping import Housekeeping
from fieldkit.ui.shell.menus import HOME_ONLY, INSPECTION_ONLY, Menus
from fieldkit.ui.shell.person import ask_person
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.standards import Standards
from fieldkit.ui.shell.warming import WarmUp

if TYPE_CHECKING:
    from fieldkit.app.logbook import Logbook
    from fieldkit.ui.wizard.wizard import Wizard

_POLL = 3000  # ms


class MainWindow(QMainWindow):
    def __init__(self, office: Office, preferences: Preferences) -> None:
        super().__init__()
        self.office, self.preferences = office, preferences
        self.wizard: Wizard | None = None
        self.needs_recovery = False  # it closed so that a damaged database can be set aside
        self.begun = False
        self._inspection = ""
        self._data_version = self._read_data_version()
        self._commands = Commands(self)
        self.standards = Standards(office, preferences)
        self.warm_up = WarmUp(self, office)
        self.banners, self._pages = Banners(), QStackedWidget()
        self.setCentralWidget(middle := QWidget())
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.banners)
        column.addWidget(self._pages, 1)
        self._build()  # last, because each new parent makes Qt style every widget again
        self.setAcceptDrops(True)
        self.housekeeping = Housekeeping(self, office.folder)
        self.housekeeping.finished.connect(self.poll)
        self._timer = QTimer(self, interval=_POLL)
        self._timer.timeout.connect(self.poll)
        choosers.last_folder = Path(preferences["folder"]) if preferences["folder"] else None
        self._show_page()
        self.home.painted.connect(self._begin_soon, Qt.ConnectionType.SingleShotConnection)

    def _build(self) -> None:
        """Everything whose words and sizes follow the language and the look."""
        self.menus = Menus(self._commands)
        self.setMenuBar(self.menus)
        self.menus.show_person(self.office.author)
        self.home = Home(self._pages, self.office.store.index, self.standards.title, self.menus.named)
        self._pages.addWidget(self.home)
        self.home.filters.changed.connect(self.warm_up.put_off)

    def _begin_soon(self) -> None:
        QTimer.singleShot(0, self, self._begin)

    def _begin(self) -> None:
        """What can wait until the home screen has been painted."""
        if not self.isVisible():
            return
        ClaimedKeys(self)
        self._timer.start()
        self.warm_up.start()
        self.attempt(self._resume)
        self.poll()
        self.housekeeping.start()
        self.begun = True

    def _resume(self) -> None:
        left_open = self.preferences["open"]
        # Forgotten first, so that an inspection which cannot be opened does not block every start.
        self.preferences["open"] = ""
        if left_open and self.office.store.exists(left_open):
            self.open_inspection(left_open)

    def attempt(self, command: Callable[[], object]) -> None:
        """Run a command; its `UserError` becomes a message, and damage leads to recovery."""

        def run() -> None:
            try:
                command()
            except Damaged:
                self.recover()

        guarded(run)()
        if choosers.last_folder:
            self.preferences["folder"] = str(choosers.last_folder)

    def recover(self) -> None:
        self.needs_recovery = True
        self.needs_recovery = self.close()

    def has_person(self) -> bool:
        """Asks, if nobody has said yet."""
        if not self.office.author:
            self.change_person()
        return bool(self.office.author)

    def change_person(self) -> None:
        # What is half typed belongs to the person who typed it.
        if self.flush() and (name := ask_person(self, self.office.store, self.office.author)):
            self.office.author = name
            self.menus.show_person(name)

    def flush(self) -> bool:
        return self.wizard is None or self.wizard.flush()

    def open_inspection(self, id: str, step: str = "") -> None:
        if id != self._inspection and self.has_person() and self.flush():
            self.warm_up.stop()  # it may be half way through this very form
            self.show_logbook(self.office.open(id))
        if step and self.wizard and id == self._inspection:
            self.wizard.go_to(step)

    def show_logbook(self, logbook: "Logbook") -> None:
        from fieldkit.ui.wizard.wizard import Wizard

        self.warm_up.stop()
        wizard = Wizard(logbook, self._pages)
        self.standards.note_title(logbook.form)
        self._drop_wizard()
        self.wizard = wizard
        self._inspection = self.preferences["open"] = logbook.id
        wizard.closed.connect(partial(self.attempt, self.go_home))
        self._pages.addWidget(wizard)
        self.home.hide()  # left to the stack, the new page would be drawn twice
        self._show_page()

    def go_home(self) -> bool:
        """False if the open inspection holds something that could not be stored."""
        if not self.flush():
            return False
        if left := self._inspection:
            self._drop_wizard()
            self.preferences["open"] = ""
            self._show_page()
            self.home.reload(left)
            self.home.take_focus()
        return True

    def _drop_wizard(self) -> None:
        if wizard := self.wizard:
            self.wizard, self._inspection = None, ""
            self._pages.removeWidget(wizard)
            wizard.deleteLater()

    def _show_page(self) -> None:
        self._pages.setCurrentWidget(self.wizard or self.home)
        for name in HOME_ONLY + INSPECTION_ONLY:
            self.menus.named[name].setVisible((name in HOME_ONLY) == (self.wizard is None))
        listing = self.office.store.index.get(self._inspection) if self.wizard else None
        self.setWindowTitle(f"{listing.number} - fieldkit" if listing and listing.number else "fieldkit")
        if self.wizard is None:
            self.home.take_focus()

    def change_look(self, **choices: str) -> None:
        """`language`, `theme` or `text_size`."""
        if not self.flush():
            return
        for key, value in choices.items():
            self.preferences[key] = value
        inspection, old = self._inspection, self.home
        in_hand = self.wizard.in_hand if self.wizard else None
        self._drop_wizard()
        self._pages.removeWidget(old)
        old.deleteLater()
        self.preferences.apply()
        self.banners.clear()
        self._build()
        self._show_page()
        if inspection:
            self.open_inspection(inspection)
        if in_hand and self.wizard:
            self.wizard.go_to(self.wizard.logbook.form.at(in_hand.path))
        self.reload()

    def reload(self) -> None:
        self._data_version = self._read_data_version()
        if self.wizard is None:
            self.home.reload()
        self._show_alerts()

    def _read_data_version(self) -> int:
        """It moves when another thread or the command line has written."""
        return int(self.office.store.database.command("PRAGMA data_version"))

    def poll(self) -> None:
        in_use = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        selecting = len(self.home.table.selected_rows()) > 1
        with suppress(StorageError):  # the next command says so; a message every few seconds would not help
            if not (in_use or selecting) and self._read_data_version() != self._data_version:
                self.reload()
        self._show_alerts()

    def _show_alerts(self) -> None:
        notices = [
            alert_notice(
                each, partial(self.attempt, partial(self.open_inspection, each.inspection, each.step))
            )
            for each in self.office.alerts(datetime.now().astimezone())
        ]
        if trouble := self.housekeeping.trouble:
            notices.append(trouble_notice(trouble, self.housekeeping.start, self.recover))
        self.banners.set_notices(notices)

    def _dropped(self, data: QMimeData) -> list[Path]:
        return [] if self.wizard else choosers.files_in(data)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self._dropped(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if files := self._dropped(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would have the file manager delete them
            event.accept()
            # Later, or the file manager would hang for as long as the preview is open.
            QTimer.singleShot(0, self, lambda: self.attempt(partial(self._commands.import_files, files)))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.wizard and not self.flush():
            warning = say("What you last typed could not be stored. If you close now, write it down first.")
            lost = self.wizard.desk.unstored_words()
            if not (lost and confirm(self, f"{warning}\n{lost}", say("Close and lose it"), danger=True)):
                event.ignore()
                return
        self._timer.stop()
        self.housekeeping.stop()
        self.warm_up.stop()
        self._drop_wizard()
        self.preferences["open"] = ""
        self.preferences["geometry"] = bytes(self.saveGeometry().data()).hex()
