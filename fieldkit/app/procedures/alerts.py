"""Alerts from running timers. Their moments are noted ahead, so that watching them opens no inspection."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from fieldkit.engine.text import Text
from fieldkit.store import Store

_SETTING = "alerts"
_OF = "|"


@dataclass(frozen=True, slots=True)
class Alert:
    inspection: str
    number: str
    step: str  # the page's key
    message: Text
    urgent: bool


def plan(
    store: Store, inspection: str, page: str, moments: list[tuple[datetime, Text]], timer: str = ""
) -> None:
    """Replace the alerts of a page or of a timer on it. In order: the last of several is urgent."""
    planned = store.settings.get(_SETTING, {})
    key = f"{page}{_OF if timer else ''}{timer} {inspection}"
    rows = [[moment.timestamp(), say.zh, say.en] for moment, say in moments]
    if planned.get(key, []) != rows:
        store.settings.set(_SETTING, {name: each for name, each in (planned | {key: rows}).items() if each})


def plan_only(
    store: Store, inspection: str, timers: Mapping[tuple[str, str], list[tuple[datetime, Text]]]
) -> None:
    """Replace the alerts of all an inspection's timers, which are given by page and timer."""
    earlier = [_parts(key) for key in store.settings.get(_SETTING, {})]
    stale = [(page, timer) for page, timer, owner in earlier if timer and owner == inspection]
    for page, timer in dict.fromkeys([*stale, *timers]):
        plan(store, inspection, page, timers.get((page, timer), []), timer)


def _parts(key: str) -> tuple[str, str, str]:
    source, inspection = key.split(" ", 1)
    page, _, timer = source.partition(_OF)
    return page, timer, inspection


def due(store: Store, now: datetime) -> list[Alert]:
    found = []
    for key, rows in store.settings.get(_SETTING, {}).items():
        page, _, inspection = _parts(key)
        listing = store.index.get(inspection)
        passed = [row for row in rows if row[0] <= now.timestamp()]
        if passed and listing and not listing.binned and not listing.signed:
            urgent = len(passed) == len(rows) > 1
            found.append(Alert(inspection, listing.number, page, Text(*passed[-1][1:]), urgent))
    return found
