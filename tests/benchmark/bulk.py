"""Importing, merging and the register, for a tenth of the inspections and for all of them."""

import json

from openpyxl import Workbook, load_workbook

from fieldkit.app.exchange.exporting import export_package
from fieldkit.app.exchange.importing import Importer, take_in
from fieldkit.app.exchange.register import export_register
from fieldkit.store import Filter
from tests.benchmark.figures import against, seconds, typical
from tests.forms import SHIPPED

FORM = "pruner-appraisal"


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


def take_all(office, files):
    for file in files:
        assert not take_in(office, file).problems


def times_for(folder, size):
    files, package = record_files(folder, size), folder / f"{size}.fieldkit"
    with Importer(office_folder(folder, size)) as office, Importer(folder / f"merged {size}") as other:
        times = {"Import": seconds(take_all, office, files)}
        export_package(office, office.store.ids(), package)
        times["Merge"] = seconds(take_all, other, [package])
        assert other.store.index.count() == size
        times["Register"] = typical(
            lambda: export_register(office, Filter(), folder / "register.xlsx", "zh"), 3
        )
    return times


def write_plainly(sheets, target):
    book = Workbook(write_only=True)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(target)


def measure(folder, size):
    small, large = times_for(folder, size // 10), times_for(folder, size)
    book = load_workbook(folder / "register.xlsx", read_only=True)
    sheets = [list(sheet.values) for sheet in book]
    book.close()
    plain = typical(lambda: write_plainly(sheets, folder / "plain.xlsx"), 3)
    yield against(
        f"The register of {size:,}", large["Register"], plain, "the same cells in write-only mode", 2
    )
    for work, time in large.items():
        yield against(f"{work}, {size:,} appraisals", time, small[work], f"{size // 10:,}", 12)
