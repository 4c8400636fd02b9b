from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldkit.engine.definition.fields import NA
from fieldkit.engine.errors import UserError
from fieldkit.engine.values import typed
from fieldkit.engine.values.moments import CHINA, with_day
from tests.forms import SHIPPED

MORNING = datetime(2026, 4, 13, 7, 30, tzinfo=CHINA)
NOISE, WIDTH, START = "noise.left.1", "design.working_width_mm", "log.1.start"


def field(path):
    return SHIPPED.get("pruner-appraisal").at(path).field


@pytest.mark.parametrize(
    ("path", "text", "value"),
    [
        *((NOISE, text, Fraction("92.5")) for text in (
            "９２．５", "92。5", " 92.5 ", "92,5", "92，5", "92.5 dB", "92.5dB(A)",
            "92.5分贝", "\u200b92.5\u3000")),
        (NOISE, "35", 35),
        (NOISE, "130", 130),
        (WIDTH, "750mm", 750),
        (WIDTH, "1,100.5", Fraction("1100.5")),
        (WIDTH, "0,750", Fraction("0.75")),
        ("garden.row_length_m", "25米", 25),
        ("garden.slope_deg", "8°", 8),
        ("quadrats.1.torn", "0", 0),
        ("quadrats.1.torn", "3.0", 3),
        *((START, text, MORNING) for text in (
            "2026/4/13 7:30", "2026.4.13 7：30", "2026年4月13日 7时30分", "2026年4月13日7点30",
            "2026-04-13T07:30:00", "2026-04-12T23:30Z", "2026-04-13 08:30+09:00", "20260413 0730",
            "2026-4-13 上午7:30")),
        (START, "2026-04-13 下午7:30", MORNING + timedelta(hours=12)),
        (START, "2026-04-12 24:00", MORNING.replace(hour=0, minute=0)),
        ("identity.date", "2026年4月13日", date(2026, 4, 13)),
        *(("survey.1.variety", text, "good") for text in ("good", "Good", "好", "ＧＯＯＤ")),
        ("survey.1.satisfaction", "较好", 4),
        ("survey.1.satisfaction", "4.0", 4),
        *(("survey.1.fatal_fault", text, True) for text in ("√", "是", "有", "TRUE")),
        ("survey.1.fatal_fault", "无", False),
        *(("checks.5.2.2.7", text, NA) for text in ("/", "—", "na", "不适用")),
        ("checks.5.2.2.7", "不合格", "fail"),
        ("survey.1.serial", "00310", "00310"),
        ("survey.1.phone", "330102199001011234", "330102199001011234"),
    ],
)  # fmt: skip
def test_what_people_type(path, text, value):
    assert typed.read(field(path), text) == value


@pytest.mark.parametrize(
    ("path", "text", "says"),
    [
        (WIDTH, "1,100", "1100 or 1.100"),
        (WIDTH, "75 cm", "in mm"),
        (WIDTH, "0", ">0"),
        (WIDTH, "75²", "not a number"),
        (WIDTH, "7 50", "not a number"),
        (WIDTH, "1.2.3", "not a number"),
        (WIDTH, "NaN", "not a number"),
        (WIDTH, "1e999", "not a number"),
        (NOISE, "925", "35–130 dB(A)"),
        (NOISE, "34.9", "35–130 dB(A)"),
        ("quadrats.1.torn", "-1", "≥0"),
        ("quadrats.1.torn", "1.5", "whole number"),
        (START, "04/05/2026 7:30", "ambiguous"),
        (START, "2026-04-13", "date and time"),
        (START, "2026-02-30 7:30", "no such date"),
        (START, "2026-04-13 7:61", "no such date"),
        (START, "2026-04-13 012:3", "no such date"),
        ("identity.date", "04/05/2026", "ambiguous"),
        ("survey.1.variety", "excellent", "Good (good), Fair (fair), Poor (poor)"),
        ("design.structure", "ride_on", "clause 1"),
        ("photos.rear", "IMG_1.jpg", "attach it"),
    ],
)
def test_what_cannot_be_read_gets_a_remedy(path, text, says):
    with pytest.raises(UserError) as caught:
        typed.read(field(path), text)
    assert says in str(caught.value)


@pytest.mark.parametrize(
    ("text", "after", "whole"),
    [
        ("11:30", MORNING, "2026-04-13 11:30"),
        ("1130", MORNING, "2026-04-13 11:30"),
        ("1:10", MORNING.replace(hour=22), "2026-04-14 01:10"),
        ("7:20", MORNING, "2026-04-13 07:20"),
        ("soon", MORNING, "soon"),
    ],
)
def test_a_time_alone_gets_its_day(text, after, whole):
    assert with_day(text, after) == whole


def test_another_zones_moment_is_written_with_its_offset():
    assert typed.canonical(field(START), MORNING.astimezone(UTC)) == "2026-04-12 23:30+00:00"


@given(
    st.sampled_from([NOISE, WIDTH, START, "identity.date", "survey.1.satisfaction", "utc_offset"]),
    st.text("0123456789.,-+:/ eE年月日时０５。", min_size=1, max_size=18),
)
def test_any_text_is_refused_or_reads_back_the_same(path, text):
    with suppress(UserError):
        value = typed.read(field(path), text)
        try:
            assert typed.read(field(path), typed.canonical(field(path), value)) == value
        except UserError as error:
            raise AssertionError(text) from error
