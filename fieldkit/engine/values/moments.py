"""Dates and times as people type them."""

import re
import unicodedata
from datetime import date, datetime, timedelta, timezone

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

CHINA = timezone(timedelta(hours=8))

_DAY = r"(?:(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?[日号]?|(\d{4})(\d\d)(\d\d))"
_OFFSET = r"(?:utc|gmt)?(z|[+-]\d\d?(?::?\d\d)?)"
_CLOCK = (
    r"(?P<half>上午|下午|晚上)? ?"
    r"(?:(?P<hour>\d\d?) ?(?:[:时点] ?(?P<minute>\d\d?) ?分?|[时点])|(?P<packed>\d{3,4}))"
    r"(?::?(?<=[:分]) ?(?P<second>\d\d?)(?:\.(?P<part>\d{1,9}))? ?秒?)? ?(?P<after>am|pm)?"
)
_MOMENT = re.compile(rf"{_DAY}(?:(?:[ t,]+|(?<=[日号])){_CLOCK} ?(?:{_OFFSET})?)?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)", re.ASCII)


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).lower().replace("。", ".").split())


def read_offset(text: str) -> timezone:
    if match := re.fullmatch(_OFFSET, _tidy(text), re.ASCII):
        digits = match[1][1:].replace(":", "") or "0"
        hours, minutes = divmod(int(digits), 100) if len(digits) > 2 else (int(digits), 0)
        if hours <= 14 and minutes < 60:
            return timezone(timedelta(hours=hours, minutes=minutes) * (-1 if match[1][0] == "-" else 1))
    raise UserError(tr("“{text}” is not an offset from UTC. Write it like +08:00.", text=text[:40]))


def _since_midnight(match: re.Match[str]) -> timedelta:
    hour, minute = (
        divmod(int(match["packed"]), 100)
        if match["packed"]
        else (int(match["hour"]), int(match["minute"] or 0))
    )
    if (match["half"] in ("下午", "晚上") or match["after"] == "pm") and hour < 12:
        hour += 12
    elif hour == 12 and (match["after"] == "am" or match["half"] == "晚上"):
        hour = 0 if match["after"] else 24
    second, part = int(match["second"] or 0), int((match["part"] or "")[:6].ljust(6, "0"))
    since = timedelta(hours=hour, minutes=minute, seconds=second, microseconds=part)
    slipped = match["packed"] and match["second"]  # 012:3 is a stray key, not 00:12:03
    if slipped or minute > 59 or second > 59 or since > timedelta(hours=24):
        raise ValueError
    return since


def _read(text: str, zone: timezone) -> tuple[datetime, bool] | None:
    """The moment, and whether it has a time of day."""
    tidy = _tidy(text)
    if _YEAR_LAST.match(tidy):
        raise UserError(
            tr(
                "“{text}” is ambiguous: which is the month? Put the year first, like 2026-04-13.",
                text=text[:40],
            )
        )
    if not (match := _MOMENT.fullmatch(tidy)):
        return None
    year, month, day = (int(part) for part in match.groups()[:6] if part)
    if offset := match.groups()[-1]:
        zone = read_offset(offset)
    timed = bool(match["hour"] or match["packed"])
    try:
        if not 1980 <= year <= 2199:
            raise ValueError
        midnight = datetime(year, month, day, tzinfo=zone)
        return (midnight + _since_midnight(match) if timed else midnight), timed
    except ValueError:
        raise UserError(tr("There is no such date or time as “{text}”. Check it.", text=text[:40])) from None


def read_date(text: str) -> date:
    if found := _read(text, CHINA):
        return found[0].date()
    raise UserError(tr("“{text}” is not a date. Write it like 2026-04-13.", text=text[:40]))


def read_moment(text: str, zone: timezone) -> datetime:
    """A time with no offset is in `zone`."""
    if (found := _read(text, zone)) and found[1]:
        return found[0]
    raise UserError(tr("“{text}” is not a date and time. Write it like 2026-04-13 07:30.", text=text[:40]))


def with_day(text: str, after: datetime) -> str:
    """A time of day alone, as on a paper log, gets the date of `after`, or the next one across midnight."""
    if not (match := re.fullmatch(_CLOCK, _tidy(text), re.ASCII)):
        return text
    try:
        moment = after.replace(hour=0, minute=0, second=0, microsecond=0) + _since_midnight(match)
    except ValueError:
        return text
    # Only a long way back is the next day; a little way back is a slip, and is left to be refused.
    if after - moment >= timedelta(hours=6):
        moment += timedelta(days=1)
    return moment_text(moment)


def moment_text(moment: datetime, zone: timezone | None = None) -> str:
    """With `zone`, a moment from another one keeps its offset, so that the text reads back the same."""
    precision = "microseconds" if moment.microsecond else "seconds" if moment.second else "minutes"
    foreign = zone is not None and moment.utcoffset() != zone.utcoffset(None)
    return (moment if foreign else moment.replace(tzinfo=None)).isoformat(" ", precision)
