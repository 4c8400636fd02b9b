"""Which laptop this is, and its counters for record numbers.

The identity is in a file that no backup holds, and is tied to the computer's name and the folder's path. A
restored backup or a copied folder therefore never numbers records under another laptop's code.
"""

import json
import platform
import secrets
from contextlib import suppress
from functools import cached_property
from typing import Any

from fieldkit.engine.files import CannotWrite, replacing
from fieldkit.store.database import Database
from fieldkit.store.entries import sha256
from fieldkit.store.local import Settings

_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # none that handwriting confuses
_ID_LENGTH = 12
CODE_LENGTH = 5


class Laptop:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._file = database.file.with_name("laptop.json")

    @cached_property
    def _place(self) -> str:
        return sha256([platform.node(), str(self._file.resolve())])

    def _read(self) -> dict[str, Any] | None:
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
            kept = json.loads(self._file.read_text("utf-8"))
            if kept["place"] == self._place and kept["id"].isalnum():
                return {"id": kept["id"], "counters": {name: int(n) for name, n in kept["counters"].items()}}
        return None

    def _write(self, id: str, counters: dict[str, int]) -> None:
        with replacing(self._file) as draft:
            draft.write_text(json.dumps({"id": id, "place": self._place, "counters": counters}), "utf-8")

    @cached_property
    def id(self) -> str:
        if kept := self._read():
            return str(kept["id"])
        with self._database.transaction():  # so that two processes settle on one id
            if kept := self._read():
                return str(kept["id"])
            new = "".join(secrets.choice(_LETTERS) for _ in range(_ID_LENGTH))
            self._write(new, {})
            return new

    @property
    def code(self) -> str:
        """Short enough for a record number."""
        return self.id[:CODE_LENGTH]

    @property
    def _counters(self) -> Settings:
        return Settings(self._database, f"@counters.{self.id}")

    def _marks(self) -> dict[str, int]:
        kept = self._read()
        return kept["counters"] if kept else {}

    def next_number(self, series: str = "") -> int:
        """1, 2, 3... in each series, such as a year. A transaction that fails uses up no number."""
        with self._database.transaction():
            number: int = max(self._counters.get(series, 0), self._marks().get(series, 0)) + 1
            self._counters.set(series, number)
            self._database.after_commit(self._mark)
        return number

    def _mark(self) -> None:
        """Note the counters outside the database, so that restoring an old backup does not wind them back."""
        marks = self._marks()
        for series, number in self._counters.all().items():
            marks[series] = max(number, marks.get(series, 0))
        with suppress(CannotWrite):  # the work is committed, and must not be reported as failed
            self._write(self.id, marks)
