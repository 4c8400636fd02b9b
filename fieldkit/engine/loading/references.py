"""Checking ahead that every name in a form exists and that nothing rests on itself."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from fieldkit.engine.definition.expression import Expression, Op, parse
from fieldkit.engine.definition.fields import Field, Value
from fieldkit.engine.definition.form import Form, Item, Step
from fieldkit.engine.errors import Problem, UserError, unknown_key
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.calculator import PLACEHOLDER
from fieldkit.engine.judging.functions import GIVE_LISTS, OVER_ITEMS, OVER_LOG, OVER_RECORD
from fieldkit.engine.loading.scopes import around, find
from fieldkit.engine.text import Text, tr

Shape = Field | None
"""The field that a formula comes to, or whose rows it lists. None for a plain value."""

_DEEPEST = 25


@dataclass(frozen=True, slots=True)
class _Where:
    groups: list[Field]  # innermost first
    names: Mapping[str, Shape]
    sees_results: bool = False


def check_references(form: Form) -> list[Problem]:
    checker = _Checker(form)
    checker.check_all()
    return list(dict.fromkeys(checker.problems))


class _Checker:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.root = form.root.field
        self.problems: list[Problem] = []
        self._parents: dict[Field, Field] = {}
        self._shapes: dict[object, Shape] = {}
        self._open: dict[object, str] = {}
        self._note_parents(self.root)

    def _note_parents(self, field: Field) -> None:
        for inner in [field.row] if field.row else field.fields.values():
            self._parents[inner] = field
            self._note_parents(inner)

    def _at(self, field: Field) -> _Where:
        groups, outer = [], field
        while True:
            groups.append(outer)
            if outer not in self._parents:
                return _Where(groups, {"this": field.row or field})
            outer = self._parents[outer]

    def check_all(self) -> None:
        for field in [self.root, *self._parents]:
            where = self._at(field)
            self._field(field)
            self._formulas(where, *(rule.when for rule in field.rules))
            self._texts(where, field.origin, *(rule.say for rule in field.rules))
            if field.row:
                self._texts(self._at(field.row), field.origin, field.row_label)
            for value in field.values.values():
                self._value(field, value)
        for condition in self.form.conditions.values():
            where = self._at(around(self.root, condition.scope)[0])
            self._formulas(where, condition.when, condition.holds)
            self._texts(where, condition.holds.origin, condition.label)
        for item in (self.form.verdict, *self.form.items.values()):
            self._item(item)
        for step in self.form.steps.values():
            self._step(step)
        self._texts(
            self._at(self.root), self.form.verdict.origin, self.form.kind, *self.form.wording.values()
        )
        self._unreachable()

    def _enter(self, key: object, name: str) -> bool:
        """False if it has been checked already."""
        if key in self._open:
            names = list(self._open.values())[list(self._open).index(key) :]
            raise UserError(
                tr("These rest on each other: {names}. Break the cycle.", names=" → ".join([*names, name]))
            )
        if key in self._shapes:
            return False
        if len(self._open) > _DEEPEST:
            raise UserError(tr("Too many formulas rest one on another here. Join some of them."))
        self._open[key] = name
        return True

    def _leave(self, key: object, shape: Shape = None) -> None:
        del self._open[key]
        self._shapes[key] = shape

    def _field(self, field: Field) -> Field:
        if field in self._parents and self._enter(field, field.key):
            try:
                outer = self._field(self._parents[field])
                self._formulas(self._at(outer), field.when, field.may_lack, field.usually_lacks)
                if field.row:
                    self._formulas(self._at(field.row), field.row_when)
            finally:
                self._leave(field)
        return field.row or field

    def _value(self, group: Field, value: Value) -> Shape:
        if self._enter(key := (group, value.name), value.name):
            self._leave(key, self._formula(self._at(group), value.formula))
        return self._shapes[key]

    def _item(self, item: Item) -> None:
        if not self._enter(item, item.key):
            return
        where = self._at(around(self.root, item.scope)[0])
        where = _Where(where.groups, where.names, sees_results=True)
        whens = [each.when for each in item.outcomes] + [each.when for each in item.notes]
        self._formulas(where, item.when, item.value, item.at_least, item.at_most, item.passes, *whens)
        says = [each.say for each in item.outcomes] + [each.say for each in item.notes]
        self._texts(where, item.origin, item.label, item.requirement, *says)
        try:
            for key in item.members:
                self._item(self.form.items[key])
        except UserError as error:
            self.problems.append(Problem(error.message, item.origin))
        self._leave(item)

    def _step(self, step: Step) -> None:
        where = self._at(around(self.root, step.scope)[0])
        self._formulas(where, step.when, *(need.when for need in step.instruments))
        self._texts(where, step.origin, step.instruction)
        for block in step.blocks:
            self._formulas(where, block.when, block.along, block.target, block.allowance)
            self._formulas(
                where, block.ends.when if block.ends else None, *(alert.hours for alert in block.alerts)
            )
            says = [each.say for each in (block, block.ends, *block.alerts) if each]
            self._texts(where, block.origin, *says)

    def _unreachable(self) -> None:
        """A field on no page could never be filled in."""
        shown = {self.root.fields[key] for key in ("options", "deviations", "utc_offset")}
        for step in self.form.steps.values():
            paths = [path for block in step.blocks for path in (*block.paths, block.void) if path]
            shown.update(filter(None, (find(self.root, step.scope, path) for path in paths)))
        for field in self._parents:
            if field.is_leaf and field.origin and shown.isdisjoint(self._at(field).groups):
                message = tr("The field “{name}” is on no step. Add it to a block.", name=field.key)
                self.problems.append(Problem(message, field.origin))

    def _texts(self, where: _Where, origin: Text, *texts: Text) -> None:
        for source in {source for text in texts for source in PLACEHOLDER.findall(f"{text.zh} {text.en}")}:
            try:
                self._formula(where, Expression(parse(source), origin))
            except UserError as error:
                self.problems.append(Problem(error.message, origin))

    def _formulas(self, where: _Where, *expressions: Expression | None) -> None:
        for expression in filter(None, expressions):
            self._formula(where, expression)

    def _formula(self, where: _Where, expression: Expression) -> Shape:
        try:
            return self._shape(expression.tree, where)
        except UserError as error:
            self.problems.append(Problem(error.message, expression.origin))
            return None

    def _member(self, groups: Iterable[Field], name: str) -> Shape:
        known: list[str] = []
        for group in groups:
            if name in group.fields:
                return self._field(group.fields[name])
            if name in group.values:
                return self._value(group, group.values[name])
            if name == "row" and group in self._parents and self._parents[group].row:
                return None
            known += [*group.fields, *group.values]
        raise UserError(unknown_key(name, known))

    def _shape(self, tree: Op, where: _Where) -> Shape:
        if tree.op == "name":
            return (
                where.names[tree.word] if tree.word in where.names else self._member(where.groups, tree.word)
            )
        if tree.op == "for":
            names = {**where.names, tree.word: self._shape(tree.args[0], where)}
            inner = _Where(where.groups, names, where.sees_results)
            return [self._shape(each, inner) for each in tree.args[1:]][-1]
        shapes = [self._shape(each, where) for each in tree.args]
        if tree.op == "dot":
            if tree.word == "row":
                raise UserError(unknown_key(tree.word, shapes[0].fields if shapes[0] else []))
            return self._member(filter(None, shapes), tree.word)
        if tree.op == "call":
            return self._call(tree, shapes, where)
        if tree.op in ("==", "!=", "in", "not in"):
            _check_choices(
                shapes[0], [tree.args[1], *(tree.args[1].args if tree.args[1].op == "list" else ())]
            )
            _check_choices(shapes[1], tree.args[:1])
        if tree.op == "pick":
            _check_choices(shapes[0], tree.args[1::2])
        # Of several possible groups, names could be checked against only one, so none may be looked into.
        options = {"if": shapes[1:], "pick": shapes[2::2], "list": shapes}.get(tree.op, [])
        return options[0] if len(set(options)) == 1 else None

    def _call(self, tree: Op, shapes: list[Shape], where: _Where) -> Shape:
        name = tree.word
        counts = dict.fromkeys(OVER_ITEMS, (1, 99)) | OVER_RECORD | OVER_LOG
        if not where.sees_results:
            del counts["failed"], counts["passed"]
        if name not in counts:
            raise UserError(unknown_key(name, counts))
        fewest, most = counts[name]
        if not fewest <= len(shapes) <= most or (name in OVER_LOG and not timelog.is_log(shapes[0])):
            raise UserError(tr("“{name}” has the wrong arguments. See the form author's guide.", name=name))
        if name in ("failed", "passed"):
            if (key := str(tree.args[0].constant)) not in self.form.items:
                raise UserError(unknown_key(key, self.form.items))
            self._item(self.form.items[key])
        if name in OVER_LOG and shapes[0]:
            _check_choices(shapes[0].fields["kind"], tree.args[1:])
        return shapes[0] if name in GIVE_LISTS and len(set(shapes)) == 1 else None


def _check_choices(shape: Shape, trees: Iterable[Op]) -> None:
    for tree in trees:
        word = tree.constant if tree.op == "constant" else None
        if (
            shape
            and shape.kind in ("choice", "choices", "check")
            and isinstance(word, str)
            and word not in shape.choices
        ):
            raise UserError(unknown_key(word, shape.choices))
