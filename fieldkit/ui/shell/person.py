"""Who is at the keyboard. There are no accounts: a person picks or types their name."""

from PySide6.QtWidgets import QWidget

from fieldkit.engine.text import say
from fieldkit.store import Store
from fieldkit.ui.messages import ask_text

_OFFERED = 5
_LONGEST = 60


def ask_person(parent: QWidget, store: Store, last: str) -> str | None:
    prompt = say("Who is at the keyboard? Type or pick your name. It is kept with every entry that you make.")
    name = ask_text(parent, prompt, last, store.words.recent("person", _OFFERED))
    return name and " ".join(name.split())[:_LONGEST]
