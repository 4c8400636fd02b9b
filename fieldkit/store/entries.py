"""An entry, and the hash chain that entries form.

An entry's id is the hash of all that it says, including the ids of the entries that were last in its
inspection when it was written. Two laptops make two branches, and the next entry after a merge ties them.
"""

import hashlib
import json
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

_encode = json.JSONEncoder(ensure_ascii=True, separators=(",", ":"), sort_keys=True, default=repr).encode


def canonical(content: object) -> str:
    """The one spelling that is hashed. Stored hashes depend on it, so it must never change."""
    return _encode(content)


def sha256(content: object) -> str:
    return hashlib.sha256(canonical(content).encode()).hexdigest()


def storable(text: str) -> str:
    """Half a surrogate pair, as a bad paste can hold, has no UTF-8 form."""
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class Entry(NamedTuple):
    """The fields are in the order of the table's columns and of the hash."""

    inspection: str
    path: str
    id: str
    value: str | None
    author: str
    utc: str
    utc_offset: int  # minutes east
    laptop: str
    replaces: str  # ids, separated by spaces
    reason: str
    parents: str  # ids, separated by spaces
    tick: int  # microseconds since 1970, but always after its parents' whatever the clock did

    @property
    def when(self) -> datetime:
        """In the time zone where it was written."""
        return datetime.fromisoformat(self.utc).astimezone(timezone(timedelta(minutes=self.utc_offset)))

    def hash(self) -> str:
        return sha256(self[:2] + self[3:])[:32]


def in_order(entries: Iterable[Entry]) -> list[Entry]:
    """Oldest first, and the same on every laptop."""
    return sorted(entries, key=lambda entry: (entry.tick, entry.id))


def tips(entries: Collection[Entry]) -> set[str]:
    """The ids that end the chain."""
    return {entry.id for entry in entries} - {parent for entry in entries for parent in entry.parents.split()}


def ends_after(ends: Iterable[str], new: list[Entry], known: list[Entry]) -> set[str]:
    """A chain's stored `ends` once `new` has joined it. `known` may follow some of those."""
    followed = {parent for entry in new + known for parent in entry.parents.split()}
    return {*ends, *(entry.id for entry in new)} - followed


def leading_to(ends: Iterable[str], entries: Sequence[Entry]) -> list[Entry]:
    """The entries that `ends` vouch for, themselves included. `entries` must be in order."""
    wanted, found = set(ends), []
    for entry in reversed(entries):
        if entry.id in wanted:
            wanted.update(entry.parents.split())
            found.append(entry)
    return found[::-1]


def altered(entries: Iterable[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.id != entry.hash()]


def missing(entries: Collection[Entry], ends: Iterable[str] = ()) -> set[str]:
    """Ids that the chain names but does not hold."""
    named = {link for entry in entries for link in f"{entry.parents} {entry.replaces}".split()}
    return named.union(ends) - {entry.id for entry in entries}
