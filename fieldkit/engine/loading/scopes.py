"""Finding a field in a form's tree, from a scope outwards."""

from collections.abc import Iterable
from fnmatch import fnmatchcase

from fieldkit.engine.definition.fields import Field
from fieldkit.engine.definition.form import Scope, field_in
from fieldkit.engine.errors import unknown_key
from fieldkit.engine.loading.nodes import Keys


def scope_in(keys: Keys, root: Field, default: Scope) -> Scope:
    if "scope" not in keys:
        return default
    scope = tuple(filter(None, keys.word("scope").split(".")))
    for depth, key in enumerate(scope):
        groups = [
            name
            for name, each in field_in(root, scope[:depth]).fields.items()
            if not (each.row or each).is_leaf
        ]
        if key not in groups:
            keys["scope"].fail(unknown_key(key, groups))
    return scope


def around(root: Field, scope: Scope) -> list[Field]:
    """A scope's group, then those that enclose it."""
    return [field_in(root, scope[:depth]) for depth in range(len(scope), -1, -1)]


def paths_in(group: Field) -> dict[str, Field]:
    """Every field that is reached without entering a list."""
    found = {}
    for key, field in group.fields.items():
        found[key] = field
        found |= {f"{key}.{path}": inner for path, inner in paths_in(field).items()}
    return found


def visible(root: Field, scope: Scope) -> dict[str, Field]:
    return {path: field for group in reversed(around(root, scope)) for path, field in paths_in(group).items()}


def find(root: Field, scope: Scope, path: str) -> Field | None:
    for field in around(root, scope):
        rest = path
        while rest and (key := rest if rest in field.fields else rest.partition(".")[0]) in field.fields:
            field, rest = field.fields[key], rest[len(key) + 1 :]
        if not rest:
            return field
    return None


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    """A * stands for any text, so `checks.5.2.*` is every check of clause 5.2."""
    return [name for name in names if (fnmatchcase(name, pattern) if "*" in pattern else name == pattern)]
