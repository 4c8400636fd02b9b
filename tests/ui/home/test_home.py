import json
from datetime import date
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from fieldkit.store import Filter, Listing
from fieldkit.ui.home import filters
from fieldkit.ui.home.listings import ListingTable
from tests.ui.driving import press, words
from tests.ui.shell.helpers import FORM, add, fill, key, menu, numbers, pick
from tests.ui.typist import write

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def window(office, launch):
    add(office, "A-1", product="3CX-750", manufacturer="示例甲厂", inspector="检验员甲", date="2020-04-13")
    add(office, "B-2", product="<b>R&D</b>", manufacturer="示例乙厂", inspector="检验员乙", date="2020-05-01")
    add(office, "C-3", product="3CX-1100", manufacturer="示例甲厂", date=str(date.today()))
    return launch()


def test_a_row_tells_the_inspection_and_markup_stays_text(window):
    fill(window, "Search", "b-2")
    rows = window.home.table.model()
    cells = [rows.index(0, column).data() for column in (0, 1, 2, 3, 4, 6, 7)]
    assert cells == ["B-2", "<b>R&D</b>", "示例乙厂", "Tea pruner appraisal", "2020-05-01", "Incomplete", "—"]
    assert "&lt;b&gt;R&amp;D" in rows.index(0, 1).data(Qt.ItemDataRole.ToolTipRole)


def test_filters(window):
    for name, choice, found in (
        ("Manufacturer", "示例甲厂", ["A-1", "C-3"]),
        ("Inspector", "检验员乙", ["B-2"]),
        ("Standard", "Tea pruner appraisal", ["A-1", "B-2", "C-3"]),
        ("Verdict", "Pass", []),
        ("Date", "This year", ["C-3"]),
    ):
        pick(window, name, choice)
        assert sorted(numbers(window.home.table)) == found, name
        window.home.filters.clear()


def test_the_filters_offer_what_holds_now(window, office, monkeypatch):
    """The laptop has slept for a year."""
    later = date(date.today().year + 1, 6, 1)
    monkeypatch.setattr(filters, "date", SimpleNamespace(today=lambda: later))
    add(office, "D-4", manufacturer="示例丙厂", date=str(later))
    pick(window, "Date", "Last 30 days")
    pick(window, "Manufacturer", "示例丙厂")
    assert numbers(window.home.table) == ["D-4"]


def test_a_standard_that_is_only_in_the_bin_has_its_name(office, launch, dialogs):
    office.set_binned(add(office, "A-1"), True)
    names = []
    dialogs.answer(lambda bin: (names.append(bin.table.rows.index(0, 3).data()), press(bin, "Close")))
    menu(launch(), "Bin…")
    assert names == ["Tea pruner appraisal"]


def test_dates_are_typed_as_anywhere_else(window, dialogs):
    def period(dialog):
        fill(dialog, "From", "04/05/2020")
        press(dialog, "OK")
        fill(dialog, "From", "2020年4月1日")
        fill(dialog, "To", "2020.4.13")
        press(dialog, "OK")

    dialogs.answer(period)
    dialogs.press("OK")
    pick(window, "Date", "Other dates…")
    assert "ambiguous" in dialogs.seen[1]
    assert numbers(window.home.table) == ["A-1"]


def test_a_search_that_finds_nothing_offers_the_way_back(window):
    pick(window, "Manufacturer", "示例甲厂")
    fill(window, "Search", "乙")
    assert "No inspection matches" in words(window)
    key(Qt.Key.Key_Return)
    assert window.wizard is None
    press(window, "Clear search and filters")
    assert len(numbers(window.home.table)) == 3


def test_down_on_an_empty_list_leaves_the_keyboard_in_the_search(window):
    write("z")
    key(Qt.Key.Key_Down)
    key(Qt.Key.Key_Backspace)
    for letter in "3cx":
        write(letter)
    assert window.home.filters.search.text() == "3cx"


def test_search_and_open_from_the_keyboard(window):
    QTest.keyClicks(QApplication.focusWidget(), "3cx")
    key(Qt.Key.Key_Down)
    key(Qt.Key.Key_Down)
    second = numbers(window.home.table)[1]
    key(Qt.Key.Key_Return)
    assert window.windowTitle() == f"{second} - fieldkit"
    press(window, "‹ All inspections")
    assert [listing.number for listing in window.home.table.selection()] == [second]
    assert QApplication.focusWidget() is window.home.filters.search


def test_several_go_to_the_bin_and_one_comes_back(window, office, dialogs):
    fill(window, "Search", "甲厂")
    key(Qt.Key.Key_Down)
    key(Qt.Key.Key_A, CONTROL)
    dialogs.press("Move to bin")
    press(window, "Move to bin")
    assert "Move 2 inspections" in dialogs.seen[0]
    assert [listing.number for listing in office.store.index.search()] == ["B-2"]

    def restore(dialog):
        table = dialog.findChild(ListingTable)
        table.selectRow(numbers(table).index("C-3"))
        press(dialog, "Restore")
        assert numbers(table) == ["A-1"]
        press(dialog, "Close")

    dialogs.answer(restore)
    menu(window, "Bin…")
    assert numbers(window.home.table) == ["C-3"]


def test_what_the_command_line_adds_appears_and_the_selection_stays(window, office):
    window.home.table.selectAll()
    add(office, "D-4")
    window.poll()
    assert sorted(listing.number for listing in window.home.table.selection()) == ["A-1", "B-2", "C-3"]
    window.home.table.selectRow(numbers(window.home.table).index("B-2"))
    window.poll()
    assert "D-4" in numbers(window.home.table)
    assert [listing.number for listing in window.home.table.selection()] == ["B-2"]


def test_a_dropped_file_is_imported(window, qtbot, dialogs, tmp_path):
    file = tmp_path / "记录 1.json"
    file.write_text(json.dumps({"standard": FORM, "identity": {"number": "D-4"}}))
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(file)])
    dialogs.press("Import")
    dialogs.press("OK")
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    for event in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, event(QPointF(300, 300), *how))
    qtbot.waitUntil(lambda: "D-4" in numbers(window.home.table))


def test_only_the_rows_in_view_are_read_and_all_can_be_selected(office, qtbot):
    with office.store.transaction():
        for number in range(350):
            id = office.store.create({"form.yaml": ""}, author="")
            office.store.index.put(Listing(id, number=str(number), progress=0.999))
    qtbot.addWidget(table := ListingTable(office.store.index, str))
    table.load(Filter())
    table.grab()
    assert len(table.rows.rows_read()) <= 100
    assert table.rows.index(0, 5).data() == "99%"
    table.selectAll()
    assert sorted(int(listing.number) for listing in table.selection()) == list(range(350))


def test_exports_take_the_selection_and_the_register_takes_the_filters(window, monkeypatch):
    asked = []
    for name in ("export_inspections", "export_register"):
        monkeypatch.setattr(f"fieldkit.ui.exchange.exporting.{name}", lambda _, __, what: asked.append(what))
    pick(window, "Manufacturer", "示例乙厂")
    press(window, "Export…")
    press(window, "Export the register…")
    (listing,) = window.office.store.index.search(Filter("B-2"))
    assert asked == [[listing.id], Filter(manufacturer="示例乙厂")]
