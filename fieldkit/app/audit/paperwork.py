"""What stands in the way of signing."""

from collections.abc import Iterable, Iterator
from functools import cache

from fieldkit.app.audit import equipment
from fieldkit.app.audit.history import field_name
from fieldkit.app.logbook import Logbook
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.gaps import flags
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, gaps_of, leaves, roots_of
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, COMMA, DOT, Text, join, tr
from fieldkit.store.attachments import read_reference

Obstacle = tuple[Place, Text]
"""Where to put it right (the whole record, if nowhere nearer), and what is wrong."""

_NAMED = 4  # blanks named on one line, before the rest are only counted


def obstacles(logbook: Logbook) -> list[Obstacle]:
    evaluation = logbook.evaluation
    gaps, root = evaluation.gaps(), logbook.form.root
    conflicts = logbook.inspection.conflicts
    found: list[Obstacle] = []
    if evaluation.verdict == Status.INCOMPLETE:
        found.append((root, tr("The verdict is incomplete. The review lists what it is waiting for.")))
    for path in conflicts:
        what = tr("Two laptops gave different values here. Choose between them.")
        found.append((root.at(path) or root, join(COLON, [field_name(evaluation, path), what])))
    remarks = [
        *((cell.place, cell.problem) for cell in gaps.problems if cell.place.path not in conflicts),
        *((flag.place, flag.message) for flag in flags(evaluation, gaps, "block_signing")),
        *_lost_files(logbook),
        *_half_typed(logbook),
    ]
    found += [(place, join(COLON, [evaluation.name(place), words])) for place, words in remarks]
    blanks: dict[Page | None, list[Place]] = {}
    for place in gaps.blank_paperwork:
        blanks.setdefault(evaluation.page_of(place), []).append(place)
    for page in evaluation.pages:
        found += _on_page(evaluation, page, blanks.get(page, []))
    return found


def doubts(evaluation: Evaluation) -> list[Obstacle]:
    """Instruments that deserve a second look, but do not stand in the way."""
    return [
        (use.row, join(COLON, [join(DOT, [page.title, use.quantity]), words]))
        for page in evaluation.pages
        if page.setup
        for use, words in equipment.doubts(evaluation, page).items()
        if use.row
    ]


@remembered
def lacks_paperwork(evaluation: Evaluation, page: Page) -> bool:
    """Whether a page whose measurements are in would still stand in the way."""
    gaps = gaps_of(evaluation, page)
    if gaps.problems or flags(evaluation, gaps, "block_signing"):
        return True
    if any(evaluation.applicability(place).truth for place in gaps.blank_paperwork):
        return True
    days = equipment.days_of(evaluation, page)
    return any(
        use.row is None or equipment.faults(equipment.recorded(evaluation, use.row), use.need, days)
        for use in (equipment.uses(evaluation, page) if page.setup else ())
    )


def _lost_files(logbook: Logbook) -> Iterator[Obstacle]:
    for path, text in logbook.evaluation.record.values.items():
        lost = read_reference(text) and not logbook.store.attachments.path(text)
        if lost and logbook.evaluation.applies(place := logbook.form.at(path)):
            yield place, tr("Its file is not on this laptop. Attach it again.")


def _half_typed(logbook: Logbook) -> Iterator[Obstacle]:
    evaluation = logbook.evaluation
    for path, text in logbook.drafts().items():
        place = logbook.form.root.at(path)
        if place is None or text == logbook.text(place) or not evaluation.applies(place):
            continue
        in_rows = all(evaluation.record.holds(each) for each in place.lineage() if each.is_extra)
        if in_rows and evaluation.page_of(place):
            yield place, tr("“{text}” was typed but not entered. Press Enter there, or Esc.", text=text[:40])


def _on_page(evaluation: Evaluation, page: Page, blanks: list[Place]) -> Iterator[Obstacle]:
    stopped = evaluation.verdict == Status.FAIL
    own = (root for root in roots_of(evaluation, page) if evaluation.page_of(root) == page)
    begun = _begun(evaluation, own)
    # A step whose measurements are all optional, and were all left out, used no instrument.
    in_use = begun or (not stopped and bool(evaluation.state(page).gaps.open))
    names_it = {evaluation.form.at(path) for path in evaluation.form.heading.values()}
    row_begun = cache(lambda row: _begun(evaluation, [row]))

    def demanded(place: Place) -> bool:
        if page.setup and place.is_within(page.setup):
            return in_use
        if not evaluation.applicability(place).truth:  # the answer that it hangs on comes first
            return False
        if not stopped or place in names_it:
            return True
        return begun and all(row_begun(each) for each in place.lineage() if each.is_row)

    yield from _blank_lines(evaluation, page, list(filter(demanded, blanks)))
    for log in equipment.logs_of(evaluation, page):
        for row in evaluation.unfinished(log):
            if evaluation.cell(row["start"]).text and not evaluation.cell(row["end"]).text:
                yield row["end"], tr("{page}: the time log is still running. Stop it.", page=page.title)
    if page.setup:
        days = equipment.days_of(evaluation, page)
        for at, use in enumerate(equipment.uses(evaluation, page)):
            if use.row:
                instrument = equipment.recorded(evaluation, use.row)
                if faults := equipment.faults(instrument, use.need, days):
                    what = join(DOT, [page.title, equipment.title(instrument)])
                    yield use.row, join(COLON, [what, join(" ", faults)])
            elif in_use:
                words = tr("{page}: choose the instrument ({what}).", page=page.title, what=use.quantity)
                yield equipment.vacancy(page, at), words


def _begun(evaluation: Evaluation, places: Iterable[Place]) -> bool:
    """Whether anything was measured there. Where nothing is to be measured, whether anything was entered."""
    fields = [leaf for place in places for leaf in leaves(evaluation, place)]
    measured = [leaf for leaf in fields if not leaf.field.paperwork] or fields
    return any(evaluation.record.holds(leaf) and evaluation.cell(leaf).value is not NA for leaf in measured)


def _blank_lines(evaluation: Evaluation, page: Page, blanks: list[Place]) -> Iterator[Obstacle]:
    """A line for the page, and one for each of its cards."""
    by_row: dict[Text, list[Place]] = {}
    for place in blanks:
        rows = [evaluation.row_name(each) for each in place.lineage() if each.is_row]
        inner = rows[: len(rows) - sum(each.is_row for each in page.scope.lineage())]
        by_row.setdefault(join(DOT, [page.title, *reversed(inner)]), []).append(place)
    for where, places in by_row.items():
        names = join(COMMA, (place.field.label for place in places[:_NAMED]))
        if len(places) > _NAMED:
            names = tr("{fields} and {count} more", fields=names, count=len(places) - _NAMED)
        yield places[0], tr("{where}: fill in {fields}.", where=where, fields=names)
