"""Entries in words, and choosing between two laptops' entries for one field."""

from collections.abc import Mapping

from fieldkit.app.logbook import Logbook
from fieldkit.engine.definition.fields import NA
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import COLON, Text, join, plain, say, tr
from fieldkit.engine.values import typed
from fieldkit.store import Entry
from fieldkit.store.attachments import read_reference
from fieldkit.store.imports import source_in
from fieldkit.store.inspection import BIN, FORM, revision_opened_by, signature_in
from fieldkit.store.laptop import CODE_LENGTH

ROLE_NAMES = {"tester": tr("role|tester"), "checker": tr("role|checker"), "approver": tr("role|approver")}


def field_name(evaluation: Evaluation, path: str) -> Text:
    """Its path, if this version of the form has no such field."""
    if place := evaluation.form.root.at(path):
        return evaluation.name(place)
    return tr("Version of the form") if path == FORM else plain(path)


def entered_words(evaluation: Evaluation, texts: Mapping[str, str | None]) -> Text:
    """A line for each field, with what was typed in it."""
    return join(
        "\n",
        [
            join(COLON, [field_name(evaluation, path), value_words(evaluation, path, text or None)])
            for path, text in texts.items()
        ],
    )


def value_words(evaluation: Evaluation, path: str, text: str | None) -> Text:
    """As it was typed, unless that is a key or a reference."""
    if text is None:
        return tr("(blank)")
    if path == FORM:
        return plain(text[:8].upper())
    if (place := evaluation.form.root.at(path)) is None or not place.field.is_leaf:
        reference = read_reference(text)
        return plain(reference[1] if reference else text)
    field = place.field
    try:
        value = typed.read(field, text, evaluation.zone)
    except UserError:
        return plain(text)
    if field.kind in ("number", "count") and value is not NA:
        return join(" ", [text, field.unit if text[-1].isdigit() else ""])
    return typed.shown(field, value, evaluation.zone)


def described(evaluation: Evaluation, entry: Entry) -> tuple[Text, Text]:
    """What the entry is about, and what it says."""
    if signature := signature_in(entry):
        role = ROLE_NAMES[signature.role]
        about = tr("Revision {number} signed by the {role}", number=signature.revision, role=role)
        return about, plain(f"{signature.name} {signature.date}")
    if number := revision_opened_by(entry):
        about = tr("Revision {number} opened", number=number)
        return about, tr("Replaces {fingerprint}", fingerprint=entry.value or "")
    if source_in(entry):
        return tr("The whole record"), tr("Values were imported from a file")
    if entry.path == BIN:
        return tr("The whole record"), tr("Moved to the bin") if entry.value else tr("Restored from the bin")
    return field_name(evaluation, entry.path), value_words(evaluation, entry.path, entry.value)


def moment_words(entry: Entry) -> str:
    when = entry.when.isoformat(" ", "seconds")
    return f"{when[:19]} {when[19:]}"


def laptop_code(entry: Entry) -> str:
    """As in that laptop's settings and record numbers."""
    return entry.laptop[:CODE_LENGTH]


def signed_words(entry: Entry) -> Text:
    return tr(
        "{name}, {when}, laptop {laptop}",
        name=entry.author or "—",
        when=moment_words(entry),
        laptop=laptop_code(entry),
    )


def settle(logbook: Logbook, chosen: Entry) -> None:
    """The chosen value replaces every rival. All of them stay in the history."""
    store, author = logbook.store, logbook.office.author
    reason = say("Chosen after a merge: the entry by {entry}", entry=signed_words(chosen))
    with logbook.changing():
        if chosen not in store.read(logbook.id).conflicts.get(chosen.path, ()):
            raise UserError(tr("This field has changed meanwhile. Look at it again."))
        if chosen.path == FORM:
            store.set_form(logbook.id, store.forms.get(chosen.value or ""), author=author, reason=reason)
        else:
            store.append(logbook.id, {chosen.path: chosen.value}, author=author, reason=reason)
