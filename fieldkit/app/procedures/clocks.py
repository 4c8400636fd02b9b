"""Timing that notices a change of the laptop's clock, by comparing it with a clock that nobody can set."""

import sys
import time
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from fieldkit.engine.text import EMPTY, Text, tr

_SLACK = 10  # seconds; the two clocks part a little in sleep and when the time is synchronised


class Mark(NamedTuple):
    """Both clocks at one instant, in seconds. `ticks` go on in sleep, and start again with each `boot`."""

    wall: float
    ticks: float
    boot: str


@cache
def _boot() -> str:
    """Where it cannot be told, a restart may be taken for a change of the clock, which is only queried."""
    with suppress(OSError):
        if sys.platform == "win32":
            import winreg

            path = r"SYSTEM\CurrentControlSet\Control\Session Manager\Memory Management\PrefetchParameters"
            with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, path) as key:
                return str(winreg.QueryValueEx(key, "BootId")[0])
        return Path("/proc/sys/kernel/random/boot_id").read_text("ascii").strip()
    return ""


def read() -> Mark:
    # Only on Windows does time.monotonic count the time asleep.
    if sys.platform == "win32":
        ticks = time.monotonic()
    else:
        ticks = time.clock_gettime(getattr(time, "CLOCK_BOOTTIME", time.CLOCK_MONOTONIC))
    return Mark(time.time(), ticks, _boot())


def clock_text(seconds: float, *, hours: bool = True) -> str:
    """Whole seconds, as 1:02:03. Without `hours`, as 02:03 for the first hour."""
    minutes, second = divmod(int(abs(seconds)), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour or hours else f"{minute:02}:{second:02}"


@dataclass(frozen=True, slots=True)
class Watch:
    """Something that has been running since `began` on the wall clock."""

    began: float
    seen: Mark
    moved: float = 0  # how far the wall clock had been put forward by the time of `seen`
    restarted: bool = False  # so no steady clock covers all of it
    vouched: float = 0  # somebody said that it was still running after this long

    def as_json(self) -> list[object]:
        return [self.began, list(self.seen), self.moved, self.restarted, self.vouched]

    @classmethod
    def from_json(cls, kept: list[Any]) -> "Watch":
        began, seen, *rest = kept
        return cls(began, Mark(*seen), *rest)

    def _same_boot(self, now: Mark) -> bool:
        return now.boot == self.seen.boot and now.ticks >= self.seen.ticks

    def shift(self, now: Mark) -> float:
        passed = now.wall - self.seen.wall
        return self.moved + (
            passed - (now.ticks - self.seen.ticks) if self._same_boot(now) else min(0, passed)
        )

    def elapsed(self, now: Mark) -> float:
        return max(0, now.wall - self.began - self.shift(now))

    def is_steady(self, now: Mark) -> bool:
        """Whether `elapsed` is right whatever has been done to the wall clock."""
        return (
            self._same_boot(now) and not self.restarted and self.began <= self.seen.wall - self.moved + _SLACK
        )

    def followed(self, now: Mark) -> "Watch":
        """What to keep, so that a change is remembered through a restart and noticed after one."""
        if self._same_boot(now) and abs(self.shift(now) - self.moved) <= _SLACK:
            return self
        return replace(
            self, seen=now, moved=self.shift(now), restarted=self.restarted or not self._same_boot(now)
        )

    def reaches(self, seconds: float) -> float:
        """The wall clock when it will have run so long."""
        return self.began + self.moved + seconds

    def clock_doubt(self, now: Mark) -> Text:
        if abs(shift := self.shift(now)) > _SLACK:
            by = clock_text(round(shift))
            if shift > 0:
                return tr("The laptop's clock was put forward by {time} during the timing.", time=by)
            return tr("The laptop's clock was put back by {time} during the timing.", time=by)
        if self.began > now.wall + _SLACK:
            return tr("The start is later than the laptop's clock. One of them is wrong.")
        return EMPTY

    def doubt(self, now: Mark, longest: float) -> Text:
        """Why it should not be trusted, if there is a reason. It is plausible for `longest` seconds."""
        if not (doubt := self.clock_doubt(now)) and self.elapsed(now) >= self.vouched + longest:
            return tr("The timing has run for an unusually long time. It may have been left running.")
        return doubt
