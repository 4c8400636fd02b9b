"""Errors that a user can act on."""

from collections.abc import Iterable
from dataclasses import dataclass

from fieldkit.engine.text import COLON, EMPTY, Text, join, tr


@dataclass(frozen=True, slots=True)
class Problem:
    """What is wrong and how to put it right; `place` says where, and `path` names the field if any."""

    message: Text
    place: Text = EMPTY
    path: str = ""

    @property
    def text(self) -> Text:
        return join(COLON, [self.place, self.message])


class UserError(Exception):
    """Shown to the user as it stands, never as a traceback."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return str(self.message)


class BadInput(UserError):
    """A file or form that cannot be used, with everything found wrong in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(join("\n", (problem.text for problem in self.problems)))


def unknown_key(key: str, known: Iterable[str]) -> Text:
    from difflib import get_close_matches

    known = list(known)
    key = key[:60].encode(errors="replace").decode()
    if close := get_close_matches(key, known, 1):
        return tr("Unknown key “{key}”. Did you mean “{close}”?", key=key, close=close[0])
    return tr("Unknown key “{key}”. Use one of: {keys}.", key=key, keys=", ".join(known))
