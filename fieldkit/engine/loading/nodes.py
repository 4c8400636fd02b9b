"""YAML with its line numbers. Every scalar is text, so 5.10 stays a clause and `no` stays a word."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, NoReturn, TypeVar

import yaml

from fieldkit.engine.definition.expression import Expression, Op, parse
from fieldkit.engine.errors import BadInput, Problem, UserError, unknown_key
from fieldkit.engine.text import EMPTY, Text, plain, tr
from fieldkit.engine.values.typed import read_number

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 30
_PARAMETER = re.compile(r"\$\{(\w+)\}")
_BETWEEN_CHINESE = re.compile(r"(?<=[\u3000-\u9fff\uff00-\uffef]) (?=[\u3000-\u9fff\uff00-\uffef])")

T = TypeVar("T")


def read_yaml(name: str, source: str, parameters: Mapping[str, str] | None = None) -> "Node":
    try:
        depth = 0
        for event in yaml.parse(source, _LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > _DEEPEST or isinstance(event, yaml.AliasEvent):
                raise yaml.MarkedYAMLError(problem_mark=event.start_mark)  # type: ignore[arg-type]
        root = yaml.compose(source, _LOADER)
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        message = tr(
            "This is not YAML that a form can use. Check the indentation, quote text that holds “: ” or "
            "starts with a sign, and use no aliases."
        )
        raise BadInput([Problem(message, plain(f"{name}:{mark.line + 1 if mark else 1}"))]) from None
    if root is None:
        raise BadInput([Problem(tr("This file is empty. Fill it in or remove it."), plain(f"{name}:1"))])
    return Node(root, name, parameters or {})


class Node:
    __slots__ = ("_file", "_line", "_node", "_parameters")

    def __init__(
        self, node: yaml.Node, file: str, parameters: Mapping[str, str], line: int | None = None
    ) -> None:
        self._node = node
        self._file = file
        self._parameters = parameters
        self._line = node.start_mark.line if line is None else line

    def _inner(self, node: yaml.Node, line: int | None = None) -> "Node":
        return Node(node, self._file, self._parameters, line)

    @property
    def origin(self) -> Text:
        return plain(f"{self._file}:{self._line + 1}")

    def fail(self, message: Text) -> NoReturn:
        raise BadInput([Problem(message, self.origin)])

    @property
    def is_word(self) -> bool:
        return isinstance(self._node, yaml.ScalarNode)

    @property
    def is_list(self) -> bool:
        return isinstance(self._node, yaml.SequenceNode)

    def word(self) -> str:
        if not self.is_word:
            self.fail(tr("This needs one line of text. If it starts with [ or a brace, put it in quotes."))
        word: str = self._node.value
        return (_PARAMETER.sub(self._parameter, word) if "${" in word else word).strip()

    def _parameter(self, match: re.Match[str]) -> str:
        if match[1] not in self._parameters:
            self.fail(tr("The parameter “{name}” has no value. Give it under “with”.", name=match[1]))
        return self._parameters[match[1]]

    def one_of(self, words: Collection[str]) -> Any:
        if (word := self.word()) not in words:
            self.fail(unknown_key(word, words))
        return word

    def flag(self) -> bool:
        return bool(self.one_of(("true", "false")) == "true")

    def number(self) -> Fraction:
        with self.blamed():
            return read_number(self.word())

    def whole(self) -> int:
        if (number := self.number()).denominator != 1 or not 0 <= number <= 200:
            self.fail(tr("This needs a whole number from 0 to 200."))
        return int(number)

    def text(self) -> Text:
        zh, _, en = " ".join(self.word().split()).partition(" | ")
        if not zh or not en or " | " in en:
            self.fail(
                tr(
                    "A translation is missing. Write the Chinese, a vertical bar between spaces, "
                    "then the English."
                )
            )
        return Text(_BETWEEN_CHINESE.sub("", zh), en)

    def expression(self) -> Expression:
        return Expression(self._tree(), self.origin)

    def _tree(self) -> Op:
        if self.is_word or self.is_list:
            with self.blamed():
                return parse(self.word())
        cases = self.entries()
        if "by" not in cases:
            self.fail(tr("“{key}” is missing here. Add it.", key="by"))
        by = cases.pop("by")._tree()
        pairs = [each for key, case in cases.items() for each in (Op("constant", constant=key), case._tree())]
        return Op("pick", (by, *pairs))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Gives a message this node's file and line."""
        try:
            yield
        except BadInput:
            raise
        except UserError as error:
            self.fail(error.message)

    def each(self) -> list["Node"]:
        """A list's items. One item needs no list round it."""
        return [self._inner(node) for node in self._node.value] if self.is_list else [self]

    def words(self) -> tuple[str, ...]:
        return tuple(word for node in self.each() if (word := node.word()))

    def entries(self) -> dict[str, "Node"]:
        if not isinstance(self._node, yaml.MappingNode):
            self.fail(tr("This needs keys and values, one “key: value” to a line."))
        found: dict[str, Node] = {}
        for key, value in self._node.value:
            if (name := self._inner(key).word()) in found:
                self._inner(key).fail(tr("The key “{key}” is given twice. Keep one.", key=name))
            found[name] = self._inner(value, key.start_mark.line)
        return found

    def keys(self, *allowed: str) -> "Keys":
        found = self.entries()
        for name, node in found.items():
            if name not in allowed:
                node.fail(unknown_key(name, allowed))
        return Keys(self, found)

    def data(self) -> Any:
        """As a record file would hold it."""
        if self.is_word:
            plain_word = not self._node.style  # type: ignore[attr-defined]
            return (
                {"null": None, "true": True, "false": False}.get(self.word(), self.word())
                if plain_word
                else self.word()
            )
        if self.is_list:
            return [node.data() for node in self.each()]
        return {key: node.data() for key, node in self.entries().items()}


class Keys:
    """A mapping whose keys are all known."""

    def __init__(self, node: Node, found: dict[str, Node]) -> None:
        self.node = node
        self._found = found

    def __contains__(self, key: str) -> bool:
        return key in self._found

    def __getitem__(self, key: str) -> Node:
        if key not in self._found:
            self.node.fail(tr("“{key}” is missing here. Add it.", key=key))
        return self._found[key]

    def get(self, key: str, read: Callable[[Node], T], default: T) -> T:
        return read(self._found[key]) if key in self._found else default

    def word(self, key: str) -> str:
        return self.get(key, Node.word, "")

    def words(self, key: str) -> tuple[str, ...]:
        return self.get(key, Node.words, ())

    def text(self, key: str) -> Text:
        return self.get(key, Node.text, EMPTY)

    def flag(self, key: str, default: bool = False) -> bool:
        return self.get(key, Node.flag, default)

    def expression(self, key: str) -> Expression | None:
        return self._found[key].expression() if key in self._found else None

    def each(self, key: str) -> list[Node]:
        return self.get(key, Node.each, [])

    def entries(self, key: str) -> dict[str, Node]:
        return self.get(key, Node.entries, {})

    def exactly_one(self, *keys: str) -> str:
        given = [key for key in keys if key in self._found]
        if len(given) != 1:
            self.node.fail(tr("This needs exactly one of: {keys}.", keys=", ".join(keys)))
        return given[0]
