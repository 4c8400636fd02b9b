import sys

import pytest

from fieldkit.cli import main
from fieldkit.ui import system_libraries
from fieldkit.ui.system_libraries import missing_libraries, missing_libraries_advice

PLAIN_DEBIAN = ["libxcb-icccm.so.4", "libxcb-keysyms.so.1"]


@pytest.fixture
def computer(monkeypatch):
    def set_up(lacks, manager="apt-get", platform="linux", **environment):
        monkeypatch.setattr(system_libraries, "sys", type("System", (), {"platform": platform}))
        monkeypatch.setattr(system_libraries, "_loads", lambda name: name not in lacks)
        monkeypatch.setattr(system_libraries.shutil, "which", lambda name: name == manager)
        for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"):
            monkeypatch.setenv(name, environment.get(name, ""))

    return set_up


def test_on_a_plain_debian_the_app_stops_with_the_line_to_run(computer, capsys):
    computer(PLAIN_DEBIAN)
    assert main([]) == 1
    chinese, english, _, line = capsys.readouterr().err.splitlines()
    assert "系统库" in chinese and "libxcb-icccm.so.4" in english
    assert line == (
        "sudo apt-get update && sudo apt-get install -y --no-install-recommends libxcb-icccm4 libxcb-keysyms1"
    )


def test_with_no_display_it_says_so_instead_of_aborting(computer, capsys):
    computer([])
    assert main(["--lang", "en"]) == 1
    assert "no desktop" in capsys.readouterr().err
    computer([], DISPLAY=":0")
    assert system_libraries.why_no_window() is None


@pytest.mark.parametrize(
    ("manager", "ending"),
    [("dnf", "sudo dnf install -y 'libGL.so.1()(64bit)'"), (None, "Install them, then try again.")],
)
def test_other_systems_are_told_the_library(computer, manager, ending):
    computer(["libGL.so.1"], manager)
    assert missing_libraries_advice().endswith(ending)


@pytest.mark.parametrize(
    ("environment", "needs_x11"),
    [
        ({"QT_QPA_PLATFORM": "offscreen"}, False),
        ({"WAYLAND_DISPLAY": "wayland-0"}, False),
        ({"WAYLAND_DISPLAY": "wayland-0", "QT_QPA_PLATFORM": "xcb"}, True),
    ],
)
def test_x11_libraries_are_asked_for_only_when_used(computer, environment, needs_x11):
    computer(["libEGL.so.1", *PLAIN_DEBIAN], **environment)
    assert missing_libraries() == ["libEGL.so.1", *PLAIN_DEBIAN * needs_x11]


@pytest.mark.parametrize(("lacks", "platform"), [([], "linux"), (PLAIN_DEBIAN, "win32")])
def test_no_advice_when_nothing_is_needed(computer, lacks, platform):
    computer(lacks, platform=platform)
    assert missing_libraries_advice() is None


@pytest.mark.skipif(sys.platform != "linux", reason="these are Linux libraries")
def test_the_real_loader_is_asked(monkeypatch):
    monkeypatch.setattr(system_libraries, "FOR_QT", {"libc.so.6": "libc6", "libabsent.so.1": "absent"})
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert missing_libraries() == ["libabsent.so.1"]
