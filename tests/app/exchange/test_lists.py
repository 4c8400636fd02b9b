from datetime import date

import pytest
from openpyxl import Workbook

from fieldkit.app.exchange.instrument_lists import read_instruments
from fieldkit.app.exchange.lists import enter_rows, read_rows
from fieldkit.app.office import Office
from fieldkit.engine.errors import BadInput
from fieldkit.store import Instrument
from tests.forms import SHIPPED

SURVEY = SHIPPED.get("pruner-appraisal").at("survey")
USERS = [
    {"name": "用户01", "phone": "0571-00000000", "region": "浙江", "bought_on": "2025-03-01"},
    {"name": "用户02", "phone": "13000000002", "region": "浙江", "bought_on": "2025-03-02"},
]


def csv_file(folder, text, encoding="utf-8"):
    (folder / "名 单.csv").write_bytes(text.encode(encoding))
    return folder / "名 单.csv"


@pytest.mark.parametrize(
    ("encoding", "separator"), [("utf-8", ","), ("utf-8-sig", ";"), ("gb18030", ","), ("utf-16", "\t")]
)
@pytest.mark.parametrize("header", ["购机者,联系电话,省份,购机日期", "Name,phone *,Region,Date bought"])
def test_a_user_list_in_any_encoding(tmp_path, encoding, separator, header):
    lines = [
        "用户名单",
        "",
        header,
        *(",".join(user.values()) for user in USERS),
        header,
        "/,/,/,/",
        "合计,2",
    ]
    found = read_rows(csv_file(tmp_path, "\r\n".join(lines).replace(",", separator), encoding), SURVEY.field)
    assert (found.rows, found.problems) == (USERS, [])


def test_a_manufacturers_own_spreadsheet(tmp_path):
    book = Workbook()
    book.active.append(["封面"])
    sheet = book.create_sheet("名单")
    sheet.append(["某某公司用户名单"])
    sheet.append(["序号", "省 份", "用户信息", None, "购买\n日期"])
    sheet.append([None, None, "姓名", "手机号（必填）"])
    sheet.append([1, "浙江", "用户01", "0571-00000000", date(2025, 3, 1)])
    sheet.append([2, None, "用户02", 13000000002, 45718])
    sheet.append([3])
    sheet.append([None, "注：均为虚构"])
    for cells in ("A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "B4:B5"):
        sheet.merge_cells(cells)
    book.save(tmp_path / "a.xlsx")
    found = read_rows(tmp_path / "a.xlsx", SURVEY.field)
    assert (found.rows, found.problems) == (USERS, [])
    assert [str(each.place) for each in found.unread] == ["Sheet “名单”, cell A3", "Sheet “名单”, cell B7"]


def test_each_problem_has_its_cell_and_the_text_is_kept(tmp_path):
    found = read_rows(csv_file(tmp_path, "姓名,购买日期,总工作时间(min)\n用户01,04/05/2025,90"), SURVEY.field)
    assert found.rows == [{"name": "用户01", "bought_on": "04/05/2025"}]
    assert [str(problem.place) for problem in found.problems] == ["C1", "B2"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a,b\n1,2", "No header row"),
        ("姓名,电话\n", "no rows"),
        ('姓名,电话\n"甲,1\n乙,2\n', "quotation mark"),
    ],
)
def test_a_file_with_no_list_is_explained(tmp_path, text, words):
    with pytest.raises(BadInput, match=words):
        read_rows(csv_file(tmp_path, text), SURVEY.field)


def test_entering_keeps_answers_and_adds_nobody_twice(data_folder):
    answered = {"survey.1.satisfaction": "5", "survey.2.name": "用户02", "survey.2.bought_on": "2025-04-04"}
    others = [{"name": "用户01", "phone": f"1300000001{number}"} for number in range(9)]
    with Office(data_folder) as office:
        logbook = office.add(SHIPPED.get("pruner-appraisal"), answered)
        place = logbook.form.at("survey")
        entered = enter_rows(logbook, place, [*USERS, USERS[0], *others])
        values = office.store.values(logbook.id)
        assert (len(entered.added), entered.completed) == (10, [place["2"]])
        assert values.items() >= (answered | {"survey.2.region": "浙江", "survey.3.name": "用户01"}).items()
        assert "survey.1.name" not in values
        again = enter_rows(logbook, place, [USERS[0] | {"phone": "57100000000"}, USERS[1], *others])
        assert (again.added, again.completed, office.store.values(logbook.id)) == ([], [], values)


def test_equal_readings_are_separate_rows_and_a_fixed_list_takes_no_more(data_folder):
    with Office(data_folder) as office:
        logbook = office.add(SHIPPED.get("pruner-appraisal"), {})
        entered = enter_rows(logbook, logbook.form.at("noise.left"), [{"left": "91.0"}] * 4)
    assert (len(entered.added), entered.left_out) == (3, 1)


def test_instruments_by_chinese_or_english_headers(tmp_path):
    chinese = "序号,仪器名称,规格型号,管理编号,测量范围,准确度等级,有效期至\n"
    chinese += "1,声级计,X1,007,35～130 dB(A),2级,2027.1.5"
    english = (
        "Instrument;Model;Serial No.;Range;Accuracy;Expiry date\n声级计;X1;007;35～130 dB(A);2级;2027/1/5"
    )
    wanted = Instrument("声级计", "X1", "007", "noise", "35～130 dB(A)", "2级", expires="2027-01-05")
    for text in (chinese, english):
        assert read_instruments(csv_file(tmp_path, text)) == [wanted]


def test_what_an_instrument_measures_is_guessed_from_its_name(tmp_path):
    names = {
        "钢卷尺": "length",
        "角度尺": "angle",
        "电子秒表": "time",
        "Anemometer": "wind",
        "转速表": "other",
    }
    text = "名称,被测参数\n" + "\n".join(names) + "\n多功能仪,温度"
    assert [each.measures for each in read_instruments(csv_file(tmp_path, text))] == [
        *names.values(),
        "temperature",
    ]


@pytest.mark.parametrize(
    ("row", "words"), [("秒表,一年", "B2: “一年” is not a date"), (",2027-01-05", "no name")]
)
def test_a_doubtful_instrument_stops_the_import(tmp_path, row, words):
    with pytest.raises(BadInput, match=words):
        read_instruments(csv_file(tmp_path, f"名称,有效期\n{row}"))
