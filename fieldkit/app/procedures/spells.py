"""Keeping a time log by its buttons. Each function gives the values to enter."""

from collections.abc import Container
from datetime import datetime, timedelta
from fractions import Fraction
from typing import NamedTuple

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import tr
from fieldkit.engine.values.moments import moment_text, read_moment, with_day

LONGEST = 8 * 3600  # seconds; an unbroken interval longer than a working day was probably left running


class Spell(NamedTuple):
    """A row with a start and no end."""

    row: Place
    kind: str
    start: datetime


def running(
    evaluation: Evaluation, log: Place, watched: Container[str] = (), ignored: Place | None = None
) -> Spell | None:
    """An open row in the middle of the log only lacks its end, unless its path is `watched`."""
    found = [
        spell
        for spell, is_last in _open_spells(evaluation, log)
        if spell.row is not ignored and (is_last or spell.row.path in watched)
    ]
    return max(found, key=lambda spell: (spell.row.path in watched, spell.start), default=None)


@remembered
def _open_spells(evaluation: Evaluation, log: Place) -> list[tuple[Spell, bool]]:
    """Each with whether it comes last, by the clock or on the page."""
    found = []
    for row in evaluation.unfinished(log):
        kind, start, end = (evaluation.cell(row[key]) for key in timelog.COLUMNS)
        if (
            isinstance(kind.value, str)
            and isinstance(start.value, datetime)
            and not (end.text or end.problem)
        ):
            begins = timelog.instant(start.value)
            latest = all(each.begins <= begins for each in evaluation.intervals(log)[-1:])
            found.append((Spell(row, kind.value, start.value), latest or row is evaluation.rows(log)[-1]))
    return found


def _stamp(moment: datetime) -> str:
    return moment.isoformat(" ", "seconds")


def switch(
    log: Place, spell: Spell | None, kind: str, now: datetime, end: datetime | None = None
) -> tuple[dict[Place, str], Spell | None]:
    """End `spell`, now or at `end`, and begin one of `kind` if there is one. Also gives the new spell."""
    now = now.replace(microsecond=0)
    values = {}
    if spell:
        now = now if end else max(now, spell.start)  # a clock may step back by a second or two
        values[spell.row["end"]] = _stamp(end or now)
    if not kind:
        return values, None
    row = log[new_row_id()]
    return values | {row["kind"]: kind, row["start"]: _stamp(now)}, Spell(row, kind, now)


def read_end(evaluation: Evaluation, spell: Spell, text: str, latest: datetime | None) -> datetime:
    """The real end, as somebody typed it."""
    start = spell.start.astimezone(evaluation.zone)
    end = read_moment(with_day(text, start), evaluation.zone)
    if end < start:
        raise UserError(tr("That is before the start, {start}. Give the date too.", start=moment_text(start)))
    if latest and end > latest:
        raise UserError(tr("{end} has not come yet. Check the date and the time.", end=moment_text(end)))
    return end


class IfEnded(Evaluation):
    """The record as it would be if a spell ended after so many seconds."""

    def __init__(self, evaluation: Evaluation, spell: Spell, seconds: int) -> None:
        path, end = spell.row["end"].path, spell.start + timedelta(seconds=seconds)
        super().__init__(evaluation.record, evaluation.memo.without(("text", path)))
        self.supposed[path] = _stamp(end)


@remembered
def worked(evaluation: Evaluation, log: Place) -> Fraction:
    """Hours."""
    return evaluation.log(log).hours(timelog.WORK)


def has_ended(evaluation: Evaluation, block: Block, scope: Place) -> bool:
    return bool(block.ends and block.ends.when and evaluation.kept_term(block.ends.when, scope).truth)


def unclassed(evaluation: Evaluation, row: Place) -> list[Place]:
    """A repair's choices that are still blank."""
    if evaluation.cell(row["kind"]).value != timelog.REPAIR:
        return []
    choices = (each for each in row.children() if each.field.kind == "choice" and not each.field.paperwork)
    return [each for each in choices if evaluation.applies(each) and evaluation.cell(each).value is None]


def moment_before(evaluation: Evaluation, place: Place) -> datetime | None:
    """The last time written before this start or end, which a time with no date takes its day from."""
    row = place.parent
    assert row and row.parent
    earlier = evaluation.all_rows(row.parent)[: evaluation.number(row) - 1]
    cells = [each[key] for each in earlier[-3:] for key in ("start", "end")]
    for cell in reversed([*cells, row["start"]] if place.key == "end" else cells):
        if isinstance(moment := evaluation.cell(cell).value, datetime):
            return moment.astimezone(evaluation.zone)
    return None


def dated(evaluation: Evaluation, first: Place, cells: list[list[str]], today: datetime) -> list[list[str]]:
    """Cells to paste from the field `first` on, each time of day with the date that it follows from."""
    assert first.parent
    keys = list(first.parent.field.fields)
    keys = keys[keys.index(first.key) :]
    after = moment_before(evaluation, first if first.key == "end" else first.parent["start"]) or today
    lines = [list(line) for line in cells]
    for line in lines:
        for at, key in enumerate(keys[: len(line)]):
            if key in ("start", "end"):
                line[at] = with_day(line[at], after)
                try:
                    after = read_moment(line[at], evaluation.zone).astimezone(evaluation.zone)
                except UserError:
                    continue  # it is entered as it stands, and marked
    return lines
