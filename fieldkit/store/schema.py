"""The tables. A change here needs a higher `FORMAT` and a step in `migrations.py`."""

from typing import Any

from sqlalchemy import Boolean, Column, Float, Index, Integer, MetaData, Table, Text

FORMAT = 1
APPLICATION_ID = int.from_bytes(b"FKIT")
PAGE_SIZE = 4096

metadata = MetaData()


def _key(name: str) -> Column[str]:
    return Column(name, Text, primary_key=True)


def _texts(*names: str) -> list[Column[Any]]:
    return [Column(name, Text, nullable=False) for name in names]


# Clustered by inspection and path, so that reading either is one short scan and no other index is needed.
entries = Table(
    "entries",
    metadata,
    _key("inspection"),
    _key("path"),
    _key("id"),
    Column("value", Text),
    *_texts("author", "utc"),
    Column("utc_offset", Integer, nullable=False),
    *_texts("laptop", "replaces", "reason", "parents"),
    Column("tick", Integer, nullable=False),
    sqlite_with_rowid=False,
)
# `tips` is the chain's stamp: its latest tick, then the ids that end it.
chains = Table("chains", metadata, _key("inspection"), *_texts("tips"), sqlite_with_rowid=False)
seal = Table("seal", metadata, *_texts("total"))
forms = Table("forms", metadata, _key("hash"), *_texts("files"))

drafts = Table("drafts", metadata, _key("inspection"), _key("path"), *_texts("text"))
settings = Table("settings", metadata, _key("scope"), _key("key"), *_texts("value"))
words = Table("words", metadata, _key("kind"), _key("word"), Column("used", Integer, nullable=False))

listings = Table(
    "listings",
    metadata,
    _key("id"),
    *_texts("standard"),
    Column("number", Text, nullable=False, index=True),  # each import asks whether its number is taken
    *_texts("product", "manufacturer", "inspector", "date", "verdict"),
    Column("progress", Float, nullable=False),
    *_texts("signed"),
    Column("binned", Boolean, nullable=False),
    *_texts("keywords", "search", "stamp"),
    Column("touched", Integer, nullable=False),
    # With `binned`, so that the home screen counts its rows without reading them.
    Index("ix_listings_touched", "touched", "binned"),
)
# Apart from the listings, so that a search does not page through them.
digests = Table("digests", metadata, _key("id"), *_texts("digest"))
