"""LibreOffice as a second opinion on workbooks. Without it these tests skip, but in CI they fail."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

SOFFICE = shutil.which("soffice") or shutil.which(
    "soffice", path=Path(os.environ.get("PROGRAMFILES", ""), "LibreOffice", "program")
)

needs_libreoffice = pytest.mark.skipif(
    not SOFFICE and os.environ.get("CI", "").lower() != "true", reason="LibreOffice is not installed"
)

# Left to itself, LibreOffice trusts the values that a workbook has stored for its formulas.
ALWAYS_RECALCULATE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
<prop oor:name="ODFRecalcMode" oor:op="fuse"><value>0</value></prop>
</item>
</oor:items>
"""


def convert(files, to, out_dir):
    """Recalculate `files`, save them in `out_dir` as `to` ("xlsx", "xls", "pdf"), and return the new paths.

    Starting LibreOffice takes seconds, so pass many files at once.
    """
    assert SOFFICE, "LibreOffice is not installed"
    files = [Path(file) for file in files]
    converted = [Path(out_dir) / f"{file.stem}.{to.split(':')[0]}" for file in files]
    assert not any(file.exists() for file in converted), "Convert into a folder that lacks these files"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        profile = Path(folder)
        (profile / "user").mkdir()
        (profile / "user" / "registrymodifications.xcu").write_text(ALWAYS_RECALCULATE, "utf-8")
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", to]
        done = subprocess.run(
            [SOFFICE, *options, "--outdir", out_dir, *files], capture_output=True, timeout=240, check=False
        )
    assert all(file.exists() for file in converted), (done.stdout, done.stderr)
    return converted
