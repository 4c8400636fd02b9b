import pytest

from tests.documents.workbook.editing import SMALL_VALUES, Book, own_forms
from tests.exchange import exported, laptop


@pytest.fixture
def office(data_folder):
    own_forms(data_folder / "forms")
    with laptop(data_folder) as opened:
        yield opened


@pytest.fixture
def head_office(tmp_path):
    own_forms(tmp_path / "总站" / "forms")
    with laptop(tmp_path / "总站", "负责人丙") as opened:
        yield opened


@pytest.fixture
def id(office):
    photo = office.store.attachments.add_bytes(b"made up", "铭牌.jpg")
    return office.add(office.forms.get("trial"), SMALL_VALUES | {"photo": photo}).id


@pytest.fixture
def book(office, id, tmp_path):
    return Book(exported(office, id, tmp_path / "记录.xlsx"))
