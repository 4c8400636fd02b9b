"""Which form judges a workbook. It carries its own, but anybody could have altered that."""

import re
from collections.abc import Sequence
from contextlib import suppress

import yaml

from fieldkit.documents.tables import Sheet
from fieldkit.documents.workbook.manifest import Manifest, altered
from fieldkit.documents.workbook.reading import Contents, read_contents
from fieldkit.engine.catalogue import MAIN_FILE, Catalogue, form_from
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import BadInput, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.loading.load import LARGEST_FILE
from fieldkit.engine.shipped import FORMS
from fieldkit.engine.text import LANGUAGES, Text, tr
from fieldkit.store import Store
from fieldkit.store.forms import form_hash

_MARK = tr(" (the workbook's own form)")
_SUFFIX = "-from-workbook"


def read_by_its_form(
    sheets: Sequence[Sheet], manifest: Manifest, forms: Catalogue, store: Store | None
) -> tuple[Contents, list[Text]]:
    current = None
    with suppress(UserError):
        current = forms.get(manifest.standard)
    # A filled template is a new inspection, and those always start on today's form.
    if current and (current.files == manifest.form or not manifest.id):
        return read_contents(sheets, manifest, current), []
    own = _loaded(manifest.form)
    if store and not _is_marked(own) and store.forms.find(form_hash(manifest.form)):
        note = tr("It is judged by the form that it was made with, which is not the one now on offer here.")
        return read_contents(sheets, manifest, own), [note]
    contents = read_contents(sheets, manifest, _marked(own))
    if current and own.id == current.id:
        with suppress(BadInput):
            today = read_contents(sheets, manifest, current)
            if _outcome(today.evaluation) == _outcome(contents.evaluation):
                note = tr(
                    "It was made with another version of the form. The one here gives the same results."
                )
                return today, [note]
    note = tr(
        "It is judged by a form that came inside it and is not one of those here. "
        "Check that form's limits against the standard before you rely on the verdict."
    )
    return contents, [note]


def _outcome(evaluation: Evaluation) -> object:
    results = {key: (each.status, each.value, str(each.limit)) for key, each in evaluation.results.items()}
    return evaluation.verdict, results, evaluation.record.strays


def _loaded(files: dict[str, str]) -> Form:
    if sum(map(len, files.values())) > LARGEST_FILE:
        raise altered()
    try:
        return form_from(files)
    except UserError:
        raise UserError(
            tr("The form inside this workbook cannot be used. If a newer fieldkit made it, install that.")
        ) from None


def _is_shipped(id: str) -> bool:
    return id in {file.parent.name for file in FORMS.glob(f"*/{MAIN_FILE}")}


def _is_marked(form: Form) -> bool:
    marked = all(text[code].endswith(_MARK[code]) for text in (form.title, form.basis) for code in LANGUAGES)
    return marked and not _is_shipped(form.id)


def _marked(form: Form) -> Form:
    """The mark is in the form's own source, so it shows in every list, report and package."""
    if _is_marked(form):
        return form
    source = form.files[MAIN_FILE]
    changes = {"id": form.id + _SUFFIX * _is_shipped(form.id)}
    for key, text in (("title", form.title), ("basis", form.basis)):
        changes[key] = f"{text.zh}{_MARK.zh} | {text.en}{_MARK.en}"
    tree = yaml.compose(source, yaml.SafeLoader)
    assert tree
    for name, node in tree.value:
        if name.value in changes and isinstance(node, yaml.ScalarNode):
            node.value = re.sub(r"\s+", " ", changes[name.value])
    marked = _loaded(form.files | {MAIN_FILE: yaml.serialize(tree, allow_unicode=True)})
    if not _is_marked(marked):
        raise altered()
    return marked
