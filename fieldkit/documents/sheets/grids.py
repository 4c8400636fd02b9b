"""Fields as ruled grids: labelled boxes, series of readings, and lists with a row each."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

from fieldkit.documents.findings import headed, with_notes
from fieldkit.documents.pairs import PAIRS, in_pairs, is_long
from fieldkit.documents.paper.model import (
    Block,
    Cell,
    Content,
    Inline,
    Picture,
    Row,
    Run,
    Table,
    Tick,
    Together,
    Words,
    label,
)
from fieldkit.documents.phrases import STROKE, with_remark
from fieldkit.documents.sheets.pen import Pen
from fieldkit.documents.widths import width_of
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.judging.pages import leaves
from fieldkit.engine.text import COLON, DOT, EMPTY, Text, join, tr

_MOST_COLUMNS = 8
_MOST_READINGS = 6
_SPARE_ROWS = 3
_SKETCH_HEIGHT = 26  # mm
_SHARES = {"text": 2.2, "long_text": 3, "moment": 2.1, "date": 1.5, "choice": 1.5, "choices": 2, "id": 1.4}

Beside = Mapping[Place, Text]
"""The limits and conditions to print beside a field's box."""

Figures = Callable[[Place], Sequence[tuple[Text, Words]]]
"""What is worked out from a row: titles and figures."""


def no_figures(row: Place) -> Sequence[tuple[Text, Words]]:
    return ()


def field_grids(pen: Pen, places: Sequence[Place], beside: Beside, sketch: Path | None = None) -> list[Block]:
    """Any fields, groups and lists, in order. `sketch` goes beside their readings."""
    blocks: list[Block] = []
    shown = [place for place in places if pen.evaluation.applies(place)]
    for shape, together in groupby(shown, _shape):
        run = list(together)
        if shape == "single":
            blocks.append(_singles(pen, run, beside))
        elif shape == "readings":
            blocks += _readings_grid(pen, run, sketch)
        else:
            for place in run:
                with pen.assuming(None, place) as proviso:
                    inner = (
                        list_grid(pen, place)
                        if place.field.row
                        else field_grids(pen, place.children(), beside, sketch)
                    )
                blocks += headed(
                    with_remark(place.field.label if len(shown) > 1 or place.field.row else EMPTY, proviso),
                    inner,
                )
    return blocks


def _shape(place: Place) -> str:
    field = place.field
    if field.row and field.is_readings and field.row.kind in ("number", "count"):
        return "readings"
    return "single" if field.is_leaf or field.is_readings else "nested"


def _singles(pen: Pen, places: Sequence[Place], beside: Beside) -> Table:
    rows: list[Row | list[Cell | Content]] = []
    pairs: list[tuple[Content, Content]] = []
    for place in places:
        field = place.field
        name, box = field.title, pen.box(place)
        if field.row and not box and not pen.by_hand:
            box = [STROKE]
        hint = field.hint if pen.by_hand and not pen.evaluation.holds(place) else EMPTY
        notes = with_notes("", pen.proviso(place), beside.get(place, EMPTY), hint)
        wide = _is_wide(field, pen.evaluation.shown(place) if field.is_leaf else EMPTY)
        if not (wide or notes):
            pairs.append((name, box))
            continue
        rows += in_pairs(pairs)
        pairs = []
        if wide and (field.choices or not notes or field.kind == "long_text"):
            tall = field.kind == "long_text" and pen.by_hand
            cell = Cell([*box, *["\n"] * bool(box and notes), *notes], columns=3, align="left", top=tall)
            rows.append(Row([label(name), cell], 26 if tall else 0))
        else:
            rows.append([label(name), box, Cell(notes, columns=2, align="left")])
    return Table(PAIRS, [*rows, *in_pairs(pairs)], min_height=pen.row_height)


def _is_wide(field: Field, words: Text) -> bool:
    ticks = sum(width_of(str(choice.label)) + 5 for choice in field.choices.values())
    return field.kind == "long_text" or field.row is not None or ticks > 22 or (not ticks and is_long(words))


def _readings_grid(pen: Pen, series: Sequence[Place], sketch: Path | None) -> list[Block]:
    """A row for each series, and a column for each reading."""
    evaluation = pen.evaluation
    rows = {place: [*evaluation.rows(place), *_spare(pen, place, _SPARE_ROWS)] for place in series}
    longest = max(rows.values(), key=len)
    across = min(len(longest), _MOST_READINGS)
    if not across:
        return []
    body: list[list[Cell | Content]] = []
    for place, readings in rows.items():
        lines = [readings[start : start + across] for start in range(0, len(readings), across)] or [[]]
        for number, line in enumerate(lines):
            name = [label(with_notes(place.field.title, pen.proviso(place)), rows=len(lines))]
            body.append([*name[number:], *map(pen.box, line), *[STROKE] * (across - len(line))])
    titles = [tr("Item"), *map(evaluation.row_name, longest)]
    widths = [PAIRS[0], *[sum(PAIRS[1 : 3 if sketch else 4]) / across] * across]
    if sketch:
        titles.append(tr("Sketch of where to measure"))
        widths.append(PAIRS[3])
        body[0].append(Cell(Picture(sketch, _SKETCH_HEIGHT), rows=len(body)))
    header = [titles] if len(longest) == across else []
    return [Together([Table(widths, body, header=header, min_height=pen.row_height)])]


def _spare(pen: Pen, place: Place, count: int) -> list[Place]:
    """Rows to write more in: up to `count`, or one more where the form says how many are usual."""
    rows = len(pen.evaluation.rows(place))
    last = count if place.field.rows <= 1 else rows + 1
    return (
        [place[str(number)] for number in range(rows + 1, last + 1)]
        if pen.by_hand and place.field.more
        else []
    )


def list_grid(pen: Pen, place: Place, figures: Figures = no_figures, spare: int = _SPARE_ROWS) -> list[Block]:
    """A table with a row for each of the list's; or cards, where that would need too many columns."""
    evaluation = pen.evaluation
    rows = [*evaluation.rows(place), *_spare(pen, place, spare)]
    columns: dict[str, Place] = {}
    for row in rows:
        for leaf in leaves(evaluation, row):
            if leaf.field.kind != "file" or pen.has_history(leaf):
                columns.setdefault(leaf.path.removeprefix(f"{row.path}."), leaf)
    if not columns:
        return []
    if len(columns) + len(figures(rows[0])) > _MOST_COLUMNS:
        return list(cards(pen, evaluation.rows(place) or rows[:1], figures))
    named = bool(place.field.row_label) and place.field.rows > 1
    # On paper, each of a column's few choices gets a narrow column to tick.
    ticked = {path for path, leaf in columns.items() if _is_ticked(pen, leaf)}
    deep = 2 if ticked else 1
    header: list[Cell] = [Cell(tr("column|No."), rows=deep)]
    choices: list[Cell] = []
    widths = [1 if named else 0.65]
    for path, leaf in columns.items():
        name = with_notes(_column_name(leaf, place), pen.when(leaf.field.when, leaf.parent or leaf))
        if path in ticked:
            header.append(Cell(name, columns=len(leaf.field.choices)))
            choices += [Cell(Run(choice.label, small=True)) for choice in leaf.field.choices.values()]
            widths += [0.6] * len(leaf.field.choices)
        else:
            header.append(Cell(name, rows=deep))
            widths.append(_SHARES.get(leaf.field.kind, 1))
    header += [Cell(title, rows=deep) for title, _ in figures(rows[0])]
    widths += [1] * len(figures(rows[0]))
    body: list[list[Content]] = []
    for number, row in enumerate(rows, 1):
        proviso = pen.when(place.field.row_when, row)
        cells: list[Content] = [with_notes(evaluation.row_name(row) if named else str(number), proviso)]
        for path, leaf in columns.items():
            box = pen.box(evaluation.form.at(f"{row.path}.{path}"), ticks=False)
            cells += [Tick() for _ in leaf.field.choices] if path in ticked else [box]
        body.append([*cells, *(figure for _, figure in figures(row))])
    table = Table(
        widths, body, header=[header, choices][:deep], min_height=pen.row_height, small=sum(widths) > 7
    )
    return [Together([table]) if len(rows) <= 6 else table]


def _is_ticked(pen: Pen, column: Place) -> bool:
    field = column.field
    return pen.by_hand and 0 < len(field.choices) <= 3 and not (field.presets or field.headers)


def _column_name(leaf: Place, within: Place) -> Text:
    if leaf.is_row:
        return join("\n", [join(" ", [leaf.field.label, leaf.key]), leaf.field.unit])
    groups = [each for each in leaf.lineage() if each.parent and each.parent.parent and each is not leaf]
    inner = [
        each.field.label
        for each in groups
        if each.parent and each.parent.is_within(within) and not each.is_row
    ]
    return join(DOT, [*reversed(inner), leaf.field.title])


def cards(pen: Pen, rows: Sequence[Place], figures: Figures) -> Iterator[Block]:
    for row in rows:
        with pen.assuming(None, row) as proviso:
            grids = [*field_grids(pen, row.children(), {}), *figures_grid(pen, figures(row))]
        yield Together(headed(with_remark(pen.evaluation.row_name(row), proviso), grids))


def figures_grid(pen: Pen, pairs: Sequence[tuple[Text, Words]]) -> list[Block]:
    return [Table(PAIRS, in_pairs(pairs), min_height=pen.row_height)] if pairs else []


def meanings(field: Field) -> list[Inline]:
    """What each choice in a list's columns stands for, where the form says."""
    columns = field.row.fields.values() if field.row else ()
    choices = [choice for column in columns for choice in column.choices.values() if choice.hint]
    return [join("\n", (join(COLON, [choice.label, choice.hint]) for choice in choices))] * bool(choices)
