"""The `results` and `conditions` of a form file."""

from collections.abc import Iterator
from dataclasses import replace

from fieldkit.engine.definition.expression import TRUE, Expression, Op, parse
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.definition.form import Condition, Item, Note, Outcome, Scope
from fieldkit.engine.errors import unknown_key
from fieldkit.engine.loading.nodes import Keys, Node
from fieldkit.engine.loading.scopes import find, scope_in
from fieldkit.engine.status import Status
from fieldkit.engine.text import tr

_COMBINING = ("members", "parts", "defects")


def read_condition(key: str, node: Node, root: Field, scope: Scope) -> Condition:
    keys = node.keys("label", "clause", "scope", "when", "holds", "waivable")
    return Condition(
        key,
        scope_in(keys, root, scope),
        keys["label"].text(),
        keys["clause"].word(),
        keys["holds"].expression(),
        keys.expression("when"),
        keys.flag("waivable", True),
    )


def read_note(node: Node) -> Note:
    keys = node.keys("when", "say", "mark")
    return Note(keys["say"].text(), keys.expression("when"), keys.word("mark"))


def _outcome(node: Node) -> Outcome:
    keys = node.keys("when", "status", "say")
    return Outcome(keys["when"].expression(), Status(keys["status"].one_of(list(Status))), keys.text("say"))


def read_items(key: str, node: Node, root: Field, scope: Scope) -> list[Item]:
    """One result, followed by the rows of a comparison."""
    keys = node.keys(
        "label", "clause", "scope", "when", "unit", "requirement", "value", "at_least", "at_most", "exact",
        "passes", *_COMBINING, "compare", "needs", "outcomes", "notes", "omit_na",
    )  # fmt: skip
    item = Item(
        key,
        scope_in(keys, root, scope),
        keys["label"].text(),
        keys.word("clause"),
        keys.expression("when"),
        keys.word("unit"),
        keys.text("requirement"),
        keys.expression("value"),
        keys.expression("at_least"),
        keys.expression("at_most"),
        keys.flag("exact") or "defects" in keys,
        keys.expression("passes"),
        needs=keys.words("needs"),
        outcomes=tuple(map(_outcome, keys.each("outcomes"))),
        notes=tuple(map(read_note, keys.each("notes"))),
        omit_na=keys.flag("omit_na"),
        origin=node.origin,
    )
    how = keys.exactly_one("passes" if "passes" in keys else "value", *_COMBINING, "compare")
    limited = "at_least" in keys or "at_most" in keys
    if limited != (how in ("value", "defects")) or (how != "passes" and how != "value" and "value" in keys):
        node.fail(tr("“value” and “defects” need “at_least” or “at_most”, and nothing else takes a limit."))
    if not item.clause and how not in ("members", "parts"):
        node.fail(tr("A limit needs its clause. Add “clause”."))
    if how == "compare":
        rows = list(_comparison(item, keys["compare"].keys("declared", "found", "rows"), root))
        item.combines, item.members = "members", tuple(row.key for row in rows)
        return [item, *rows]
    if how in _COMBINING:
        item.combines, item.members = how, keys.words(how)  # type: ignore[assignment]
    return [item]


def is_amendment(node: Node) -> bool:
    return not (node.is_word or node.is_list) and "label" not in node.entries()


def amend(item: Item, node: Node) -> None:
    """Adds notes to an earlier file's result, or a value that is sometimes judged `instead` of its own."""
    keys = node.keys("instead", "notes")
    if "instead" in keys:
        instead = keys["instead"].keys("when", "value")
        if item.value is None or item.passes:
            instead.node.fail(tr("Only a result with a value and a limit can take “instead”."))
        test = instead["when"].expression().tree

        def joined(op: str, *args: Op) -> Expression:
            return Expression(Op(op, args), instead.node.origin)

        def otherwise(when: Expression | None) -> Expression:
            return joined("and", Op("not", (test,)), when.tree if when else TRUE)

        item.when = item.when and joined("or", test, item.when.tree)
        item.value = joined("if", test, instead["value"].expression().tree, item.value.tree)
        item.outcomes = tuple(replace(each, when=otherwise(each.when)) for each in item.outcomes)
        item.notes = tuple(replace(each, when=otherwise(each.when)) for each in item.notes)
    item.notes += tuple(map(read_note, keys.each("notes")))


def _comparison(whole: Item, keys: Keys, root: Field) -> Iterator[Item]:
    for name, node in keys["rows"].entries().items():
        declared, found = (f"{keys[side].word()}.{name}" for side in ("declared", "found"))
        field, other = (find(root, whole.scope, path) for path in (declared, found))
        if field is None or other is None:
            group = find(root, whole.scope, keys["declared" if field is None else "found"].word())
            node.fail(unknown_key(name, (group or root).fields))
        row = None if node.is_word or node.is_list else node.keys("allow", "when", "requirement", "notes")
        allow = row["allow"] if row else node

        def formula(source: str, a: str = declared, b: str = found, at: Node = node) -> Expression:
            with at.blamed():
                return Expression(parse(source.format(a=a, b=b)), at.origin)

        # A part that may be lacking must be so on both sides.
        absent = "lacks({a}) and lacks({b})" if field.may_lack else "lacks({a}) or lacks({b})"
        usual = formula("given({a}) or given({b})" if field.optional else f"not ({absent})")
        item = Item(
            f"{whole.key}.{name}",
            whole.scope,
            field.label,
            whole.clause,
            (row and row.expression("when")) or usual,
            notes=tuple(map(read_note, row.each("notes"))) if row else (),
            compared=(declared, found),
            origin=node.origin,
        )
        if allow.is_word and allow.word() == "same":
            item.passes, item.requirement = formula("{a} == {b}"), tr("The same")
        else:
            bounds = [each.number() for each in allow.each()]
            if field.kind not in ("number", "count") or len(bounds) > 2 or not bounds:
                allow.fail(
                    tr("This needs “same” or, for a number, a tolerance in per cent such as 3 or [0, 5].")
                )
            least, most = bounds if len(bounds) == 2 else (-bounds[0], bounds[0])
            item.at_least, item.at_most = (
                Expression(Op("constant", constant=each)) for each in (least, most)
            )
            item.value, item.unit, item.exact = formula("({b} - {a}) / {a} * 100"), "%", True
            item.outcomes = (
                Outcome(formula("lacks({a}) and lacks({b})"), Status.NOT_APPLICABLE),
                Outcome(formula("lacks({a}) and given({b}) or given({a}) and lacks({b})"), Status.FAIL),
                Outcome(formula("{a} == 0 and {b} == 0"), Status.PASS),
                Outcome(formula("{a} == 0 and {b} != 0"), Status.FAIL),
            )
        if row and "requirement" in row:
            item.requirement = row.text("requirement")
        yield item


def check_items(place: Place, scope: Scope = (), trail: Scope = ()) -> Iterator[Item]:
    """Every check field is a result, keyed by its path from its row."""
    field = place.field
    if field.kind == "check":
        key = ".".join(trail[len(scope) :])
        yield Item(
            key, scope, field.label, field.clause, requirement=field.hint, check=key, origin=field.origin
        )
    elif field.row:
        yield from check_items(place["1"], trail, trail)
    else:
        for child in place.children():
            yield from check_items(child, scope, (*trail, child.key))
