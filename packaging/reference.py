"""Write docs/keys/: every record key, choice value and result key of each form, from its definition.

python packaging/reference.py
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path

from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.definition.expression import TRUE, Expression
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.definition.form import Form, Item, field_in
from fieldkit.engine.judging.results import Limit
from fieldkit.engine.text import Text
from fieldkit.engine.values.typed import range_of

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "keys"

INDEX = """# Keys

Every record key, choice value and result key of each form. `python packaging/reference.py` writes these
pages from the forms, and a test fails when they are out of date. [Head office](../head-office.md) describes
the record file and the result.

{forms}

## Reading the tables

A dot goes into an object, and `[]` into a list: `log[].start` is `{{"log": [{{"start": ...}}]}}`. A clause
number is one key, dots and all. In a result key, `N` is a row's number from 1, such as a sample's. Words in
braces are filled in from the record.

| Type | Value |
|---|---|
| number, count | A JSON number or a string, in the unit shown. A count is whole |
| text, long_text, id | A string. An id keeps its leading zeros |
| choice | One of the values shown |
| choices | A list of the values shown |
| yesno | `true` or `false` |
| check | `pass` or `fail`; `na` only where the clause may not apply |
| date, moment | `2026-04-13`; `2026-04-13 07:30`, with an offset or in the record's `utc_offset` |
| offset | `+08:00` |
| file | `sha256:<hash>:<name>`, as the app writes it |
| signature | `paper`, or a drawing as a file |

| Note | Meaning |
|---|---|
| conditional | It, and any keys inside it, apply only to some machines or after some answers |
| optional | It may stay blank |
| paperwork | The verdict does not wait for it. Signing does, unless it is optional |
"""


def code(text: object) -> str:
    return f"`{text}`"


def both(text: Text) -> str:
    return text.en if text.en == text.zh else f"{text.en} · {text.zh}"


def table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [
        "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in row) + " |"
        for row in (titles, *rows)
    ]
    return "\n".join([lines[0], "|" + "---|" * len(titles), *lines[1:]])


def values_of(field: Field) -> str:
    if field.row:
        least = field.rows - field.spare
        most = " or more" if field.more else f" to {field.rows}" if field.spare else ""
        return f"{least}{most} rows"
    if field.kind in ("choice", "choices"):
        choices = ", ".join(f"{code(key)} {both(choice.label)}" for key, choice in field.choices.items())
        return f"{choices}, or any other name" if field.others else choices
    return f"{range_of(field)} {field.unit}"


def sometimes(when: Expression | None) -> bool:
    return when is not None and when.tree != TRUE


def notes_of(field: Field) -> str:
    notes = [
        sometimes(field.when) and "conditional",
        sometimes(field.row_when) and "conditional rows",
        (field.may_lack or field.usually_lacks) and "may be `na`",
        field.default and f"default {code(field.default)}",
        field.optional and "optional",
        field.paperwork and "paperwork",
    ]
    return "; ".join(note for note in notes if note)


def keys(field: Field, path: str) -> Iterator[list[str]]:
    if field.kind != "group" or sometimes(field.when):
        yield [
            code(path),
            field.kind.replace("group", "object"),
            values_of(field),
            both(field.label),
            notes_of(field),
        ]
    if field.row:
        yield from keys(field.row, f"{path}[]")
    for key, inner in field.fields.items():
        yield from keys(inner, f"{path}.{key}")


def record_keys(form: Form) -> Iterator[list[str]]:
    for key, field in form.root.field.fields.items():
        if key != "procedures":
            yield from keys(field, key)


def keyed(form: Form, key: str, scope: tuple[str, ...]) -> str:
    lists = sum(bool(field_in(form.root.field, scope[:at]).fields[name].row) for at, name in enumerate(scope))
    return code("N." * lists + key)


def limit_of(item: Item) -> str:
    bounds = [bound and bound.tree.constant for bound in (item.at_least, item.at_most)]
    if not all(bound is None or isinstance(bound, Fraction) for bound in bounds):
        return "from the record"
    return str(Limit(*bounds))


def result(form: Form, item: Item) -> list[str]:
    members = ", ".join(map(code, item.members))
    return [
        keyed(form, item.key, item.scope),
        both(item.label),
        item.clause,
        item.unit,
        limit_of(item),
        members,
    ]


def procedures(field: Field, path: str) -> Iterator[tuple[str, Field]]:
    """Each step's date, weather and instruments."""
    for key, inner in field.fields.items():
        if key == "procedures":
            yield from ((f"{path}procedures.{step}", setup) for step, setup in inner.fields.items())
        else:
            yield from procedures(inner.row or inner, f"{path}{key}{'[]' if inner.row else ''}.")


def page(form: Form) -> str:
    titles = ["Key", "Type", "Values", "Meaning", "Notes"]
    parts = [
        f"# {code(form.id)}: {both(form.title)}",
        "Written by `python packaging/reference.py`. [How to read the tables](README.md).",
        "## Record keys",
        table(titles, (row for row in record_keys(form) if ".procedures." not in row[0])),
    ]
    if setups := dict(procedures(form.root.field, "")):
        parts += [
            "## Dates, weather and instruments",
            f"Each of these objects has the keys below: {', '.join(map(code, setups))}.",
            table(
                titles,
                (
                    row
                    for key, field in next(iter(setups.values())).fields.items()
                    for row in keys(field, key)
                ),
            ),
        ]
    if waivable := [each for each in form.conditions.values() if each.waivable]:
        parts += [
            "## Conditions that `deviations[].condition` may name",
            table(
                ["Key", "Meaning", "Clause"],
                ([keyed(form, each.key, each.scope), both(each.label), each.clause] for each in waivable),
            ),
        ]
    parts += [
        "## Result keys",
        f"The verdict rests on {', '.join(map(code, form.verdict.members))}.",
        table(
            ["Key", "Meaning", "Clause", "Unit", "Limit", "Members"],
            (result(form, each) for each in form.items.values()),
        ),
    ]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[str, str]:
    catalogue = Catalogue()
    forms = [catalogue.get(id) for id in catalogue.folders]
    listed = table(
        ["Form", "Title"], ([f"[{code(form.id)}]({form.id}.md)", both(form.title)] for form in forms)
    )
    return {"README.md": INDEX.format(forms=listed)} | {f"{form.id}.md": page(form) for form in forms}


if __name__ == "__main__":
    wanted = pages()
    FOLDER.mkdir(parents=True, exist_ok=True)
    for old in FOLDER.glob("*.md"):
        old.unlink()
    for name, text in wanted.items():
        (FOLDER / name).write_text(text, "utf-8", newline="\n")
