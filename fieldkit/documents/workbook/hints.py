"""What to tell somebody who fills in a field with no wizard to guide them."""

from collections.abc import Iterator

from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.judging.terms import Term
from fieldkit.engine.text import COMMA, EMPTY, Text, join, tr
from fieldkit.engine.values import typed


def how_to_fill(field: Field) -> Text:
    match field.kind:
        case "choices":
            labels = join(COMMA, (choice.label for choice in field.choices.values()))
            return tr("Any of these with commas between them, or “none”: {choices}.", choices=labels)
        case "date":
            return tr("Like 2026-04-13.")
        case "moment":
            return tr("Like 2026-04-13 07:30.")
        case "file":
            return tr("Files are attached in the app.")
    # That it cannot be negative goes without saying.
    bounds = typed.range_of(field) if field.least or field.above or field.most is not None else ""
    return tr("Possible range: {range}.", range=f"{bounds} {field.unit}".strip()) if bounds else EMPTY


def _looked_at(term: Term) -> Iterator[Place]:
    if term.op == "cell" and term.place:
        yield term.place
    for argument in term.args:
        yield from _looked_at(argument)


def when_to_fill(blank: Navigator, place: Place, when: Expression | None = None) -> list[Text]:
    """For a template, which cannot know what applies: the answers without which this is not needed."""

    def tests(navigator: Navigator) -> list[Term]:
        return [navigator.applicability(place), *([navigator.term(when, place)] if when else [])]

    if all(test.truth for test in tests(blank)):
        return []
    found = []
    for decider in dict.fromkeys(each for test in tests(blank) for each in _looked_at(test)):
        choices = decider.field.choices
        answers = []
        for key, choice in choices.items():
            supposing = Navigator(blank.record)
            supposing.supposed[decider.path] = key
            if all(test.truth is not False for test in tests(supposing)):
                answers.append(choice.label)
        if 0 < len(answers) < len(choices):
            label, listed = decider.field.label, join(" / ", answers)
            if decider.field.kind == "choices":
                found.append(tr("Only if “{field}” includes {answers}.", field=label, answers=listed))
            else:
                found.append(tr("Only if “{field}” is {answers}.", field=label, answers=listed))
    return found or [tr("Only where it applies.")]


def default_of(field: Field) -> Text:
    if not field.default:
        return EMPTY
    return tr("Blank means “{value}”.", value=typed.shown(field, typed.read(field, field.default)))
