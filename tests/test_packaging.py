"""The wheel, what a bundle keeps, and the Linux installer. `start.py smoke` tries a real bundle."""

import ctypes
import os
import runpy
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest.mock import MagicMock

import pytest
from hatchling.builders.wheel import WheelBuilder

import fieldkit.cli  # noqa: F401  (loaded for the real platform, before a test pretends another)

ROOT = Path(__file__).parent.parent
wanted = runpy.run_path(str(ROOT / "packaging" / "frozen" / "contents.py"))["wanted"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="the Linux installer")


def wheel(folder, kind):
    (file,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=[kind])
    return zipfile.ZipFile(file)


def test_the_wheel_finds_its_forms_resources_and_docs_away_from_the_checkout(tmp_path):
    with wheel(tmp_path, "standard") as built:
        built.extractall(site := tmp_path / "安装 位置")
    assert [each.name for each in site.iterdir() if each.suffix != ".dist-info"] == ["fieldkit"]
    look = (
        "from fieldkit.engine.shipped import *;"
        "print(*(folder.relative_to(Path.cwd()).as_posix() for folder in (FORMS, RESOURCES, DOCS)))"
    )
    found = subprocess.check_output([sys.executable, "-c", look], cwd=site, encoding="ascii").split()
    for name, shipped in zip(("forms", "resources", "docs"), found, strict=True):
        files = [file.relative_to(ROOT / name) for file in (ROOT / name).rglob("[!.]*.*")]
        assert files and [file for file in files if not (site / shipped / file).exists()] == []


def test_an_editable_install_copies_nothing_that_could_go_stale(tmp_path):
    with wheel(tmp_path, "editable") as built:
        assert [Path(name).suffix for name in built.namelist() if ".dist-info/" not in name] == [".pth"]


@pytest.mark.parametrize(
    ("file", "kept"),
    [
        (r"PySide6\plugins\platforms\qwindows.dll", True),
        (r"PySide6\plugins\styles\qmodernwindowsstyle.dll", True),
        (r"PySide6\translations\qtbase_zh_CN.qm", True),
        (r"PySide6\Qt6PrintSupport.dll", True),
        (r"PySide6\MSVCP140.dll", True),
        (r"PySide6\Qt6Network.dll", False),
        (r"PySide6\opengl32sw.dll", False),
        (r"PySide6\plugins\generic\qtuiotouchplugin.dll", False),
        ("PySide6/Qt/plugins/platforminputcontexts/libibusplatforminputcontextplugin.so", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", False),
        ("PySide6/Qt/translations/qtbase_de.qm", False),
        ("libQt6Quick.so.6", False),
        ("libxcb-icccm.so.4", True),
        ("fieldkit/resources/translations/zh_CN/cli.json", True),
    ],
)
def test_what_a_bundle_keeps(file, kept):
    assert wanted(file) is kept


@pytest.mark.parametrize(("word", "status", "boxes"), [("--version", 0, 0), ("--mistyped", 2, 1)])
def test_with_no_console_on_windows_only_a_failure_is_shown_in_a_box(monkeypatch, word, status, boxes):
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as stopped:
        patch.setattr(ctypes, "windll", windows := MagicMock(), raising=False)
        patch.setattr(os, "environ", dict(os.environ))
        for name, value in {"platform": "win32", "stdout": None, "stderr": None, "argv": ["", word]}.items():
            patch.setattr(sys, name, value)
        runpy.run_path(str(ROOT / "packaging" / "frozen" / "entry.py"))
    shown = [call.args[1] for call in windows.user32.MessageBoxW.call_args_list]
    assert (stopped.value.code, [word in text for text in shown]) == (status, [True] * boxes)


def test_the_smoke_test_does_not_take_explorer_for_the_app(monkeypatch):
    main_window = runpy.run_path(str(ROOT / "packaging" / "frozen" / "desktop.py"))["main_window"]
    classes, windows = {1: "CabinetWClass", 2: "Qt6QWindowIcon"}, MagicMock()
    windows.user32.FindWindowExW.side_effect = [*classes, 0]
    windows.user32.GetClassNameW.side_effect = lambda at, name, _: setattr(name, "value", classes[at])
    with monkeypatch.context() as patch:
        patch.setattr(ctypes, "windll", windows, raising=False)
        patch.setattr(sys, "platform", "win32")
        assert main_window({}) == 2


@pytest.fixture
def home(tmp_path):
    (home := tmp_path / "用户 01" / ".local/share/fieldkit").mkdir(parents=True)
    (home / "fieldkit.sqlite").write_text("kept")
    return tmp_path / "用户 01"


def run(script, home):
    environment = {"HOME": str(home), "PATH": os.defpath}
    return subprocess.run(["sh", script], env=environment, capture_output=True, check=False).returncode


def installer(folder, program):
    """A stand-in for an unpacked bundle, whose program is a line of shell."""
    shutil.copytree(ROOT / "packaging" / "linux", folder)
    (folder / "_internal" / folder.name).mkdir(parents=True)
    (folder / "fieldkit").write_text(f"#!/bin/sh\n{program}\n", "ascii")
    return folder / "install.sh"


@on_linux
def test_installing_upgrading_and_uninstalling_leave_only_the_data(tmp_path, home):
    program = home / ".local/lib/fieldkit"
    for version in ("old", "new"):
        assert run(installer(tmp_path / version, f"echo {version}"), home) == 0
    assert run(program / "install.sh", home) == 0
    assert subprocess.check_output([home / ".local/bin/fieldkit"]) == b"new\n"
    assert [each.name for each in (program / "_internal").iterdir()] == ["new"]
    assert f'\nExec="{program}/fieldkit"\n' in (
        home / ".local/share/applications/fieldkit.desktop"
    ).read_text("utf-8")
    assert run(program / "uninstall.sh", home) == 0
    assert [file.read_text("utf-8") for file in home.rglob("*") if not file.is_dir()] == ["kept"]


@on_linux
def test_a_build_that_cannot_start_does_not_replace_one_that_can(tmp_path, home):
    assert run(installer(tmp_path / "old", "echo old"), home) == 0
    assert run(installer(tmp_path / "new", "exit 1"), home) == 1
    assert subprocess.check_output([home / ".local/bin/fieldkit"]) == b"old\n"
    assert [each.name for each in (home / ".local/lib").iterdir()] == ["fieldkit"]
