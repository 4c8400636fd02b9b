"""Head office gets one inspection as workbooks, record files and packages, in any order."""

import random

import pytest

from fieldkit.app.audit.history import described
from fieldkit.app.exchange.importing import take_in
from fieldkit.engine.record import new_row_id
from fieldkit.store.verify import verify
from tests.documents.workbook.editing import Book
from tests.exchange import edited, enter, exported, laptop, sent, sign, taken
from tests.forms import example

either_file = pytest.mark.parametrize("suffix", [".xlsx", ".json"])


@pytest.fixture
def package(office, head_office, tmp_path):
    """Sends everything to head office, and gives the warnings."""
    return lambda: [str(each) for each in taken(head_office, sent(office, tmp_path / "a.fieldkit")).warnings]


def rivals(office, id):
    return {path: {each.value for each in both} for path, both in office.store.read(id).conflicts.items()}


@either_file
def test_a_package_takes_over_from_the_files_before_it(office, head_office, id, package, tmp_path, suffix):
    enter(
        office, id, {"width": "７５０ mm", "users.1.start": "2026/4/13 7:30"}
    )  # a record file respells them
    taken(head_office, exported(office, id, tmp_path / f"a{suffix}"))
    enter(office, id, {"slope": "13", "users.3.name": None, "users.3.region": None})
    taken(head_office, exported(office, id, tmp_path / f"b{suffix}"))
    enter(office, id, {"slope": "14", "frames.1.torn": "4", "users.2.region": None})
    assert package() == []
    assert head_office.store.values(id) == office.store.values(id)
    taken(office, sent(head_office, tmp_path / "back.fieldkit"))
    assert (rivals(office, id), office.store.values(id)) == ({}, head_office.store.values(id))


@either_file
def test_a_file_is_not_late_for_the_signed_record(office, head_office, id, package, tmp_path, suffix):
    taken(head_office, exported(office, id, tmp_path / f"a{suffix}"))
    enter(office, id, {"slope": "13"})
    sign(office, id)
    assert package() == head_office.store.read(id).late == []
    assert head_office.store.read(id).fingerprint == office.store.read(id).fingerprint
    head_office.store.amend(id, author="负责人丙", reason="补记")
    assert (rivals(head_office, id), head_office.store.values(id)["slope"]) == ({}, "13")


def test_edits_outlast_the_package(office, head_office, id, book, package):
    taken(head_office, book.type({"slope": 14, "width": None, "frames.1.torn": 5}).save())
    enter(head_office, id, {"frames.2.torn": "1"})
    enter(office, id, {"frames.1.torn": "6"})
    assert len(package()) == 1
    values = head_office.store.values(id)
    assert [values.get(path) for path in ("slope", "width", "frames.2.torn")] == ["14", None, "1"]
    assert rivals(head_office, id) == {"frames.1.torn": {"5", "6"}}


def test_an_edit_in_a_later_workbook_outlasts_it_too(office, head_office, id, book, package, tmp_path):
    taken(head_office, book.file)
    enter(office, id, {"slope": "13"})
    taken(head_office, Book(exported(office, id, tmp_path / "b.xlsx")).type({"slope": 14}).save())
    assert (package(), head_office.store.values(id)["slope"]) == ([], "14")


def test_an_edit_waits_for_the_signed_record_to_be_amended(office, head_office, id, book, package):
    taken(head_office, book.type({"slope": 14}).save())
    sign(office, id)
    assert "do not cover: 1." in package()[0]
    assert head_office.store.values(id)["slope"] == "12.0"
    head_office.store.amend(id, author="负责人丙", reason="补记")
    assert (rivals(head_office, id), head_office.store.values(id)["slope"]) == ({}, "14")


def test_a_person_chooses_where_a_record_file_was_edited(office, head_office, id, package, tmp_path):
    file = exported(office, id, tmp_path / "a.json")
    taken(head_office, edited(file, file, lambda data: data.update(slope=14)))
    enter(office, id, {"width": "760"})
    package()
    assert (rivals(head_office, id), head_office.store.values(id)["width"]) == (
        {"slope": {"12.0", "14"}},
        "760",
    )


@either_file
def test_a_file_that_is_ahead_of_the_package_asks_for_another(
    office, head_office, id, package, tmp_path, suffix
):
    package()
    enter(office, id, {"slope": "13"})
    (kept,) = taken(head_office, exported(office, id, tmp_path / f"a{suffix}")).kept
    assert "Ask for a transfer package" in str(kept.why)
    sign(office, id)
    package()
    office.store.amend(id, author="检验员甲", reason="抄错")
    enter(office, id, {"slope": "14"})
    (problem,) = take_in(head_office, exported(office, id, tmp_path / f"b{suffix}")).problems
    assert "signed here" in str(problem.text) and "Ask for a transfer package" in str(problem.text)
    assert (package(), head_office.store.values(id)["slope"]) == ([], "14")


@either_file
def test_an_earlier_file_brings_nothing_back(office, head_office, id, tmp_path, suffix):
    files = []
    for values in ({}, {"slope": "13", "users.4.name": "用户04"}, {"slope": "12.0", "users.4.name": None}):
        enter(office, id, values | {"width": f"70{len(files)}"})
        files.append(exported(office, id, tmp_path / f"{len(files)}{suffix}"))
    first, second, last = files
    taken(head_office, first), taken(head_office, last)
    assert taken(head_office, second).entries == 0


def test_a_record_file_does_not_undo_its_own_edited_copy(office, head_office, id, tmp_path):
    file = exported(office, id, tmp_path / "a.json")
    taken(head_office, edited(file, tmp_path / "b.json", lambda data: data.update(slope=14)))
    assert (taken(head_office, file).entries, head_office.store.values(id)["slope"]) == (0, "14")


@either_file
def test_a_later_export_does_not_undo_an_edited_record_file(
    office, head_office, id, package, tmp_path, suffix
):
    file = exported(office, id, tmp_path / "a.json")
    taken(head_office, edited(file, file, lambda data: data.update(slope=14)))
    enter(office, id, {"users.2.phone": "2"})
    (kept,) = taken(head_office, exported(office, id, tmp_path / f"b{suffix}")).kept
    assert (str(kept.here), head_office.store.values(id)["users.2.phone"]) == ("14", "2")
    package()
    assert rivals(head_office, id) == {"slope": {"12.0", "14"}}


@pytest.mark.parametrize("change", ["UPDATE entries SET value = '1'", "DELETE FROM entries"])
def test_a_package_does_not_list_an_altered_records_verdict(office, head_office, id, package, change):
    package()
    enter(head_office, id, {"users.2.phone": "2"})
    head_office.store.database.command(f"{change} WHERE path = 'users.2.phone'")
    enter(office, id, {"slope": "13"})
    assert "altered outside fieldkit" in " ".join(package())
    assert [each.store.index.get(id).verdict for each in (office, head_office)] == ["pass", "incomplete"]


TIMES = "samples.1.speed_times_s"


@pytest.fixture
def timed(office):
    """A plucker whose speed was timed at 20, 21 and 22 s."""
    values = {path: text for path, text in example("plucker-type-test").items() if TIMES not in path}
    times = {f"{TIMES}.1": "20"} | {f"{TIMES}.{new_row_id()}": text for text in ("21", "22")}
    return office.add(office.forms.get("plucker-type-test"), values | times).id


def times(office, id):
    logbook = office.open(id)
    return {row.path: logbook.text(row) for row in logbook.evaluation.rows(logbook.form.at(TIMES))}


def test_readings_from_a_record_file_count_once_after_the_package(
    office, head_office, timed, package, tmp_path
):
    file = exported(office, timed, tmp_path / "a.json")
    taken(head_office, edited(file, file, lambda data: data["samples"][0]["speed_times_s"].append(23)))
    (second,) = [path for path, text in times(head_office, timed).items() if text == "21"]
    enter(head_office, timed, {second: "24"})
    package()
    assert sorted(times(head_office, timed).values()) == ["20", "22", "23", "24"]


def test_an_old_record_file_does_not_bring_back_a_deleted_reading(office, timed, tmp_path):
    file = exported(office, timed, tmp_path / "a.json")
    enter(office, timed, {list(times(office, timed))[1]: None})
    effect = taken(office, file)
    assert (effect.entries, [str(each.in_file) for each in effect.kept]) == (0, ["21"])


def test_the_history_says_in_words_that_a_file_was_imported(head_office, id, book):
    taken(head_office, book.file)
    logbook = head_office.open(id)
    assert (
        described(logbook.evaluation, logbook.inspection.entries[-1])[1].en
        == "Values were imported from a file"
    )


@pytest.mark.parametrize("seed", range(6))
def test_unedited_files_leave_no_trace_once_the_history_has_come(office, id, tmp_path, seed):
    chance, files = random.Random(seed), []
    for number in range(8):
        paths = chance.sample(["slope", "width", "users.4.phone", "users.1.phone"], 2)
        enter(office, id, {path: chance.choice(["1", "２", "3.0", None]) for path in paths})
        files.append(
            exported(office, id, tmp_path / f"{number}{chance.choice(['.json'] * 3 + ['.fieldkit'])}")
        )
    with laptop(tmp_path / "乙") as one, laptop(tmp_path / "丙") as other:
        for each in (one, other):
            each.forms = office.forms
            for file in chance.sample(files, 5):
                take_in(each, file)
        for source in (other, office):
            taken(one, sent(source, tmp_path / "all.fieldkit"))
        assert (rivals(one, id), one.store.values(id), verify(one.store)) == ({}, office.store.values(id), [])
