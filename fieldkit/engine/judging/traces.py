"""A formula in writing, with the numbers filled in."""

from collections.abc import Callable
from fractions import Fraction

from fieldkit.engine.definition.fields import NA, Place, Value
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.text import DOT, Text, join, plain, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.numbers import figure, fixed

_SIGNS = {
    "+": "+",
    "-": "−",
    "*": "×",
    "/": "÷",
    "<": "<",
    "<=": "≤",
    ">": ">",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
}
_BINDING = {"+": 2, "-": 2, "*": 3, "/": 3}
_SPELT_OUT = ("sum", "mean", "rss", "max", "min", "abs", "spread")
_TIGHT = 9

RowName = Callable[[Place], Text]


def shown_term(term: Term) -> Text:
    """Its value alone."""
    if term.value is None:
        return plain("?")
    if term.named and term.named.label and isinstance(term.value, Fraction):
        return plain(fixed(term.value, term.named.digits))
    if isinstance(term.value, tuple):
        return join(", ", map(shown_term, term.items()))
    source = term.source
    if source.op == "cell" and source.place:
        return typed.shown(source.place.field, term.value)
    if isinstance(term.value, bool):
        return tr("Yes") if term.value else tr("No")
    return plain(typed.canonical(typed.UNTYPED, term.value))


def trace(term: Term, row_name: RowName | None = None) -> list[Text]:
    """One line for each labelled value that went into it, then its own."""
    writer = _Writer()
    last = writer.equation(term)
    lines = []
    for (value, place), working in writer.workings.items():
        alike = [other for same, other in writer.workings if same.label == value.label]
        where = _telling_apart(place, alike, row_name)
        lines.append(join(" ", [value.label, where and join("", ["(", where, ")"]), "=", working]))
    return [*lines, last]


def _telling_apart(place: Place, among: list[Place], row_name: RowName | None) -> Text:
    """Such as "Run 2, Frame 3": the groups and rows that the places with one label do not all share."""
    own = [each for each in place.lineage() if not all(other.is_within(each) for other in among)]
    return join(
        DOT,
        (
            (row_name(each) if row_name else _numbered(each, among)) if each.is_row else each.field.label
            for each in reversed(own)
            if not each.field.row
        ),
    )


def _numbered(row: Place, among: list[Place]) -> Text:
    """A row's label as far as it can be filled in with no record. An added row has an id, not a number."""
    assert row.parent
    rows = dict.fromkeys(each for place in among for each in place.lineage() if each.parent is row.parent)
    number = str(list(rows).index(row) + 1) if row.is_extra else row.key
    label = row.parent.field.row_label
    zh, en = (words.replace("{row}", number) for words in (label.zh, label.en))
    return Text(zh, en) if label and "{" not in zh + en else plain(number)


def _answer(term: Term) -> Text:
    return plain(figure(term.value)) if isinstance(term.value, Fraction) else shown_term(term)


class _Writer:
    def __init__(self) -> None:
        self.workings: dict[tuple[Value, Place], Text] = {}

    def equation(self, term: Term) -> Text:
        working, answer = self.write(term), _answer(term)
        return (
            working if working == answer or isinstance(term.value, bool) else join(" = ", [working, answer])
        )

    def write(self, term: Term, binding: int = 0) -> Text:
        text, own = self._written(term)
        return join("", ["(", text, ")"]) if own < binding else text

    def _written(self, term: Term) -> tuple[Text, int]:
        op, args = term.op, term.args
        if term.named and term.named.label and term.place:
            unit = term.named.unit if term.value is not None else ""
            self.workings[term.named, term.place] = join(" ", [self.equation(args[0]), unit])
            return _answer(term), _TIGHT
        if op == "named" or (op == "chosen" and len(args) == 2):
            return self._written(args[-1])
        if term.value is NA:
            return _answer(term), _TIGHT
        if op in _SIGNS:
            own = _BINDING.get(op, 1)
            return join(f" {_SIGNS[op]} ", [self.write(args[0], own), self.write(args[1], own + 1)]), own
        if op == "neg":
            return join("", ["−", self.write(args[0], _TIGHT)]), 3
        if op in ("and", "or"):
            return join(tr(" and ") if op == "and" else tr(" or "), (self.write(each, 1) for each in args)), 0
        items = [item for argument in args for item in argument.items()] if op in _SPELT_OUT else []
        if op in ("sum", "mean", "max", "min") and len(items) == 1:
            return self._written(items[0])
        if op in ("sum", "mean") and items:
            total = join(" + ", (self.write(item, 2) for item in items))
            return (total, 2) if op == "sum" else (join("", ["(", total, f") ÷ {len(items)}"]), 3)
        if op == "rss":
            return join(
                "", ["√(", join(" + ", (join("", [self.write(item, _TIGHT), "²"]) for item in items)), ")"]
            ), _TIGHT
        if op in ("max", "min", "abs", "spread"):
            name = {"max": tr("highest"), "min": tr("lowest"), "abs": tr("size"), "spread": tr("spread")}[op]
            return join("", [name, "(", join(", ", map(self.write, items)), ")"]), _TIGHT
        negative = isinstance(term.value, Fraction) and term.value < 0
        return _answer(term), 2 if negative else _TIGHT
