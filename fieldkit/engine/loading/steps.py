"""The `steps` of a form file. They are read last, when every field and result is known."""

from fieldkit.engine import instruments
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.definition.form import Alert, Block, Form, Need, Scope, Step
from fieldkit.engine.errors import unknown_key
from fieldkit.engine.judging import timelog
from fieldkit.engine.loading.items import read_note
from fieldkit.engine.loading.nodes import Keys, Node
from fieldkit.engine.loading.scopes import around, matching, scope_in, visible
from fieldkit.engine.text import tr

_SETTINGS: dict[str, tuple[str, ...]] = {
    "fields": (),
    "checklist": (),
    "comparison": ("ditto",),
    "readings": ("void", "sketch", "figures"),
    "quadrats": ("along", "figures"),
    "time_log": ("target", "allowance", "alerts", "ends", "figures"),
    "cards": ("figures",),
    "table": ("figures",),
    "stopwatch": (),
    "countdown": ("target",),
    "figures": (),
    "note": (),
}
_PER_ROW = ("quadrats", "cards", "table")


def read_step(key: str, node: Node, form: Form, scope: Scope) -> Step:
    keys = node.keys("title", "clause", "instruction", "scope", "when", "blocks", "results", "instruments")
    scope = scope_in(keys, form.root.field, scope)
    fields = visible(form.root.field, scope)
    return Step(
        key,
        scope,
        keys["title"].text(),
        keys.word("clause"),
        keys["instruction"].text(),
        tuple(_block(each, form, scope, fields) for each in keys["blocks"].each()),
        keys.expression("when"),
        tuple(name for each in keys.each("results") for name in _expanded(each, list(form.items))),
        tuple(map(_need, keys.each("instruments"))),
        node.origin,
    )


def _expanded(node: Node, names: list[str]) -> list[str]:
    if not node.word():  # a parameter that was left empty
        return []
    return matching(node.word(), names) or node.fail(unknown_key(node.word(), names))


def _need(node: Node) -> Need:
    keys = node.keys("measures", "range", "accuracy", "when")
    with node.blamed():
        for key, read in (("range", instruments.read_range), ("accuracy", instruments.read_accuracy)):
            if key in keys:
                read(keys.word(key))
    measures = keys["measures"].one_of(instruments.QUANTITIES)
    return Need(measures, keys.word("range"), keys.word("accuracy"), keys.expression("when"))


def _block(node: Node, form: Form, scope: Scope, fields: dict[str, Field]) -> Block:
    named = [key for key in node.entries() if key in _SETTINGS]
    kind = next((key for key in named if key != "figures"), "figures" if named else "")
    keys = node.keys(*([kind, *_SETTINGS[kind]] if kind else _SETTINGS), "title", "say", "when")
    kind = kind or keys.exactly_one(*_SETTINGS)
    block = Block(
        kind,  # type: ignore[arg-type]
        title=keys.text("title"),
        say=keys.text("note" if kind == "note" else "say"),
        when=keys.expression("when"),
        ditto=keys.flag("ditto"),
        sketch=keys.word("sketch"),
        along=keys.expression("along"),
        target=keys["target"].expression() if kind == "countdown" else keys.expression("target"),
        allowance=keys.expression("allowance"),
        alerts=tuple(_alert(each.keys("hours", "say")) for each in keys.each("alerts")),
        ends=read_note(keys["ends"]) if "ends" in keys else None,
        origin=node.origin,
    )
    if kind == "comparison":
        block.item = keys[kind].one_of([key for key in form.items if _rows(form, key)])
        block.paths = tuple(_rows(form, block.item))
    elif kind not in ("note", "figures"):
        found = (path for each in keys.each(kind) for path in _expanded(each, list(fields)))
        block.paths = tuple(dict.fromkeys(found))
        if not block.paths or not _suits(kind, [fields[path] for path in block.paths]):
            keys[kind].fail(
                tr("A “{kind}” block cannot show these fields. See the form author's guide.", kind=kind)
            )
    if "void" in keys:
        block.void = keys["void"].one_of([path for path, field in fields.items() if field.more])
    row = fields[block.paths[0]].row if kind in _PER_ROW else None
    groups = [row] if row else around(form.root.field, scope)
    labelled = [name for group in groups for name, value in group.values.items() if value.label]
    block.figures = tuple(each.one_of(labelled) for each in keys.each("figures"))
    return block


def _rows(form: Form, key: str) -> list[str]:
    members = (form.items[name] for name in form.items[key].members if name in form.items)
    return [member.compared[1] for member in members if member.compared]


def _alert(keys: Keys) -> Alert:
    return Alert(keys["hours"].expression(), keys["say"].text())


def _suits(kind: str, fields: list[Field]) -> bool:
    first, alone = fields[0], len(fields) == 1
    columns = first.row.fields if first.row else {}
    match kind:
        case "checklist":
            return all(field.kind in ("check", "yesno") for field in fields)
        case "readings":
            return all(field.is_leaf or field.is_readings for field in fields)
        case "quadrats":
            return alone and len(columns) > 1 and all(field.kind == "count" for field in columns.values())
        case "time_log":
            return alone and first.more and timelog.is_log(first.row)
        case "table":
            return alone and bool(columns) and all(field.is_leaf for field in columns.values())
        case "cards":
            return alone and bool(columns)
        case "stopwatch" | "countdown":
            timed = first.row or first
            return alone and timed.kind == "number" and timed.unit in ("s", "min")
    return True
