"""Which sheet and which table each raw reading goes in, in the order of the pages."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from fieldkit.documents.excel import sheet_name
from fieldkit.documents.phrases import cited, with_remark
from fieldkit.documents.workbook.grid import Grid, words
from fieldkit.documents.workbook.hints import default_of, how_to_fill, when_to_fill
from fieldkit.documents.workbook.inputs import Inputs, Line
from fieldkit.documents.workbook.manifest import SHEET
from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.judging.pages import Page, pages_of, places_of
from fieldkit.engine.text import COLON, DOT, EMPTY, Text, join, plain, tr

_READINGS_WIDTHS = [29, 25, 12, 11, 11, 11, 11, 11]
_SETUP_WIDTHS = [32, 22, 16, 18, 14, 17, 12, 17, 18, 13]
_WIDTHS = {"moment": 20, "text": 20, "long_text": 32, "id": 17, "date": 12, "file": 16, "choices": 20}
_PORTRAIT = 125  # characters across
_SPARE_IN_LOG, _SPARE_IF_OPEN_ENDED, _SPARE_ON_SHEET, _SPARE = 30, 15, 5, 2  # rows


class _Everything(Navigator):
    """Sees every page and field that might apply."""

    def applies(self, place: Place) -> bool:
        return True

    def is_so(self, expression: Expression | None, scope: Place) -> bool:
        return True


def _outermost_row(page: Page) -> Place | None:
    """Such as a sample, whose pages get a sheet of their own."""
    return next((place for place in reversed(list(page.scope.lineage())) if place.is_row), None)


class Layout:
    def __init__(self, navigator: Navigator, title: Text, taken: Sequence[str], *, template: bool) -> None:
        self.grids: list[Grid] = []
        self.inputs = Inputs(navigator)
        self._record = navigator
        self._view = _Everything(navigator.record) if template else navigator
        self._title, self._taken, self._template = title, [SHEET, *taken], template
        self._scope = root = navigator.form.root
        self._notes: dict[Place, Text] = {}
        self._step = EMPTY
        self._said: list[Text] = []  # when the page applies, which its fields need not repeat
        pages, general, last = pages_of(self._view), None, None
        for outer, run in groupby(pages, _outermost_row):
            together = list(run)
            sample = outer if len(together) > 1 else None
            if sample or last is not general or general is None:
                last = self._sheet(self._view.row_name(sample) if sample else tr("Raw readings"))
                general = general if sample else last
                self._grid = last
            for page in together:
                self._page(page)
        setups = self._setups([page for page in pages if page.setup])
        self._grid = general if general and last is general else setups or self._sheet(tr("Raw readings"))
        self._scope, self._said = root, []
        self._grid.heading(tr("Options, deviations and other entries"))
        self._place(root)
        self._strays()

    def _sheet(self, name: Text, widths: list[int] = _READINGS_WIDTHS) -> Grid:
        grid = Grid(sheet_name(name, [*self._taken, *(each.name for each in self.grids)]), widths)
        grid.landscape = sum(widths) > _PORTRAIT
        grid.line(join(DOT, [self._title, name]), "title")
        self.grids.append(grid)
        return grid

    def _wanted(self, place: Place) -> bool:
        if self._template:
            return (place.field.row or place.field).kind != "file"
        files = place.field.row is not None and place.field.row.kind == "file"  # none can be typed in
        return self._record.holds(place) or (self._record.applies(place) and not files)

    def _page(self, page: Page) -> None:
        grid, step, self._scope = self._grid, page.step, page.scope
        self._step, before = step.title, len(grid.rows)
        grid.heading(with_remark(page.title, cited(step.clause)))
        if self._template:
            self._said = when_to_fill(self._record, page.scope, step.when)
            grid.line(join(" ", [*self._said, self._record.fill(step.instruction, page.scope)]), "prose")
        empty = len(grid.rows)
        for block in step.blocks:
            if self._view.is_so(block.when, page.scope):
                self._block(page, block)
        if len(grid.rows) == empty:
            del grid.rows[before:]

    def _block(self, page: Page, block: Block) -> None:
        if self._template and block.say and (block.paths or block.when is None):
            self._grid.line(self._record.fill(block.say, page.scope), "prose")
        if block.item and not self._template:
            for key in self._view.form.items[block.item].members:
                declared, found = (
                    self._view.locate(path, page.scope) for path in self._view.form.items[key].compared
                )
                if declared.parent and self._record.holds(declared):
                    self._notes[found] = join(
                        COLON, [declared.parent.field.label, self._view.shown(declared)]
                    )
        self._places(places_of(self._view, page, block), own_sheet=block.kind in ("time_log", "cards"))
        if block.void:
            void = self._view.locate(block.void, page.scope)
            if self._template or self._record.holds(void):
                self._place(void)
            self.inputs.touched.add(void)

    def _places(self, places: Sequence[Place], *, own_sheet: bool = False) -> None:
        """Series of as many readings go side by side."""
        series: list[Place] = []
        for place in filter(self._wanted, places):
            field = place.field
            fixed = field.is_readings and field.rows and not field.more and place not in self.inputs.touched
            if series and not (fixed and field.rows == series[0].field.rows and len(series) < 7):
                self._series(series)
                series = []
            if fixed:
                series.append(place)
            else:
                self._place(place, own_sheet=own_sheet)
        if series:
            self._series(series)

    def _place(self, place: Place, *, own_sheet: bool = False) -> None:
        field = place.field
        if field.is_leaf:
            if place not in self.inputs.spots:
                self.inputs.field(self._grid, self._name(place.parent), place, self._hint(place))
        elif not field.row:
            self._places(place.children())
        else:
            if place not in self.inputs.touched:
                self._list(place, own_sheet)
            self._places(self._record.all_rows(place))  # for whatever has no column

    def _name(self, place: Place | None) -> Text:
        """Its name as seen from the page."""
        inner = [each for each in place.lineage() if not self._scope.is_within(each)] if place else []
        names = (self._view.row_name(each) if each.is_row else each.field.label for each in reversed(inner))
        name = join(DOT, dict.fromkeys(names))
        return EMPTY if name == self._step else name

    def _when(self, place: Place) -> Text:
        return join(" ", (each for each in when_to_fill(self._record, place) if each not in self._said))

    def _hint(self, place: Place) -> Text:
        field = place.field
        hint = join(
            " ", [field.clause if field.kind == "check" else "", self._record.fill(field.hint, place)]
        )
        if self._template:
            optional = tr("Optional.") if field.optional else EMPTY
            return join(" ", [self._when(place), optional, hint, how_to_fill(field), default_of(field)])
        if not self._record.applies(place):
            return tr("Does not apply to this machine.")
        problem = self._record.cell(place).problem
        return problem or self._notes.get(place) or join(" ", [hint, default_of(field)])

    def _series(self, lists: list[Place]) -> None:
        columns = [(each.field.title, f"{each.path}.*") for each in lists]
        lines = [Line(row.path, row.key, self._view.row_name(row)) for row in lists[0].children()]
        self._advice(lists)
        self.inputs.table(self._grid, self._name(lists[0].parent), columns, lines)

    def _advice(self, places: Sequence[Place]) -> None:
        """What a template says above a table."""
        for place in places if self._template else ():
            field = place.field
            if hint := join(" ", [self._when(place), self._record.fill(field.hint, place)]):
                self._grid.line(join(COLON, [field.label, hint]), "prose")

    def _columns(self, place: Place, name: Text) -> Iterator[tuple[Text, str, Field]]:
        """The fields of a row that fit on one line."""
        field = place.field
        if field.is_leaf:
            if not self._template or field.kind != "file":
                yield with_remark(name or tr("Recorded value"), plain(field.unit)), place.path, field
        elif not field.row or (field.is_readings and not field.more):
            for inner in place.children():
                yield from self._columns(
                    inner, join(" ", [name, inner.key if field.row else inner.field.label])
                )

    def _list(self, place: Place, own_sheet: bool) -> None:
        found = list(self._columns(place["1"], EMPTY))
        # An exported sample that was never logged needs no sheet for its log.
        unused = own_sheet and self._view.rows_name(place) and not self._record.holds(place)
        if not found or (unused and not self._template and not place.field.rows):
            self.inputs.touched.add(place)
            return
        grid, fields = self._grid, [field for _, _, field in found]
        timed = any(field.kind == "moment" for field in fields)
        open_ended = place.field.rows <= 1 and not (place.field.paperwork or place.field.is_readings)
        spare = 1 if not self._template else _SPARE_IF_OPEN_ENDED if open_ended else _SPARE
        self._advice([place])
        if own_sheet or timed or len(found) >= len(grid.widths):
            name = join(DOT, [self._view.rows_name(place), place.field.label])
            grid = self._sheet(name, [15, *(_WIDTHS.get(field.kind, 13) for field in fields)])
            grid.header, grid.is_list = len(grid.rows) + 1, True
            # The first column is printed on every page, and would repeat a stump of the title.
            grid.rows[0].boxes[0].span -= 1
            grid.rows[0].boxes.insert(0, words("", "prose"))
            self._grid.line(tr("See the sheet “{sheet}”.", sheet=grid.name), "prose")
            spare = _SPARE_IN_LOG if timed and self._template else _SPARE_ON_SHEET
        self._rows(grid, EMPTY if grid.is_list else self._name(place), place, spare)

    def _rows(self, grid: Grid, title: Text, place: Place, spare: int) -> None:
        start = len(place["1"].path)
        columns = [
            (name, f"{place.path}.*{path[start:]}") for name, path, _ in self._columns(place["1"], EMPTY)
        ]
        rows = filter(self._wanted, self._record.all_rows(place))
        lines = [Line(row.path, row.key, self._view.row_name(row)) for row in rows]
        self.inputs.table(grid, title, columns, lines, place, spare if place.field.more else 0)

    def _setups(self, pages: list[Page]) -> Grid | None:
        """Each step's date, weather and instruments."""
        setups = {page.setup: page.title for page in pages if page.setup}
        if not setups:
            return None
        grid = self._sheet(tr("Conditions and instruments"), _SETUP_WIDTHS)
        fields = next(iter(setups)).field.fields.values()
        columns = [(field.title, f"*.{field.key}") for field in fields if field.is_leaf]
        lines = [Line(setup.path, setup.path, title) for setup, title in setups.items()]
        self.inputs.table(grid, tr("Test step"), columns, lines)
        for setup, title in setups.items():
            for place in setup.children():
                if place.field.row and (self._template or self._record.holds(place)):
                    self._rows(grid, title, place, _SPARE if self._template else 1)
                self.inputs.touched.add(place)
        return grid

    def _strays(self) -> None:
        if strays := self._record.record.strays:
            self._grid.heading(tr("Entered under another version of the form, and not judged"))
            for path, text in strays.items():
                self._grid.add([words(path, "label"), words(text, "label", len(self._grid.widths) - 1)])
