"""What was tested, under which conditions and with which instruments."""

from collections.abc import Iterator

from fieldkit.documents.conditions import conditions_table, desk_pages, fields_of
from fieldkit.documents.dossier import Dossier
from fieldkit.documents.findings import headed
from fieldkit.documents.pairs import PAIRS, named_rows
from fieldkit.documents.paper.model import Block, Content, Photo, Photos, Table
from fieldkit.documents.phrases import STROKE, with_unit
from fieldkit.documents.sheets.unfilled import names_sample
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.pages import Page, blocks_of, leaves, places_of
from fieldkit.engine.text import COMMA, DOT, EMPTY, Text, join, tr


def entered_on(evaluation: Evaluation, page: Page) -> Iterator[Place]:
    for block in blocks_of(evaluation, page):
        if block.kind == "fields":
            for place in places_of(evaluation, page, block):
                yield from leaves(evaluation, place)


def photos(dossier: Dossier) -> list[Block]:
    evaluation, found = dossier.evaluation, []
    for place in filter(_is_photo, leaves(evaluation, evaluation.form.root)):
        if isinstance(text := evaluation.cell(place).value, str):
            caption = join(DOT, [evaluation.rows_name(place), place.field.label])
            file = dossier.files.get(text)
            found.append(Photo(file, caption if file else tr("{name} (the file is missing)", name=caption)))
    return [Photos(found)] if found else []


def _is_photo(place: Place) -> bool:
    """One of a group of views, or of a row such as a fault's. Supporting documents stay with the record."""
    if place.field.kind != "file" or place.is_row or place.parent is None:
        return False
    return place.parent.is_row or all(each.field.kind == "file" for each in place.parent.children())


def sample(dossier: Dossier) -> list[Block]:
    """The pages that describe and judge nothing, and the specification."""
    evaluation = dossier.evaluation
    form = evaluation.form
    specification = list(leaves(evaluation, form.at(form.specification))) if form.specification else []
    annexed = {step for layout in form.sheets.values() for step in layout.steps}
    desk = [page for page in desk_pages(evaluation) if page.step.key not in annexed]
    elsewhere = {*specification, *map(form.at, form.heading.values())}
    places = [
        place
        for page in evaluation.pages
        for place in entered_on(evaluation, page)
        if page in desk or names_sample(page, place)
        if place not in elsewhere and not (place.field.kind == "yesno" and place.field.rules)
    ]
    name = form.at(form.specification).field.label if form.specification else EMPTY
    title = tr("Specification ({values})", values=name)
    blocks = [*_described(evaluation, places), *headed(title, _described(evaluation, specification))]
    for page in evaluation.pages:
        if any(block.kind == "comparison" for block in page.step.blocks):  # what it has beside its table
            blocks += headed(page.title, _described(evaluation, list(entered_on(evaluation, page))))
    return blocks


def _described(evaluation: Evaluation, places: list[Place]) -> list[Block]:
    """Those that hold something to read."""
    told = [
        place
        for place in places
        if place.field.kind not in ("file", "signature") and evaluation.cell(place).value not in (None, NA)
    ]
    labels = [place.field.label for place in told]
    pairs = []
    for place in told:
        alike = place.parent.field.label if place.parent and labels.count(place.field.label) > 1 else ""
        name = join(DOT, [evaluation.rows_name(place) or alike, place.field.label])
        pairs.append((name, with_unit(evaluation.shown(place), place.field.unit)))
    return [Table(PAIRS, named_rows(pairs))] if pairs else []


def conditions(evaluation: Evaluation) -> list[Block]:
    pages = [(page, page.setup) for page in evaluation.pages if page.setup]
    desk = desk_pages(evaluation)
    given = {place for each in evaluation.conditions for place in fields_of(each)}
    surroundings: list[Block] = []
    for page in evaluation.pages:
        if not (page.step.results or page in desk or evaluation.rows_name(page.scope)):
            places = [place for place in entered_on(evaluation, page) if given.isdisjoint(place.lineage())]
            surroundings += headed(page.title, _described(evaluation, places))
    return [
        *headed(tr("Test conditions"), conditions_table(evaluation, evaluation.conditions)),
        *surroundings,
        *headed(tr("Dates and ambient conditions"), _ambient(evaluation, pages)),
        *headed(tr("Instruments"), _instruments(evaluation, pages)),
    ]


def _ambient(evaluation: Evaluation, pages: list[tuple[Page, Place]]) -> list[Block]:
    rows: list[list[Content]] = []
    header: list[Content] = []
    for page, setup in pages:
        places = [each for each in setup.children() if each.field.is_leaf]
        header = [tr("Item"), *(each.field.title for each in places)]
        if any(map(evaluation.holds, places)):
            rows.append([page.title, *(evaluation.shown(each) or STROKE for each in places)])
    return [Table([52, 25, 31, 32, 20], rows, header=[header])] if rows else []


def _instruments(evaluation: Evaluation, pages: list[tuple[Page, Place]]) -> list[Block]:
    """Each once, with all that it was used for."""
    uses: dict[tuple[Text, ...], dict[Text, None]] = {}
    for page, setup in pages:
        for row in evaluation.rows(setup["instruments"]):
            columns = (("name", "model"), ("number",), ("range", "accuracy"), ("certificate",), ("expires",))
            told = tuple(join("\n", (evaluation.shown(row[key]) for key in keys)) for keys in columns)
            uses.setdefault(told, {})[page.step.title] = None
    rows: list[list[Content]] = [
        [*(each or STROKE for each in told), join(COMMA, steps)] for told, steps in uses.items()
    ]
    header = [
        tr("Instrument and model"), tr("Instrument number"), tr("Range and accuracy"), tr("Certificate"),
        tr("Valid until"), tr("Used for"),
    ]  # fmt: skip
    return [Table([29, 20, 30, 24, 20, 37], rows, header=[header], small=True)] if rows else []
