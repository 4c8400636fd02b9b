"""What every form's papers have in common, read back from real PDFs."""

from dataclasses import replace

import pytest

from fieldkit.app import papers
from fieldkit.engine.judging.pages import leaves
from tests.forms import FORM_IDS
from tests.printed import NUMBER, enter, equip, example, printed, sign, squeezed, struck, words


def measured(logbook):
    return [
        place
        for place in leaves(logbook.evaluation, logbook.form.root)
        if place.field.kind == "number" and not place.field.paperwork and logbook.text(place)
    ]


@pytest.mark.parametrize("id", FORM_IDS)
def test_a_draft_report_and_raw_record_are_marked_and_numbered_on_every_page(office, tmp_path, id):
    logbook = example(office, id)
    place = measured(logbook)[-1]
    right = logbook.text(place)
    office.author = "检验员丁"
    enter(logbook, {place.path: "12.345"})
    enter(logbook, {place.path: right}, "抄错了")
    day = logbook.inspection.entries[-1].when.date()
    record = papers.raw_record(logbook, "zh")
    assert struck(record) == [right, "12.345"]
    for documents, wanted in (
        (papers.report(logbook, "zh"), [logbook.evaluation.conclusion.zh, "检验依据", "以下空白"]),
        (record, [f"12.345检验员丁{day}{right}", "抄错了", "以下空白"]),
    ):
        pages = printed(tmp_path, documents)
        for number, page in enumerate(pages, 1):
            for mark in (NUMBER, f"第{number}页共{len(pages)}页", "草稿", logbook.inspection.fingerprint):
                assert mark in page, number
        assert [each for each in wanted if squeezed(each) not in "".join(pages)] == []


@pytest.mark.parametrize("id", FORM_IDS)
def test_the_raw_record_has_every_entry_on_its_own_sheet(office, id):
    logbook = example(office, id)
    equip(logbook)
    texts = [place for place in map(logbook.form.at, logbook.evaluation.record.values) if place.field.unit]
    enter(logbook, {place.path: f"<{at}>" for at, place in enumerate(texts)})
    said = words(papers.raw_record(logbook))
    on_sheets = said.replace(said[said.index("Notes to the record") : said.index("Tested by")], "")
    assert [place for at, place in enumerate(texts) if f"<{at}>" not in on_sheets] == []
    assert "Other entries" not in said


@pytest.mark.parametrize("id", FORM_IDS)
def test_a_report_gives_every_result_that_applies(office, id):
    logbook = example(office, id)
    said = words(papers.report(logbook))
    for result in logbook.evaluation.results.values():
        if result.status.judged:
            assert result.label.en in said and result.shown in said, result.key
    assert all(each.en in said for each in logbook.form.readings)


@pytest.mark.parametrize("id", FORM_IDS)
def test_unfinished_and_failing_inspections_print(office, id):
    failed = example(office, id)
    places = leaves(failed.evaluation, failed.form.root)
    checks = {place.path: "fail" for place in places if place.field.kind == "check"}
    enter(failed, checks or {measured(failed)[-1].path: "1"})
    for logbook, says in ((office.start(id), "no conclusion yet"), (failed, "Items that failed")):
        assert says in words(papers.report(logbook))
        assert logbook.evaluation.conclusion.en in words(papers.raw_record(logbook))


@pytest.mark.parametrize("id", FORM_IDS)
def test_blank_sheets_have_every_field_in_the_order_of_the_screen(office, id):
    logbook = example(office, id)
    form, evaluation = logbook.form, logbook.evaluation
    annexed = {step for layout in form.sheets.values() for step in layout.steps}
    for page in {page.step: page for page in evaluation.pages if page.step.key not in annexed}.values():
        rest = words(papers.sheets(form, step=page.key))
        for block in page.step.blocks:
            for root in (evaluation.locate(path, page.scope) for path in block.paths):
                inner = [root] if root.field.is_leaf or root.field.row else root.children()
                for place in (each for each in inner if each.field.is_leaf and evaluation.applies(each)):
                    assert place.field.label.en in rest, place
                    rest = rest[rest.index(place.field.label.en) :]


@pytest.mark.parametrize("id", FORM_IDS)
def test_prefilled_sheets_have_the_details_but_no_measurement(office, tmp_path, id):
    logbook = example(office, id)
    specification = logbook.form.at(logbook.form.specification)
    readings = [place for place in measured(logbook) if not place.is_within(specification)]
    enter(logbook, {place.path: "41.987" for place in readings})
    documents = papers.sheets(logbook.form, logbook, language="zh")
    assert "41.987" not in words(documents)
    assert {each.number for each in documents} == {NUMBER}
    pages = printed(tmp_path, documents[-1])
    for number, page in enumerate(pages, 1):
        assert NUMBER in page and f"第{number}页共{len(pages)}页" in page
    assert squeezed(logbook.evaluation.heading("manufacturer").zh) in pages[0]


def test_a_paper_is_a_draft_until_it_has_its_signatures(office):
    logbook = example(office, "pruner-change")
    drafts = []
    for role in ("tester", "checker", "approver"):
        sign(logbook, role)
        drafts.append((papers.raw_record(logbook)[0].draft, papers.report(logbook).draft))
    assert drafts == [(True, True), (False, True), (False, False)]


def test_a_revision_names_the_one_it_replaces_which_still_prints(office, tmp_path):
    logbook = example(office, "pruner-change", {"identity.manufacturer": "旧名公司"})
    sign(logbook)
    first = logbook.inspection.fingerprint
    with logbook.changing():
        office.store.amend(logbook.id, author="检验员甲", reason="企业更名")
    enter(logbook, {"identity.manufacturer": "新名公司"})
    assert papers.report(logbook).draft
    sign(logbook)
    new = printed(tmp_path, papers.report(logbook, "zh"))
    assert all(f"{NUMBER}（第2版）" in page and "草稿" not in page for page in new)
    assert all(
        each in new[1] for each in ("替代第1版", first, "企业更名", "新名公司", "批准人丙", "2026-05-20")
    )
    old = printed(tmp_path, papers.report(office.open(logbook.id, 1), "zh"))
    assert all(first in page and "已被第2版替代" in page and "新名公司" not in page for page in old)


def test_long_names_are_cut_short_on_the_first_pages_and_given_whole_later(office, tmp_path):
    heading = office.forms.get("pruner-type-test").heading
    letters = {"number": "甲", "product": "乙", "manufacturer": "丙", "body": "丁", "designation": "戊"}
    names = {name: letter * 1999 + "完" for name, letter in letters.items()}
    logbook = example(office, "pruner-type-test", {heading[name]: text for name, text in names.items()})
    with logbook.changing():
        office.store.sign(logbook.id, "tester", "己" * 1999 + "完", "2026-05-20", author="检验员甲")
    report = papers.report(logbook, "zh")
    cover, conclusion = printed(tmp_path, replace(report, blocks=report.blocks[:1]))
    assert all(letter * 100 + "…" in cover and letter * 101 not in cover for letter in "甲乙丙丁")
    assert all(each in conclusion for each in ("判定为合格", "己" * 100 + "…", "较长内容的全文"))
    for documents in (report, papers.raw_record(logbook, "zh")):
        said = words(documents)
        assert all(letter * 1999 + "完" in said for letter in "甲乙丙丁戊己")


def test_the_offices_settings_give_the_language_and_the_body(office):
    logbook = example(office, "pruner-change", {"identity.body": None})
    assert papers.report(logbook).language == "en"
    office.store.settings.set("document_language", "zh")
    office.store.settings.set("body.name", "示例总站")
    report = papers.report(logbook)
    assert (report.language, report.cover.issuer.zh) == ("zh", "示例总站")
    assert papers.report(logbook, "en").language == "en"
