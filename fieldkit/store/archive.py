"""The zip container that packages and backups share: its manifest, its limits and its attachments.

A member's name is never used as a path. Attachments are unpacked under the hash that they prove to have.
"""

import hashlib
import io
import json
import os
import re
import shutil
import struct
import tempfile
import time
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from fieldkit import __version__
from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.files import replacing
from fieldkit.engine.text import Text, plain, tr
from fieldkit.store.attachments import LARGEST, Attachments
from fieldkit.store.errors import TooNew, explaining
from fieldkit.store.progress import Steps

MB = 2**20
LARGEST_FILE = 32_768 * MB
LARGEST_UNPACKED = 65_536 * MB
MOST_MEMBERS = 500_000
PACKAGE = "fieldkit-package"
BACKUP = "fieldkit-backup"
VERSIONS = {PACKAGE: 1, BACKUP: 1}

_MANIFEST = "manifest.json"
_ATTACHMENT = re.compile(r"attachments/([0-9a-f]{64})")
_UNREADABLE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    OSError,
    ValueError,
    RuntimeError,
    OverflowError,
)
_DAY = 86_400


@contextmanager
def scratch(folder: Path) -> Iterator[Path]:
    """A temporary folder on the data's own disk, so that a checked file can be moved into place."""
    with explaining(folder / "scratch"):
        for left in folder.glob("scratch-*"):  # by a job that was killed
            with suppress(OSError):
                if time.time() - left.stat().st_mtime > _DAY:
                    shutil.rmtree(left)
        made = Path(tempfile.mkdtemp(prefix="scratch-", dir=folder))
    try:
        yield made
    finally:
        shutil.rmtree(made, ignore_errors=True)


@contextmanager
def writing(target: Path, kind: str, **manifest: object) -> Iterator[zipfile.ZipFile]:
    with replacing(target) as draft:
        with zipfile.ZipFile(
            draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
        ) as zipped:
            said = {"format": kind, "version": VERSIONS[kind], "written_by": __version__, **manifest}
            zipped.writestr(_MANIFEST, json.dumps(said))
            yield zipped
        # Better to learn now than on the day that it is needed.
        Archive(draft, kind, shown_as=target).close()


def pack_attachments(
    zipped: zipfile.ZipFile, kept: Attachments, hashes: Iterable[str], steps: Steps
) -> list[str]:
    """Gives the hashes left out as missing or changed: one lost photo must not hold back everything else."""
    packed, lost = [], []
    for hash in hashes:
        if kept.is_intact(hash):
            zipped.write(kept.file(hash), f"attachments/{hash}", zipfile.ZIP_STORED)
            packed.append(hash)
        else:
            lost.append(hash)
        steps.advance()
    zipped.writestr("attachments.json", json.dumps(sorted(packed)))
    return lost


class Archive:
    def __init__(self, file: Path, kind: str, shown_as: Path | None = None) -> None:
        self._shown = shown_as or file
        try:
            self.limit(file.stat().st_size // MB, LARGEST_FILE // MB, tr("MB in the file"))
            with file.open("rb") as start:
                is_zip = start.read(2) in (b"PK", b"P", b"")
        except OSError as error:
            raise self.refusal(
                tr("This file cannot be read. Check that it is still there, then choose it again.")
            ) from error
        if not is_zip:
            raise self._wrong_kind(kind)
        with self._reading():
            self._zip = zipfile.ZipFile(file)
        try:
            self._check_members()
            self.manifest = self._read_manifest(kind)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._zip.close()

    def refusal(self, message: Text) -> BadInput:
        return BadInput([Problem(message, plain(str(self._shown)))])

    def damaged(self) -> BadInput:
        return self.refusal(
            tr("This file is damaged or was not copied completely. Copy it again, or ask for a new one.")
        )

    def _wrong_kind(self, kind: str) -> BadInput:
        if kind == BACKUP:
            return self.refusal(
                tr("This is not a fieldkit backup. Choose a file ending in .fieldkit-backup.")
            )
        return self.refusal(
            tr(
                "This is not a fieldkit transfer package. "
                "Choose a file that fieldkit exported, ending in .fieldkit."
            )
        )

    def limit(self, found: int, most: int, what: Text) -> None:
        if found > most:
            raise self.refusal(
                tr(
                    "This file is past the limit of {most} {what}. Put fewer inspections in each file.",
                    most=most,
                    what=what,
                )
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (*_UNREADABLE, KeyError) as error:
            raise self.damaged() from error

    def _check_members(self) -> None:
        members = self._zip.infolist()
        self.limit(len(members), MOST_MEMBERS, tr("files inside"))
        self.limit(
            sum(each.file_size for each in members) // MB, LARGEST_UNPACKED // MB, tr("MB when unpacked")
        )
        if any(each.flag_bits & 1 for each in members):
            raise self.refusal(
                tr("This file is protected by a password. Ask for the file as fieldkit wrote it.")
            )
        # The other methods cannot be unpacked a piece at a time.
        if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members):
            raise self.damaged()

    def _read_manifest(self, kind: str) -> dict[str, Any]:
        said = self.json(self.read(_MANIFEST, MB)) if _MANIFEST in self._zip.namelist() else None
        if not isinstance(said, dict) or said.get("format") != kind:
            raise self._wrong_kind(kind)
        if type(said.get("version")) is not int:
            raise self.damaged()
        if said["version"] > VERSIONS[kind]:
            raise TooNew(self._shown)
        return said

    def json(self, content: bytes) -> Any:
        with self._reading():  # nesting too deep is a RuntimeError
            return json.loads(content)

    def _limit_member(self, size: int, largest: int) -> None:
        self.limit(-(-size // MB), largest // MB, tr("MB in one part"))

    def _pieces(self, name: str, largest: int) -> Iterator[bytes]:
        with self._reading():
            self._limit_member(self._zip.getinfo(name).file_size, largest)
            with self._zip.open(name) as member:
                while piece := member.read(MB):
                    yield piece

    def read(self, name: str, largest: int) -> bytes:
        return b"".join(self._pieces(name, largest))

    def lines(self, name: str, longest: int) -> Iterator[bytes]:
        with self._reading(), self._zip.open(name) as member, io.BufferedReader(member) as buffered:  # type: ignore[type-var]
            while line := buffered.readline(longest + 1):
                self._limit_member(len(line), longest)
                yield line

    def unpack(self, name: str, target: Path, largest: int = LARGEST_UNPACKED) -> str:
        """Gives the hash of what was written."""
        digest = hashlib.sha256()
        with explaining(target.parent), target.open("wb") as written:
            for piece in self._pieces(name, largest):
                digest.update(piece)
                written.write(piece)
            written.flush()
            os.fsync(written.fileno())
        return digest.hexdigest()

    def attachments(self) -> list[str]:
        found = sorted({match[1] for name in self._zip.namelist() if (match := _ATTACHMENT.fullmatch(name))})
        # No checksum covers the list of members, so a damaged name would otherwise drop a photo unnoticed.
        if self.json(self.read("attachments.json", 64 * MB)) != found:
            raise self.damaged()
        return found

    def stage_attachments(self, kept: Attachments, folder: Path, steps: Steps) -> dict[str, Path]:
        """Unpack and check those that `kept` lacks."""
        staged = {}
        for hash in self.attachments():
            if not kept.is_intact(hash):
                staged[hash] = folder / hash
                if self.unpack(f"attachments/{hash}", staged[hash], LARGEST) != hash:
                    raise self.damaged()
            steps.advance()
        return staged
