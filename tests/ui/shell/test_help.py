import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QListWidget

from fieldkit.app.errorlog import log_error
from fieldkit.engine import shipped
from fieldkit.engine.text import catalogue
from fieldkit.ui.shell.guide import Guide
from tests.ui.driving import press
from tests.ui.shell.helpers import menu


@pytest.fixture
def guide(tmp_path, monkeypatch, launch):
    (docs := tmp_path / "docs").mkdir()
    monkeypatch.setattr(shipped, "DOCS", docs)
    picture = QImage(3000, 100, QImage.Format.Format_RGB32)
    picture.fill(0)
    for file in (docs / "wide.png", tmp_path / "outside.png"):
        picture.save(str(file))
    (docs / "guide.en.md").write_text("# Guide\n\n![](wide.png)\n\n" + "Words.\n\n" * 80 + "## Last part\n")
    (docs / "other.md").write_text("# Other")
    (tmp_path / "outside.md").write_text("# Outside")
    menu(window := launch(), "Guide")
    return window.findChild(Guide)


@pytest.mark.parametrize(("language", "title"), [("zh", "使用指南"), ("en", "Inspector's guide")])
def test_the_shipped_guide_opens_with_all_that_it_names(launch, language, title):
    window = launch(language)
    window.menus.named["guide"].trigger()
    assert window.findChild(Guide).page.toPlainText().startswith(title)
    named = re.findall(r"\]\(([^)#]+)", (shipped.DOCS / f"guide.{language}.md").read_text("utf-8"))
    assert [name for name in named if not (shipped.DOCS / name).is_file()] == []


@pytest.mark.parametrize(("language", "quoted"), [("zh", r"“(.+?)”"), ("en", r"\*\*(.+?)\*\*")])
def test_the_guide_quotes_the_interface_exactly(language, quoted):
    forms = [file.read_text("utf-8") for file in shipped.FORMS.rglob("*.yaml")]
    interface = "\n".join([*catalogue(), *catalogue().values(), *forms])
    words = re.findall(quoted, (shipped.DOCS / f"guide.{language}.md").read_text("utf-8"))
    assert len(words) > 30
    assert [each for each in words if each not in interface] == []


def test_pictures_fit_and_the_contents_lead_to_their_part(guide):
    picture = guide.page.document().resource(QTextDocument.ResourceType.ImageResource, QUrl("wide.png"))
    assert 200 < picture.width() < guide.page.viewport().width()
    guide.findChild(QListWidget).setCurrentRow(1)
    assert guide.page.verticalScrollBar().value() > 1000


def test_only_the_manual_is_opened(guide, tmp_path):
    for link in ("../outside.md", (tmp_path / "outside.md").as_uri()):
        guide.page.anchorClicked.emit(QUrl(link))
        assert guide.page.toPlainText().startswith("Guide")
    assert guide.page.loadResource(2, QUrl("../outside.png")).width() == 1
    guide.page.anchorClicked.emit(QUrl("other.md"))
    assert guide.page.toPlainText() == "Other"
    press(guide, "Back to the guide")
    assert guide.page.toPlainText().startswith("Guide")


def test_the_log_opens_and_can_be_saved(launch, dialogs, data_folder, tmp_path):
    window = launch()
    log_error(data_folder, ValueError("意外"))
    dialogs.answer(lambda dialog: (press(dialog, "Save a copy…"), press(dialog, "Close")))
    dialogs.pick(tmp_path / "log.txt")
    menu(window, "Error log")
    assert "ValueError: 意外" in dialogs.seen[0]
    assert "ValueError: 意外" in (tmp_path / "log.txt").read_text("utf-8")
