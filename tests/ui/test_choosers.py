from fieldkit.engine.files import replacing
from fieldkit.ui import choosers


def write(file):
    with replacing(file) as draft:
        draft.write_text("new")


def test_saving_offers_another_name_and_remembers_the_folder(dialogs, tmp_path):
    dialogs.pick(tmp_path / "gone" / "a.xlsx")
    dialogs.press("Choose another name")
    dialogs.pick(tmp_path / "b.xlsx")
    assert choosers.save_as(None, "Export", "甲/乙:1", ".xlsx", write) == tmp_path / "b.xlsx"
    assert dialogs.seen[0].endswith("甲_乙_1.xlsx")
    assert "does not exist" in dialogs.seen[1]
    dialogs.pick()
    assert choosers.open_files(None, "Import", "*") == []
    assert dialogs.seen[-1] == str(tmp_path)


def test_an_added_suffix_overwrites_nothing(dialogs, tmp_path):
    (tmp_path / "a.xlsx").write_text("old")
    dialogs.pick(tmp_path / "a")
    assert choosers.save_as(None, "Export", "a", ".xlsx", write) == tmp_path / "a (2).xlsx"
    assert (tmp_path / "a.xlsx").read_text() == "old"
