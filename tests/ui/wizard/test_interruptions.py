"""What is being typed when something else happens to the record, the disk or the window."""

import sqlite3
from contextlib import closing, contextmanager

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from fieldkit.app.audit import signing
from fieldkit.app.exchange.exporting import Kind, export_one
from fieldkit.app.logbook import Altered
from fieldkit.store import schema
from tests.audited import filled, put, ready, signed
from tests.ui.driving import press, words
from tests.ui.shell.conftest import launch  # noqa: F401
from tests.ui.typist import focused_editor, key, write

# ruff: noqa: F811


@pytest.fixture
def at(launch):
    def at(logbook, path):
        window = launch()
        window.open_inspection(logbook.id)
        window.wizard.go_to(window.wizard.logbook.form.at(path))
        QApplication.processEvents()
        return window

    return at


@contextmanager
def held(data_folder, window):
    """Another program has the database. Gives the wait, in ms, that each write was ready to make."""
    database, waits = window.office.store.database, []
    database.command("PRAGMA busy_timeout = 101")
    command = database.command

    def noting(sql):
        if sql == "BEGIN IMMEDIATE":
            waits.append(command("PRAGMA busy_timeout"))
        return command(sql)

    database.command = noting
    with closing(sqlite3.connect(data_folder / "fieldkit.sqlite", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        yield waits
    del database.command


def to_spare_row(window):
    view = window.wizard.view
    record = window.wizard.logbook.evaluation.record
    view.focus(
        next(
            each
            for each in view.editors()
            if hasattr(each, "box")
            and any(row.is_extra and not record.holds(row) for row in each.place.lineage())
        )
    )


@pytest.mark.parametrize(
    "leave",
    [
        lambda window: window.wizard.turn(1),
        lambda window: press(window, "User 2"),
        lambda window: window.change_look(language="zh"),
        lambda window: window.go_home(),
        lambda window: window.close(),
    ],
    ids=["page", "card", "language", "home", "close"],
)
def test_half_typed_text_is_stored_on_every_way_out(at, office, leave):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "survey.1.name")
    write("用户0")
    leave(window)
    assert office.store.values(logbook.id)["survey.1.name"] == "用户0"


def test_a_draft_on_an_added_page_comes_back(at, office, qtbot):
    logbook = filled(office, id="plucker-type-test")
    window = at(logbook, "endurance.2.log")
    press(window, "Add another")
    to_spare_row(window)
    write("70")
    place = focused_editor().place.path
    qtbot.waitUntil(lambda: list(logbook.drafts().values()) == ["70"])
    again = type(window.wizard)(office.open(logbook.id))
    qtbot.addWidget(again)
    assert again.key == window.wizard.key
    assert [each.text() for each in again.view.editors() if each.place.path == place] == ["70"]


@pytest.mark.parametrize("path", ["samples.1.idle.vibration", "endurance.1.log"])
def test_a_draft_in_a_spare_row_comes_back(at, office, qtbot, path):
    logbook = filled(office, id="pruner-type-test")
    window = at(logbook, path)
    to_spare_row(window)
    write("7")
    place = focused_editor().place.path
    qtbot.waitUntil(lambda: logbook.drafts() == {place: "7"})
    again = type(window.wizard)(office.open(logbook.id))
    qtbot.addWidget(again)
    assert [each.text() for each in again.view.editors() if each.place.path == place] == ["7"]


@pytest.mark.parametrize("noticed", [True, False])
def test_text_overtaken_by_a_signature_waits_for_the_amendment(at, office, dialogs, noticed):
    logbook = ready(office)
    window = at(logbook, "survey.1.name")
    editor, before = focused_editor(), focused_editor().text()
    write("用户99")
    fingerprint = signed(logbook, "tester").inspection.fingerprint
    if noticed:
        window.wizard.desk.catch_up()
    else:
        dialogs.press("OK")
    key(Qt.Key.Key_Tab)
    assert editor.text() == before
    assert "was not entered before signing" in words(window)
    assert window.flush()
    assert office.store.read(logbook.id).fingerprint == fingerprint
    assert logbook.drafts() == {"survey.1.name": "用户99"}
    signing.amend(logbook, "补记")
    window.wizard.desk.catch_up()
    assert editor.text() == "用户99"


def test_a_step_completed_from_outside_asks_for_the_real_reason(at, office, dialogs):
    logbook = filled(office, {"quadrats.1.total": None})
    window = at(logbook, "garden.slope_deg")
    put(logbook, {"quadrats.1.total": "200"})
    dialogs.press("Measured again")
    assert window.wizard.desk.enter({window.wizard.logbook.form.at("quadrats.2.total"): "201"})
    assert office.store.history(logbook.id, "quadrats.2.total")[-1].reason == "Measured again"


def test_typing_in_a_row_that_an_import_removes_is_kept(at, office):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "survey.1.name")
    rows = logbook.form.at("survey")
    put(logbook, {"survey.11.name": "用户11"})
    window.wizard.desk.catch_up()
    window.wizard.go_to(window.wizard.logbook.form.at("survey.11.phone"))
    write("00310")
    logbook.enter(logbook.blanked(rows["11"]))
    window.wizard.desk.catch_up()
    window.close()
    assert office.store.values(logbook.id)["survey.11.phone"] == "00310"


def test_a_record_edited_by_hand_says_so_and_is_not_printed(at, office, data_folder, tmp_path):
    id = signed(ready(office)).id
    with closing(sqlite3.connect(data_folder / "fieldkit.sqlite", isolation_level=None)) as other:
        other.execute("UPDATE entries SET value = '14' WHERE path = 'garden.slope_deg'")
    assert "altered outside fieldkit" in words(at(office.open(id), "garden.slope_deg"))
    for kind in (Kind.REPORT, Kind.RAW_RECORD, Kind.WORKBOOK):
        with pytest.raises(Altered):
            export_one(office, id, kind, tmp_path / f"out{kind.suffix}", "en")
    assert export_one(office, id, Kind.RECORD, tmp_path / "out.json", "en").warnings == [Altered().message]
    assert office.store.index.get(id).verdict == "pass"
    office.reindex(id)
    assert office.store.index.get(id).verdict == "incomplete"


def test_an_entry_slipped_into_the_history_is_an_alteration(office):
    id = ready(office).id
    last = office.store.history(id)[-1]
    added = last._replace(path="identity.remarks", value="补记", parents=last.id, tick=last.tick + 1)
    assert not office.open(id).is_altered
    office.store.database.execute(schema.entries.insert(), added._replace(id=added.hash())._asdict())
    assert office.open(id).is_altered


def test_a_binned_inspection_says_so_and_can_be_restored(at, office):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "garden.slope_deg")
    write("8")
    office.set_binned(logbook.id, True)
    window.wizard.desk.catch_up()
    assert "in the bin" in words(window)
    press(window, "Restore")
    window.flush()
    found = office.store.read(logbook.id)
    assert (found.binned, found.values["garden.slope_deg"]) == (False, "8")


def test_a_locked_database_holds_up_only_the_first_entry(at, office, data_folder, qtbot):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "garden.slope_deg")
    with held(data_folder, window) as waits:
        for text in ("8", "42"):
            write(text)
            key(Qt.Key.Key_Return)
        window.wizard.desk.catch_up()
        window.wizard.go_to("identity")
    assert waits.count(101) == 1 < len(waits)


def test_a_draft_is_kept_once_the_database_is_free(at, office, data_folder, qtbot):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "garden.slope_deg")
    with held(data_folder, window) as waits:
        write("8")
        qtbot.waitUntil(lambda: bool(waits))
    qtbot.waitUntil(lambda: logbook.drafts() == {"garden.slope_deg": "8"})


def test_closing_lists_what_would_be_lost(at, office, data_folder, dialogs):
    logbook = office.start("pruner-appraisal")
    window = at(logbook, "garden.slope_deg")
    with held(data_folder, window):
        write("8.25")
        window.wizard.go_to(window.wizard.logbook.form.at("survey.1.name"))
        write("用户01")
        dialogs.cancel()
        assert not window.close()
    assert "8.25" in dialogs.seen[-1]
    assert "用户01" in dialogs.seen[-1]
    assert window.close()
    assert {"8.25", "用户01"} <= set(office.store.values(logbook.id).values())


def test_backing_out_of_a_reason_keeps_the_window_open(at, office, dialogs):
    window = at(filled(office), "garden.slope_deg")
    write("9")
    dialogs.cancel()
    assert not window.close()
    assert window.close()


@pytest.mark.parametrize("name", ['"示例"合作社', '"用户01'])
def test_pasted_cells_keep_their_quotation_marks(at, office, name):
    logbook = office.start("pruner-appraisal")
    at(logbook, "survey.1.name")
    QApplication.clipboard().setText(f"{name}\t00310\r\n用户02\t00311\r\n")
    key(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    values = office.store.values(logbook.id)
    assert (values["survey.1.name"], values["survey.2.phone"]) == (name, "00311")


def test_back_from_the_taskbar_the_keyboard_is_where_it_was(at, office, qtbot):
    window = at(filled(office), "noise.right.2")
    window.showMinimized()
    QApplication.processEvents()
    with qtbot.waitActive(window):
        window.showNormal()
        window.activateWindow()
    assert focused_editor().place.path == "noise.right.2"


@pytest.mark.parametrize("path", ["garden.row_length_m", "identity.remarks"])
def test_typing_goes_on_at_the_end_of_a_draft(show, office, path):
    logbook = filled(office)
    logbook.keep_draft(place := logbook.form.at(path), "4")
    logbook.last_page = logbook.evaluation.page_of(place).key
    show(logbook)
    write("5")
    assert focused_editor().text() == "45"
