"""The entry that follows the values from a record file or a workbook, and says where they came from.

Such a file carries values without their history. That history may still arrive, in a package.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass

from fieldkit.store.entries import Entry

IMPORTED = "@imported."  # then the id of the first entry that the file brought


@dataclass(frozen=True, slots=True)
class Source:
    """A file, and how far its inspection's history went when it was exported."""

    hash: str
    tick: int
    tips: list[str]
    unedited: bool  # the values are known to be those that were exported

    def mark(self, first: Entry) -> dict[str, str]:
        """To append straight after the file's entries, in the same transaction."""
        return {IMPORTED + first.id: json.dumps(asdict(self))}


def source_in(entry: Entry) -> Source | None:
    """None unless the entry is a well-formed mark."""
    if not entry.path.startswith(IMPORTED):
        return None
    try:
        said = json.loads(entry.value or "")
        parts = [said[key] for key in ("hash", "tick", "tips", "unedited")]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    shaped = list(map(type, parts)) == [str, int, list, bool] and all(type(tip) is str for tip in parts[2])
    return Source(*parts) if shaped else None


def sources(entries: Iterable[Entry]) -> dict[Entry, Source]:
    """By mark."""
    marks = (entry for entry in entries if entry.path.startswith(IMPORTED))
    return {mark: source for mark in marks if (source := source_in(mark))}


def brought_by(mark: Entry, by_id: dict[str, Entry]) -> list[Entry]:
    """The entries between the one that the mark names and the mark itself."""
    first, found, entry = mark.path.removeprefix(IMPORTED), [], mark
    while (parent := by_id.get(entry.parents)) and parent.tick < entry.tick:
        found.append(entry := parent)
        if entry.id == first:
            return found
    return []
