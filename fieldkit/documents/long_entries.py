"""Text that is too long for a cover, a margin or a signature line: cut short there, and given whole later."""

from collections.abc import Iterable

from fieldkit.documents.paper.model import Block, Content, Table, label
from fieldkit.documents.phrases import brief
from fieldkit.engine.text import Text, plain, tr

_LONGEST = 100  # characters
TITLE = tr("Long entries in full")


def shortened(name: Text | str) -> Text:
    return plain(brief(name, _LONGEST))


def is_cut(name: Text | str) -> bool:
    return len(brief(name, _LONGEST)) > _LONGEST


def in_full(entries: Iterable[tuple[Text, Content]]) -> list[Block]:
    rows = [[label(name), whole] for name, whole in entries]
    return [Table([30, 130], rows, align="left")] if rows else []
