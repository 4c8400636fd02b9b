"""Files in: record files, workbooks and transfer packages. Each goes in whole or not at all."""

import getpass
from contextlib import nullcontext
from pathlib import Path

from fieldkit.app.exchange.imported import Imported
from fieldkit.app.exchange.kinds import kind_of
from fieldkit.app.exchange.packages import PackageImport
from fieldkit.app.exchange.record_files import RecordImport
from fieldkit.app.exchange.value_files import ValueImport
from fieldkit.app.office import Office
from fieldkit.app.unexpected import unexpected
from fieldkit.engine.errors import BadInput, Problem, UserError
from fieldkit.engine.text import EMPTY, plain
from fieldkit.store.progress import Progress, unwatched


class Importer(Office):
    """An office whose entries always have an author, without changing who the app says is at the keyboard."""

    def __init__(self, folder: Path, author: str = "") -> None:
        super().__init__(folder)
        self._author = author.strip() or self._author or _account()


def _account() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "fieldkit"


class _Stopped(BaseException):
    """Carries what `progress` raised past the handlers for a bad file."""


def preview(office: Office, file: Path, progress: Progress = unwatched) -> Imported:
    """What `take_in` would do."""
    return _attempt(office, file, "", progress, storing=False)


def take_in(office: Office, file: Path, reason: str = "", progress: Progress = unwatched) -> Imported:
    """A bad file comes back with its problems. Only what `progress` raises is raised."""
    return _attempt(office, file, reason, progress, storing=True)


def _attempt(office: Office, file: Path, reason: str, progress: Progress, *, storing: bool) -> Imported:
    def watched(done: int, total: int) -> None:
        try:
            progress(done, total)
        except Exception as error:
            raise _Stopped(error) from None

    try:
        return _read(office, file, reason, watched, storing=storing)
    except _Stopped as stopped:
        raise stopped.args[0] from None
    except BadInput as error:
        own = plain(str(file))
        problems = [Problem(each.message, EMPTY) if each.place == own else each for each in error.problems]
    except UserError as error:
        problems = [Problem(error.message)]
    except Exception as error:
        problems = [Problem(unexpected(office.folder, error).message)]
    return Imported(file, problems=problems)


def _read(office: Office, file: Path, reason: str, progress: Progress, *, storing: bool) -> Imported:
    kind = kind_of(file)
    if kind == "package":
        return PackageImport(office, file).run(progress, storing=storing)
    with office.store.transaction() if storing else nullcontext():
        found = _workbook(office, file) if kind == "workbook" else RecordImport(office, file)
        return Imported(file, [found.finish(reason, storing=storing)])


def _workbook(office: Office, file: Path) -> ValueImport:
    from fieldkit.app.exchange.workbooks.importing import WorkbookImport

    return WorkbookImport(office, file)
