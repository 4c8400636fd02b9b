"""Made-up inspections whose paperwork is in order, and two laptops that work on one."""

from fieldkit.app.audit import equipment, signing
from fieldkit.app.audit.attaching import attached
from fieldkit.app.audit.paperwork import obstacles
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.record import new_row_id
from fieldkit.store import Instrument
from tests.exchange import sent, taken
from tests.forms import example

TESTED, SIGNED = "2026-04-13", "2026-11-20"
PEOPLE = {"tester": "检验员甲", "checker": "检验员乙", "approver": "负责人丙"}
# One grey dot.
PNG = bytes.fromhex(
    "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b55"
    "0000000a49444154789c636800000082008177cd72b60000000049454e44ae426082"
)


def meter(**changes):
    """It meets table 1 of the appraisal outline."""
    said = {
        "name": "声级计",
        "model": "SL-2",
        "number": "007",
        "measures": "noise",
        "range": "30–130 dB(A)",
        "accuracy": "2级",
        "certificate": "JZ-2026-01",
        "calibrated": "2026-01-05",
        "expires": "2027-01-04",
    }
    return Instrument(**said | changes)


def filled(office, changes=None, id="pruner-appraisal"):
    values = {path: text for path, text in (example(id) | (changes or {})).items() if text}
    return office.add(office.forms.get(id), values)


def put(logbook, values, reason="复测"):
    logbook.enter({logbook.form.at(path): text for path, text in values.items()}, reason)


def page(logbook, key):
    return next(each for each in logbook.evaluation.pages if each.key == key)


def complete(logbook):
    """Give it the dates, instruments, files and other paperwork that its example lacks."""
    evaluation, values = logbook.evaluation, {}
    words = {"date": TESTED, "number": "21", "count": "21", "signature": "paper"}
    for place in evaluation.gaps().blank_paperwork:
        if place.field.kind == "file":
            values |= attached(logbook, place, [(PNG, f"{place.key}.png")])
        else:
            values[place] = words.get(place.field.kind) or next(iter(place.field.choices), "虚构")
    for each in evaluation.pages:
        for use in equipment.uses(evaluation, each) if each.setup else ():
            if use.row is None:
                need = use.need
                fit = meter(
                    name=f"仪器（{use.quantity.zh}）",
                    range=need.range,
                    accuracy=need.accuracy,
                    calibrated="2025-12-01",
                )
                values |= equipment.copy_of(fit, need, each.setup["instruments"][new_row_id()])
    logbook.enter(values)
    return logbook


def ready(office, changes=None, id="pruner-appraisal"):
    return complete(filled(office, changes, id))


def lacking(logbook):
    return [words.en for _, words in obstacles(logbook)]


def signed(logbook, *roles):
    for role in roles or PEOPLE:
        signing.sign(logbook, role, PEOPLE[role], SIGNED)
    return logbook


def carry(source, target):
    """Everything on one laptop to another, by package."""
    return taken(target, sent(source, source.folder / "转交.fieldkit"))


def under_another_form(office, *edits):
    """The example, begun when the form's text was different. Each edit is (today's words, the old ones)."""

    files = office.forms.get("pruner-appraisal").files
    for now, then in edits:
        assert any(now in text for text in files.values())
        files = {name: text.replace(now, then) for name, text in files.items()}
    return office.add(form_from(files), example())
