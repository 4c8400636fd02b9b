"""`fieldkit` with no command."""

import argparse
import sys
import tempfile
from pathlib import Path

from fieldkit.app.folders import data_folder


def open_app(arguments: argparse.Namespace) -> int:
    from fieldkit.ui.system_libraries import why_no_window

    if advice := why_no_window():
        print(advice, file=sys.stderr)
        return 1
    from fieldkit.ui.launch import run

    if not arguments.demo:
        return run(data_folder(), arguments.lang)
    from fieldkit.app import demo

    with tempfile.TemporaryDirectory(prefix="fieldkit-demo-", ignore_cleanup_errors=True) as folder:
        demo.fill(Path(folder))
        return run(Path(folder), arguments.lang)
