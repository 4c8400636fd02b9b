"""The largest text on the smallest screen: 1920×1080 at 150 %, less the taskbar and the title bar."""

import pytest
from PySide6.QtCore import QRect
from PySide6.QtGui import QScreen
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QLineEdit

from fieldkit.store import Instrument
from tests.ui.shell.helpers import add

WIDTH, HEIGHT = 1280, 640


def check(window):
    needed = window.minimumSizeHint()
    assert needed.width() <= WIDTH and needed.height() <= HEIGHT, (window.windowTitle(), needed)
    for kind in (QLineEdit, QComboBox, QAbstractItemView):
        for control in window.findChildren(kind):
            if control.isVisible() and not isinstance(control, QHeaderView):
                assert control.accessibleName(), (window.windowTitle(), control)
    for header in window.findChildren(QHeaderView):
        if header.isVisible():
            assert header.length() <= header.width()
            cut = [
                at for at in range(header.count()) if 0 < header.sectionSize(at) < header.sectionSizeHint(at)
            ]
            assert not cut, window.windowTitle()


@pytest.mark.parametrize("language", ["zh", "en"])
def test_every_screen_fits_and_names_its_controls(office, launch, dialogs, monkeypatch, language):
    monkeypatch.setattr(QScreen, "availableGeometry", lambda _: QRect(0, 0, WIDTH, HEIGHT + 30))
    add(office, "A-1", manufacturer="很长的名称" * 40)
    office.store.instruments.save(Instrument("很长的名称" * 40))
    for number in range(9):
        office.author = f"{'很长的名称' * 10}{number}"
    window = launch(language)
    window.change_look(theme="sunlight", text_size="130")
    assert (window.width(), window.height()) == (WIDTH, HEIGHT)
    for name in ("new", "settings", "instruments", "show_bin", "restore_automatic", "person", "about"):
        dialogs.answer(lambda dialog: (check(dialog), dialog.reject()))
        window.menus.named[name].trigger()
    check(window)
