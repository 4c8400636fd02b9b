import time

import pytest
from PySide6.QtWidgets import QApplication, QLineEdit

from fieldkit.app.procedures import clocks
from fieldkit.ui.wizard.blocks.timers import StopwatchView
from tests.forms import example
from tests.ui.driving import press, words
from tests.ui.wizard.blocks.keys import enter, hold, keys

TYPE_TEST = "pruner-type-test"
TIME, MINUTES = "samples.1.runs.1.time_s", "samples.1.idle.minutes"


def begin(laptop, page, blank, form=TYPE_TEST):
    laptop.start(
        page, {path: text for path, text in example(form).items() if not path.startswith(blank)}, form
    )


def digits(laptop):
    return laptop.block(StopwatchView).digits.text()


def test_the_real_clocks_agree_with_each_other():
    first = clocks.read()
    watch = clocks.Watch(first.wall, first)
    assert first.wall == pytest.approx(time.time(), abs=60)
    assert watch.is_steady(clocks.read()) and not watch.doubt(clocks.read(), 3600)


def test_one_key_times_a_run_through_a_page_turn_and_a_kill(laptop):
    begin(laptop, "1.1.run", TIME)
    keys("F2")
    laptop.wait(0.2)
    keys("F2")  # a bounce
    laptop.wizard.turn(1)
    assert digits(laptop) == "00:00.00"
    laptop.wizard.turn(-1)
    laptop.relaunch(after=72.25)
    assert digits(laptop) == "01:12.4" and TIME not in laptop.stored()
    keys("Space")
    assert laptop.stored()[TIME] == "72.45"
    laptop.relaunch()
    assert digits(laptop) == "00:00.00"


def test_passes_are_timed_or_typed_one_after_another(laptop):
    begin(laptop, "top_speed", "speed_times_s", "orchard-appraisal")
    keys("Space")
    laptop.wait(12.4)
    hold("Space")
    laptop.wait(0.1)
    keys("Space")
    enter("12 s")
    press(laptop.wizard, "Start")
    laptop.wait(13)
    press(laptop.wizard, "Stop")
    assert laptop.stored("speed_times_s.") == {"1": "12.50", "2": "12 s", "3": "13.00"}


def test_a_time_is_not_replaced_unasked_and_a_timing_can_be_discarded(laptop, dialogs):
    laptop.start("1.1.run", example(TYPE_TEST), TYPE_TEST)
    view = laptop.block(StopwatchView)
    view.toggle()
    laptop.wait(3)
    dialogs.cancel()
    view.toggle()
    assert "Replace 72 with 3.00 s?" in dialogs.seen[-1]
    view.toggle()
    dialogs.press("Discard this timing")
    press(laptop.wizard, "Discard this timing")
    assert laptop.stored()[TIME] == "72" and digits(laptop) == "00:00.00"


@pytest.mark.parametrize("set_by", [3600, -3600])
def test_a_clock_change_is_queried_and_the_steady_time_offered(laptop, dialogs, set_by):
    begin(laptop, "1.1.run", TIME)
    keys("F2")
    laptop.wait(70, set_by=set_by)
    assert "by 1:00:00 during the timing" in words(laptop.wizard)
    dialogs.press("OK")
    keys("F2")
    assert laptop.stored()[TIME] == "70.00"
    assert "clock was put" in laptop.reasons(TIME)[0]


def test_no_time_is_offered_when_a_restart_lost_the_clock(laptop, dialogs):
    begin(laptop, "1.1.run", TIME)
    keys("F2")
    laptop.relaunch(after=100, reboot=True, set_by=-86400)
    offered = []
    dialogs.answer(lambda dialog: (offered.append(dialog.findChild(QLineEdit).text()), dialog.reject()))
    keys("F2")
    assert offered == [""] and TIME not in laptop.stored()
    dialogs.type("75")
    press(laptop.wizard, "Stop")
    assert laptop.stored()[TIME] == "75"


def test_a_countdown_stopped_just_short_is_not_rounded_up(laptop):
    begin(laptop, "1.idle", MINUTES)
    assert digits(laptop) == "10:00"
    keys("F2")
    laptop.wait(599.9)
    assert digits(laptop) == "00:01" and not laptop.alerts()
    keys("F2")
    assert laptop.stored()[MINUTES] == "9.99"
    assert "Stopped before the time was up" in words(laptop.wizard)
    assert laptop.result("1.idle_run").status != "pass"


def test_a_countdown_signals_once_at_zero_and_records_the_time_really_run(laptop, monkeypatch):
    beeps = []
    monkeypatch.setattr(QApplication, "beep", lambda: beeps.append(laptop.mark))
    begin(laptop, "1.idle", MINUTES)
    keys("F2")
    laptop.relaunch(after=300, reboot=True)
    laptop.wait(300)
    laptop.wait(45)
    assert len(beeps) == 1 and digits(laptop) == "+00:45"
    assert "The time is up" in laptop.alerts()[0][0]
    keys("F2")
    assert laptop.stored()[MINUTES] == "10.75" and not laptop.alerts()


def test_a_forgotten_countdown_is_queried(laptop, dialogs):
    begin(laptop, "1.idle", MINUTES)
    keys("F2")
    laptop.relaunch(after=3600)
    dialogs.type("6")
    keys("F2")
    assert "left running" in dialogs.seen[-1] and laptop.stored()[MINUTES] == "6"


def test_a_running_timer_shows_in_the_steps_and_its_time_can_be_typed_over(laptop):
    def timing():
        return [entry.key for entry in laptop.wizard.steps.entries if "Timing" in entry.word]

    begin(laptop, "1.1.run", TIME)
    keys("F2")
    assert timing() == ["1.1.run"]
    laptop.wait(3.17)
    keys("F2")
    enter("72")
    assert (laptop.stored()[TIME], timing(), digits(laptop)) == ("72", [], "00:00.00")
