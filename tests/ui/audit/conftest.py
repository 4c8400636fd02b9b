import pytest

from tests.exchange import laptop


@pytest.fixture
def other(tmp_path):
    with laptop(tmp_path / "另一台", "检验员乙") as opened:
        yield opened
