import re
import shutil
import sqlite3
import sys
from contextlib import closing
from datetime import datetime, timedelta

import pytest
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QLineEdit, QListWidget

from fieldkit.app.procedures.alerts import plan
from fieldkit.engine.shipped import FORMS
from fieldkit.engine.text import plain
from fieldkit.ui import theme
from tests.ui.driving import named, press, words
from tests.ui.shell.helpers import FORM, add, key, menu, numbers


def choose_standard(dialog):
    standards = named(dialog, "Standard", QListWidget)
    standards.setCurrentItem(*standards.findItems("Tea pruner appraisal", Qt.MatchFlag.MatchExactly))
    press(dialog, "Start")


def start_typing(window, text):
    box = QApplication.focusWidget()
    assert isinstance(box, QLineEdit) and window.wizard.isAncestorOf(box)
    box.selectAll()
    QTest.keyClicks(box, text)


def entries(office, id, text):
    return [entry for entry in office.store.history(id) if entry.value == text]


def test_the_first_inspection_asks_who_is_at_the_keyboard_once(launch, dialogs):
    window = launch()
    assert "Welcome" in words(window)
    dialogs.answer(choose_standard)
    dialogs.type(" 检验员丙 ")
    key(Qt.Key.Key_Return)
    logbook = window.wizard.logbook
    assert logbook.form.id == FORM
    assert {entry.author for entry in logbook.store.history(logbook.id)} == {"检验员丙"}
    launch.close()
    window = launch()
    assert window.wizard is None
    dialogs.cancel()
    press(window, "At the keyboard: 检验员丙")
    press(window, "Open")
    assert window.wizard is not None


def test_nothing_is_started_without_a_name(launch, dialogs):
    window = launch()
    dialogs.answer(choose_standard)
    dialogs.cancel()
    menu(window, "New inspection")
    assert window.office.store.ids() == []


def test_half_typed_text_belongs_to_the_person_who_typed_it(office, launch, dialogs):
    id = add(office, "A-1")
    press(window := launch(), "Open")
    start_typing(window, "first")
    dialogs.type("检验员乙")
    menu(window, "Change who is at the keyboard…")
    assert [entry.author for entry in entries(office, id, "first")] == ["检验员甲"]
    assert window.office.author == "检验员乙"


def test_starting_from_an_earlier_specification(office, launch, dialogs):
    add(office, "A-1", product="3CX-750")
    add(office, "A-10", product="3CX-1100")
    window = launch()
    window.home.table.selectRow(numbers(window.home.table).index("A-1"))
    dialogs.press("Start")
    press(window, "New from this specification")
    assert len(office.store.ids()) == 3
    assert window.wizard.logbook.evaluation.heading("product").en == "3CX-750"


def test_a_broken_form_is_listed_and_stops_nothing(office, launch, dialogs, data_folder):
    (data_folder / "forms" / "mine").mkdir(parents=True)
    (data_folder / "forms" / "mine" / "form.yaml").write_text("id: [")
    window = launch()
    dialogs.answer(lambda dialog: (press(dialog, "Show the problems"), choose_standard(dialog)))
    dialogs.press("OK")
    menu(window, "New inspection")
    assert "cannot be used: mine" in dialogs.seen[0]
    assert "form.yaml" in dialogs.seen[1]
    assert window.wizard is not None


def test_a_form_that_is_added_or_mended_needs_no_restart(office, launch, dialogs, data_folder):
    def offered():
        titles = []

        def look(dialog):
            standards = named(dialog, "Standard", QListWidget)
            titles.extend(standards.item(row).text() for row in range(standards.count()))
            dialog.reject()

        dialogs.answer(look)
        menu(window, "New inspection")
        return len(titles), "cannot be used" in dialogs.seen[-1]

    window = launch()
    count, _ = offered()
    main = shutil.copytree(FORMS / "pruner-change", data_folder / "forms" / "mine") / "form.yaml"
    assert offered() == (count, True)  # its id is not its folder's name
    main.write_text(main.read_text("utf-8").replace("id: pruner-change", "id: mine"), "utf-8")
    assert offered() == (count + 1, False)


def test_the_first_inspection_is_made_ready_while_the_home_screen_is_idle(office, launch, qtbot, monkeypatch):
    add(office, "A-1")
    window = launch()
    qtbot.waitUntil(lambda: not window.warm_up.busy, timeout=30_000)
    monkeypatch.delattr("fieldkit.engine.loading.load._Loader")
    press(window, "Open")
    assert window.wizard.logbook.form.id == FORM


def test_language_changes_at_once_loses_nothing_and_is_remembered(office, launch):
    id = add(office, "A-1")
    press(window := launch(), "Open")
    start_typing(window, "kept")
    menu(window, "简体中文")
    assert entries(office, id, "kept")
    assert window.wizard.logbook.id == id
    assert window.menuBar().actions()[0].text() == "文件(&F)"
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "取消"
    assert not re.search("[a-z]", " ".join(each.text() for each in QFileDialog(window).findChildren(QLabel)))
    assert QCoreApplication.translate("QWidget", "Unknown to Qt") == "Unknown to Qt"
    launch.close()
    assert launch(language=None).home.table.model().index(0, 3).data() == "茶树修剪机推广鉴定"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps its language elsewhere")
@pytest.mark.parametrize(("system", "first"), [("zh_TW.UTF-8", "文件(&F)"), ("de_DE:zh_CN", "&File")])
def test_language_follows_the_system(monkeypatch, launch, system, first):
    monkeypatch.setenv("LANGUAGE", system)
    assert launch(language=None).menuBar().actions()[0].text() == first


def test_the_look_is_remembered(launch):
    window = launch()
    menu(window, "Larger text")
    menu(window, "Sunlight")
    launch.close()
    theme.apply()
    assert launch().font().pixelSize() == 17
    assert theme.colour("ink").name() == "#000000"


def test_an_alert_shows_everywhere_sounds_once_and_leads_to_its_page(office, launch, monkeypatch):
    beeps = []
    monkeypatch.setattr(QApplication, "beep", lambda: beeps.append(1))
    running, other = add(office, "A-1"), add(office, "B-2")
    page = office.open(running).evaluation.pages[3].key
    window, now = launch(), datetime.now().astimezone()
    window.open_inspection(other)
    done, late = (now - timedelta(minutes=1), plain("18 h done")), plain("Stop now")
    plan(office.store, running, {(page, "log"): [done, (now + timedelta(hours=1), late)]})
    window.poll()
    window.poll()
    assert "A-1: 18 h done" in words(window)
    press(window, "Dismiss")
    window.poll()
    assert (len(beeps), window.banners.isVisible()) == (1, False)
    plan(office.store, running, {(page, "log"): [done, (now, late)]})
    window.poll()
    QApplication.processEvents()
    press(window, "Go there")
    assert (len(beeps), window.wizard.logbook.id, window.wizard.key) == (2, running, page)
    press(window, "‹ All inspections")
    assert "A-1: Stop now" in words(window)


def test_the_window_stays_while_an_entry_is_not_stored(office, launch, dialogs, data_folder):
    id = add(office, "A-1")
    press(window := launch(), "Open")
    window.office.store.database.command("PRAGMA busy_timeout = 0")
    start_typing(window, "kept")
    with closing(sqlite3.connect(data_folder / "fieldkit.sqlite")) as other:
        other.execute("BEGIN IMMEDIATE")
        press(window, "‹ All inspections")
        dialogs.cancel()
        assert not window.close()
        assert window.wizard.isVisible()
    assert window.close()
    assert entries(office, id, "kept")


def test_the_field_in_hand_stays_in_hand_when_the_look_changes(launch, office):
    logbook, window = office.start("pruner-appraisal"), launch()
    window.office.author = "检验员甲"
    window.open_inspection(logbook.id)
    window.wizard.go_to(window.wizard.logbook.form.at("garden.aisle_cm"))
    menu(window, "Sunlight")
    assert window.wizard.in_hand.path == "garden.aisle_cm"


def test_export_has_one_key_everywhere_and_an_inspections_papers_are_in_the_menu(office, launch, dialogs):
    def export_from_a_box():
        assert isinstance(QApplication.focusWidget(), QLineEdit)
        dialogs.cancel()
        QTest.keyClick(window.windowHandle(), Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
        window.activateWindow()
        QApplication.processEvents()

    add(office, "A-1")
    window = launch()
    assert not window.menus.named["papers"].isVisible()
    export_from_a_box()
    press(window, "Open")
    export_from_a_box()
    for text in ("Export…\tCtrl+E", "Report and sheets…\tCtrl+P"):
        dialogs.cancel()
        menu(window, text)
    assert dialogs.seen[0] == dialogs.seen[1] == dialogs.seen[2]
    assert "Language of the document" in dialogs.seen[3]
