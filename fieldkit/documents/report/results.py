"""One table for each group of results, with requirement, result and judgement. Samples stand side by side."""

from collections.abc import Iterable, Iterator, Sequence

from fieldkit.documents.findings import comparison_header, finding, judgement, remarks, with_notes
from fieldkit.documents.paper.model import Block, Cell, Content, Heading, Paragraph, Row, Run, Table, label
from fieldkit.documents.phrases import STROKE, with_remark, with_unit
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.status import Status, worst
from fieldkit.engine.text import COLON, COMMA, DOT, EMPTY, Text, join, tr

_MOST_SAMPLES = 3


def tables(evaluation: Evaluation) -> list[Block]:
    sections = _applicable(evaluation.sections)
    deciding = [each for each in sections if each in evaluation.decision.members]
    blocks: list[Block] = []
    for section in (each for each in deciding if each.members):
        blocks += _Group(evaluation, section.members, section).blocks(evaluation.title(section))
    if single := [each for each in deciding if not each.members]:
        blocks += _Group(evaluation, single).blocks(tr("Other items") if blocks else EMPTY)
    if reported := [each for each in sections if each not in deciding]:
        blocks += _Group(evaluation, reported).blocks(
            tr("Items that are reported but do not decide the verdict")
        )
    return blocks


def tally(evaluation: Evaluation, group: Result) -> Text:
    """A group's name; and of a lot decision, its count of defects against what is allowed."""
    name = evaluation.title(group)
    if group.item.combines != "defects":
        return name
    return with_remark(join(COLON, [name, group.shown_so_far]), group.asks)


def _applicable(results: Iterable[Result]) -> list[Result]:
    return [each for each in results if each.status != Status.NOT_APPLICABLE]


def _rows_of(result: Result) -> list[Place]:
    """The sample, the run and so on that it belongs to, from the outermost."""
    return [place for place in result.scope.lineage() if place.is_row][::-1]


def _is_comparison(result: Result) -> bool:
    return bool(result.members) and all(each.item.compared for each in result.members)


class _Group:
    def __init__(
        self, evaluation: Evaluation, members: Sequence[Result], whole: Result | None = None
    ) -> None:
        self._evaluation, self._members, self._whole = evaluation, members, whole
        self._not_applicable: list[Text] = []
        self._comparisons = [whole] if whole and _is_comparison(whole) else []
        samples = list(dict.fromkeys(row for each in _applicable(members) for row in _rows_of(each)[:1]))
        alike = len({each.parent for each in samples}) == 1 and len(samples) <= _MOST_SAMPLES
        self._samples = samples if alike else []
        self._nested = any(each.members for each in members)
        self._across = len(self._samples) or 1

    def blocks(self, title: Text) -> list[Block]:
        blocks: list[Block] = [Heading(title, 2)] if title else []
        if not self._comparisons:
            rows = list(self._rows(self._members, 0))
            found = (
                list(map(self._evaluation.row_name, self._samples)) if self._across > 1 else [tr("Result")]
            )
            header = [tr("Clause"), tr("Item"), tr("Requirement"), *found, tr("Judgement")]
            widths = [16, 44 - 6 * self._across, 56, *[25 - 2 * self._across] * self._across, 16]
            rows = self._closed(rows, self._whole, 2 + self._across)
            blocks.append(Table(widths, rows, header=[header], small=self._across > 1))
        for each in self._comparisons:
            name = self._evaluation.title(each)
            blocks += [*[Heading(name, 2)] * (name != title), self._comparison(each)]
        if self._not_applicable:
            items = join(COMMA, dict.fromkeys(self._not_applicable))
            words = tr("Not applicable to this machine: {items}.", items=items)
            blocks.append(Paragraph(words, small=True, keep_with_previous=True))
        return blocks

    def _closed(self, rows: list[Row], whole: Result | None, across: int) -> list[Row]:
        """With the group's own judgement, which is never alone on a page."""
        if whole is None:
            return rows
        failed = [self._evaluation.title(each) for each in whole.members if each.status == Status.FAIL]
        counted = failed and whole.item.combines == "defects"
        words = with_notes(
            Run(tally(self._evaluation, whole), bold=True),
            tr("Items that failed: {items}.", items=join(COMMA, failed)) if counted else "",
            *remarks(self._evaluation, whole),
        )
        clause = [] if _is_comparison(whole) else [label(whole.item.clause or STROKE)]
        cells = [*clause, Cell(words, columns=across, align="left", shaded=True)]
        last = Row([*cells, label(Run(whole.status.label, bold=True))])
        return [*rows[:-1], *(Row(row.cells, keep_with_next=True) for row in rows[-1:]), last]

    def _rows(self, results: Iterable[Result], depth: int) -> Iterator[Row]:
        """A row for each item, with its result for every sample, and then the rows of its members."""
        together: dict[tuple[str, Text], list[Result]] = {}
        for result in results:
            rows = [row for row in _rows_of(result) if row not in self._samples]
            name = join(DOT, [*map(self._evaluation.row_name, rows), result.label])
            together.setdefault((result.item.key, name), []).append(result)
        for (_, name), same in together.items():
            if not (wanted := _applicable(same)):
                self._not_applicable.append(name)
                continue
            compared = _is_comparison(wanted[0])
            self._comparisons += wanted * compared
            members = [] if compared else [member for each in wanted for member in each.members]
            inner = list(self._rows(members, depth + 1))
            yield self._row(name, wanted, depth, compared, heads=bool(inner))
            yield from inner

    def _row(self, name: Text, same: list[Result], depth: int, compared: bool, heads: bool) -> Row:
        item = same[0].item
        asked = join("\n", dict.fromkeys(each.asks for each in same))
        asked = asked or (
            tr("See the table below") if compared else tr("Every item passes") if heads else EMPTY
        )
        notes = self._notes(same)
        words = with_notes(
            Run(asked or STROKE, small=bool(item.check and asked) and self._across == 1), *notes
        )
        cells: list[Cell | Content] = [
            item.clause or STROKE,
            Cell(name, align="left", bold=self._nested and not depth, inset=2 * min(depth, 2)),
            Cell(words, align="left" if (item.check and asked) or notes else None),
            *self._findings(same),
            judgement(worst(each.status for each in same)),
        ]
        return Row(cells, keep_with_next=heads)

    def _notes(self, same: list[Result]) -> list[Text]:
        """One that is not about every sample names those that it is about."""
        about: dict[Text, list[Result]] = {}
        for each in same:
            for note in remarks(self._evaluation, each):
                about.setdefault(note, []).append(each)
        return [
            join(
                COLON,
                [join(COMMA, [self._evaluation.rows_name(each.scope) for each in own if own != same]), note],
            )
            for note, own in about.items()
        ]

    def _findings(self, same: list[Result]) -> list[Cell]:
        def found(result: Result) -> Content:
            unsure = (
                len(same) > 1 and result.status != Status.PASS and (result.shown or not result.status.judged)
            )
            words = Run(finding(result), bold=result.status == Status.FAIL)
            return with_notes(words, result.status.label if unsure else "")

        by_sample = {row: each for each in same for row in _rows_of(each) if row in self._samples}
        if not by_sample:
            return [Cell(found(same[0]), columns=self._across)]
        return [Cell(found(by_sample[row]) if row in by_sample else STROKE) for row in self._samples]

    def _comparison(self, whole: Result) -> Table:
        evaluation, rows = self._evaluation, []
        members = _applicable(whole.members)
        for each in members:
            declared, found = (evaluation.locate(path, each.scope) for path in each.item.compared)
            off = each.shown and tr("off by {amount}", amount=with_unit(each.shown, each.item.unit))
            rows.append(Row([
                Cell(with_notes(found.field.title, *remarks(evaluation, each)), align="left"), each.asks,
                evaluation.shown(declared) or STROKE, with_notes(evaluation.shown(found) or STROKE, off),
                judgement(each.status),
            ]))  # fmt: skip
        header = comparison_header(evaluation, whole.members[0])
        return Table([47, 22, 37, 37, 17], self._closed(rows, whole, 4), header=[header])
