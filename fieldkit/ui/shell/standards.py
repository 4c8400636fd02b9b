"""The standards as the window knows them: their names, and where the user's own are kept."""

from contextlib import suppress
from typing import TYPE_CHECKING

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import LANGUAGES, language
from fieldkit.store import Filter
from fieldkit.ui.shell.preferences import Preferences

if TYPE_CHECKING:
    from fieldkit.engine.definition.form import Form


class Standards:
    def __init__(self, office: Office, preferences: Preferences) -> None:
        self._office, self._preferences = office, preferences
        self._tried: set[str] = set()
        self.own_folder = office.folder / "forms"

    def title(self, standard: str) -> str:
        """It is remembered between runs, so that the home screen needs no form loaded."""
        key = f"titles/{standard}.{language()}"
        if standard and not self._preferences[key] and standard not in self._tried:
            self._tried.add(standard)
            self._learn_title(standard)
        return self._preferences[key] or standard

    def note_title(self, form: "Form") -> None:
        for code in LANGUAGES:
            self._preferences[f"titles/{form.id}.{code}"] = form.title[code]

    def _learn_title(self, standard: str) -> None:
        """From an inspection: one from another laptop may hold the only copy of its form."""
        with suppress(UserError):
            for listing in self._office.store.index.search(Filter(standard=standard, binned=None), limit=1):
                self.note_title(self._office.open(listing.id).form)
