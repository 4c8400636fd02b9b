from fractions import Fraction

import pytest

from fieldkit.engine.judging.results import Limit
from fieldkit.engine.values.numbers import figure, fixed, square_root, written


@pytest.mark.parametrize(
    ("value", "digits", "expected"),
    [("0.35", 1, "0.4"), ("1.050", 1, "1.0"), ("10.5002", 0, "11"), ("2.5", 0, "2"), ("15.4546", 0, "15"),
     ("-0.0365", 3, "-0.036"), ("-0.004", 2, "0.00")],
)  # fmt: skip
def test_rounding_is_once_and_half_to_even(value, digits, expected):
    assert fixed(Fraction(value), digits) == expected


def test_a_number_keeps_its_written_digits():
    assert [figure(written(text)) for text in ("2.0", "2", "0.80", "1e2")] == ["2.0", "2", "0.80", "100"]


def test_roots_are_exact_where_they_can_be():
    assert square_root(Fraction(225)) == 15
    assert square_root(Fraction(9, 400)) == Fraction(3, 20)
    assert fixed(square_root(Fraction(2)), 30) == "1.414213562373095048801688724210"


@pytest.mark.parametrize(
    ("limit", "value", "shown"),
    [
        (Limit(most=written("2.0")), "1.38376", "1.38"),
        (Limit(most=written("95")), "95.0333", "95.03"),
        (Limit(most=written("95")), "95", "95.0"),
        (Limit(least=written("98")), "97.9996", "97.9996"),
        (Limit(least=written("98")), "98.00363", "98.0"),
        (Limit(most=written("2.0"), rounds=True), "2.0504", "2.0504"),
    ],
)
def test_a_shown_value_never_seems_to_contradict_its_status(limit, value, shown):
    assert limit.show(Fraction(value)) == shown
