"""Looking for damage and tampering. It reads everything, so run it on request or in the background."""

from collections.abc import Iterator

from sqlalchemy import select

from fieldkit.engine.errors import Problem
from fieldkit.engine.text import Text, plain, tr
from fieldkit.store import schema
from fieldkit.store.attachments import referred_to
from fieldkit.store.entries import Entry, altered, missing, tips
from fieldkit.store.errors import Damaged
from fieldkit.store.forms import form_lost
from fieldkit.store.inspection import forms_used
from fieldkit.store.instruments import REGISTER
from fieldkit.store.ledger import read_stamp, share_of_seal
from fieldkit.store.progress import Progress, unwatched
from fieldkit.store.store import Store


def verify(store: Store, progress: Progress = unwatched) -> list[Problem]:
    """Everything found wrong; empty when all is well."""
    try:
        with store.database.snapshot():
            if not store.database.is_sound():
                raise Damaged(store.database.file)
            return list(_problems(store, progress))
    except Damaged as error:
        return [Problem(error.message)]


def _problems(store: Store, progress: Progress) -> Iterator[Problem]:
    stamps = store.ledger.stamps()
    total = store.ledger.seal()
    for id, stamp in stamps.items():
        total ^= share_of_seal(id, stamp)
    if total:
        yield Problem(
            tr(
                "A whole inspection, or the end of its history, was removed or changed outside fieldkit. "
                "Compare with a backup."
            ),
            plain(str(store.database.file)),
        )
    ids = set(stamps)
    for column in (schema.entries.c.inspection, schema.listings.c.id):
        ids.update(store.database.execute(select(column).distinct()).scalars())
    forms: dict[str, bool] = {}
    for done, id in enumerate(sorted(ids, key=str), 1):
        for message, path in _faults(store, id, stamps.get(id), forms):
            yield Problem(message, _place(store, id), path)
        progress(done, len(ids))


def _place(store: Store, id: str) -> Text:
    if id == REGISTER:
        return tr("Instrument register")
    listing = store.index.get(id)
    return plain(f"{listing.number} ({id})" if listing and listing.number else str(id))


def _faults(store: Store, id: str, stamp: str | None, forms: dict[str, bool]) -> Iterator[tuple[Text, str]]:
    entries = store.ledger.entries(id)
    yield from _chain_faults(entries, stamp)
    for hash in sorted(forms_used(entries)):
        if hash not in forms:
            forms[hash] = store.forms.find(hash) is not None
        if not forms[hash]:
            yield form_lost(), ""
    for hash, name in referred_to(entries).items():
        if not store.attachments.file(hash).exists():
            yield (
                tr(
                    "The attachment {name} is missing. Attach the original again, or restore a backup.",
                    name=name,
                ),
                "",
            )
        elif not store.attachments.is_intact(hash):
            yield (
                tr(
                    "The attachment {name} was changed. Attach the original again, or restore a backup.",
                    name=name,
                ),
                "",
            )


def _chain_faults(entries: list[Entry], stamp: str | None) -> Iterator[tuple[Text, str]]:
    ends = read_stamp(stamp)[1]
    changed = altered(entries)
    for entry in changed:
        message = tr(
            "An entry for {path} was altered outside fieldkit. Compare with a backup.", path=entry.path
        )
        yield message, entry.path
    if not entries:
        yield tr("This inspection was removed outside fieldkit. Restore a backup."), ""
    elif missing(entries, ends):
        yield tr("Entries were removed from the history outside fieldkit. Compare with a backup."), ""
    elif not changed and tips(entries) != set(ends):
        yield tr("Entries were added to the history outside fieldkit. Compare with a backup."), ""
