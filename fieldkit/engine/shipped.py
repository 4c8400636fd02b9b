"""Where the folders that ship with fieldkit are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel or bundle carries them inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

FORMS = _ROOT / "forms"
RESOURCES = _ROOT / "resources"
DOCS = _ROOT / "docs"


def sketch_file(name: str) -> Path | None:
    """The name comes from a form, so it is looked for among the drawings and never joined to a path."""
    return {file.stem: file for file in (RESOURCES / "sketches").glob("*.svg")}.get(name)
