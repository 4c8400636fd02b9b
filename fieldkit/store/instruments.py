"""The instrument register. It is a chain of entries like an inspection, so it merges and verifies alike.

An instrument is one entry's value, so a merge never pairs one certificate with another's expiry.
"""

import json
import uuid
from dataclasses import asdict, dataclass, fields, replace

from fieldkit.engine.values.units import folded
from fieldkit.store.database import Database
from fieldkit.store.entries import Entry, sha256, storable
from fieldkit.store.ledger import Ledger
from fieldkit.store.standing import heads

REGISTER = "@instruments"


@dataclass(frozen=True, slots=True)
class Instrument:
    """All text; dates are ISO. `id` is empty until it is saved."""

    name: str
    model: str = ""
    number: str = ""
    measures: str = ""
    range: str = ""
    accuracy: str = ""
    certificate: str = ""
    calibrated: str = ""
    expires: str = ""
    id: str = ""

    @property
    def identity(self) -> list[str]:
        return [folded(storable(part)) for part in (self.name, self.model, self.number)]


def instrument_in(entry: Entry) -> Instrument | None:
    """None for a removal, and for anything that is not an instrument."""
    try:
        said = json.loads(entry.value or "")
    except (ValueError, RecursionError):
        return None
    if not isinstance(said, dict):
        return None
    known = {field.name: said.get(field.name, "") for field in fields(Instrument)} | {"id": entry.path}
    return Instrument(**known) if all(isinstance(text, str) for text in known.values()) else None


class Instruments:
    def __init__(self, database: Database, ledger: Ledger) -> None:
        self._database = database
        self._ledger = ledger

    def all(self) -> list[Instrument]:
        """Where two laptops changed one, the later calibration stands, and then the later change."""
        standing: dict[str, Instrument] = {}
        for each in filter(None, map(instrument_in, heads(self._ledger.entries(REGISTER)))):
            if each.id not in standing or each.calibrated >= standing[each.id].calibrated:
                standing[each.id] = each
        return sorted(standing.values(), key=lambda each: (each.identity, each.id))

    def save(self, instrument: Instrument, *, author: str = "") -> Instrument:
        """Without an id, it updates the one with the same name, model and number if there is one."""
        with self._database.transaction():
            saved = replace(instrument, id=instrument.id or self._id_for(instrument))
            said = {name: text for name, text in asdict(saved).items() if name != "id"}
            self._ledger.append(REGISTER, {saved.id: json.dumps(said, ensure_ascii=False)}, author)
        return saved

    def _id_for(self, instrument: Instrument) -> str:
        known = {each.id: each.identity for each in self.all()}
        for id, identity in known.items():
            if identity == instrument.identity:
                return id
        # Derived, so that one list imported on two laptops merges into one register.
        derived = sha256(instrument.identity)[:16]
        return uuid.uuid4().hex[:16] if derived in known else derived

    def remove(self, id: str, *, author: str = "") -> None:
        self._ledger.append(REGISTER, {id: None}, author)

    def history(self, id: str) -> list[Entry]:
        return self._ledger.entries(REGISTER, [id])
