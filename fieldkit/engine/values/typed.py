"""The one reader for what people type, whether on the screen, in a record file or in a workbook."""

import re
from datetime import date, datetime, timezone
from fractions import Fraction
from typing import Any

from fieldkit.engine.definition.fields import NA, Field
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import COMMA, EMPTY, Text, join, plain, tr
from fieldkit.engine.values.moments import CHINA, moment_text, read_date, read_moment, read_offset
from fieldkit.engine.values.numbers import Written, figure, written
from fieldkit.engine.values.units import folded, is_unit, without_scale

LONGEST_TEXT = 20_000
ON_PAPER = "paper"  # a signature that is not a drawing
UNTYPED = Field("", "text")  # for a value that no field holds, such as a formula's

_SIGNED = tr("Signed on paper")
# Not NFKC, which would read 92² as 922.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans("。｡−–", "..--")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\ufeff"))
_NUMBER = re.compile(r"([+-]?[0-9.,]{1,40})([eE][+-]?[0-9]{1,2}(?![0-9]))?\s*(\D.*)?", re.DOTALL)
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)")
_ATTACHMENT = re.compile(r"sha256:[0-9a-f]{64}:(.*)", re.DOTALL)

_STROKES = {"/", "—", "——", "–", "-", "--", "\\"}
_NOT_APPLICABLE = _STROKES | {"na", "n/a", "not applicable", "not_applicable", "不适用"}
_YES = {"true", "yes", "y", "1", "√", "✓", "✔", "☑", "是", "有", "对"}
_NOTHING = {"no", "否", "无", "没有", "none"}
_NO = _NOTHING | {"false", "n", "0", "×", "x", "✗", "✘"}
_OTHER_WORDS = {
    "yesno": {"yes": _YES, "no": _NO},
    "check": {"pass": {"√", "✓", "✔", "符合", "通过"}, "fail": {"×", "x", "✗", "✘", "不符合", "不通过"}},
}


def is_blank(text: str) -> bool:
    return not text.translate(_INVISIBLE).strip()


def is_not_applicable(field: Field, text: str) -> bool:
    return folded(text) in (_STROKES if field.kind in ("text", "id", "long_text") else _NOT_APPLICABLE)


def read(field: Field, text: str, zone: timezone = CHINA) -> Any:
    """The value of text that is not blank. Raises `UserError` with the remedy if there is none."""
    text = text.translate(_INVISIBLE).strip()
    if len(text) > LONGEST_TEXT:
        raise UserError(tr("This is longer than {most} characters. Shorten it.", most=LONGEST_TEXT))
    if is_not_applicable(field, text):
        return NA
    match field.kind:
        case "number" | "count":
            return _in_range(field, read_number(text, field.unit))
        case "choice" | "check":
            key = _choice(field, text)
            return written(key) if field.is_scored else key
        case "yesno":
            return _choice(field, text) == "yes"
        case "choices":
            if folded(text) in _NOTHING and text not in field.choices:
                return frozenset()
            return frozenset(_choice(field, word) for word in re.split(r"[,，、;；\n]", text) if word.strip())
        case "date":
            return read_date(text)
        case "moment":
            return read_moment(text, zone)
        case "offset":
            return read_offset(text)
        case "signature" if not _ATTACHMENT.fullmatch(text):
            if folded(text) not in {ON_PAPER, *_YES, folded(_SIGNED.zh), folded(_SIGNED.en)}:
                raise UserError(
                    tr("Write “{word}” if the sheet is signed, or leave this blank.", word=_SIGNED)
                )
            return ON_PAPER
        case "file" if not _ATTACHMENT.fullmatch(text):
            raise UserError(tr("A file cannot be typed in. Leave this blank and attach it in the app."))
    return text


def read_number(text: str, unit: str = "") -> Written:
    match = _NUMBER.fullmatch(without_scale(text.translate(_NARROW).strip(), unit))
    digits = match[1] if match else ""
    if _THOUSANDS.fullmatch(digits):
        if digits.count(",") == 1 and "." not in digits:
            raise UserError(
                tr(
                    "“{text}” is ambiguous. Is it {whole} or {decimal}? Type it without the comma.",
                    text=text,
                    whole=digits.replace(",", ""),
                    decimal=digits.replace(",", "."),
                )
            )
        digits = digits.replace(",", "")
    digits = digits.replace(",", ".")
    if not match or not _DECIMAL.fullmatch(digits) or (match[3] and not unit):
        raise UserError(tr("“{text}” is not a number. Type digits, like 92.5.", text=text[:40]))
    if match[3] and not is_unit(match[3], unit):
        raise UserError(
            tr("“{text}” is not a number in {unit}. Give it in {unit}.", text=text[:40], unit=unit)
        )
    return written(digits + (match[2] or ""))


def _in_range(field: Field, number: Written) -> Written:
    if field.kind == "count":
        if number.denominator != 1:
            raise UserError(tr("{number} is not a whole number. Count again.", number=figure(number)))
        number = written(str(number.numerator))
    if (
        (field.least is not None and number < field.least)
        or (field.above is not None and number <= field.above)
        or (field.most is not None and number > field.most)
    ):
        raise UserError(
            tr(
                "{number} is outside the possible range ({range}). Check the reading and its decimal point.",
                number=figure(number),
                range=f"{range_of(field)} {field.unit}".strip(),
            )
        )
    return number


def range_of(field: Field) -> str:
    if field.least is not None and field.most is not None:
        return f"{figure(field.least)}–{figure(field.most)}"
    bounds = (("≥", field.least), (">", field.above), ("≤", field.most))
    return ", ".join(sign + figure(bound) for sign, bound in bounds if bound is not None)


def _choice(field: Field, text: str) -> str:
    if text in field.choices:
        return text
    word = folded(text)
    if field.is_scored:
        word = re.sub(r"(\.0+)?分?$", "", word)
    others = _OTHER_WORDS.get(field.kind, {})
    for key, choice in field.choices.items():
        if word in (folded(key), folded(choice.label.zh), folded(choice.label.en), *others.get(key, ())):
            return key
    if field.others:
        return text
    choices = join(COMMA, (join(" ", [each.label, f"({key})"]) for key, each in field.choices.items()))
    message = tr(
        "“{text}” is not one of the choices. Use one of: {choices}.", text=text[:40], choices=choices
    )
    raise UserError(join(" ", [message, field.hint if field.kind == "choice" else ""]))


def _is_other(field: Field, value: Any) -> bool:
    return bool(field.others) and isinstance(value, str) and value not in field.choices


def keys_of(field: Field, value: Any) -> list[str]:
    """The keys of the choices that a value ticks."""
    if isinstance(value, frozenset):
        return [key for key in field.choices if key in value]
    if _is_other(field, value):
        return [field.others]
    return [] if value is None else [canonical(field, value)]


def canonical(field: Field, value: Any, zone: timezone = CHINA) -> str:
    """The one spelling of a value, which reads back as that value."""
    match value:
        case bool():
            return "yes" if value else "no"
        case Fraction():
            return figure(value)
        case datetime():
            return moment_text(value, zone)
        case date():
            return value.isoformat()
        case timezone():
            return datetime(2000, 1, 1, tzinfo=value).isoformat()[19:]
        case frozenset():
            return ",".join(keys_of(field, value)) or "none"
    if value is NA:
        return "na" if field.kind == "check" else "/"
    return "" if value is None else str(value)


def shown(field: Field, value: Any, zone: timezone = CHINA) -> Text:
    """A value for people to read, without its unit."""
    if value is None:
        return EMPTY
    if field.choices and (value is not NA or field.kind == "check") and not _is_other(field, value):
        return join(COMMA, (field.choices[key].label for key in keys_of(field, value))) or tr("choices|None")
    if field.kind == "signature" and value is not NA:
        return _SIGNED if value == ON_PAPER else tr("Signed on screen")
    if field.kind == "file" and isinstance(value, str) and (match := _ATTACHMENT.fullmatch(value)):
        return plain(match[1])
    return plain(canonical(field, value, zone))
