"""Install fieldkit into .venv, the first time, and run it. Needs only Python 3.11 or later.

python packaging/start.py [ARGUMENTS]        open the app, or run one of its commands
python packaging/start.py test [ARGUMENTS]   run the tests, passing the arguments to pytest
python packaging/start.py bundle             build the self-contained program into dist/
python packaging/start.py smoke PROGRAM      try a built or installed program as a user would
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
OLDEST_PYTHON = (3, 11)
APP = "import sys; from fieldkit.cli import main; sys.argv[0] = 'fieldkit'; sys.exit(main())"
# The optional dependencies that each job needs.
EXTRAS = {"test": "test", "bundle": "bundle", "smoke": "bundle"}


def tell(chinese: str, english: str) -> None:
    print(chinese, english, sep="\n", file=sys.stderr, flush=True)


def succeeds(*command: object) -> bool:
    """Runs a step of set-up, keeping standard output clear for the command that the user asked for."""
    try:
        return subprocess.call([str(word) for word in command], stdout=sys.stderr) == 0
    except OSError:
        return False


def stamp(kind: str, *facts: object) -> Path:
    """A file whose presence says that a step was finished, and for these facts."""
    return VENV / f"{kind}-{hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]}.done"


def make_environment() -> None:
    # An environment stops working when its folder is moved.
    made = stamp("made", str(ROOT))
    if made.exists() and PYTHON.exists():
        return
    running_in_it = Path(sys.prefix).resolve() == VENV.resolve()
    if not running_in_it and not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        tell(
            f"无法创建 {VENV}。请确认该文件夹可写；在 Debian 或 Ubuntu 上请先运行：",
            f"Could not create {VENV}. Check that the folder is writable; on Debian or Ubuntu, first run:",
        )
        sys.exit("sudo apt-get install -y python3-venv")
    made.touch()


def install(extra: str) -> None:
    make_environment()
    wanted = [(ROOT / "pyproject.toml").read_bytes(), CONSTRAINTS.read_bytes()]
    if stamp(extra or "app", *wanted).exists():
        return
    tell("正在安装，仅此一次需要联网……", "Installing. Only this step needs the network...")
    for old in VENV.glob("*-*.done"):
        if not old.name.startswith("made-") and old != stamp(old.name.split("-")[0], *wanted):
            old.unlink()
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", CONSTRAINTS]
    project = f"{ROOT}[{extra}]" if extra else ROOT
    # Build tools that pip fetched by itself would not be pinned.
    if not (
        succeeds(*pip, "hatchling", "editables") and succeeds(*pip, "--no-build-isolation", "-e", project)
    ):
        tell(
            "安装未完成。请检查网络和磁盘空间，然后重新运行同一命令。",
            "Installation did not finish. Check the network and the free space, then run this again.",
        )
        sys.exit(1)
    # Python 3.11 reads this file in the system's code page, where a Chinese folder name can stop it starting.
    for folder in [*VENV.glob("lib/*/site-packages"), *VENV.glob("Lib/site-packages")]:
        for link in folder.glob("*fieldkit*.pth"):
            link.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", "ascii")
    for kind in ("app", extra or "app"):
        stamp(kind, *wanted).touch()


def as_root() -> "list[str] | None":
    """The words to put before a command that needs root, or None if that would take a password."""
    if os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.call(["sudo", "-n", "true"], stderr=subprocess.DEVNULL) == 0:
        return ["sudo", "-n"]
    return None


def provide_system_libraries() -> bool:
    """Install what Qt lacks, or say how to. True if nothing is missing now."""
    sys.path.insert(0, str(ROOT))
    from fieldkit.ui import system_libraries

    missing = system_libraries.missing_libraries()
    if not missing:
        return True
    commands, prefix = system_libraries.install_commands(missing), as_root()
    if commands and prefix is not None:
        tell("正在安装所需的系统库……", "Installing the system libraries that are needed...")
        os.environ.setdefault("DEBIAN_FRONTEND", "noninteractive")
        # One unreachable source fails the update and may still leave the install able to work.
        if [succeeds(*prefix, *command) for command in commands][-1]:
            return True
    print(system_libraries.missing_libraries_advice(), file=sys.stderr)
    return False


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        tell("fieldkit 需要 Python 3.11 或更高版本。", "fieldkit needs Python 3.11 or later.")
        return 1
    job = arguments[0] if arguments else ""
    install(EXTRAS.get(job, ""))
    # Tests and subcommands open no window, so they may well work without what is missing.
    if not provide_system_libraries() and not arguments:
        return 1
    if job == "test":
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    if job in EXTRAS:
        return subprocess.call([PYTHON, ROOT / "packaging" / "frozen" / f"{job}.py", *arguments[1:]])
    return subprocess.call([PYTHON, "-P", "-c", APP, *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
