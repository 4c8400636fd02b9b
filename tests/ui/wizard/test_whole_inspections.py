"""Each form from the first key to its documents."""

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from fieldkit.app import papers
from fieldkit.app.exchange.workbooks.writing import export_workbook
from fieldkit.app.office import Office
from fieldkit.ui.shell.preferences import Preferences
from fieldkit.ui.shell.window import MainWindow
from fieldkit.ui.wizard import backlog
from fieldkit.ui.wizard.backlog import SCREENFUL
from fieldkit.ui.wizard.outline import REVIEW
from tests.forms import FORM_IDS, example, judge
from tests.ui.typist import Typist


@pytest.fixture
def launch(qtbot, data_folder, monkeypatch):
    monkeypatch.setattr(backlog, "SCREENFUL", SCREENFUL)
    offices = []

    def launch():
        offices.append(office := Office(data_folder))
        office.author = "检验员甲"
        window = MainWindow(office, Preferences(data_folder))
        qtbot.addWidget(window)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    yield launch
    for office in offices:
        office.close()


def outcomes(evaluation):
    return {key: (result.status, result.value) for key, result in evaluation.results.items()}


def test_an_appraisal_is_typed_in_over_two_sittings(launch, tmp_path):
    window = launch()
    window.show_logbook(window.office.start("pruner-appraisal"))
    window.wizard.go_to(window.wizard.logbook.form.at("identity.number"))
    first = Typist(window.wizard, example())
    first.until("quadrats")
    id = window.wizard.logbook.id
    assert window.close()

    window = launch()
    window.open_inspection(id)
    assert window.wizard.key == "quadrats"
    second = Typist(window.wizard, example())
    second.until(REVIEW)
    assert first.keys + second.keys <= 1.15 * second.fewest_keys

    logbook = window.office.open(id)
    assert logbook.evaluation.verdict == "pass"
    export_workbook(logbook, tmp_path / "a.xlsx", "zh")
    book = load_workbook(tmp_path / "a.xlsx")
    cells = [{cell.value for row in sheet.iter_rows() for cell in row} for sheet in book]
    # Noise is 276.6 / 3, the tear rate the mean of 1.5, 1.6 and 1.25, and satisfaction 20 × 4.4.
    assert {"合格", 92.2, 1.45, 88} <= cells[0]
    assert {92.3, 91.8, 92.5, 250, "00720", "用户10"} <= set().union(*cells[1:])
    papers.write(tmp_path / "a.pdf", [papers.report(logbook, "zh")])
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(tmp_path / "a.pdf").pages)
    for words in ("推广鉴定结论为通过", "示例茶机制造有限公司", "耳旁噪声", "92.2", "99.2", "示例-001"):
        assert words in text


@pytest.mark.parametrize("id", [id for id in FORM_IDS if id != "pruner-appraisal"])
def test_each_other_form_is_completed_from_the_keyboard(launch, id):
    window = launch()
    window.show_logbook(window.office.start(id))
    Typist(window.wizard, example(id)).until(REVIEW)
    evaluation = window.office.open(window.wizard.logbook.id).evaluation
    assert [place.path for place in evaluation.gaps().open] == []
    assert evaluation.verdict == "pass"
    assert outcomes(evaluation) == outcomes(judge(id=id))
