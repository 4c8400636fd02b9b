"""A formula with one record's values in it. One tree gives the answer, the trace and the Excel formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from fieldkit.engine.definition.fields import NA, Place, Value


@dataclass(slots=True, eq=False)
class Term:
    """`value` is None while it is unknown, `NA` if it does not apply, and a tuple of terms for a list.

    `op` is an operator, a function's name, or one of: constant; cell, group and list (at `place`, if any);
    named (`named`, whose formula is args[0]); chosen (by args[0], giving args[1] once that is known);
    result (the status of the result `key`); unsure (a list's item that may or may not be in it).
    """

    op: str
    value: Any
    args: tuple["Term", ...] = ()
    place: Place | None = None
    named: Value | None = None
    key: str = ""

    @property
    def truth(self) -> bool | None:
        """What does not apply is not so; anything else that is not yes or no is unknown."""
        return self.value if isinstance(self.value, bool) else False if self.value is NA else None

    @property
    def source(self) -> "Term":
        """What it comes to, past names and choices."""
        term = self
        while term.op == "named" or (term.op == "chosen" and len(term.args) == 2):
            term = term.args[-1]
        return term

    def items(self) -> list["Term"]:
        """Itself or, of a list, every item that applies."""
        found: list[Term] = []
        for item in self.value if isinstance(self.value, tuple) else [self]:
            if isinstance(item.value, tuple):
                found += item.items()
            elif item.value is not NA:
                found.append(item)
        return found

    def cells(self) -> Iterator["Term"]:
        """The cells whose values went into it, without those that only chose. A log's hours count as one."""
        if self.op == "cell" or (self.op == "hours" and self.place):
            yield self
        elif isinstance(self.value, tuple):
            for item in self.value:
                yield from item.cells()
        else:
            for argument in self.args[self.op == "chosen" :]:
                yield from argument.cells()

    def missing(self) -> Iterator[Place]:
        """The cells for want of which it is unknown."""
        if isinstance(self.value, tuple):
            for item in self.value:
                yield from item.missing()
        elif self.value is None:
            if self.op == "cell" and self.place and not self.args:
                yield self.place
            for argument in self.args:
                yield from argument.missing()


YES = Term("constant", True)
