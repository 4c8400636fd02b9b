"""What the home list and the register say about an inspection."""

import json
from dataclasses import replace

from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.status import Status
from fieldkit.store import Listing


def listing_of(id: str, evaluation: Evaluation, *, signed: str = "", binned: bool = False) -> Listing:
    """`signed` is empty, or the last role that has signed."""
    number, product, manufacturer, inspector, date = (
        evaluation.heading(name).zh for name in ("number", "product", "manufacturer", "inspector", "date")
    )
    title = evaluation.form.title
    return Listing(
        id, evaluation.form.id, number, product, manufacturer, inspector, date, evaluation.verdict.value,
        evaluation.progress, signed, binned, f"{title.zh} {title.en}",
    )  # fmt: skip


def without_verdict(listing: Listing) -> Listing:
    """For a record that was altered outside fieldkit, whose verdict no list or register may carry."""
    return replace(listing, verdict=Status.INCOMPLETE.value)


@remembered
def digest_of(evaluation: Evaluation, form_hash: str) -> str:
    """JSON. `results` has a [status, shown value, limit] for each result, by key and in the form's order."""
    results = ", ".join([result.brief for result in evaluation.results.values()])
    return f'{{"form": {json.dumps(form_hash)}, "results": {{{results}}}}}'
