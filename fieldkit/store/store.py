"""The way in to a data folder, and the rules on what may be appended."""

import json
import uuid
from collections.abc import Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Self

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr
from fieldkit.engine.values.units import folded
from fieldkit.store.attachments import Attachments
from fieldkit.store.database import PATIENCE, open_database
from fieldkit.store.entries import Entry
from fieldkit.store.errors import Locked, NotFound
from fieldkit.store.forms import Forms
from fieldkit.store.index import Index
from fieldkit.store.inspection import BIN, FORM, RESERVED, REVISION, ROLES, SIGNATURE, Inspection, is_locked
from fieldkit.store.instruments import Instruments
from fieldkit.store.laptop import Laptop
from fieldkit.store.ledger import Ledger, read_stamp
from fieldkit.store.local import Drafts, Settings, Words

LONGEST_ID = 100


def is_inspection_id(text: str) -> bool:
    return 0 < len(text) <= LONGEST_ID and text.isprintable() and not text.startswith("@")


def check_id(id: str) -> None:
    if not is_inspection_id(id):
        raise UserError(
            tr(
                "An inspection's id must have 1 to {most} printable characters and not start with @. "
                "Change it or leave it out.",
                most=LONGEST_ID,
            )
        )


class Store:
    """Use one for each thread. A call that returns outside a transaction is on disk."""

    def __init__(self, folder: Path, *, patience: float = PATIENCE) -> None:
        self.folder = folder
        self.database = open_database(folder, patience)
        self.laptop = Laptop(self.database)
        self.ledger = Ledger(self.database, self.laptop)
        self.forms = Forms(self.database)
        self.attachments = Attachments(folder)
        self.index = Index(self.database, self.ledger)
        self.instruments = Instruments(self.database, self.ledger)
        self.drafts = Drafts(self.database)
        self.settings = Settings(self.database)
        self.words = Words(self.database)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def transaction(self) -> AbstractContextManager[None]:
        return self.database.transaction()

    def state(self, inspection: str) -> Settings:
        """What this laptop remembers about an inspection, such as the page where work stopped."""
        return Settings(self.database, inspection)

    def ids(self) -> list[str]:
        """Every inspection, binned or not."""
        return sorted(filter(is_inspection_id, self.ledger.stamps()))

    def exists(self, inspection: str) -> bool:
        return is_inspection_id(inspection) and self.ledger.stamp(inspection) is not None

    def stamp(self, inspection: str) -> str:
        """Cheap, and different whenever any process has added an entry to the inspection."""
        if not is_inspection_id(inspection) or (stamp := self.ledger.stamp(inspection)) is None:
            raise NotFound(inspection)
        return stamp

    def read(self, inspection: str, revision: int | str | None = None) -> Inspection:
        """The revision in force, or the one with this number or fingerprint."""
        with self.database.snapshot():
            stamp, entries = self.stamp(inspection), self.ledger.entries(inspection)
        try:
            return Inspection(inspection, stamp, entries, revision)
        except LookupError:
            raise UserError(
                tr("This record has no revision {revision}. Choose one from its history.", revision=revision)
            ) from None

    def values(self, inspection: str) -> dict[str, str]:
        return self.read(inspection).values

    def history(self, inspection: str, path: str | None = None) -> list[Entry]:
        """Oldest first."""
        self.stamp(inspection)
        return self.ledger.entries(inspection, None if path is None else [path])

    def is_locked(self, inspection: str) -> bool:
        return is_locked(self.ledger.under(inspection, "@"))

    def create(self, form: Mapping[str, str], *, author: str, id: str | None = None) -> str:
        id = uuid.uuid4().hex if id is None else id
        check_id(id)
        with self.transaction():
            if self.exists(id):
                raise UserError(
                    tr("There is already an inspection {id}. Open that one, or use another id.", id=id)
                )
            self.ledger.append(id, {FORM: self.forms.add(form)}, author)
        return id

    def append(
        self, inspection: str, values: Mapping[str, str | None], *, author: str, reason: str = ""
    ) -> list[Entry]:
        """Gives the entries made: none for an unchanged value. None and empty text are both blank.

        Callers may keep facts of their own under `@` paths other than the store's.
        """
        if refused := [path for path in values if not path or path.startswith(RESERVED)]:
            raise ValueError(f"not paths that can be appended to: {refused}")
        with self.transaction():
            self._require_unsigned(inspection)
            self.drafts.discard(inspection, values)
            return self.ledger.append(inspection, values, author, reason)

    def set_form(self, inspection: str, form: Mapping[str, str], *, author: str, reason: str = "") -> None:
        with self.transaction():
            self._require_unsigned(inspection)
            self.ledger.append(inspection, {FORM: self.forms.add(form)}, author, reason)

    def _require_unsigned(self, inspection: str) -> None:
        self.stamp(inspection)
        if self.is_locked(inspection):
            raise Locked

    def set_binned(self, inspection: str, binned: bool, *, author: str, reason: str = "") -> None:
        """Allowed on a signed record too, whose contents and fingerprint it leaves alone."""
        with self.transaction():
            self.stamp(inspection)
            self.ledger.append(inspection, {BIN: "yes" if binned else None}, author, reason)

    def sign(
        self, inspection: str, role: str, name: str, date: str, *, author: str, drawing: str = ""
    ) -> None:
        """The first signature locks the revision; later ones cover exactly what it covered."""
        if role not in ROLES:
            raise ValueError(role)
        if not name.strip():
            raise UserError(tr("A signature needs a name. Enter the name of the person signing."))
        with self.transaction():
            found = self.read(inspection)
            if found.conflicts:
                raise UserError(
                    tr("Two laptops gave different values for one field. Choose between them before signing.")
                )
            for earlier in found.signatures:
                if earlier.role == role:
                    raise UserError(
                        tr(
                            "{name} has already signed in this role. To change that, amend the record.",
                            name=earlier.name,
                        )
                    )
                if {earlier.role, role} == {"tester", "checker"} and _same_person(earlier.name, name):
                    raise UserError(tr("The tester cannot also be the checker. Ask another person to sign."))
            covers = found.signatures[0].covers if found.signatures else read_stamp(found.stamp)[1]
            said = {"name": name.strip(), "date": date, "drawing": drawing, "covers": " ".join(covers)}
            path = f"{SIGNATURE}{found.revision.number}.{role}"
            self.ledger.append(inspection, {path: json.dumps(said, ensure_ascii=False)}, author)

    def amend(self, inspection: str, *, author: str, reason: str) -> int:
        """Open the next revision of a signed record, and give its number."""
        if not reason.strip():
            raise UserError(tr("An amendment needs a reason. Say why the signed record must change."))
        with self.transaction():
            found = self.read(inspection)
            if not found.locked:
                raise UserError(
                    tr("This record is not signed, so it needs no amendment. Change it directly.")
                )
            number = found.revision.number + 1
            self.ledger.append(inspection, {f"{REVISION}{number}": found.fingerprint}, author, reason)
        return number


def _same_person(one: str, other: str) -> bool:
    return "".join(folded(one).split()) == "".join(folded(other).split())
