"""Leave to deviate from a test condition, and taking it back. Each gives what to enter."""

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Checked
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import tr
from fieldkit.engine.values.typed import is_blank, is_not_applicable


def acceptance(evaluation: Evaluation, checked: Checked, by: str, reason: str) -> dict[Place, str | None]:
    """It takes the place of any leave that lapsed when the observation changed."""
    row = evaluation.form.root["deviations"][new_row_id()]
    if not checked.condition.waivable or checked.holds is not False:
        raise UserError(tr("There is no deviation here that can be accepted."))
    if any(is_blank(text) or is_not_applicable(row["reason"].field, text) for text in (by, reason)):
        raise UserError(tr("Accepting a deviation takes a name and a reason. Give both."))
    return withdrawal(evaluation, checked) | {
        row["condition"]: checked.key,
        row["observed"]: checked.observed.en,
        row["accepted_by"]: by.strip(),
        row["reason"]: reason.strip(),
    }


def withdrawal(evaluation: Evaluation, checked: Checked) -> dict[Place, str | None]:
    """Two laptops may each have accepted it, so every row for the condition goes."""
    rows = evaluation.rows(evaluation.form.root["deviations"])
    given = (row for row in rows if evaluation.cell(row["condition"]).value == checked.key)
    return {place: None for row in given for place in row.children()}
