"""Answers that are kept until something that they were worked out from changes.

This is what lets one entry be re-judged within a frame, however large the record.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Protocol, TypeVar, cast

_UNKNOWN = object()


class Memo:
    def __init__(self) -> None:
        self.answers: dict[Hashable, Any] = {}
        self.users: defaultdict[Hashable, set[Hashable]] = defaultdict(set)
        self.asking: list[Hashable] = []

    def uses(self, key: Hashable) -> None:
        """The answer being worked out rests on `key`."""
        if self.asking:
            self.users[key].add(self.asking[-1])

    def forget(self, key: Hashable) -> None:
        stale = [key]
        while stale:
            key = stale.pop()
            self.answers.pop(key, None)
            stale.extend(self.users.pop(key, ()))

    def without(self, key: Hashable) -> "Memo":
        """A copy for one what-if, lacking all that rests on `key`."""
        copy, stale = Memo(), list(self.users.get(key, ()))
        copy.answers = self.answers.copy()
        while stale:
            if copy.answers.pop(key := stale.pop(), _UNKNOWN) is not _UNKNOWN:
                stale.extend(self.users.get(key, ()))
        return copy


class Remembering(Protocol):
    memo: Memo
    checked: bool


Method = TypeVar("Method", bound=Callable[..., Any])


def remembered(work: Method) -> Method:
    """For a function whose first argument has the memo, and whose others are positional and hashable."""

    @wraps(work)
    def recall(owner: Remembering, *arguments: Hashable) -> Any:
        memo, key = owner.memo, (work, owner.checked, arguments)
        if asking := memo.asking:
            memo.users[key].add(asking[-1])
        if (answer := memo.answers.get(key, _UNKNOWN)) is _UNKNOWN:
            asking.append(key)
            try:
                answer = memo.answers[key] = work(owner, *arguments)
            finally:
                asking.pop()
        return answer

    return cast(Method, recall)
