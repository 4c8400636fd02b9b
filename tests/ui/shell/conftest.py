import pytest

from fieldkit.ui.shell.opening import dispose, open_window
from fieldkit.ui.shell.preferences import Preferences
from tests.ui.shell.helpers import settle


@pytest.fixture
def launch(qtbot, data_folder):
    """Opens the main window as the app does. `launch.close()` closes it as the app does."""
    windows = []

    def open_one(language="en", **options):
        preferences = Preferences(data_folder, language)
        preferences.apply()
        if window := open_window(data_folder, preferences, **options):
            windows.append(window)
            window.showNormal()
            window.resize(1280, 640)
            window.activateWindow()
            qtbot.waitUntil(lambda: window.isActiveWindow() and window.begun)
            settle(qtbot, window)
        return window

    def close():
        while windows:
            windows[-1].close()
            dispose(windows.pop())

    open_one.close = close
    yield open_one
    close()
    Preferences(data_folder / "none", "en").apply()
