from PySide6.QtGui import QImage

from tests.ui.driving import press, words
from tests.ui.shell.helpers import FORM, fill, menu, pick


def test_the_body_its_logo_and_its_numbering_are_kept(office, launch, dialogs, tmp_path):
    logo, text = tmp_path / "标志.png", tmp_path / "text.png"
    image = QImage(40, 20, QImage.Format.Format_RGB32)
    image.fill(0)
    image.save(str(logo))
    text.write_text("no picture")

    def set_up(dialog):
        fill(dialog, "Testing body", "示例鉴定站")
        press(dialog, "Choose a picture…")
        press(dialog, "Choose a picture…")
        fill(dialog, "Record numbers", "TJ-{number}")
        press(dialog, "OK")
        assert "needs {laptop}" in words(dialog)
        fill(dialog, "Record numbers", "TJ-{laptop}-{number}")
        pick(dialog, "Language of documents", "简体中文")
        pick(dialog, "Text size", "130%")
        press(dialog, "OK")

    window = launch()
    dialogs.answer(set_up)
    dialogs.pick(text)
    dialogs.press("OK")
    dialogs.pick(logo)
    menu(window, "Settings…")
    kept = office.store.settings
    assert "cannot be read as a picture" in dialogs.seen[2]
    assert (kept.get("body.name"), kept.get("document_language")) == ("示例鉴定站", "zh")
    assert office.store.attachments.path(kept.get("body.logo")).read_bytes() == logo.read_bytes()
    assert office.start(FORM).evaluation.heading("number").en == f"TJ-{office.store.laptop.code}-001"
    assert window.preferences.text_size == 130


def test_cancel_keeps_nothing(office, launch, dialogs):
    dialogs.answer(lambda dialog: (fill(dialog, "Testing body", "示例"), press(dialog, "Cancel")))
    menu(launch(), "Settings…")
    assert office.store.settings.get("body.name") is None
