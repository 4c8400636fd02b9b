"""Record numbers, from the office's pattern."""

import re
from datetime import date

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr
from fieldkit.store import Store

SETTING = "numbering"
DEFAULT = "{year}-{laptop}-{number}"

_PART = re.compile(r"\{([^{}]*)\}")


def formatted(pattern: str, today: date, laptop: str, number: int) -> str:
    """Raises `UserError` for a pattern that could give two records one number."""
    parts = {
        "year": f"{today.year}",
        "month": f"{today.month:02}",
        "laptop": laptop,
        "number": f"{number:03}",
    }
    used = set(_PART.findall(pattern))
    if not {"laptop", "number"} <= used <= parts.keys():
        raise UserError(
            tr(
                "A numbering pattern needs {needed}, so that no two records share a number. "
                "It may also use {others}.",
                needed="{laptop} {number}",
                others="{year} {month}",
            )
        )
    return _PART.sub(lambda match: parts[match[1]], pattern)


def next_number(store: Store, today: date) -> str:
    """Numbers start again each year if the pattern shows the year."""
    pattern = store.settings.get(SETTING) or DEFAULT
    series = str(today.year) if "{year}" in pattern else ""
    return formatted(pattern, today, store.laptop.code, store.laptop.next_number(series))
