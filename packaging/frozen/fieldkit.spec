# PyInstaller's recipe. bundle.py runs it, having drawn the icon.
import sys
from pathlib import Path

ROOT = Path(SPECPATH).parents[1]
sys.path[:0] = [SPECPATH, str(ROOT)]

import contents
import licences
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

found = Analysis(
    [str(Path(SPECPATH, "entry.py"))],
    pathex=[str(ROOT)],
    hiddenimports=collect_submodules("fieldkit", lambda name: name not in contents.UNUSED_MODULES),
    datas=[(str(ROOT / name), f"fieldkit/{name}") for name in ("forms", "resources", "docs")]
    + collect_data_files("pylopdf_fonts_zh_cn"),
    excludes=contents.UNUSED_MODULES,
)
binaries = [each for each in found.binaries if contents.wanted(each[0])]
datas = [each for each in found.datas if contents.wanted(each[0])]
if sys.platform == "linux":
    binaries = contents.without_orphans(binaries)

# Windows fixes in the program file whether it has a console, so there the app has one of its own.
consoles = {"fieldkit": True, "fieldkit-app": False} if sys.platform == "win32" else {"fieldkit": True}
icon = str(ROOT / "build" / "fieldkit.ico") if sys.platform == "win32" else None
modules = PYZ(found.pure)
programs = [
    EXE(modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)
    for name, console in consoles.items()
]
COLLECT(*programs, binaries, datas, name="fieldkit", upx=False)

licences.write(
    Path(DISTPATH, "fieldkit", "licences"),
    modules={name.split(".")[0] for name, *_ in found.pure},
    libraries=[Path(source) for name, source, kind in binaries if kind == "BINARY" and "/" not in name],
)
