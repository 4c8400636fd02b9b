"""What concerns the whole record: signing, notices, history and deviations."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QComboBox, QPushButton, QTableView

from fieldkit.ui.audit.notices import RecordNotices
from fieldkit.ui.wizard.outline import SIGNING
from tests.audited import PEOPLE, SIGNED, carry, filled, put, ready, signed, under_another_form
from tests.ui.audit.test_attachments import scribble
from tests.ui.driving import named, press, words
from tests.ui.typist import focused_editor, key


def sign_as(name, button="Sign"):
    def answer(dialog):
        named(dialog, "Name", QComboBox).setEditText(name)
        named(dialog, "Date").setText(SIGNED)
        press(dialog, button)

    return answer


def reading_into(rows, then=""):
    def answer(dialog):
        if then:
            press(dialog, then)
        model = dialog.findChild(QTableView).model()
        rows.extend([model.index(row, at).data() for at in range(6)] for row in range(model.rowCount()))
        dialog.accept()

    return answer


def notices(wizard):
    return words(wizard.findChild(RecordNotices))


def test_missing_paperwork_is_a_link_and_signing_waits(office, show):
    logbook = ready(office)
    put(logbook, {"identity.place": None})
    wizard = show(logbook, SIGNING)
    (sign,) = [each for each in wizard.findChildren(QPushButton) if each.text() == "Sign as tester…"]
    assert not sign.isEnabled() and wizard.findChild(RecordNotices).isHidden()
    press(wizard, "Identity: fill in Place of the test.")
    assert focused_editor().place.path == "identity.place"


def test_signing_amending_and_printing_the_old_revision(office, show, dialogs):
    logbook = ready(office)
    first = logbook.inspection.fingerprint
    wizard = show(logbook, SIGNING)
    dialogs.answer(lambda dialog: [scribble(dialog), sign_as(PEOPLE["tester"], "Sign and lock")(dialog)])
    press(wizard, "Sign as tester…")
    assert "Signing locks the record" in dialogs.seen[0] and first in dialogs.seen[0]
    assert notices(wizard) == "Revision 1 is signed and locked."
    dialogs.answer(lambda dialog: [sign_as(PEOPLE[role])(dialog) for role in ("tester", "checker")])
    dialogs.press("OK")
    press(wizard, "Sign as checker…")
    assert "cannot also be the checker" in dialogs.seen[-1]
    dialogs.answer(sign_as(PEOPLE["approver"]))
    press(wizard, "Sign as approver…")
    signatures = office.store.read(logbook.id).signatures
    assert [(each.name, bool(each.drawing)) for each in signatures] == [
        (name, role == "tester") for role, name in PEOPLE.items()
    ]

    dialogs.type("左耳读数抄错")
    press(wizard, "Amend…")
    assert not logbook.locked and f"Replaces {first}. Reason: 左耳读数抄错" in words(wizard)
    printed = []
    dialogs.answer(lambda dialog: [printed.extend(dialog.documents), dialog.reject()])
    press(wizard, "Print revision 1")
    assert first in str(printed[0].footer) and not printed[0].draft


def test_a_person_chooses_between_merged_values(office, other, show, dialogs):
    logbook = filled(office)
    carry(office, other)
    put(logbook, {"noise.left.1": "91.7", "identity.place": "甲园"})
    put(other.open(logbook.id), {"noise.left.1": "91.9", "identity.place": "乙园"})
    wizard = show(logbook, "noise")
    carry(other, office)
    wizard.flush()
    assert notices(wizard).endswith("differently: 2.") and logbook.evaluation.verdict == "incomplete"
    dialogs.press("Skip it")
    dialogs.press("Keep 91.7 dB(A)")
    press(wizard, "Choose…")
    for said in ("91.9 dB(A)", "检验员甲", "检验员乙", other.store.laptop.code):
        assert said in dialogs.seen[1]
    assert (logbook.text(logbook.form.at("noise.left.1")), logbook.evaluation.verdict) == ("91.7", "pass")
    put(logbook, {"identity.place": "丙园"})
    assert notices(wizard) == ""


def test_late_entries_and_rival_revisions_are_told(office, other, show, dialogs):
    logbook, rows = ready(office), []
    carry(office, other)
    put(theirs := other.open(logbook.id), {"noise.left.1": "91.9"})
    wizard = show(signed(logbook, "tester"), SIGNING)
    carry(other, office)
    wizard.flush()
    assert "after signing: 1." in notices(wizard)
    dialogs.answer(reading_into(rows))
    press(wizard, "Show…")
    assert [row[1:3] for row in rows] == [["91.9 dB(A)", "检验员乙"]]
    signed(theirs, "tester")
    carry(other, office)
    wizard.flush()
    assert "signed different contents" in notices(wizard) and "not in force" in words(wizard)
    dialogs.press("To take in another laptop's entries")
    press(wizard, "Amend…")
    assert (logbook.text(logbook.form.at("noise.left.1")), notices(wizard)) == ("91.9", "")


def test_moving_to_a_newer_form_is_asked_for_and_strays_stay_visible(office, show, dialogs):
    county = ("      place: {type", "      county: {type: text, label: 县 | County}\n      place: {type")
    logbook, rows = under_another_form(office, ("limit: 95", "limit: 90"), county), []
    put(logbook, {"identity.county": "示例县"})
    wizard = show(logbook, SIGNING)
    dialogs.press("Keep its present form")
    press(wizard, "Compare…")
    assert "Verdict: Fail → Pass" in dialogs.seen[0]
    assert (notices(wizard), logbook.evaluation.verdict) == ("", "fail")
    dialogs.press("Move it")
    press(wizard, "Compare versions of the form…")
    assert (logbook.evaluation.verdict, wizard.key) == ("pass", SIGNING)
    dialogs.answer(reading_into(rows))
    press(wizard, "Show…")
    assert [row[:2] for row in rows] == [["identity.county", "示例县"]]


def test_an_entry_does_not_make_the_notices_read_the_history(office, show, monkeypatch):
    logbook = filled(office)
    wizard = show(logbook, "noise")
    monkeypatch.delattr(type(office.store), "read")
    assert wizard.desk.enter({logbook.form.at("identity.remarks"): "补记"})


def test_a_field_and_the_record_show_their_history(office, show, dialogs):
    logbook, field, whole = filled(office, {"noise.left.1": "90.1"}), [], []
    office.author = "检验员乙"
    put(logbook, {"noise.left.1": "91.0"}, "读错仪器")
    wizard = show(logbook, "noise.left.1")
    dialogs.answer(reading_into(field))
    key(Qt.Key.Key_F4)
    code = office.store.laptop.code
    assert [[*row[1:3], *row[4:]] for row in field] == [
        ["91.0 dB(A)", "检验员乙", code, "读错仪器"],
        ["90.1 dB(A)", "检验员甲", code, ""],
    ]
    assert field[0][3].startswith(logbook.inspection.entries[-1].when.date().isoformat())
    wizard.go_to(SIGNING)
    dialogs.answer(reading_into(whole, "Only corrections and signatures"))
    press(wizard, "History…")
    assert whole[:2] == field and [row[0] for row in whole[2:]] == ["Version of the form"]


def test_a_deviation_is_accepted_with_a_name_and_a_reason_and_withdrawn(office, show, dialogs):
    def accept(dialog):
        assert dialog.focusWidget() is named(dialog, "Accepted by", QComboBox)
        named(dialog, "Reason", QComboBox).setEditText("无其他茶园")
        press(dialog, "Accept it")
        named(dialog, "Accepted by", QComboBox).setEditText("负责人丙")
        press(dialog, "Accept it")

    logbook = filled(office, {"garden.slope_deg": "16"})
    wizard = show(logbook, "garden")
    dialogs.answer(accept)
    dialogs.press("OK")
    press(wizard, "Accept the deviation…")
    assert "a name and a reason" in dialogs.seen[1]
    QApplication.processEvents()
    assert logbook.evaluation.verdict == "pass" and "accepted by 负责人丙. 无其他茶园" in words(wizard)
    dialogs.press("Withdraw it")
    press(wizard, "Withdraw…")
    assert logbook.evaluation.verdict == "incomplete"


def test_signing_off_starts_on_what_is_missing_or_on_the_next_signature(office, show, dialogs):
    logbook = ready(office)
    put(logbook, {"identity.place": None})
    wizard = show(logbook, SIGNING)
    key(Qt.Key.Key_Return)
    assert focused_editor().place.path == "identity.place"
    put(logbook, {"identity.place": "甲园"})
    wizard.go_to(SIGNING)
    dialogs.answer(sign_as(PEOPLE["tester"], "Sign and lock"))
    key(Qt.Key.Key_Return)
    assert wizard.focusWidget().text() == "Sign as checker…"
    for role, then in (("checker", "Sign as approver…"), ("approver", "Print…")):
        dialogs.answer(sign_as(PEOPLE[role]))
        wizard.focusWidget().click()
        assert wizard.focusWidget().text() == then
