"""Which entries stand. Stored records are read by these rules, so they must never change.

An entry stands until another replaces it. A value from a record file or a workbook is a copy of an entry made
elsewhere. Once that original is here too, the two count as one, so that they make no conflict.
"""

from collections.abc import Sequence

from fieldkit.store.entries import Entry, leading_to
from fieldkit.store.imports import brought_by, sources


def heads(entries: Sequence[Entry]) -> list[Entry]:
    """`entries` must be in order. Copies are known only among all of a revision's entries."""
    found = _unreplaced(entries)
    if not (originals := copies(entries)):
        return found
    by_id = {entry.id: entry for entry in entries}
    kept = {
        entry.id
        for rivals in _by_path(found).values()
        for entry in _without_doubles(rivals, originals, by_id)
    }
    return [entry for entry in found if entry.id in kept]


def copies(entries: Sequence[Entry]) -> dict[str, set[str]]:
    """For each copy whose history is among `entries`, the ids of its originals. A blank may have none."""
    found: dict[str, set[str]] = {}
    exported = {mark: source for mark, source in sources(entries).items() if source.tips}
    by_id = {entry.id: entry for entry in entries} if exported else {}
    for mark, source in exported.items():
        if all(tip in by_id for tip in source.tips):
            then = _by_path(_unreplaced(leading_to(source.tips, entries)))
            for entry in brought_by(mark, by_id):
                originals = then.get(entry.path, [])
                if source.unedited or ({each.value for each in originals} or {None}) == {entry.value}:
                    found[entry.id] = {each.id for each in originals}
    return found


def repeats(entries: Sequence[Entry]) -> set[str]:
    """The ids of those that say nothing of their own: copies whose history is here, and the files' marks."""
    return {*copies(entries), *(mark.id for mark in sources(entries))}


def _unreplaced(entries: Sequence[Entry]) -> list[Entry]:
    replaced = {earlier for entry in entries if entry.replaces for earlier in entry.replaces.split()}
    return [entry for entry in entries if entry.id not in replaced]


def _by_path(entries: list[Entry]) -> dict[str, list[Entry]]:
    found: dict[str, list[Entry]] = {}
    for entry in entries:
        found.setdefault(entry.path, []).append(entry)
    return found


def _without_doubles(
    rivals: list[Entry], originals: dict[str, set[str]], by_id: dict[str, Entry]
) -> list[Entry]:
    """Of one path's unreplaced entries. Each is dropped in favour of one that is still left."""
    earlier = {entry.id: _all_replaced(entry, by_id) for entry in rivals}
    left = [entry.id for entry in rivals if originals.get(entry.id) != set()]
    # A copy gives way to its original, and to whatever has replaced that.
    for id in [each for each in left if each in originals]:
        if any(originals[id] & {other, *earlier[other]} for other in left if other != id):
            left.remove(id)
    # To replace a copy is to replace its original.
    for id in list(left):
        if any(id in originals.get(each, ()) for other in left if other != id for each in earlier[other]):
            left.remove(id)
    return [entry for entry in rivals if entry.id in left]


def _all_replaced(entry: Entry, by_id: dict[str, Entry]) -> set[str]:
    found: set[str] = set()
    waiting = entry.replaces.split()
    while waiting:
        if (id := waiting.pop()) not in found and id in by_id:
            found.add(id)
            waiting += by_id[id].replaces.split()
    return found
