"""Moving a draft to the version of its form that this laptop has. No entry is changed or lost."""

from dataclasses import dataclass

from fieldkit.app.audit.history import field_name, value_words
from fieldkit.app.logbook import Logbook
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.record import Record
from fieldkit.engine.text import COLON, Text, join, say, tr
from fieldkit.store.entries import sha256
from fieldkit.store.inspection import FORM, forms_used

_DECLINED = "declined form"


@dataclass(frozen=True, slots=True)
class Upgrade:
    """Forms carry no dates. One that came from another laptop may be the newer, and then `newer` is false."""

    form: Form
    newer: bool
    declined: bool


def available(logbook: Logbook) -> Upgrade | None:
    if logbook.locked or FORM in (inspection := logbook.inspection).conflicts:
        return None
    try:
        form = logbook.office.forms.get(logbook.form.id)
    except UserError:
        return None
    if form.files == logbook.form.files:
        return None
    store = logbook.store
    last = [entry for entry in inspection.entries if entry.path == FORM][-1]
    left_behind = any(store.forms.get(hash) == form.files for hash in forms_used(inspection.entries))
    declined = store.state(logbook.id).get(_DECLINED) == sha256(form.files)
    return Upgrade(form, last.laptop == store.laptop.id and not left_behind, declined or left_behind)


def decline(logbook: Logbook, form: Form) -> None:
    logbook.store.state(logbook.id).set(_DECLINED, sha256(form.files))


def _outcome(result: Result | None) -> Text:
    if result is None:
        return tr("not in this version")
    return join(" ", [result.status.label, result.shown, f"({result.limit})" if result.limit else ""])


def consequences(logbook: Logbook, form: Form) -> list[Text]:
    """What would read differently under `form`."""
    before, inspection = logbook.evaluation, logbook.inspection
    after = Evaluation(Record(form, inspection.values, inspection.conflicts))
    changes = [(tr("Verdict"), before.verdict.label, after.verdict.label)]
    for key in dict.fromkeys([*before.results, *after.results]):
        old, new = before.results.get(key), after.results.get(key)
        name = after.title(new) if new else before.title(before.results[key])
        changes.append((name, _outcome(old), _outcome(new)))
    found = [join(COLON, [name, join(" → ", [old, new])]) for name, old, new in changes if old != new]
    for path, text in after.record.strays.items():
        if path not in before.record.strays:
            what = join(COLON, [field_name(before, path), value_words(before, path, text)])
            found.append(tr("Kept, but no longer judged: {what}", what=what))
    unreadable = {cell.place.path for cell in before.gaps().problems}
    for cell in after.gaps().problems:
        if cell.place.path not in unreadable:
            found.append(join(COLON, [after.name(cell.place), cell.problem]))
    blank = {place.path for place in before.gaps().blank + before.gaps().blank_paperwork}
    for place in after.gaps().blank + after.gaps().blank_paperwork:
        if place.path not in blank:
            found.append(tr("To be filled in: {field}", field=after.name(place)))
    return found


def move(logbook: Logbook, form: Form) -> None:
    with logbook.changing():
        reason = say("Moved to another version of the form")
        logbook.store.set_form(logbook.id, form.files, author=logbook.office.author, reason=reason)
