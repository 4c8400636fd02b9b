"""Importing, merging and the register, for a tenth of the inspections and for all of them."""

import json
from statistics import mean, median

from openpyxl import Workbook, load_workbook

from fieldkit.app.exchange.exporting import export_package
from fieldkit.app.exchange.importing import Importer, take_in
from fieldkit.app.exchange.register import export_register
from fieldkit.store import Filter
from fieldkit.store.progress import unwatched
from tests.benchmark.figures import against, seconds
from tests.forms import SHIPPED

FORM = "pruner-appraisal"
SMALL_MERGES = 4


def office_folder(folder, size):
    return folder / f"imported {size}"


def record_files(folder, size):
    record = json.loads((SHIPPED.folders[FORM] / "example.json").read_text("utf-8"))
    (folder := folder / f"records {size}").mkdir()
    for number in range(size):
        record["identity"] |= {"number": f"示例-{number:05}", "manufacturer": f"示例企业 {number % 200}"}
        record["quadrats"][0]["torn"] = number % 9
        (folder / f"{number}.json").write_text(json.dumps(record, ensure_ascii=False), "utf-8")
    return sorted(folder.iterdir())


def take(office, file, progress=unwatched):
    assert not take_in(office, file, progress=progress).problems


def import_times(small, large, files):
    """Turn about, so that a machine whose speed drifts slows both alike."""
    few = many = 0
    for number, file in enumerate(files):
        many += seconds(take, large, file)
        if number % 10 == 9:
            few += seconds(take, small, file)
    return few, many


def merge_times(folder, small, large):
    """The small merge is made at points all through the large one, for the same reason."""
    packages, few = [folder / "small.fieldkit", folder / "large.fieldkit"], []
    for office, package in zip((small, large), packages, strict=True):
        export_package(office, office.store.ids(), package)

    def between(done, total):
        if done / total > (len(few) + 0.5) / SMALL_MERGES:
            with Importer(folder / f"small merge {len(few)}") as other:
                few.append(seconds(take, other, packages[0]))

    with Importer(folder / "large merge") as other:
        many = seconds(take, other, packages[1], between)
        assert other.store.index.count() == large.store.index.count()
    return mean(few), many - sum(few)


def write_plainly(sheets, target):
    book = Workbook(write_only=True)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(target)


def register_times(folder, small, large):
    """Of the small office, of the large one, and of the large one's cells written plainly."""
    target, times = folder / "register.xlsx", []
    for _ in range(3):
        few, many = (seconds(export_register, each, Filter(), target, "zh") for each in (small, large))
        book = load_workbook(target, read_only=True)
        sheets = [list(sheet.values) for sheet in book]
        book.close()
        times.append((few, many, seconds(write_plainly, sheets, folder / "plain.xlsx")))
    return map(median, zip(*times, strict=True))


def measure(folder, size):
    with Importer(office_folder(folder, size // 10)) as small, Importer(office_folder(folder, size)) as large:
        times = {"Import": import_times(small, large, record_files(folder, size))}
        times["Merge"] = merge_times(folder, small, large)
        few, many, plain = register_times(folder, small, large)
    yield against(f"The register of {size:,}", many, plain, "the same cells in write-only mode", 2)
    for work, (base, time) in (times | {"Register": (few, many)}).items():
        yield against(f"{work}, {size:,} appraisals", time, base, f"{size // 10:,}", 12)
