"""What the list of steps, the foot of a page and the review say about how things stand."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QPushButton

from fieldkit.ui.status import StatusChip
from fieldkit.ui.wizard import backlog
from fieldkit.ui.wizard.backlog import SCREENFUL
from fieldkit.ui.wizard.outline import REVIEW, SIGNING
from fieldkit.ui.wizard.widgets import Changing
from fieldkit.ui.wizard.wizard import Wizard
from tests.audited import filled, lacking, put, ready
from tests.forms import FORM_IDS
from tests.ui.driving import press, words
from tests.ui.typist import focused_editor, key, write

TORN = {"quadrats.1.torn": "40"}


def unfinished(wizard):
    return [entry.key for entry in wizard.steps.entries if entry.word == "Paperwork due"]


@pytest.mark.parametrize("id", FORM_IDS)
def test_no_step_asks_for_more_once_the_record_can_be_signed(show, office, id):
    logbook = ready(office, id=id)
    assert (lacking(logbook), unfinished(show(logbook))) == ([], [])


def test_a_step_that_passes_says_so_while_its_instrument_is_out_of_date(show, office):
    logbook = ready(office)
    wizard = show(logbook)
    row = logbook.evaluation.rows(logbook.form.at("procedures.noise.instruments"))[0]
    put(logbook, {row["expires"].path: "2026-04-12"})
    assert unfinished(wizard) == ["noise"]


def test_the_page_comes_first_and_every_status_follows_by_itself(office, qtbot, monkeypatch):
    monkeypatch.setattr(backlog, "SCREENFUL", SCREENFUL)
    qtbot.addWidget(wizard := Wizard(filled(office, TORN)))
    assert wizard.view.editors() and {entry.status for entry in wizard.steps.entries} == {""}
    qtbot.waitUntil(lambda: all(entry.status for entry in wizard.steps.entries))
    assert [entry.key for entry in wizard.steps.entries if entry.status == "fail"] == ["quadrats", REVIEW]
    assert "Verdict: Fail" in [chip.text() for chip in wizard.findChildren(StatusChip)]


def test_a_step_grows_when_its_sample_and_status_need_a_second_line(show, office, qtbot):
    logbook = ready(office, id="pruner-type-test")
    steps = show(logbook).steps
    run = steps.model().index([entry.key for entry in steps.entries].index("1.1.run"), 0)
    before = steps.visualRect(run).height()
    put(logbook, {"samples.1.runs.1.procedures.run.date": None})
    assert steps.entries[run.row()].standing == "Sample 1 · Run 1 · Paperwork due"
    qtbot.waitUntil(lambda: steps.visualRect(run).height() > before)


def test_the_foot_of_a_failed_page_names_only_what_failed(show, office):
    foot = show(filled(office, TORN), "quadrats.1.torn").findChild(Changing)
    assert "≤2" in words(foot) and words(foot).count("(≤") == 1


def test_the_review_leads_from_the_verdict_to_the_first_failure(show, office):
    wizard = show(filled(office, TORN))
    wizard.go_to(REVIEW)
    assert QApplication.focusWidget().accessibleName() == str(wizard.logbook.evaluation.conclusion)
    key(Qt.Key.Key_Tab)
    key(Qt.Key.Key_Return)
    assert focused_editor().place.path.startswith("quadrats.1.")
    press(wizard, "Back to Review ›")
    key(Qt.Key.Key_Return)
    assert wizard.key == SIGNING
    wizard.go_to("quadrats")
    press(wizard, "Next ›")
    assert wizard.key == "reliability"


def test_the_review_shows_how_near_a_change_comes_to_its_limit(show, office):
    wizard = show(filled(office, {"changed.working_width_mm": "660"}, "pruner-change"))
    wizard.go_to(REVIEW)
    assert "10.0 %\n±10" in words(wizard.view)


def test_a_card_is_ticked_only_once_its_paperwork_is_in_too(show, office):
    logbook = ready(office)
    put(logbook, {"survey.2.name": None})
    tabs = [each.text() for each in show(logbook, "survey").findChildren(QPushButton)]
    assert {"1 ✓", "2", "3 ✓"} <= set(tabs)


def test_an_answer_that_takes_steps_away_leaves_the_rest_in_the_list(show, office, qtbot):
    wizard = show(office.start("pruner-type-test"))
    wizard.go_to(wizard.logbook.form.at("inspection"))
    before = wizard.steps.count()
    wizard.steps.scheduleDelayedItemsLayout()  # as a step that has grown does
    write("2")
    assert wizard.steps.count() == len(wizard.steps.entries) < before
