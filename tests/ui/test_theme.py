import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QWheelEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QCompleter, QLineEdit

from fieldkit.engine.text import set_language
from fieldkit.ui import theme
from fieldkit.ui.controls import DropDown, plain_list
from fieldkit.ui.printing.preview import Preview
from fieldkit.ui.status import StatusChip


def shown(qtbot, widget):
    qtbot.addWidget(widget)
    widget.show()
    return widget


def roll(widget):
    at, none = QPointF(5, 5), Qt.KeyboardModifier.NoModifier
    wheel = QWheelEvent(
        at, at, QPoint(), QPoint(0, -120), Qt.MouseButton.NoButton, none, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(widget, wheel)
    return wheel


def test_the_wheel_never_edits_and_is_left_for_the_page(qtbot):
    box = shown(qtbot, DropDown("Letter", [("a", 1), ("b", 2)]))
    assert (roll(box).isAccepted(), box.currentText()) == (False, "a")


def test_the_rows_of_a_list_suit_a_glove_and_do_not_overlap(qtbot):
    names, box = plain_list("Names"), shown(qtbot, DropDown("Name", [("甲", 1), ("乙", 2)]))
    names.addItems(["甲", "乙"])
    names.setCurrentRow(0)
    box.showPopup()
    for view in (box.view(), shown(qtbot, names)):
        first, second = (view.visualRect(view.model().index(row, 0)) for row in (0, 1))
        assert second.top() - first.top() >= first.height() >= 40
    box.hidePopup()


@pytest.mark.parametrize("make", [QLineEdit, QComboBox, QCheckBox, lambda: theme.button("好")])
def test_targets_suit_a_glove(qtbot, make):
    assert shown(qtbot, make()).sizeHint().height() >= 40


def luminance(name):
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(name).getRgbF()[:3]]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize(("name", "least"), [("standard", 4.5), ("sunlight", 7)])  # WCAG AA and AAA
def test_text_stands_out_from_its_ground(name, least):
    pairs = [(tone, f"{tone}_soft") for tone in theme.TONES]
    pairs += [("ink", "selection"), ("muted", "ground"), ("accent", "ground"), ("accent", "on_accent")]
    light = {key: luminance(value) + 0.05 for key, value in theme.PALETTES[name].items()}
    assert [pair for pair in pairs if light[pair[1]] / light[pair[0]] < least] == []


def test_restyling_changes_the_look(qtbot):
    box = shown(qtbot, QLineEdit())
    theme.restyle(box, problem=True)
    assert box.grab().toImage().pixelColor(60, 20) == theme.colour("fail_soft")
    theme.restyle(box, problem=False)
    assert box.grab().toImage().pixelColor(60, 20) == theme.colour("card")


def test_a_status_is_a_word_and_a_shape_of_its_own(qtbot, monkeypatch):
    set_language("zh")
    assert [StatusChip(tone).text() for tone in theme.TONES[:5]] == [
        "合格",
        "不合格",
        "无效",
        "未完成",
        "不适用",
    ]
    for tone in theme.TONES:
        monkeypatch.setitem(theme.PALETTES["standard"], tone, "black")
        monkeypatch.setitem(theme.PALETTES["standard"], f"{tone}_soft", "white")
    images = [shown(qtbot, StatusChip(tone, "")).grab().toImage() for tone in theme.TONES]
    assert len({bytes(image.constBits()) for image in images}) == len(theme.TONES)


def test_suggestions_are_tinted_and_other_lists_are_not(qtbot):
    completer = QCompleter(["甲"])
    grounds = [each.grab().toImage().pixelColor(20, 150) for each in (completer.popup(), plain_list("Names"))]
    assert grounds == [theme.colour("warning_soft"), theme.colour("card")]
    completer.popup().setCurrentIndex(completer.popup().model().index(0, 0))
    assert completer.popup().grab().toImage().pixelColor(100, 20) == theme.colour("accent")


def test_a_list_with_nothing_chosen_opens_on_a_marked_row(qtbot):
    box = shown(qtbot, DropDown("Letter", [("a", 1), ("b", 2)]))
    box.setCurrentIndex(-1)
    box.showPopup()
    assert [each.data() for each in box.view().selectedIndexes()] == ["a"]
    box.hidePopup()


def test_a_disabled_button_differs_by_more_than_colour(qtbot):
    def top_edge():
        image = made.grab().toImage()
        return {image.pixel(x, 0) for x in range(12, made.width() - 12)}

    made = shown(qtbot, theme.button("Sign as tester"))
    assert len(top_edge()) == 1
    made.setEnabled(False)
    assert len(top_edge()) > 1


def test_the_print_preview_shows_that_it_has_the_keyboard(qtbot):
    with qtbot.waitActive(preview := Preview()):
        shown(qtbot, preview).activateWindow()
    assert preview.grab().toImage().pixelColor(1, 50) == theme.colour("focus")
    preview.clearFocus()
    assert preview.grab().toImage().pixelColor(1, 50) != theme.colour("focus")
