"""The forms on offer: those that ship, and the user's own. Each is loaded when it is first needed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from fieldkit.engine.errors import UserError
from fieldkit.engine.shipped import FORMS
from fieldkit.engine.text import Text, tr

if TYPE_CHECKING:
    from fieldkit.engine.definition.form import Form

MAIN_FILE = "form.yaml"

_loaded: dict[frozenset[tuple[str, str]], Form] = {}


def form_from(files: Mapping[str, str]) -> Form:
    """A form from its source, as an inspection keeps it."""
    from fieldkit.engine.loading.load import load_files

    key = frozenset(files.items())
    return _loaded.get(key) or _loaded.setdefault(key, load_files(files))


def _stamps(folder: Path | None) -> dict[Path, tuple[int, int]]:
    stamps = {}
    with suppress(OSError):
        for file in folder.glob("*/*.yaml") if folder else ():
            with suppress(OSError):
                facts = file.stat()
                stamps[file] = (facts.st_mtime_ns, facts.st_size)
    return stamps


class Catalogue:
    """A form's id is its folder's name. A user's form never takes the place of one that ships."""

    def __init__(self, own_folder: Path | None = None) -> None:
        self._own_folder = own_folder
        self._forms: dict[str, Form] = {}
        self._own_files = _stamps(own_folder)

    def look_again(self) -> None:
        """Take in the user's own forms, if any has been added, edited or removed."""
        if (now := _stamps(self._own_folder)) != self._own_files:
            self._own_files = now
            self._forms = {id: form for id, form in self._forms.items() if self.folders[id].parent == FORMS}
            for listed in ("_all_folders", "folders"):
                vars(self).pop(listed, None)

    @cached_property
    def _all_folders(self) -> list[Path]:
        parents = filter(None, (FORMS, self._own_folder))
        return [file.parent for parent in parents for file in sorted(parent.glob(f"*/{MAIN_FILE}"))]

    @cached_property
    def folders(self) -> dict[str, Path]:
        found: dict[str, Path] = {}
        for folder in self._all_folders:
            found.setdefault(folder.name, folder)
        return found

    def get(self, id: str) -> Form:
        from fieldkit.engine.loading.load import load_folder

        if id not in self.folders:
            raise UserError(
                tr("There is no form “{id}”. Use one of: {ids}.", id=id[:60], ids=", ".join(self.folders))
            )
        if id not in self._forms:
            form = load_folder(self.folders[id])
            self._forms[id] = _loaded.setdefault(frozenset(form.files.items()), form)
        return self._forms[id]

    def _try_all(self) -> tuple[list[Form], dict[Path, Text]]:
        forms, broken = [], {}
        for folder in self._all_folders:
            try:
                if self.folders[folder.name] != folder:
                    raise UserError(tr("A form that ships with fieldkit has this id. Give yours another."))
                forms.append(self.get(folder.name))
            except UserError as error:
                broken[folder] = error.message
        return forms, broken

    def all(self) -> list[Form]:
        """Those that work."""
        return self._try_all()[0]

    def broken(self) -> dict[Path, Text]:
        """What is wrong with each of the others, by folder."""
        return self._try_all()[1]
