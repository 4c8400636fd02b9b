"""What the menus and the home screen's buttons do. Each imports its dialog when first used."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.store import Listing

if TYPE_CHECKING:
    from fieldkit.ui.shell.window import MainWindow


class Commands:
    def __init__(self, window: "MainWindow") -> None:
        self.window = window
        self._office = window.office
        self._folder = window.office.folder

    def _selection(self) -> list[Listing]:
        return self.window.home.table.selection()

    def start(self, like: Listing | None = None) -> None:
        from fieldkit.ui.home.new import NewDialog

        self._office.forms.look_again()
        dialog = NewDialog(self.window, self._office, self.window.standards.title, like)
        if dialog.ask() and self.window.has_person() and self.window.flush():
            self.window.show_logbook(self._office.start(dialog.standard, like=dialog.like))

    def start_like(self) -> None:
        for listing in self._selection()[:1]:
            self.start(listing)

    def open_selected(self) -> None:
        for listing in self._selection()[:1]:
            self.window.open_inspection(listing.id)

    def find(self) -> None:
        self.window.home.take_focus()

    def import_files(self, files: list[Path] | None = None) -> None:
        from fieldkit.ui.exchange.importing import import_files

        if self.window.go_home() and self.window.has_person():
            try:
                import_files(self.window, self._office, files)
            finally:
                self.window.reload()

    def export_selected(self) -> None:
        from fieldkit.ui.exchange.exporting import export_inspections

        export_inspections(self.window, self._office, [listing.id for listing in self._selection()])

    def export_open(self) -> None:
        if wizard := self.window.wizard:
            wizard.export()

    def show_papers(self) -> None:
        if wizard := self.window.wizard:
            wizard.show_papers()

    def export_register(self) -> None:
        from fieldkit.ui.exchange.exporting import export_register

        export_register(self.window, self._office, self.window.home.filters.wanted())

    def print_sheets(self) -> None:
        from fieldkit.ui.printing.window import print_blank_sheets

        self._office.forms.look_again()
        print_blank_sheets(self.window, self._office)

    def bin_selected(self) -> None:
        from fieldkit.ui.home.bin import move_to_bin

        if (listings := self._selection()) and self.window.has_person():
            move_to_bin(self.window, self._office, listings)
            self.window.reload()

    def show_bin(self) -> None:
        from fieldkit.ui.home.bin import BinDialog

        BinDialog(self.window, self._office, self.window.standards.title, self.window.has_person).ask()
        self.window.reload()

    def settings(self) -> None:
        from fieldkit.ui.shell.settings import SettingsDialog

        dialog = SettingsDialog(self.window, self._office.store, self.window.preferences)
        if dialog.ask() and dialog.look:
            self.window.change_look(**dialog.look)

    def instruments(self) -> None:
        from fieldkit.ui.instruments.register import InstrumentsDialog

        InstrumentsDialog(self.window, self._office, self.window.has_person).ask()

    def back_up(self) -> None:
        from fieldkit.ui.shell.backups import back_up

        if self.window.flush():
            back_up(self.window, self._folder)

    def restore_from_drive(self) -> None:
        from fieldkit.ui.shell.backups import restore_from_drive

        self._restore(restore_from_drive)

    def restore_automatic(self) -> None:
        from fieldkit.ui.shell.backups import restore_automatic

        self._restore(restore_automatic)

    def _restore(self, restore: Callable[["MainWindow", Path], None]) -> None:
        if self.window.go_home():
            self.window.housekeeping.stop()  # it might rotate away the very backup that is being chosen
            try:
                restore(self.window, self._folder)
            finally:
                self.window.housekeeping.start()
            self.window.reload()

    def check_records(self) -> None:
        from fieldkit.ui.shell.backups import check_records

        check_records(self.window, self._folder)

    def data_folder(self) -> None:
        from fieldkit.ui.shell.help import show_folder

        show_folder(self.window, self._folder)

    def forms_folder(self) -> None:
        from fieldkit.ui.shell.help import show_folder

        show_folder(self.window, self.window.standards.own_folder)

    def guide(self) -> None:
        from fieldkit.ui.shell.guide import show_guide

        show_guide(self.window)

    def log(self) -> None:
        from fieldkit.ui.shell.help import show_log

        show_log(self.window, self._folder)

    def about(self) -> None:
        from fieldkit.ui.shell.help import show_about

        show_about(self.window, self._office.store)
