"""The menu bar: every command of the main window, its words and its key."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from fieldkit.engine.text import LANGUAGE_NAMES, language, say
from fieldkit.ui.controls import row_of
from fieldkit.ui.theme import TEXT_SIZES, button, em

if TYPE_CHECKING:
    from fieldkit.ui.shell.commands import Commands

# An open inspection has its own uses for these keys.
HOME_ONLY = ("open", "like", "export", "bin", "register", "find")
INSPECTION_ONLY = ("home", "papers", "export_open")


class Menus(QMenuBar):
    def __init__(self, commands: "Commands") -> None:
        super().__init__()
        self.named: dict[str, QAction] = {}
        self._commands = commands
        self._file(self.addMenu(say("&File")))
        self._data(self.addMenu(say("&Data")))
        self._view(self.addMenu(say("&View")))
        self._help(self.addMenu(say("&Help")))
        self._corner = QWidget()
        self._person = button("", self.named["person"].trigger, "link")
        self._person.setAccessibleName(say("Change who is at the keyboard…"))
        sunlit = self.named["sunlight"].isChecked()
        sun = button(
            f"☀ {say('Leave sunlight') if sunlit else say('Sunlight')}",
            self.named["sunlight"].trigger,
            "link",
        )
        for each in (sun, self._person):
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # each has a key of its own
        self._corner.setLayout(row := row_of(sun, self._person))
        row.setContentsMargins(0, 0, 12, 0)

    def show_person(self, name: str) -> None:
        shown = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, em(14)).replace("&", "&&")
        self._person.setText(say("At the keyboard: {name}", name=shown) if name else say("Say who you are"))
        self._corner.adjustSize()
        self.setCornerWidget(self._corner)  # which makes room for the new width

    def _add(
        self, menu: QMenu, name: str, words: str, command: Callable[[], object], keys: str = ""
    ) -> QAction:
        action = self.named[name] = menu.addAction(words)
        action.setShortcuts([QKeySequence(each) for each in keys.split()])
        action.setAutoRepeat(False)
        action.triggered.connect(partial(self._run, command))
        return action

    def _run(self, command: Callable[[], object], *_: object) -> None:
        self._commands.window.attempt(command)

    def _file(self, menu: QMenu) -> None:
        do, add = self._commands, partial(self._add, menu)
        add("new", say("New inspection"), do.start, "Ctrl+N")
        add("like", say("New from this specification"), do.start_like, "Ctrl+Shift+N")
        add("open", say("Open"), do.open_selected)
        add("find", say("Search"), do.find, "Ctrl+F")
        add("home", say("Back to all inspections"), do.window.go_home, "Ctrl+W")
        menu.addSeparator()
        add("import", say("Import…"), do.import_files, "Ctrl+O")
        add("export", say("Export…"), do.export_selected, "Ctrl+E")
        # These two keys are the wizard's, and are only named here.
        add("papers", say("Report and sheets…") + "\tCtrl+P", do.show_papers)
        add("export_open", say("Export…") + "\tCtrl+E", do.export_open)
        add("register", say("Export the register…"), do.export_register)
        add("sheets", say("Print blank sheets…"), do.print_sheets)
        menu.addSeparator()
        add("bin", say("Move to bin"), do.bin_selected)
        menu.addSeparator()
        add("person", say("Change who is at the keyboard…"), do.window.change_person, "Ctrl+U")
        add("settings", say("Settings…"), do.settings, "Ctrl+,")
        add("quit", say("Quit"), do.window.close, "Ctrl+Q")

    def _data(self, menu: QMenu) -> None:
        do, add = self._commands, partial(self._add, menu)
        add("instruments", say("Instrument register…"), do.instruments, "Ctrl+I")
        add("show_bin", say("Bin…"), do.show_bin)
        menu.addSeparator()
        add("back_up", say("Back up to a USB drive…"), do.back_up)
        add("restore", say("Restore from a USB drive…"), do.restore_from_drive)
        add("restore_automatic", say("Restore an automatic backup…"), do.restore_automatic)
        add("verify", say("Check the records"), do.check_records)
        menu.addSeparator()
        add("data_folder", say("Open the data folder"), do.data_folder)
        add("forms_folder", say("Open the folder of your own forms"), do.forms_folder)

    def _view(self, menu: QMenu) -> None:
        window = self._commands.window

        def add(name: str, words: str, keys: str, checked: bool | None = None, **choice: str) -> QAction:
            action = self._add(menu, name, words, lambda: window.change_look(**choice), keys)
            action.setCheckable(checked is not None)
            action.setChecked(bool(checked))
            return action

        sunlit = window.preferences["theme"] == "sunlight"
        add("sunlight", say("Sunlight"), "F11", sunlit, theme="standard" if sunlit else "sunlight")
        at = TEXT_SIZES.index(window.preferences.text_size)
        for name, words, keys, sizes in (
            ("larger", say("Larger text"), "Ctrl++ Ctrl+=", TEXT_SIZES[at + 1 :]),
            ("smaller", say("Smaller text"), "Ctrl+-", TEXT_SIZES[:at][::-1]),
        ):
            add(name, words, keys, text_size=str(next(iter(sizes), ""))).setEnabled(bool(sizes))
        menu.addSeparator()
        for code, words in LANGUAGE_NAMES.items():
            add(code, words, "", code == language(), language=code)

    def _help(self, menu: QMenu) -> None:
        do, add = self._commands, partial(self._add, menu)
        add("guide", say("Guide"), do.guide, "F1")
        add("log", say("Error log"), do.log)
        add("about", say("About fieldkit"), do.about)
