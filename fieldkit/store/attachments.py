"""Photos and documents, kept byte for byte under the hash of their content."""

import hashlib
import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from fieldkit.engine.errors import UserError
from fieldkit.engine.files import move, replacing
from fieldkit.engine.text import tr
from fieldkit.store.entries import Entry, storable
from fieldkit.store.errors import explaining
from fieldkit.store.inspection import SIGNATURE, signature_in

LARGEST = 200 * 2**20
_REFERENCE = re.compile(r"sha256:([0-9a-f]{64}):(.*)", re.DOTALL)


def read_reference(text: str) -> tuple[str, str] | None:
    """The hash and the original file name, or None for any other text."""
    match = _REFERENCE.fullmatch(text)
    return (match[1], match[2]) if match else None


def referred_to(entries: Iterable[Entry]) -> dict[str, str]:
    """File names by hash, replaced ones included: they are part of the history."""
    found = {}
    for entry in entries:
        signature = entry.path.startswith(SIGNATURE) and signature_in(entry)
        if reference := read_reference(signature.drawing if signature else entry.value or ""):
            found[reference[0]] = reference[1]
    return found


def _too_large(name: str) -> UserError:
    return UserError(
        tr("{file} is larger than {size} MB. Attach a smaller copy.", file=name, size=LARGEST // 2**20)
    )


class Attachments:
    def __init__(self, data_folder: Path) -> None:
        self.folder = data_folder / "attachments"

    def add(self, source: Path) -> str:
        """Gives the text by which a field refers to it."""
        try:
            if source.stat().st_size > LARGEST:
                raise _too_large(source.name)
            content = source.read_bytes()
        except OSError as error:
            raise UserError(
                tr("{file} cannot be read. Check that it is still there, then choose it again.", file=source)
            ) from error
        return self.add_bytes(content, source.name)

    def add_bytes(self, content: bytes, name: str) -> str:
        if len(content) > LARGEST:
            raise _too_large(name)
        hash = hashlib.sha256(content).hexdigest()
        if not self.is_intact(hash):
            with replacing(self._prepared(hash)) as draft:
                draft.write_bytes(content)
            self._sync()
        return f"sha256:{hash}:{storable(name)}"

    def adopt(self, checked: Mapping[str, Path]) -> None:
        """Move in files, by hash, that are already synced on the same disk."""
        with explaining(self.folder):
            for hash, file in checked.items():
                move(file, self._prepared(hash))
        self._sync()

    def _prepared(self, hash: str) -> Path:
        with explaining(self.folder):
            self.folder.mkdir(exist_ok=True)
        return self.file(hash)

    def _sync(self) -> None:
        """Get new names on disk before an entry refers to them. Windows cannot open a folder to do so."""
        with suppress(OSError):
            handle = os.open(self.folder, os.O_RDONLY)
            try:
                os.fsync(handle)
            finally:
                os.close(handle)

    def file(self, hash: str) -> Path:
        return self.folder / hash

    def path(self, reference: str) -> Path | None:
        """Where to read it; None if the text is no reference or the file has gone."""
        parts = read_reference(reference)
        return self.file(parts[0]) if parts and self.file(parts[0]).is_file() else None

    def hashes(self) -> list[str]:
        return sorted(file.name for file in self.folder.glob("[0-9a-f]" * 64))

    def is_intact(self, hash: str) -> bool:
        try:
            with self.file(hash).open("rb") as content:
                return hashlib.file_digest(content, "sha256").hexdigest() == hash
        except OSError:
            return False
