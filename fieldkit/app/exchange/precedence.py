"""Whether a file's value may replace the one here. An old file must never undo a newer entry."""

from fieldkit.engine.text import EMPTY, Text, tr
from fieldkit.store import Inspection
from fieldkit.store.entries import leading_to
from fieldkit.store.imports import brought_by, sources
from fieldkit.store.standing import heads


class Precedence:
    """`tick` and `tips` say how far the inspection's history went when the file was exported."""

    def __init__(self, inspection: Inspection, tick: int, tips: list[str]) -> None:
        self._tick, self._conflicts = tick, inspection.conflicts
        entries = inspection.revision.entries
        self._standing = {entry.path: entry for entry in heads(entries)}
        self._seen = {entry.id for entry in leading_to(tips, inspection.entries)}
        self.is_ahead = not self._seen.issuperset(tips)  # it knows of entries that are not here
        by_id, earlier_files = {entry.id: entry for entry in entries}, sources(entries)
        brought = {
            entry.id: source for mark, source in earlier_files.items() for entry in brought_by(mark, by_id)
        }
        self._exported = {id: source.tick for id, source in brought.items()}
        # Any of an edited file's values may be the edit, which a later export need not have heard of.
        self._perhaps_edits = {id for id, source in brought.items() if source.tips and not source.unedited}
        self._is_outdated = any(source.tick > tick for source in earlier_files.values())

    def _export_tick(self, path: str) -> int | None:
        return self._exported.get(self._standing[path].id) if path in self._standing else None

    def came_in_a_file(self, path: str) -> bool:
        return self._export_tick(path) is not None

    def came_from_this_export(self, path: str) -> bool:
        """In another file, of which this one may be an earlier or a later edit."""
        return self._export_tick(path) == self._tick and path not in self._conflicts

    def changed_since(self) -> set[str]:
        """The paths whose value was entered, or its file exported, after this file was."""
        ticks = {path: self._exported.get(entry.id, entry.tick) for path, entry in self._standing.items()}
        return {path for path, tick in ticks.items() if tick > self._tick}

    def objection(self, path: str) -> Text:
        """Empty if the file's value is the later one."""
        if path in self._conflicts:
            return tr("Two laptops gave different values here. Choose between them.")
        entry, exported = self._standing.get(path), self._export_tick(path)
        if entry is None:
            # A later file had no value here, so this one's has been deleted since.
            later = not (self.is_ahead and self._is_outdated)
        elif entry.id in self._seen:
            later = True
        elif exported is not None:
            later = self.is_ahead and not self._is_outdated and exported < self._tick
            if later and entry.id in self._perhaps_edits:
                return _cannot_tell()
        elif self.is_ahead and entry.tick <= self._tick:
            # Made before the export, but perhaps on a laptop that the file's never heard from.
            return _cannot_tell()
        else:
            later = False
        if later:
            return EMPTY
        return tr("The record has a newer entry here. Correct it in the app, or export again and edit that.")


def _cannot_tell() -> Text:
    return tr(
        "The file has entries from another laptop but not their history, "
        "so it cannot show which value is later. Ask for a transfer package."
    )
