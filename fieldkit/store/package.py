"""The `.fieldkit` transfer package: writing one, and reading one without trusting it."""

import json
import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr
from fieldkit.store import archive
from fieldkit.store.archive import MB, Archive
from fieldkit.store.attachments import referred_to
from fieldkit.store.entries import Entry, altered, canonical, in_order, missing, storable, tips
from fieldkit.store.forms import form_in
from fieldkit.store.inspection import SIGNATURE, forms_used, signature_in
from fieldkit.store.instruments import REGISTER
from fieldkit.store.ledger import read_stamp
from fieldkit.store.progress import Progress, Steps, unwatched
from fieldkit.store.store import Store, is_inspection_id

SUFFIX = ".fieldkit"
MOST_INSPECTIONS = 100_000
MOST_ENTRIES = 200_000  # in one inspection
LARGEST_INSPECTION = 64 * MB
LARGEST_FORM = 8 * MB

_CHAINS = "chains.jsonl"
_TYPES = {(str, str, str, value, str, str, int, str, str, str, str, int) for value in (str, type(None))}
_UTC = re.compile(r"(19|[2-8]\d)\d\d-\d\d-\d\dT\d\d:\d\d:\d\dZ", re.ASCII)
_MINUTES_A_DAY = 1440
_LAST_TICK = 2**62


def write_package(
    store: Store, ids: Iterable[str], target: Path, progress: Progress = unwatched
) -> list[str]:
    """The instrument register always goes along. Gives the names of lost attachments, left out."""
    wanted = list(dict.fromkeys(ids))
    forms: set[str] = set()
    names: dict[str, str] = {}
    with store.database.snapshot():
        stamps = {id: store.stamp(id) for id in wanted}
        if register := store.ledger.stamp(REGISTER):
            stamps[REGISTER] = register
        with archive.writing(target, archive.PACKAGE, chains=len(stamps)) as zipped:
            with zipped.open(_CHAINS, "w", force_zip64=True) as lines:
                for done, (id, stamp) in enumerate(stamps.items(), 1):
                    entries = store.ledger.entries(id)
                    lines.write(_line(id, read_stamp(stamp)[1], entries))
                    forms |= forms_used(entries)
                    names |= referred_to(entries)
                    progress(done, len(stamps) + len(names))
            for hash in sorted(forms):
                zipped.writestr(f"forms/{hash}.json", canonical(store.forms.get(hash)))
            steps = Steps(lambda done, total: progress(len(stamps) + done, len(stamps) + total), len(names))
            return [names[hash] for hash in archive.pack_attachments(zipped, store.attachments, names, steps)]


def _line(id: str, ends: list[str], entries: list[Entry]) -> bytes:
    if altered(entries) or missing(entries, ends) or tips(entries) != set(ends):
        raise UserError(
            tr(
                "The history of {id} has been altered, so it cannot be exported. "
                "Run the integrity check, and restore a backup.",
                id=id,
            )
        )
    said = {"id": id, "tips": ends, "entries": [entry[1:] for entry in entries]}
    line = json.dumps(said, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"
    if len(line) > LARGEST_INSPECTION or len(entries) > MOST_ENTRIES:
        raise UserError(
            tr(
                "The history of {id} is too long for a package. Export it as a workbook or a record file.",
                id=id,
            )
        )
    return line


class Package(Archive):
    """Whatever it gives has been checked against its hash."""

    def __init__(self, file: Path) -> None:
        super().__init__(file, archive.PACKAGE)

    @property
    def size(self) -> int:
        """The number of chains: inspections, and perhaps the instrument register."""
        if type(size := self.manifest.get("chains")) is not int:
            raise self.damaged()
        self.limit(size - 1, MOST_INSPECTIONS, tr("limit|inspections"))
        return size

    def form(self, hash: str) -> dict[str, str]:
        files = form_in(self.read(f"forms/{hash}.json", LARGEST_FORM), hash)
        if files is None:
            raise self.damaged()
        return files

    def chains(self) -> Iterator[tuple[str, list[Entry]]]:
        """One inspection at a time, so that memory does not grow with the package."""
        seen: set[str] = set()
        for line in self.lines(_CHAINS, LARGEST_INSPECTION):
            id, entries = self._chain(self.json(line))
            if id in seen or len(seen) == self.size:
                raise self.damaged()
            seen.add(id)
            yield id, entries
        if len(seen) != self.size:
            raise self.damaged()

    def _chain(self, said: Any) -> tuple[str, list[Entry]]:
        try:
            id, ends, rows = said["id"], set(said["tips"]), said["entries"]
            self.limit(len(rows), MOST_ENTRIES, tr("entries in one inspection"))
            entries = [Entry(id, *row) for row in rows]
        except (KeyError, TypeError) as error:
            raise self.damaged() from error
        if not entries or not _well_formed(entries) or not (id == REGISTER or is_inspection_id(id)):
            raise self.damaged()
        entries = in_order(entries)
        if altered(entries) or tips(entries) != ends or not _linked(entries):
            raise self.refusal(
                tr(
                    "The history of {id} in this file has been altered. Ask for it to be exported again.",
                    id=id,
                )
            )
        if id != REGISTER and not forms_used(entries):
            raise self.damaged()
        return id, entries


def _well_formed(entries: list[Entry]) -> bool:
    if any(tuple(map(type, entry)) not in _TYPES for entry in entries):
        return False
    text = "\n".join(f"{e.path}\n{e.value}\n{e.author}\n{e.laptop}\n{e.reason}" for e in entries)
    return (
        storable(text) == text
        and all(e.path and abs(e.utc_offset) < _MINUTES_A_DAY and 0 < e.tick < _LAST_TICK for e in entries)
        and all(map(_is_instant, {entry.utc for entry in entries}))
    )


def _is_instant(text: str) -> bool:
    try:
        datetime.fromisoformat(text)
    except ValueError:
        return False
    return bool(_UTC.fullmatch(text))


def _linked(entries: list[Entry]) -> bool:
    """Each entry, taken in order, names only earlier ones, and replaces only those of its own path."""
    paths: dict[str, str] = {}
    for entry in entries:
        named = entry.parents.split()
        if entry.path.startswith(SIGNATURE):
            if (signature := signature_in(entry)) is None or not signature.covers:
                return False
            named += signature.covers
        if entry.id in paths or any(id not in paths for id in named):
            return False
        if entry.replaces and any(paths.get(id) != entry.path for id in entry.replaces.split()):
            return False
        paths[entry.id] = entry.path
    return True
