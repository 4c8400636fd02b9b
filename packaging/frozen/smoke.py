"""Try a built or installed fieldkit as a user would: every command, the documents, and a real window.

It runs outside the checkout, with nothing on PATH and, on Linux, no system font at all.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import desktop
import openpyxl
import pypdf

ROOT = Path(__file__).resolve().parents[2]
PATIENCE = 180  # seconds
CHINESE = re.compile("[\u4e00-\u9fff]")
# What 用 or 人 turns into in a PDF that looks right and cannot be searched.
RADICAL = re.compile("[\u2e80-\u2fdf]")


def expect(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


class Laptop:
    def __init__(self, program: Path, home: Path) -> None:
        self.program, self.home, self.data = program, home, home / "数据"
        (fonts := home / "fonts.conf").write_text("<fontconfig/>", "ascii")
        kept = ("SYSTEMROOT", "SYSTEMDRIVE", "TEMP", "TMP", "USERNAME", "USERPROFILE", "LOCALAPPDATA")
        self.environment = {name: os.environ[name] for name in kept if name in os.environ} | {
            "PATH": str(home / "nothing"),
            "HOME": str(home),
            "LANG": "C.UTF-8",
            "FONTCONFIG_FILE": str(fonts),
            "FIELDKIT_DATA": str(self.data),
        }

    def run(self, *words: str, status: int = 0) -> str:
        done = subprocess.run(
            [self.program, *words],
            cwd=self.home,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
        )
        fine = done.returncode == status and "Traceback" not in done.stderr
        if not fine:
            print(done.stdout, done.stderr, self.errors(), sep="\n")
        expect(fine, " ".join(["fieldkit", *words]))
        return done.stdout

    def rows(self, *words: str) -> list[dict[str, str]]:
        return [json.loads(line) for line in self.run(*words, "--json").splitlines()]

    def errors(self) -> str:
        return "".join(log.read_text("utf-8") for log in self.data.glob("errors.log"))


def try_commands(laptop: Laptop) -> list[dict[str, str]]:
    """Gives the inspections that it stored: one of each form."""
    expect(laptop.run("--version").startswith("fieldkit "), "it names its version")
    expect(CHINESE.search(laptop.run("--lang", "zh", "--help")), "it speaks Chinese")
    forms = sorted(file.parent for file in ROOT.glob("forms/*/form.yaml"))
    listed = [line.split()[0] for line in laptop.run("forms").splitlines()]
    expect(sorted(listed) == [form.name for form in forms], "every form ships")
    shutil.copytree(ROOT / "forms", laptop.home / "表格")
    laptop.run("forms", "check", f"表格/{forms[0].name}")
    records = [f"表格/{form.name}/example.json" for form in forms]
    verdicts = [row["verdict"] for row in laptop.rows("evaluate", *records)]
    expect(verdicts == ["pass"] * len(forms), "the example records pass")
    laptop.run("evaluate", "fonts.conf", status=2)
    laptop.run("import", *records)
    laptop.run("export", "--all", "-o", "全部.fieldkit")
    laptop.run("import", "全部.fieldkit")
    laptop.run("verify")
    stored = laptop.rows("list")
    expect(len(stored) == len(forms), "each inspection is stored once")
    return stored


def try_documents(laptop: Laptop, inspection: dict[str, str], kept: Path) -> None:
    id, form = inspection["id"], inspection["standard"]
    jobs = {
        "report.pdf": ["export", id],
        "raw.pdf": ["export", id, "--raw"],
        "sheets.pdf": ["sheets", form],
        "workbook.xlsx": ["export", id],
        "template.xlsx": ["sheets", form],
        "register.xlsx": ["summary"],
    }
    for name, words in jobs.items():
        laptop.run("--lang", "zh", *words, "-o", name)
        file = Path(shutil.copy(laptop.home / name, kept))
        if file.suffix == ".pdf":
            text = "".join(page.extract_text() for page in pypdf.PdfReader(file).pages)
            expect("用" in text and not RADICAL.search(text), f"the Chinese of {name} can be searched")
        else:
            expect(CHINESE.search("".join(openpyxl.load_workbook(file).sheetnames)), f"{name} opens")
    laptop.run("export", id, "-o", "record.json")
    verdicts = [row["verdict"] for row in laptop.rows("evaluate", "workbook.xlsx", "record.json")]
    expect(verdicts == ["pass", "pass"], "the workbook and the record read back to the same verdict")


def try_window(laptop: Laptop, picture: Path, *words: str) -> None:
    windowed = laptop.program.with_name("fieldkit-app.exe")
    command = [windowed if windowed.exists() else laptop.program, *words]
    with (
        desktop.screen() as display,
        subprocess.Popen(command, cwd=laptop.home, env=laptop.environment | display) as app,
    ):
        try:
            deadline = time.monotonic() + PATIENCE
            while app.poll() is None and time.monotonic() < deadline and not desktop.main_window(display):
                time.sleep(0.5)
            time.sleep(3)
            expect(window := desktop.main_window(display), f"a window opens for {' '.join(words)}")
            desktop.screenshot(display, picture)
            desktop.close(display, window)
            expect(app.wait(PATIENCE) == 0, "it closes cleanly")
        finally:
            app.kill()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="fieldkit or fieldkit.exe, bundled or from a wheel")
    parser.add_argument("--keep", type=Path, default=ROOT / "build" / "smoke", help="where its output goes")
    arguments = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8")
    program, kept = arguments.program.resolve(), arguments.keep.resolve()
    expect(program.is_file(), f"{program} exists")
    kept.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="检验 ") as home:
        laptop = Laptop(program, Path(home))
        if (program.parent / "_internal").is_dir():
            expect("fieldkit.store.migrations" in laptop.run("--check-bundle"), "every module loads")
        stored = try_commands(laptop)
        try_documents(laptop, min(stored, key=lambda each: each["standard"]), kept)
        try_window(laptop, kept / "home.png", "--lang", "en")
        try_window(laptop, kept / "demo.png", "--lang", "zh", "--demo")
        expect(not laptop.errors(), f"the error log is empty\n{laptop.errors()}".strip())
    print(f"Passed. Look at the window and the documents in {kept}.")


if __name__ == "__main__":
    main()
