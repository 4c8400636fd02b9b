"""Taking an office's own list into the instrument register."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Literal

from fieldkit.app.office import Office
from fieldkit.store import Instrument, Store
from fieldkit.store.progress import Progress


@dataclass(frozen=True, slots=True)
class Update:
    instrument: Instrument  # as it would be saved; if `older`, as the list has it
    action: Literal["new", "changed", "same", "older"]

    @property
    def is_wanted(self) -> bool:
        return self.action in ("new", "changed")


def plan_instruments(store: Store, listed: Iterable[Instrument]) -> list[Update]:
    """A blank in the list erases nothing, and an old list never brings back an earlier calibration."""
    known = {tuple(each.identity): each for each in store.instruments.all()}
    updates = []
    for each in listed:
        old = known.get(tuple(each.identity))
        updates.append(update := _update(old, each) if old else Update(each, "new"))
        if update.is_wanted:
            known[tuple(each.identity)] = update.instrument
    return updates


def _update(old: Instrument, listed: Instrument) -> Update:
    dates = [
        (new, was)
        for new, was in ((listed.calibrated, old.calibrated), (listed.expires, old.expires))
        if new and was
    ]
    if dates and dates[0][0] < dates[0][1]:
        return Update(listed, "older")
    given = {name: text for name, text in asdict(listed).items() if text}
    if old.measures:
        given.pop("measures", None)  # the list's is mostly a guess from the name
    # The last calibration's certificate and dates do not belong to the next one.
    renewed = any(new != was for new, was in dates)
    merged = replace(replace(old, certificate="", calibrated="", expires="") if renewed else old, **given)
    return Update(merged, "same" if merged == old else "changed")


def save_instruments(office: Office, updates: list[Update], progress: Progress) -> None:
    """All, or none if `progress` raises."""
    with office.store.transaction():
        for done, update in enumerate(updates):
            progress(done, len(updates))
            if update.is_wanted:
                office.store.instruments.save(update.instrument, author=office.author)
