import pytest

from fieldkit.app.exchange.workbooks.reading import read_workbook
from fieldkit.app.exchange.workbooks.writing import export_workbook, write_template
from fieldkit.app.office import Office
from fieldkit.engine.catalogue import Catalogue, form_from
from fieldkit.engine.errors import BadInput
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from tests.documents.workbook.editing import (
    SMALL,
    SMALL_VALUES,
    Book,
    export,
    own_forms,
    read,
    rewrite_manifest,
)
from tests.exchange import taken
from tests.forms import SHIPPED, judge

STRICTER = SMALL.replace("at_most: 30", "at_most: 10")


def test_a_workbook_keeps_its_form_when_that_is_edited(data_folder, tmp_path):
    own_forms(data_folder / "forms")
    with Office(data_folder) as office:
        export_workbook(office.add(office.forms.get("trial"), SMALL_VALUES), tmp_path / "a.xlsx")
        edited = own_forms(data_folder / "forms", STRICTER)
        vouched_for = read_workbook(tmp_path / "a.xlsx", edited, office.store)
    assert (vouched_for.evaluation.verdict, vouched_for.evaluation.form.title.en) == ("pass", "Trial")
    assert "form that it was made with" in str(vouched_for.notes[0].text)
    for forms in (edited, Catalogue()):
        alone = read_workbook(tmp_path / "a.xlsx", forms).evaluation
        assert (alone.verdict, alone.form.title.en) == ("pass", "Trial (the workbook's own form)")


def test_a_form_that_differs_only_in_wording_gives_way_to_the_one_here(tmp_path):
    reworded = own_forms(tmp_path / "old", SMALL.replace("Fill in", "Complete")).get("trial")
    forms = own_forms(tmp_path / "new")
    workbook = read_workbook(export(Evaluation(Record(reworded, SMALL_VALUES)), tmp_path / "a.xlsx"), forms)
    assert workbook.evaluation.form is forms.get("trial")


def test_an_altered_form_never_passes_as_the_standard(data_folder, tmp_path):
    loud = judge({f"noise.left.{number}": "99" for number in "123"})
    files = loud.form.files
    lax = form_from(files | {"form.yaml": files["form.yaml"].replace("limit: 95", "limit: 105")})
    file = export(Evaluation(Record(lax, loud.record.values)), tmp_path / "a.xlsx")
    workbook = read(file)
    assert workbook.evaluation.as_json()["standard"] == "pruner-appraisal-from-workbook"
    assert "Check that form's limits" in str(workbook.notes[0].text)
    with Office(data_folder) as office:
        logbook = office.open(taken(office, file).id)
        assert logbook.form.basis.zh.endswith("（工作簿自带表单）")
        assert taken(office, file).entries == 0
        export_workbook(logbook, tmp_path / "b.xlsx")
        again = read_workbook(tmp_path / "b.xlsx", SHIPPED, office.store)
    assert again.evaluation.form.title == logbook.form.title
    assert "Check that form's limits" in str(again.notes[0].text)


def test_a_filled_template_is_judged_by_the_form_here(tmp_path):
    write_template(own_forms(tmp_path / "old").get("trial"), tmp_path / "a.xlsx")
    file = Book(tmp_path / "a.xlsx").type({"slope": 12, "frames.1.torn": 0, "frames.2.torn": 0}).save()
    assert read_workbook(file, own_forms(tmp_path / "new", STRICTER)).evaluation.verdict == "fail"


def test_a_form_that_does_not_load_is_explained(tmp_path):
    write_template(own_forms(tmp_path).get("trial"), tmp_path / "a.xlsx")
    with pytest.raises(BadInput, match="cannot be used"):
        read(rewrite_manifest(tmp_path / "a.xlsx", lambda manifest: manifest.form.clear()))
