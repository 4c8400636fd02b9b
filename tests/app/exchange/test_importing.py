import hashlib
import json
import random
import zipfile

import pytest

from fieldkit.app.exchange.exporting import Kind, export_each, export_one
from fieldkit.app.exchange.importing import preview, take_in
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.errors import UserError
from fieldkit.engine.record import new_row_id
from fieldkit.store import Filter
from fieldkit.store.verify import verify
from tests.exchange import edited, enter, exported, laptop, outcome, record_file, sent, sign, taken
from tests.forms import FORM_IDS, SHIPPED, example, trial

FORM = "pruner-appraisal"


@pytest.fixture
def id(office):
    return office.add(SHIPPED.get(FORM), example()).id


def left_ear(reading):
    return lambda data: data["noise"]["left"].__setitem__(0, reading)


@pytest.mark.parametrize("form_id", FORM_IDS)
def test_every_route_gives_the_same_results_and_a_second_import_adds_nothing(office, tmp_path, form_id):
    logbook = office.add(SHIPPED.get(form_id), example(form_id))
    assert logbook.evaluation.verdict == "pass"
    for suffix in (".json", ".xlsx", ".fieldkit"):
        file = exported(office, logbook.id, tmp_path / f"a{suffix}")
        with laptop(tmp_path / suffix) as head_office:
            assert taken(head_office, file).is_new
            assert outcome(head_office.open(logbook.id).evaluation) == outcome(logbook.evaluation)
            assert head_office.store.index.get(logbook.id) == office.store.index.get(logbook.id)
            assert head_office.store.index.stale() == []
            before = head_office.store.stamp(logbook.id)
            assert not taken(head_office, file).entries
            assert head_office.store.stamp(logbook.id) == before


def test_a_record_without_an_id_is_known_by_its_content(office, tmp_path):
    first = taken(office, file := record_file(tmp_path / "a.json"))
    data = json.loads(file.read_text("utf-8"))
    data["noise"]["left"] = [92.3, "91.80", " 92.5 dB"]
    data["design"]["model"] = data["design"]["model"].replace(" ", "\xa0")
    for encoding, indent in (("utf-16", 4), ("gb18030", None), ("utf-8-sig", "\t")):
        file.write_text(json.dumps(data, ensure_ascii=False, indent=indent, sort_keys=True), encoding)
        again = taken(office, file)
        assert (again.id, again.entries) == (first.id, 0)
    other = taken(office, record_file(file, {"noise.left.1": "92.4"}))
    assert other.is_new and "already has the number 示例-001" in str(other.warnings[0])
    assert len(office.store.ids()) == 2


def test_every_version_gives_a_content_the_same_id(office, tmp_path):
    (file := tmp_path / "a.json").write_text('{"standard": "pruner-appraisal", "noise": {"left": [92.50]}}')
    spelt = b'["pruner-appraisal",{"noise.left.1":"185/2"}]'
    assert taken(office, file).id == hashlib.sha256(spelt).hexdigest()[:32]


def test_an_imported_record_gets_a_number_and_an_author(office, tmp_path):
    file = record_file(tmp_path / "a.json", {"identity.number": None}, id="x")
    assert preview(office, file).adds_anything and office.store.ids() == []
    taken(office, file)
    assert office.store.index.get("x").number.endswith(f"-{office.store.laptop.code}-001")
    assert {entry.author for entry in office.store.history("x")} == {"检验员甲"}
    assert [str(each.taken) for each in taken(office, edited(file, file, left_ear(93))).changes] == [
        "92.3 → 93"
    ]
    assert office.store.index.get("x").number.endswith("-001")


def test_edits_to_an_exported_record_are_corrections(office, id, tmp_path):
    file = exported(office, id, tmp_path / "a.json")

    def change(data):
        data["noise"]["left"] = [96, 96, 96]
        del data["log"][4]  # the maintenance, so later rows move up

    before, changed = office.store.stamp(id), edited(file, tmp_path / "b.json", change)
    shown = preview(office, changed)
    assert shown.needs_reason and str(shown.effects[0].verdict).endswith("Pass → Fail")
    assert (office.store.stamp(id), office.store.index.get(id).verdict) == (before, "pass")
    taken(office, changed, "抄错")
    assert office.store.history(id, "noise.left.1")[-1].reason == "抄错 (Imported from b.json)"
    assert office.store.index.get(id).verdict == "fail"
    kinds = [text for path, text in office.store.values(id).items() if path.endswith(".kind")]
    assert sorted(kinds) == ["repair"] + ["work"] * 5
    # The file as it was exported is now the older one.
    assert not taken(office, file).entries
    assert office.store.index.get(id).verdict == "fail"


def test_an_old_record_file_never_undoes_newer_entries(office, id, tmp_path):
    file = exported(office, id, tmp_path / "a.json")
    enter(office, id, {"noise.left.1": "93.0", "garden.slope_deg": None, "identity.designation": "2026 版"})
    edited(file, file, lambda data: data["quadrats"][0].update(torn=4))
    effect = taken(office, file)
    assert [str(each.taken) for each in effect.changes] == ["3 → 4"]
    assert {(each.here.en, each.in_file.en) for each in effect.kept} == {
        ("93.0", "92.3"),
        ("", "6"),
        ("2026 版", ""),
    }
    assert office.store.values(id)["noise.left.1"] == "93.0"


@pytest.mark.parametrize(
    ("entered", "change"),
    [
        ({"log.7.end": "2026-05-08 18:20"}, lambda data: data["log"].pop(4)),
        ({"quadrats.1.total": "50"}, lambda data: data["quadrats"][0].update(torn=60)),
    ],
)
def test_edits_that_do_not_fit_newer_entries_are_refused_whole(office, id, tmp_path, entered, change):
    file = exported(office, id, tmp_path / "a.json")
    enter(office, id, entered)
    assert "Export again" in str(take_in(office, edited(file, file, change)).problems[0].text)
    assert office.store.values(id) == example() | entered


def test_head_office_ends_with_the_later_file_in_either_order(office, head_office, id, tmp_path):
    early = exported(office, id, tmp_path / "early.json")
    enter(office, id, {"noise.left.1": "93.0"})
    late = exported(office, id, tmp_path / "late.json")
    with laptop(tmp_path / "丙") as third:
        for each, files in ((head_office, (early, late, early)), (third, (late, early))):
            for file in files:
                taken(each, file)
            assert each.store.values(id)["noise.left.1"] == "93.0"


def test_readings_added_in_the_app_are_not_doubled(office, tmp_path):
    form = trial("""
        fields: {cuts: {type: number, label: 切口 | Cuts, rows: 1, more: true}}
        results: {main: {label: 数 | Mean, clause: 1, value: mean(cuts), at_most: 9}}
        steps: {s: {title: 步 | Step, instruction: 量 | Measure, blocks: [{fields: cuts}]}}
    """)
    id = office.add(form, {"cuts.1": "1", f"cuts.{new_row_id()}": "3"}).id
    file = exported(office, id, tmp_path / "a.json")
    assert not taken(office, file).entries
    taken(office, edited(file, file, lambda data: data.update(cuts=[1, 5, 6])))
    assert office.open(id).evaluation.results["main"].value == 4


def test_a_signed_record_is_locked_against_a_file(office, id, tmp_path):
    file = exported(office, id, tmp_path / "a.json")
    sign(office, id)
    assert not taken(office, file).entries
    (problem,) = take_in(office, edited(file, file, left_ear(93))).problems
    assert "signed and locked" in str(problem.text)
    assert office.store.values(id)["noise.left.1"] == "92.3"


def test_an_id_of_another_standard_is_refused(office, id, tmp_path):
    file = edited(
        record_file(tmp_path / "a.json", id=id), tmp_path / "b.json", lambda d: d.update(standard="x")
    )
    assert "belongs to an inspection under" in str(take_in(office, file).problems[0].text)


def test_a_record_file_leaves_its_photos_behind_and_says_so(office, head_office, id, tmp_path):
    enter(office, id, {"photos.rear": office.store.attachments.add_bytes(b"photo", "后.jpg")})
    effect = taken(head_office, exported(office, id, tmp_path / "a.json"))
    assert "后.jpg is left out" in str(effect.warnings[0])
    assert verify(head_office.store) == []


def test_a_misleading_name_does_not_matter(office, head_office, id, tmp_path):
    for suffix, name in ((".fieldkit", "a.zip"), (".json", "b.xlsx"), (".xlsx", "c.fieldkit")):
        assert (
            taken(head_office, exported(office, id, tmp_path / f"x{suffix}").rename(tmp_path / name)).id == id
        )


def test_two_laptops_combine_the_log_and_the_survey(office, head_office, tmp_path):
    whole = example()
    log, survey = ({p: t for p, t in whole.items() if p.startswith(key)} for key in ("log.", "survey."))
    id = office.add(SHIPPED.get(FORM), {p: t for p, t in whole.items() if p not in log | survey}).id
    taken(head_office, sent(office, tmp_path / "start.fieldkit"))
    enter(office, id, log)
    enter(head_office, id, survey)
    assert [each.store.index.get(id).verdict for each in (office, head_office)] == ["incomplete"] * 2
    ours, theirs = sent(office, tmp_path / "a.fieldkit"), sent(head_office, tmp_path / "b.fieldkit")
    (effect,) = preview(office, theirs).effects
    assert effect.entries == len(survey) and str(effect.verdict).endswith("Incomplete → Pass")
    assert office.store.index.get(id).verdict == "incomplete"
    taken(office, theirs), taken(head_office, ours)
    assert [each.store.index.get(id).verdict for each in (office, head_office)] == ["pass"] * 2
    assert office.store.values(id) == head_office.store.values(id) == whole


def test_a_conflict_is_held_until_a_person_chooses(office, head_office, id, tmp_path):
    taken(head_office, sent(office, tmp_path / "a.fieldkit"))
    enter(office, id, {"noise.left.1": "92.0"})
    enter(head_office, id, {"noise.left.1": "92.9"})
    file = sent(head_office, tmp_path / "b.fieldkit")
    assert "92.0 (检验员甲) / 92.9 (负责人丙)" in str(preview(office, file).effects[0].warnings[0])
    taken(office, file)
    assert (
        office.store.index.get(id).verdict
        == office.open(id).evaluation.results["noise"].status
        == "incomplete"
    )
    with pytest.raises(UserError, match="Choose between them first"):
        exported(office, id, tmp_path / "a.json")
    enter(office, id, {"noise.left.1": "92.9"})
    assert not taken(head_office, sent(office, tmp_path / "c.fieldkit")).warnings
    assert [each.store.index.get(id).verdict for each in (office, head_office)] == ["pass"] * 2


def test_late_entries_never_alter_a_signed_revision(office, head_office, id, tmp_path):
    taken(head_office, sent(office, tmp_path / "a.fieldkit"))
    sign(office, id)
    fingerprint = office.store.read(id).fingerprint
    enter(head_office, id, {f"noise.left.{n}": "99" for n in (1, 2, 3)})
    assert "do not cover: 3" in str(taken(office, sent(head_office, tmp_path / "b.fieldkit")).warnings[0])
    listing = office.store.index.get(id)
    assert (listing.verdict, listing.signed, office.store.read(id).fingerprint) == (
        "pass",
        "tester",
        fingerprint,
    )


def test_the_preview_says_when_a_form_is_not_the_one_that_ships(office, head_office, id, tmp_path):
    assert preview(head_office, sent(office, tmp_path / "a.fieldkit")).warnings == []
    files = {name: text.replace("limit: 95", "limit: 90") for name, text in SHIPPED.get(FORM).files.items()}
    stricter = office.add(form_from(files), example()).id
    file = sent(office, tmp_path / "b.fieldkit")
    (warning,) = preview(head_office, file).warnings
    assert "its content differs" in str(warning)
    take_in(head_office, file)
    assert [each.id for each in head_office.store.index.search(Filter(verdict="fail"))] == [stricter]
    (warning,) = export_one(head_office, stricter, Kind.RECORD, tmp_path / "a.json", "en").warnings
    assert "export a transfer package" in str(warning)


def test_a_cancelled_merge_stores_nothing(office, head_office, id, tmp_path):
    office.add(SHIPPED.get(FORM), example())

    def stop(done, total):
        if done == total:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        take_in(head_office, sent(office, tmp_path / "a.fieldkit"), progress=stop)
    assert head_office.store.ids() == [] and head_office.store.index.count() == 0


def test_several_exports_get_safe_distinct_names(office, tmp_path):
    values = example() | {"identity.number": "../A:1", "design.model": "CON?"}
    ids = [office.add(SHIPPED.get(FORM), values).id for _ in range(2)]
    done = export_each(office, [ids[0], "gone", ids[1]], Kind.RECORD, tmp_path, "zh")
    assert [file.relative_to(tmp_path).name for file in done.files] == [
        "_A_1 CON_.json",
        "_A_1 CON_ (2).json",
    ]
    assert "no inspection gone" in str(done.failures[0])


def test_exporting_unreadable_text_warns(office, id, tmp_path):
    enter(office, id, {"noise.left.1": "925"})
    assert "noise.left.1" in str(export_one(office, id, Kind.RECORD, tmp_path / "a.json", "en").warnings[0])


def _damaged(content, chance):
    at = chance.randrange(len(content))
    return chance.choice(
        [
            content[:at],
            content[:at] + content[at + chance.randrange(1, 200) :],
            content[:at] + chance.randbytes(3) + content[at + 3 :],
        ]
    )


def _misshapen(data, chance):
    inner = data
    while isinstance(
        inner[key := chance.choice(list(inner) if isinstance(inner, dict) else range(len(inner)))],
        dict | list,
    ):
        if not inner[key] or chance.random() < 0.2:
            break
        inner = inner[key]
    inner[key] = chance.choice(
        [[], {}, [[]], {"id": []}, True, -1, 1e308, "", "\ud800", "9" * 5000, "@", "/", None]
    )
    return json.dumps(data).encode()


def test_damaged_files_get_a_message_and_store_nothing(office, head_office, id, tmp_path):
    chance, file = random.Random(5), tmp_path / "damaged"
    record = exported(office, id, tmp_path / "a.json").read_bytes()
    package = sent(office, tmp_path / "a.fieldkit")
    with zipfile.ZipFile(package) as zipped:
        members = {name: zipped.read(name) for name in zipped.namelist()}

    def repacked():
        victim = chance.choice(sorted(members))
        with zipfile.ZipFile(file, "w") as zipped:
            for name, content in members.items():
                if name == victim:
                    shaped = name.endswith(("manifest.json", ".jsonl"))
                    content = _misshapen(json.loads(content), chance) if shaped else _damaged(content, chance)
                zipped.writestr(name, content)
        return file.read_bytes()

    refused = 0
    for _ in range(20):
        for content in (
            _damaged(record, chance),
            _misshapen(json.loads(record), chance),
            _damaged(package.read_bytes(), chance),
            repacked(),
        ):
            file.write_bytes(content)
            before = head_office.store.ledger.stamps()
            if problems := take_in(head_office, file).problems:
                refused += 1
                assert all(each.text.zh != each.text.en and each.text.zh.encode() for each in problems)
                assert head_office.store.ledger.stamps() == before
    assert refused > 60
    assert not (head_office.folder / "errors.log").exists()
    assert verify(head_office.store) == []
