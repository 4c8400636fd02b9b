from fractions import Fraction
from itertools import pairwise

from PySide6.QtWidgets import QLabel, QPushButton

from fieldkit.ui.wizard.lists import Series
from tests.forms import example
from tests.ui.driving import named, press, words
from tests.ui.wizard.blocks.keys import enter, keys

SITE = {"noise.operator_height_cm": "170", "noise.clear_radius_m": "30", "noise.fair_weather": "yes"}
AGAIN = "Start a new series"


def offers(laptop):
    return sum(b.accessibleName() == AGAIN and b.isVisible() for b in laptop.wizard.findChildren(QPushButton))


def test_a_wide_spread_is_flagged_at_once_and_the_void_series_stays_on_record(laptop):
    laptop.start("noise", SITE)
    enter("50", "61.4", "64.4")
    assert "Spread 3.0" in words(laptop.wizard) and not offers(laptop)
    enter("64.5")
    assert "Spread 3.1 · Invalid" in words(laptop.wizard)
    keys("F7")
    void = {path.split(".", 1)[1]: text for path, text in laptop.stored("noise.void_series.").items()}
    assert void == {"background_db": "50", "left.1": "61.4", "left.2": "64.4", "left.3": "64.5"}
    assert "within 3 dB" in laptop.reasons("noise.left.1")[-1]
    enter("91", "92", "93", "90", "90", "90")
    assert (laptop.result("noise").status, laptop.result("noise").value) == ("pass", Fraction(92))
    laptop.relaunch()
    (struck,) = [each.text() for each in laptop.wizard.findChildren(QLabel) if each.font().strikeOut()]
    assert struck == "Background: 50; Left ear: 61.4 / 64.4 / 64.5"
    assert "Left mean 92.0" in words(laptop.wizard)
    assert named(laptop.wizard, "Sketch of where to measure").width() > 100


def test_a_close_background_is_measured_again_with_no_question_on_a_completed_step(laptop):
    laptop.start("noise", example() | {"noise.background_db": "81"})
    press(laptop.wizard, AGAIN)
    assert not {"background_db", "left.1", "right.3"} & set(laptop.stored("noise."))
    assert len(laptop.stored("noise.void_series.")) == 7
    enter("48")
    assert laptop.stored()["noise.background_db"] == "48"


def test_a_failure_cannot_be_rolled_again_even_when_the_site_is_wrong(laptop):
    loud = {f"noise.left.{at}": "120" for at in (1, 2, 3)}
    laptop.start("noise", example() | loud)
    assert laptop.result("noise").status == "fail"
    laptop.wizard.desk.enter({laptop.wizard.logbook.form.at("noise.clear_radius_m"): "5"}, "made up")
    keys("F7")
    assert not offers(laptop) and not laptop.stored("noise.void_series.")


def test_five_readings_fit_side_by_side(laptop):
    laptop.start("weeding_plot", example("orchard-appraisal"), "orchard-appraisal")
    boxes = [each.geometry() for each in laptop.block(Series).editors()]
    assert all(left.right() < right.left() for left, right in pairwise(boxes))
    assert boxes[4].right() < laptop.block(Series).width()


def test_a_signed_record_offers_no_new_series(laptop):
    laptop.start("noise", example() | {"noise.left.1": "99"})
    assert offers(laptop)
    laptop.sign()
    assert not offers(laptop)


def test_of_two_void_attachments_the_key_is_for_the_one_in_hand(laptop):
    values = example("orchard-appraisal") | {"noise.spraying.1": "70", "noise.chipping.1": "70"}
    laptop.start("noise", values, "orchard-appraisal")
    assert offers(laptop) == 2
    laptop.go_to("noise.chipping.2")
    keys("F7")
    assert [len(laptop.stored(f"noise.{key}.")) for key in ("spraying", "weeding", "chipping")] == [3, 3, 0]
    assert len(laptop.stored("noise.void_chipping.")) == 3


def test_a_loud_background_is_not_blamed_on_the_spread(laptop):
    laptop.start("noise", example() | {"noise.background_db": "90"})
    said = words(laptop.wizard)
    assert "Not met" in said and "Spread 0.7" in said and "Spread 0.7 · Invalid" not in said
