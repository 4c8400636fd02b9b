"""What was entered: text by dotted path, exactly as it was typed."""

import secrets
import time
from bisect import insort
from collections import Counter
from collections.abc import Iterable, Mapping

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Form
from fieldkit.engine.values.typed import is_blank

_last_tick = 0


def new_row_id() -> str:
    """Later ids sort later, and two laptops never make the same one."""
    global _last_tick
    _last_tick = max(_last_tick + 1, time.time_ns() // 1_000_000)
    return f"r{_last_tick:011x}{secrets.token_hex(3)}"


def row_order(row: Place) -> tuple[int, str]:
    """Of a list's extra rows."""
    return len(row.key), row.key


class Record:
    def __init__(self, form: Form, values: Mapping[str, str] | None = None, held: Iterable[str] = ()) -> None:
        self.form = form
        self.values: dict[str, str] = {}
        self.strays: dict[str, str] = {}  # entered under another version of the form; kept, never judged
        self.held: set[str] = set()  # paths with two rival values, which count as neither
        self.form_in_dispute = False  # two laptops chose different versions of it
        self._filled: Counter[Place] = Counter()
        self._extra: dict[Place, list[Place]] = {}  # by list, in order
        for path, text in (values or {}).items():
            self.set(path, text)
        for path in held:
            if (place := form.root.at(path)) and place.field.is_leaf:
                self.held.add(path)
                if path not in self.values:
                    self._count(place, 1)

    def set(self, path: str, text: str | None) -> list[Place]:
        """Gives the places whose emptiness this changed. Use `Evaluation.set` once it is being judged."""
        place = self.form.root.at(path)
        kept = self.values if place and place.field.is_leaf else self.strays
        had = path in kept or path in self.held
        self.held.discard(path)
        if text is None or is_blank(text):
            kept.pop(path, None)
        else:
            kept[path] = text
        if place is None or kept is self.strays or had == (path in kept):
            return []
        return self._count(place, -1 if had else 1)

    def _count(self, leaf: Place, step: int) -> list[Place]:
        changed: list[Place] = []
        if leaf.field.presets and not any(place.is_extra for place in leaf.lineage()):
            return changed
        for place in leaf.lineage():
            self._filled[place] += step
            if self._filled[place] == (step > 0):
                changed.append(place)
                if place.parent and place.is_extra:
                    rows = self._extra.setdefault(place.parent, [])
                    if step > 0:
                        insort(rows, place, key=row_order)
                    else:
                        rows.remove(place)
        return changed

    def holds(self, place: Place) -> bool:
        """Whether anybody has entered anything there or under it."""
        return self._filled[place] > 0

    def rows(self, place: Place) -> list[Place]:
        """The required rows, then the extra ones that hold something."""
        return place.children() + self._extra.get(place, [])

    def under(self, place: Place) -> list[str]:
        prefix = f"{place.path}." if place.path else ""
        return [path for path in self.values if path == place.path or path.startswith(prefix)]


def presets(place: Place) -> dict[str, str]:
    """What a new inspection, or a new row, starts with."""
    if place.field.presets and place.parent and place.parent.key.isdecimal():
        at = int(place.parent.key) - 1
        return dict.fromkeys([place.path], place.field.presets[at]) if at < len(place.field.presets) else {}
    return {path: text for child in place.children() for path, text in presets(child).items()}
