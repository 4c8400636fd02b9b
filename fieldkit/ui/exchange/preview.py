"""What importing would do, shown before anything is stored."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape

from PySide6.QtWidgets import QTextEdit, QWidget

from fieldkit.app.exchange.imported import Difference, Effect, Imported
from fieldkit.engine.text import say
from fieldkit.ui.messages import Dialog, ask_text
from fieldkit.ui.theme import colour, em, label

_MOST_FILES = 200
_MOST_EFFECTS = 200  # of one file


def line(
    words: object, tone: str = "ink", *, bold: bool = False, indent: float = 0, above: float = 0.2
) -> str:
    """Users' text never becomes markup."""
    style = (
        f"color:{colour(tone).name()}; font-weight:{700 if bold else 400}; white-space:pre-wrap; "
        f"margin:{em(above)}px 0 0 {em(indent)}px"
    )
    return f'<p style="{style}">{escape(str(words))}</p>'


def table(titles: Sequence[str], rows: Iterable[Sequence[object]], indent: float = 0) -> str:
    def cells(row: Sequence[object], look: str = "") -> str:
        return "<tr>" + "".join(f"<td{look}>{escape(str(each))}</td>" for each in row) + "</tr>"

    head = cells(titles, f' bgcolor="{colour("accent_soft").name()}"')
    style = f"border-collapse:collapse; border-color:{colour('edge').name()}"
    margin = f"margin:{em(0.3)}px 0 0 {em(indent)}px"
    body = "".join(map(cells, rows))
    return f'<table border="1" cellpadding="5" width="100%" style="{style}; {margin}">{head}{body}</table>'


class Preview(Dialog):
    """A summary over details that scroll and can be copied, as to whoever sent the file."""

    def __init__(self, parent: QWidget | None, title: str, summary: str, details: str) -> None:
        super().__init__(parent, title, 54)
        self.body.addWidget(label(summary))
        box = QTextEdit(readOnly=True, tabChangesFocus=True)
        box.setAccessibleName(say("Details"))
        box.setHtml(details)
        box.setMinimumHeight(min(em(25), self.screen().availableGeometry().height() - em(17)))
        self.body.addWidget(box, 1)

    def add_close(self) -> None:
        self.add_button(say("Close"), self.reject, "primary").setFocus()


class ImportPreview(Preview):
    def __init__(self, parent: QWidget | None, found: list[Imported]) -> None:
        super().__init__(parent, say("What the import will change"), summary(found), details(found))
        self.reason = ""
        self._needs_reason = any(each.needs_reason for each in found)
        if any(each.adds_anything for each in found):
            self.add_button(say("verb|Import"), self._go_ahead, "primary").setFocus()
            self.add_cancel()
        else:
            self.add_close()

    def _go_ahead(self) -> None:
        if self._needs_reason:
            choices = [say("Typing slip"), say("Measured again"), say("Checked against the paper sheet")]
            reason = ask_text(self, say("This corrects values that are on record. Why?"), choices=choices)
            if reason is None:
                return
            self.reason = reason
        self.accept()


def summary(found: list[Imported]) -> str:
    effects = [effect for each in found for effect in each.effects]
    new = len({effect.id for effect in effects if effect.is_new})
    changed = len({effect.id for effect in effects if effect.entries and not effect.is_new})
    same = sum(not (effect.entries or effect.is_new) for effect in effects)
    bad = sum(bool(each.problems) for each in found)
    parts = (
        (new, say("New inspections: {count}.", count=new)),
        (changed, say("Changed: {count}.", count=changed)),
        (same, say("With nothing new: {count}.", count=same)),
        (bad, say("Files that cannot be imported: {count}.", count=bad)),
    )
    return " ".join(words for count, words in parts if count) or say("There is no inspection in these files.")


def _needs_a_look(effect: Effect) -> bool:
    return bool(effect.changes or effect.kept or effect.warnings or effect.verdict)


def details(found: list[Imported]) -> str:
    """What needs a person's eye comes first, and is never among what a long list leaves out."""
    urgent: list[Imported] = []
    routine: list[Imported] = []
    for each in found:
        (
            urgent if each.problems or each.warnings or any(map(_needs_a_look, each.effects)) else routine
        ).append(each)
    shown = sorted(urgent, key=lambda each: not each.problems) + routine[:_MOST_FILES]
    parts = [part for each in shown for part in _file(each)]
    return "".join([*parts, *_more(len(found) - len(shown))])


def _more(count: int) -> list[str]:
    return [line(say("… and {count} more", count=count), "muted", indent=1)] if count else []


def _file(imported: Imported) -> Iterator[str]:
    yield line(imported.file.name, bold=True, above=0.8)
    if imported.problems:
        yield line(say("This file cannot be imported."), "fail", bold=True, indent=1)
        yield from (line(problem.text, "fail", indent=1) for problem in imported.problems)
    yield from (_warning(each, 1) for each in imported.warnings)
    urgent = [each for each in imported.effects if _needs_a_look(each)]
    shown = urgent + [each for each in imported.effects if not _needs_a_look(each)][:_MOST_EFFECTS]
    for effect in shown:
        yield from _effect(effect)
    yield from _more(len(imported.effects) - len(shown))
    yield from (line(each, "muted", indent=1) for each in imported.extras)


def _warning(words: object, indent: float) -> str:
    return line(say("Note: {words}", words=words), "warning", indent=indent)


def _effect(effect: Effect) -> Iterator[str]:
    yield line(
        f"[{effect.action}] {effect.title}", "ink" if effect.entries or effect.is_new else "muted", indent=1
    )
    if effect.verdict:
        yield line(effect.verdict, bold=True, indent=2)
    yield from (_warning(each, 2) for each in effect.warnings)
    if effect.changes:
        yield _differences(effect.changes, say("import|Now"), say("import|Will be"))
    for why in dict.fromkeys(each.why for each in effect.kept):
        yield line(say("Not taken from the file. {why}", why=why), "warning", indent=2, above=0.5)
        yield _differences(
            [each for each in effect.kept if each.why == why], say("import|Stays"), say("In the file")
        )


def _differences(differences: list[Difference], here: str, in_file: str) -> str:
    blank = say("(blank)")
    rows = ([each.where, each.here or blank, each.in_file or blank] for each in differences)
    return table([say("Field"), here, in_file], rows, 2)
