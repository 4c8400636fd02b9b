"""Answers that are kept until something that they were worked out from changes.

This is what lets one entry be re-judged within a frame, however large the record.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from typing import Any, Protocol, TypeVar, cast

_UNKNOWN = object()


class _Note:
    """One question, its answer while that holds, and the questions whose answers rest on it."""

    __slots__ = ("answer", "era", "users")

    def __init__(self) -> None:
        self.answer: Any = _UNKNOWN
        self.era = 0
        self.users: set[_Note] = set()


_Notes = defaultdict[Callable[..., Any], dict[Hashable, _Note]]
"""By function, then by arguments."""


class Memo:
    def __init__(self) -> None:
        self.notes: tuple[_Notes, _Notes] = (defaultdict(dict), defaultdict(dict))  # unchecked, checked
        self.asking: _Note | None = None
        self.era = 0  # how many what-ifs have been drawn from it
        self.lender: _Lender | None = None
        self._users: defaultdict[Hashable, set[_Note]] = defaultdict(set)

    def uses(self, key: Hashable) -> None:
        """The answer being worked out rests on `key`."""
        if self.asking:
            self._users[key].add(self.asking)

    def forget(self, key: Hashable) -> None:
        stale = list(self._users.pop(key, ()))
        for note in stale:
            note.answer = _UNKNOWN
            stale += note.users
            note.users.clear()

    def without(self, key: Hashable) -> "Memo":
        """For one what-if. It borrows the answers that are here now and do not rest on `key`."""
        self.era += 1
        other = Memo()
        other.lender = _Lender(self, self._users.get(key, ()))
        return other


class _Lender:
    def __init__(self, memo: Memo, withheld: Iterable[_Note]) -> None:
        self._notes, self._era = memo.notes, memo.era
        self._withheld: set[_Note] = set()
        found = set(withheld)
        while found:
            self._withheld |= found
            found = set().union(*(note.users for note in found)) - self._withheld

    def lend(self, work: Callable[..., Any], checked: bool, question: Hashable) -> Any:
        """Not what was worked out later, which may rest on anything."""
        note = self._notes[checked][work].get(question)
        return note.answer if note and note.era < self._era and note not in self._withheld else _UNKNOWN


class Remembering(Protocol):
    memo: Memo
    checked: bool


Method = TypeVar("Method", bound=Callable[..., Any])


def remembered(work: Method) -> Method:
    """For a function whose first argument has the memo, and whose others are positional and hashable."""
    single = work.__code__.co_argcount == 2  # most are, and a tuple round it would cost a third more

    def recall(owner: Remembering, question: Any) -> Any:
        memo = owner.memo
        notes = memo.notes[owner.checked][work]
        if (note := notes.get(question)) is None:
            note = notes[question] = _Note()
        if asking := memo.asking:
            note.users.add(asking)
        if note.answer is _UNKNOWN and memo.lender:
            note.answer = memo.lender.lend(work, owner.checked, question)
        if note.answer is _UNKNOWN:
            memo.asking = note
            try:
                note.answer = work(owner, question) if single else work(owner, *question)
            finally:
                memo.asking, note.era = asking, memo.era
        return note.answer

    def recall_any(owner: Remembering, *arguments: Hashable) -> Any:
        return recall(owner, arguments)

    return cast(Method, wraps(work)(recall if single else recall_any))
