import pytest

from fieldkit.ui.wizard.wizard import Wizard


@pytest.fixture
def show(qtbot):
    def show(logbook, path=None):
        wizard = Wizard(logbook)
        qtbot.addWidget(wizard)
        wizard.resize(1366, 660)
        with qtbot.waitActive(wizard):
            wizard.show()
            wizard.activateWindow()
        if path:
            wizard.go_to(logbook.form.at(path))
        return wizard

    return show
