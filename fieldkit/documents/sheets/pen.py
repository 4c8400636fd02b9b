"""What goes in a field's box: room to write, tick boxes, or what was entered with its corrections."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from fractions import Fraction
from itertools import chain

from fieldkit.documents.conditions import by_page
from fieldkit.documents.dossier import Correction, Dossier, Writing
from fieldkit.documents.findings import with_notes
from fieldkit.documents.paper.model import HANDWRITING, Inline, Picture, Run, Tick, Words
from fieldkit.documents.phrases import BLANK_DATE, STROKE, with_remark, with_unit
from fieldkit.documents.sheets.unfilled import Unfilled, provisos
from fieldkit.documents.sheets.wording import clauses, only_when
from fieldkit.engine.definition.expression import Expression
from fieldkit.engine.definition.fields import NA, Field, Place
from fieldkit.engine.definition.layout import Layout
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.timelog import instant
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.text import Text, join, plain, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.numbers import digits_of, fixed

SMALLEST = 0.8  # how far a sheet shrinks to fit one page; its rows are then still 8 mm tall


class Pen:
    """It fills in one set of sheets, and keeps track of the fields that it has `written`."""

    def __init__(self, dossier: Dossier) -> None:
        self.dossier = dossier
        self.evaluation = dossier.evaluation
        self.by_hand = isinstance(self.evaluation, Unfilled)
        self.row_height = HANDWRITING if self.by_hand else 7.5
        self.conditions = by_page(self.evaluation)
        self.written: set[str] = set()
        self.annexes: set[tuple[Layout, Place]] = set()  # those made so far, by scope
        self.annexed: set[Place] = set()  # the fields on them
        self.cut_short: dict[Place, None] = {}  # those of them that a single page could not hold
        self._assumed: set[Text | tuple[Expression | None, Place]] = set()

    def has_history(self, place: Place) -> bool:
        return self.evaluation.holds(place) or place.path in self.dossier.corrections

    def box(self, place: Place, *, ticks: bool = True, unit: bool = False) -> list[Inline]:
        """Without `ticks`, a completed choice is given in words."""
        if place.field.row:
            boxes = [self.box(row, unit=unit) for row in self.evaluation.rows(place)]
            return [part for at, box in enumerate(boxes) for part in (*["\u3000"] * bool(at), *box)]
        self.written.add(place.path)
        parts: list[Inline] = []
        for each in self.dossier.corrections.get(place.path, ()):
            parts += self.struck(place.field, each)
        ticks = ticks or (self.by_hand and not self.evaluation.cell(place).text)
        return parts + self._value(place, ticks, place.field.unit if unit else "")

    def struck(self, field: Field | None, correction: Correction) -> list[Inline]:
        old = Run(self.reading(field, correction.old), struck=True)
        return [old, " " if len(correction.old) < 8 else "\n", _initials(correction.new), "\n"]

    def reading(self, field: Field | None, text: str) -> Text:
        """Text that was once entered, as a value if it is one."""
        if field and text:
            with suppress(UserError):
                zone = self.evaluation.zone
                return typed.shown(field, typed.read(field, text, zone), zone)
        return plain(text)

    def _value(self, place: Place, ticks: bool, unit: str) -> list[Inline]:
        evaluation, field = self.evaluation, place.field
        cell = evaluation.cell(place)
        if place.path in evaluation.record.held:
            return self._rivals(place)
        if cell.problem:
            return with_notes(cell.text, tr("(not usable as entered)"))
        if not evaluation.applies(place):
            return with_notes(evaluation.shown(place), tr("(does not apply)")) if cell.text else [STROKE]
        # Whoever holds the pen decides, not the form's default.
        value = None if self.by_hand and not cell.text else cell.value
        if field.choices and ticks and (value is not NA or field.kind == "check"):
            return self._ticks(place, typed.keys_of(field, value))
        if value is None:
            return self._blank(field, unit)
        if field.kind == "signature" and (drawing := self.dossier.files.get(cell.text)):
            return [Picture(drawing)]
        return [with_unit(evaluation.shown(place), "" if value is NA else unit)]

    def _blank(self, field: Field, unit: str) -> list[Inline]:
        if not self.by_hand:
            # Nothing may be added to a signed record, so its empty boxes are ruled off.
            return [STROKE] if field.optional or self.dossier.signed else []
        if field.kind == "file":
            return [Tick(False, tr("file|Obtained"))]
        if field.kind == "date":
            return [BLANK_DATE]
        return ["\u3000" * 3 + unit] if unit else []

    def _ticks(self, place: Place, ticked: Sequence[str]) -> list[Inline]:
        field = place.field
        may_lack = (
            field.may_lack or field.usually_lacks or "na" in ticked or (self.by_hand and self.proviso(place))
        )
        return [
            Tick(key in ticked, join("", [choice.label, f"[{key}]" if field.is_scored else ""]))
            for key, choice in field.choices.items()
            if key != "na" or field.kind != "check" or may_lack
        ]

    def _rivals(self, place: Place) -> list[Inline]:
        parts: list[Inline] = []
        for each in self.dossier.standing.get(place.path, ()):
            parts += [self.reading(place.field, each.text) or STROKE, " ", _initials(each), "\n"]
        return [*parts, Run(tr("(in conflict, not yet settled)"), small=True, bold=True)]

    def figures(self, names: Sequence[str], scope: Place) -> list[tuple[Text, Words]]:
        """Named values' titles, and their figures as far as those are known."""
        found: list[tuple[Text, Words]] = []
        for term in (self.evaluation.lookup(name, scope) for name in names):
            if term.named:
                title = with_remark(term.named.label, plain(term.named.unit))
                found.append((title, "" if self.by_hand or term.value is None else shown_term(term)))
        return found

    def duration(self, row: Place) -> list[tuple[Text, Words]]:
        """Of a row of a time log."""
        start, end = (self.evaluation.cell(row[key]).value for key in ("start", "end"))
        known = isinstance(start, datetime) and isinstance(end, datetime)
        minutes = Fraction(instant(end) - instant(start), 60_000_000) if known else None
        return [(tr("Duration (min)"), "" if minutes is None else fixed(minutes, digits_of(minutes, 1)))]

    def _clauses(self, whens: Iterable[tuple[Expression | None, Place]]) -> list[Text]:
        evaluation = self.evaluation
        if not isinstance(evaluation, Unfilled):
            return []
        wanted = [(when, scope) for when, scope in whens if when and (when, scope) not in self._assumed]
        said = (
            clauses(evaluation, *each, evaluation.is_open) for each in wanted if evaluation.is_open(*each)
        )
        return [each for each in dict.fromkeys(chain.from_iterable(said)) if each not in self._assumed]

    def when(self, expression: Expression | None, scope: Place) -> Text:
        """When something is to be filled in, if that is not known yet."""
        return only_when(self._clauses([(expression, scope)]))

    def proviso(self, place: Place) -> Text:
        return only_when(self._clauses(provisos(place)))

    @contextmanager
    def assuming(self, expression: Expression | None, scope: Place) -> Iterator[Text]:
        """Gives the proviso for a whole part of a sheet, which nothing inside that part then repeats."""
        whens = [*provisos(scope), (expression, scope)]
        before, said = self._assumed, self._clauses(whens)
        self._assumed = before | {*whens, *filter(None, said)}
        try:
            yield only_when(said)
        finally:
            self._assumed = before


def _initials(writing: Writing) -> Run:
    return Run(f"{writing.by} {writing.when.date()}".strip(), small=True)
