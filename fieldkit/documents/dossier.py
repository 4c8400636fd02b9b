"""All that the printed papers of one inspection say, as plain data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from fieldkit.documents.long_entries import is_cut, shortened
from fieldkit.documents.paper.model import Signature
from fieldkit.documents.phrases import basis
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import COLON, EMPTY, Text, join, plain, tr

ROLES = {"tester": tr("Tested by"), "checker": tr("Checked by"), "approver": tr("Approved by")}


@dataclass(frozen=True, slots=True)
class Writing:
    """What somebody entered in a field. Empty text blanked it."""

    text: str
    by: str
    when: datetime
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Correction:
    old: str
    new: Writing


@dataclass(frozen=True, slots=True)
class Signed:
    name: str
    date: str
    drawing: Path | None = None


@dataclass(frozen=True, slots=True)
class Edition:
    """A revision's place among the others."""

    number: int = 1
    fingerprint: str = ""
    replaces: str = ""  # the fingerprint of the revision before
    reason: str = ""
    replaced_by: int = 0  # a later revision that is signed


@dataclass(frozen=True, slots=True)
class Dossier:
    evaluation: Evaluation
    office: str = ""  # the testing body, where the record names none
    logo: Path | None = None
    edition: Edition = field(default_factory=Edition)
    signed: Mapping[str, Signed] = field(default_factory=dict)  # by role
    standing: Mapping[str, Sequence[Writing]] = field(default_factory=dict)  # by path; several in a conflict
    corrections: Mapping[str, Sequence[Correction]] = field(default_factory=dict)  # by path, oldest first
    files: Mapping[str, Path] = field(default_factory=dict)  # by the text that refers to them
    obstacles: Sequence[Text] = ()  # to signing a draft

    @property
    def body(self) -> Text:
        return self.evaluation.heading("body") or plain(self.office)

    @property
    def number(self) -> str:
        number = shortened(self.evaluation.heading("number"))
        if self.edition.number > 1:
            number = tr("{number} (revision {revision})", number=number, revision=self.edition.number)
        return str(number)

    @property
    def long_names(self) -> list[tuple[Text, Text]]:
        """Those that a paper has `shortened`, each after what it names."""
        heading = self.evaluation.heading
        names = [
            (tr("Record number"), heading("number")),
            (tr("Product model and name"), heading("product")),
            (tr("Manufacturer"), heading("manufacturer")),
            (tr("Testing body"), self.body),
            (tr("Basis"), basis(self.evaluation)),
            *((words, plain(self.signed[role].name)) for role, words in ROLES.items() if role in self.signed),
        ]
        return [(what, name) for what, name in names if is_cut(name)]

    @property
    def footer(self) -> Text:
        edition = self.edition
        stamp = edition.fingerprint and join(COLON, [tr("Record fingerprint"), edition.fingerprint])
        later = tr("Replaced by revision {number}", number=edition.replaced_by)
        return join("\u3000", [stamp, later if edition.replaced_by else ""])

    @property
    def amendment(self) -> Text:
        """Which revision this one replaces, and why."""
        if (edition := self.edition).number == 1:
            return EMPTY
        return tr(
            "This is revision {number}. It replaces revision {earlier} (fingerprint {fingerprint}). "
            "Reason: {reason}",
            number=edition.number,
            earlier=edition.number - 1,
            fingerprint=edition.replaces,
            reason=edition.reason,
        )

    def signatures(self, *roles: str) -> list[Signature]:
        found = ((ROLES[role], self.signed.get(role, Signed("", ""))) for role in roles)
        return [Signature(role, shortened(each.name), each.date, each.drawing) for role, each in found]

    def lacks(self, *roles: str) -> bool:
        """A paper is a draft until it has all the signatures that it has lines for."""
        return any(role not in self.signed for role in roles)
