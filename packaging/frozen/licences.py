"""The licences of what a bundle holds, read from the packages themselves."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from importlib import metadata, resources
from pathlib import Path

_NOTICE = re.compile(r"licen[cs]e|copying|notice|authors|\.cdx\.json|cyclonedx", re.IGNORECASE)
# Qt's wheels name their licence without carrying its text.
_FOR_QT = ("LGPL-3.0.txt", "GPL-3.0.txt", "ICU.txt")
_PREFACE = """\
fieldkit 含有下列第三方软件，各自的许可证见同名文件夹。
fieldkit includes the software below. Each licence is in the folder of the same name.

Qt and Qt for Python are used unmodified under the LGPL 3 (see Qt/). They are separate files in
_internal/PySide6, which you may replace. Their source is at https://code.qt.io.
"""


def licence_of(package: metadata.Distribution) -> str:
    about = package.metadata
    classified = [each for each in about.get_all("Classifier", []) if each.startswith("License ::")]
    stated = about.get("License", "")
    if not stated or "\n" in stated:  # some paste the whole text there
        stated = ", ".join(each.split(" :: ")[-1] for each in classified)
    return about.get("License-Expression") or stated


def _python_packages(modules: Iterable[str]) -> Iterator[tuple[str, str, list[Path]]]:
    owners = metadata.packages_distributions()
    names = {name for module in modules for name in owners.get(module, [])} - {"fieldkit"}
    # Its launcher becomes the program file.
    for package in map(metadata.distribution, sorted(names | {"pyinstaller"}, key=str.lower)):
        files = [each for each in package.files or [] if each.parts[0].endswith(".dist-info")]
        notices = [Path(each.locate()) for each in files if _NOTICE.search(each.name)]
        yield package.name, f"{package.version}: {licence_of(package)}", notices


def _python() -> tuple[str, str, list[Path]]:
    places = [Path(sys.base_prefix), Path(shutil.__file__).parent]
    notices = [file for place in places if (file := place / "LICENSE.txt").is_file()]
    return "Python", f"{sys.version.split()[0]}: PSF-2.0", notices


def _system_packages(libraries: Iterable[Path]) -> Iterator[tuple[str, str, list[Path]]]:
    held: dict[str, list[str]] = {}
    for library in libraries:
        query = ["dpkg-query", "--search", f"*/{library.parent.name}/{library.resolve().name}"]
        if found := subprocess.run(query, capture_output=True, encoding="utf-8").stdout:
            held.setdefault(found.split(":")[0], []).append(library.name)
    for name, files in sorted(held.items()):
        yield name, f"({', '.join(sorted(files))})", [Path("/usr/share/doc", name, "copyright")]


def write(folder: Path, modules: Iterable[str], libraries: Iterable[Path]) -> None:
    """`modules` are the bundled top-level modules, and `libraries` those copied from the system."""
    parts = [_python(), *_python_packages(modules)]
    if shutil.which("dpkg-query"):
        parts += _system_packages(libraries)
    elif sys.platform == "linux":
        print("Not a Debian system: add the system libraries' licences by hand.", file=sys.stderr)
    texts = [Path(str(resources.files("spdx") / "data" / name)) for name in _FOR_QT]
    for name, _, notices in [*parts, ("Qt", "", texts)]:
        for notice in notices:
            (folder / name).mkdir(parents=True, exist_ok=True)
            shutil.copyfile(notice, folder / name / notice.name)
    if sys.platform == "linux" and (common := Path("/usr/share/common-licenses")).is_dir():
        shutil.copytree(common, folder / common.name)  # Debian's notices refer to these
    lines = [_PREFACE, *(f"{name} {about}" for name, about, _ in parts)]
    (folder / "README.txt").write_text("\n".join(lines) + "\n", "utf-8")
