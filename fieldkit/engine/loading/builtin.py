"""The fields that every form has without declaring them."""

from fractions import Fraction

from fieldkit.engine.definition.fields import Choice, Field, Kind
from fieldkit.engine.definition.form import Step
from fieldkit.engine.instruments import QUANTITIES
from fieldkit.engine.status import Status
from fieldkit.engine.text import EMPTY, Text, tr

OWN_KEYS = ("options", "deviations", "utc_offset", "procedures")

YES_NO = {"yes": Choice(tr("Yes")), "no": Choice(tr("No"))}
CHECK = {
    "pass": Choice(Status.PASS.label),
    "fail": Choice(Status.FAIL.label),
    "na": Choice(Status.NOT_APPLICABLE.label),
}


def group(key: str, label: Text, *fields: Field) -> Field:
    return Field(key, "group", label, fields={field.key: field for field in fields})


def _paper(key: str, kind: Kind, label: Text, *, optional: bool = False) -> Field:
    return Field(key, kind, label, paperwork=True, optional=optional)


def _rows(key: str, label: Text, *fields: Field) -> Field:
    return Field(key, "list", label, row=group(key, EMPTY, *fields), more=True, paperwork=True)


def root() -> Field:
    comparison = Field(
        "comparison", "choice", tr("Comparison with limits"), clause="GB/T 8170", default="full"
    )
    comparison.choices = {
        "full": Choice(tr("Unrounded value"), tr("The value is compared as calculated.")),
        "rounded": Choice(tr("Rounded value"), tr("The value is first rounded to the digits of the limit.")),
    }
    deviations = _rows(
        "deviations",
        tr("Accepted deviations"),
        _paper("condition", "id", tr("Test condition")),
        _paper("observed", "text", tr("Observed"), optional=True),
        _paper("accepted_by", "text", tr("Accepted by")),
        _paper("reason", "text", tr("Reason")),
    )
    offset = Field("utc_offset", "offset", tr("Time zone (offset from UTC)"), default="+08:00")
    return group("", EMPTY, group("options", tr("Options"), comparison), deviations, offset)


def setup(step: Step) -> Field:
    """When a step was done, in what weather, and copies of its instruments' entries in the register."""
    temperature = _paper("temperature_c", "number", tr("Air temperature"))
    temperature.unit, temperature.least, temperature.most = "℃", Fraction(-50), Fraction(60)
    humidity = _paper("humidity_percent", "number", tr("Relative humidity"), optional=True)
    humidity.unit, humidity.least, humidity.most = "%", Fraction(0), Fraction(100)
    weather = _paper("weather", "text", tr("Weather"), optional=True)
    weather.remember = "weather"
    measures = _paper("measures", "choice", tr("Measures"), optional=True)
    measures.choices = {key: Choice(label) for key, label in QUANTITIES.items()}
    instruments = _rows(
        "instruments",
        tr("Instruments"),
        _paper("name", "text", tr("Instrument")),
        _paper("model", "id", tr("Model"), optional=True),
        _paper("number", "id", tr("Instrument number"), optional=True),
        measures,
        _paper("range", "text", tr("Range"), optional=True),
        _paper("accuracy", "text", tr("Accuracy"), optional=True),
        _paper("certificate", "id", tr("Certificate"), optional=True),
        _paper("calibrated", "date", tr("Calibrated on"), optional=True),
        _paper("expires", "date", tr("Valid until"), optional=True),
    )
    found = group(
        step.key,
        step.title,
        _paper("date", "date", tr("Test date")),
        temperature,
        humidity,
        weather,
        instruments,
    )
    found.when, found.paperwork = step.when, True
    return found
