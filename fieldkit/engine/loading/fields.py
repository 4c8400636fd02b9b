"""The `fields`, `checks`, `options` and `values` of a form file."""

import keyword
import re
from dataclasses import replace
from typing import get_args

from fieldkit.engine.definition.expression import Expression, parse
from fieldkit.engine.definition.fields import Choice, Field, Level, Place, Rule, Value
from fieldkit.engine.errors import unknown_key
from fieldkit.engine.loading import builtin
from fieldkit.engine.loading.nodes import Keys, Node
from fieldkit.engine.text import EMPTY, tr
from fieldkit.engine.values import typed

_RESERVED = ("standard", "id", "row", "this", "true", "false")
_LEVELS: tuple[Level, ...] = get_args(Level)
_COMMON = ("type", "label", "hint", "clause", "when", "optional", "paperwork", "headers", *_LEVELS)
_LIST = ("rows", "spare", "more", "row_when", "row_label")
_NUMBER = ("unit", "least", "above", "most", "default", "may_lack")
_BY_TYPE: dict[str, tuple[str, ...]] = {
    "number": _NUMBER,
    "count": _NUMBER,
    "text": ("remember", "presets", "may_lack"),
    "id": ("remember",),
    "long_text": (),
    "choice": ("choices", "others", "default", "presets"),
    "choices": ("choices",),
    "yesno": ("choices", "default"),
    "confirm": (),
    "check": ("may_lack",),
    "date": (),
    "moment": (),
    "file": (),
    "signature": (),
    "group": ("fields", "values", "like", "except"),
}


def check_name(name: str, node: Node, group: Field) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or keyword.iskeyword(name) or name in _RESERVED:
        node.fail(tr("“{name}” cannot be a name. Use another, of small letters, digits and _.", name=name))
    if name in group.fields or name in group.values:
        node.fail(tr("“{name}” is defined twice. Rename or remove one.", name=name))


class FieldReader:
    def __init__(self, root: Field) -> None:
        self._root = root

    def add(self, group: Field, key: str, node: Node) -> None:
        """A group that another file has begun is added to."""
        known = group.fields.get(key)
        if known and known.kind == "group" and key not in builtin.OWN_KEYS and "type" not in node.entries():
            self._fill(known, node.keys("fields", "values"))
            return
        check_name(key, node, group)
        kind = Keys(node, node.entries())["type"].one_of(_BY_TYPE)
        keys = node.keys(*_COMMON, *_BY_TYPE[kind], *(() if kind == "check" else _LIST))
        field = self._field(key, kind, keys, group)
        group.fields[key] = _as_list(field, keys) if "rows" in keys else field
        if "rows" not in keys and any(name in keys for name in _LIST):
            node.fail(tr("“{key}” is missing here. Add it.", key="rows"))
        if kind == "group":
            self._fill(field, keys)

    def _field(self, key: str, kind: str, keys: Keys, group: Field) -> Field:
        field = Field(
            key,
            "yesno" if kind == "confirm" else kind,  # type: ignore[arg-type]
            keys["label"].text(),
            keys.text("hint"),
            keys.word("clause"),
            keys.word("unit"),
            when=keys.expression("when"),
            may_lack=keys.expression("may_lack"),
            optional=keys.flag("optional", group.optional),
            paperwork=keys.flag("paperwork", group.paperwork or kind == "confirm"),
            remember=keys.word("remember"),
            headers=keys.words("headers"),
            rules=tuple(_rule(level, node) for level in _LEVELS for node in keys.each(level)),
            origin=keys.node.origin,
        )
        field.least, field.above, field.most = (
            keys[name].number() if name in keys else None for name in ("least", "above", "most")
        )
        if kind == "count" and field.least is None:
            field.least = typed.read_number("0")
        if kind == "confirm":
            say = tr("This must be so before the record is signed.")
            field.rules += (Rule("block_signing", Expression(parse("this == false")), say),)
        if kind in ("choice", "choices") or "choices" in keys:
            field.choices = {name: _choice(name, node) for name, node in keys["choices"].entries().items()}
        elif field.kind in ("yesno", "check"):
            field.choices = builtin.CHECK if kind == "check" else builtin.YES_NO
        if field.kind == "yesno" and list(field.choices) != ["yes", "no"]:
            keys["choices"].fail(tr("This needs exactly these keys: {keys}.", keys="yes, no"))
        if "others" in keys:
            field.others = keys["others"].one_of(field.choices)
        if kind == "group" and any(rule.level == "refuse" for rule in field.rules):
            keys["refuse"].fail(tr("Only a single field can be refused. Move this rule to one."))
        field.default, field.presets = keys.word("default"), keys.words("presets")
        for name in ("default", "presets"):
            for node in keys.each(name):
                with node.blamed():
                    typed.read(field, node.word())
        return field

    def _fill(self, group: Field, keys: Keys) -> None:
        if "like" in keys:
            model = Place(self._root).at(keys.word("like"))
            if model is None or model.field.kind != "group":
                keys["like"].fail(unknown_key(keys.word("like"), self._root.fields))
            for node in keys.each("except"):
                node.one_of(model.field.fields)
            kept = {key: each for key, each in model.field.fields.items() if key not in keys.words("except")}
            group.fields = {key: _copy(each) for key, each in kept.items()}
        for key, node in keys.entries("fields").items():
            self.add(group, key, node)
        for name, node in keys.entries("values").items():
            add_value(group, name, node)


def _copy(field: Field) -> Field:
    fields = {key: _copy(inner) for key, inner in field.fields.items()}
    return replace(field, fields=fields, values=dict(field.values), row=field.row and _copy(field.row))


def _as_list(row: Field, keys: Keys) -> Field:
    """With `rows`, a field becomes a list of itself."""
    found = Field(
        row.key, "list", row.label, row.hint, row.clause, row.unit, when=row.when, optional=row.optional,
        paperwork=row.paperwork, row=row, rows=keys["rows"].whole(), more=keys.flag("more"),
        row_when=keys.expression("row_when"), row_label=keys.text("row_label"), origin=row.origin,
        spare=keys.get("spare", Node.whole, 0),
    )  # fmt: skip
    row.when = None
    return found


def _rule(level: Level, node: Node) -> Rule:
    keys = node.keys("when", "say")
    return Rule(level, keys["when"].expression(), keys["say"].text())


def _choice(name: str, node: Node) -> Choice:
    if not re.fullmatch(r"[a-z0-9_]+", name):
        node.fail(tr("“{name}” cannot be a name. Use another, of small letters, digits and _.", name=name))
    if node.is_word:
        return Choice(node.text())
    keys = node.keys("label", "hint")
    return Choice(keys["label"].text(), keys.text("hint"))


def add_value(group: Field, name: str, node: Node) -> None:
    check_name(name, node, group)
    if node.is_word or "by" in node.entries():
        group.values[name] = Value(name, node.expression())
        return
    keys = node.keys("value", "label", "unit", "digits")
    group.values[name] = Value(
        name,
        keys["value"].expression(),
        keys["label"].text(),
        keys.word("unit"),
        keys.get("digits", Node.whole, 2),
    )


def add_check(scope: Field, key: str, node: Node) -> None:
    """Its key is its clause, with /word after it where a clause has several checks."""
    checks = scope.fields.setdefault("checks", builtin.group("checks", EMPTY))
    if key in checks.fields:
        node.fail(tr("“{name}” is defined twice. Rename or remove one.", name=key))
    keys = node.keys("label", "hint", "clause", "when", "may_lack", "usually_lacks", "paperwork")
    checks.fields[key] = Field(
        key, "check", keys["label"].text(), keys.text("hint"), keys.word("clause") or key.partition("/")[0],
        choices=builtin.CHECK, when=keys.expression("when"), may_lack=keys.expression("may_lack"),
        usually_lacks=keys.expression("usually_lacks"), paperwork=keys.flag("paperwork"), origin=node.origin,
    )  # fmt: skip


def add_option(root: Field, key: str, node: Node) -> None:
    """The first choice is the default."""
    options = root.fields["options"]
    check_name(key, node, options)
    keys = node.keys("label", "clause", "when", "choices")
    choices = {name: _choice(name, inner) for name, inner in keys["choices"].entries().items()}
    options.fields[key] = Field(
        key, "choice", keys["label"].text(), clause=keys.word("clause"), choices=choices,
        default=next(iter(choices), ""), when=keys.expression("when"), origin=node.origin,
    )  # fmt: skip
