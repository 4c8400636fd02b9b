"""Formulas: a few operators of Python's syntax, parsed into a tree of our own and never executed."""

import ast
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import EMPTY, Text, tr
from fieldkit.engine.values.numbers import written

LONGEST = 1500
DEEPEST = 40

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.USub: "neg", ast.Not: "not",
    ast.And: "and", ast.Or: "or", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
    ast.Eq: "==", ast.NotEq: "!=", ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Op:
    """A node. Besides the operators, `op` is one of:

    constant (`word` is the value), name, dot (`word` of args[0]), call (`word` is the function), list,
    if (test, then, otherwise), pick (key, then a constant and a formula for each case), and
    for (`word` is the variable; the list, the filter, the item).
    """

    op: str
    args: tuple["Op", ...] = ()
    word: str = ""
    constant: Fraction | str | bool = ""


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    tree: Op
    origin: Text = EMPTY  # the file and line


TRUE = Op("constant", constant=True)


@lru_cache(maxsize=4096)
def parse(source: str) -> Op:
    source = " ".join(source.split())
    try:
        if len(source) <= LONGEST:
            return _Converter(source).convert(ast.parse(source, mode="eval").body, 0)
    except (SyntaxError, ValueError, ArithmeticError, RecursionError, MemoryError):
        pass
    raise UserError(
        tr(
            "“{formula}” is not a formula that a form can use. Use numbers, 'words', field names, + - * /, "
            "comparisons, and, or, not, if-else and the listed functions.",
            formula=source[:120],
        )
    )


class _Converter:
    def __init__(self, source: str) -> None:
        self._source = source.encode()

    def convert(self, node: ast.expr, depth: int) -> Op:
        if depth > DEEPEST:
            raise ValueError

        def each(*nodes: ast.expr) -> tuple[Op, ...]:
            return tuple(self.convert(inner, depth + 1) for inner in nodes)

        match node:
            case ast.Constant(value=str() as word):
                return Op("constant", constant=word)
            case ast.Constant(value=int() | float()):
                digits = self._source[node.col_offset : node.end_col_offset].decode()
                if not digits.replace(".", "").isdecimal():
                    raise ValueError
                return Op("constant", constant=written(digits))
            case ast.Name(id="true" | "false" as word):
                return Op("constant", constant=word == "true")
            case ast.Name(id=word):
                return Op("name", word=word)
            case (
                ast.Attribute(value=owner, attr=word)
                | ast.Subscript(value=owner, slice=ast.Constant(value=str() as word))
            ):
                return Op("dot", each(owner), word)
            case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
                return Op(_OPERATORS[type(sign)], each(left, right))
            case ast.UnaryOp(op=prefix, operand=operand) if type(prefix) in _OPERATORS:
                return Op(_OPERATORS[type(prefix)], each(operand))
            case ast.BoolOp(op=link, values=values):
                return Op(_OPERATORS[type(link)], each(*values))
            case ast.Compare(left=left, ops=signs, comparators=others) if all(
                type(sign) in _OPERATORS for sign in signs
            ):
                sides = each(left, *others)
                pairs = tuple(Op(_OPERATORS[type(sign)], sides[at : at + 2]) for at, sign in enumerate(signs))
                return pairs[0] if len(pairs) == 1 else Op("and", pairs)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return Op("if", each(test, then, otherwise))
            case ast.List(elts=items):
                return Op("list", each(*items))
            case ast.Call(func=ast.Name(id=word), args=arguments, keywords=[]):
                return Op("call", each(*arguments), word)
            case ast.GeneratorExp(elt=item, generators=loops) | ast.ListComp(elt=item, generators=loops):
                (tree,) = each(item)
                for loop in reversed(loops):
                    if not isinstance(loop.target, ast.Name) or loop.is_async or len(loop.ifs) > 1:
                        raise ValueError
                    (wanted,) = each(*loop.ifs) or (TRUE,)
                    tree = Op("for", (*each(loop.iter), wanted, tree), loop.target.id)
                return tree
        raise ValueError
