import json

import pytest

from fieldkit.store import Filter, Instrument, Listing
from tests.store.helpers import enter, start

ROWS = [
    Listing("a", "one", "N-1", "3CX-750 修剪机", "甲厂", "检验员甲", "2026-04-13T07:30", "pass", 1.0),
    Listing("b", "two", "N-2", "100% 电动", "乙厂", "检验员乙", "2026-05-01", "fail"),
    Listing("c", "one", "N-3", manufacturer="丙厂", binned=True),
    Listing("d", "one", keywords="00310"),
]


@pytest.fixture
def index(store):
    for row in ROWS:
        start(store, row.id)
        store.index.put(row, json.dumps({"of": row.id}))
    return store.index


def test_filters(index):
    for wanted, ids in {
        Filter(): "dba",
        Filter("３ｃｘ 甲厂"): "a",
        Filter("%"): "b",
        Filter("00310"): "d",
        Filter(until="2026-04-13"): "a",
        Filter(since="2026-04-14"): "b",
        Filter(standard="one", binned=None): "dca",
        Filter(manufacturer="乙厂", inspector="检验员乙", verdict="fail"): "b",
        Filter(inspector="检验员"): "",
        Filter(binned=True): "c",
    }.items():
        assert ("".join(row.id for row in index.search(wanted)), index.count(wanted)) == (ids, len(ids))


def test_paging_digests_and_choices(index):
    assert index.search(limit=1, offset=1) == [ROWS[1]]
    assert list(index.digests(Filter(since="2026"))) == [(ROWS[0], {"of": "a"}), (ROWS[1], {"of": "b"})]
    assert set(index.choices("manufacturer")) == {"甲厂", "乙厂"}


def test_stale_rows(store, index):
    store.instruments.save(Instrument("声级计"))
    assert index.stale() == []
    enter(store, x="1")
    start(store, "e")
    assert sorted(index.stale()) == ["a", "e"]
