"""What to tell somebody who fills in a field with no wizard to guide them."""

from fieldkit.engine import typed
from fieldkit.engine.calculator import Calculator
from fieldkit.engine.fields import Field, Place
from fieldkit.engine.text import COMMA, EMPTY, Text, join, tr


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
    bounds = typed.range_of(field)
    return tr("Possible range: {range}.", range=f"{bounds} {field.unit}".strip()) if bounds else EMPTY


def when_to_fill(blank: Calculator, place: Place) -> Text:
    """For a template, which cannot know what applies: the answers that make this needed."""
    applicability = blank.applicability(place)
    if applicability.truth:
        return tr("Optional.") if place.field.optional else EMPTY
    deciding = set(applicability.missing())
    if len(deciding) == 1 and (decider := deciding.pop()).field.kind in ("choice", "yesno"):
        answers = []
        for key, choice in decider.field.choices.items():
            supposing = Calculator(blank.record)
            supposing.supposed[decider.path] = key
            if supposing.applies(place):
                answers.append(choice.label)
        if 0 < len(answers) < len(decider.field.choices):
            return tr(
                "Only if “{field}” is {answers}.", field=decider.field.label, answers=join(" / ", answers)
            )
    return tr("Only where it applies.")


def default_of(field: Field) -> Text:
    if not field.default:
        return EMPTY
    return tr("Blank means “{value}”.", value=typed.shown(field, typed.read(field, field.default)))
