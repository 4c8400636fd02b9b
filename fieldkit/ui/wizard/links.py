"""A card of things to attend to, each a link to its field."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QWidget

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import Text, say
from fieldkit.ui.theme import button, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Card

_MOST = 40

Link = tuple[Place | str, Text]
"""A field, or a page's key, and what to say about it."""


class Links(Card):
    def __init__(self, desk: Desk, title: str, links: Callable[[], Sequence[Link]]) -> None:
        super().__init__(desk, title)
        self._links = links
        self._shown: Sequence[Link] = ()
        self._lines: list[QWidget] = []
        self.body.setSpacing(0)

    def refresh(self) -> None:
        links = self._links()
        self.want(bool(links))
        if links == self._shown:
            return
        self._shown = links
        for line in self._lines:
            line.hide()
            line.deleteLater()
        self._lines = [self._line(*link) for link in links[:_MOST]]
        if len(links) > _MOST:
            self._lines.append(label(say("And {count} more.", count=len(links) - _MOST), "hint"))
        for line in self._lines:
            self.body.addWidget(line)

    def _line(self, where: Place | str, words: Text) -> QWidget:
        made = QWidget()
        go = button(say("Go to it"), partial(self.desk.wanted.emit, where), "link")
        go.setAccessibleName(str(words))
        line = QHBoxLayout(made)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(label(str(words)), 1)
        line.addWidget(go)
        return made
