import argparse
import os
import platform
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from tests.benchmark import bulk, documents, launch, screen

PARTS = ("screen", "documents", "bulk")


def main():
    parser = argparse.ArgumentParser(description="Measure each speed target, and print a Markdown table.")
    parser.add_argument("--size", type=int, default=10_000, help="inspections in the large office")
    parser.add_argument("--only", choices=PARTS, action="append", help="bulk includes launch and search")
    arguments = parser.parse_args()
    parts = arguments.only or PARTS
    print(f"{platform.system()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print("\n| Work | Measured | Baseline | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder, runs = Path(name), []
        if "screen" in parts:
            runs.append(screen.measure(folder / "screen"))
        if "documents" in parts:
            runs.append(documents.measure(folder / "documents"))
        if "bulk" in parts:
            large = bulk.office_folder(folder, arguments.size)
            runs += [bulk.measure(folder, arguments.size), launch.measure(large), screen.search(large)]
        for run in runs:
            for figure in run:
                print(figure, flush=True)


main()
