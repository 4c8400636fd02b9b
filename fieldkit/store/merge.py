"""Taking in a package. A merge is the union of two sets of entries, so order and repetition do not matter."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from fieldkit.store.archive import Progress, Steps, scratch, unwatched
from fieldkit.store.entries import Entry, in_order, tips
from fieldkit.store.inspection import Inspection, forms_used
from fieldkit.store.instruments import REGISTER
from fieldkit.store.ledger import stamp_of
from fieldkit.store.package import Package
from fieldkit.store.store import Store

CheckForm = Callable[[dict[str, str]], object]
Visit = Callable[[Inspection], object]


@dataclass(frozen=True, slots=True)
class Change:
    """`conflicts`, `late` and `rivals` describe the inspection as it stands after the merge."""

    id: str
    is_new: bool
    entries: int
    conflicts: tuple[str, ...]
    late: int
    rivals: int


@dataclass(slots=True)
class Merge:
    """What a package adds."""

    changes: list[Change] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    forms: int = 0
    instruments: int = 0
    attachments: int = 0


def _ignore(_: object) -> None:
    pass


def preview(
    store: Store,
    file: Path,
    *,
    check_form: CheckForm = _ignore,
    visit: Visit = _ignore,
    progress: Progress = unwatched,
) -> Merge:
    """What `merge` would add. `visit` sees each inspection that would change, as it would then be."""
    outcome = Merge()
    with closing(Package(file)) as package, store.database.snapshot():
        hashes = package.attachments()
        steps = Steps(progress, package.size + len(hashes))
        for hash in hashes:
            outcome.attachments += not store.attachments.is_intact(hash)
            steps.advance()
        for news in _news(store, package, outcome, steps):
            for files in news.forms:
                check_form(files)
            if news.merged:
                visit(news.merged)
    return outcome


def merge(
    store: Store,
    file: Path,
    *,
    check_form: CheckForm = _ignore,
    visit: Visit = _ignore,
    progress: Progress = unwatched,
) -> Merge:
    """Whole or not at all: any of the callbacks may raise to undo everything.

    `check_form` sees each form that is new here. `visit` sees each changed inspection once stored,
    inside the transaction, which is the moment to refresh its row in the index.
    """
    with closing(Package(file)) as package, scratch(store.folder) as folder:
        steps = Steps(progress, package.size + len(package.attachments()))
        staged = package.stage_attachments(store.attachments, folder, steps)
        outcome = Merge(attachments=len(staged))
        with store.transaction():
            for news in _news(store, package, outcome, steps):
                for files in news.forms:
                    check_form(files)
                    store.forms.add(files)
                store.ledger.add(news.id, news.entries)
                if news.merged:
                    visit(news.merged)
            store.attachments.adopt(staged)
    return outcome


@dataclass(frozen=True, slots=True)
class _News:
    id: str
    entries: list[Entry]
    forms: list[dict[str, str]]
    merged: Inspection | None


def _news(store: Store, package: Package, outcome: Merge, steps: Steps) -> Iterator[_News]:
    """What each chain holds that the store lacks, tallied in `outcome`."""
    forms_seen: set[str] = set()
    for id, theirs in package.chains():
        ours = store.ledger.entries(id)
        known = {entry.id for entry in ours}
        new = [entry for entry in theirs if entry.id not in known]
        hashes = forms_used(theirs) - forms_seen
        forms_seen |= hashes
        forms = [package.form(hash) for hash in sorted(hashes) if store.forms.find(hash) is None]
        outcome.forms += len(forms)
        merged = None
        if id == REGISTER:
            outcome.instruments = len({entry.path for entry in new})
        elif new:
            both = in_order(ours + new)
            merged = Inspection(id, stamp_of(tips(both), both[-1].tick), both)
            outcome.changes.append(
                Change(id, not ours, len(new), tuple(merged.conflicts), len(merged.late), len(merged.rivals))
            )
        else:
            outcome.unchanged.append(id)
        yield _News(id, new, forms, merged)
        steps.advance()
