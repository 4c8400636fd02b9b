"""A real screen for the smoke test: Xvfb on Linux, and the desktop itself on Windows."""

import ctypes
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_WM_CLOSE = 0x10
_SCREENSHOT = (
    "import sys; from PySide6.QtGui import QGuiApplication as App; app = App([]);"
    "sys.exit(not app.primaryScreen().grabWindow(0).save(sys.argv[1]))"
)


@contextmanager
def screen() -> Iterator[dict[str, str]]:
    """Gives the variables that send a program to it."""
    if sys.platform == "win32":
        yield {}
        return
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        sys.exit("The smoke test needs a screen: sudo apt-get install -y xvfb xdotool")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield {"DISPLAY": f":{int(server.stdout.readline())}"}
        finally:
            server.terminate()


def _xdotool(display: dict[str, str], *words: str) -> str:
    return subprocess.run(["xdotool", *words], env=os.environ | display, capture_output=True).stdout.decode()


def _on_windows() -> int:
    """The title is not enough: Explorer has it too while it shows the bundle's folder."""
    user, handle, kind = ctypes.windll.user32, None, ctypes.create_unicode_buffer(256)
    while handle := user.FindWindowExW(None, handle, None, "fieldkit"):
        user.GetClassNameW(handle, kind, len(kind))
        if kind.value.startswith("Qt") and user.IsWindowVisible(handle):
            return handle
    return 0


def main_window(display: dict[str, str]) -> int:
    """Its handle, or 0 while there is none."""
    if sys.platform == "win32":
        return _on_windows()
    return int([*_xdotool(display, "search", "--onlyvisible", "--name", "^fieldkit$").split(), 0][0])


def close(display: dict[str, str], window: int) -> None:
    if sys.platform == "win32":
        ctypes.windll.user32.PostMessageW(window, _WM_CLOSE, 0, 0)
    else:
        _xdotool(display, "windowfocus", "--sync", str(window), "key", "ctrl+q")


def screenshot(display: dict[str, str], target: Path) -> None:
    plugin = {"QT_QPA_PLATFORM": "windows" if sys.platform == "win32" else "xcb"}
    subprocess.run([sys.executable, "-c", _SCREENSHOT, target], env=os.environ | display | plugin, check=True)
