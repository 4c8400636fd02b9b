import struct

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from fieldkit.ui.audit.pad import Pad
from tests.audited import PNG, filled, ready, signed
from tests.ui.driving import press, words
from tests.ui.typist import focused_editor, key, write

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


@pytest.fixture
def photo(tmp_path):
    """As a phone held upright stores it: wide, with EXIF orientation 6."""
    image, file = QImage(800, 400, QImage.Format.Format_RGB32), tmp_path / "左前 45.jpg"
    image.fill(Qt.GlobalColor.green)
    image.save(str(file))
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, 6, 0, 0)
    content = file.read_bytes()
    file.write_bytes(content[:2] + b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + content[2:])
    return file


def kept(logbook, path):
    return logbook.store.attachments.path(logbook.store.values(logbook.id).get(path, ""))


def drop(editor, *files):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(file)) for file in files])
    actions = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    QApplication.sendEvent(editor, QDragEnterEvent(QPointF(9, 9), actions, data, LEFT, PLAIN))
    QApplication.sendEvent(editor, event := QDropEvent(QPointF(9, 9), actions, data, LEFT, PLAIN))
    QApplication.processEvents()
    return event.dropAction()


def scribble(dialog):
    pad = dialog.findChild(Pad)
    QTest.mousePress(pad, LEFT, pos=QPoint(20, 20))
    QTest.mouseMove(pad, QPoint(120, 60))
    QTest.mouseRelease(pad, LEFT, pos=QPoint(120, 60))


def test_a_chosen_photo_is_kept_as_it_was_and_shown_upright(office, show, dialogs, photo, qtbot, tmp_path):
    logbook = filled(office)
    show(logbook, "photos.front_left")
    editor = focused_editor()
    dialogs.pick(photo)
    key(Qt.Key.Key_Space)
    assert kept(logbook, "photos.front_left").read_bytes() == photo.read_bytes()
    qtbot.waitUntil(lambda: editor.picture.image is not None)
    thumbnail = editor.picture.image
    assert thumbnail.width() < thumbnail.height() <= editor.picture.height()

    dialogs.answer(lambda dialog: [press(dialog, each) for each in ("Enlarge", "Save a copy…", "Close")])
    dialogs.pick(copy := tmp_path / "副本.jpg")
    press(editor, "View…")
    assert copy.read_bytes() == photo.read_bytes()

    dialogs.press("Remove")
    press(editor, "Remove")
    assert kept(logbook, "photos.front_left") is None and len(office.store.attachments.hashes()) == 1


def test_a_picture_or_a_copied_file_is_pasted(office, show, dialogs, photo):
    logbook, clipboard = filled(office), QApplication.clipboard()
    show(logbook, "photos.rear")
    clipboard.setText("words")
    dialogs.press("OK")
    editor = focused_editor()
    press(editor, "Paste")
    assert "no file or picture" in dialogs.seen[0]
    clipboard.setImage(QImage(str(photo)))
    QTest.keyClick(editor, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert QImage(str(kept(logbook, "photos.rear"))).size().toTuple() == (800, 400)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(photo))])
    clipboard.setMimeData(data)
    QTest.keyClick(editor, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    clipboard.clear()
    assert kept(logbook, "photos.rear").read_bytes() == photo.read_bytes()


def test_several_dropped_files_add_rows_to_a_list_and_are_refused_elsewhere(office, show, dialogs, photo):
    (program := photo.with_name("说明.exe")).write_bytes(b"MZ")
    logbook = filled(office)
    wizard = show(logbook, "photos.rear")
    dialogs.press("OK")
    drop(focused_editor(), photo, program)
    dialogs.press("OK")
    drop(wizard.view.editors()[0], photo.parent)
    assert "holds one file" in dialogs.seen[0] and "not a file" in dialogs.seen[1]
    first = wizard.view.editors()[-1]
    assert drop(first, program, photo) == Qt.DropAction.CopyAction
    drop(first, photo)
    evaluation = logbook.evaluation
    names = [evaluation.shown(row).en for row in evaluation.rows(logbook.form.at("supporting_files"))]
    assert names == [program.name, photo.name, photo.name]
    dialogs.press("Close")
    press(first, "View…")
    assert "cannot be shown here" in dialogs.seen[-1]


def test_a_lost_file_is_named_and_attaching_it_again_brings_it_back(office, show, tmp_path):
    logbook = ready(office)
    kept(logbook, "photos.rear").unlink()
    show(logbook, "photos.rear")
    editor = focused_editor()
    assert "not on this laptop" in words(editor)
    (again := tmp_path / "rear.png").write_bytes(PNG)
    drop(editor, again)
    assert "not on this laptop" not in words(editor)
    (unreadable := tmp_path / "IMG_1.HEIC").write_bytes(b"\0\0\0\x18ftypheic")
    drop(editor, unreadable)
    assert "cannot be shown or printed" in words(editor)


def test_a_user_signs_on_paper_with_one_key_or_on_the_screen(office, show, dialogs):
    logbook = filled(office, {"survey.1.signature": None, "survey.1.method": "visit"})
    wizard = show(logbook, "survey.1.signature")
    editor = focused_editor()
    write("1")
    assert logbook.text(editor.place) == "paper" and focused_editor() is not editor
    dialogs.answer(lambda dialog: [press(dialog, "OK"), scribble(dialog), press(dialog, "OK")])
    dialogs.press("OK")
    press(wizard, "Sign on screen…")
    assert "Nothing is written" in dialogs.seen[1]
    drawing = QImage(str(kept(logbook, "survey.1.signature")))
    assert drawing.pixelColor(drawing.rect().center()).value() == 0 < drawing.pixelColor(0, 0).value()
    dialogs.cancel()
    press(wizard, "Signed on paper")
    assert kept(logbook, "survey.1.signature")


def test_no_key_or_drop_changes_a_signed_record(office, show, photo):
    office_files = office.store.attachments
    logbook = signed(ready(office, {"survey.1.method": "visit"}), "tester")
    before = office.store.stamp(logbook.id), office_files.hashes()
    wizard = show(logbook, "photos.rear")
    drop(focused_editor(), photo)
    for path in (
        "photos.rear",
        "survey.1.signature",
        "procedures.noise.date",
        "procedures.noise.instruments",
    ):
        wizard.go_to(logbook.form.at(path))
        for each in (Qt.Key.Key_Delete, Qt.Key.Key_1, Qt.Key.Key_2, Qt.Key.Key_T, Qt.Key.Key_Equal):
            key(each)
    assert wizard.flush() and (office.store.stamp(logbook.id), office_files.hashes()) == before
