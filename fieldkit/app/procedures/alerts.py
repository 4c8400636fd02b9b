"""Alerts from running timers. Their moments are noted ahead, so that watching them opens no inspection."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from fieldkit.engine.text import Text
from fieldkit.store import Store

_SETTING = "alerts"
_OF = "|"

Moments = list[tuple[datetime, Text]]
"""In order. The last of several is urgent."""


@dataclass(frozen=True, slots=True)
class Alert:
    inspection: str
    number: str
    step: str  # the page's key
    message: Text
    urgent: bool


def plan(store: Store, inspection: str, timers: Mapping[tuple[str, str], Moments]) -> None:
    """Replace an inspection's alerts, which are given by page and timer."""
    earlier = store.settings.get(_SETTING, {})
    planned = {key: rows for key, rows in earlier.items() if _parts(key)[1] != inspection}
    for (page, timer), moments in timers.items():
        if rows := [[moment.timestamp(), say.zh, say.en] for moment, say in moments]:
            planned[f"{page}{_OF}{timer} {inspection}"] = rows
    if planned != earlier:
        store.settings.set(_SETTING, planned)


def _parts(key: str) -> tuple[str, str]:
    """Its page and its inspection."""
    source, inspection = key.split(" ", 1)
    return source.partition(_OF)[0], inspection


def due(store: Store, now: datetime) -> list[Alert]:
    found = []
    for key, rows in store.settings.get(_SETTING, {}).items():
        page, inspection = _parts(key)
        listing = store.index.get(inspection)
        passed = [row for row in rows if row[0] <= now.timestamp()]
        if passed and listing and not listing.binned and not listing.signed:
            urgent = len(passed) == len(rows) > 1
            found.append(Alert(inspection, listing.number, page, Text(*passed[-1][1:]), urgent))
    return found
