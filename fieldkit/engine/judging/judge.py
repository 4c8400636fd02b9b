"""From a record's values to each result's status."""

import re
from dataclasses import replace
from fractions import Fraction
from math import inf

from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.definition.form import Condition, Item
from fieldkit.engine.judging.functions import all_of, any_of
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.judging.results import Acceptance, Checked, Limit, Result
from fieldkit.engine.judging.terms import YES, Term
from fieldkit.engine.status import Status, of_group, worst
from fieldkit.engine.text import SEMICOLON, join, tr
from fieldkit.engine.values.numbers import fixed


class Judge(Navigator):
    # Conditions

    @remembered
    def checked_at(self, condition: Condition, scope: Place) -> Checked | None:
        """None where the condition does not apply."""
        wanted = self._wanted(condition.when, scope)
        if wanted.truth is False:
            return None
        term = self.term(condition.holds, scope)
        if wanted.truth is None and not term.truth:
            term = Term("and", None, (wanted, term))
        key = self.keyed(condition.key, scope)
        found = Checked(key, condition, scope, self.fill(condition.label, scope), term)
        if found.holds is False and condition.waivable:
            return replace(found, accepted=self._acceptance(found))
        return found

    def _acceptance(self, found: Checked) -> Acceptance | None:
        """Leave for a slope of 16° is not leave for one of 30°, so it lapses if what was observed changes."""
        for row in reversed(self.rows(self.form.root["deviations"])):
            key, by, reason, observed = (
                self.cell(row[name]).value for name in ("condition", "accepted_by", "reason", "observed")
            )
            named = isinstance(by, str) and isinstance(reason, str)
            as_seen = not self.holds(row["observed"]) or _figures(observed) == _figures(found.observed.en)
            if key == found.key and named and as_seen:
                return Acceptance(row, by, reason)
        return None

    @remembered
    def conditions_seen(self, key: str, seen_from: Place) -> list[Checked]:
        condition = self.form.conditions[key]
        found = (self.checked_at(condition, scope) for scope in self.scopes(condition.scope, seen_from))
        return [each for each in found if each]

    # Results

    @remembered
    def results_seen(self, key: str, seen_from: Place) -> list[Result]:
        item = self.form.items[key]
        return [self.result_at(item, scope) for scope in self.scopes(item.scope, seen_from)]

    def outcome_of(self, key: str, scope: Place, *, failed: bool) -> Term:
        wanted = Status.FAIL if failed else Status.PASS
        results = [each for each in self.results_seen(key, scope) if each.status != Status.NOT_APPLICABLE]
        truths = [each.status == wanted if each.status.judged else None for each in results]
        return Term("failed" if failed else "passed", any_of(truths) if failed else all_of(truths), key=key)

    @remembered
    def result_at(self, item: Item, scope: Place) -> Result:
        result = Result(self.keyed(item.key, scope), item, scope, label=self.fill(item.label, scope))
        wanted = self._wanted(item.when, self.locate(item.check, scope) if item.check else scope)
        if wanted.truth is False:
            result.status = Status.NOT_APPLICABLE
            if item.check and self.cell(self.locate(item.check, scope)).value == "fail":
                result.notes = (tr("Marked as failed, but this clause does not apply to this machine."),)
            return result
        result.requirement = self.fill(item.requirement, scope)
        members = (each for key in item.members for each in self.results_seen(key, scope))
        result.members = tuple(
            each for each in members if not (each.item.omit_na and each.status == Status.NOT_APPLICABLE)
        )
        result.conditions = tuple(each for key in item.needs for each in self.conditions_seen(key, scope))
        unknown: list[Term] = []
        status = self._on_its_face(result, unknown)
        status = self._by_outcomes(result, status, unknown)
        unsure = [each.term for each in result.conditions if each.holds is None]
        if wanted.truth is None:
            status, unknown = Status.INCOMPLETE, [wanted, *unknown]
        elif status == Status.NOT_APPLICABLE:
            pass
        elif broken := [each for each in result.conditions if each.broken]:
            status = Status.INVALID
            result.says = join(
                SEMICOLON, dict.fromkeys(tr("Not met: {what}", what=each.label) for each in broken)
            )
        elif unsure and status != Status.INVALID:
            status = Status.INCOMPLETE
        result.status = status
        if not status.settled:
            result.missing = tuple(
                dict.fromkeys(place for term in unknown + unsure for place in term.missing())
            )
            if not (result.missing or result.says or result.members):
                result.says = tr("It cannot be calculated from these values. Check them.")
        self._annotate(result)
        return result

    def _wanted(self, when: Expression | None, place: Place) -> Term:
        outer = self.applicability(place)
        own = YES if when is None or outer.truth is False else self.term(when, place)
        return own if outer.truth else Term("and", all_of([outer.truth, own.truth]), (outer, own))

    def _on_its_face(self, result: Result, unknown: list[Term]) -> Status:
        """The status if every condition were met."""
        item, scope = result.item, result.scope
        statuses = [member.status for member in result.members]
        if item.check:
            result.test = answer = self.term_at(self.locate(item.check, scope))
            unknown.append(answer)
            return Status.NOT_APPLICABLE if answer.value is NA else Status(answer.value or "incomplete")
        if item.combines == "members":
            return of_group(statuses)
        if item.combines == "parts":
            _take_narrowest(result, status := worst(statuses))
            return status
        if item.combines == "defects":
            failures = (Term("result", each.status == Status.FAIL, key=each.key) for each in result.members)
            result.term = Term("count", Fraction(statuses.count(Status.FAIL)), tuple(failures))
        elif item.value:
            result.term = self.kept_term(item.value, scope)
        if item.passes:
            result.test = self.term(item.passes, scope)
            unknown += filter(None, (result.term, result.test))
            passes = result.test.value if isinstance(result.test.value, bool) else None
        else:
            passes = self._within_limit(result, unknown)
        if passes is None or (passes and not all(status.settled for status in statuses)):
            return Status.INCOMPLETE
        return Status.PASS if passes else Status.FAIL

    def _within_limit(self, result: Result, unknown: list[Term]) -> bool | None:
        item = result.item
        least, most = (
            self.term(each, result.scope) if each else None for each in (item.at_least, item.at_most)
        )
        result.bounds = (least, most)
        bounds = [bound for bound in result.bounds if bound]
        unknown += filter(None, (result.term, *bounds))
        if not all(isinstance(bound.value, Fraction) for bound in bounds):
            return None
        limit = result.limit = Limit(least.value if least else None, most.value if most else None)
        if (value := result.so_far) is None:
            return None
        # Only a limit printed in the standard has digits to round to. The option is read only if it matters.
        printed = not item.exact and all(bound.source.op == "constant" for bound in bounds)
        rounding = replace(limit, rounds=True)
        matters = printed and rounding.admits(value) != limit.admits(value)
        if matters and self.cell(self.form.at("options.comparison")).value == "rounded":
            limit = result.limit = rounding
            result.notes = (tr("Compared after rounding to {number}.", number=fixed(value, limit.digits)),)
        return limit.admits(value)

    def _by_outcomes(self, result: Result, status: Status, unknown: list[Term]) -> Status:
        """The first that is true decides, unless an earlier one might still turn out true."""
        for outcome in result.item.outcomes:
            test = self.term(outcome.when, result.scope)
            if test.truth is None:
                unknown.append(test)
                status = Status.INCOMPLETE
                later = result.item.outcomes[result.item.outcomes.index(outcome) + 1 :]
                waiting = (each for each in later if each.status == Status.INCOMPLETE)
                if told := next((each for each in waiting if self.term(each.when, result.scope).truth), None):
                    result.says = self.fill(told.say, result.scope)
                return status
            if test.truth:
                result.says = self.fill(outcome.say, result.scope)
                return outcome.status
        return status

    def _annotate(self, result: Result) -> None:
        if result.status == Status.NOT_APPLICABLE:
            return
        scope = result.scope
        notes = [note for note in result.item.notes if note.when is None or self.term(note.when, scope).truth]
        result.notes += tuple(self.fill(note.say, scope) for note in notes)
        result.marks = tuple(note.mark for note in notes if note.mark)
        if accepted := [each for each in result.conditions if each.accepted]:
            result.notes += tuple(tr("Deviation accepted: {what}", what=each.label) for each in accepted)
            result.marks += ("deviation",)


def _figures(observed: object) -> str:
    """A spreadsheet may turn 16.0 into 16, which is the same observation."""
    return re.sub(r"(\.\d*?)0*\b", lambda match: match[1].rstrip("."), str(observed))


def _take_narrowest(result: Result, status: Status) -> None:
    """A result made of parts in its own unit shows the part that comes off worst.

    A pass or a failure never shows a figure that is void or not final.
    """
    parts = [part for part in result.members if part.item.unit == result.item.unit and part.limit]
    if not (result.item.unit and parts):
        return
    result.limit = parts[0].limit
    if counted := [part for part in parts if part.status.judged or not status.judged]:
        part = min(counted, key=_margin)
        result.term, result.limit, result.bounds = part.term, part.limit, part.bounds


def _margin(part: Result) -> Fraction | float:
    return part.limit.margin(part.so_far) if part.limit and part.so_far is not None else inf
