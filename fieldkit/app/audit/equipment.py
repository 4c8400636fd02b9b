"""When a step was done and with which instruments. The record copies them from the register."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from fractions import Fraction

from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.definition.form import Need
from fieldkit.engine.instruments import QUANTITIES, can_read, gauges, shortfalls
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, blocks_of, leaves, places_of
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import Text, join, tr
from fieldkit.store import Instrument, Store
from fieldkit.store.instruments import instrument_in

AMBIENT = ("date", "temperature_c", "humidity_percent", "weather")


@dataclass(frozen=True, slots=True)
class Use:
    """A need and the row that meets it. A need may have no row yet, and an extra row no need."""

    need: Need | None
    row: Place | None

    @property
    def quantity(self) -> Text:
        return QUANTITIES[self.need.measures] if self.need else tr("Other instrument")


@remembered
def uses(evaluation: Evaluation, page: Page) -> list[Use]:
    """The step's needs that apply, then any further instruments."""
    assert page.setup
    needs = [need for need in page.step.instruments if evaluation.is_so(need.when, page.scope)]
    rows = {row: evaluation.cell(row["measures"]).value for row in evaluation.rows(page.setup["instruments"])}
    found = []
    for need in needs:
        row = next((row for row, measures in rows.items() if measures == need.measures), None)
        found.append(Use(need, row))
        if row:
            del rows[row]
    by_quantity = {need.measures: need for need in reversed(needs)}
    return found + [Use(by_quantity.get(measures), row) for row, measures in rows.items()]


def vacancy(page: Page, at: int) -> Place:
    """Where a link finds the line of the use with this index, while that has no row."""
    assert page.setup
    return page.setup["instruments"][f"r{at:017x}"]


def logs_of(evaluation: Evaluation, page: Page) -> list[Place]:
    blocks = (block for block in blocks_of(evaluation, page) if block.kind == "time_log")
    return [place for block in blocks for place in places_of(evaluation, page, block)]


@remembered
def days_of(evaluation: Evaluation, page: Page) -> list[date]:
    """The step's date, then the first and last days of its time log, which can outlast a certificate."""
    days = [evaluation.cell(page.setup["date"]).value] if page.setup else []
    for log in logs_of(evaluation, page):
        if stretches := evaluation.log(log).stretches:
            ends = (stretches[0].intervals[0].begins, max(each.reach for each in stretches))
            days += [datetime.fromtimestamp(end // 1_000_000, evaluation.zone).date() for end in ends]
    return list(dict.fromkeys(day for day in days if isinstance(day, date)))


@remembered
def recorded(evaluation: Evaluation, row: Place) -> Instrument:
    cells = (evaluation.cell(place) for place in row.children())
    return Instrument(**{cell.place.key: "" if cell.value is NA else cell.text for cell in cells})


def faults(instrument: Instrument, need: Need | None, days: list[date]) -> list[Text]:
    said = {key: getattr(instrument, key) for key in ("range", "accuracy", "calibrated", "expires")}
    found = [each for day in days for each in shortfalls(said, need, day)]
    return list(dict.fromkeys(found if days else shortfalls(said, need, None)))


@remembered
def doubts(evaluation: Evaluation, page: Page) -> dict[Use, Text]:
    """For each quantity, a reading that none of its instruments could give at one go.

    It is advice alone, since no standard forbids weighing in portions. Where a standard prescribes the
    instrument, that settles it.
    """
    found = {}
    chosen: dict[str, dict[Use, Instrument]] = {}
    for use in uses(evaluation, page):
        if use.need and use.row and not (use.need.range or use.need.accuracy):
            chosen.setdefault(use.need.measures, {})[use] = recorded(evaluation, use.row)
    for measures, used in chosen.items():
        for place, value in _readings(evaluation, page, measures):
            if not any(
                can_read(each.range, each.accuracy, value, place.field.unit) for each in used.values()
            ):
                found[next(iter(used))] = tr(
                    "{field}, {reading}, is beyond its range or finer than its accuracy. "
                    "If another instrument was used too, add it.",
                    field=place.field.label,
                    reading=join(" ", [evaluation.shown(place), place.field.unit]),
                )
                break
    return found


def _readings(evaluation: Evaluation, page: Page, measures: str) -> Iterator[tuple[Place, Fraction]]:
    blocks = (block for block in blocks_of(evaluation, page) if block.kind != "time_log")
    for root in (place for block in blocks for place in places_of(evaluation, page, block)):
        for place in leaves(evaluation, root):
            wanted = gauges(measures, place.field.unit) and not place.field.paperwork
            if wanted and isinstance(value := evaluation.cell(place).value, Fraction):
                yield place, value


def title(instrument: Instrument) -> str:
    return " ".join(filter(None, (instrument.name, instrument.model, instrument.number)))


def as_on(store: Store, instrument: Instrument, days: list[date]) -> Instrument:
    """A sheet may be typed in after a recalibration, so look back for the certificate that held then."""
    if not days or instrument.calibrated <= (day := min(days).isoformat()):
        return instrument
    versions = filter(None, map(instrument_in, store.instruments.history(instrument.id)))
    # The last word on a certificate stands: an earlier one was a slip that somebody corrected.
    certificates = {each.certificate or each.calibrated: each for each in versions}
    earlier = [each for each in certificates.values() if "" < each.calibrated <= day]
    return max(earlier, key=lambda each: each.calibrated, default=instrument)


def serves(instrument: Instrument, need: Need | None) -> bool:
    """One that measures several quantities, such as a weather meter, names none."""
    return need is None or instrument.measures in (need.measures, "")


def offered(store: Store, need: Need | None, days: list[date]) -> list[Instrument]:
    """Those in the register that may serve: fit ones first, and of those the one used last."""
    recent = store.words.recent(_kind(need))
    found = [as_on(store, each, days) for each in store.instruments.all() if serves(each, need)]

    def rank(each: Instrument) -> tuple[bool, int, bool]:
        used = recent.index(each.id) if each.id in recent else len(recent)
        return bool(faults(each, need, days)), used, not each.measures

    return sorted(found, key=rank)


def _kind(need: Need | None) -> str:
    return f"instrument.{need.measures if need else ''}"


def remember(store: Store, instrument: Instrument, need: Need | None) -> None:
    store.words.remember(_kind(need), instrument.id)


def copy_of(instrument: Instrument, need: Need | None, row: Place) -> dict[Place, str | None]:
    """What to enter. Every field is given, so that nothing of the row's earlier instrument stays."""
    measures = need.measures if need else instrument.measures
    copy = replace(instrument, measures=measures if measures in QUANTITIES else "")
    return {place: getattr(copy, place.key) or None for place in row.children()}


def _near(evaluation: Evaluation, page: Page) -> Iterator[Page]:
    """The pages with instruments before this one and then after it, nearest first."""
    pages = evaluation.pages
    at = pages.index(page) if page in pages else len(pages)  # one just added is not among them yet
    return (each for each in [*reversed(pages[:at]), *pages[at + 1 :]] if each.setup)


@remembered
def previous(evaluation: Evaluation, page: Page) -> Page | None:
    """The nearest dated step."""
    near = _near(evaluation, page)
    return next((each for each in near if each.setup and evaluation.cell(each.setup["date"]).value), None)


def same_as(evaluation: Evaluation, page: Page, other: Page) -> dict[Place, str | None]:
    """What to enter for the other step's date and weather. What is already filled in here stays."""
    assert page.setup and other.setup
    theirs = {page.setup[key]: evaluation.cell(other.setup[key]) for key in AMBIENT}
    return {
        place: cell.text
        for place, cell in theirs.items()
        if cell.text and not cell.problem and not evaluation.cell(place).text
    }


def same_instruments(store: Store, evaluation: Evaluation, page: Page) -> dict[Place, str | None]:
    """What to enter for the instruments of this step's nearest other run, where they are fit for this one."""
    assert page.setup
    runs = (uses(evaluation, each) for each in _near(evaluation, page) if each.step is page.step)
    theirs = next((found for found in runs if any(use.row for use in found)), [])
    ours, days = uses(evaluation, page), days_of(evaluation, page)
    wanted = {use.need for use in ours if use.row is None}
    here = [recorded(evaluation, use.row).identity for use in ours if use.row]
    values: dict[Place, str | None] = {}
    for use in theirs:
        if use.row is None:
            continue
        identity = recorded(evaluation, use.row).identity
        if use.need in wanted or (use.need is None and identity not in here):
            for each in offered(store, use.need, days):
                if each.identity == identity and not faults(each, use.need, days):
                    values |= copy_of(each, use.need, page.setup["instruments"][new_row_id()])
    return values
