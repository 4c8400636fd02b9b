"""What stays on this laptop and outside the history: drafts, settings and remembered words."""

import json
from collections.abc import Iterable
from typing import Any

from sqlalchemy import bindparam, func, select

from fieldkit.store.database import Database, upsert
from fieldkit.store.entries import storable
from fieldkit.store.schema import drafts, settings, words

_DROP_DRAFT = drafts.delete().where(drafts.c.inspection == bindparam("of"), drafts.c.path == bindparam("at"))
_DRAFTS = select(drafts.c.path, drafts.c.text).where(drafts.c.inspection == bindparam("of"))
_SETTING = select(settings.c.value).where(
    settings.c.scope == bindparam("scope"), settings.c.key == bindparam("key")
)
_WORDS = select(words.c.word).where(words.c.kind == bindparam("kind")).order_by(words.c.used.desc())
_LAST_USED = select(func.max(words.c.used)).where(words.c.kind == bindparam("kind"))
_PUT_DRAFT, _PUT_SETTING, _PUT_WORD = upsert(drafts), upsert(settings), upsert(words)


class Drafts:
    """Text that is still being typed. Appending a value for its path discards it."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def keep(self, inspection: str, path: str, text: str) -> None:
        with self._database.transaction():
            self._database.rows(_PUT_DRAFT, inspection=inspection, path=path, text=storable(text))

    def discard(self, inspection: str, paths: Iterable[str]) -> None:
        drafted = self.of(inspection)
        if gone := [path for path in paths if path in drafted]:
            with self._database.transaction():
                for path in gone:
                    self._database.rows(_DROP_DRAFT, of=inspection, at=path)

    def of(self, inspection: str) -> dict[str, str]:
        return dict(self._database.rows(_DRAFTS, of=inspection))


class Settings:
    """JSON values by key, for the whole app or for one inspection."""

    def __init__(self, database: Database, scope: str = "") -> None:
        self._database = database
        self._scope = scope

    def get(self, key: str, default: Any = None) -> Any:
        kept = self._database.value(_SETTING, scope=self._scope, key=key)
        return default if kept is None else json.loads(kept)

    def set(self, key: str, value: object) -> None:
        text = json.dumps(value)
        # A write waits for the disk.
        if self._database.value(_SETTING, scope=self._scope, key=key) != text:
            with self._database.transaction():
                self._database.rows(_PUT_SETTING, scope=self._scope, key=key, value=text)

    def all(self) -> dict[str, Any]:
        rows = self._database.execute(select(settings).where(settings.c.scope == self._scope))
        return {row.key: json.loads(row.value) for row in rows}


class Words:
    """Names typed before, by kind: people, manufacturers, gardens."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def remember(self, kind: str, word: str) -> None:
        if word := storable(word).strip():
            with self._database.transaction():
                last = self._database.value(_LAST_USED, kind=kind)
                self._database.rows(_PUT_WORD, kind=kind, word=word, used=(last or 0) + 1)

    def recent(self, kind: str, limit: int | None = None) -> list[str]:
        return [word for (word,) in self._database.rows(_WORDS, kind=kind)[:limit]]
