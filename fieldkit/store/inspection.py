"""What a set of entries amounts to. Nothing here depends on the order in which they arrived."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from fieldkit.store.entries import Entry, altered, leading_to, missing, sha256, tips
from fieldkit.store.ledger import read_stamp
from fieldkit.store.standing import heads, repeats

ROLES = ("tester", "checker", "approver")

FORM = "@form"
BIN = "@bin"
SIGNATURE = "@signature."  # then the revision's number and the role
REVISION = "@revision."  # then its number
RESERVED = (FORM, BIN, SIGNATURE, REVISION)

_NUMBER = r"([1-9][0-9]{0,5})"
_SIGNATURE = re.compile(rf"@signature\.{_NUMBER}\.({'|'.join(ROLES)})")
_REVISION = re.compile(rf"@revision\.{_NUMBER}")


@dataclass(frozen=True, slots=True)
class Signature:
    revision: int
    role: str
    name: str
    date: str
    drawing: str  # an attachment's reference, or empty
    covers: tuple[str, ...]  # the ends of the chain that was signed
    entry: Entry


@dataclass(frozen=True, slots=True)
class Revision:
    """Two share a number only when two laptops, apart, signed different contents under it."""

    number: int
    signatures: tuple[Signature, ...]
    entries: tuple[Entry, ...]  # its contents: neither signatures nor moves to the bin
    opened: Entry | None  # the amendment, with its author, time and reason

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.entries)

    @property
    def reason(self) -> str:
        return self.opened.reason if self.opened else ""

    @property
    def replaces(self) -> str:
        """The fingerprint of the revision before."""
        return (self.opened.value or "") if self.opened else ""


def fingerprint(entries: Iterable[Entry]) -> str:
    digits = sha256(sorted(entry.id for entry in entries)).upper()
    return "-".join(digits[start : start + 4] for start in range(0, 16, 4))


def signature_in(entry: Entry) -> Signature | None:
    """None unless the entry is a well-formed signature."""
    if not (match := _SIGNATURE.fullmatch(entry.path)):
        return None
    try:
        said: Any = json.loads(entry.value or "")
        texts = [said[key] for key in ("name", "date", "drawing", "covers")]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    if not all(isinstance(text, str) for text in texts):
        return None
    name, date, drawing, covers = texts
    return Signature(int(match[1]), match[2], name, date, drawing, tuple(covers.split()), entry)


def revision_opened_by(entry: Entry) -> int | None:
    match = _REVISION.fullmatch(entry.path)
    return int(match[1]) if match else None


def latest_number(facts: Iterable[Entry]) -> int:
    return max((revision_opened_by(entry) or 1 for entry in facts), default=1)


def is_locked(facts: list[Entry]) -> bool:
    prefix = f"{SIGNATURE}{latest_number(facts)}."
    return any(entry.path.startswith(prefix) for entry in facts)


def is_binned(facts: Iterable[Entry]) -> bool:
    """Binned on one laptop and restored on another is restored."""
    standing = heads([entry for entry in facts if entry.path == BIN])
    return bool(standing) and all(entry.value for entry in standing)


def forms_used(entries: Iterable[Entry]) -> set[str]:
    """The hash of every form that the history mentions."""
    return {entry.value or "" for entry in entries if entry.path == FORM}


def _contents(entries: Iterable[Entry]) -> tuple[Entry, ...]:
    return tuple(entry for entry in entries if entry.path != BIN and not entry.path.startswith(SIGNATURE))


def _revision(number: int, signatures: Iterable[Signature], contents: tuple[Entry, ...]) -> Revision:
    path = f"{REVISION}{number}"
    return Revision(
        number, tuple(signatures), contents, next((entry for entry in contents if entry.path == path), None)
    )


def _revisions(entries: list[Entry], facts: list[Entry]) -> list[Revision]:
    signed: dict[tuple[int, tuple[Entry, ...]], list[Signature]] = {}
    for signature in filter(None, map(signature_in, facts)):
        contents = _contents(leading_to(signature.covers, entries))
        signed.setdefault((signature.revision, contents), []).append(signature)
    found = [
        _revision(number, sorted(signatures, key=lambda each: ROLES.index(each.role)), contents)
        for (number, contents), signatures in signed.items()
    ]
    latest = latest_number(facts)
    if all(revision.number != latest for revision in found):
        found.append(_revision(latest, (), _contents(entries)))
    return sorted(found, key=lambda revision: revision.number)


class Inspection:
    """One revision of an inspection as it stood when it was read; by default the one in force.

    Of two revisions with one number, the one that was signed first is in force.
    """

    def __init__(self, id: str, stamp: str, entries: list[Entry], revision: int | str | None = None) -> None:
        facts = [entry for entry in entries if entry.path.startswith("@")]
        self.id = id
        self.stamp = stamp
        self.entries = entries
        self.binned = is_binned(facts)
        self.revisions = _revisions(entries, facts)
        wanted = latest_number(facts) if revision is None else revision
        for each in self.revisions:
            if wanted == (each.fingerprint if isinstance(wanted, str) else each.number):
                self.revision = each
                break
        else:
            raise LookupError(revision)

    @cached_property
    def _standing(self) -> dict[str, list[Entry]]:
        # Paths keep the order of their first entry, so that a corrected row stays where it was.
        standing: dict[str, list[Entry]] = {entry.path: [] for entry in self.revision.entries}
        for entry in heads(self.revision.entries):
            standing[entry.path].append(entry)
        return standing

    def _current(self, *, facts: bool) -> dict[str, str]:
        return {
            path: value
            for path, standing in self._standing.items()
            if standing and (value := standing[-1].value) is not None and path.startswith("@") == facts
        }

    @cached_property
    def values(self) -> dict[str, str]:
        """The record, without blanks. A path in conflict shows its latest entry."""
        return self._current(facts=False)

    @cached_property
    def facts(self) -> dict[str, str]:
        return self._current(facts=True)

    @cached_property
    def conflicts(self) -> dict[str, list[Entry]]:
        """The entries to choose between, by path. `@form` can be among the paths."""
        return {
            path: standing
            for path, standing in self._standing.items()
            if len(standing) > 1
            and len({entry.value for entry in standing}) > 1
            and not path.startswith(REVISION)
        }

    @cached_property
    def is_altered(self) -> bool:
        """Outside fieldkit. Its fingerprint and signatures would then vouch for what nobody signed."""
        ends = read_stamp(self.stamp)[1]
        return bool(altered(self.entries) or missing(self.entries, ends)) or tips(self.entries) != set(ends)

    @property
    def form(self) -> str:
        """The hash of its form."""
        return self.facts.get(FORM, "")

    @property
    def signatures(self) -> tuple[Signature, ...]:
        return self.revision.signatures

    @property
    def locked(self) -> bool:
        return bool(self.signatures)

    @cached_property
    def fingerprint(self) -> str:
        return self.revision.fingerprint

    @cached_property
    def late(self) -> list[Entry]:
        """Entries that this revision's signatures do not cover. They come into play on amendment."""
        covered = {entry.id for entry in self.revision.entries}
        if self.locked:
            covered |= repeats(self.entries)
        return [entry for entry in _contents(self.entries) if entry.id not in covered]

    @property
    def rivals(self) -> list[Revision]:
        """Other contents signed under this revision's number on another laptop."""
        return [
            each
            for each in self.revisions
            if each.number == self.revision.number and each is not self.revision
        ]
