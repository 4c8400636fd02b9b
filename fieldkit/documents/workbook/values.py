"""A field's value in a cell, and whether two spellings mean the same."""

from datetime import date, datetime, time, timezone
from fractions import Fraction
from typing import Any

from fieldkit.documents.excel import harmless
from fieldkit.documents.workbook.grid import Box
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.errors import UserError
from fieldkit.engine.values import typed
from fieldkit.engine.values.numbers import digits_of

_DATE, _MINUTES, _SECONDS, _TEXT = "yyyy-mm-dd", "yyyy-mm-dd hh:mm", "yyyy-mm-dd hh:mm:ss", "@"
_BLANK_FORMATS = {"number": "General", "count": "General", "date": _DATE, "moment": _MINUTES}
_LONGEST_AS_TEXT = 255  # older spreadsheets show more than this as #### in a text cell


def meaning(field: Field, text: str | None, zone: timezone) -> Any:
    """Its value; or the text itself, where that cannot be read."""
    if text is None or typed.is_blank(text):
        return None
    try:
        return typed.read(field, text, zone)
    except UserError:
        return text.strip()


def same(field: Field, one: str | None, other: str | None, zone: timezone) -> bool:
    return one == other or bool(meaning(field, one, zone) == meaning(field, other, zone))


def label_of(field: Field, value: Any, zone: timezone) -> str:
    """A value in words. A choice is its label, unless that would read back as another."""
    label = harmless(str(typed.shown(field, value, zone)))
    if field.choices and meaning(field, label, zone) != value:
        return typed.canonical(field, value)
    return label


def choices_of(field: Field, zone: timezone) -> list[str]:
    return [label_of(field, meaning(field, key, zone), zone) for key in field.choices]


def input_box(field: Field, text: str, zone: timezone) -> Box:
    value = meaning(field, text, zone)
    box = Box("", "input", format=_BLANK_FORMATS.get(field.kind, _TEXT), field=field)
    if isinstance(value, datetime):
        box.value = value.astimezone(zone).replace(tzinfo=None, microsecond=0)
        box.format = _SECONDS if value.second else _MINUTES
    elif isinstance(value, date):
        box.value = datetime.combine(value, time())
    elif isinstance(value, Fraction) and not field.choices:
        box.value = float(value)
        if digits := min(digits_of(value), 15):
            box.format = f"0.{'0' * digits}####"  # 92.0 keeps its zero, and 92.05 typed over it is not hidden
    elif isinstance(value, str) and value == text.strip() and field.kind not in ("file", "signature"):
        readable = value in field.choices
        box.value = label_of(field, value, zone) if readable else harmless(value)
    elif value is not None:
        box.value = label_of(field, value, zone)
    if isinstance(box.value, str) and len(box.value) > _LONGEST_AS_TEXT:
        box.format = "General"
    return box
