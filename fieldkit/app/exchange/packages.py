"""Taking in a transfer package, and saying what that does."""

from collections.abc import Iterator
from pathlib import Path

from fieldkit.app.exchange.imported import Effect, Imported, in_the_bin, title_of
from fieldkit.app.listing import digest_of, listing_of, without_verdict
from fieldkit.app.logbook import Altered, evaluation_of
from fieldkit.app.office import Office
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import DOT, Text, join, plain, tr
from fieldkit.store import Entry, Inspection
from fieldkit.store.forms import form_hash
from fieldkit.store.index import NO_DIGEST
from fieldkit.store.inspection import FORM
from fieldkit.store.merge import IndexRow, Merge
from fieldkit.store.progress import Progress


class PackageImport:
    def __init__(self, office: Office, file: Path) -> None:
        self._office = office
        self._imported = Imported(file)
        self._forms: dict[str, Form] = {}
        self._compared: set[str] = set()
        self._effects: dict[str, Effect] = {}

    def run(self, progress: Progress, *, storing: bool) -> Imported:
        imported, store = self._imported, self._office.store
        merge = Merge(store, imported.file, self._check_form, self._judge)
        outcome = merge.run(progress) if storing else merge.preview(progress)
        for id, change in outcome.changes.items():
            imported.effects.append(effect := self._effects[id])
            effect.is_new, effect.entries = change.is_new, change.entries
        for id in outcome.unchanged:
            listing = store.index.get(id)
            names = [listing.number, listing.product, listing.manufacturer] if listing else []
            warnings = [in_the_bin()] if listing and listing.binned else []
            imported.effects.append(Effect(id, join(DOT, names) or plain(id), warnings=warnings))
        counted = (
            (outcome.forms, tr("Forms added: {count}", count=outcome.forms)),
            (outcome.instruments, tr("Instruments added or changed: {count}", count=outcome.instruments)),
            (outcome.attachments, tr("Attachments added: {count}", count=outcome.attachments)),
        )
        imported.extras = [words for count, words in counted if count]
        return imported

    def _check_form(self, files: dict[str, str]) -> None:
        try:
            self._forms[form_hash(files)] = form_from(files)
        except UserError as error:
            message = tr(
                "A form in this package cannot be used. Install the version of fieldkit that wrote it."
            )
            raise BadInput([Problem(message), Problem(error.message)]) from None

    def _form(self, hash: str) -> Form:
        if hash not in self._forms:
            self._forms[hash] = form_from(self._office.store.forms.get(hash))
        return self._forms[hash]

    def _judge(self, inspection: Inspection) -> IndexRow:
        id, form = inspection.id, self._form(inspection.form)
        evaluation = evaluation_of(inspection, form)
        effect = Effect(id, title_of(form, inspection.values), warnings=[*_warnings(inspection, evaluation)])
        self._effects[id] = effect
        if inspection.form not in self._compared:
            self._compared.add(inspection.form)
            self._compare(form)
        signed = inspection.signatures[-1].role if inspection.signatures else ""
        listing = listing_of(id, evaluation, signed=signed, binned=inspection.binned)
        # The package's own entries have been checked already.
        if self._office.store.exists(id) and inspection.is_altered:
            effect.warnings.append(Altered().message)
            return without_verdict(listing), NO_DIGEST
        if before := self._office.store.index.get(id):
            effect.compare_verdicts(before.verdict, evaluation.verdict)
        return listing, digest_of(evaluation, inspection.form)

    def _compare(self, form: Form) -> None:
        try:
            if self._office.forms.get(form.id).files == form.files:
                return
            warning = tr(
                "The form “{title}” in this package has the id {id}, but its content differs "
                "from the form here. "
                "Its inspections keep it and are judged by its limits. Check with the sender which is right.",
                title=form.title,
                id=form.id,
            )
        except UserError:
            warning = tr(
                "The form “{title}” ({id}) is not on this computer. Its inspections bring it with them.",
                title=form.title,
                id=form.id,
            )
        if warning not in self._imported.warnings:
            self._imported.warnings.append(warning)


def _warnings(inspection: Inspection, evaluation: Evaluation) -> Iterator[Text]:
    for path, rivals in inspection.conflicts.items():
        yield _conflict(evaluation, path, rivals)
    if late := inspection.late:
        yield tr(
            "Entries that the signatures do not cover: {count}. "
            "The signed revision stays as it is. Amend the record to take them in.",
            count=len(late),
        )
    if inspection.rivals:
        yield tr(
            "Two laptops signed different contents as one revision. "
            "The one signed first is in force. Amend the record to combine them."
        )
    if inspection.binned:
        yield in_the_bin()


def _conflict(evaluation: Evaluation, path: str, rivals: list[Entry]) -> Text:
    if path == FORM:
        return tr("Two laptops moved it to different versions of its form. Open it and choose one.")
    place = evaluation.form.root.at(path)
    values = (
        join(" ", [(entry.value or "")[:60] or tr("(blank)"), entry.author and f"({entry.author})"])
        for entry in rivals
    )
    return tr(
        "{field} has two values: {values}. Both are kept, and neither counts until you open it and choose.",
        field=evaluation.name(place) if place else path,
        values=join(" / ", values),
    )
