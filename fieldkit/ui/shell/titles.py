"""The standards' names for the home screen, remembered so that showing them needs no form loaded."""

from contextlib import suppress
from typing import TYPE_CHECKING

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import LANGUAGES, language
from fieldkit.store import Filter
from fieldkit.ui.shell.preferences import Preferences

if TYPE_CHECKING:
    from fieldkit.engine.form import Form


class Titles:
    def __init__(self, office: Office, preferences: Preferences) -> None:
        self._office, self._preferences = office, preferences
        self._tried: set[str] = set()

    def of(self, standard: str) -> str:
        return self._preferences[f"titles/{standard}.{language()}"] or standard

    def note(self, form: "Form") -> None:
        for code in LANGUAGES:
            self._preferences[f"titles/{form.id}.{code}"] = form.title[code]

    def learn(self) -> None:
        """From the inspections themselves: one from another laptop may hold the only copy of its form."""
        index = self._office.store.index
        for standard in set(index.choices("standard")) - self._tried:
            self._tried.add(standard)
            if self.of(standard) == standard:
                with suppress(UserError):
                    for listing in index.search(Filter(standard=standard), limit=1):
                        self.note(self._office.open(listing.id).form)
