"""One record judged by its form. It stays up to date as entries change, redoing only what they touch.

evaluation = Evaluation(Record(form, {"noise.left.1": "91.2"}))
evaluation.set("noise.left.2", "92.0")
evaluation.verdict, evaluation.results["noise"].status, evaluation.pages
"""

from dataclasses import dataclass
from datetime import date

from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.errors import Problem
from fieldkit.engine.judging.gaps import Flag, Gaps, flags, gaps_at
from fieldkit.engine.judging.judge import Judge
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.pages import Page, PageState, pages_of, shows, state_of
from fieldkit.engine.judging.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, DOT, EMPTY, Text, join, plain, tr
from fieldkit.engine.values.numbers import fixed

_VALUE_DIGITS = 10
_ANY_ENTRY = "any entry"


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another choice of an option, and the statuses that it would change."""

    option: Place
    choice: str
    statuses: dict[str, Status]
    verdict: Status
    message: Text


class Evaluation(Judge):
    def set(self, path: str, text: str | None) -> None:
        """Entering a value also settles a conflict there."""
        for place in self.record.set(path, text):
            self.memo.forget(("holds", place))
            if place.parent and place.is_extra:
                self.memo.forget(("rows", place.parent))
        self.memo.forget(("text", path))
        self.memo.forget(_ANY_ENTRY)

    def gaps(self, place: Place | None = None) -> Gaps:
        return gaps_at(self, place or self.form.root)

    def flags(self, place: Place | None = None) -> list[Flag]:
        return flags(self, self.gaps(place))

    @property
    def decision(self) -> Result:
        """The group of the results that the verdict rests on."""
        return self.result_at(self.form.verdict, self.form.root)

    @property
    @remembered
    def verdict(self) -> Status:
        """Never a pass while anything needed is blank or unreadable, even if no result happens to use it."""
        status = Status.INCOMPLETE if self.record.form_in_dispute else self.decision.status
        if status == Status.FAIL or (status == Status.PASS and not self.gaps().open):
            return status
        return Status.INCOMPLETE

    @property
    def conclusion(self) -> Text:
        """The verdict in the standard's own words."""
        return self.fill(self.form.wording[self.verdict], self.form.root)

    @property
    @remembered
    def sections(self) -> list[Result]:
        """The verdict's members, then the results that are only reported. Walk them to reach every result."""
        inner = {key for item in (self.form.verdict, *self.form.items.values()) for key in item.members}
        others = [key for key in self.form.items if key not in inner]
        return [
            *self.decision.members,
            *(each for key in others for each in self.results_seen(key, self.form.root)),
        ]

    @property
    @remembered
    def results(self) -> dict[str, Result]:
        return {result.key: result for section in self.sections for result in section.walk()}

    @property
    def conditions(self) -> list[Checked]:
        return [each for key in self.form.conditions for each in self.conditions_seen(key, self.form.root)]

    def title(self, result: Result | Checked) -> Text:
        """Its label, after its sample's name."""
        return join(DOT, [self.rows_name(result.scope), result.label])

    @property
    @remembered
    def alternatives(self) -> list[Alternative]:
        results, found = self.results, []
        for option in self.form.options:
            for key, choice in option.field.choices.items():
                if key == self.cell(option).value or not self.applies(option):
                    continue
                other = Evaluation(self.record, self.memo.without(("text", option.path)))
                other.supposed[option.path] = key
                changes = {
                    name: result.status
                    for name, result in other.results.items()
                    if name in results and result.status != results[name].status
                }
                if changes:
                    plainest = [
                        name for name in changes if not any(m.key in changes for m in results[name].members)
                    ]
                    effects = [
                        join(" → ", [self.title(results[name]), changes[name].label]) for name in plainest
                    ]
                    if other.verdict != self.verdict:
                        effects.append(join(" → ", [tr("Verdict"), other.verdict.label]))
                    message = tr(
                        "If “{option}” were “{choice}”: {effects}.",
                        option=option.field.label,
                        choice=choice.label,
                        effects=join(COMMA, effects),
                    )
                    found.append(Alternative(option, key, changes, other.verdict, message))
        self.memo.uses(_ANY_ENTRY)  # the what-ifs may read cells that nothing else does
        return found

    # Pages

    @property
    @remembered
    def pages(self) -> list[Page]:
        return pages_of(self)

    def state(self, page: Page) -> PageState:
        return state_of(self, page)

    def page_of(self, place: Place) -> Page | None:
        """The page on which a field is entered."""
        return next((page for page in self.pages if shows(self, page, place)), None)

    @property
    def progress(self) -> float:
        """From 0 to 1, each page counting alike."""
        shares = [state_of(self, page).progress for page in self.pages]
        return sum(shares) / len(shares) if shares else 0.0

    # For lists, documents and scripts

    @remembered
    def heading(self, name: str) -> Text:
        """One of: number, product, manufacturer, inspector, date, designation, body."""
        if name not in self.form.heading:
            return EMPTY
        place = self.form.at(self.form.heading[name])
        value = self.cell(place).value
        return EMPTY if value is NA or (name == "date" and not isinstance(value, date)) else self.shown(place)

    @property
    def kind(self) -> Text:
        return self.fill(self.form.kind, self.form.root)

    def problems(self) -> list[Problem]:
        """What makes a file bad input: any value that cannot be, even in a field that does not apply."""
        found: dict[Place, Text] = {}
        for path in self.record.values:
            place = self.form.at(path)
            if problem := self.cell(place).problem:
                found[place] = problem
            for row in place.lineage():
                limited = row.parent and row.is_row and row.parent.field.row_when and self.applies(row.parent)
                if limited and self.record.holds(row) and not self.applies(row):
                    found[row] = tr("This kind of test does not have this row. Remove it.")
        for row in self.rows(self.form.root["deviations"]):
            key = str(self.cell(row["condition"]).value).lstrip("0123456789.")
            if key not in self.form.conditions or not self.form.conditions[key].waivable:
                waivable = [name for name, each in self.form.conditions.items() if each.waivable]
                found[row["condition"]] = tr(
                    "No deviation can be accepted from this. Name one of: {keys}.", keys=", ".join(waivable)
                )
        return [
            Problem(message, join(" ", [self.name(place), plain(f"({place.path})")]), place.path)
            for place, message in found.items()
        ]

    def as_json(self) -> dict[str, object]:
        """The result format of `fieldkit evaluate --json`."""
        results = dict(self.results)
        # A group that does not apply has no members, but a script may still ask for them by key.
        for key in self.form.items:
            for each in self.results_seen(key, self.form.root):
                if each.status == Status.NOT_APPLICABLE:
                    results.setdefault(each.key, each)
        return {
            "standard": self.form.id,
            "verdict": self.verdict.value,
            "results": {key: self._result_as_json(result) for key, result in results.items()},
            "missing": [place.path for place in self.gaps().open],
            "alternatives": [
                {
                    "option": each.option.key,
                    "choice": each.choice,
                    "verdict": each.verdict,
                    "results": each.statuses,
                }
                for each in self.alternatives
            ],
        }

    def _result_as_json(self, result: Result) -> dict[str, object]:
        return {
            "status": result.status.value,
            "value": None if result.value is None else fixed(result.value, _VALUE_DIGITS),
            "shown": result.shown or None,
            "unit": result.item.unit,
            "limit": str(result.limit or result.requirement),
            "clause": result.item.clause,
            "label": str(self.title(result)),
            "trace": [str(line) for line in result.trace],
            "notes": [str(note) for note in (result.says, *result.notes) if note],
            "marks": list(result.marks),
        }
