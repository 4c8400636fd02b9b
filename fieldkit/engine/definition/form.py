"""A standard as data: what is judged, under which conditions, and on which pages it is entered."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.definition.layout import Layout
from fieldkit.engine.status import Status
from fieldkit.engine.text import EMPTY, Text

Scope = tuple[str, ...]
"""The keys that lead to a group or to a list's rows: `("samples", "runs")` is every run of every sample."""

BlockKind = Literal[
    "fields", "checklist", "comparison", "readings", "quadrats", "time_log", "cards", "table", "stopwatch",
    "countdown", "figures", "note",
]  # fmt: skip


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    """A condition of the method. When it is broken, the results that need it are invalid."""

    key: str
    scope: Scope
    label: Text
    clause: str
    holds: Expression
    when: Expression | None = None
    waivable: bool = True


@dataclass(frozen=True, slots=True)
class Outcome:
    """Decides a result before its limit is looked at."""

    when: Expression
    status: Status
    say: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Note:
    """Shown wherever the result is. `mark` is a word for scripts, such as "entered"."""

    say: Text
    when: Expression | None = None
    mark: str = ""


@dataclass(slots=True, eq=False)
class Item:
    """The definition of a result."""

    key: str
    scope: Scope
    label: Text
    clause: str = ""
    when: Expression | None = None
    unit: str = ""
    requirement: Text = EMPTY  # in words, where a number does not say it
    value: Expression | None = None
    at_least: Expression | None = None
    at_most: Expression | None = None
    exact: bool = False  # never rounded before it is compared
    passes: Expression | None = None
    combines: Literal["", "members", "parts", "defects"] = ""
    members: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    outcomes: tuple[Outcome, ...] = ()
    notes: tuple[Note, ...] = ()
    omit_na: bool = False  # one of two routes to a result, so not worth listing when it does not apply
    check: str = ""  # the path of the check field that it reports
    compared: tuple[str, ...] = ()  # the paths of the declared and the found value
    origin: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Alert:
    """Raised on any page once the log holds this many hours of work."""

    hours: Expression
    say: Text


@dataclass(slots=True, eq=False)
class Block:
    """A part of a page. `paths` are its fields, from the step's scope, in the order of screen and paper."""

    kind: BlockKind
    paths: tuple[str, ...] = ()
    title: Text = EMPTY
    say: Text = EMPTY  # an instruction, or all of a note
    when: Expression | None = None
    figures: tuple[str, ...] = ()  # named values to show: of each row where the block has rows
    item: str = ""  # comparison: the result that it makes
    ditto: bool = False  # comparison: nothing in it is measured, so one key may repeat any declared value
    void: str = ""  # readings: the list that keeps void series
    sketch: str = ""  # readings: a drawing in resources/sketches
    along: Expression | None = None  # quadrats: the metres of row in which to offer positions
    target: Expression | None = None  # time log: hours of work; countdown: minutes
    allowance: Expression | None = None  # time log: the hours of repair that are left
    alerts: tuple[Alert, ...] = ()
    ends: Note | None = None  # time log: when the test must not go on
    origin: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Need:
    """An instrument that a step needs. An empty range or accuracy is not prescribed."""

    measures: str
    range: str = ""
    accuracy: str = ""
    when: Expression | None = None


@dataclass(slots=True, eq=False)
class Step:
    key: str
    scope: Scope
    title: Text
    clause: str
    instruction: Text
    blocks: tuple[Block, ...]
    when: Expression | None = None
    results: tuple[str, ...] = ()
    instruments: tuple[Need, ...] = ()
    origin: Text = EMPTY


@dataclass(eq=False)
class Form:
    id: str
    title: Text  # short, for lists
    basis: Text  # the document, as a report cites it
    kind: Text  # of test; may hold {placeholders}
    root: Place
    verdict: Item
    wording: dict[Status, Text]  # the conclusion for each verdict
    items: dict[str, Item] = field(default_factory=dict)
    conditions: dict[str, Condition] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    sheets: dict[str, Layout] = field(default_factory=dict)  # those with a layout of their own
    heading: dict[str, str] = field(default_factory=dict)  # the paths of the product, the date and so on
    specification: str = ""  # the group that a new inspection can copy from an earlier one
    readings: tuple[Text, ...] = ()  # how we read the standard where it is unclear
    files: dict[str, str] = field(default_factory=dict)  # its source, which inspections keep

    def at(self, path: str) -> Place:
        if (place := self.root.at(path)) is None:
            raise KeyError(path)
        return place

    @cached_property
    def options(self) -> list[Place]:
        return self.root["options"].children()


def field_in(root: Field, scope: Scope) -> Field:
    """The group that a scope leads to."""
    for key in scope:
        root = root.fields[key].row or root.fields[key]
    return root
