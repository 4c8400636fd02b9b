"""The raw record (原始记录): the sheets as they were completed, hiding nothing that was ever entered."""

from collections.abc import Iterator

from fieldkit.documents import long_entries
from fieldkit.documents.conditions import deviations_table
from fieldkit.documents.dossier import Dossier
from fieldkit.documents.findings import headed, with_notes
from fieldkit.documents.long_entries import shortened
from fieldkit.documents.pairs import PAIRS, in_one_frame, named_rows
from fieldkit.documents.paper.model import (
    Block,
    Content,
    Document,
    EndMark,
    Heading,
    PageBreak,
    Paragraph,
    Signatures,
    Table,
    label,
)
from fieldkit.documents.phrases import STROKE, basis, cited, period, subject, with_remark
from fieldkit.documents.sheets.annexes import annexes, layouts_of
from fieldkit.documents.sheets.pen import Pen
from fieldkit.documents.sheets.steps import StepSheet
from fieldkit.engine.judging.pages import Page, leaves, roots_of
from fieldkit.engine.text import COMMA, DOT, Text, join, plain, tr

_ROLES = ("tester", "checker")


def raw_record(dossier: Dossier) -> Document:
    """One document, so that its page count shows that nothing has been taken out."""
    pen, evaluation = Pen(dossier), dossier.evaluation
    title = tr("{form}: raw record", form=subject(evaluation))
    blocks: list[Block] = [Heading(title, 0), _summary(dossier)]
    attached: list[Block] = []
    for number, page in enumerate(evaluation.pages, 1):
        attached += [block for sheet in annexes(pen, page) for block in (PageBreak(), *sheet)]
        names = [tr("See the attached “{name}”.", name=each.title) for each in layouts_of(pen, page)]
        step = StepSheet(pen, page)
        body = [*map(Paragraph, names), *in_one_frame(step.entries()), *step.judgements()]
        heading = with_remark(join("\u3000", [str(number), page.title]), cited(page.step.clause))
        blocks += [Heading(heading), *body, *_entered_by(dossier, page)]
    closing = [
        *headed(tr("Options"), _options(pen)),
        *headed(tr("Accepted deviations"), _deviations(pen)),
        *headed(tr("Other entries, which no result uses"), _others(pen)),
        *headed(tr("Reasons for corrections"), _reasons(pen)),
        *headed(long_entries.TITLE, _long_entries(pen)),
    ]
    blocks += [Heading(tr("Notes to the record")), *closing, Signatures(dossier.signatures(*_ROLES))]
    blocks += [*attached, EndMark()]
    return Document(title, blocks, number=dossier.number, draft=dossier.lacks(*_ROLES), footer=dossier.footer)


def _summary(dossier: Dossier) -> Table:
    evaluation = dossier.evaluation
    pairs = [
        (tr("Product model and name"), shortened(evaluation.heading("product"))),
        (tr("Kind of test"), evaluation.kind),
        (tr("Basis"), shortened(basis(evaluation))),
        (tr("Conclusion"), evaluation.conclusion),
        (tr("Revision"), dossier.amendment),
    ]
    return Table(PAIRS, named_rows(pair for pair in pairs if pair[1]))


def _entered_by(dossier: Dossier, page: Page) -> list[Block]:
    """Who wrote a page's fields, and over which days."""
    evaluation = dossier.evaluation
    places = (leaf for root in roots_of(evaluation, page) for leaf in leaves(evaluation, root))
    writings = [each for place in places for each in dossier.standing.get(place.path, ())]
    writings.sort(key=lambda each: (each.when, each.by))
    days = period(each.when.date() for each in writings)
    names = join(COMMA, dict.fromkeys(each.by or STROKE for each in writings))
    words = tr("Entered by {names} on {days}", names=names, days=days)
    return [Paragraph(words, small=True, align="right", keep_with_previous=True)] if writings else []


def _options(pen: Pen) -> list[Block]:
    evaluation = pen.evaluation
    places = [*filter(evaluation.applies, evaluation.form.options), evaluation.form.root["utc_offset"]]
    return [Table([1, 1], [[label(each.field.label), pen.box(each, ticks=False)] for each in places])]


def _deviations(pen: Pen) -> list[Block]:
    rows = [each.accepted.row for each in pen.evaluation.conditions if each.accepted]
    paths = (place.path for row in rows for place in row.children())
    pen.written.update(path for path in paths if path not in pen.dossier.corrections)
    return deviations_table(pen.evaluation)


def _name(pen: Pen, path: str) -> Text:
    if (place := pen.evaluation.form.root.at(path)) is None:
        return plain(path)
    if any(each.is_extra and not pen.evaluation.holds(each) for each in place.lineage()):
        lists = [each.field.label for each in place.lineage() if each.field.row]
        return join(DOT, [*reversed(lists), tr("removed row"), place.field.label])
    return pen.evaluation.name(place)


def _others(pen: Pen) -> list[Block]:
    """Removed rows, fields that stopped applying, and what was entered under another version of the form."""
    rows = list(_other_rows(pen))
    return [Table([1, 1], rows, header=[[tr("Item"), tr("Entry")]], align=("left", "centre"))] if rows else []


def _other_rows(pen: Pen) -> Iterator[list[Content]]:
    record, corrections = pen.evaluation.record, pen.dossier.corrections
    for path in dict.fromkeys([*record.values, *sorted(record.held), *record.strays, *corrections]):
        if path in pen.written:
            continue
        if (place := record.form.root.at(path)) and place.field.is_leaf:
            yield [_name(pen, path), pen.box(place, ticks=False, unit=True)]
        else:
            struck = [part for each in corrections.get(path, ()) for part in pen.struck(None, each)]
            name = with_notes(path, tr("From another version of the form"))
            yield [name, [*struck, record.strays.get(path, STROKE)]]


def _long_entries(pen: Pen) -> list[Block]:
    boxes = ((pen.evaluation.name(place), pen.box(place, ticks=False)) for place in pen.cut_short)
    return long_entries.in_full([*pen.dossier.long_names, *boxes])


def _reasons(pen: Pen) -> list[Block]:
    found = [(path, each) for path, own in pen.dossier.corrections.items() for each in own if each.new.reason]
    rows: list[list[Content]] = []
    for path, each in sorted(found, key=lambda pair: pair[1].new.when):
        field = place.field if (place := pen.evaluation.form.root.at(path)) else None
        old, new = (pen.reading(field, text) or STROKE for text in (each.old, each.new.text))
        by = with_notes(each.new.by, f"{each.new.when:%Y-%m-%d %H:%M}")
        rows.append([_name(pen, path), old, new, each.new.reason, by])
    header = [tr("Item"), tr("Was"), tr("Changed to"), tr("Reason"), tr("Changed by")]
    return [Table([42, 24, 24, 42, 28], rows, header=[header], small=True)] if rows else []
