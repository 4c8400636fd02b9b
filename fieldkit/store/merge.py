"""Taking in a package. A merge is the union of two sets of entries, so order and repetition do not matter."""

import pickle
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from fieldkit.store.archive import scratch
from fieldkit.store.entries import Entry, ends_after, in_order
from fieldkit.store.errors import explaining
from fieldkit.store.index import Listing
from fieldkit.store.inspection import Inspection, forms_used
from fieldkit.store.instruments import REGISTER
from fieldkit.store.ledger import read_stamp, stamp_of
from fieldkit.store.package import Package
from fieldkit.store.progress import Progress, Steps, unwatched
from fieldkit.store.store import Store

IndexRow = tuple[Listing, str]  # and its digest

_READING = 8  # a chain takes about so many times as long to check and judge as to store


@dataclass(frozen=True, slots=True)
class Change:
    is_new: bool
    entries: int


@dataclass(slots=True)
class Outcome:
    """What a package adds."""

    changes: dict[str, Change] = field(default_factory=dict)
    unchanged: list[str] = field(default_factory=list)
    forms: int = 0
    instruments: int = 0
    attachments: int = 0


@dataclass(frozen=True, slots=True)
class _News:
    """What one chain holds that the store lacked when it stood at `stamp`."""

    id: str
    stamp: str | None
    entries: list[Entry]
    row: IndexRow | None


class Merge:
    """One package, to `preview` or to `run` once. Any of the callbacks may raise to stop it.

    `check_form` sees each form that is new here. `judge` sees each inspection that would change, as it
    would then be, and gives its row for the index. It sees one again if that changes here meanwhile.
    """

    def __init__(
        self,
        store: Store,
        file: Path,
        check_form: Callable[[dict[str, str]], object] = lambda _: None,
        judge: Callable[[Inspection], IndexRow | None] = lambda _: None,
    ) -> None:
        self._store, self._file, self._check_form, self._judge = store, file, check_form, judge
        self._outcome = Outcome()
        self._new_forms: list[dict[str, str]] = []

    def preview(self, progress: Progress = unwatched) -> Outcome:
        with closing(Package(self._file)) as package:
            hashes = package.attachments()
            steps = Steps(progress, package.size + len(hashes))
            for hash in hashes:
                self._outcome.attachments += not self._store.attachments.is_intact(hash)
                steps.advance()
            for _ in self._read(package):
                steps.advance()
        return self._outcome

    def run(self, progress: Progress = unwatched) -> Outcome:
        """Whole or not at all. The slow work comes first, so other writers wait only for the storing."""
        store = self._store
        with closing(Package(self._file)) as package, scratch(store.folder) as folder:
            steps = Steps(progress, package.size * (_READING + 1) + len(package.attachments()))
            staged = package.stage_attachments(store.attachments, folder, steps)
            self._outcome.attachments = len(staged)
            # On disk, so that memory does not grow with the package. Only what is pickled here is loaded.
            with explaining(folder), (folder / "news").open("w+b") as waiting:
                for news in self._read(package):
                    pickle.dump(news, waiting)
                    steps.advance(_READING)
                waiting.seek(0)
                with store.transaction():
                    for files in self._new_forms:
                        store.forms.add(files)
                    for _ in range(package.size):
                        self._add(pickle.load(waiting))
                        steps.advance()
                    store.attachments.adopt(staged)
        return self._outcome

    def _read(self, package: Package) -> Iterator[_News]:
        seen: set[str] = set()
        for id, theirs in package.chains():
            for hash in sorted(forms_used(theirs) - seen):
                seen.add(hash)
                if self._store.forms.find(hash) is None:
                    self._check_form(files := package.form(hash))
                    self._new_forms.append(files)
                    self._outcome.forms += 1
            yield self._compare(id, theirs)

    def _compare(self, id: str, theirs: list[Entry]) -> _News:
        with self._store.database.snapshot():
            stamp, ours = self._store.ledger.stamp(id), self._store.ledger.entries(id)
        known = {entry.id for entry in ours}
        new = [entry for entry in theirs if entry.id not in known]
        row = None
        if id == REGISTER:
            self._outcome.instruments = len({entry.path for entry in new})
        elif new:
            both = in_order(ours + new)
            # From the stored ends, not from our entries, so that one removed or added by hand still shows.
            ends = ends_after(read_stamp(stamp)[1], new, ours)
            row = self._judge(Inspection(id, stamp_of(ends, both[-1].tick), both))
            self._outcome.changes[id] = Change(not ours, len(new))
        else:
            self._outcome.changes.pop(id, None)
            self._outcome.unchanged.append(id)
        return _News(id, stamp, new, row)

    def _add(self, news: _News) -> None:
        if news.entries and self._store.ledger.stamp(news.id) != news.stamp:
            news = self._compare(news.id, news.entries)
        self._store.ledger.add(news.id, news.entries)
        if news.row:
            self._store.index.put(*news.row)
