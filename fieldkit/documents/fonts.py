"""The Chinese fonts that come with fieldkit, for the screen and for documents."""

import os
import struct
import sys
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pylopdf_fonts_zh_cn import sans_path, serif_path
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication


def ensure_application() -> None:
    """Start Qt with no display, unless it is running. Documents need it; call this from the main thread."""
    if QApplication.instance() is None:
        if sys.platform == "win32":
            # There the offscreen plugin sees no system font, and complains unless it is shown a folder.
            os.environ.setdefault("QT_QPA_FONTDIR", str(sans_path().parent))
        # A desktop's own theme plugin would look for a display.
        QApplication(["fieldkit", "-platform", "offscreen", "-platformtheme", "none"])


@cache
def font_family() -> str:
    """Register the screen's font with the running application, and name it."""
    return _family(QFontDatabase.addApplicationFont(str(sans_path())))


@dataclass(frozen=True, slots=True)
class PaperFonts:
    """Families whose text a PDF reader can search, and the `str.translate` table for what they dropped."""

    serif: str
    sans: str
    look_alikes: dict[int, int]


@cache
def paper_fonts() -> PaperFonts:
    ensure_application()
    (serif, from_serif), (sans, from_sans) = _searchable(serif_path()), _searchable(sans_path())
    return PaperFonts(
        _family(QFontDatabase.addApplicationFontFromData(serif)),
        _family(QFontDatabase.addApplicationFontFromData(sans)),
        from_serif | from_sans,
    )


def _family(font_id: int) -> str:
    return QFontDatabase.applicationFontFamilies(font_id)[0]


def _searchable(file: Path) -> tuple[bytes, dict[int, int]]:
    """A copy of a font in which each glyph leads back to its everyday character, and the characters dropped.

    Qt labels a glyph in a PDF with the lowest code point that uses it, so 用 would be stored as the radical
    U+2F64, and a ligature as nothing. Patching three tables in memory is quick enough to need no cache.
    """
    font = bytearray(file.read_bytes())
    (count,) = struct.unpack_from(">H", font, 4)
    entries = {bytes(font[at : at + 4]): at for at in range(12, 12 + 16 * count, 16)}

    # Under its own name, Qt could confuse it with the screen's font or an installed one.
    start, length = struct.unpack_from(">II", font, entries[b"name"] + 8)
    names = slice(start, start + length)
    font[names] = font[names].replace("Noto".encode("utf-16-be"), "Page".encode("utf-16-be"))

    # An unknown tag hides the table of ligatures.
    struct.pack_into("4s", font, entries[b"GSUB"], b"GSUX")

    glyphs = _read_cmap(font, struct.unpack_from(">I", font, entries[b"cmap"] + 8)[0])
    dropped = _look_alikes(glyphs)
    # Qt gives a missing tab the space's glyph, and would then store every space as a tab.
    tab = {ord("\t"): glyphs[ord("\N{DIGIT ZERO FULL STOP}")]}
    cmap = _write_cmap(tab | {code: glyph for code, glyph in glyphs.items() if code not in dropped})
    font += bytes(-len(font) % 4)
    checksum = sum(word for (word,) in struct.iter_unpack(">I", cmap)) % 2**32
    struct.pack_into(">III", font, entries[b"cmap"] + 4, checksum, len(font), len(cmap))
    return bytes(font + cmap), dropped


def _look_alikes(glyphs: dict[int, int]) -> dict[int, int]:
    """Each code point that would hide a more usual one with the same glyph, and that one."""
    sharing = defaultdict(list)
    for code, glyph in glyphs.items():
        sharing[glyph].append(code)
    usual = [(codes, min(codes, key=_rarity)) for codes in sharing.values() if len(codes) > 1]
    return {code: best for codes, best in usual for code in codes if code < best}


def _rarity(code: int) -> tuple[bool, ...]:
    radical_or_stroke = 0x2E80 <= code <= 0x2FDF or 0x31C0 <= code <= 0x31EF
    return radical_or_stroke, *(not chr(code).encode(charset, "ignore") for charset in ("gbk", "gb2312"))


def _read_cmap(font: bytearray, start: int) -> dict[int, int]:
    """Code point to glyph, from the full Unicode subtable (platform 3, encoding 10, format 12)."""
    (count,) = struct.unpack_from(">H", font, start + 2)
    subtables = struct.iter_unpack(">HHI", font[start + 4 : start + 4 + 8 * count])
    at = start + next(offset for platform, encoding, offset in subtables if (platform, encoding) == (3, 10))
    (length,) = struct.unpack_from(">I", font, at + 4)
    return {
        code: glyph + code - first
        for first, last, glyph in struct.iter_unpack(">III", font[at + 16 : at + length])
        for code in range(first, last + 1)
    }


def _write_cmap(glyphs: dict[int, int]) -> bytes:
    """A table with the full subtable and the 16-bit one (format 4) that Windows expects beside it."""
    ranges: list[list[int]] = []
    for code, glyph in glyphs.items():
        if ranges and ranges[-1][1] == code - 1 and glyphs[code - 1] == glyph - 1:
            ranges[-1][1] = code
        else:
            ranges.append([code, code, glyph])
    full = struct.pack(">HHIII", 12, 0, 16 + 12 * len(ranges), 0, len(ranges))
    full += b"".join(struct.pack(">III", *each) for each in ranges)

    basic = [each for each in ranges if each[1] < 0xFFFF] + [[0xFFFF, 0xFFFF, 0]]
    count = len(basic)
    power = count.bit_length() - 1
    words = [4, 16 + 8 * count, 0, 2 * count, 2 << power, power, 2 * count - (2 << power)]
    words += [last for _, last, _ in basic] + [0] + [first for first, _, _ in basic]
    words += [(glyph - first) % 2**16 for first, _, glyph in basic] + [0] * count
    short = struct.pack(f">{len(words)}H", *words)
    return struct.pack(">HHHHIHHI", 0, 2, 3, 1, 20, 3, 10, 20 + len(short)) + short + full
