"""Working out formulas over a record's cells."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from itertools import chain

from fieldkit.engine.definition.expression import Expression, Op, parse
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.cells import Run
from fieldkit.engine.judging.functions import OPERATORS, OVER_ITEMS, OVER_LOG, all_of, any_of, operate
from fieldkit.engine.judging.logs import Logs
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.text import Text
from fieldkit.engine.values import typed

PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
Names = Mapping[str, Term]
_NO_NAMES: Names = {}


class Calculator(Logs):
    @cached_property
    def _unchecked(self) -> "Calculator":
        unchecked = Calculator(self.record, self.memo, checked=False)
        unchecked.supposed = self.supposed
        return unchecked

    def term(self, expression: Expression, scope: Place) -> Term:
        return self.work(expression.tree, scope, _NO_NAMES)

    @remembered
    def kept_term(self, expression: Expression, scope: Place) -> Term:
        """The same object until a value in it changes, so that its trace need not be written again."""
        return self.term(expression, scope)

    def fill(self, text: Text, scope: Place) -> Text:
        """A form's wording with each {formula} worked out."""
        if "{" not in text.zh and "{" not in text.en:
            return text

        def filled(code: str) -> str:
            return PLACEHOLDER.sub(
                lambda match: shown_term(self.work(parse(match[1]), scope, _NO_NAMES))[code], text[code]
            )

        return Text(filled("zh"), filled("en"))

    def lookup(self, name: str, scope: Place) -> Term:
        """A field or a named value: in the scope, or else in the nearest one around it."""
        if name == "this":
            return self.term_at(scope)
        for place in scope.lineage():
            if name in place.field.fields or name in place.field.values:
                return self._member(place, name)
            if name == "row" and place.is_row:
                return Term("constant", Fraction(self.number(place)))
        raise KeyError(name)

    @remembered
    def term_at(self, place: Place) -> Term:
        field, applicability = place.field, self.applicability(place)
        op = "cell" if field.is_leaf else field.kind
        if applicability.truth is False:
            return Term(op, NA, place=place)
        if field.kind == "group":
            return Term(op, place, place=place)
        if applicability.truth is None:
            return Term(op, None, (applicability,), place)
        if field.kind == "list":
            rows = chain.from_iterable(map(self._terms_at, self.runs(place)))
            return Term(op, tuple(rows), place=place)
        return Term(op, self.cell(place).value, place=place)

    @remembered
    def _terms_at(self, run: Run) -> list[Term]:
        return [self.term_at(row) for row in run.rows]

    @remembered
    def _column(self, run: Run, name: str) -> list[Term]:
        return [self.dot(row, name) for row in self._terms_at(run) if row.value is not NA]

    def _member(self, group: Place, name: str) -> Term:
        return self.term_at(group[name]) if name in group.field.fields else self._named(group, name)

    @remembered
    def _named(self, group: Place, name: str) -> Term:
        value = group.field.values[name]
        formula = self.term(value.formula, group)
        return Term("named", formula.value, (formula,), group, value)

    def dot(self, owner: Term, name: str) -> Term:
        if isinstance(owner.value, Place):
            return self._member(owner.value, name)
        if isinstance(owner.value, tuple) and owner.op == "list" and owner.place:
            runs = self.runs(owner.place)
            return Term("list", tuple(chain.from_iterable(self._column(run, name) for run in runs)))
        if isinstance(owner.value, tuple):
            return Term("list", tuple(self.dot(item, name) for item in owner.items()))
        return owner

    def work(self, tree: Op, scope: Place, names: Names) -> Term:
        op, args = tree.op, tree.args
        if op == "constant":
            return Term(op, tree.constant)
        if op == "name":
            return names.get(tree.word) or self.lookup(tree.word, scope)
        if op in ("and", "or"):
            done: list[Term] = []
            for argument in args:
                done.append(self.work(argument, scope, names))
                if done[-1].truth is (op == "or"):
                    break
            return Term(op, (all_of if op == "and" else any_of)([term.truth for term in done]), tuple(done))
        if op in ("if", "pick"):
            return self._choose(tree, scope, names)
        if op == "for":
            return self._loop(tree, scope, names)
        terms = tuple([self.work(argument, scope, names) for argument in args])
        if op in OPERATORS:
            return Term(op, operate(op, terms), terms)
        if op == "dot":
            return self.dot(terms[0], tree.word)
        return Term(op, terms) if op == "list" else self._call(tree.word, terms, scope)

    def _choose(self, tree: Op, scope: Place, names: Names) -> Term:
        test, *cases = tree.args
        by = self.work(test, scope, names)
        if tree.op == "if":
            case = None if by.truth is None else cases[not by.truth]
        else:
            wanted = typed.canonical(typed.UNTYPED, by.value)
            case = next(
                (then for key, then in zip(cases[::2], cases[1::2], strict=True) if key.constant == wanted),
                None,
            )
        if case is None:
            return Term("chosen", None, (by,))
        chosen = self.work(case, scope, names)
        return Term("chosen", chosen.value, (by, chosen))

    def _loop(self, tree: Op, scope: Place, names: Names) -> Term:
        source, wanted, body = tree.args
        among, found = self.work(source, scope, names), []
        is_set = isinstance(among.value, frozenset)
        for item in [Term("constant", key) for key in sorted(among.value)] if is_set else among.items():
            inner = {**names, tree.word: item}
            test = self.work(wanted, scope, inner)
            if among.value is None or item.op == "unsure" or test.truth is None:
                found.append(Term("unsure", None, (item, test)))
            elif test.truth:
                found.append(self.work(body, scope, inner))
        return Term("list", tuple(found))

    def _call(self, name: str, terms: tuple[Term, ...], scope: Place) -> Term:
        if name in OVER_ITEMS:
            return Term(name, OVER_ITEMS[name](Term("list", terms).items()), terms)
        if name in OVER_LOG:
            return self._over_log(name, terms)
        (term,) = terms
        if name in ("failed", "passed"):
            return self.outcome_of(term.value, scope, failed=name == "failed")
        source = term.source
        unsure = source.value is None and bool(source.args)
        if name == "lacks":
            return Term(name, None if unsure else term.value is NA, terms)
        if term.value is NA or source.place is None:
            return Term(name, None if unsure else term.value not in (None, NA), terms)
        if not self.holds(source.place):
            return Term(name, False, terms)
        return Term(name, None if term.value is None else True, terms)

    def outcome_of(self, key: str, scope: Place, *, failed: bool) -> Term:
        raise NotImplementedError("only an evaluation has results")

    def _over_log(self, name: str, terms: tuple[Term, ...]) -> Term:
        log = terms[0].source.place
        if log is None or any(term.value is None or term.value is NA for term in terms):
            return Term(name, NA if terms[0].value is NA else None, terms)
        if name == "hours":
            return Term(name, self.log(log).hours(*(term.value for term in terms[1:])), terms, log)
        if name == "overlaps":
            rows = [interval.row for interval in self.log(log).overlapping()]
            return Term(name, bool(rows), tuple(self.term_at(row["start"]) for row in rows), log)
        # Unknown, not true, so that the blank cells are what a result says is missing.
        cells = tuple(self.term_at(row[key]) for row in self.unfinished(log) for key in timelog.COLUMNS)
        return Term(name, None if cells else False, cells, log)
