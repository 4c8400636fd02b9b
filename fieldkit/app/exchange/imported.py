"""What a file does to the records, in the same terms whatever kind of file it is."""

from dataclasses import dataclass, field
from pathlib import Path

from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import Problem
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, EMPTY, Text, join, tr


@dataclass(frozen=True, slots=True)
class Difference:
    """A field whose value in the file is not the one here. `cell` says where it is in a workbook."""

    name: Text
    here: Text
    in_file: Text
    cell: Text = EMPTY
    why: Text = EMPTY  # the file's value is not taken

    @property
    def where(self) -> Text:
        return join(DOT, [self.cell, self.name])

    @property
    def taken(self) -> Text:
        return join(" → ", [self.here or tr("(blank)"), self.in_file or tr("(blank)")])

    @property
    def passed_over(self) -> Text:
        return tr(
            "{here} stays, and the file's {in_file} is not taken. {why}",
            why=self.why,
            here=self.here or tr("(blank)"),
            in_file=self.in_file or tr("(blank)"),
        )


@dataclass(slots=True)
class Effect:
    """On one inspection."""

    id: str
    title: Text
    is_new: bool = False
    entries: int = 0  # added to its history
    changes: list[Difference] = field(default_factory=list)
    kept: list[Difference] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    verdict: Text = EMPTY  # how it changes, if it does

    def compare_verdicts(self, before: str, after: str) -> None:
        if before != after:
            self.verdict = tr(
                "The verdict changes: {before} → {after}",
                before=Status(before).label,
                after=Status(after).label,
            )

    @property
    def action(self) -> Text:
        if self.is_new:
            return tr("import|New inspection")
        if self.entries:
            return tr("Entries added: {count}", count=self.entries)
        return tr("Nothing new")


@dataclass(slots=True)
class Imported:
    """A file with problems has no effects."""

    file: Path
    effects: list[Effect] = field(default_factory=list)
    extras: list[Text] = field(default_factory=list)  # what it adds besides entries
    warnings: list[Text] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def adds_anything(self) -> bool:
        return bool(self.extras) or any(effect.is_new or effect.entries for effect in self.effects)

    @property
    def needs_reason(self) -> bool:
        return any(change.here for effect in self.effects for change in effect.changes)


def title_of(form: Form, values: dict[str, str]) -> Text:
    """Enough to know an inspection by, without judging it."""
    names = (values.get(form.heading.get(name, ""), "") for name in ("number", "product", "manufacturer"))
    return join(DOT, [*(" ".join(name.split())[:60] for name in names), form.title])


def in_the_bin() -> Text:
    return tr("It is in the bin. Restore it there to see it in the list.")
