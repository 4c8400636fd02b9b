"""Reading and appending entries. It keeps the chains whole and knows nothing of what a path means."""

import time
from collections.abc import Collection, Mapping

from sqlalchemy import bindparam, cast, select

from fieldkit.store import schema
from fieldkit.store.database import Database, upsert
from fieldkit.store.entries import Entry, ends_after, in_order, sha256, storable
from fieldkit.store.errors import Damaged, explaining
from fieldkit.store.laptop import Laptop
from fieldkit.store.standing import heads

_column = schema.entries.c
# SQLite lets a hand edit put any type in any column. Cast, it is an altered entry rather than a crash.
_TYPED = [cast(column, column.type) for column in _column]
_ALL = select(*_TYPED).where(_column.inspection == bindparam("inspection"))
_OF_PATH = _ALL.where(_column.path == bindparam("path"))
_BETWEEN = _ALL.where(_column.path >= bindparam("low"), _column.path < bindparam("high"))
_STAMP = select(schema.chains.c.tips).where(schema.chains.c.inspection == bindparam("inspection"))
_SET_STAMP = upsert(schema.chains)
_SEAL = select(schema.seal.c.total)
_SET_SEAL = schema.seal.update()
_ADD = f"INSERT INTO entries VALUES ({', '.join('?' * len(Entry._fields))})"
_FEW_PATHS = 20  # for more, it is quicker to read the whole inspection


def stamp_of(ends: Collection[str], tick: int) -> str:
    return " ".join([str(tick), *sorted(ends)])


def read_stamp(stamp: str | None) -> tuple[int, list[str]]:
    """The latest tick, and the ids that end the chain."""
    tick, *ends = (stamp or "").split() or ["0"]
    return int(tick) if tick.isdecimal() and len(tick) < 20 else 0, ends


def share_of_seal(inspection: str, stamp: str | None) -> int:
    """The seal is all the shares XORed, so it misses an inspection that has gone without other trace."""
    return 0 if stamp is None else int(sha256([inspection, stamp]), 16)


class Ledger:
    def __init__(self, database: Database, laptop: Laptop) -> None:
        self._database = database
        self._laptop = laptop

    def stamp(self, inspection: str) -> str | None:
        stamp: str | None = self._database.value(_STAMP, inspection=inspection)
        return stamp

    def stamps(self) -> dict[str, str]:
        return {row.inspection: row.tips for row in self._database.execute(select(schema.chains))}

    def seal(self) -> int:
        try:
            return int(self._database.value(_SEAL) or "", 16)
        except (TypeError, ValueError):
            raise Damaged(self._database.file) from None

    def entries(self, inspection: str, paths: Collection[str] | None = None) -> list[Entry]:
        if paths is None or len(paths) > _FEW_PATHS:
            rows = self._database.rows(_ALL, inspection=inspection)
            return in_order(Entry._make(row) for row in rows if paths is None or row[1] in paths)
        found = (self._database.rows(_OF_PATH, inspection=inspection, path=path) for path in paths)
        return in_order(Entry._make(row) for rows in found for row in rows)

    def under(self, inspection: str, prefix: str) -> list[Entry]:
        """Entries whose path starts with `prefix`."""
        rows = self._database.rows(_BETWEEN, inspection=inspection, low=prefix, high=prefix + "\U0010ffff")
        return in_order(map(Entry._make, rows))

    def append(
        self, inspection: str, values: Mapping[str, str | None], author: str, reason: str = ""
    ) -> list[Entry]:
        """One entry for each value that changes something or settles a conflict."""
        with self._database.transaction():
            standing: dict[str, list[Entry]] = {}
            for entry in heads(self.entries(inspection, values.keys())):
                standing.setdefault(entry.path, []).append(entry)
            tick, ends = read_stamp(self.stamp(inspection))
            micros = time.time_ns() // 1000
            now = micros // 1_000_000
            offset = time.localtime(now).tm_gmtoff // 60
            utc, laptop = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(now)), self._laptop.id
            author, reason = storable(author), storable(reason)
            added = []
            for path, typed in values.items():
                value = storable(typed) if typed else None
                earlier = standing.get(path, [])
                if ({entry.value for entry in earlier} or {None}) == {value}:
                    continue
                tick = max(tick + 1, micros)
                replaces = " ".join(sorted(entry.id for entry in earlier))
                entry = Entry(
                    inspection,
                    path,
                    "",
                    value,
                    author,
                    utc,
                    offset,
                    laptop,
                    replaces,
                    reason,
                    " ".join(ends),
                    tick,
                )
                ends = [entry.hash()]
                added.append(entry._replace(id=ends[0]))
            self.add(inspection, added)
        return added

    def add(self, inspection: str, new: list[Entry]) -> None:
        """Store entries that are not here yet, inside the caller's transaction."""
        if not new:
            return
        before = self.stamp(inspection)
        tick, ends = read_stamp(before)
        # Only a merge that brings back a removed entry adds one that already has a child here.
        known = self.entries(inspection) if before and min(entry.tick for entry in new) <= tick else []
        after = stamp_of(ends_after(ends, new, known), max(tick, *(entry.tick for entry in new)))
        total = self.seal() ^ share_of_seal(inspection, before) ^ share_of_seal(inspection, after)
        with explaining(self._database.file):
            self._database.driver.executemany(_ADD, new)
        self._database.rows(_SET_STAMP, inspection=inspection, tips=after)
        self._database.rows(_SET_SEAL, total=f"{total:x}")
