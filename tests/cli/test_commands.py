import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from fieldkit.cli import main
from tests.exchange import edited, laptop, record_file

FORM = "pruner-appraisal"
LOUD = {f"noise.left.{n}": "96" for n in (1, 2, 3)}


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Gives the exit status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("fieldkit.cli.system_language", lambda: "en")
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


@pytest.fixture
def two(run, tmp_path):
    record_file(tmp_path / "a.json", {"identity.number": "甲-1"}, id="abc111")
    record_file(
        tmp_path / "b.json", {"identity.number": "甲-2", "identity.date": "2026-06-01"} | LOUD, id="abc222"
    )
    assert run("import", "*.json")[0] == 0


def lines(text):
    return [json.loads(line) for line in text.splitlines()]


def process(*words):
    environment = {
        name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")
    }
    command = [sys.executable, "-m", "fieldkit", *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)


def test_real_processes_with_no_display_while_the_data_is_open(data_folder, tmp_path):
    with laptop(data_folder) as office:
        done = process(
            "import", tmp_path / "lost.json", record_file(tmp_path / "茶 1.json", id="x"), "--lang", "en"
        )
        assert (done.returncode, office.store.ids()) == (2, ["x"])
        assert done.stderr == f"{tmp_path / 'lost.json'}: There is no such file. Check its name and folder.\n"
        done = process("export", "x", "--lang", "zh", "-o", report := tmp_path / "报告.pdf")
        assert (done.returncode, done.stderr) == (0, "")
        assert "示例茶机制造有限公司" in PdfReader(report).pages[0].extract_text()


@pytest.mark.parametrize("command", ["evaluate", "import"])
def test_a_bad_file_does_not_stop_the_others(run, tmp_path, command):
    good = record_file(tmp_path / "good.json")
    edited(good, tmp_path / "loud.json", lambda data: data["noise"].update(left=[925, 92, 92]))
    (tmp_path / "scan.json").write_bytes(b"%PDF-1.7")
    (tmp_path / "cut.fieldkit").write_bytes(b"PK\x03\x04")
    status, out, err = run(command, "--json", "loud.json", "scan.json", "cut.fieldkit", ".", "good.json")
    assert status == 2
    assert ["error" in line for line in lines(out)] == [True, True, True, True, False]
    assert err.startswith("loud.json: ") and "(noise.left.1): 925 is outside the possible range" in err
    assert err.count("cut.fieldkit") == 1
    assert len(lines(run("list", "--json")[1])) == (command == "import")


def test_an_unexpected_error_is_logged_and_the_others_go_on(run, tmp_path, data_folder, monkeypatch):
    monkeypatch.setattr("fieldkit.engine.record_file.load_json", lambda text: 1 / 0)
    record_file(tmp_path / "a.json")
    for command in ("evaluate", "import"):
        status, _, err = run(command, "a.json", "a.json")
        assert (status, err.count("errors.log"), "Traceback" in err) == (2, 2, False)
    assert "ZeroDivisionError" in (data_folder / "errors.log").read_text("utf-8")


def test_a_value_that_does_not_count_is_reported(run, tmp_path):
    path = "samples.1.entered.miss_rate"
    record_file(tmp_path / "a.json", {path: "5", "samples.1.checks.5.3.10": "na"}, "plucker-type-test")
    record_file(
        tmp_path / "b.json", {path: "5", "entered_results": "miss_rate"}, "plucker-type-test"
    )  # the limit is 1.0 %
    status, out, err = run("evaluate", "--json", "a.json", "b.json")
    assert (
        status,
        [(each["results"]["1.miss_rate"]["status"], path in each["unused"]) for each in lines(out)],
    ) == (
        0,
        [("pass", True), ("fail", False)],
    )
    for said in (err, run("import", "a.json")[2]):
        (line,) = [each for each in said.splitlines() if each.startswith("a.json")]
        assert f"({path}): This value does not count" in line


def test_list_filters_and_has_current_verdicts(run, two, data_folder):
    assert [(e["id"], e["standard"], e["verdict"]) for e in lines(run("list", "--json")[1])] == [
        ("abc111", FORM, "pass"),
        ("abc222", FORM, "fail"),
    ]
    assert [each["id"] for each in lines(run("list", "--json", "--since", "2026年6月1日")[1])] == ["abc222"]
    assert "Did you mean: 示例茶机制造有限公司" in run("list", "--manufacturer", "示例茶机")[2]
    with laptop(data_folder) as office:
        office.store.append("abc111", LOUD, author="检验员乙")
    assert run("list", "--verdict", "fail", "--lang", "zh")[1].count("不合格") == 2


def test_a_correction_is_shown_and_carries_its_author_and_reason(run, two, tmp_path, data_folder):
    edited(tmp_path / "a.json", tmp_path / "c.json", lambda data: data["garden"].update(slope_deg=7))
    assert "6 → 7" in run("import", "--dry-run", "c.json")[1]
    assert "6 → 7" in run("import", "c.json", "--author", "检验员丙", "--reason", "抄错")[1]
    with laptop(data_folder) as office:
        first, second = office.store.history("abc111", "garden.slope_deg")
        assert first.author and (second.author, second.reason[:2]) == ("检验员丙", "抄错")
        assert office.store.settings.get("author") is None


def test_an_inspection_is_named_by_id_prefix_or_number(run, two, tmp_path):
    for name, id in (("abc222", "abc222"), ("ABC1", "abc111"), ("甲-2", "abc222")):
        assert run("export", name, "-o", "out.JSON")[0] == 0
        assert json.loads((tmp_path / "out.JSON").read_text("utf-8"))["id"] == id


def test_bad_arguments_get_the_remedy(run, two, tmp_path):
    for words, said in {
        "export abc -o x.json": "abc111, abc222",
        "export zzz -o x.json": "no inspection zzz",
        "export --all -o x.json": "one inspection, not 2",
        "export -o x.json": "or give --all",
        "export abc111 -o x.doc": ".xlsx, .pdf, .json, .fieldkit",
        "export abc111 -o gone/x.json": "does not exist",
        "summary -o x.xlsx --since 04/05/2026": "--since: “04/05/2026” is ambiguous",
        "summary -o x.xlsx --standard pruner": "no form “pruner”",
        "sheets pruner -o x.pdf": FORM,
        "list --man x": "unrecognized arguments: --man",
        "--demo list": "--demo only opens the app",
        "export --lang zh": "缺少必需的参数",
        "--lang zh lits": "'lits' 无效",
    }.items():
        status, out, err = run(*words.split())
        assert (status, out) == (2, ""), words
        assert said in err
    assert not list(tmp_path.glob("x.*"))


def test_help_is_in_chinese_wherever_lang_stands(run):
    status, out, _ = run("summary", "--help", "--lang=zh")
    assert status == 0 and out.startswith("用法：") and "显示本帮助并退出" in out


def test_a_package_carries_everything_to_head_office(run, two, tmp_path, monkeypatch):
    assert run("export", "--all", "-o", "all.fieldkit")[0] == 0
    ours = run("list", "--json")
    monkeypatch.setenv("FIELDKIT_DATA", str(tmp_path / "单位"))
    assert run("import", "all.fieldkit")[1].count("[New inspection]") == 2
    assert run("list", "--json") == ours
    assert run("summary", "-o", "台账.xlsx", "--verdict", "fail")[0] == 0
    assert [row[0] for row in load_workbook("台账.xlsx").worksheets[1].values] == ["Record number", "甲-2"]


def test_a_template_is_written_and_an_exported_workbook_can_be_evaluated(run, two):
    assert run("sheets", FORM, "-o", "blank.xlsx", "--lang", "zh")[0] == 0
    assert any("本底噪声" in str(row) for sheet in load_workbook("blank.xlsx") for row in sheet.values)
    assert run("export", "abc222", "-o", "b.xlsx")[0] == 0
    assert lines(run("evaluate", "--json", "b.xlsx")[1])[0]["verdict"] == "fail"


def test_verify_finds_a_row_edited_by_hand(run, two, data_folder):
    assert run("verify")[0] == 0
    with closing(sqlite3.connect(data_folder / "fieldkit.sqlite")) as database, database:
        database.execute(
            "UPDATE entries SET value = '94' WHERE inspection = 'abc222' AND path LIKE 'noise.left._'"
        )
    status, _, err = run("verify")
    assert status == 1 and err.startswith("甲-2 (abc222): An entry for noise.left.1 was altered")
    # The list shows what was judged when the entries were made.
    assert lines(run("list", "--json")[1])[1]["verdict"] == "fail"


def test_a_truncated_database_is_damage_to_verify_and_a_message_to_the_rest(run, two, data_folder):
    os.truncate(data_folder / "fieldkit.sqlite", 5000)
    assert [(status, "is damaged" in err) for status, _, err in (run("verify"), run("list"))] == [
        (1, True),
        (2, True),
    ]


@pytest.mark.parametrize(("content", "advice"), [(b"", "is empty"), (b"a,b", "not a fieldkit workbook")])
@pytest.mark.parametrize("command", ["evaluate", "import"])
def test_a_broken_workbook_gets_no_advice_about_json(run, tmp_path, command, content, advice):
    (tmp_path / "a.xlsx").write_bytes(content)
    status, _, complaint = run(command, "a.xlsx")
    assert status != 0 and advice in complaint and "JSON" not in complaint
