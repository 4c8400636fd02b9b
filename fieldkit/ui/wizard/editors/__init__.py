"""The right editor for a field."""

from fieldkit.engine.definition.fields import Place
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors.boxes import TypedEditor
from fieldkit.ui.wizard.editors.choices import ChoiceEditor
from fieldkit.ui.wizard.parts import Editor


def editor_for(desk: Desk, place: Place, room: float = 25) -> Editor:
    """`room` is the width, in em, that it can count on."""
    if place.field.choices:
        return ChoiceEditor(desk, place, room)
    if place.field.kind in ("file", "signature"):
        from fieldkit.ui.audit.attachments import FileEditor
        from fieldkit.ui.audit.signature_editor import SignatureEditor

        return (FileEditor if place.field.kind == "file" else SignatureEditor)(desk, place)
    return TypedEditor(desk, place)
