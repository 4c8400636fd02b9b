import pytest

from tests.exchange import laptop


@pytest.fixture
def office(data_folder):
    with laptop(data_folder) as opened:
        yield opened


@pytest.fixture
def other(tmp_path):
    with laptop(tmp_path / "另一台", "检验员乙") as opened:
        yield opened
