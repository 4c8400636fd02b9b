"""How the figures were reached, and how the standard was read."""

from fieldkit.documents.conditions import deviations_table
from fieldkit.documents.findings import headed, with_notes
from fieldkit.documents.paper.model import Block, Content, Paragraph, Table
from fieldkit.documents.phrases import STROKE
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import DOT, Text, join, tr


def working(evaluation: Evaluation) -> list[Block]:
    def name(row: Place) -> Text:
        """With the choice that says what the row is of, such as which handle."""
        chosen = (evaluation.shown(each) for each in row.children() if each.field.presets)
        return join(DOT, [evaluation.row_name(row), *chosen])

    rows: list[list[Content]] = []
    for result in evaluation.results.values():
        own = result.status.judged and not result.members and not result.item.compared
        # A figure that was only read off has no working.
        if own and (trace := [line for line in result.working(name) if "=" in line.en]):
            rows.append([with_notes(evaluation.title(result), result.item.clause), join("\n", trace)])
    header = [tr("Item"), tr("Working")]
    return [Table([40, 120], rows, header=[header], align=("centre", "left"), small=True)] if rows else []


def readings(evaluation: Evaluation) -> list[Block]:
    options: list[list[Content]] = []
    for place in filter(evaluation.applies, evaluation.form.options):
        choice = place.field.choices.get(evaluation.cell(place).value)
        chosen = with_notes(evaluation.shown(place), choice.hint if choice else "")
        options.append([place.field.clause or STROKE, place.field.label, chosen])
    header = [tr("Clause"), tr("Option"), tr("In force")]
    return [
        *headed(
            tr("Accepted deviations"),
            deviations_table(evaluation)
            or [Paragraph(tr("No deviation from a test condition was accepted."))],
        ),
        *headed(
            tr("Options"), [Table([24, 56, 80], options, header=[header], align=("centre", "left", "left"))]
        ),
        *headed(tr("How the standard was read"), _listed(list(evaluation.form.readings))),
        *headed(
            tr("What another option would change"),
            _listed([each.message for each in evaluation.alternatives]),
        ),
    ]


def _listed(lines: list[Text]) -> list[Block]:
    return [Paragraph(join(" ", [f"{number}.", line])) for number, line in enumerate(lines, 1)]
