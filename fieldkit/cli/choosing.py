"""Which inspections a command means: by filter, by id, by the start of an id, or by record number."""

import argparse
from collections.abc import Iterable
from difflib import get_close_matches

from fieldkit.app.office import Office
from fieldkit.cli.output import warn
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import COLON, COMMA, join, say, tr
from fieldkit.engine.values.moments import read_date
from fieldkit.engine.values.units import folded
from fieldkit.store import Filter, NotFound

_MOST_NAMED = 5


def filter_from(office: Office, arguments: argparse.Namespace) -> Filter:
    """The index is brought up to date first, so that what it picks has current verdicts."""
    since, until = _day("--since", arguments.since), _day("--until", arguments.until)
    if since and until and until < since:
        raise UserError(tr("The last day is before the first. Check both dates."))
    office.refresh_index()
    standard = arguments.standard or ""
    if standard and standard not in office.store.index.choices("standard"):
        office.forms.get(standard)  # a slip is refused; a form with no inspections yet is not
    maker, inspector = (
        _name(office, key, getattr(arguments, key) or "") for key in ("manufacturer", "inspector")
    )
    return Filter(arguments.search or "", since, until, standard, maker, inspector, arguments.verdict or "")


def _day(option: str, text: str | None) -> str:
    try:
        return read_date(text).isoformat() if text else ""
    except UserError as error:
        raise UserError(join(COLON, [option, error.message])) from None


def _name(office: Office, key: str, typed: str) -> str:
    known = office.store.index.choices(key) if typed else []
    if typed in known:
        return typed
    if len(same := [name for name in known if folded(name) == folded(typed)]) == 1:
        return same[0]
    if close := [name for name in known if folded(typed) in folded(name)] or get_close_matches(typed, known):
        warn(
            say(
                "No inspection has the name “{name}”. Did you mean: {close}?",
                name=typed,
                close=join(COMMA, close[:_MOST_NAMED]),
            )
        )
    return typed


def ids_from(office: Office, words: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(_id(office, word.strip()) for word in words))


def _id(office: Office, word: str) -> str:
    if office.store.exists(word):
        return word
    office.refresh_index()
    numbered = [
        each
        for each in office.store.index.search(Filter(word, binned=None))
        if folded(each.number) == folded(word)
    ]
    found = (
        [each.id for each in numbered if not each.binned]
        or [each.id for each in numbered]
        or [id for id in office.store.ids() if id.casefold().startswith(word.casefold())]
    )
    if not word or not found:
        raise NotFound(word)
    if len(found) > 1:
        raise UserError(
            tr(
                "“{word}” fits several inspections. Give one of their ids: {ids}.",
                word=word,
                ids=", ".join(found[:_MOST_NAMED]),
            )
        )
    return found[0]
