"""Wording in both languages.

Source code holds the English; `resources/translations/zh_CN/*.json` map it to Chinese.
"""

import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache

from fieldkit.engine.shipped import RESOURCES

LANGUAGE_NAMES = {"zh": "简体中文", "en": "English"}
LANGUAGES = tuple(LANGUAGE_NAMES)

_default = "zh"
_override: ContextVar[str | None] = ContextVar("language", default=None)


def language() -> str:
    return _override.get() or _default


def set_language(code: str) -> None:
    global _default
    _default = code


def system_language() -> str:
    if sys.platform == "win32":
        import ctypes

        chinese = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == 0x04
    else:
        names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
        chinese = next(filter(None, names), "").startswith("zh")
    return "zh" if chinese else "en"


@contextmanager
def in_language(code: str) -> Iterator[None]:
    """Speak another language in this thread alone, as when writing a document."""
    token = _override.set(code)
    try:
        yield
    finally:
        _override.reset(token)


@dataclass(frozen=True, slots=True)
class Text:
    """`str()` gives the current language."""

    zh: str
    en: str

    def __str__(self) -> str:
        return self.zh if language() == "zh" else self.en

    def __getitem__(self, code: str) -> str:
        return self.zh if code == "zh" else self.en

    def __bool__(self) -> bool:
        return bool(self.zh or self.en)

    def format(self, **values: object) -> "Text":
        return Text(
            self.zh.format(**{name: _spoken(value, "zh") for name, value in values.items()}),
            self.en.format(**{name: _spoken(value, "en") for name, value in values.items()}),
        )


EMPTY = Text("", "")
COMMA = Text("、", ", ")
DOT = Text(" · ", " · ")
COLON = Text("：", ": ")
SEMICOLON = Text("；", "; ")


def _spoken(value: object, code: str) -> object:
    return value[code] if isinstance(value, Text) else value


def plain(words: str) -> Text:
    """Words that read the same in both languages."""
    return Text(words, words)


def join(separator: Text | str, parts: Iterable[Text | str]) -> Text:
    between = separator if isinstance(separator, Text) else plain(separator)
    chinese, english = [], []
    for part in parts:
        zh, en = (part.zh, part.en) if isinstance(part, Text) else (part, part)
        if zh or en:
            chinese.append(zh)
            english.append(en)
    zh = between.zh.join(chinese)
    return Text(zh.replace("。 ", "。") if between.zh == " " else zh, between.en.join(english))


@cache
def catalogue() -> dict[str, str]:
    chinese: dict[str, str] = {}
    for file in (RESOURCES / "translations" / "zh_CN").iterdir():
        if file.name.endswith(".json"):
            chinese |= json.loads(file.read_bytes())
    return chinese


def tr(english: str, /, **values: object) -> Text:
    """Both languages of a literal, with its `{names}` filled in.

    Where one English word needs two Chinese ones, put the sense first: `"verdict|Pass"`.
    """
    return _wording(english).format(**values) if values else _whole_wording(english)


@cache
def _wording(english: str) -> Text:
    return Text(catalogue().get(english, english), english.split("|", 1)[-1])


@cache
def _whole_wording(english: str) -> Text:
    return _wording(english).format()


def say(english: str, /, **values: object) -> str:
    """`tr` in the current language."""
    return str(tr(english, **values))
