"""A box for a person's name, or other words that were used before."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox

from fieldkit.ui.shell.controls import drop_down


def word_box(earlier: Sequence[str], text: str = "", longest: int = 60) -> QComboBox:
    box = drop_down("", [(word, word) for word in dict.fromkeys(earlier)])
    box.setEditable(True)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setCompleter(None)  # type: ignore[arg-type]  # it would turn 张三 into 张三丰
    if line := box.lineEdit():
        line.setMaxLength(longest)
    box.setEditText(text)
    return box
