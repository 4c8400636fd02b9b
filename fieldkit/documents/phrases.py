"""Small pieces of wording that the report, the sheets and the workbook must all put alike."""

from collections.abc import Iterable
from datetime import date

from fieldkit.engine.evaluation import Evaluation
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


def period(days: Iterable[date]) -> Text:
    """From the first to the last."""
    ordered = sorted(set(days))
    return join(" ～ ", map(str, ordered[:1] + ordered[1:][-1:]))


def brief(words: Text | str, longest: int) -> str:
    """On one line, and ending in "…" if it is cut."""
    line = " ".join(str(words).split())
    return line if len(line) <= longest else f"{line[:longest]}…"
