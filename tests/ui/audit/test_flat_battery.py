"""The app stops with no warning."""

import json

from tests.audited import filled
from tests.ui.test_launch import app
from tests.ui.typist import focused_editor

# Starts an interval of work, then types a reading and never leaves its box.
WORK = (
    "from PySide6.QtTest import QTest; from tests.ui.driving import press; "
    "window.open_inspection({id!r}, 'reliability'); wizard = window.wizard; press(wizard, 'Work'); "
    "wizard.go_to(wizard.logbook.form.at('procedures.reliability.temperature_c')); "
    "QTest.keyClicks(wizard.focusWidget(), '21.'); print('typed', flush=True)"
)
LOOK = (
    "import json; wizard = window.wizard; "
    "spell = wizard.desk.timekeeper.running(wizard.logbook.form.at('log')); "
    "print(json.dumps([wizard.key, wizard.focusWidget().text(), spell.kind, spell.row.path])); window.close()"
)


def test_after_a_kill_the_page_the_half_typed_text_and_the_running_interval_are_back(office, qtbot):
    id, store = office.start("pruner-appraisal").id, office.store
    with app(office.folder, WORK.format(id=id)) as first:
        try:
            assert first.stdout.readline() == "typed\n"
            qtbot.waitUntil(lambda: bool(store.drafts.of(id)), timeout=30_000)
        finally:
            first.kill()
    before = store.values(id)
    assert "procedures.reliability.temperature_c" not in before
    with app(office.folder, LOOK) as second:
        try:
            page, text, kind, row = json.loads(second.communicate(timeout=60)[0])
        finally:
            second.kill()
    assert (page, text, kind) == ("reliability", "21.", "work")
    after = store.values(id)
    assert after[f"{row}.start"] == before[f"{row}.start"] and f"{row}.end" not in after


def test_text_half_typed_in_a_row_that_was_being_added_comes_back(office, show):
    logbook = filled(office)
    logbook.keep_draft(logbook.form.at("survey.r19a0.name"), "用户1")
    show(logbook, "survey")
    assert (focused_editor().place.path, focused_editor().text()) == ("survey.r19a0.name", "用户1")
