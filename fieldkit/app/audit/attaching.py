"""Photos and documents into a record, and copies of them out again."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from fieldkit.app.logbook import Logbook
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.files import replacing
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import tr
from fieldkit.store import Locked

Source = Path | tuple[bytes, str]
"""A file, or content and a name for it."""


def takes_several(place: Place) -> bool:
    return bool(place.parent and place.is_row and place.parent.field.more)


def attached(logbook: Logbook, place: Place, sources: Sequence[Source]) -> dict[Place, str | None]:
    """Keep the originals, and give what to enter: the first at `place`, and the others in new rows."""
    if logbook.locked:
        raise Locked
    if len(sources) > 1 and not takes_several(place):
        raise UserError(tr("“{field}” holds one file. Attach them one at a time.", field=place.field.label))
    more = [place.parent[new_row_id()] for _ in sources[1:] if place.parent]
    return {each: _keep(logbook, source) for each, source in zip([place, *more], sources, strict=False)}


def _keep(logbook: Logbook, source: Source) -> str:
    attachments = logbook.store.attachments
    if not isinstance(source, Path):
        return attachments.add_bytes(*source)
    if not source.is_file() or not source.stat().st_size:
        raise UserError(tr("{file} is empty, or is not a file. Choose another.", file=source.name))
    return attachments.add(source)


def save_copy(original: Path, target: Path) -> None:
    with replacing(target) as draft:
        shutil.copyfile(original, draft)
