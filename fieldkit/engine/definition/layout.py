"""A sheet whose layout a standard prescribes, such as an annex. `loading/layouts.py` gives the syntax."""

from dataclasses import dataclass

from fieldkit.engine.text import EMPTY, Text


@dataclass(frozen=True, slots=True)
class Box:
    """One cell of the grid: words, fields to fill in, or words and then fields."""

    say: Text = EMPTY
    paths: tuple[str, ...] = ()
    otherwise: str = ""  # the field that is printed while these are blank
    between: str = ""
    named: bool = False  # each field has its label before it
    units: bool = True
    hint: Text = EMPTY
    write: str = ""  # "line" or "date": room to write what is no field
    across: int = 1
    down: int = 1
    height: float = 0  # mm


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    steps: tuple[str, ...]
    title: Text
    columns: tuple[float, ...]
    rows: tuple[tuple[Box, ...], ...]
    annex: Text = EMPTY
    each: str = ""  # the list whose every row gets a sheet
    one_page: bool = False
    header: tuple[Box, ...] = ()
    above: tuple[Box, ...] = ()
    below: tuple[Box, ...] = ()
    notes: tuple[Text, ...] = ()
