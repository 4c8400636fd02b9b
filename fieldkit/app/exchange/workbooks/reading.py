"""A workbook or a filled template, read and judged."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from fieldkit.app.exchange.workbooks.forms import read_by_its_form
from fieldkit.documents.tables import read_sheets
from fieldkit.documents.workbook.manifest import Manifest, find_manifest
from fieldkit.documents.workbook.reading import Contents
from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.store import StorageError, Store
from fieldkit.store.database import FILE


@dataclass(frozen=True, slots=True)
class Workbook:
    """Show `notes` with its results: they say what was not read, and when its form is not the one here."""

    manifest: Manifest
    contents: Contents
    notes: list[Problem]

    @property
    def evaluation(self) -> Evaluation:
        return self.contents.evaluation

    @property
    def id(self) -> str:
        """Empty for a filled template."""
        return self.manifest.id


def read_workbook(file: Path, forms: Catalogue, store: Store | None = None) -> Workbook:
    """Judged afresh from its raw cells. Raises `BadInput` with each problem by sheet and cell."""
    try:
        sheets = read_sheets(file)
        manifest, hidden = find_manifest(sheets)
        contents, notes = read_by_its_form(
            [each for each in sheets if each is not hidden], manifest, forms, store
        )
    except BadInput:
        raise
    except UserError as error:
        raise BadInput([Problem(error.message)]) from error
    return Workbook(manifest, contents, [*map(Problem, notes), *contents.unread])


def judge_workbook(file: Path, forms: Catalogue, folder: Path) -> Workbook:
    """The data folder, if there is one, can vouch for an older form that the workbook was made with."""
    if (folder / FILE).exists():
        with suppress(StorageError), Store(folder) as store:
            return read_workbook(file, forms, store)
    return read_workbook(file, forms)
