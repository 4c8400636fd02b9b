from datetime import datetime, timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton, QStyleOptionButton, QWidget

from fieldkit.store import StorageError
from fieldkit.store.errors import DiskFull
from fieldkit.ui.wizard.blocks.controls import Digits
from fieldkit.ui.wizard.blocks.timelog import TimeLogView
from fieldkit.ui.wizard.widgets import Changing
from tests.forms import example
from tests.ui.driving import named, press, words
from tests.ui.typist import focused_editor, write
from tests.ui.wizard.blocks.keys import enter, hold, keys, paste


def log_of(*rows):
    columns = ("kind", "start", "end", "fault")
    return {
        f"log.{at}.{key}": text
        for at, row in enumerate(rows, 1)
        for key, text in zip(columns, row, strict=False)
    }


SEVENTEEN_HOURS = log_of(
    ("work", "2026-04-11 08:00", "2026-04-11 17:00"), ("work", "2026-04-12 08:00", "2026-04-12 16:00")
)


def rows(laptop, log="log"):
    """As stored, without the year and month."""
    evaluation = laptop.office.open(laptop.id).evaluation
    texts = (
        [evaluation.cell(place).text for place in row.children()]
        for row in evaluation.rows(evaluation.form.at(log))
    )
    return [" | ".join(filter(None, each)).replace("2026-04-", "") for each in texts]


def dial(laptop, name):
    return named(laptop.block(TimeLogView), name, Digits).text()


def test_each_key_ends_one_interval_and_begins_the_next_in_one_entry(laptop):
    laptop.start("reliability")
    changes = []
    laptop.wizard.desk.changed.connect(lambda: changes.append(1))
    keys("F7")
    laptop.wait(3601.6)
    keys("F7 F8")
    hold("F7")
    laptop.wait(600)
    press(laptop.wizard, "Stop")
    assert rows(laptop) == [
        "work | 13 07:30:00+08:00 | 13 08:30:01+08:00",
        "maintenance | 13 08:30:01+08:00 | 13 08:40:01+08:00",
    ]
    assert len(changes) == 3


@pytest.mark.parametrize("reboot", [False, True])
def test_a_running_interval_survives_sleep_and_a_restart_and_is_counted(laptop, reboot):
    laptop.start("reliability")
    keys("F7")
    laptop.wait(hours=1)
    laptop.relaunch(after=5400, reboot=reboot)
    assert [dial(laptop, name) for name in ("Running interval", "Work left", "Work")] == [
        "2:30:00",
        "15:30:00",
        "2.50 h",
    ]
    keys("F10")
    assert rows(laptop) == ["work | 13 07:30:00+08:00 | 13 10:00:00+08:00"]


def test_a_fault_is_classed_with_table_3_in_view_while_the_repair_time_runs_out(laptop):
    laptop.start("reliability")
    # K is 98 % at 18 ÷ 49 h, which is 22 min 2.4 s.
    assert dial(laptop, "Repair time left") == "0:22:02"
    keys("F9")
    assert "Such as a handle" in words(laptop.wizard)
    keys("1")
    laptop.wait(600)
    assert dial(laptop, "Repair time left") == "0:12:02"
    laptop.wait(723)
    assert "Repairs over by" in words(laptop.wizard)
    write("换刀片")
    keys("F7")
    assert rows(laptop)[0] == "repair | 13 07:30:00+08:00 | 13 07:52:03+08:00 | general | 换刀片"


def test_a_serious_fault_ends_the_test_and_work_is_no_longer_offered(laptop):
    laptop.start("reliability")
    keys("F9 2 F7")
    assert "ends the test" in words(laptop.wizard)
    assert not named(laptop.block(TimeLogView).console, "Work", QPushButton).isEnabled()
    assert len(rows(laptop)) == 1 and laptop.result("faults").status == "fail"


def test_a_fault_left_unclassed_is_pointed_out(laptop):
    laptop.start("reliability")
    keys("F9")
    laptop.wait(60)
    keys("F7")
    assert "Still to be put right: Log row 1 · Fault class" in words(laptop.wizard)
    press(laptop.block(TimeLogView), "Go to it")
    keys("1")
    assert rows(laptop)[0].endswith("general")


def test_alerts_come_at_18_hours_and_before_19_with_the_inspection_closed(laptop):
    laptop.start("reliability", SEVENTEEN_HOURS)
    keys("F7")
    laptop.wizard.go_to("survey")
    laptop.wait(3599)
    assert laptop.alerts() == []
    laptop.relaunch(after=1)
    assert laptop.alerts() == [("The log has 18 h of work. The test can stop.", False)]
    laptop.wait(2700)
    assert laptop.alerts() == [("Work is close to 19 h. Stop now, or the result is void.", True)]
    laptop.wizard.go_to("reliability")
    keys("F8")
    assert laptop.alerts() == []


def test_alerts_follow_a_log_that_was_changed_from_outside(laptop):
    laptop.start("survey", SEVENTEEN_HOURS | {"log.3.kind": "work", "log.3.start": "2026-04-13 06:00"})
    assert "18 h" in laptop.alerts()[0][0]
    laptop.office.store.append(laptop.id, {"log.3.start": "2026-04-13 07:00"}, author="检验员乙")
    laptop.wait()
    assert laptop.alerts() == []
    laptop.wait(1800)
    assert "18 h" in laptop.alerts()[0][0]


def test_an_interval_left_running_overnight_is_not_counted_until_its_real_end_is_given(laptop, dialogs):
    laptop.start("reliability")
    keys("F7")
    laptop.relaunch(after=24 * 3600)
    assert dial(laptop, "Work") == "0.00 h" and "left running" in words(laptop.wizard)
    assert any("still running" in message for message, _ in laptop.alerts())
    for answer in ("noon", "07:00", "2026-04-15 11:30", "11:30"):
        dialogs.type(answer)
    keys("F7")
    assert ["not a date" in dialogs.seen[1], "before the start" in dialogs.seen[2]] == [True, True]
    assert "has not come yet" in dialogs.seen[3]
    assert rows(laptop) == ["work | 13 07:30:00+08:00 | 13 11:30:00+08:00", "work | 14 07:30:00+08:00"]
    assert laptop.alerts() == []


def test_a_long_interval_can_be_vouched_for(laptop):
    laptop.start("reliability")
    keys("F7")
    laptop.wait(hours=9)
    press(laptop.wizard, "It is still running")
    laptop.relaunch(after=3600)
    keys("F10")
    assert rows(laptop) == ["work | 13 07:30:00+08:00 | 13 17:30:00+08:00"]


@pytest.mark.parametrize("set_by", [3600, -7200])
def test_a_clock_change_is_queried_even_if_the_app_was_closed(laptop, dialogs, set_by):
    laptop.start("reliability")
    keys("F7")
    laptop.relaunch(after=1800, set_by=set_by)
    assert "clock was put" in words(laptop.wizard)
    dialogs.cancel()
    press(laptop.wizard, "Stop")
    assert rows(laptop) == ["work | 13 07:30:00+08:00"]
    dialogs.press("OK")
    press(laptop.wizard, "Give the real end…")
    assert rows(laptop) == ["work | 13 07:30:00+08:00 | 13 08:00:00+08:00"]


def test_a_clock_change_is_remembered_through_a_restart(laptop):
    laptop.start("reliability")
    keys("F7")
    laptop.wait(60, set_by=1800)
    laptop.relaunch(after=60, reboot=True)
    assert "put forward by 0:30:00" in words(laptop.wizard)


def test_a_start_in_the_future_is_queried(laptop):
    laptop.start("reliability", log_of(("work", "2026-04-13 09:00")))
    assert "later than the laptop's clock" in words(laptop.wizard)


def test_rows_are_typed_from_paper_with_times_alone_and_none_seems_to_run(laptop):
    laptop.start("reliability", log_of(("work", "2026-04-01 00:00", "2026-04-01 19:00")))
    keys("1")
    enter("2200")
    assert laptop.alerts() == [] and "Nothing is running" in words(laptop.wizard)
    enter("1:15")
    keys("3")
    enter("0115", "0120")
    keys("1")
    enter("换轴承")
    keys("Return 2")
    enter("8:00", "8:10", "加油")
    assert rows(laptop)[1:] == [
        "work | 01 22:00 | 02 01:15",
        "repair | 02 01:15 | 02 01:20 | general | 换轴承",
        "maintenance | 02 08:00 | 02 08:10 | 加油",
    ]
    keys("Return")
    assert not focused_editor().place.path.startswith("log.")


def test_pasted_rows_take_their_days_from_each_other(laptop):
    laptop.start("reliability")
    paste("作业\t2026/4/1 20:00\t23:30\n故障修复\t23:30\t0:10\t一般故障\n作业\t0:10\t2:00\n")
    assert rows(laptop) == [
        "作业 | 2026/4/1 20:00 | 01 23:30",
        "故障修复 | 01 23:30 | 02 00:10 | 一般故障",
        "作业 | 02 00:10 | 02 02:00",
    ]
    assert dial(laptop, "Work") == "5.33 h"


def test_a_row_is_chosen_in_the_table_or_timeline_and_corrected_or_cleared(laptop, dialogs):
    laptop.start("reliability", SEVENTEEN_HOURS)
    view = laptop.block(TimeLogView)
    QTest.mouseClick(view.timeline, Qt.MouseButton.LeftButton, pos=QPoint(20, 10))
    assert view.strip.row.path == "log.1"
    press(view, "Add a note or details")
    enter("试剪")
    view.table.setFocus()
    keys("Up Return Return Return")
    enter("15:00")
    assert rows(laptop) == ["work | 11 08:00 | 11 17:00 | 试剪", "work | 12 08:00 | 12 15:00"]
    view.table.setFocus()
    view.table.selectRow(1)
    dialogs.press("Clear it")
    keys("Delete")
    assert rows(laptop) == ["work | 12 08:00 | 12 15:00"]


def test_a_press_stores_its_row_its_timer_and_its_alerts_in_one_commit(laptop):
    laptop.start("reliability", SEVENTEEN_HOURS)
    statements = []
    laptop.office.store.database.driver.set_trace_callback(statements.append)
    keys("F7")
    assert statements.count("COMMIT") == 1
    laptop.relaunch(after=60, set_by=7200)
    assert "put forward by 2:00:00" in words(laptop.wizard) and laptop.alerts()


def test_what_is_running_is_said_in_whole_words_on_the_narrowest_screen(largest_text, laptop, qtbot):
    laptop.start("reliability")
    laptop.wizard.resize(1280, 600)
    keys("F8")
    qtbot.wait(50)
    console, option = laptop.block(TimeLogView).console, QStyleOptionButton()
    named(console, "Maintenance", QPushButton).initStyleOption(option)
    assert option.text == "Maintenance\nIn progress"
    caption = console.findChild(Changing).words
    lines = caption.fontMetrics().boundingRect(caption.rect(), Qt.TextFlag.TextWordWrap, caption.text())
    assert caption.text() == "Maintenance since 07:30" and lines.height() <= caption.height()


def test_the_table_follows_rows_that_are_corrected_cleared_and_added(laptop):
    def on_screen():
        QApplication.processEvents()
        return [" ".join(filter(None, cells)) for _, (cells, _) in sorted(table._drawn.items())]

    times = [f"2026-04-11 {hour}:00" for hour in (10, 11, 12, 13)]
    laptop.start("reliability", log_of(*(("work", *times[at : at + 2]) for at in range(3))))
    laptop.wizard.resize(1366, 1000)
    table, desk, at = laptop.block(TimeLogView).table, laptop.wizard.desk, laptop.wizard.logbook.form.at
    assert [line[0] for line in on_screen()] == ["3", "2", "1"]
    desk.enter({at("log.1.end"): "2026-04-11 10:30"})
    assert on_screen()[2] == "1 Work 2026-04-11 10:00 2026-04-11 10:30 0:30:00"
    laptop.go_to("log.1.end")
    desk.clear(at("log.2"))
    assert [line[:23] for line in on_screen()] == ["2 Work 2026-04-11 12:00", "1 Work 2026-04-11 10:00"]
    assert table.currentIndex().row() == 1
    keys("F8")
    assert on_screen()[0] == "3 Maintenance 2026-04-13 07:30 In progress"


def test_the_chosen_row_and_a_new_row_come_into_view(laptop, qtbot):
    times = [str(datetime(2026, 4, 1) + timedelta(minutes=at)) for at in range(41)]
    laptop.start("reliability", log_of(*(("work", *times[at : at + 2]) for at in range(40))))
    table = laptop.block(TimeLogView).table
    qtbot.wait(100)
    table.setFocus()
    keys("Down " * 8)
    row = table.visualRect(table.currentIndex())
    qtbot.waitUntil(lambda: table.viewport().visibleRegion().boundingRect().contains(row))
    keys("F7")
    assert table.rowAt(0) == 0


def test_presses_that_the_disk_refuses_keep_their_instants(laptop, monkeypatch):
    def refuse(*_, **__):
        raise StorageError(laptop.wizard.logbook.form.title)

    laptop.start("reliability")
    with monkeypatch.context() as patch:
        patch.setattr(laptop.office.store, "append", refuse)
        keys("F7")
        laptop.wait(60)
        keys("F8")
        laptop.wait(60)
        assert rows(laptop) == [] and dial(laptop, "Running interval") == "0:01:00"
    laptop.wait()
    assert rows(laptop) == ["work | 13 07:30:00+08:00 | 13 07:31:00+08:00", "maintenance | 13 07:31:00+08:00"]


def test_a_change_of_the_clock_is_still_queried_after_a_stop_whose_commit_failed(
    laptop, dialogs, monkeypatch
):
    def full_disk(sql):
        if sql == "COMMIT" and laptop.stored("log.") != running:  # a timer alone still fits
            raise DiskFull(laptop.office.folder)
        return command(sql)

    laptop.start("reliability")
    keys("F7")
    laptop.wait(hours=1, set_by=3 * 3600)
    running, command = laptop.stored("log."), laptop.office.store.database.command
    monkeypatch.setattr(laptop.office.store.database, "command", full_disk)
    dialogs.type("08:30")
    keys("F10")
    laptop.wait(3)
    assert laptop.wizard.desk.trouble
    laptop.relaunch(after=57)
    assert "put forward by 3:00:00" in words(laptop.wizard)
    assert (dial(laptop, "Running interval"), dial(laptop, "Work")) == ("1:01:00", "0.00 h")


def test_a_signed_log_can_be_read_but_not_run(laptop):
    laptop.start("reliability", SEVENTEEN_HOURS)
    laptop.sign()
    laptop.relaunch()
    keys("F7 2")
    assert rows(laptop) == ["work | 11 08:00 | 11 17:00", "work | 12 08:00 | 12 16:00"]
    assert dial(laptop, "Work") == "17.00 h"


@pytest.mark.parametrize(
    ("form", "page", "log", "restart"),
    [
        ("pruner-type-test", "1.endurance", "endurance.1.log", False),
        ("pruner-appraisal", "reliability", "log", True),
    ],
)
def test_a_stray_digit_cannot_turn_a_fault_into_work(laptop, qtbot, form, page, log, restart):
    laptop.start(page, {path: text for path, text in example(form).items() if "log." not in path}, form)
    keys("F9 1")
    if restart:
        laptop.relaunch(after=60)
        keys("1")
    editor = focused_editor()
    assert (editor.place.key, editor.text()) == ("note", "1")
    assert rows(laptop, log)[0].startswith("repair")
    qtbot.waitUntil(lambda: editor.visibleRegion().boundingRect() == editor.rect())


def test_a_button_takes_the_keyboard_from_a_field_that_it_scrolls_away(laptop):
    laptop.start("1.endurance", example("pruner-type-test"), "pruner-type-test")
    laptop.go_to("endurance.1.serial")
    keys("F7")
    assert focused_editor() in laptop.block(TimeLogView).editors()


def test_an_endurance_log_has_no_fault_class_and_ends_at_the_first_failure(laptop):
    values = {path: text for path, text in example("pruner-type-test").items() if "endurance" not in path}
    laptop.start("1.endurance", values, "pruner-type-test")
    keys("F7")
    laptop.wait(hours=4)
    keys("F9")
    laptop.wait(60)
    keys("F7 F10")
    assert [row.split()[0] for row in rows(laptop, "endurance.1.log")] == ["work", "repair"]
    assert "The first failure has come" in words(laptop.wizard)
    assert laptop.result("mttff").value == 4


def test_a_thousand_rows_need_no_more_widgets_than_two(laptop):
    def widgets():
        QApplication.processEvents()
        return len(laptop.block(TimeLogView).findChildren(QWidget))

    laptop.start("reliability", SEVENTEEN_HOURS)
    few = widgets()
    times = [str(datetime(2026, 4, 1) + timedelta(minutes=at)) for at in range(1001)]
    many = log_of(*(("work", *times[at : at + 2]) for at in range(1000)))
    laptop.office.store.append(laptop.id, many, author="检验员甲")
    laptop.relaunch()
    assert widgets() == few and dial(laptop, "Work left") == "1:20:00"
    laptop.go_to("log.500.end")
    assert focused_editor().text() == "2026-04-01 08:20"


def test_a_row_half_typed_from_paper_is_not_running_after_a_restart(laptop):
    laptop.start("reliability")
    keys("1")
    enter("2026-04-11 08:00")
    write("12:3")
    laptop.wait()
    laptop.relaunch(after=60)
    assert laptop.alerts() == []
    assert dial(laptop, "Running interval") == "0:00:00"
    keys("0 Return Tab Tab Tab")
    assert rows(laptop) == ["work | 11 08:00 | 11 12:30"]
    assert laptop.block(TimeLogView).table.hasFocus()


def test_a_running_interval_whose_end_was_half_typed_runs_on_after_a_restart(laptop):
    laptop.start("reliability")
    keys("F7")
    log = laptop.block(TimeLogView)
    laptop.wizard.go_to(log.console.spell.row["end"])
    write("8:")
    laptop.wait(60)
    laptop.relaunch(after=60)
    assert dial(laptop, "Running interval") == "0:02:00"


def test_a_faults_class_is_not_called_optional(laptop):
    laptop.start("reliability")
    keys("F9")
    assert focused_editor().place.key == "fault"
    assert "Optional" not in words(laptop.block(TimeLogView))


def test_tab_goes_through_a_faults_details_and_still_reaches_the_rows_after_it(laptop):
    laptop.start("reliability", SEVENTEEN_HOURS)
    keys("F9 Tab")
    assert focused_editor().place.key == "note"
    keys("Up 1 F10")
    laptop.block(TimeLogView).strip.editors()[-1].setFocus()
    keys("Tab")
    assert laptop.block(TimeLogView).table.hasFocus()
