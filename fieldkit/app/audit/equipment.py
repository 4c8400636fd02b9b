"""When a step was done and with which instruments. The record copies them from the register."""

from dataclasses import dataclass, replace
from datetime import date, datetime

from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.fields import NA, Place
from fieldkit.engine.form import Need
from fieldkit.engine.instruments import QUANTITIES, shortfalls
from fieldkit.engine.memo import remembered
from fieldkit.engine.pages import Page, blocks_of, places_of
from fieldkit.engine.text import Text, tr
from fieldkit.store import Instrument, Store
from fieldkit.store.instruments import instrument_in

AMBIENT = ("date", "temperature_c", "humidity_percent", "weather")
_ANY_QUANTITY = ("", "other")


@dataclass(frozen=True, slots=True)
class Use:
    """A need and the row that meets it. A need may have no row yet, and an extra row no need."""

    need: Need | None
    row: Place | None

    @property
    def quantity(self) -> Text:
        return QUANTITIES[self.need.measures] if self.need else tr("Other instrument")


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


def recorded(evaluation: Evaluation, row: Place) -> Instrument:
    cells = (evaluation.cell(place) for place in row.children())
    return Instrument(**{cell.place.key: "" if cell.value is NA else cell.text for cell in cells})


def faults(instrument: Instrument, need: Need | None, days: list[date]) -> list[Text]:
    said = {key: getattr(instrument, key) for key in ("range", "accuracy", "calibrated", "expires")}
    found = [each for day in days for each in shortfalls(said, need, day)]
    return list(dict.fromkeys(found if days else shortfalls(said, need, None)))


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


def offered(store: Store, need: Need | None, days: list[date]) -> list[Instrument]:
    """Those in the register that may serve: fit ones first, and of those the one used last."""
    recent = store.words.recent(_kind(need))
    found = [
        as_on(store, each, days)
        for each in store.instruments.all()
        if need is None or each.measures in (need.measures, *_ANY_QUANTITY)
    ]

    def rank(each: Instrument) -> tuple[bool, int, bool]:
        used = recent.index(each.id) if each.id in recent else len(recent)
        return bool(faults(each, need, days)), used, each.measures in _ANY_QUANTITY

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


def previous(evaluation: Evaluation, page: Page) -> Page | None:
    """The nearest dated step before this one, or else after it."""
    pages = evaluation.pages
    at = pages.index(page) if page in pages else len(pages)  # one just added is not among them yet
    near = (each for each in [*reversed(pages[:at]), *pages[at + 1 :]] if each.setup)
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
