import pytest

from fieldkit.ui.wizard.wizard import Wizard
from tests.exchange import laptop


@pytest.fixture
def other(tmp_path):
    with laptop(tmp_path / "另一台", "检验员乙") as opened:
        yield opened


@pytest.fixture
def show(office, qtbot):
    """The wizard, at a field or a page."""

    def show(logbook, where):
        place = logbook.form.at(where) if "." in where else None
        logbook.last_page = logbook.evaluation.page_of(place).key if place else where
        wizard = Wizard(logbook)
        qtbot.addWidget(wizard)
        wizard.resize(1366, 660)
        with qtbot.waitActive(wizard):
            wizard.show()
            wizard.activateWindow()
        wizard.go_to(place or where)
        return wizard

    return show
