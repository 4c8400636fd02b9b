"""A fault of our own, met where other files or jobs must carry on."""

from contextlib import suppress
from pathlib import Path

from fieldkit.app.errorlog import log_error, log_file
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr


def unexpected(folder: Path, error: Exception) -> UserError:
    """Logs it, and gives what to tell the user."""
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    log_error(folder, error)
    return UserError(
        tr(
            "fieldkit met an error that it did not expect. What was stored before is safe. "
            "Send {log} to whoever maintains fieldkit.",
            log=log_file(folder),
        )
    )
