"""The wizard's pages in order, and what the list of steps says of each."""

from dataclasses import replace

from fieldkit.app.audit.paperwork import lacks_paperwork
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, page_after, roots_of
from fieldkit.engine.record import presets
from fieldkit.engine.status import Status
from fieldkit.engine.text import language, say
from fieldkit.store import ROLES
from fieldkit.ui.status import status_word
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.steps import Entry

REVIEW, SIGNING = "@review", "@signing"


def _standing(evaluation: Evaluation, page: Page) -> tuple[str, str]:
    state = evaluation.state(page)
    status, word = str(state.status), status_word(state.status)
    if state.status == Status.PASS and not state.judged:
        if any(map(evaluation.holds, roots_of(evaluation, page))):
            word = say("Filled in")
        elif state.results:  # it only shows what other pages will give
            return Status.INCOMPLETE, status_word(Status.INCOMPLETE)
        else:
            return Status.NOT_APPLICABLE, say("Optional")
    if state.status == Status.PASS and lacks_paperwork(evaluation, page):
        return "warning", say("Paperwork due")
    if state.status == Status.FAIL and state.gaps.open:
        return status, f"{word} · {say('more to do')}"
    return status, word


@remembered
def _entry(evaluation: Evaluation, page: Page, code: str) -> Entry:
    group = evaluation.rows_name(page.scope)
    return Entry(page.key, page.step.title[code], *_standing(evaluation, page), group[code])


class Outline:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._added = self._drafted_page()  # the page before, and the new one

    def pages(self) -> list[Page]:
        """A page that was added is listed before anything is entered on it, which is what makes its row."""
        pages = self._desk.evaluation.pages
        if self._added and self._added[0] in pages and self._added[1] not in pages:
            at = pages.index(self._added[0]) + 1
            return [*pages[:at], self._added[1], *pages[at:]]
        return pages

    @property
    def keys(self) -> list[str]:
        return [*(page.key for page in self.pages()), REVIEW, SIGNING]

    def page(self, key: str) -> Page | None:
        return next((page for page in self.pages() if page.key == key), None)

    def add_after(self, last: Page) -> Page | None:
        if added := page_after(self._desk.evaluation, last):
            self._added = (last, added)
            if values := presets(added.scope):
                self._desk.enter({self._desk.logbook.form.at(path): text for path, text in values.items()})
        return added

    def _drafted_page(self) -> tuple[Page, Page] | None:
        """One that was added, and held only half-typed text when the app stopped."""
        desk = self._desk
        for last in desk.evaluation.pages if desk.drafts and not desk.locked else ():
            if (added := page_after(desk.evaluation, last)) and added.scope.parent:
                row = desk.spare_row(added.scope.parent)
                if any(path.startswith(f"{row.path}.") for path in desk.drafts):
                    return last, replace(added, scope=row)
        return None

    def titles(self) -> list[Entry]:
        """With no statuses, which need the whole record to be judged."""
        pages = (Entry(page.key, str(page.step.title), "", "", str(page.group)) for page in self.pages())
        return [*pages, Entry(REVIEW, say("Review"), "", ""), Entry(SIGNING, say("Sign off"), "", "")]

    def entries(self) -> list[Entry]:
        evaluation, code, entries = self._desk.evaluation, language(), []
        timed = {outer for place in self._desk.timekeeper.timed() for outer in place.lineage()}
        for page in self.pages():
            entry = _entry(evaluation, page, code)
            if timed and not timed.isdisjoint(roots_of(evaluation, page)):
                entry = entry._replace(word=f"{entry.word} · {say('Timing')}")
            entries.append(entry)
        verdict = evaluation.verdict
        return [*entries, Entry(REVIEW, say("Review"), verdict, status_word(verdict)), self._signing()]

    def _signing(self) -> Entry:
        count = len(self._desk.logbook.inspection.signatures) if self._desk.locked else 0
        if count >= len(ROLES):
            return Entry(SIGNING, say("Sign off"), Status.PASS, say("Signed"))
        word = say("{count} of {all} signed", count=count, all=len(ROLES)) if count else say("Not signed")
        return Entry(SIGNING, say("Sign off"), Status.INCOMPLETE, word)
