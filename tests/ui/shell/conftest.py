import pytest

from fieldkit.app.office import Office
from fieldkit.ui.shell.opening import dispose, open_window
from fieldkit.ui.shell.preferences import Preferences
from tests.ui.shell.helpers import settle


@pytest.fixture
def office(data_folder):
    """Another connection to the window's data, as the command line would have."""
    with Office(data_folder) as opened:
        opened.author = "检验员甲"
        yield opened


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
