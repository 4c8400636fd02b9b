"""Taking in a transfer package, and saying what that does."""

from pathlib import Path

from fieldkit.app.exchange.imported import Effect, Imported, in_the_bin, title_of
from fieldkit.app.listing import digest_of, listing_of
from fieldkit.app.logbook import evaluation_of
from fieldkit.app.office import Office
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.evaluation import Evaluation
from fieldkit.engine.form import Form
from fieldkit.engine.text import DOT, Text, join, plain, tr
from fieldkit.store import Entry, Inspection, merge
from fieldkit.store.archive import Progress
from fieldkit.store.forms import form_hash
from fieldkit.store.inspection import FORM


class PackageImport:
    def __init__(self, office: Office, file: Path) -> None:
        self._office = office
        self._imported = Imported(file)
        self._forms: dict[str, Form] = {}
        self._compared: set[str] = set()

    def run(self, progress: Progress, *, storing: bool) -> Imported:
        imported, store = self._imported, self._office.store
        outcome = (merge.merge if storing else merge.preview)(
            store,
            imported.file,
            check_form=self._check_form,
            visit=self._index if storing else self._describe,
            progress=progress,
        )
        for effect, change in zip(imported.effects, outcome.changes, strict=True):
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

    def _index(self, inspection: Inspection) -> None:
        evaluation = self._describe(inspection)
        signed = inspection.signatures[-1].role if inspection.signatures else ""
        self._office.store.index.put(
            listing_of(inspection.id, evaluation, signed=signed, binned=inspection.binned),
            digest_of(evaluation, inspection.form),
        )

    def _describe(self, inspection: Inspection) -> Evaluation:
        form = self._form(inspection.form)
        evaluation = evaluation_of(inspection, form)
        warnings = [_conflict(evaluation, path, rivals) for path, rivals in inspection.conflicts.items()]
        if late := len(inspection.late):
            warnings.append(
                tr(
                    "Entries that the signatures do not cover: {count}. "
                    "The signed revision stays as it is. Amend the record to take them in.",
                    count=late,
                )
            )
        if inspection.rivals:
            warnings.append(
                tr(
                    "Two laptops signed different contents as one revision. "
                    "The one signed first is in force. Amend the record to combine them."
                )
            )
        warnings += [in_the_bin()] if inspection.binned else []
        effect = Effect(inspection.id, title_of(form, inspection.values), warnings=warnings)
        if before := self._office.store.index.get(inspection.id):
            effect.compare_verdicts(before.verdict, evaluation.verdict)
        self._imported.effects.append(effect)
        if inspection.form not in self._compared:
            self._compared.add(inspection.form)
            self._compare(form)
        return evaluation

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
