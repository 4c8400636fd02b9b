"""Exact numbers, and rounding by GB/T 8170."""

from decimal import Decimal
from fractions import Fraction
from math import isqrt

_ROOT_SCALE = 10**40


class Written(Fraction):
    """A number that remembers how many decimals it was written with: a limit of 2.0 is not one of 2."""

    __slots__ = ("digits",)
    digits: int


def written(text: str) -> Written:
    decimal = Decimal(text)
    number = Written(decimal)
    number.digits = max(0, -int(decimal.as_tuple().exponent))
    return number


def _scaled(value: Fraction, digits: int) -> int:
    """Rounded once, half to even, in units of the last digit."""
    whole, rest = divmod(value.numerator * 10**digits, value.denominator)
    return int(whole + (2 * rest + whole % 2 > value.denominator))


def rounded(value: Fraction, digits: int) -> Fraction:
    return Fraction(_scaled(value, digits), 10**digits)


def fixed(value: Fraction, digits: int) -> str:
    scaled = _scaled(value, digits)
    figures = str(abs(scaled)).rjust(digits + 1, "0")
    return "-" * (scaled < 0) + (f"{figures[:-digits]}.{figures[-digits:]}" if digits else figures)


def digits_of(value: Fraction, most: int = 4) -> int:
    if isinstance(value, Written):
        return value.digits
    return next((digits for digits in range(most) if 10**digits % value.denominator == 0), most)


def figure(value: Fraction) -> str:
    """As it was written, or to at most four decimals if it was calculated."""
    if value.denominator == 1 and not isinstance(value, Written):
        return str(value.numerator)
    return fixed(value, digits_of(value))


def square_root(value: Fraction) -> Fraction:
    """Exact where the root is rational, and otherwise to 40 decimals."""
    return Fraction(
        isqrt(value.numerator * value.denominator * _ROOT_SCALE**2), value.denominator * _ROOT_SCALE
    )
