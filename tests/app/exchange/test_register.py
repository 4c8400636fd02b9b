import re
import zipfile
from concurrent.futures import CancelledError
from datetime import datetime

import pytest
from openpyxl import load_workbook

from fieldkit.app.exchange.register import export_register
from fieldkit.engine.catalogue import form_from
from fieldkit.store import Filter, index
from tests.exchange import laptop
from tests.forms import FORM_IDS, SHIPPED, example

FORM = "pruner-appraisal"
LOUD = {f"noise.left.{n}": "96" for n in (1, 2, 3)}


@pytest.fixture
def office(data_folder):
    with laptop(data_folder) as office:
        for number, changes in enumerate(
            [
                {},
                LOUD,
                LOUD | {"checks.5.2.2.1": "fail", "identity.manufacturer": "=1+1\x07"},
                {"quadrats.1.torn": "", "identity.inspector": "检验员乙"},
            ],
            1,
        ):
            heading = {"identity.number": f"00{number}", "identity.date": f"2026-0{number}-15"}
            office.add(SHIPPED.get(FORM), example() | heading | changes)
        yield office


def register(office, language="en", **wanted):
    export_register(office, Filter(**wanted), file := office.folder / "台账.xlsx", language)
    return load_workbook(file)


def rows_of(sheet):
    titles, *rows = sheet.values
    return [dict(zip(titles, row, strict=True)) for row in rows]


def lines_of(book):
    return [row for row in book.worksheets[0].values if row[0]]


def test_the_overview_has_pass_rates_failures_and_charts(office):
    lines = lines_of(book := register(office))
    assert ("Tea pruner appraisal", 4, 1, 2, 1, pytest.approx(1 / 3)) in lines
    at = lines.index(("Item", "Clause", "Times failed", "Times judged", "Failure rate", None))
    assert [line[:5] for line in lines[at + 1 : at + 3]] == [
        ("Noise at the ear", "5.2.1.2", 2, 4, 0.5),
        ("Hot parts", "5.2.2.1", 1, 4, 0.25),
    ]
    assert lines[at + 3][0] == "By month"
    assert len(book.worksheets[0]._charts) == 3


def test_a_row_has_real_numbers_and_dates_and_text_stays_text(office):
    sheet = register(office)["Tea pruner appraisal"]
    first, second, third, fourth = rows_of(sheet)
    assert (first["Record number"], first["Date"], first["Verdict"]) == ("001", datetime(2026, 1, 15), "Pass")
    assert [row["Noise at the ear\n≤95 dB(A)"] for row in (first, second)] == [92.2, 96]
    assert third["Failed items"] == "Noise at the ear, Hot parts"
    assert fourth["Tear rate\n≤2.0 %"] == "Incomplete"
    assert (sheet["C4"].value.strip(), sheet["C4"].data_type) == ("=1+1", "s")
    assert re.fullmatch("A1:[A-Z]+5", sheet.auto_filter.ref)


def test_filters(office):
    def numbers(**wanted):
        return [
            row["记录编号"]
            for sheet in register(office, "zh", **wanted).worksheets[1:]
            for row in rows_of(sheet)
        ]

    assert numbers(since="2026-02-15", until="2026-03-15") == ["002", "003"]
    assert numbers(verdict="fail", manufacturer="示例茶机制造有限公司") == ["002"]
    assert numbers(inspector="检验员乙", standard=FORM) == ["004"]
    assert numbers(since="2027") == []


def test_every_standard_has_a_sheet_and_no_surveyed_user_appears(office):
    for form_id in FORM_IDS:
        office.add(SHIPPED.get(form_id), example(form_id))
    assert len(register(office, "zh").worksheets) == 1 + len(FORM_IDS)
    with zipfile.ZipFile(office.folder / "台账.xlsx") as zipped:
        content = "".join(zipped.read(name).decode() for name in zipped.namelist())
    private = {
        text
        for form_id in FORM_IDS
        for path, text in example(form_id).items()
        if re.fullmatch(r"survey\.\d+\.(name|phone)", path)
    }
    assert "000-0000-0100" in private and "示例茶机制造有限公司" in content
    assert [text for text in private if text in content] == []


def test_versions_of_a_form_line_up(office):
    files = {
        name: text.replace("limit: 95", "limit: 90").replace("[consistency, safety,", "[safety, consistency,")
        for name, text in SHIPPED.get(FORM).files.items()
    }
    office.add(form_from(files), example() | {"identity.number": "005"})
    rows = rows_of(register(office)["Tea pruner appraisal"])
    assert [row["Noise at the ear\n≤90 / ≤95 dB(A)"] for row in rows] == [92.2, 96, 96, 92.2, 92.2]
    assert rows[-1]["Failed items"] == "Noise at the ear"


def test_it_is_current_even_if_the_index_was_not(office, monkeypatch):
    office.store.append(office.store.index.search(Filter(verdict="pass"))[0].id, LOUD, author="检验员乙")
    assert [row["Verdict"] for row in rows_of(register(office).worksheets[1])].count("Fail") == 3
    monkeypatch.setattr(index, "_JUDGED_BY", " 99.0")
    assert len(office.store.index.stale()) == 4


def test_cancelling_leaves_the_old_file(office, tmp_path):
    (target := tmp_path / "out" / "a.xlsx").parent.mkdir()
    target.write_text("old")

    def stop(done, total):
        if done > total / 2:
            raise CancelledError

    with pytest.raises(CancelledError):
        export_register(office, Filter(), target, "en", stop)
    assert [file.read_text() for file in target.parent.iterdir()] == ["old"]
