"""Where a user's data is kept."""

import os
from pathlib import Path

from platformdirs import user_data_path


def data_folder() -> Path:
    """`FIELDKIT_DATA` when that is set, else the platform's own place. It may not exist yet."""
    chosen = os.environ.get("FIELDKIT_DATA")
    return Path(chosen).expanduser().absolute() if chosen else user_data_path("fieldkit", appauthor=False)
