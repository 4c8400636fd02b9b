import pytest

from fieldkit.store import Store


@pytest.fixture
def store(data_folder):
    with Store(data_folder, patience=0.05) as opened:
        yield opened


@pytest.fixture
def other(tmp_path):
    """A second laptop."""
    with Store(tmp_path / "另一台") as opened:
        yield opened
