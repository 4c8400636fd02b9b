import os

import pytest
from hypothesis import settings

from fieldkit.app.office import Office
from fieldkit.engine.text import set_language

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    """Every test speaks English and has a data folder of its own, named as users name theirs."""
    folder = tmp_path / "检验 数据"
    monkeypatch.setenv("FIELDKIT_DATA", str(folder))
    set_language("en")
    return folder


@pytest.fixture
def office(data_folder):
    """Beside a main window, it is another connection to the same data, as the command line would have."""
    with Office(data_folder) as opened:
        opened.author = "检验员甲"
        yield opened
