"""Whether an instrument is fit for a step: in calibration, with enough range and accuracy."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from fractions import Fraction

from fieldkit.engine.definition.form import Need
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import Text, plain, tr
from fieldkit.engine.values.moments import read_date
from fieldkit.engine.values.units import folded, is_unit

QUANTITIES: dict[str, Text] = {
    "length": tr("quantity|Length"),
    "time": tr("quantity|Time"),
    "noise": tr("quantity|Noise"),
    "temperature": tr("quantity|Temperature"),
    "mass": tr("quantity|Mass"),
    "vibration": tr("quantity|Vibration"),
    "angle": tr("quantity|Angle"),
    "wind": tr("quantity|Wind speed"),
    "hardness": tr("quantity|Hardness"),
    "other": tr("quantity|Other"),
}

# Each unit in the first of its quantity. A class (级) is an accuracy whose lower number is the better.
_SIZES: dict[str, tuple[str, Fraction]] = {
    "m": ("m", Fraction(1)),
    "cm": ("m", Fraction(1, 100)),
    "mm": ("m", Fraction(1, 1000)),
    "μm": ("m", Fraction(1, 10**6)),
    "s": ("s", Fraction(1)),
    "min": ("s", Fraction(60)),
    "h": ("s", Fraction(3600)),
    "kg": ("kg", Fraction(1)),
    "g": ("kg", Fraction(1, 1000)),
    **{unit: (unit, Fraction(1)) for unit in ("dB(A)", "℃", "°", "m/s", "m/s²", "s/d", "级")},
}
_AMOUNT = r"([+-]?\d{1,12}(?:\.\d{1,12})?)"
_RANGE = re.compile(rf"\(?{_AMOUNT} ?([^\d~至到-]*?) ?(?:[~至到–—-]|to) ?{_AMOUNT}\)? ?(.*)", re.ASCII)
_ACCURACY = re.compile(rf"(?:±|\+/?-|≤)? ?{_AMOUNT} ?(.*)", re.ASCII)
_CAPACITY = re.compile(r"\d+(?:\.\d+)? ?(?:[cm]?m|k?g|h|[厘毫]?米|千克|公斤|克|小时)", re.ASCII)
_CLASS = re.compile(r"(?:class|type) ?(\w+)|(\w+?) ?[级型]")
_NUMERALS = {"i": "1", "ii": "2", "iii": "3", "一": "1", "二": "2", "三": "3"}

Amount = tuple[str, Fraction]


def _amount(number: str, unit: str) -> Amount:
    base, size = next((found for name, found in _SIZES.items() if is_unit(unit, name)), (unit, Fraction(1)))
    return base, Fraction(number) * size


def read_range(text: str) -> tuple[Amount, Amount]:
    words = folded(text)
    # A tape or a scale is often listed by its capacity alone.
    if (match := _RANGE.fullmatch(f"0~{words}" if _CAPACITY.fullmatch(words) else words)) and match[4]:
        return _amount(match[1], match[2] or match[4]), _amount(match[3], match[4])
    raise UserError(tr("“{text}” is not a range. Write it like 35–130 dB(A) or 0–5 m.", text=text[:40]))


def read_accuracy(text: str) -> Amount:
    words = folded(text)
    if match := _CLASS.fullmatch(words):
        number = match[1] or match[2]
        words = f"{_NUMERALS.get(number, number)}级"
    if (match := _ACCURACY.fullmatch(words)) and match[2]:
        return _amount(match[1], match[2])
    raise UserError(
        tr("“{text}” is not an accuracy. Write it like 1 mm, 0.5 s/d or class 2.", text=text[:40])
    )


def accuracy_words(text: str) -> Text:
    """As it is written, except that a class reads in either language."""
    match = _CLASS.fullmatch(folded(text))
    return tr("class {number}", number=(match[1] or match[2]).upper()) if match else plain(text)


def _covers(have: str, need: str) -> bool:
    (low, high), (least, most) = read_range(have), read_range(need)
    return low[0] == high[0] == most[0] and low[1] <= least[1] and high[1] >= most[1]


def _as_fine(have: str, need: str) -> bool:
    (unit, amount), (wanted_unit, wanted) = read_accuracy(have), read_accuracy(need)
    return unit == wanted_unit and abs(amount) <= wanted


def gauges(measures: str, unit: str) -> bool:
    """Whether readings in this unit come straight off such an instrument. A time may be a sum."""
    return unit in _SIZES and (measures, _SIZES[unit][0]) in (("length", "m"), ("mass", "kg"))


def can_read(range: str, accuracy: str, reading: Fraction, unit: str) -> bool:
    """False only if the reading is surely above the range, or smaller than the accuracy.

    A distance in metres is never above it, because a tape is laid end to end.
    """
    base, size = _SIZES[unit]
    amount = abs(reading) * size
    with suppress(UserError):
        if (most := read_range(range)[1])[0] == base and amount > most[1] and unit != "m":
            return False
    with suppress(UserError):
        if (least := read_accuracy(accuracy))[0] == base and 0 < amount < least[1]:
            return False
    return True


def shortfalls(instrument: Mapping[str, str], need: Need | None, used_on: date | None) -> list[Text]:
    """`instrument` holds range, accuracy, calibrated and expires as text. What cannot be read falls short."""
    found = []
    try:
        expires = read_date(instrument.get("expires", ""))
        if used_on and expires < used_on:
            found.append(tr("Its calibration expired on {date}, before the test.", date=expires))
    except UserError:
        found.append(tr("Its calibration has no expiry date."))
    calibrated = instrument.get("calibrated", "")
    try:
        if used_on and calibrated and read_date(calibrated) > used_on:
            found.append(tr("Its certificate dates from {date}, after the test.", date=calibrated))
    except UserError as error:
        found.append(error.message)
    if need:
        short_range = tr("Its range does not cover {range}.", range=need.range)
        coarse = tr("Its accuracy does not meet {accuracy}.", accuracy=accuracy_words(need.accuracy))
        for key, wanted, meets, message in (
            ("range", need.range, _covers, short_range),
            ("accuracy", need.accuracy, _as_fine, coarse),
        ):
            try:
                if wanted and not meets(instrument.get(key, ""), wanted):
                    found.append(message)
            except UserError:
                found.append(message)
    return found
