"""An inspection's first sheet: its verdict, results, conditions and options."""

from collections.abc import Callable

from fieldkit.documents.conditions import observed
from fieldkit.documents.findings import remarks
from fieldkit.documents.phrases import MET, NOT_MET, basis, brief, subject, with_unit
from fieldkit.documents.widths import width_of
from fieldkit.documents.workbook.grid import Box, Grid, words
from fieldkit.documents.workbook.live.working import value_boxes
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, DOT, EMPTY, Text, join, plain, tr

_WIDTHS = [36, 13, 36, 11, 12, 10, 14, 38]
_MOST_MISSING = 12
_LONGEST_WORKING = 120
_SHORT_REQUIREMENT = 24  # letters wide; a longer one is in small type


class Results:
    """`formula` gives the live formula of a result's key."""

    def __init__(
        self, evaluation: Evaluation, name: str, state: Text, fingerprint: str, formula: Callable[[str], str]
    ) -> None:
        self._evaluation, self._formula = evaluation, formula
        self.grid = grid = Grid(name, _WIDTHS, landscape=True, header=4)
        heading, verdict = evaluation.heading, evaluation.verdict
        # These four rows stay in view, so they are kept short. The whole of each is at the foot.
        grid.line(join(DOT, [subject(evaluation), brief(heading("number"), 30)]), "title")
        about = brief(heading("product"), 36), brief(heading("manufacturer"), 36), brief(state, 80)
        grid.line(join(DOT, [*about, fingerprint]), "prose")
        spans = (tr("Verdict"), 1), (verdict.label, 1), (evaluation.conclusion, len(_WIDTHS) - 2)
        grid.add(words(text, "group", span, verdict) for text, span in spans)
        names = tr("Item"), tr("Clause"), tr("Requirement"), tr("Value"), tr("Live formula"), tr("Unit")
        grid.add(words(name, "header") for name in (*names, tr("Judgement"), tr("Notes")))
        for section in evaluation.sections:
            self._result(section, 0)
        grid.fact(tr("Still missing"), self._missing())
        grid.line(
            tr(
                "The values and judgements are fieldkit's, as exported. A live formula works from the "
                "raw cells and turns red if it no longer agrees. Import the workbook to judge it again."
            ),
            "prose",
        )
        self._conditions()
        self._options()
        grid.heading(tr("About this record"))
        for label, text in (
            (tr("Record number"), heading("number")),
            (tr("Product"), heading("product")),
            (tr("Manufacturer"), heading("manufacturer")),
            (tr("Kind of test"), evaluation.kind),
            (tr("Basis"), basis(evaluation)),
            (tr("Testing body"), heading("body")),
            (tr("Inspector"), heading("inspector")),
            (tr("Date"), heading("date")),
            (tr("Record status"), state),
            (tr("Fingerprint"), plain(fingerprint)),
        ):
            grid.fact(label, text)

    def _missing(self) -> Text:
        places = self._evaluation.gaps().open
        names = join(COMMA, map(self._evaluation.name, places[:_MOST_MISSING]))
        more = len(places) - _MOST_MISSING
        return tr("{names}, and {count} more", names=names, count=more) if more > 0 else names

    def _result(self, result: Result, depth: int) -> None:
        evaluation, item = self._evaluation, result.item
        name = words(evaluation.title(result), "group" if result.members else "label")
        name.indent = depth
        compared = [evaluation.locate(path, result.scope) for path in item.compared]
        sides = join(" → ", (with_unit(evaluation.shown(each) or "?", each.field.unit) for each in compared))
        values: list[Box] = [words("", "centred"), words("", "centred")]
        working = EMPTY
        if result.value is not None:
            digits = len(result.shown.partition(".")[2])
            values = value_boxes(result.value, digits, self._formula(result.key))
            working = EMPTY if compared or not result.trace else result.trace[-1]
        if "=" not in working.en or len(working.en) > _LONGEST_WORKING:
            working = EMPTY
        applies = result.status != Status.NOT_APPLICABLE
        notes = join("\n", [sides if applies else EMPTY, working, *remarks(evaluation, result)])
        self.grid.add(
            [
                name,
                words(item.clause, "centred"),
                words(result.asks, "hint" if width_of(str(result.asks)) > _SHORT_REQUIREMENT else "centred"),
                *values,
                words(item.unit if applies else "", "centred"),
                words(result.status.label, "centred", status=result.status),
                words(notes, "hint"),
            ]
        )
        for member in result.members if applies else ():
            self._result(member, depth + 1)

    def _conditions(self) -> None:
        if conditions := self._evaluation.conditions:
            self.grid.heading(tr("Test conditions and deviations"))
            names = (tr("Test condition"), 1), (tr("Clause"), 1), (tr("Observed"), 4), (tr("Judgement"), 1)
            self.grid.add(words(name, "header", span) for name, span in (*names, (tr("Notes"), 1)))
            for each in conditions:
                self._condition(each)

    def _condition(self, checked: Checked) -> None:
        label, status = {
            True: (MET, Status.PASS),
            False: (NOT_MET, Status.INVALID),
            None: (Status.INCOMPLETE.label, Status.INCOMPLETE),
        }[checked.holds]
        leave = checked.accepted
        note = (
            tr("Deviation accepted by {name}: {reason}", name=leave.by, reason=leave.reason) if leave else ""
        )
        self.grid.add(
            [
                words(self._evaluation.title(checked), "label"),
                words(checked.condition.clause, "centred"),
                words(observed(self._evaluation, checked), "hint", 4),
                words(label, "centred", status=status),
                words(note, "hint"),
            ]
        )

    def _options(self) -> None:
        evaluation, grid = self._evaluation, self.grid
        grid.heading(tr("Options in force"))
        for option in filter(evaluation.applies, evaluation.form.options):
            choice = option.field.choices.get(str(evaluation.cell(option).value))
            others = [each.message for each in evaluation.alternatives if each.option is option]
            chosen = join(" — ", [choice.label, choice.hint]) if choice else evaluation.shown(option)
            grid.fact(
                option.field.label, join("\n", [chosen, *others]), Status.INCOMPLETE if others else None
            )
        if evaluation.form.readings:
            grid.heading(tr("How the standard is read"))
            for reading in evaluation.form.readings:
                grid.line(reading, "prose")
