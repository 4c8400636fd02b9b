from tests.ui.shell.conftest import launch as launch
