"""A form's formulas in words, for a sheet that has no values to put into them."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction

from fieldkit.documents.phrases import with_remark, with_unit
from fieldkit.engine.definition.expression import Expression, Op
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.text import COLON, EMPTY, SEMICOLON, Text, join, plain, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.numbers import figure

_OPPOSITES = {"==": "!=", "in": "not in", "<": ">=", ">": "<="}
_OPPOSITES |= {other: one for one, other in _OPPOSITES.items()}
_SIGNS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥", "<": "<", ">": ">"}

IsOpen = Callable[[Expression, Place], bool]


class _TooInvolved(Exception):
    """There is no short way to say it."""


def clauses(evaluation: Evaluation, when: Expression, scope: Place, is_open: IsOpen) -> list[Text]:
    """All that must be so, one thing at a time. What cannot be put briefly is empty."""
    return _Reader(evaluation, scope, is_open).clauses(when.tree)


def only_when(said: Sequence[Text]) -> Text:
    if not any(said):
        return tr("If it applies") if said else EMPTY
    words = join(tr("conditions|, and "), [*said, "" if all(said) else tr("it applies")])
    return tr("If {condition}", condition=words)


def asks(evaluation: Evaluation, result: Result) -> Text:
    """The requirement; or each limit that it might have, and for which machines."""
    item = result.item
    if words := result.asks or evaluation.fill(item.requirement, result.scope):
        return words
    reader = _Reader(evaluation, result.scope)
    try:
        least, most = (reader.cases(bound.tree) if bound else [] for bound in (item.at_least, item.at_most))
    except _TooInvolved:
        return tr("See clause {clause}", clause=item.clause)
    if len(least) == len(most) == 1 and least[0][1].en == f"-{most[0][1].en}":
        return with_unit(join("", ["±", most[0][1]]), item.unit)
    limits = [(case, sign, bound) for sign, cases in (("≥", least), ("≤", most)) for case, bound in cases]
    return join(
        "\n",
        (join(COLON, [case, with_unit(join("", [sign, bound]), item.unit)]) for case, sign, bound in limits),
    )


def possible_figures(evaluation: Evaluation, formula: Op, scope: Place) -> Text:
    """Each figure that a formula might give, and when; or a line to write on."""
    with suppress(_TooInvolved):
        if 1 < len(cases := _Reader(evaluation, scope).cases(formula)) <= 4:
            if any(each.en in case.en for case, each in cases):  # the figure is itself what is chosen
                return join("/", (each for _, each in cases))
            return join(" / ", (with_remark(each, case) for case, each in cases))
    return plain("____")


class _Reader:
    def __init__(self, evaluation: Evaluation, scope: Place, is_open: IsOpen = lambda *_: True) -> None:
        self._evaluation, self._scope, self._is_open = evaluation, scope, is_open

    def _named(self, tree: Op) -> "tuple[_Reader, Op] | None":
        """The formula that a name stands for, and its reader."""
        term = self._evaluation.term(Expression(tree), self._scope) if tree.op in ("name", "dot") else None
        if term and term.named and term.place:
            return _Reader(self._evaluation, term.place, self._is_open), term.named.formula.tree
        return None

    def _place(self, tree: Op) -> Place:
        if named := self._named(tree):
            return named[0]._place(named[1])
        if tree.op in ("if", "for"):  # a field, guarded against being blank
            return self._place(tree.args[tree.op == "if"])
        owners = {"name": self._scope.lineage(), "dot": map(self._place, tree.args)}.get(tree.op, iter(()))
        if found := next((owner for owner in owners if tree.word in owner.field.fields), None):
            return found[tree.word]
        raise _TooInvolved

    def clauses(self, tree: Op, so: bool = True) -> list[Text]:
        if named := self._named(tree):
            return named[0].clauses(named[1], so)
        if tree.op == "not":
            return self.clauses(tree.args[0], not so)
        told = self._open(tree) if tree.op in ("and", "or") else []
        if len(told) == 1 or (told and (tree.op == "and") == so):
            return [clause for each in told for clause in self.clauses(each, so)]
        # Either of two plain things can be said; anything more would only puzzle.
        with suppress(_TooInvolved):
            if len(told) <= 2:
                return [join(tr("conditions| or "), (self.statement(each, so) for each in told or [tree]))]
        return [EMPTY]

    def _open(self, tree: Op) -> Sequence[Op]:
        """The operands that are still in question. "given(x) and x" says no more than "x"."""
        told = [each for each in tree.args if self._is_open(Expression(each), self._scope)] or tree.args
        return [each for each in told if tree.op == "or" or each.word != "given"] or told

    def statement(self, tree: Op, so: bool = True) -> Text:
        if named := self._named(tree):
            return named[0].statement(named[1], so)
        op, args = tree.op, tree.args
        if op == "not":
            return self.statement(args[0], not so)
        if op in ("and", "or") and len(told := self._open(tree)) == 1:
            return self.statement(told[0], so)
        if op in _OPPOSITES:
            return self._comparison(op if so else _OPPOSITES[op], *args)
        if op == "call" and tree.word in ("given", "lacks"):
            name = self._place(args[0]).field.label
            given = so == (tree.word == "given")
            return tr("“{name}” is filled in", name=name) if given else tr("“{name}” is blank", name=name)
        field = self._place(tree).field
        if field.kind != "yesno":
            raise _TooInvolved
        return _is(field, ["yes" if so else "no"])

    def _comparison(self, op: str, left: Op, right: Op) -> Text:
        if left.op == "constant" and op in ("in", "not in"):
            field = self._place(right).field
            name, choice = field.label, _label(field, str(left.constant))
            if op == "in":
                return tr("“{name}” includes {choice}", name=name, choice=choice)
            return tr("“{name}” does not include {choice}", name=name, choice=choice)
        field, constants = self._place(left).field, right.args if right.op == "list" else (right,)
        if any(each.op != "constant" for each in constants):
            raise _TooInvolved
        keys = [typed.canonical(field, each.constant) for each in constants]
        if field.choices and op in ("==", "in"):
            return _is(field, keys)
        if field.choices and op in ("!=", "not in"):
            others = [key for key in field.choices if key not in keys]
            if len(others) <= max(len(keys), 2):
                return _is(field, others)
            return tr("“{name}” is not {choice}", name=field.label, choice=_either(field, keys))
        if op not in _SIGNS or not isinstance(right.constant, Fraction):
            raise _TooInvolved
        return join(" ", [field.label, _SIGNS[op], figure(right.constant), field.unit])

    def cases(self, tree: Op) -> list[tuple[Text, Text]]:
        """A limit's figures, each with the machines that it is for."""
        if named := self._named(tree):
            return named[0].cases(named[1])
        if tree.op == "if":
            test, then, otherwise = tree.args
            branches = [(self.statement(test), then), (tr("otherwise"), otherwise)]
        elif tree.op == "pick":
            by, *pairs = tree.args
            field = self._place(by).field
            names = (_label(field, str(key.constant)) for key in pairs[::2])
            branches = list(zip(names, pairs[1::2], strict=True))
        else:
            return [(EMPTY, self._amount(tree))]
        return [
            (join(SEMICOLON, [name, inner]), bound)
            for name, each in branches
            for inner, bound in self.cases(each)
        ]

    def _amount(self, tree: Op) -> Text:
        if isinstance(tree.constant, Fraction):
            return plain(figure(tree.constant))
        if tree.op == "neg":
            return join("", ["-", self._amount(tree.args[0])])
        if tree.op == "*":
            return join(" × ", map(self._amount, tree.args))
        return self._evaluation.name(self._place(tree))


def _label(field: Field, key: str) -> Text:
    return field.choices[key].label if key in field.choices else plain(key)


def _either(field: Field, keys: list[str]) -> Text:
    return join("/", (_label(field, key) for key in keys))


def _is(field: Field, keys: list[str]) -> Text:
    return tr("“{name}” is {choice}", name=field.label, choice=_either(field, keys))
