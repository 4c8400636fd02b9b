"""The timers of one open inspection. They are kept on this laptop, and their alerts are planned ahead."""

from collections.abc import Iterator
from contextlib import nullcontext, suppress
from dataclasses import replace
from datetime import UTC, datetime
from fractions import Fraction
from functools import partial

from fieldkit.app.logbook import Logbook
from fieldkit.app.procedures import alerts, clocks, spells
from fieldkit.app.procedures.clocks import Mark, Watch
from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, places_of
from fieldkit.engine.text import COLON, Text, join, tr
from fieldkit.engine.values.numbers import fixed
from fieldkit.store import StorageError

_SETTING = "watches"
_TIMED = ("time_log", "countdown")


def number_of(evaluation: Evaluation, formula: Expression | None, scope: Place) -> Fraction | None:
    value = evaluation.kept_term(formula, scope).value if formula else None
    return value if isinstance(value, Fraction) else None


def timed_text(seconds: float, unit: str, *, at_least: bool = False) -> str:
    """To enter in a field in s or min. With `at_least` it is rounded down, to claim no time not run."""
    exact = Fraction(round(seconds * 1000), 1000 * (60 if unit == "min" else 1))
    if at_least:
        return fixed(Fraction(int(exact * 100), 100), 2)
    return fixed(exact, 3 if unit == "min" else 2)


@remembered
def _timed_blocks(evaluation: Evaluation) -> list[tuple[Page, Block]]:
    return [(page, block) for page in evaluation.pages for block in page.step.blocks if block.kind in _TIMED]


class Timekeeper:
    """Call `follow` with every change, and `update` every few seconds."""

    def __init__(self, logbook: Logbook) -> None:
        self._logbook = logbook
        self._state = logbook.store.state(logbook.id)
        self._watches = {path: Watch.from_json(kept) for path, kept in self._state.get(_SETTING, {}).items()}
        self.copying: Place | None = None  # a row being typed in from paper, whose end is on its way

    # Stopwatches and countdowns

    def start(self, place: Place, now: Mark) -> None:
        self._watches[place.path] = Watch(now.wall, now)
        self.update()

    def drop(self, place: Place) -> None:
        self._watches.pop(place.path, None)
        self.update()

    def timed(self) -> list[Place]:
        """The fields, and the rows of logs, whose timers are running."""
        places = map(self._logbook.form.root.at, () if self._logbook.locked else self._watches)
        return list(filter(None, places))

    def timing(self, within: Place) -> tuple[Place, Watch] | None:
        """The field at or under a place that is being timed."""
        return next(
            ((each, self._watches[each.path]) for each in self.timed() if each.is_within(within)), None
        )

    # Time logs

    def running(self, log: Place) -> spells.Spell | None:
        if self._logbook.locked:
            return None
        return spells.running(self._logbook.evaluation, log, self._watches, self.copying)

    def watch(self, spell: spells.Spell) -> Watch:
        """One that was typed, imported or given another start is watched from now on."""
        watch = self._watches.get(spell.row.path)
        if watch is None or watch.began != spell.start.timestamp():
            watch = self._watches[spell.row.path] = Watch(spell.start.timestamp(), clocks.read())
        return watch

    def vouch(self, spell: spells.Spell) -> None:
        """It really is still running."""
        watch = self.watch(spell)
        self._watches[spell.row.path] = replace(watch, vouched=watch.elapsed(clocks.read()))
        self.update()

    # Keeping

    def follow(self) -> None:
        """Inside a change's transaction. If that fails, an interval that it ended still needs its watch."""
        before = self._watches
        try:
            self.update()
        finally:
            after, self._watches = self._watches, before
        self._logbook.store.database.after_commit(partial(self._adopt, after))

    def _adopt(self, watches: dict[str, Watch]) -> None:
        self._watches = watches

    def update(self) -> None:
        logbook, now = self._logbook, clocks.read()
        if logbook.locked:
            return
        self._watches = {path: watch.followed(now) for path, watch in self._watches.items()}
        planned = {
            (page.key, source): [(datetime.fromtimestamp(max(0, at), UTC), words) for at, words in moments]
            for page, block in _timed_blocks(logbook.evaluation)
            for source, moments in self._alerts(page, block, now)
        }
        kept = {path: each.as_json() for path, each in self._watches.items()}
        with suppress(StorageError):  # the timers go on, and it is tried again
            moved = kept != self._state.get(_SETTING, {})
            with logbook.store.transaction() if moved else nullcontext():
                if moved:
                    self._state.set(_SETTING, kept)
                alerts.plan(logbook.store, logbook.id, planned)

    def _alerts(self, page: Page, block: Block, now: Mark) -> Iterator[tuple[str, list[tuple[float, Text]]]]:
        evaluation = self._logbook.evaluation
        (place,) = places_of(evaluation, page, block)
        if block.kind == "countdown":
            minutes = number_of(evaluation, block.target, page.scope)
            if (timing := self.timing(place)) and minutes:
                words = join(COLON, [page.title, tr("The time is up.")])
                yield place.path, [(timing[1].reaches(float(minutes * 60)), words)]
            return
        spell = self.running(place)
        for path in [path for path in self._watches if path.startswith(f"{place.path}.")]:
            if not spell or path != spell.row.path:
                del self._watches[path]
        if not spell:
            return
        watch = self.watch(spell)
        query = join(COLON, [page.title, tr("Check the interval that is still running.")])
        yield (
            f"{place.path}?",
            [(0 if watch.clock_doubt(now) else watch.reaches(watch.vouched + spells.LONGEST), query)],
        )
        if spell.kind == timelog.WORK and not spells.has_ended(evaluation, block, page.scope):
            done = spells.worked(evaluation, place)
            moments = [
                (watch.reaches(float((hours - done) * 3600)), join(COLON, [page.group, words]))
                for alert in block.alerts
                if (hours := number_of(evaluation, alert.hours, page.scope)) is not None
                and (words := evaluation.fill(alert.say, page.scope))
            ]
            yield place.path, sorted(moments, key=lambda each: each[0])
