"""Keep the Chinese catalogues in step with the source: one JSON file per module.

    python packaging/translations.py [SOURCE...]          number the strings that have no Chinese
    python packaging/translations.py --fill [SOURCE...]   read "number Chinese" lines from standard input

Both drop strings that the source no longer has, and reuse Chinese that another module has already.
"""

import argparse
import ast
import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "fieldkit"
CATALOGUES = ROOT / "resources" / "translations" / "zh_CN"


def strings(source: Path) -> list[str]:
    """The literals that a module passes to `tr` or `say`, in order."""
    found = [
        (node.lineno, node.col_offset, str(node.args[0].value))
        for node in ast.walk(ast.parse(source.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and isinstance(node.func, ast.Name)
        and node.func.id in ("tr", "say")
        and isinstance(node.args[0], ast.Constant)
    ]
    return list(dict.fromkeys(english for _, _, english in sorted(found)))


def catalogue_of(source: Path) -> Path:
    return CATALOGUES / f"{'.'.join(source.relative_to(PACKAGE).with_suffix('').parts)}.json"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--fill", action="store_true")
    parser.add_argument("sources", nargs="*", type=Path, default=[PACKAGE])
    arguments = parser.parse_args()
    for stream in (sys.stdin, sys.stdout):  # on Windows, a pipe would be in the system's code page
        stream.reconfigure(encoding="utf-8")
    paths = [path.resolve() for path in arguments.sources]
    wanted = {
        catalogue_of(source): strings(source)
        for path in paths
        for source in (sorted(path.rglob("*.py")) if path.is_dir() else [path])
    }
    known: dict[str, str] = {}
    for file in sorted(CATALOGUES.glob("*.json")):
        known |= json.loads(file.read_text("utf-8"))
        if paths == [PACKAGE]:
            wanted.setdefault(file, [])
    missing = list(dict.fromkeys(text for texts in wanted.values() for text in texts if text not in known))
    if arguments.fill:
        for line in sys.stdin.read().splitlines():
            number, chinese = line.split(" ", 1)
            known[missing[int(number) - 1]] = chinese.replace("\\n", "\n")
        missing = [text for text in missing if text not in known]
    for file, texts in wanted.items():
        if entries := {text: known[text] for text in texts if text in known}:
            file.write_text(json.dumps(entries, ensure_ascii=False, indent=1) + "\n", "utf-8", newline="\n")
        else:
            file.unlink(missing_ok=True)
    for position, text in enumerate(missing, 1):
        print(position, text.replace("\n", "\\n"))


if __name__ == "__main__":
    main()
