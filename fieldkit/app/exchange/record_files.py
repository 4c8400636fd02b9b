"""A record file out, and back in as a new inspection or as corrections to the one that it names."""

import json
from collections.abc import Iterable
from pathlib import Path

from fieldkit.app.exchange.imported import Difference
from fieldkit.app.exchange.precedence import Precedence
from fieldkit.app.exchange.value_files import ValueImport, content_id, meaning
from fieldkit.app.logbook import Logbook
from fieldkit.app.office import Office
from fieldkit.engine.definition.fields import Place, is_row_id
from fieldkit.engine.definition.form import Form
from fieldkit.engine.errors import Problem
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record, new_row_id
from fieldkit.engine.record_file import flatten, load_json, nested, read_file
from fieldkit.engine.text import EMPTY, tr
from fieldkit.store.entries import sha256, tips
from fieldkit.store.imports import Source, sources
from fieldkit.store.ledger import read_stamp, stamp_of

_THEN_CONTENT = " ="  # `as_of` is a stamp, this, the id of the content as exported, and `_reading_ids`


def record_text(logbook: Logbook) -> str:
    evaluation, form = logbook.evaluation, logbook.form
    entries = logbook.inspection.revision.entries  # without the late ones, which the file does not show
    as_read = Evaluation(Record(form, flatten(form.root, load_json(json.dumps(nested(evaluation))))))
    as_of = stamp_of(tips(entries), entries[-1].tick) + _THEN_CONTENT + content_id(as_read)
    as_of = " ".join([as_of, *_reading_ids(evaluation)])
    return json.dumps(nested(evaluation, logbook.id, as_of), ensure_ascii=False, indent=2) + "\n"


def _reading_ids(evaluation: Evaluation) -> list[str]:
    """A bare reading has nowhere to carry its row's id. Each is its path by position, a colon and the id."""
    rows = (row for row in map(evaluation.form.at, evaluation.record.values) if row.is_extra)
    placed = ((row.parent[str(evaluation.number(row))], row) for row in rows if row.parent)
    return [f"{position.path}:{row.key}" for position, row in placed if position is not row]


class RecordImport(ValueImport):
    def __init__(self, office: Office, file: Path) -> None:
        opened: dict[str, Logbook] = {}

        def kept_form(id: str) -> Form | None:
            return opened.setdefault(id, office.open(id)).form if office.store.exists(id) else None

        found = read_file(file, office.forms, kept_form)
        content, logbook = content_id(found.evaluation), opened.get(found.id)
        stamp, _, rest = found.as_of.partition(_THEN_CONTENT)
        exported, *reading_ids = rest.split() or [""]
        theirs = _in_their_rows(found.evaluation, reading_ids) if reading_ids else found.evaluation
        source = Source(sha256([content, stamp])[:16], *read_stamp(stamp), unedited=exported == content)
        super().__init__(office, file, found.id or content, logbook, theirs, source, {})
        if self.effect.is_new:
            self._carry_all(theirs.record.values)
        elif logbook and all(
            each.hash != source.hash for each in sources(logbook.inspection.entries).values()
        ):
            self._plan_corrections(logbook, knows_rows=bool(exported))

    def _plan_corrections(self, logbook: Logbook, *, knows_rows: bool) -> None:
        here, form, values = logbook.evaluation, logbook.form, self._theirs.record.values
        theirs = Evaluation(Record(form, values if knows_rows else _in_our_rows(here, values)))
        precedence = Precedence(logbook.inspection, self._source.tick, self._source.tips)
        kept = []
        for path in {**theirs.record.values, **here.record.values}:
            place, text = form.at(path), theirs.record.values.get(path)
            if meaning(theirs, path) == meaning(here, path):
                continue
            # A file leaves out the rows that do not apply, and need not know the number given here.
            if not text and (not here.applies(place) or path == form.heading.get("number")):
                continue
            if self._lacks_attachment(path, text):
                continue
            before, after = (each.shown(place) if meaning(each, path) else EMPTY for each in (here, theirs))
            if (why := precedence.objection(path)) and not self._is_later_edit(
                precedence, logbook, theirs, path
            ):
                kept.append(place)
                self.effect.kept.append(Difference(here.name(place), before, after, why=why))
            else:
                self.effect.changes.append(Difference(here.name(place), before, after))
                self._carried[path] = text
        if self._carried and kept:
            # Deleting a row moves the later ones up, so taking part of a list could mix or double its rows.
            mixed = _lists_around(kept) & _lists_around(map(form.at, self._carried))
            message = tr("This list has also been changed here.")
            self._check_together(here, [Problem(message, here.name(each), each.path) for each in mixed])

    def _is_later_edit(self, precedence: Precedence, logbook: Logbook, theirs: Evaluation, path: str) -> bool:
        """Of two files from one export, the older is unedited, or has a blank or a value since replaced."""
        if self._source.unedited or not precedence.came_from_this_export(path):
            return False
        earlier = (each.value for each in logbook.inspection.revision.entries if each.path == path)
        former = (meaning(Evaluation(Record(theirs.form, {path: text})), path) for text in earlier if text)
        return meaning(theirs, path) not in {"", *former}


def _lists_around(places: Iterable[Place]) -> set[Place]:
    """Those whose rows are known by position alone."""
    rows = (row for place in places for row in place.lineage() if row.is_extra)
    return {row.parent for row in rows if row.parent and (row.key.isdecimal() or row.field.is_leaf)}


def _in_their_rows(theirs: Evaluation, reading_ids: list[str]) -> Evaluation:
    """Under any other id, a reading would count twice once a package had brought its original."""
    ids = {path: id for path, _, id in (each.partition(":") for each in reading_ids) if is_row_id(id)}
    moved: dict[str, str] = {}
    for path, text in theirs.record.values.items():
        place = theirs.form.at(path)
        if place.parent and place.is_extra:
            own = place.parent[ids.get(path, place.key)]
            place = place.parent[new_row_id()] if own.path in moved else own
        moved[place.path] = text
    return Evaluation(Record(theirs.form, moved))


def _in_our_rows(here: Evaluation, values: dict[str, str]) -> dict[str, str]:
    """In a file that fieldkit did not export, a bare reading's position stands for its row's id."""
    moved = {}
    for path, text in values.items():
        place = here.form.at(path)
        rows = here.all_rows(place.parent) if place.parent and place.is_extra else []
        if rows and (position := int(place.key)) <= len(rows):
            path = rows[position - 1].path
        elif place.parent and place in rows:
            path = place.parent[new_row_id()].path
        moved[path] = text
    return moved
