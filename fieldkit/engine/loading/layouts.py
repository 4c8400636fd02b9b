"""The `sheets` of a form file: printed sheets with a layout of their own, such as a standard's annexes.

A step needs none: its sheet is made from its blocks. List a file like this one under `procedures`.

    sheets:
      annex_b:
        step: survey                  # the step whose fields it holds, or a list of steps
        each: survey                  # optional: a sheet for each row of this list
        annex: 附录 B | Annex B         # optional, above the title
        title: 调查表 | Survey
        one_page: true                # optional: shrinks as far as it must to fit one page
        columns: [1, 2, 1, 2]         # their proportions
        header: [...]                 # optional: a row that repeats on every page
        above: [{say: "日期： | Date:", field: date}]   # optional, unruled; so is `below`
        rows:
          - [{say: 用户 | User, down: 2}, {label: name}, name]
          - [{label: address}, {field: address, height: 20}]
          - item: design.*
        notes: [注：…… | Note…]

A row is a list of cells, and its last cell reaches to the right edge. A cell is a field's path, words
in both languages, or a mapping with:

    say, label       words; or the label of a field
    field            a path or a list of them, after the words if there are any
    or               a field to print while that one is blank
    between, named   what parts several fields, such as ×; or true, to give each its label
    hint             small words that say what to write
    write            line or date: room to write something that is no field
    across, down     the columns and rows that it spans
    height           the least height of its row, in mm
    item             in place of `field`: three cells, for its label (or `say`), its unit and its box.
                     As a row by itself, a * in it makes a row for each field that matches.

Paths start from the row, then from the step's scope, then from each scope around it. Any of the step's
fields that the layout leaves out is printed after it.
"""

from collections.abc import Iterator
from dataclasses import replace

from fieldkit.engine.definition.fields import Field
from fieldkit.engine.definition.form import Form
from fieldkit.engine.definition.layout import Box, Layout
from fieldkit.engine.errors import unknown_key
from fieldkit.engine.loading.nodes import Keys, Node
from fieldkit.engine.loading.scopes import matching, paths_in, visible
from fieldkit.engine.text import EMPTY, plain, tr

_CELL = (
    "say",
    "label",
    "field",
    "item",
    "or",
    "between",
    "named",
    "hint",
    "write",
    "across",
    "down",
    "height",
)
_MOST_COLUMNS = 16


def read_layout(node: Node, form: Form) -> Layout:
    keys = node.keys(
        "step", "each", "annex", "title", "one_page", "columns", "header", "above", "rows", "below", "notes"
    )
    first, *others = keys["step"].each() or [keys["step"]]
    step = form.steps[first.one_of(form.steps)]
    alike = [key for key, each in form.steps.items() if each.scope == step.scope]
    fields = visible(form.root.field, step.scope)
    if "each" in keys:
        lists = {path: field.row for path, field in fields.items() if field.row and field.row.fields}
        fields |= paths_in(lists[keys["each"].one_of(lists)])
    columns = tuple(float(each.number()) for each in keys["columns"].each())
    if not 0 < len(columns) <= _MOST_COLUMNS or min(columns) <= sum(columns) / 40:
        keys["columns"].fail(
            tr("This needs up to {most} column widths, none of them tiny.", most=_MOST_COLUMNS)
        )
    grid = _Grid(
        {path: field for path, field in fields.items() if (field.row or field).is_leaf}, len(columns)
    )
    header = tuple(box for row in grid.rows(keys["header"]) for box in row) if "header" in keys else ()
    if any(box.down > 1 for box in header) or sum(box.across for box in header) > len(columns):
        keys["header"].fail(tr("A header is one row. Remove “down” and “*”."))
    return Layout(
        (step.key, *(each.one_of(alike) for each in others)),
        keys["title"].text(),
        columns,
        tuple(row for each in keys["rows"].each() for row in grid.rows(each)),
        keys.text("annex"),
        keys.word("each"),
        keys.flag("one_page"),
        header,
        grid.unruled(keys.each("above")),
        grid.unruled(keys.each("below")),
        tuple(each.text() for each in keys.each("notes")),
    )


class _Grid:
    def __init__(self, fields: dict[str, Field], columns: int) -> None:
        self._fields = fields
        self._covered = [0] * columns  # for how many more rows, by a cell from above

    def unruled(self, nodes: list[Node]) -> tuple[Box, ...]:
        return tuple(replace(box, down=1) for node in nodes for box in self._boxes(node))

    def rows(self, node: Node) -> Iterator[tuple[Box, ...]]:
        if not (node.is_word or node.is_list) and (item := node.entries().get("item")) and item.is_word:
            keys = node.keys(*_CELL)
            for path in matching(item.word(), self._fields) or item.fail(
                unknown_key(item.word(), self._fields)
            ):
                yield self._placed(self._item(keys, (path,)), -3, node)
            return
        cells = [self._boxes(each) for each in node.each()]
        boxes = [box for cell in cells for box in cell]
        yield self._placed(boxes, -len(cells[-1]) if cells else 0, node)

    def _placed(self, boxes: list[Box], stretched: int, node: Node) -> tuple[Box, ...]:
        """The box at `stretched` takes the columns that are left over."""
        free = [column for column, rows in enumerate(self._covered) if not rows]
        spare = len(free) - sum(box.across for box in boxes)
        wrong = tr("This row does not fit the columns. Check its cells, and each “across” and “down”.")
        if spare < 0 or not boxes:
            node.fail(wrong)
        boxes[stretched] = replace(boxes[stretched], across=boxes[stretched].across + spare)
        for box in boxes:
            own, free = free[: box.across], free[box.across :]
            if own[-1] - own[0] >= box.across:
                node.fail(wrong)
            self._covered[own[0] : own[-1] + 1] = [box.down] * box.across
        self._covered = [rows - 1 for rows in self._covered]
        return tuple(boxes)

    def _paths(self, node: Node) -> tuple[str, ...]:
        return tuple(each.one_of(self._fields) for each in node.each()) or node.one_of(self._fields)

    def _boxes(self, node: Node) -> list[Box]:
        if node.is_word:
            word = node.word()
            if " | " in word:
                return [Box(node.text())]
            return [
                Box(plain(word)) if word.isdecimal() or word in ("", "/") else Box(paths=self._paths(node))
            ]
        keys = node.keys(*_CELL)
        if "item" in keys:
            return self._item(keys, self._paths(keys["item"]))
        return [self._box(keys, keys.get("field", self._paths, ()))]

    def _item(self, keys: Keys, paths: tuple[str, ...]) -> list[Box]:
        box, field = self._box(keys, paths), self._fields[paths[0]]
        value = replace(box, say=EMPTY, units=False, across=1, down=1)
        return [Box(box.say or field.label), Box(plain(field.unit or "/")), value]

    def _box(self, keys: Keys, paths: tuple[str, ...]) -> Box:
        say = self._fields[keys["label"].one_of(self._fields)].label if "label" in keys else EMPTY
        if "say" in keys:
            say = plain(keys.word("say")) if keys.word("say").isdecimal() else keys.text("say")
        return Box(
            say,
            paths,
            keys["or"].one_of(self._fields) if "or" in keys else "",
            keys.word("between"),
            keys.flag("named"),
            hint=keys.text("hint"),
            write=keys["write"].one_of(("line", "date")) if "write" in keys else "",
            across=max(keys.get("across", Node.whole, 1), 1),
            down=max(keys.get("down", Node.whole, 1), 1),
            height=keys.get("height", Node.whole, 0),
        )
