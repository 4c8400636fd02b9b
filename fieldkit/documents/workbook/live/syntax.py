"""A formula's text, within the lengths that spreadsheets allow."""

from collections.abc import Callable, Sequence
from fractions import Fraction

# A formula joins at most three pieces this long, and so stays under Excel's 8,192 characters.
LONGEST = 2000
_MOST_ARGUMENTS = 30  # in .xls


class Unwritable(Exception):
    """It needs a value that has no cell, such as one that does not apply."""


def literal(value: object) -> str:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, Fraction):
        text = f"{float(value):.15g}".upper()
        return f"({text})" if value < 0 else text
    if isinstance(value, str) and len(value) < 250 and value.isprintable():
        return '"{}"'.format(value.replace('"', '""'))
    raise Unwritable


def call(name: str, parts: Sequence[str]) -> str:
    return f"{name}({','.join(parts)})"


def fits(parts: Sequence[str]) -> bool:
    """As the arguments of one function."""
    return len(parts) <= _MOST_ARGUMENTS and sum(map(len, parts)) <= LONGEST


def folded(name: str, parts: list[str], set_aside: Callable[[str], str]) -> str:
    """A function that can be taken a piece at a time. `set_aside` gives a piece a cell of its own."""
    if not parts:
        raise Unwritable
    while not fits(parts):
        pieces: list[list[str]] = [[]]
        for part in parts:
            if pieces[-1] and not fits([*pieces[-1], part]):
                pieces.append([])
            pieces[-1].append(part)
        parts = [set_aside(call(name, piece)) for piece in pieces]
    return call(name, parts)
