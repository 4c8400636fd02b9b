"""What a new inspection starts with. Measurements are never among it."""

from datetime import datetime
from typing import TYPE_CHECKING

from fieldkit.app.logbook import Logbook
from fieldkit.app.numbering import next_number
from fieldkit.engine.definition.form import Form
from fieldkit.engine.record import presets

if TYPE_CHECKING:
    from fieldkit.app.office import Office

_LOOKED_BACK = 10  # inspections


def first_values(office: "Office", form: Form, earlier: Logbook | None) -> dict[str, str]:
    now = datetime.now().astimezone()
    heading = {
        "date": now.date().isoformat(),
        "inspector": office.author,
        "body": office.store.settings.get("body.name", "") or _last_body(office, form),
    }
    if "number" in form.heading:
        heading["number"] = next_number(office.store, now.date())
    if earlier:
        heading["manufacturer"] = earlier.evaluation.heading("manufacturer").zh
        if earlier.form.id == form.id:
            heading["designation"] = earlier.evaluation.heading("designation").zh
    values = {form.heading[name]: text for name, text in heading.items() if text and name in form.heading}
    values["utc_offset"] = now.isoformat(timespec="seconds")[19:]
    return values | presets(form.root) | (_specification(earlier, form) if earlier else {})


def _last_body(office: "Office", form: Form) -> str:
    """The words typed here include other bodies' names, and so may imported inspections. It is in both."""
    store, path = office.store, form.heading.get("body")
    if not path or not (typed := store.words.recent(form.at(path).field.remember)):
        return ""
    named = {store.values(each.id).get(path, "").strip() for each in store.index.search(limit=_LOOKED_BACK)}
    return next((name for name in typed if name in named), "")


def _specification(earlier: Logbook, form: Form) -> dict[str, str]:
    """The fields that the two forms' specifications share."""
    if not (source := earlier.form.specification) or not form.specification:
        return {}
    values = earlier.evaluation.record.values
    moved = {
        form.specification + path.removeprefix(source): values[path]
        for path in earlier.evaluation.record.under(earlier.form.at(source))
    }
    return {
        path: text for path, text in moved.items() if (place := form.root.at(path)) and place.field.is_leaf
    }
