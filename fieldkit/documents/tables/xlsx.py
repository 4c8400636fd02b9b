"""Reading the cells of an .xlsx file (ECMA-376) as a stream, and nothing else in it.

openpyxl refuses a whole workbook over a style or a filter that it finds odd, as WPS can write. It also
gives a formula or its value but not both, and builds every cell of a merged range. calamine tells neither
25% from 0.25 nor an error from a blank.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from fieldkit.documents.tables import limits
from fieldkit.documents.tables.cells import DAY_ZERO, DAY_ZERO_1904, Cell, Sheet, format_of, number_cell
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

_ESCAPE = re.compile("_x(00[0-7][0-9A-Fa-f])_")
_ELEMENTS_PER_CELL = 4


def read_xlsx(content: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _look_inside(archive)
            return _Reader(archive).sheets()
    except UserError:
        raise
    except Exception as error:  # zipfile and the XML parser raise nearly every kind between them
        raise limits.damaged() from error


def _look_inside(archive: zipfile.ZipFile) -> None:
    parts, names = archive.infolist(), archive.namelist()
    if any(part.flag_bits & 1 for part in parts):
        raise limits.protected()
    if sum(part.file_size for part in parts) > limits.LARGEST_UNPACKED:
        raise limits.too_large()
    if "content.xml" in names or "xl/workbook.bin" in names:
        raise limits.unsupported()
    if not any(name.startswith("xl/") for name in names):
        document = "[Content_Types].xml" in names
        raise limits.wrong_kind(tr("a Word or PowerPoint file") if document else tr("a zip archive"))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _string(element: Element) -> str:
    """Plain or in runs, without any phonetic guide."""
    runs = [*element.findall("t"), *element.findall("r/t")]
    return _unescaped("".join(run.text or "" for run in runs))


class _Reader:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._allowance = archive, limits.Allowance()
        self._names = {name.lower(): name for name in archive.namelist()}
        self._links = {
            link.get("Id"): (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.join("/xl", link.attrib["Target"]),
            )
            for link in self._elements("/xl/_rels/workbook.xml.rels", "Relationship")
        }
        parts = dict(self._links.values())
        self._strings = [_string(each) for each in self._elements(parts.get("sharedStrings"), "si")]
        self._formats: list[str] = []
        self._day_zero = DAY_ZERO
        own: dict[int, str] = {}
        for group in self._elements(parts.get("styles"), "numFmts", "cellXfs"):
            numbers = [int(each.get("numFmtId", 0)) for each in group]
            if group.tag == "numFmts":
                own = dict(zip(numbers, (each.get("formatCode", "") for each in group), strict=True))
            else:
                self._formats = [format_of(number, own.get(number)) for number in numbers]

    def _elements(self, part: str | None, *tags: str) -> Iterator[Element]:
        """Without their namespaces, and emptied once they have been seen."""
        if part is None:
            return
        with self._archive.open(self._names[posixpath.normpath(part).lstrip("/").lower()]) as xml:
            for count, (_, element) in enumerate(iterparse(xml), 1):
                if not count % _ELEMENTS_PER_CELL:
                    self._allowance.spend(1)
                element.tag = element.tag.rpartition("}")[2]
                if element.tag in tags:
                    yield element
                    element.clear()

    def sheets(self) -> list[Sheet]:
        found = []
        for element in self._elements("/xl/workbook.xml", "workbookPr", "sheet"):
            if element.get("date1904") in ("1", "true"):
                self._day_zero = DAY_ZERO_1904
            elif element.tag == "sheet":
                kind, part = self._links[next(id for name, id in element.items() if name.endswith("}id"))]
                sheet = Sheet(element.attrib["name"], element.get("state", "visible") != "visible")
                found += [(sheet, part)] if kind == "worksheet" else []
        if len(found) > limits.MOST_SHEETS:
            raise limits.too_large()
        for sheet, part in found:
            self._fill(sheet, part)
        return [sheet for sheet, _ in found]

    def _fill(self, sheet: Sheet, part: str) -> None:
        row, merged = 0, []
        for element in self._elements(part, "row", "mergeCell"):
            if element.tag == "mergeCell":
                left, top, _, bottom = range_boundaries(element.attrib["ref"])
                merged.append((top or 1, bottom or 1, left or 1))
                continue
            row, column = int(element.get("r", row + 1)), 0
            for each in element.findall("c"):
                at, column = (
                    coordinate_to_tuple(each.attrib["r"]) if "r" in each.attrib else (row, column + 1)
                )
                if len(each) and (cell := self._cell(each)):
                    sheet.put(at, column, cell)
        sheet.fill_down(merged, self._allowance)

    def _cell(self, element: Element) -> Cell | None:
        kind, text, is_formula = element.get("t", "n"), element.findtext("v"), element.find("f") is not None
        if (inline := element.find("is")) is not None:
            return Cell(_string(inline))
        if kind == "e" or (is_formula and not text and kind != "str"):
            return Cell(None, "", is_formula)
        if not text:
            return None
        style = int(element.get("s", 0))
        format = self._formats[style] if style < len(self._formats) else ""
        match kind:
            case "n":
                return number_cell(float(text), format, self._day_zero, is_formula=is_formula)
            case "s":
                return Cell(self._strings[int(text)], "", is_formula)
            case "b":
                return Cell(text in ("1", "true"), "", is_formula)
            case "d" if "-" in text:
                return Cell(datetime.fromisoformat(text), format, is_formula)
        return Cell(_unescaped(text), "", is_formula)
