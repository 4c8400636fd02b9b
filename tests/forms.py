"""The forms that ship, their example records, and small forms made on the spot."""

from functools import cache
from textwrap import dedent

from fieldkit.engine.catalogue import Catalogue, form_from
from fieldkit.engine.examples import example_values
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record

SHIPPED = Catalogue()
FORM_IDS = list(SHIPPED.folders)

_OUTLINE = """\
id: trial
title: 试用 | Trial
basis: 虚构 | Made up
kind: 试用 | Trial
verdict: {clause: 1, members: main, pass: 通过 | Passes, fail: 不通过 | Fails}
"""


@cache
def _example(id):
    return example_values(SHIPPED.get(id), SHIPPED.folders[id])


def example(id="pruner-appraisal"):
    return dict(_example(id))


def judge(changes=None, id="pruner-appraisal"):
    """The example record with some paths changed; None blanks one."""
    values = {path: text for path, text in (example(id) | (changes or {})).items() if text is not None}
    return Evaluation(Record(SHIPPED.get(id), values))


def trial_source(body):
    """Its verdict is the result `main`. The body starts on line 6."""
    return _OUTLINE + dedent(body).lstrip("\n")


def trial(body):
    return form_from({"form.yaml": trial_source(body)})
