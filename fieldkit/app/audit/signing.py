"""Signing a record off, which locks it, and amending a signed one."""

from datetime import date, datetime

from fieldkit.app.audit import equipment
from fieldkit.app.audit.history import ROLE_NAMES
from fieldkit.app.audit.paperwork import obstacles
from fieldkit.app.logbook import Logbook
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import join, tr
from fieldkit.engine.values.moments import read_date
from fieldkit.engine.values.typed import is_blank
from fieldkit.store import ROLES
from fieldkit.store.attachments import read_reference

_MOST_SHOWN = 8


def next_role(logbook: Logbook) -> str | None:
    signed = {signature.role for signature in logbook.inspection.signatures}
    return next((role for role in ROLES if role not in signed), None)


def sign(logbook: Logbook, role: str, name: str, day: str, drawing: bytes = b"", seen: str = "") -> None:
    """`drawing` is a PNG. `seen` is the fingerprint that the signer was shown."""
    logbook.refresh()
    store, seen = logbook.store, seen or logbook.inspection.fingerprint
    with logbook.changing():
        if store.read(logbook.id).fingerprint != seen:
            raise UserError(tr("The record has changed meanwhile. Look through it again before signing."))
        if (due := next_role(logbook)) and ROLES.index(due) < ROLES.index(role):
            raise UserError(tr("The {role} signs first.", role=ROLE_NAMES[due]))
        logbook.require_unaltered()
        if not logbook.locked:
            _check_paperwork(logbook)
        name = "".join(filter(str.isprintable, " ".join(name.split())))
        when = _checked_day(logbook, day).isoformat()
        picture = store.attachments.add_bytes(drawing, "signature.png") if drawing else ""
        store.sign(logbook.id, role, name, when, author=logbook.office.author, drawing=picture)
        store.words.remember("person", name)
        store.words.remember(role, name)


def _check_paperwork(logbook: Logbook) -> None:
    if needed := [words for _, words in obstacles(logbook)]:
        raise UserError(join("\n", [tr("The record cannot be signed yet."), *needed[:_MOST_SHOWN]]))
    attachments = logbook.store.attachments
    for hash, name in filter(None, map(read_reference, logbook.evaluation.record.values.values())):
        if attachments.file(hash).exists() and not attachments.is_intact(hash):
            raise UserError(tr("{file} has changed since it was attached. Attach it again.", file=name))


def _checked_day(logbook: Logbook, text: str) -> date:
    day, evaluation = read_date(text), logbook.evaluation
    if day > datetime.now().astimezone().date():
        raise UserError(tr("{date} is still to come. Check the date, and this laptop's clock.", date=day))
    for earlier in logbook.inspection.signatures:
        if day.isoformat() < earlier.date:
            raise UserError(
                tr(
                    "{name} signed on {date}. Give that date or a later one.",
                    name=earlier.name,
                    date=earlier.date,
                )
            )
    for page in evaluation.pages:
        if (last := max(equipment.days_of(evaluation, page), default=day)) > day:
            raise UserError(
                tr("“{page}” is dated {date}. A signature cannot come before it.", page=page.title, date=last)
            )
    return day


def amend(logbook: Logbook, reason: str) -> None:
    """Opens the next revision. The signed one stays as it is, and can still be printed."""
    with logbook.changing():
        logbook.store.amend(
            logbook.id, author=logbook.office.author, reason="" if is_blank(reason) else reason
        )
