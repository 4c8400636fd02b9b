"""The forms that inspections keep, each stored once under the hash of its files."""

import json
from collections.abc import Mapping

from sqlalchemy import select

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import Text, tr
from fieldkit.store.database import Database, upsert
from fieldkit.store.entries import canonical, sha256
from fieldkit.store.schema import forms


def form_hash(files: Mapping[str, str]) -> str:
    return sha256(dict(files))


def form_in(text: str | bytes, hash: str) -> dict[str, str] | None:
    """None unless `text` is the form with this hash."""
    try:
        files = json.loads(text)
    except (ValueError, RecursionError):
        return None
    shaped = isinstance(files, dict) and all(isinstance(content, str) for content in files.values())
    return files if shaped and form_hash(files) == hash else None


def form_lost() -> Text:
    return tr(
        "The form kept with this inspection is missing or altered. "
        "Restore a backup, or import the inspection again from a package."
    )


class Forms:
    def __init__(self, database: Database) -> None:
        self._database = database

    def _text(self, hash: str) -> str | None:
        return self._database.execute(select(forms.c.files).where(forms.c.hash == hash)).scalar()

    def add(self, files: Mapping[str, str]) -> str:
        hash, text = form_hash(files), canonical(dict(files))
        if self._text(hash) != text:
            with self._database.transaction():
                self._database.execute(upsert(forms), {"hash": hash, "files": text})
        return hash

    def find(self, hash: str) -> dict[str, str] | None:
        """None if it is missing or altered."""
        return form_in(self._text(hash) or "", hash)

    def get(self, hash: str) -> dict[str, str]:
        """An altered form is refused, since it could give a wrong verdict."""
        if (files := self.find(hash)) is None:
            raise UserError(form_lost())
        return files
