"""A record worked out with nothing left out, because a live formula must still be right after an edit.

The engine's terms hold only the branch that was chosen and the items that passed a filter.
"""

from typing import NamedTuple

from fieldkit.engine.definition.expression import Op
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging.calculator import Names
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.record import Record

_MOST_COMPARED = 12  # each item of `unique` is compared with all those before it


class Candidate(NamedTuple):
    """An item that is in its list whenever every test is true."""

    term: Term
    tests: tuple[Term, ...] = ()


class Unfolded(Evaluation):
    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self._trees: dict[Term, tuple[Op, Place, Names]] = {}

    def work(self, tree: Op, scope: Place, names: Names) -> Term:
        term = super().work(tree, scope, names)
        if tree.op in ("and", "or", "if", "pick", "for") or (tree.op == "dot" and term.op == "list"):
            self._trees.setdefault(term, (tree, scope, names))
        return term

    def operands(self, term: Term) -> tuple[str, list[Term]]:
        """Of `and`, `or` or a choice: which it is, and everything in it."""
        tree, scope, names = self._trees[term]
        return tree.op, [self.work(argument, scope, names) for argument in tree.args]

    def candidates(self, term: Term) -> list[Candidate]:
        if term.value is NA:
            return []
        if not isinstance(term.value, tuple):
            return [Candidate(term)]
        term = term.source
        if term.op == "unique":
            return self._unique(term)
        if term.op == "list" and not term.place and term in self._trees:
            return self._derived(*self._trees[term])
        return [each for item in term.value for each in self.candidates(item)]

    def _derived(self, tree: Op, scope: Place, names: Names) -> list[Candidate]:
        source = self.work(tree.args[0], scope, names)
        if tree.op == "for" and isinstance(source.value, frozenset):
            return [Candidate(item) for item in super().work(tree, scope, names).items()]
        found = []
        for item, tests in self.candidates(source):
            if tree.op == "dot":
                body = self.dot(item, tree.word)
            else:
                test, body = (self.work(each, scope, {**names, tree.word: item}) for each in tree.args[1:])
                tests += () if test.op == "constant" and test.value else (test,)
            found += [Candidate(each.term, tests + each.tests) for each in self.candidates(body)]
        return found

    def _unique(self, term: Term) -> list[Candidate]:
        among = [each for argument in term.args for each in self.candidates(argument)]
        if len(among) > _MOST_COMPARED or any(each.tests for each in among):
            return [Candidate(item) for item in term.items()]
        return [
            Candidate(item, tuple(Term("!=", None, (item, earlier.term)) for earlier in among[:at]))
            for at, (item, _) in enumerate(among)
        ]
