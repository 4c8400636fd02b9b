"""Build the self-contained program in dist/fieldkit, and pack it for a USB stick."""

import os
import platform
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from fieldkit import __version__
from fieldkit.ui import system_libraries

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
BUNDLE = DIST / "fieldkit"
NAME = f"fieldkit-{__version__}-{platform.system()}-{platform.machine()}".lower()


def draw_icon(target: Path) -> None:
    """In the format that the name ends with."""
    from PySide6.QtGui import QImage

    if not QImage(str(ROOT / "resources" / "icon.svg")).save(str(target)):
        sys.exit(f"Could not draw {target}.")


def freeze() -> None:
    recipe = PACKAGING / "frozen" / "fieldkit.spec"
    options = ["--noconfirm", "--clean", "--log-level=WARN", f"--workpath={BUILD}", f"--distpath={DIST}"]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, recipe], check=True)


def pack_for_linux() -> list[Path]:
    def ownerless(member: tarfile.TarInfo) -> tarfile.TarInfo:
        member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
        return member

    draw_icon(BUNDLE / "fieldkit.png")
    shutil.copytree(PACKAGING / "linux", BUNDLE, dirs_exist_ok=True)
    for script in BUNDLE.glob("*.sh"):
        script.chmod(0o755)
    with tarfile.open(archive := DIST / f"{NAME}.tar.gz", "w:gz", compresslevel=6) as packed:
        packed.add(BUNDLE, BUNDLE.name, filter=ownerless)
    return [archive]


def pack_for_windows() -> list[Path]:
    archive = Path(shutil.make_archive(str(DIST / NAME), "zip", DIST, BUNDLE.name))
    homes = [Path(os.environ.get(name, "")) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES")]
    homes.append(Path(os.environ.get("LOCALAPPDATA", ""), "Programs"))
    installed = (file for home in homes for file in home.glob("Inno Setup */ISCC.exe"))
    if not (compiler := shutil.which("iscc") or next(installed, None)):
        sys.exit(f"Wrote {archive}. For the installer, install Inno Setup 6.3 or later and build again.")
    script = PACKAGING / "windows" / "fieldkit.iss"
    subprocess.run([compiler, "/Qp", f"/DVersion={__version__}", f"/F{NAME}-setup", script], check=True)
    return [archive, DIST / f"{NAME}-setup.exe"]


def main() -> None:
    if sys.platform not in ("linux", "win32"):
        sys.exit("Bundles are built on Linux and on Windows.")
    # The bundle takes its X11 libraries from this computer, whichever kind of desktop it has.
    os.environ["QT_QPA_PLATFORM"] = "xcb" if sys.platform == "linux" else "windows"
    if advice := system_libraries.missing_libraries_advice():
        sys.exit(advice)
    BUILD.mkdir(exist_ok=True)
    draw_icon(BUILD / "fieldkit.ico")
    freeze()
    packed = pack_for_linux() if sys.platform == "linux" else pack_for_windows()
    for made in [BUNDLE, *packed]:
        size = sum(file.lstat().st_size for file in [made, *made.rglob("*")])
        print(f"{made.relative_to(ROOT)}: {size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
