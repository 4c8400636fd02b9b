"""A log that is summed a stretch at a time against the same log counted a minute at a time."""

import random
from fractions import Fraction

import pytest

from fieldkit.engine.judging.timelog import Interval, Log, Stretch

MINUTE = 60_000_000
KINDS = ("work", "work", "work", "repair", "maintenance")


def made_up(seed):
    chance, now, rows = random.Random(seed), 1000, []
    for number in range(chance.randrange(30)):
        now += chance.choice([0, 0, 0, 5, -3, -40] if seed % 2 else [0, 0, 5])
        rows.append((now, now := now + chance.choice([0, 10, 30, 60]), chance.choice(KINDS), number))
    return rows


@pytest.mark.parametrize("seed", range(40))
def test_stretches_change_no_total(seed):
    rows = made_up(seed)
    intervals = [Interval(begins * MINUTE, ends * MINUTE, kind, row) for begins, ends, kind, row in rows]
    log = Log(Stretch(intervals[start : start + 4]) for start in range(0, len(intervals), 4))
    rows.sort(key=lambda row: row[:2])

    def hours(kind, among):
        return Fraction(sum(ends - begins for begins, ends, each, _ in among if each == kind), 60)

    assert [each.row for each in log.intervals] == [row[3] for row in rows]
    for kind in KINDS:
        assert log.hours(kind) == hours(kind, rows)
        for within in map(Fraction, (0, "1/2", 1, 3)):
            early = [row for at, row in enumerate(rows) if hours("work", rows[:at]) <= within]
            assert log.hours(kind, within) == hours(kind, early)
        unbroken = [row for at, row in enumerate(rows) if all(each[2] != "repair" for each in rows[: at + 1])]
        assert log.hours(kind, "repair") == hours(kind, unbroken)
    overlapping = [
        row
        for at, (begins, ends, _, row) in enumerate(rows)
        if any(set(range(begins, ends)) & set(range(*earlier[:2])) for earlier in rows[:at])
    ]
    assert [each.row for each in log.overlapping()] == overlapping
