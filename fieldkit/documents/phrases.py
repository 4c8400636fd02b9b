"""Small pieces of wording that the report, the sheets and the workbook must all put alike."""

import re
from collections.abc import Iterable
from datetime import date

from fieldkit.engine.definition.expression import Expression, parse
from fieldkit.engine.judging.calculator import PLACEHOLDER
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import Text, join, plain, tr

STROKE = "/"
BLANK_DATE = tr("date to write|____-__-__")
MET, NOT_MET = tr("condition|Met"), tr("condition|Not met")


def with_unit(words: Text | str, unit: str) -> Text:
    return join("" if unit == "°" else " ", [words, unit if words else ""])


def with_remark(words: Text | str, remark: Text) -> Text:
    """The remark goes in brackets, unless it is all there is."""
    return join("", [words, remark and tr(" ({remark})", remark=remark)]) if words else remark


def cited(clause: str) -> Text:
    """A letter alone is an annex."""
    return tr("annex {letter}", letter=clause) if len(clause) == 1 and clause.isalpha() else plain(clause)


def basis(evaluation: Evaluation) -> Text:
    """The standard, after the number that the office knows it by."""
    return join(" ", [evaluation.heading("designation"), evaluation.form.basis])


def subject(evaluation: Evaluation) -> Text:
    """The form's title. Where that lists the kinds of test to choose from, only the chosen one stays."""
    form = evaluation.form
    formulas = (Expression(parse(source)) for source in PLACEHOLDER.findall(form.kind.en))
    cells = (cell for formula in formulas for cell in evaluation.term(formula, form.root).cells())
    kinds = [choice.label for cell in cells if cell.place for choice in cell.place.field.choices.values()]

    def narrowed(code: str) -> str:
        title = form.title[code]
        named = {kind: re.search(re.escape(kind[code]), title, re.IGNORECASE) for kind in kinds}
        spans = [match.span() for match in named.values() if match]
        if not (chosen := named.get(evaluation.kind)):
            return title
        return title[: min(spans)[0]] + chosen[0] + title[max(spans)[1] :]

    return Text(narrowed("zh"), narrowed("en"))


def period(days: Iterable[date]) -> Text:
    """From the first to the last."""
    ordered = sorted(set(days))
    return join(" ～ ", map(str, ordered[:1] + ordered[1:][-1:]))


def brief(words: Text | str, longest: int) -> str:
    """On one line, and ending in "…" if it is cut."""
    line = " ".join(str(words).split())
    return line if len(line) <= longest else f"{line[:longest]}…"
