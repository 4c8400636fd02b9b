"""The system libraries that Qt needs on Linux. Lacking one, Qt aborts and blames another.

First-run set-up uses this too, before anything is installed, so it needs only the standard library.
"""

import ctypes
import os
import shlex
import shutil
import sys

from fieldkit.engine.text import say, tr

# Each library that Qt links to, with its Debian package.
FOR_QT = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libz.so.1": "zlib1g",
    "libzstd.so.1": "libzstd1",
}
FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxcb.so.1": "libxcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def missing_libraries() -> list[str]:
    """Those that this system cannot load, of the ones that the Qt platform in use needs."""
    if sys.platform != "linux":
        return []
    return [name for name in (FOR_QT | FOR_X11 if _uses_x11() else FOR_QT) if not _loads(name)]


def _uses_x11() -> bool:
    chosen = os.environ.get("QT_QPA_PLATFORM")
    return chosen.startswith("xcb") if chosen else not os.environ.get("WAYLAND_DISPLAY")


def _loads(name: str) -> bool:
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True


def install_commands(libraries: list[str]) -> list[list[str]]:
    """What root would run to get them; nothing if this system's package manager is not one we know."""
    if shutil.which("apt-get"):
        packages = sorted({(FOR_QT | FOR_X11)[name] for name in libraries})
        return [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]
    for manager in ("dnf", "yum", "zypper"):
        if shutil.which(manager):
            return [[manager, "install", "-y", *(f"{name}()(64bit)" for name in libraries)]]
    return []


def missing_libraries_advice() -> str | None:
    """What to install, in Chinese and in English, or None if nothing is missing. Ask before importing Qt."""
    missing = missing_libraries()
    if not missing:
        return None
    line = " && ".join(f"sudo {shlex.join(command)}" for command in install_commands(missing))
    names = ", ".join(missing)
    if line:
        advice = tr(
            "This computer lacks system libraries ({names}). Run this line, then try again:", names=names
        )
    else:
        advice = tr(
            "This computer lacks system libraries ({names}). Install them, then try again.", names=names
        )
    return f"{advice.zh}\n{advice.en}\n\n{line}".strip()


def why_no_window() -> str | None:
    """What stops a window from opening, if anything. With no display, too, Qt aborts and blames a library."""
    if advice := missing_libraries_advice():
        return advice
    if sys.platform == "linux" and _uses_x11() and not os.environ.get("DISPLAY"):
        return say("There is no desktop for a window. `fieldkit --help` lists the commands that need none.")
    return None
