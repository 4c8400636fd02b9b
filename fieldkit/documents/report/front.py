"""The cover, and the page that is signed and stamped."""

from datetime import date, datetime

from fieldkit.documents import long_entries
from fieldkit.documents.dossier import ROLES, Dossier
from fieldkit.documents.findings import judgement
from fieldkit.documents.long_entries import shortened
from fieldkit.documents.paper.model import (
    Block,
    Cell,
    Content,
    Cover,
    Heading,
    OnePage,
    Row,
    Run,
    Signatures,
    Table,
    label,
)
from fieldkit.documents.phrases import BLANK_DATE, STROKE, basis, period, subject
from fieldkit.documents.report.results import tally
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, DOT, Text, join, tr

_WIDTHS = (30, 50, 30, 50)
_MOST_OBSTACLES = 6
_SMALLEST = 0.7  # remarks that would shrink the page further run on instead


def title(evaluation: Evaluation) -> Text:
    return join(DOT, [subject(evaluation), tr("Test report")])


def _issued(dossier: Dossier) -> str:
    return dossier.signed["approver"].date if "approver" in dossier.signed else ""


def cover(dossier: Dossier) -> Cover:
    evaluation = dossier.evaluation
    fields = [
        (tr("Product model and name"), shortened(evaluation.heading("product"))),
        (tr("Manufacturer"), shortened(evaluation.heading("manufacturer"))),
        (tr("Kind of test"), evaluation.kind),
    ]
    return Cover(
        tr("Test report"),
        fields,
        subtitle=subject(evaluation),
        issuer=shortened(dossier.body),
        date=_issued(dossier),
        logo=dossier.logo,
    )


def conclusion(dossier: Dossier) -> list[Block]:
    evaluation = dossier.evaluation

    def wide(name: Text, words: Content) -> list[Cell]:
        return [label(name), Cell(words or STROKE, columns=3, align="left")]

    rows: list[Row | list[Cell]] = [
        wide(tr("Product model and name"), shortened(evaluation.heading("product"))),
        wide(tr("Manufacturer"), shortened(evaluation.heading("manufacturer"))),
        wide(tr("Testing body"), shortened(dossier.body)),
        [
            label(tr("Kind of test")),
            Cell(evaluation.kind),
            label(tr("Dates of the test")),
            Cell(_dates(evaluation)),
        ],
        wide(tr("Basis"), shortened(basis(evaluation))),
    ]
    members = [each for each in evaluation.decision.members if each.status != Status.NOT_APPLICABLE]
    groups = [label(tr("Judgement by group"), rows=len(members))]
    for at, each in enumerate(members):
        name = Cell(tally(evaluation, each), columns=2, align="left")
        rows.append(Row([*groups[at:], name, judgement(each.status)], 8))
    seal = tr("(Seal of the testing body)\nDate of issue: {date}", date=_issued(dossier) or BLANK_DATE)
    verdict = Cell(Run(evaluation.conclusion, bold=True), columns=3, align="left", top=True, foot=seal)
    rows.append(Row([label(tr("Conclusion")), verdict], 40 if dossier.obstacles else 64))
    if dossier.obstacles:
        rows.append(wide(tr("Not ready to sign"), _obstacles(dossier)))
    rows.append(wide(tr("Remarks"), join("\n", _remarks(dossier))))
    blocks: list[Block] = [
        Heading(tr("Test report"), 0),
        Table(_WIDTHS, rows, min_height=10),
        Signatures(dossier.signatures(*ROLES)),
    ]
    return [OnePage(blocks, _SMALLEST)]


def _obstacles(dossier: Dossier) -> Content:
    """A passing sentence must not stand alone on a draft that nobody could sign."""
    warning = Run(tr("The conclusion cannot be issued until these are put right."), bold=True)
    more = len(dossier.obstacles) - _MOST_OBSTACLES
    rest = tr("There are {count} more.", count=more) if more > 0 else ""
    return [warning, "\n", join("\n", [*dossier.obstacles[:_MOST_OBSTACLES], rest])]


def _dates(evaluation: Evaluation) -> Text:
    """From the first day to the last on which anything was tested."""
    form = evaluation.form
    places = [page.setup["date"] for page in evaluation.pages if page.setup]
    places += [form.at(form.heading["date"])] if "date" in form.heading else []
    places += [place for place in map(form.at, evaluation.record.values) if place.field.kind == "moment"]
    values = (evaluation.cell(place).value for place in places)
    local = (
        each.astimezone(evaluation.zone).date() if isinstance(each, datetime) else each for each in values
    )
    return period(each for each in local if isinstance(each, date))


def _remarks(dossier: Dossier) -> list[Text]:
    """What a reader of this page alone must not miss."""
    evaluation = dossier.evaluation
    deciding = list(dict.fromkeys(evaluation.decision.walk()))[1:]
    others = [each for each in evaluation.results.values() if each not in deciding]
    found = [dossier.amendment]
    if items := _named(evaluation, deciding, Status.FAIL):
        found.append(tr("Items that failed: {items}.", items=items))
    if items := _named(evaluation, others, Status.FAIL):
        found.append(tr("Items that failed but do not decide the verdict: {items}.", items=items))
    if items := _named(evaluation, deciding, Status.INVALID):
        found.append(tr("Items whose test was invalid: {items}.", items=items))
    if evaluation.verdict == Status.FAIL and any(not each.status.settled for each in deciding):
        found.append(tr("Some items were not completed."))
    if accepted := [evaluation.title(each) for each in evaluation.conditions if each.accepted]:
        found.append(tr("Deviations were accepted from: {items}.", items=join(COMMA, accepted)))
    if evaluation.alternatives:
        found.append(tr("Another reading of the standard would change a judgement; see the last section."))
    if dossier.long_names:
        found.append(tr("For names that end in “…”, see “{section}”.", section=long_entries.TITLE))
    return [*found, tr("The results apply only to the samples tested.")]


def _named(evaluation: Evaluation, results: list[Result], status: Status) -> Text:
    """Those that have a status on their own account, and not because a member has."""
    own = [
        each for each in results if each.status == status and status not in (m.status for m in each.members)
    ]
    # A row of a comparison makes sense only after its table's name.
    tables = {row: each.label for each in results for row in each.members if row.item.compared}
    return join(COMMA, (join(DOT, [tables.get(each, ""), evaluation.title(each)]) for each in own))
