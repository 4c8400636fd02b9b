"""One data folder: its inspections, its forms and who is at the keyboard. Use one for each thread."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Self

from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.errors import UserError
from fieldkit.store import Listing, StorageError, Store

if TYPE_CHECKING:
    from fieldkit.app.logbook import Logbook
    from fieldkit.app.procedures.alerts import Alert
    from fieldkit.engine.definition.form import Form

_BATCH = 10  # re-judged under one write lock, which an entry may have to wait for


class Office:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.store = Store(folder)
        self.forms = Catalogue(folder / "forms")
        self._author = str(self.store.settings.get("author", ""))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.store.close()

    @property
    def author(self) -> str:
        return self._author

    @author.setter
    def author(self, name: str) -> None:
        with self.store.transaction():
            self.store.settings.set("author", name)
            self.store.words.remember("person", name)
        self._author = name

    def open(self, id: str, revision: int | str | None = None) -> "Logbook":
        from fieldkit.app.logbook import Logbook

        return Logbook(self, id, revision)

    def start(self, form_id: str, like: str | None = None) -> "Logbook":
        """A new inspection, with the specification of the inspection `like` if that is given."""
        from fieldkit.app.starting import first_values

        form = self.forms.get(form_id)
        with self.store.transaction():
            return self.add(form, first_values(self, form, self.open(like) if like else None))

    def add(
        self, form: "Form", values: Mapping[str, str], id: str | None = None, reason: str = ""
    ) -> "Logbook":
        with self.store.transaction():
            id = self.store.create(form.files, author=self.author, id=id)
            self.store.append(id, values, author=self.author, reason=reason)
            logbook = self.open(id)
            logbook.index()
        return logbook

    def set_binned(self, id: str, binned: bool) -> None:
        with self.store.transaction():
            self.store.set_binned(id, binned, author=self.author)
            self.reindex(id)

    def reindex(self, id: str) -> None:
        """One that cannot be opened is still listed, so that opening it can say why."""
        try:
            logbook = self.open(id)
        except StorageError:
            raise
        except UserError:
            self.store.index.put(Listing(id, verdict="incomplete", binned=self.store.read(id).binned))
        else:
            logbook.index()

    def refresh_index(self, progress: Callable[[int, int], None] | None = None) -> int:
        """Re-judge the inspections whose row in the list is out of date, and give how many there were."""
        stale = self.store.index.stale()
        for start in range(0, len(stale), _BATCH):
            if progress:
                progress(start, len(stale))
            with self.store.transaction():
                for id in stale[start : start + _BATCH]:
                    self.reindex(id)
        return len(stale)

    def alerts(self, now: datetime) -> list["Alert"]:
        """From every time log that is running on this laptop."""
        from fieldkit.app.procedures.alerts import due

        with suppress(StorageError):
            return due(self.store, now)
        return []
