"""Alerts from running time logs. Their moments are noted ahead, so that watching them opens no inspection."""

from dataclasses import dataclass
from datetime import datetime

from fieldkit.engine.text import Text
from fieldkit.store import Store

_SETTING = "alerts"


@dataclass(frozen=True, slots=True)
class Alert:
    inspection: str
    number: str
    step: str  # the page's key
    message: Text
    urgent: bool


def plan(store: Store, inspection: str, page: str, moments: list[tuple[datetime, Text]]) -> None:
    """Replace a page's alerts. They are in order, and the last of several is urgent."""
    planned = store.settings.get(_SETTING, {})
    key, rows = f"{page} {inspection}", [[moment.timestamp(), say.zh, say.en] for moment, say in moments]
    if planned.get(key, []) != rows:
        store.settings.set(_SETTING, {name: each for name, each in (planned | {key: rows}).items() if each})


def due(store: Store, now: datetime) -> list[Alert]:
    found = []
    for key, rows in store.settings.get(_SETTING, {}).items():
        page, inspection = key.split(" ", 1)
        listing = store.index.get(inspection)
        passed = [row for row in rows if row[0] <= now.timestamp()]
        if passed and listing and not listing.binned and not listing.signed:
            urgent = len(passed) == len(rows) > 1
            found.append(Alert(inspection, listing.number, page, Text(*passed[-1][1:]), urgent))
    return found
