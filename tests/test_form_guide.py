import re

from fieldkit.cli import main
from fieldkit.engine.judging.functions import OVER_ITEMS, OVER_LOG, OVER_RECORD
from fieldkit.engine.shipped import DOCS

GUIDE = (DOCS / "forms.md").read_text("utf-8")


def test_the_guides_form_checks_and_is_offered(data_folder, capsys):
    for name, source in re.findall(r"```yaml\n# (tea-roller/\S+)\n(.*?)```", GUIDE, re.DOTALL):
        file = data_folder / "forms" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(source, "utf-8")
    assert main(["--lang", "en", "forms", "check", str(data_folder / "forms" / "tea-roller")]) == 0
    assert "examples that agree: 3" in capsys.readouterr().out
    assert main(["--lang", "zh", "forms"]) == 0
    assert "揉捻机试验" in capsys.readouterr().out


def test_the_guide_names_every_function():
    assert [
        name for name in OVER_ITEMS | OVER_RECORD | OVER_LOG if not re.search(f"`{name}[`(]", GUIDE)
    ] == []
