"""The container of an .xls file, and of any Office file that has a password (MS-CFB)."""

import struct

SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR, _SMALL_STREAM = 64, 4096


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _chain(data: bytes, size: int, table: tuple[int, ...], sector: int) -> bytes:
    found: dict[int, bytes] = {}
    while sector < _LAST_SECTOR:
        if sector in found or sector * size >= len(data):
            raise ValueError("a chain of sectors loops or leaves the file")
        found[sector] = data[sector * size : (sector + 1) * size]
        sector = table[sector]
    return b"".join(found.values())


class Compound:
    """Raises `ValueError`, `IndexError` or `struct.error` for one that is damaged."""

    def __init__(self, content: bytes) -> None:
        (shift,) = struct.unpack_from("<H", content, 30)
        directories, tables, directory, _, _, small_table, small_tables, more, mores = _numbers(
            content[40:76]
        )
        self._size = size = 1 << shift
        self._data = data = content[size:]
        if shift not in (9, 12) or max(directories, tables, small_tables, mores) * size > len(data):
            raise ValueError("the header does not fit the file")
        sectors = list(_numbers(content[76:512]))
        for _ in range(mores):
            *listed, more = _numbers(data[more * size : (more + 1) * size])
            sectors += listed
        sectors = [sector for sector in sectors if sector < _LAST_SECTOR]
        if more < _LAST_SECTOR or len(sectors) != tables or max(sectors) * size >= len(data):
            raise ValueError("the table of sectors is incomplete")
        self._table = _numbers(b"".join(data[each * size : (each + 1) * size] for each in sectors))
        entries = list(struct.iter_unpack("<64sHB49xII4x", self._read(directory)))
        self._small_data = self._read(entries[0][3])
        self._small_table = _numbers(self._read(small_table))
        self.streams = {
            name[: max(length - 2, 0)].decode("utf-16-le", "replace"): (start, total)
            for name, length, kind, start, total in reversed(entries)
            if kind == 2
        }

    def _read(self, sector: int) -> bytes:
        return _chain(self._data, self._size, self._table, sector)

    def stream(self, name: str) -> bytes:
        start, total = self.streams[name]
        small = total < _SMALL_STREAM
        data = (
            _chain(self._small_data, _SMALL_SECTOR, self._small_table, start) if small else self._read(start)
        )
        if len(data) < total:
            raise ValueError("the stream is cut short")
        return data[:total]
