"""The home list and the register. The caller says what each row holds; all of it can be rebuilt."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any

from sqlalchemy import ColumnElement, func, or_, select

from fieldkit import __version__
from fieldkit.engine.values.units import folded
from fieldkit.store.database import Database, upsert
from fieldkit.store.entries import storable
from fieldkit.store.errors import NotFound
from fieldkit.store.ledger import Ledger, read_stamp
from fieldkit.store.schema import chains, digests, listings


@dataclass(frozen=True, slots=True)
class Listing:
    id: str
    standard: str = ""
    number: str = ""
    product: str = ""
    manufacturer: str = ""
    inspector: str = ""
    date: str = ""  # ISO
    verdict: str = ""
    progress: float = 0.0
    signed: str = ""
    binned: bool = False
    keywords: str = ""  # anything more that a search should find


@dataclass(frozen=True, slots=True)
class Filter:
    """Empty means any. Every word of `text` must occur somewhere; the others match whole."""

    text: str = ""
    since: str = ""  # ISO, inclusive
    until: str = ""
    standard: str = ""
    manufacturer: str = ""
    inspector: str = ""
    verdict: str = ""
    binned: bool | None = False  # None for both


EVERYTHING = Filter()
NO_DIGEST = "null"
_NAMES = [field.name for field in fields(Listing)]
_COLUMNS = [listings.c[name] for name in _NAMES]
_SEARCHED = ("standard", "number", "product", "manufacturer", "inspector", "date", "keywords")
_PUT_LISTING, _PUT_DIGEST = upsert(listings), upsert(digests)
_JUDGED_BY = f" {__version__}"  # a later fieldkit may have mended a verdict


def _conditions(wanted: Filter) -> Iterator[ColumnElement[bool]]:
    column = listings.c
    for word in sorted(set(folded(storable(wanted.text)).split()))[:50]:
        # An id is found by its start alone: any few digits occur inside some random id.
        found = func.instr(column.search, word) > 0
        yield or_(found, func.instr(func.lower(column.id), word) == 1) if len(word) >= 6 else found
    for name in ("standard", "manufacturer", "inspector", "verdict"):
        if value := getattr(wanted, name):
            yield column[name] == storable(value)
    if wanted.since:
        yield column.date >= wanted.since
    if wanted.until:
        yield (column.date != "") & (func.substr(column.date, 1, len(wanted.until)) <= wanted.until)
    if wanted.binned is not None:
        yield column.binned == wanted.binned


class Index:
    def __init__(self, database: Database, ledger: Ledger) -> None:
        self._database = database
        self._ledger = ledger

    def put(self, listing: Listing, digest: str = NO_DIGEST) -> None:
        """Call it in the transaction that read or changed the inspection. `digest` is JSON text."""
        row = {name: getattr(listing, name) for name in _NAMES}
        row |= {name: storable(row[name]) for name in _SEARCHED}
        search = folded("\n".join(row[name] for name in _SEARCHED))
        with self._database.transaction():
            if (stamp := self._ledger.stamp(listing.id)) is None:
                raise NotFound(listing.id)
            row |= {"search": search, "stamp": stamp + _JUDGED_BY, "touched": read_stamp(stamp)[0]}
            self._database.rows(_PUT_LISTING, **row)
            self._database.rows(_PUT_DIGEST, id=listing.id, digest=digest)

    def get(self, id: str) -> Listing | None:
        row = self._database.execute(select(*_COLUMNS).where(listings.c.id == id)).first()
        return Listing(*row) if row else None

    def has_number(self, number: str) -> bool:
        query = select(listings.c.id).where(listings.c.number == storable(number), ~listings.c.binned)
        return self._database.execute(query.limit(1)).first() is not None

    def search(
        self, wanted: Filter = EVERYTHING, *, limit: int | None = None, offset: int = 0
    ) -> list[Listing]:
        """The most recently changed first."""
        query = (
            select(*_COLUMNS).where(*_conditions(wanted)).order_by(listings.c.touched.desc(), listings.c.id)
        )
        return [Listing(*row) for row in self._database.execute(query.limit(limit).offset(offset)).all()]

    def count(self, wanted: Filter = EVERYTHING) -> int:
        query = select(func.count()).select_from(listings).where(*_conditions(wanted))
        return self._database.execute(query).scalar_one()

    def digests(self, wanted: Filter = EVERYTHING) -> Iterator[tuple[Listing, Any]]:
        """For the register: by date, then record number."""
        query = (
            select(*_COLUMNS, digests.c.digest)
            .join_from(listings, digests, listings.c.id == digests.c.id)
            .where(*_conditions(wanted))
            .order_by(listings.c.date, listings.c.number, listings.c.id)
        )
        for *row, digest in self._database.execute(query).all():
            yield Listing(*row), json.loads(digest)

    def choices(self, name: str) -> list[str]:
        """The values that a filter such as `manufacturer` can take."""
        column = listings.c[name]
        query = select(column).distinct().where(column != "", ~listings.c.binned).order_by(column)
        return list(self._database.execute(query).scalars())

    def stale(self) -> list[str]:
        """Inspections with no row, with entries newer than their row, or judged by another version."""
        query = (
            select(chains.c.inspection)
            .outerjoin(listings, listings.c.id == chains.c.inspection)
            .where(
                listings.c.stamp.is_distinct_from(chains.c.tips + _JUDGED_BY),
                ~chains.c.inspection.startswith("@"),
            )
        )
        return list(self._database.execute(query).scalars())
