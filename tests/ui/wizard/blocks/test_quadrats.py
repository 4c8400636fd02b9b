from fractions import Fraction

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QLabel

from fieldkit.app.procedures.tally import positions
from fieldkit.ui.wizard.blocks.quadrats import QuadratsView
from tests.forms import example
from tests.ui.driving import named, press, words
from tests.ui.wizard.blocks.keys import enter, hold, keys, paste

READY = {path: text for path, text in example().items() if not path.startswith("quadrats")}


def counts(*frames):
    return {
        f"quadrats.{at}.{name}": str(count)
        for at, frame in enumerate(frames, 1)
        for name, count in zip(("total", "torn", "uncut"), frame, strict=True)
    }


def counted(laptop):
    return {path: text for path, text in laptop.stored().items() if path.startswith("quadrats")}


def test_each_branch_is_classed_once_and_undo_goes_back_to_blank(laptop):
    laptop.start("quadrats")
    assert counted(laptop) == {}
    press(laptop.wizard, "Clean cut")
    assert counted(laptop) == counts((1, 0, 0))
    keys("1 2 F9 F7 Return F8")
    assert counted(laptop) == counts((5, 1, 1), (1, 1, 0))
    keys("Backspace Backspace")
    assert counted(laptop) == counts((4, 1, 1))
    keys("1")  # undo went back to the first frame
    assert counted(laptop) == counts((5, 1, 1))
    keys("Backspace " * 6)
    assert counted(laptop) == {}


def test_tally_keys_bypass_the_input_method_and_do_not_repeat(laptop):
    laptop.start("quadrats")
    keys("F7")
    assert not QApplication.focusWidget().testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    hold("1")
    hold("F7")
    assert counted(laptop) == counts((1, 0, 0))


def test_repeats_that_x11_does_not_mark_are_not_counted_either(laptop):
    laptop.start("quadrats")
    keys("F7")
    down, up = QEvent.Type.KeyPress, QEvent.Type.KeyRelease
    for kind, ms in [(down, 100), (up, 700), (down, 700), (up, 740), (down, 740), (up, 760), (down, 830)]:
        event = QKeyEvent(kind, Qt.Key.Key_1, Qt.KeyboardModifier.NoModifier, "1")
        event.setTimestamp(ms)
        QApplication.sendEvent(laptop.wizard.windowHandle(), event)
    assert counted(laptop) == counts((3, 0, 0))


def test_a_tally_goes_on_from_typed_counts_and_undo_leaves_later_typing_alone(laptop):
    laptop.start("quadrats")
    enter("200", "3", "1", "１００")
    keys("F8")
    assert counted(laptop) == counts((200, 3, 1), (101, 1, 0))
    laptop.go_to("quadrats.2.total")
    enter("150")
    laptop.block(QuadratsView).undo()
    assert counted(laptop) == counts((200, 3, 1), (150, 1, 0))


def test_a_tally_does_not_count_over_unreadable_text(laptop, dialogs):
    laptop.start("quadrats")
    enter("2o0")
    dialogs.press("OK")
    keys("F7")
    assert "not a number" in dialogs.seen[-1]
    assert counted(laptop) == {"quadrats.1.total": "2o0"}


def test_the_last_frame_asks_no_reason_and_a_later_recount_asks_once(laptop, dialogs):
    laptop.start("quadrats", READY | counts((200, 3, 1), (250, 4, 2)))
    keys("F7 1 1 2")
    assert laptop.reasons("quadrats.3.total") == [""] * 4
    laptop.wizard.turn(1)
    laptop.wizard.turn(-1)
    dialogs.press("Measured again")
    press(laptop.wizard, "Clean cut")
    laptop.block(QuadratsView).count("total")
    assert laptop.reasons("quadrats.3.total")[4:] == ["Measured again"] * 2


def test_after_a_kill_the_keys_go_on_counting_in_the_same_frame(laptop):
    laptop.start("quadrats")
    keys("F7 F10 1 1")
    laptop.relaunch()
    keys("1")
    assert counted(laptop) == counts((1, 0, 0), (3, 0, 0))


def test_rates_and_their_mean_show_against_the_limit_before_all_frames_are_counted(laptop):
    laptop.start("quadrats", READY)
    paste("100\t1\t0\n50\t2\t1\n")
    names = ("Frame 1", "Frame 2", "Frame 3", "Mean of the frames counted")
    rates = [named(laptop.wizard, f"{name} Tear rate", QLabel) for name in names]
    # The mean of 1 % and 4 %, not 3 in 150.
    assert [each.text() for each in rates] == ["1.00 %", "4.00 %", "—", "2.50 %"]
    assert [bool(each.property("tone")) for each in rates] == [False, True, False, True]
    assert "Tear rate\n≤2.0 %" in words(laptop.wizard)


def test_random_spots_wait_for_the_row_length_and_then_stay_the_same(laptop):
    def spots():
        return [
            float(line[:-2]) for line in words(laptop.block(QuadratsView)).split("\n") if line.endswith(" m")
        ]

    laptop.start("quadrats")
    assert spots() == [] and "Random spots are offered once" in words(laptop.wizard)
    laptop.wizard.desk.enter({laptop.wizard.logbook.form.at("garden.row_length_m"): "36"})
    first = spots()
    assert 0 < first[0] < first[1] < first[2] < 36
    laptop.relaunch()
    assert spots() == first


def test_spots_cover_the_row_and_a_short_row_has_none():
    spots = {spot for seed in range(200) for spot in positions(str(seed), Fraction(5), 3)}
    assert spots == {Fraction(half, 2) for half in range(1, 10)}
    assert positions("a", Fraction(3, 2), 3) == []


def test_a_signed_record_takes_no_tally(laptop):
    laptop.start("quadrats", counts((200, 3, 1)))
    laptop.sign()
    keys("F7 F8")
    assert counted(laptop) == counts((200, 3, 1))


def test_digits_are_offered_only_while_they_count(laptop):
    laptop.start("quadrats")
    clean = named(laptop.wizard, "Clean cut")
    assert clean.text() == "Clean cut\nF7"
    keys("F7")
    assert clean.text() == "Clean cut\nF7 / 1"
    laptop.go_to("quadrats.2.total")
    assert clean.text() == "Clean cut\nF7"


def test_down_leaves_the_tally_for_typing_and_the_page_then_opens_on_the_boxes(laptop):
    laptop.start("quadrats")
    keys("F7 F10 Down")
    enter("132")
    assert counted(laptop) == counts((1, 0, 0)) | {"quadrats.2.total": "132"}
    laptop.relaunch()
    enter("2")
    assert counted(laptop)["quadrats.2.torn"] == "2"
