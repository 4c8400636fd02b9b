"""The register's first sheet: pass rates and the most often failed items, as tables and native charts."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.worksheet.pagebreak import Break

from fieldkit.documents.register.cells import FAIL, INCOMPLETE, LINE, PASS, Sheet, cell, height_for, set_up
from fieldkit.documents.register.model import Register
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, join, say

_WIDTHS = [48.0, 13, 13, 13, 13, 13]
_VERDICTS = (Status.PASS, Status.FAIL, Status.INCOMPLETE)
_MOST_ITEMS = 10
_MOST_MONTHS = 24
_FEW = 10
_PAGE = 880  # points of rows on A4, at the scale that fits these widths


class Overview:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._row = 0
        self._on_page = 0.0
        self._largest = 0  # of the counts in the latest table

    def write(self, register: Register, today: date) -> None:
        set_up(self._sheet, _WIDTHS, "portrait", one_page_wide=True)
        self._sheet.sheet_view.showGridLines = False
        self._append([cell(self._sheet, say("Register of inspections"), "title")], 30)
        self._note(str(join(DOT, [register.body, register.selection, say("Made on {date}", date=today)])))
        if not len(register):
            self._note(say("No inspection matches."))
            return
        self._note(
            say("A pass rate is passes out of passes and fails. Incomplete inspections are left out of it.")
        )
        self._standards(register)
        self._failures(register)
        self._periods(register.by_month)
        makers = sorted(register.by_manufacturer.items(), key=lambda pair: (-pair[1].total(), pair[0]))
        self._section(say("By manufacturer"), min(len(makers), 5), 0)
        self._rates(say("Manufacturer"), [(name or say("(not given)"), counts) for name, counts in makers])

    def _standards(self, register: Register) -> None:
        rows = [
            (str(register.standards[id].title), each) for id, each in sorted(register.by_standard.items())
        ]
        chart_rows = 5 + 2 * len(rows)
        self._section(say("By standard"), len(rows) + 1, chart_rows)
        head = self._rates(
            say("Standard"), [*rows, (say("register|Total"), sum(register.by_standard.values(), Counter()))]
        )
        self._chart(head, len(rows), 3, (PASS, FAIL, INCOMPLETE), chart_rows, lying=True)

    def _failures(self, register: Register) -> None:
        failures = register.most_failed(_MOST_ITEMS)
        chart_rows = 3 + 3 * len(failures) // 2
        self._section(say("Most often failed items"), len(failures), chart_rows)
        if not failures:
            self._note(say("No item has failed."))
            return
        head = self._header(
            [say("Item"), say("Clause"), say("Times failed"), say("Times judged"), say("Failure rate")]
        )
        for standard, tally in failures:
            name = join(DOT, [tally.label, standard.title if len(register.standards) > 1 else ""])
            self._line(str(name), [tally.clause, tally.failed, tally.judged], tally.failed / tally.judged)
        self._chart(head, len(failures), 3, (FAIL,), chart_rows, lying=True)

    def _periods(self, months: Mapping[str, Counter[str]]) -> None:
        yearly = len(months) > _MOST_MONTHS
        periods: dict[str, Counter[str]] = {}
        for month in sorted(months, key=lambda month: month or "~"):
            periods.setdefault(month[:4] if yearly else month, Counter()).update(months[month])
        self._section(say("By year") if yearly else say("By month"), len(periods), 14)
        rows = [(name or say("(not given)"), counts) for name, counts in periods.items()]
        head = self._rates(say("Year") if yearly else say("Month"), rows)
        self._chart(head, len(rows), 3, (PASS, FAIL, INCOMPLETE), 14, lying=False)

    def _append(self, cells: Sequence[object], height: float = LINE) -> None:
        self._row += 1
        self._on_page += height
        self._sheet.row_dimensions[self._row].height = height
        self._sheet.append(cells)

    def _note(self, words: str) -> None:
        self._append([cell(self._sheet, words, "note")], height_for(words, sum(_WIDTHS)))
        self._sheet.merged_cells.add(f"A{self._row}:F{self._row}")

    def _section(self, title: str, rows: int, chart_rows: int) -> None:
        """On a new page, if its table or its chart would be cut."""
        if self._on_page + 55 + 21 * rows + LINE * (chart_rows + 1) > _PAGE:
            self._sheet.row_breaks.append(Break(self._row))
            self._on_page = 0
        self._append([cell(self._sheet, title, "section")], 32)

    def _header(self, titles: list[str]) -> int:
        self._largest = 0
        height = max(height_for(title, width) for title, width in zip(titles, _WIDTHS, strict=False))
        self._append([cell(self._sheet, title, "header") for title in titles], 4 + height)
        return self._row

    def _line(self, name: str, counts: Sequence[object], rate: float | None) -> None:
        sheet = self._sheet
        self._largest = max(self._largest, next(n for n in counts if isinstance(n, int)))
        cells = [
            cell(sheet, name, "words"),
            *(cell(sheet, n, "count") for n in counts),
            cell(sheet, rate, "rate"),
        ]
        self._append(cells, 4 + height_for(name, _WIDTHS[0]))

    def _rates(self, what: str, rows: list[tuple[str, Counter[str]]]) -> int:
        head = self._header(
            [what, say("count|Inspections"), *(str(each.label) for each in _VERDICTS), say("Pass rate")]
        )
        for name, counts in rows:
            decided = counts[Status.PASS] + counts[Status.FAIL]
            numbers = [counts.total(), *(counts[each] for each in _VERDICTS)]
            self._line(name, numbers, counts[Status.PASS] / decided if decided else None)
        return head

    def _chart(
        self, head: int, rows: int, column: int, colours: Sequence[str], tall: int, *, lying: bool
    ) -> None:
        """Of the table whose header is in row `head`: a series for each colour, from `column` on."""
        chart = BarChart(barDir="bar" if lying else "col", grouping="stacked", overlap=100, gapWidth=60)
        chart.varyColors = chart.roundedCorners = False
        chart.add_data(
            Reference(self._sheet, column, head, column + len(colours) - 1, head + rows),
            titles_from_data=True,
        )
        chart.set_categories(Reference(self._sheet, 1, head + 1, 1, head + rows))
        for series, colour in zip(chart.series, colours, strict=True):
            series.graphicalProperties = GraphicalProperties(solidFill=colour)
        chart.x_axis.delete = chart.y_axis.delete = False
        chart.y_axis.majorGridlines = ChartLines(GraphicalProperties(ln=LineProperties(solidFill="D8DFD8")))
        chart.y_axis.scaling.min = 0
        if self._largest <= _FEW:
            chart.y_axis.majorUnit = 1  # or it would count half inspections
        if lying:
            chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
        if len(colours) == 1:
            chart.legend = None
        else:
            chart.legend.position = "b"
        anchor = TwoCellAnchor(
            "oneCell", AnchorMarker(0, 0, self._row + 1), AnchorMarker(len(_WIDTHS), 0, self._row + 1 + tall)
        )
        self._sheet.add_chart(chart, anchor)
        for _ in range(tall + 1):
            self._append([])
