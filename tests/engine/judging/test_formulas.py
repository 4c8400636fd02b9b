from fractions import Fraction

import pytest

from fieldkit.engine.definition.expression import Expression, parse
from fieldkit.engine.definition.fields import NA
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.forms import judge, trial

FORM = """
fields:
  known: {type: number, label: 甲 | Known}
  blank: {type: number, label: 乙 | Blank}
  out: {type: number, label: 丙 | Ruled out, when: known > 100}
  reads: {type: number, label: 丁 | Readings, rows: 3}
results:
  main: {label: 比 | Ratio, clause: 1, value: 1 / known, at_most: 5}
steps:
  only: {title: 步 | Step, instruction: 填 | Fill in, blocks: [{fields: [known, blank, out, reads]}]}
"""


def work(formula, evaluation=None):
    evaluation = evaluation or Evaluation(
        Record(trial(FORM), {"known": "4", "reads.1": "61.4", "reads.3": "64.4"})
    )
    return evaluation.term(Expression(parse(formula)), evaluation.form.root).value


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("0.1 + 0.2 == 0.3", True),
        ("spread(known(reads))", 3),
        ("known / 3 * 3", 4),
        ("-known", -4),
        ("rss(9, 12, 0)", 15),
        ("blank + 1", None),
        ("mean(reads)", None),
        ("blank > 1 and known < 0", False),
        ("blank > 1 or known > 0", True),
        ("blank > 1 or known < 0", None),
        ("not blank > 1", None),
        ("1 if blank > 1 else 2", None),
        ("all(each < 62 for each in reads)", False),
        ("all(each < 70 for each in reads)", None),
        ("len(each for each in reads if each > 62)", None),
        ("count(each > 62 for each in known(reads))", 1),
        ("blanks(reads)", 1),
        ("out + 1", NA),
        ("max(out, known)", 4),
        ("out > 1", None),
        ("given(blank) or given(out)", False),
        ("lacks(out) and not lacks(blank)", True),
        ("known / 0", None),
        ("known + 'a'", None),
        ("like('３cx-750A', '3CX-', 750, '*')", True),
    ],
)
def test_unknown_stays_unknown_unless_the_answer_is_sure(formula, value):
    assert work(formula) == value


def test_a_calculation_error_is_never_a_pass():
    result = Evaluation(Record(trial(FORM), {"known": "0"})).results["main"]
    assert result.status == "incomplete"
    assert "cannot be calculated" in result.says.en


def test_a_blank_that_no_result_uses_still_holds_back_a_pass():
    evaluation = Evaluation(Record(trial(FORM), {"known": "4"}))
    assert (evaluation.results["main"].status, evaluation.verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(
    "source",
    ["(lambda: 1)()", "known.real()", "2 ** 9999", "f'{known}'", "(x := 1)", "known[0]", "1e400", "{1: 2}",
     "max(known, key=abs)", "-" * 100 + "1", "1 +" * 2000 + "1", "None", "b'x'", ""],
)  # fmt: skip
def test_a_formula_is_not_a_program(source):
    with pytest.raises(UserError):
        parse(source)


@pytest.mark.parametrize(("made", "months"), [("2025-05-06", 12), ("2025-05-05", 13), ("2026-05-06", 0)])
def test_a_begun_month_counts(made, months):
    assert work("months(sampling.made_on, identity.date)", judge({"sampling.made_on": made})) == months


def test_hours_come_from_instants_in_any_zone_and_order():
    log = {
        "log.8.kind": "work", "log.8.start": "2026-05-05 22:00", "log.8.end": "2026-05-05T14:45:36Z",
    }  # fmt: skip
    assert work("hours(log, 'work')", judge(log)) == Fraction("18.25") + Fraction("0.76")
