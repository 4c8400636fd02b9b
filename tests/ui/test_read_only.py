"""Root may write anywhere, so the system's refusals are imitated."""

import os
from pathlib import Path

import pytest

from fieldkit.ui import choosers
from fieldkit.ui.shell.opening import lock_folder


@pytest.fixture
def refusing(tmp_path, monkeypatch):
    (folder := tmp_path / "只读").mkdir()

    def touch(file, real=Path.touch):
        if file.parent == folder:
            raise PermissionError(file)
        real(file)

    monkeypatch.setattr(Path, "touch", touch)
    return folder


def test_saving_there_names_the_folder_and_does_not_return_to_it(refusing, dialogs, tmp_path):
    written = []
    choosers.last_folder = tmp_path
    dialogs.pick(refusing / "a.xlsx")
    dialogs.press("Choose another folder")
    dialogs.pick()
    assert choosers.save_as(None, "Export", "a", ".xlsx", written.append) is None
    assert dialogs.seen[0] == dialogs.seen[2] and f"Nothing can be saved in {refusing}" in dialogs.seen[1]
    dialogs.pick(refusing)
    dialogs.press("Choose another folder")
    dialogs.pick(tmp_path)
    choosers.save_into(None, "Export", written.append)
    assert written == [tmp_path] and list(tmp_path.iterdir()) == [refusing]


def test_a_lock_that_cannot_be_cleared_is_not_taken_for_an_open_window(refusing, dialogs):
    (refusing / "window.lock").mkdir()
    dialogs.press("Quit")
    assert lock_folder(refusing) is None
    assert "cannot be written to" in dialogs.seen[0]


def test_a_read_only_database_is_named_before_work_begins(office, data_folder, dialogs, monkeypatch):
    monkeypatch.setattr(os, "access", lambda file, _: file.name != "fieldkit.sqlite")
    dialogs.press("Quit")
    assert lock_folder(data_folder) is None
    assert "fieldkit.sqlite is read-only" in dialogs.seen[0]
