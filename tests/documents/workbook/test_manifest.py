import base64
import json
import zlib

from openpyxl import Workbook

from fieldkit.app.exchange.workbooks.reading import read_workbook
from tests.documents.workbook.editing import own_forms


def test_version_1_is_read(tmp_path):
    """Spelt out from docs/workbooks.md. Such workbooks are in circulation, so this must stay as it is."""
    forms = own_forms(tmp_path)
    manifest = {
        "standard": "trial",
        "form": forms.get("trial").files,
        "values": {"slope": "12.0", "users.1.name": "甲\x07"},
        "held": [],
        "row_prefix": "r00000000001",
        "id": "made-up",
        "tick": 1,
        "tips": [],
        "signed": False,
        "shown": {"users.1.name": "甲"},
        "tables": {
            "@1": {
                "sheet": "A",
                "title": "",
                "columns": {"值": "*"},
                "rows": {"slope": "slope"},
                "grows": "",
            },
            "@2": {
                "sheet": "A",
                "title": "",
                "columns": {"姓名": "users.*.name"},
                "rows": {"users.1": "1"},
                "grows": "users",
            },
        },
        "printed": {"@1": ["值"], "@2": ["姓名"], "slope": ["坡度"], "#3": ["说明"]},
    }
    packed = base64.b64encode(zlib.compress(json.dumps(manifest).encode())).decode()
    book = Workbook()
    for row in (
        ["说明", None, "fieldkit:#3"],
        [None, "值", "fieldkit:@1"],
        ["坡度", 13, "fieldkit:slope"],
        [None, "姓名", "fieldkit:@2"],
        [None, "甲", "fieldkit:users.1"],
        [None, "乙"],
    ):
        book.active.append(row)
    hidden = book.create_sheet("fieldkit")
    for line in ("fieldkit workbook 1", f"1:{packed[:50]}", f"2:{packed[50:]}"):
        hidden.append([line])
    book.save(tmp_path / "a.xlsx")
    workbook = read_workbook(tmp_path / "a.xlsx", forms)
    assert (workbook.id, workbook.notes) == ("made-up", [])
    assert workbook.evaluation.record.values == {
        "slope": "13",
        "users.1.name": "甲\x07",
        "users.r00000000001000001.name": "乙",
    }
