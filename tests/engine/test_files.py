from pathlib import Path

import pytest

from fieldkit.engine.files import CannotWrite, file_name, replacing, unused


def hold(monkeypatch, times):
    """As Windows does while another program has the file open."""
    replace, refusals = Path.replace, iter(range(times))

    def held(source, target):
        if next(refusals, None) is not None:
            raise PermissionError
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)


def test_a_file_held_for_a_moment_is_still_written(tmp_path, monkeypatch):
    hold(monkeypatch, 2)
    with replacing(tmp_path / "报告.pdf") as draft:
        draft.write_bytes(b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"new"]


def test_a_file_that_stays_open_is_left_as_it_was(tmp_path, monkeypatch):
    (target := tmp_path / "a.xlsx").write_bytes(b"old")
    hold(monkeypatch, 99)
    with pytest.raises(CannotWrite, match="open in Excel"), replacing(target) as draft:
        draft.write_bytes(b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize(("words", "name"), [("3CX/750: A?", "3CX_750_ A_"), ("con", "_con"), ("..", "_")])
def test_users_text_makes_a_safe_file_name(words, name):
    assert file_name(words) == name


def test_a_folder_that_cannot_be_entered_is_explained_by_the_write(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise PermissionError

    with monkeypatch.context() as patch, pytest.raises(CannotWrite, match="read-only"):
        for name in ("stat", "touch"):
            patch.setattr(Path, name, refuse)
        with replacing(unused(tmp_path / "a.xlsx")):
            pass
