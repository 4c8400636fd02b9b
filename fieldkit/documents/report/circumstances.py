"""What was tested, under which conditions and with which instruments."""

from collections.abc import Iterator

from fieldkit.documents.dossier import Dossier
from fieldkit.documents.findings import STROKE, conditions_table, headed
from fieldkit.documents.paper.images import is_image
from fieldkit.documents.paper.model import Block, Content, Photo, Photos, Table
from fieldkit.documents.sheets.grids import PAIRS, in_pairs
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.fields import NA, Place
from fieldkit.engine.pages import Page, blocks_of, leaves, places_of
from fieldkit.engine.text import COMMA, DOT, Text, join, tr


def _fields(evaluation: Evaluation, page: Page) -> Iterator[Place]:
    for block in blocks_of(evaluation, page):
        if block.kind == "fields":
            for place in places_of(evaluation, page, block):
                yield from leaves(evaluation, place)


def photos(dossier: Dossier) -> list[Block]:
    """The views that the form names, then pictures of faults. Supporting documents stay with the record."""
    evaluation, found = dossier.evaluation, []
    for place in leaves(evaluation, evaluation.form.root):
        if (
            place.field.kind != "file"
            or place.is_row
            or not isinstance(text := evaluation.cell(place).value, str)
        ):
            continue
        caption, file = join(DOT, [evaluation.rows_name(place), place.field.label]), dossier.files.get(text)
        if file is None:
            found.append(Photo(None, tr("{name} (the file is missing)", name=caption)))
        elif is_image(file):
            found.append(Photo(file, caption))
    return [Photos(found)] if found else []


def sample(dossier: Dossier) -> list[Block]:
    """The pages that describe and judge nothing, and the specification."""
    evaluation = dossier.evaluation
    form = evaluation.form
    specification = list(leaves(evaluation, form.at(form.specification))) if form.specification else []
    elsewhere = {*specification, *map(form.at, form.heading.values())}
    blocks: list[Block] = []
    for page in evaluation.pages:
        state = evaluation.state(page)
        if not (page.step.results or page.step.instruments or state.conditions):
            places = [place for place in _fields(evaluation, page) if place not in elsewhere]
            blocks += headed(page.title, _described(evaluation, places))
    return [*blocks, *headed(tr("Specification (design values)"), _described(evaluation, specification))]


def _described(evaluation: Evaluation, places: list[Place]) -> list[Block]:
    told = [
        place
        for place in places
        if place.field.kind not in ("file", "signature") and evaluation.cell(place).value not in (None, NA)
    ]
    labels = [place.field.label for place in told]
    pairs: list[tuple[Content, Content]] = []
    for place in told:
        alike = labels.count(place.field.label) > 1 and place.parent
        owner = alike and (evaluation.rows_name(place) or alike.field.label)
        pairs.append((join(DOT, [owner or "", place.field.title]), evaluation.shown(place)))
    return [Table(PAIRS, in_pairs(pairs))] if pairs else []


def conditions(evaluation: Evaluation) -> list[Block]:
    pages = [(page, page.setup) for page in evaluation.pages if page.setup]
    surroundings = [
        block
        for page in evaluation.pages
        if not page.step.results and (page.step.instruments or evaluation.state(page).conditions)
        for block in headed(page.title, _described(evaluation, _unjudged(evaluation, page)))
    ]
    return [
        *headed(tr("Test conditions"), conditions_table(evaluation, evaluation.conditions)),
        *surroundings,
        *headed(tr("Dates and ambient conditions"), _ambient(evaluation, pages)),
        *headed(tr("Instruments"), _instruments(evaluation, pages)),
    ]


def _unjudged(evaluation: Evaluation, page: Page) -> list[Place]:
    """Those that the table of conditions does not give already."""
    given = {place for each in evaluation.state(page).conditions for place in each.places}
    return [place for place in _fields(evaluation, page) if place not in given]


def _ambient(evaluation: Evaluation, pages: list[tuple[Page, Place]]) -> list[Block]:
    rows: list[list[Content]] = []
    header: list[Content] = []
    for page, setup in pages:
        places = [each for each in setup.children() if each.field.is_leaf]
        header = [tr("Item"), *(each.field.title for each in places)]
        if any(map(evaluation.holds, places)):
            rows.append([page.title, *(evaluation.shown(each) or STROKE for each in places)])
    return [Table([58, 27, 25, 28, 22], rows, header=[header])] if rows else []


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
    return [Table([32, 22, 27, 26, 21, 32], rows, header=[header], small=True)] if rows else []
