"""One table for each group of results, with requirement, result and judgement."""

from collections.abc import Iterator, Sequence

from fieldkit.documents.findings import STROKE, finding, judgement, remarks, with_notes, with_unit
from fieldkit.documents.paper.model import Block, Cell, Content, Heading, Paragraph, Row, Run, Table, label
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.results import Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, EMPTY, Text, join, tr


def tables(evaluation: Evaluation) -> list[Block]:
    sections = [each for each in evaluation.sections if each.status != Status.NOT_APPLICABLE]
    deciding = [each for each in sections if each in evaluation.decision.members]
    blocks: list[Block] = []
    for section in (each for each in deciding if each.members):
        blocks += _Group(evaluation, section).blocks(evaluation.title(section), section.members)
    if single := [each for each in deciding if not each.members]:
        blocks += _Group(evaluation).blocks(tr("Other items") if blocks else EMPTY, single)
    if reported := [each for each in sections if each not in deciding]:
        blocks += _Group(evaluation).blocks(
            tr("Items that are reported but do not decide the verdict"), reported
        )
    return blocks


class _Group:
    def __init__(self, evaluation: Evaluation, whole: Result | None = None) -> None:
        self._evaluation, self._whole = evaluation, whole
        self._not_applicable: list[Text] = []
        self._comparisons: list[Result] = []

    def blocks(self, title: Text, members: Sequence[Result]) -> list[Block]:
        whole = self._whole
        if whole and _is_comparison(whole):
            table = self._comparison(whole)
        else:
            rows = [row for each in members for row in self._rows(each, whole)]
            header = [tr("Clause"), tr("Item"), tr("Requirement"), tr("Result"), tr("Judgement")]
            align = ("centre", "left", "left", "centre", "centre")
            table = Table([19, 40, 55, 26, 20], self._closed(rows, whole), header=[header], align=align)
        blocks: list[Block] = [*[Heading(title, 2)] * bool(title), table]
        for each in self._comparisons:
            blocks += [Heading(self._evaluation.title(each), 2), self._comparison(each)]
        if self._not_applicable:
            words = tr(
                "Not applicable to this machine: {items}.",
                items=join(COMMA, dict.fromkeys(self._not_applicable)),
            )
            blocks.append(Paragraph(words, small=True, keep_with_previous=True))
        return blocks

    def _closed(self, rows: list[Row], whole: Result | None) -> list[Row]:
        """With the group's own judgement, which is never alone on a page."""
        if whole is None:
            return rows
        words = with_notes(Run(self._summary(whole), bold=True), *remarks(whole))
        last = Row(
            [
                label(whole.item.clause or STROKE),
                Cell(words, columns=3, align="left", shaded=True),
                label(Run(whole.status.label, bold=True)),
            ]
        )
        return [*rows[:-1], *(Row(row.cells, keep_with_next=True) for row in rows[-1:]), last]

    def _summary(self, group: Result) -> Text:
        name = self._evaluation.title(group)
        if group.item.combines != "defects":
            return name
        failed = [self._evaluation.title(each) for each in group.members if each.status == Status.FAIL]
        count = tr(
            "{name}: {count} failed, {allowed} allowed", name=name, count=len(failed), allowed=group.asks
        )
        return join("", [count, (failed and tr(" ({remark})", remark=join(COMMA, failed))) or ""])

    def _rows(self, result: Result, parent: Result | None, depth: int = 0) -> Iterator[Row]:
        item = result.item
        name = self._name(result, parent)
        if result.status == Status.NOT_APPLICABLE:
            self._not_applicable.append(result.label)
            return
        if _is_comparison(result):
            self._comparisons.append(result)
            yield Row(
                [item.clause, name, tr("See the table below"), finding(result), judgement(result.status)]
            )
            return
        inner = [row for each in result.members for row in self._rows(each, result, depth + 1)]
        if item.combines == "parts" and len(inner) <= 1 and not result.shown:
            inner = inner or []
        if result.members:
            words = with_notes(
                Run(self._summary(result), bold=not depth), result.requirement, *remarks(result)
            )
            cells = [item.clause, Cell(words, columns=3, align="left"), judgement(result.status)]
            yield Row(cells, keep_with_next=bool(inner))
            yield from inner
            return
        asked: Content = Run(result.asks, small=True) if item.check else result.asks
        wanted = Cell(
            with_notes(asked if result.asks else STROKE, *remarks(result)),
            align=None if result.requirement or remarks(result) else "centre",
        )
        yield Row([item.clause, name, wanted, finding(result), judgement(result.status)])

    def _name(self, result: Result, parent: Result | None) -> Text:
        """A sample's name is said once, by the outermost result that belongs to it."""
        return result.label if parent and parent.scope is result.scope else self._evaluation.title(result)

    def _comparison(self, whole: Result) -> Table:
        evaluation, rows = self._evaluation, []
        for each in whole.members:
            if each.status == Status.NOT_APPLICABLE:
                continue
            declared, found = (evaluation.locate(path, each.scope) for path in each.item.compared)
            off = each.shown and tr("off by {amount}", amount=with_unit(each.shown, each.item.unit))
            rows.append(Row([
                with_notes(found.field.title, *remarks(each)), each.asks, evaluation.shown(declared) or STROKE,
                with_notes(evaluation.shown(found) or STROKE, off), judgement(each.status),
            ]))  # fmt: skip
        header = [tr("Item"), tr("Allowed"), tr("Design value"), tr("Found value"), tr("Judgement")]
        last = Row(
            [
                Cell(Run(self._summary(whole), bold=True), columns=4, align="left", shaded=True),
                label(Run(whole.status.label, bold=True)),
            ]
        )
        rows = [*rows[:-1], *(Row(row.cells, keep_with_next=True) for row in rows[-1:]), last]
        return Table([48, 22, 35, 35, 20], rows, header=[header], align=("left", *["centre"] * 4))


def _is_comparison(result: Result) -> bool:
    return bool(result.members) and all(each.item.compared for each in result.members)
