"""Which parts of Qt and of the system go into the bundle. PyInstaller alone would take far more."""

import re
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

# Optional imports of our dependencies, which a development environment would satisfy.
UNUSED_MODULES = [
    *("PySide6.QtNetwork", "ssl", "_ssl", "readline", "curses", "tkinter", "_tkinter"),
    *("setuptools", "pkg_resources", "pytest", "_pytest", "mypy", "pygments", "tomlkit", "PIL", "numpy"),
    *("sqlalchemy.testing", "alembic.testing", "fieldkit.__main__"),
]
QT_LIBRARIES = {"Core", "DBus", "Gui", "PrintSupport", "Svg", "Widgets", "XcbQpa"}
QT_PLUGINS = [
    *(f"platforms/q{name}" for name in ("xcb", "windows", "offscreen")),
    *(f"imageformats/q{name}" for name in ("gif", "ico", "jpeg", "svg", "tiff", "webp")),
    "iconengines/qsvgicon",
    "platforminputcontexts/compose*",
    "platforminputcontexts/ibus*",
    "printsupport/*",
    "styles/*",
]
QT_TRANSLATIONS = {"qtbase_zh_CN.qm"}
# It talks to the computer's own print service, so it must use that computer's libcups.
USES_SYSTEM_LIBRARIES = "libcupsprintersupport.so"


def wanted(destination: str) -> bool:
    """Whether a file that PyInstaller found is of use, judged by its place in the bundle."""
    path = PurePosixPath(destination.replace("\\", "/"))
    if library := re.match(r"(?:lib)?Qt6(\w+)\.(?:so|dll)", path.name):
        return library[1] in QT_LIBRARIES
    if path.parts[0] != "PySide6":
        return "__pycache__" not in path.parts
    if "plugins" in path.parts:
        plugin = f"{path.parent.name}/{path.stem.removeprefix('lib')}"
        return any(fnmatchcase(plugin, pattern) for pattern in QT_PLUGINS)
    if "translations" in path.parts:
        return path.name in QT_TRANSLATIONS
    return path.name != "opengl32sw.dll"


def without_orphans(binaries: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    """On Linux, leave out the system libraries that only a dropped plugin linked to."""
    from PyInstaller.depend.bindepend import get_imports

    def from_system(name: str, kind: str) -> bool:
        return kind == "BINARY" and "/" not in name and not name.startswith("libpython")

    needed = {
        library
        for name, source, kind in binaries
        if not from_system(name, kind) and not name.endswith(USES_SYSTEM_LIBRARIES)
        for library, _ in get_imports(source)
    }
    # The computer's graphics and print libraries may need a newer C++ runtime than the builder's.
    needed -= {"libstdc++.so.6", "libgcc_s.so.1"}
    return [each for each in binaries if not from_system(each[0], each[2]) or each[0] in needed]
