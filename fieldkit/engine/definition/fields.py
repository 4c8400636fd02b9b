"""What a record can hold: a tree of fields, and the places that they take in one record."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from typing import Literal

from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.text import EMPTY, Text

Kind = Literal[
    "number", "count", "text", "id", "long_text", "choice", "choices", "yesno", "check", "date", "moment",
    "offset", "file", "signature", "group", "list",
]  # fmt: skip
Level = Literal["refuse", "block_signing", "warn"]


class Absent(Enum):
    """The value of a field that does not apply. A blank is None instead: it is not known yet."""

    NA = "na"


NA = Absent.NA


@dataclass(frozen=True, slots=True)
class Choice:
    label: Text
    hint: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Rule:
    """What to say about a field when `when` is true."""

    level: Level
    when: Expression
    say: Text


@dataclass(frozen=True, slots=True, eq=False)
class Value:
    """A named formula. One with a label gets a line of its own in a trace, and can be shown on a page."""

    name: str
    formula: Expression
    label: Text = EMPTY
    unit: str = ""
    digits: int = 2


@dataclass(slots=True, eq=False)
class Field:
    key: str
    kind: Kind
    label: Text = EMPTY
    hint: Text = EMPTY
    clause: str = ""
    unit: str = ""
    least: Fraction | None = None
    above: Fraction | None = None
    most: Fraction | None = None
    choices: dict[str, Choice] = field(default_factory=dict)
    others: str = ""  # the choice that any other name falls under; the name itself is the value
    default: str = ""  # what a blank reads as; never for a measurement
    presets: tuple[str, ...] = ()  # entered in a new inspection's rows, such as the handle or the direction
    when: Expression | None = None
    may_lack: Expression | None = None  # when it may be marked not applicable, though never left blank
    usually_lacks: Expression | None = None  # when it may, and a blank means that it does not apply
    optional: bool = False
    paperwork: bool = False  # gates signing and never a result
    remember: str = ""  # the kind of word to offer again, such as "person"
    headers: tuple[str, ...] = ()  # other names for its column in somebody's own spreadsheet
    rules: tuple[Rule, ...] = ()
    # A group has these.
    fields: dict[str, "Field"] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    # A list has these. Its `row` is a group, or a single field for a list of readings.
    row: "Field | None" = None
    rows: int = 0
    spare: int = 0  # how many of the last of those rows may be left wholly blank
    more: bool = False
    row_when: Expression | None = None
    row_label: Text = EMPTY  # holds {row}
    origin: Text = EMPTY  # the file and line

    @property
    def is_leaf(self) -> bool:
        return self.kind not in ("group", "list")

    @property
    def is_readings(self) -> bool:
        return self.row is not None and self.row.is_leaf

    @property
    def is_scored(self) -> bool:
        """A choice whose keys are numbers counts as that number."""
        return self.kind == "choice" and all(key.isdecimal() for key in self.choices)

    @property
    def title(self) -> Text:
        """The label with its unit."""
        if not self.unit:
            return self.label
        return Text(f"{self.label.zh}（{self.unit}）", f"{self.label.en} ({self.unit})")


class Place:
    """A field at one spot in a record, such as `samples.1.noise.left.2`. Equal paths are one object."""

    __slots__ = ("_children", "_found", "field", "is_extra", "is_row", "key", "parent", "path")

    def __init__(self, field: Field, parent: "Place | None" = None, key: str = "") -> None:
        self.field = field
        self.parent = parent
        self.key = key  # a field's key, or a row's id
        self.path: str = f"{parent.path}.{key}" if parent and parent.path else key
        self.is_row: bool = parent is not None and parent.field.row is not None
        required = parent is not None and key.isdecimal() and 1 <= int(key) <= parent.field.rows
        self.is_extra: bool = self.is_row and not required  # a row beyond those that the form requires
        self._children: dict[str, Place] = {}
        self._found: dict[str, Place] = {}

    def __repr__(self) -> str:
        return f"<{self.path}>"

    def __getitem__(self, key: str) -> "Place":
        """A group's field, or a list's row whether or not that holds anything yet."""
        if found := self._children.get(key):
            return found
        return self._children.setdefault(key, Place(self.field.row or self.field.fields[key], self, key))

    def at(self, path: str) -> "Place | None":
        if (found := self._found.get(path)) is None and (found := self._follow(path)):
            self._found[path] = found
        return found

    def _follow(self, path: str) -> "Place | None":
        place = self
        while path:
            # A clause number is a key with dots in it.
            key, _, rest = (path, "", "") if path in place.field.fields else path.partition(".")
            if not (key in place.field.fields or (place.field.row and is_row_id(key))):
                return None
            if not place.field.more and place[key].is_extra:
                return None
            place, path = place[key], rest
        return place

    def children(self) -> list["Place"]:
        """A group's fields, or a list's required rows."""
        if self.field.row:
            return [self[str(number)] for number in range(1, self.field.rows + 1)]
        return [self[key] for key in self.field.fields]

    def lineage(self) -> Iterator["Place"]:
        """Itself, then outwards to the whole record."""
        place: Place | None = self
        while place:
            yield place
            place = place.parent

    def is_within(self, other: "Place") -> bool:
        return other in self.lineage()


def is_row_id(key: str) -> bool:
    return 0 < len(key) <= 32 and key.isascii() and key.isalnum() and not key.startswith("0")
