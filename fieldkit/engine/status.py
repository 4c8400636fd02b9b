"""The five statuses, and how they combine."""

from collections.abc import Iterable
from enum import StrEnum

from fieldkit.engine.text import Text, tr


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INVALID = "invalid"
    INCOMPLETE = "incomplete"
    NOT_APPLICABLE = "not_applicable"

    @property
    def label(self) -> Text:
        match self:
            case Status.PASS:
                return tr("status|Pass")
            case Status.FAIL:
                return tr("status|Fail")
            case Status.INVALID:
                return tr("status|Invalid")
            case Status.INCOMPLETE:
                return tr("status|Incomplete")
        return tr("status|Not applicable")

    @property
    def judged(self) -> bool:
        return self in (Status.PASS, Status.FAIL)

    @property
    def settled(self) -> bool:
        return self not in (Status.INVALID, Status.INCOMPLETE)


def worst(statuses: Iterable[Status]) -> Status:
    """Of a result that rests on separate tests: one valid failure fails it even if another is void."""
    found = set(statuses)
    order = (Status.FAIL, Status.INVALID, Status.INCOMPLETE, Status.PASS)
    return next((status for status in order if status in found), Status.NOT_APPLICABLE)


def of_group(statuses: Iterable[Status]) -> Status:
    status = worst(statuses)
    return status if status.settled else Status.INCOMPLETE
