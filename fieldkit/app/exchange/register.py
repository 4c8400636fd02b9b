"""The head-office register, from the index alone: no inspection is opened unless its row is out of date."""

from datetime import date
from functools import cache
from operator import attrgetter
from pathlib import Path

from fieldkit.app.office import Office
from fieldkit.documents.register.model import Heading, Register
from fieldkit.documents.register.workbook import write_register
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import UserError
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, SEMICOLON, Text, in_language, join, tr
from fieldkit.store import Filter
from fieldkit.store.progress import Progress, Steps, unwatched

_HEADING = attrgetter(*Heading._fields)
_WRITING = 4  # a row takes about so many times as long to write as to gather


def export_register(
    office: Office, wanted: Filter, target: Path, language: str, progress: Progress = unwatched
) -> int:
    """Gives the number of inspections in it."""

    @cache
    def form_of(hash: str) -> Form | None:
        try:
            return form_from(office.store.forms.get(hash))
        except UserError:
            return None

    office.refresh_index(progress)
    register = Register(office.store.settings.get("body.name", ""), selection(office, wanted))
    count = office.store.index.count(wanted)
    gathered = Steps(lambda done, total: progress(done, total * (1 + _WRITING)), count)
    written = Steps(lambda done, total: progress(total + done * _WRITING, total * (1 + _WRITING)), count)
    for each, digest in office.store.index.digests(wanted):
        heading = Heading._make(_HEADING(each))
        form, results = (form_of(digest["form"]), digest["results"]) if digest else (None, {})
        register.add(each.standard, heading, form, results)
        gathered.advance()
    with in_language(language):
        write_register(register, target, date.today(), written.advance)
    return len(register)


def selection(office: Office, wanted: Filter) -> Text:
    """Which inspections a filter picks, in words."""
    try:
        standard: Text | str = wanted.standard and office.forms.get(wanted.standard).title
    except UserError:
        standard = wanted.standard
    parts = [
        (
            tr("Date"),
            join(", ", [wanted.since and f"≥ {wanted.since}", wanted.until and f"≤ {wanted.until}"]),
        ),
        (tr("Standard"), standard),
        (tr("Manufacturer"), wanted.manufacturer),
        (tr("Inspector"), wanted.inspector),
        (tr("Verdict"), wanted.verdict and Status(wanted.verdict).label),
        (tr("Search"), wanted.text.strip()),
    ]
    return join(SEMICOLON, (join(COLON, part) for part in parts if part[1])) or tr("All inspections")
