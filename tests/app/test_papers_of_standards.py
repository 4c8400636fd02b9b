"""What particular standards ask of their papers."""

from dataclasses import replace

import pytest
from pypdf import PdfReader

from fieldkit.app import papers
from fieldkit.documents.paper.model import OnePage
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr
from fieldkit.store import Store
from tests.forms import SHIPPED, trial
from tests.printed import NUMBER, enter, equip, example, photo, printed, squeezed, struck, words
from tests.store.helpers import send

APPRAISAL = "pruner-appraisal"


@pytest.mark.parametrize("language", ["zh", "en"])
def test_each_survey_sheet_is_one_page_however_much_is_written(office, tmp_path, language):
    long = {
        f"survey.3.{key}": "很长的文字" * 120 + "完"
        for key in ("name", "address", "region", "general_symptom")
    }
    logbook = example(office, APPRAISAL, long | {"survey.3.general_fault": "yes"})
    pages = printed(tmp_path, papers.sheets(logbook.form, logbook, "survey", language))
    assert len(pages) == 10
    assert pages[2].count("很长的文字" * 40 + "…") == 3
    assert all(f"用户{n:02}" in pages[n - 1] for n in (1, 2, 10))
    assert not any("✓" in page.replace("“✓”", "") for page in pages)
    (record,) = papers.raw_record(logbook, language)
    third = [block for block in record.blocks if isinstance(block, OnePage)][3]
    (page,) = printed(tmp_path, replace(record, blocks=[third]))
    assert page.count("很长的文字" * 40 + "…") == 4
    assert words(record).count("很长的文字" * 120 + "完") == 4


def test_the_survey_sheet_follows_annex_b(tmp_path):
    (page,) = printed(tmp_path, papers.sheets(SHIPPED.get(APPRAISAL), step="survey", language="zh")[0])
    rest = page
    order = (
        "用户调查记录表 调查单位 调查日期 用户情况 姓名 电话 地址 机具情况 型号名称 出厂编号 "
        "生产企业 出厂日期 购买日期 总工作时间 总作业量 作业内容 适用茶叶品种情况□好□中□差 "
        "作业效果情况 动力适用情况 适用茶园情况 故障类型 致命故障□有□无 严重故障 一般故障 "
        "□好[5]□较好[4]□中[3]□较差[2]□差[1] □实地□信函□电话 用户签字 调查人"
    )
    for name in order.split():
        assert name in rest
        rest = rest[rest.index(name) :]


def test_the_orchards_annexes(tmp_path):
    form = SHIPPED.get("orchard-appraisal")
    for step in ("specification", "attachments"):
        first, second = printed(tmp_path, papers.sheets(form, step=step, language="zh"))
        assert "序号项目单位设计值" in first and "序号项目单位设计值" in second
        assert "□轮式□履带式□其他" in first and "最大切碎直径mm" in second and "制造商负责人" in second
    (page,) = printed(tmp_path, papers.sheets(form, step="verification", language="zh")[0])
    assert all(each in page for each in ("实地试验验证报告", "销售价格", "用户评价意见", "验证单位（盖章）"))


def test_a_blank_sheet_says_when_a_field_applies_and_gives_limits_and_conditions():
    def sheet(step):
        return squeezed(words(papers.sheets(SHIPPED.get(APPRAISAL), step=step)))

    assert "If“Power”isElectric" in sheet("safety") and "If“Power”isPetrol" in sheet("safety")
    assert "Light:≤2.0%Deep:≤2.5%Heavy:≤10%" in sheet("quadrats")
    assert "Required:Slopeunder15°" in sheet("garden")
    assert "within3dB" in sheet("noise") and "≤95dB(A)" in sheet("noise")


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize(
    ("id", "sketches"), [(APPRAISAL, 1), ("pruner-type-test", 1), ("orchard-appraisal", 0)]
)
def test_a_pruners_noise_sheet_shows_where_the_microphones_go(tmp_path, id, sketches, language):
    """The orchard outline puts its one microphone elsewhere."""
    sheet = papers.sheets(SHIPPED.get(id), step="noise", language=language)[0]
    pages = printed(tmp_path, sheet)
    assert len(PdfReader(tmp_path / "打印.pdf").pages[0]["/Resources"]["/XObject"]) == sketches
    assert len(pages) == 1 or not sketches


def test_the_dates_of_the_test_are_those_at_the_garden(office):
    early = {"log.1.start": "2026-05-01T23:00Z", "log.1.end": "2026-05-02T03:00Z"}
    assert "2026-05-02 ～ 2026-05-08" in words(papers.report(example(office, APPRAISAL, early)))


def test_a_prefilled_sheet_has_only_what_applies_to_the_machine(office):
    logbook = example(office, APPRAISAL)
    said = words(papers.sheets(logbook.form, logbook, "safety"))
    assert "Hot parts" in said and "Overcurrent" not in said and "If “Power”" not in said


def test_a_step_that_has_no_sheet_is_refused():
    with pytest.raises(UserError, match="survey"):
        papers.sheets(SHIPPED.get(APPRAISAL), step="surveys")


def test_what_a_layout_leaves_out_is_printed_after_it():
    form = trial("""
        fields:
          mass: {type: number, label: 质量 | Mass}
          colour: {type: text, label: 颜色 | Colour}
        results:
          main: {label: 结果 | Main, clause: 1, value: mass, at_most: 8}
        steps:
          weigh: {title: 称量 | Weighing, instruction: 称。 | Weigh., blocks: {fields: [mass, colour]}}
        sheets:
          annex: {step: weigh, title: 附表 | Annex, columns: [1, 1, 1], rows: {item: mass}}
    """)
    annex, rest = map(words, papers.sheets(form))
    assert "Mass" in annex and "Mass" not in rest
    assert "Colour" in rest and "Colour" not in annex


def test_the_raw_record_hides_nothing(office):
    void = {"noise.void_series.1.left.1": "88.8", "noise.void_series.1.left.2": "93.3"}
    odd = {"survey.1.hours": "about 300", "found.motor_power_kw": "0.456", "older.field": "stray text"}
    logbook = example(office, APPRAISAL, void | odd | {"log.r9.note": "wrong row"})
    logbook.enter(logbook.blanked(logbook.form.at("log.r9")), "Not a row")
    record = papers.raw_record(logbook)
    said = words(record)
    for each in (
        "Void series",
        "88.8",
        "93.3",
        "about 300",
        "not usable",
        "0.456",
        "stray text",
        "removed row",
    ):
        assert each in said
    assert struck(record) == ["wrong row"]


def test_both_values_of_a_conflict_are_printed(office, tmp_path):
    logbook = example(office, APPRAISAL)
    with Store(tmp_path / "other") as other:
        send(office.store, other)
        other.append(logbook.id, {"garden.slope_deg": "7.7"}, author="检验员乙")
        enter(logbook, {"garden.slope_deg": "8.8"})
        send(other, office.store)
    logbook.refresh()
    said = squeezed(words(papers.raw_record(logbook)))
    assert "7.7检验员乙" in said and "8.8检验员甲" in said and "inconflict" in said


def test_tallying_is_no_correction_but_a_recount_is_one(office):
    logbook = office.start(APPRAISAL)
    for count in (1, 2, 3, 2, 3):
        enter(logbook, {"quadrats.1.total": str(count), "sampling.sold": "21" if count > 1 else "20"}, "")
    assert struck(papers.raw_record(logbook)) == ["20"]
    for count in (4, 5, 6):
        enter(logbook, {"quadrats.1.total": str(count)}, "Counted again")
    assert struck(papers.raw_record(logbook)) == ["20", "3"]


def test_an_accepted_deviation_is_in_the_report_and_the_record(office):
    leave = {"condition": "garden_slope", "accepted_by": "批准人丙", "reason": "No flatter garden"}
    changes = {f"deviations.1.{key}": text for key, text in leave.items()}
    logbook = example(office, APPRAISAL, changes | {"garden.slope_deg": "17"})
    for documents in (papers.report(logbook), papers.raw_record(logbook)):
        said = words(documents)
        assert all(each in said for each in ("17°", "Deviation accepted", "批准人丙", "No flatter garden"))


def test_a_void_result_is_not_reported_as_a_figure_that_counts(office):
    said = words(papers.report(example(office, APPRAISAL, {"garden.slope_deg": "17"})))
    assert "Items whose test was invalid: Tear rate, Miss rate." in said and ", void)" in said


def test_a_lot_that_passes_still_names_its_defect(office, tmp_path):
    loud = {f"samples.2.noise.left.{n}": "96" for n in (1, 2, 3)}
    logbook = example(office, "pruner-type-test", loud)
    pages = printed(tmp_path, papers.report(logbook, "zh"))
    assert "判定为合格" in pages[1] and "B类不合格数：1（Ac1，Re2）" in pages[1]
    assert "不合格项目：样机2·耳旁噪声" in pages[1]
    assert sum("条款项目要求样机1样机2判定" in page for page in pages) >= 3
    assert any("96.0dB(A)不合格" in page for page in pages)


def test_a_report_has_small_copies_of_its_photos_and_lists_each_instrument_once(office, tmp_path):
    logbook = example(office, APPRAISAL)
    equip(logbook)
    enter(logbook, {"photos.rear": office.store.attachments.add_bytes(photo(2000, 1500), "后.jpg")})
    enter(logbook, {"photos.nameplate": office.store.attachments.add_bytes(b"%PDF", "铭牌.pdf")})
    text = "".join(printed(tmp_path, papers.report(logbook, "zh")))
    images = PdfReader(tmp_path / "打印.pdf").pages[2]["/Resources"]["/XObject"].values()
    assert max(each.get_object()["/Width"] for each in images) in range(600, 800)
    assert text.count("YQ-noi") == 1 and NUMBER in text
    assert "产品铭牌" in text and text.count(tr("(This image cannot be read)").zh) == 1
