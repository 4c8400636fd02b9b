"""The report's parts, in order."""

from fieldkit.documents import long_entries
from fieldkit.documents.dossier import ROLES, Dossier
from fieldkit.documents.paper.model import Block, Document, EndMark, Heading, PageBreak
from fieldkit.documents.report import circumstances, front, notes, recorded, results
from fieldkit.engine.text import join, tr


def report(dossier: Dossier) -> Document:
    evaluation = dossier.evaluation
    parts = [
        (tr("Photos of the sample"), circumstances.photos(dossier)),
        (tr("Sample and specification"), circumstances.sample(dossier)),
        (tr("Test conditions and instruments"), circumstances.conditions(evaluation)),
        (tr("Test results"), [*results.tables(evaluation), *recorded.table(evaluation)]),
        (tr("Working of calculated results"), notes.working(evaluation)),
        (long_entries.TITLE, long_entries.in_full(dossier.long_names)),
        (tr("Deviations and readings applied"), notes.readings(evaluation)),
    ]
    blocks: list[Block] = [*front.conclusion(dossier), PageBreak()]
    for number, (title, body) in enumerate((part for part in parts if part[1]), 1):
        blocks += [Heading(join("\u3000", [str(number), title])), *body]
    return Document(
        front.title(evaluation),
        [*blocks, EndMark()],
        number=dossier.number,
        draft=dossier.lacks(*ROLES),
        footer=dossier.footer,
        cover=front.cover(dossier),
    )
