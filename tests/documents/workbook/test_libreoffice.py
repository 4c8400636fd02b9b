"""LibreOffice recalculates and re-saves every workbook here, in one go for each kind of file."""

import random
import re
from datetime import datetime, timedelta
from fractions import Fraction

import pytest

from fieldkit.app.exchange.workbooks.writing import write_template
from fieldkit.documents.tables import read_sheets
from fieldkit.engine.errors import BadInput, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.status import Status
from tests.documents.workbook.editing import Book, export, live_values, outcome, read
from tests.forms import FORM_IDS, SHIPPED, example, judge, trial
from tests.libreoffice import convert, needs_libreoffice

pytestmark = needs_libreoffice

AWKWARD = {
    "identity.manufacturer": '=HYPERLINK("x")',
    "identity.place": "a\x07b _x000D_ <&> 𠀀",
    "identity.remarks": "第一行\r\n第二行" + "长" * 3000,
    "survey.1.phone": "110101199003070011",
    "survey.1.serial": "00310",
    "survey.2.name": "#N/A",
    "survey.3.name": "+1",
    "noise.left.1": "92.0",
    "log.1.start": "2026-05-07T00:00:00.250Z",
    "photos.rear": f"sha256:{'a' * 64}:后面.jpg",
}

# Every construct that no shipped form happens to put in a result.
CONSTRUCTS = """
fields:
  grade: {type: choice, label: 等级 | Grade, choices: {a: 甲 | First, b: 乙 | Second}, default: a}
  sound: {type: yesno, label: 完好 | Sound}
  extra: {type: number, label: 附加 | Extra, default: 2}
  x: {type: number, label: 读数 | Reading, rows: 3, more: true}
results:
  main:
    label: 结果 | Result
    clause: 1
    value: >-
      (spread(x) + abs(-extra) - (min(x) - 1) + count(each > 5 for each in x)
      + mean(each for each in x if each < 9))
      * (10 if grade in ['b'] or not sound else 1) + (100 if all(each > 0 for each in x) and sound else 0)
    at_most: 100000
steps:
  only: {title: 步骤 | Step, instruction: 填写 | Fill in, blocks: [{fields: [grade, sound, extra, x]}]}
"""


def long_log():
    """1,000 rows in no order: 3 min of work, then 1 s of repair. The 360th repair begins at exactly 18 h."""
    rows, now = [], datetime(2026, 5, 7, 6, 20)
    for number in range(1000):
        kind = "repair" if number % 2 else "work" if number < 740 else "maintenance"
        end = now + timedelta(seconds=1 if number % 2 else 180)
        rows.append({"kind": kind, "start": str(now), "end": str(end), "fault": "general" * (number % 2)})
        now = end
    random.Random(1).shuffle(rows)
    cleared = {path: None for path in example() if path.startswith("log.")}
    return judge(
        cleared | {f"log.{n}.{key}": text for n, row in enumerate(rows, 1) for key, text in row.items()}
    )


def nudged(evaluation):
    """Other readings, kept only where the record stays possible and every result keeps a value."""
    changed, chance = {}, random.Random(2)
    other = Evaluation(Record(evaluation.form, evaluation.record.values))
    valued = [key for key, result in evaluation.results.items() if result.value is not None]
    cells = {cell.place for key in valued for cell in evaluation.results[key].term.cells()}
    for place in sorted(cells, key=lambda each: each.path):
        value, field = evaluation.cell(place).value, place.field
        if field.kind in ("number", "count") and isinstance(value, Fraction):
            text = str(int(value) + 1) if field.kind == "count" else f"{float(value) * 1.004:.4f}"
        elif field.kind == "choice":
            text = chance.choice(list(field.choices))
        else:
            continue
        other.set(place.path, text)
        if (
            other.cell(place).problem
            or other.gaps().open
            or any(other.results[k].value is None for k in valued)
        ):
            other.set(place.path, evaluation.record.values.get(place.path))
        else:
            changed[place.path] = text
    return changed, other


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("工作 簿")
    expected, files = {}, []

    def add(name, evaluation, edits=None):
        files.append(export(evaluation, folder / f"{name}.xlsx"))
        if edits:
            Book(files[-1]).enter(evaluation.form, edits).save()
        after = Evaluation(Record(evaluation.form, evaluation.record.values | edits)) if edits else evaluation
        expected[name] = evaluation, after

    # To save time, each form goes to .xls as it was exported and to .xlsx with its readings changed.
    old = [export(judge(id=id), folder / f"{id}.xlsx", "zh") for id in FORM_IDS]
    for id, file in zip(FORM_IDS, old, strict=True):
        before = judge(id=id)
        edits, after = nudged(before)
        files.append(Book(file).enter(before.form, edits, "zh").save(f"{id} edited.xlsx"))
        expected |= {id: (before, before), f"{id} edited": (before, after)}
    add("awkward", judge(AWKWARD))
    add("long", long_log())
    late = {"log.8.kind": "repair", "log.8.start": "2026-05-09 08:00", "log.8.end": "2026-05-09 09:00"}
    late["log.8.fault"] = "general"
    add("option", judge(), edits=late | {"options.late_repairs": "counted"})
    values = {"sound": "yes", "x.1": "4", "x.2": "6", "x.3": "9"} | {f"x.{n}": "7" for n in range(4, 90)}
    add("constructs", Evaluation(Record(trial(CONSTRUCTS), values)))
    add("branches", expected["constructs"][0], edits={"grade": "b", "x.3": "-1", "extra": "3.5"})
    write_template(SHIPPED.get("pruner-appraisal"), folder / "typed.xlsx", "zh")
    book = Book(folder / "typed.xlsx").type({"noise.left.1": "=90+1.5", "survey.1.serial": 310})
    book["survey.1.serial"].number_format = "00000"
    files.append(book.type({"identity.date": datetime(2026, 4, 13), "noise.fair_weather": "√"}).save())
    book.type({"noise.left.2": "=1/0", "noise.left.3": 0.92})["noise.left.3"].number_format = "0%"
    files.append(book.save("wrong.xlsx"))
    convert(files, "xlsx", folder / "xlsx")
    old += [file for file in files if file.stem in ("awkward", "typed", "wrong")]
    convert(old, "xls", folder / "xls")
    return folder, expected


def resaved(folder, name):
    return folder / "xls" / f"{name}.xls" if name in FORM_IDS else folder / "xlsx" / f"{name}.xlsx"


def shown_results(evaluation):
    return [key for key, result in evaluation.results.items() if result.value is not None]


@pytest.mark.parametrize(
    "name",
    [*FORM_IDS, *(f"{id} edited" for id in FORM_IDS), "long", "option", "constructs", "branches"],
)
def test_every_live_formula_gives_the_engines_value(saved, name):
    folder, expected = saved
    before, after = expected[name]
    keys, rows = shown_results(before), live_values(resaved(folder, name))
    assert [row[1] for row in rows] == pytest.approx([float(before.results[key].value) for key in keys])
    live = {key: row[2] for key, row in zip(keys, rows, strict=True)}
    assert live == pytest.approx({key: float(after.results[key].value) for key in keys}, abs=1e-9)
    assert (outcome(before) != outcome(after)) == (before is not after)


def test_the_cut_off_falls_on_the_exact_second(saved):
    rows = live_values(saved[0] / "xlsx" / "long.xlsx")
    assert [row[2] for row in rows if row[0] == "Availability K"] == [pytest.approx(1800 / 18.1, abs=1e-9)]


@pytest.mark.parametrize("name", FORM_IDS)
def test_no_cell_shows_an_error_and_the_working_agrees(saved, name):
    sheets = read_sheets(resaved(saved[0], name))
    assert all(
        cell.value is not None for each in sheets for row in each.rows.values() for cell in row.values()
    )
    for row in (row for each in sheets if each.name == "计算过程" for row in each.rows.values()):
        if 2 in row and row[3].is_formula:
            assert row[3].value == pytest.approx(row[2].value, abs=1e-9)


def test_formulas_are_short_and_use_only_common_functions(saved):
    common = (
        "ABS AND AVERAGE COUNTA IF IFERROR INDEX MATCH MAX MIN NA NOT OR ROUND SQRT SUM SUMIFS SUMPRODUCT"
    )
    for name in ("constructs", "pruner-type-test", "pruner-appraisal"):
        cells = (cell for sheet in Book(saved[0] / f"{name}.xlsx").book for row in sheet.rows for cell in row)
        formulas = [cell.value for cell in cells if cell.data_type == "f"]
        assert max(map(len, formulas)) < 8192
        assert set(re.findall(r"([A-Z.]+)\(", " ".join(formulas))) <= set(common.split())


@pytest.mark.parametrize(
    ("name", "kind"), [*((id, "xls") for id in FORM_IDS), ("awkward", "xls"), ("awkward", "xlsx")]
)
def test_a_re_save_changes_nothing(saved, name, kind):
    folder, expected = saved
    workbook = read(folder / kind / f"{name}.{kind}")
    assert workbook.evaluation.record.values == expected[name][0].record.values
    assert outcome(workbook.evaluation) == outcome(expected[name][0])
    assert workbook.evaluation.verdict == Status.PASS
    assert (workbook.id, workbook.notes) == ("made-up", [])


@pytest.mark.parametrize("id", FORM_IDS)
def test_a_re_save_keeps_edits_and_adds_none(saved, id):
    folder, expected = saved
    before, after = expected[f"{id} edited"]
    workbook = read(resaved(folder, f"{id} edited"))
    assert outcome(workbook.evaluation) == outcome(after)
    places = map(before.form.at, before.record.values)
    edited = {place.path for place in places if before.cell(place).value != after.cell(place).value}
    assert (workbook.contents.edited, workbook.notes) == (edited, [])


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_formulas_and_formats_in_input_cells(saved, kind):
    assert read(saved[0] / kind / f"typed.{kind}").evaluation.record.values == {
        "noise.left.1": "91.5",
        "survey.1.serial": "00310",
        "identity.date": "2026-04-13",
        "noise.fair_weather": "√",
    }
    with pytest.raises(BadInput) as refused:
        read(saved[0] / kind / f"wrong.{kind}")
    error, percentage = refused.value.problems
    assert (error.path, percentage.path) == ("noise.left.2", "noise.left.3")
    assert "holds an error" in str(error.message)
    assert "“92%” is not a number in dB(A)" in str(percentage.message)


def test_damaged_xls_files_get_clean_messages(saved, tmp_path, capfd):
    whole, chance = (saved[0] / "xls" / "pruner-change.xls").read_bytes(), random.Random(3)
    refused = 0
    for _ in range(150):
        content = bytearray(whole[: chance.choice([len(whole), len(whole), chance.randrange(len(whole))])])
        for _ in range(chance.randrange(1, 6)):
            content[chance.randrange(min(len(content), chance.choice([600, len(whole)])))] = chance.randrange(
                256
            )
        (tmp_path / "damaged.xls").write_bytes(content)
        try:
            read(tmp_path / "damaged.xls")
        except UserError:
            refused += 1
    assert refused > 50
    assert capfd.readouterr().err == ""
