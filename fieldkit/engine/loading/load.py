"""A form from its files."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from fieldkit.engine.catalogue import MAIN_FILE
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Form, Item, Scope, field_in
from fieldkit.engine.errors import BadInput, Problem, UserError, unknown_key
from fieldkit.engine.files import read_text
from fieldkit.engine.judging.pages import SETUPS
from fieldkit.engine.loading import builtin, fields, items
from fieldkit.engine.loading.layouts import read_layout
from fieldkit.engine.loading.nodes import Keys, Node, read_yaml
from fieldkit.engine.loading.references import check_references
from fieldkit.engine.loading.scopes import matching, paths_in, scope_in
from fieldkit.engine.loading.steps import read_step
from fieldkit.engine.shipped import FORMS
from fieldkit.engine.status import Status
from fieldkit.engine.text import EMPTY, plain, tr

LARGEST_FILE = 2**20
HEADING = ("number", "product", "manufacturer", "inspector", "date", "designation", "body")

_SECTIONS = ("fields", "checks", "options", "values", "conditions", "results", "steps", "sheets")
_FILE_NAME = re.compile(r"(shared/)?[\w-]+\.yaml")


def load_folder(folder: Path) -> Form:
    """`shared/…` is looked for beside the form's folder, and then among the forms that ship."""

    def read(name: str) -> str:
        places = [folder.parent / name, FORMS / name] if name.startswith("shared/") else [folder / name]
        file = next((each for each in places if each.exists()), places[0])
        # A form must have one hash on Windows and on Linux.
        return read_text(file, LARGEST_FILE).replace("\r\n", "\n")

    form = _Loader(read).load()
    if form.id != folder.name:
        message = tr("The id must be the name of the form's folder, “{name}”.", name=folder.name)
        raise BadInput([Problem(message, plain(f"{MAIN_FILE}:1"))])
    return form


def load_files(files: Mapping[str, str]) -> Form:
    def read(name: str) -> str:
        if name not in files:
            raise UserError(tr("There is no such file. Check its name and folder."))
        return files[name]

    return _Loader(read).load()


class _Loader:
    def __init__(self, read: Callable[[str], str]) -> None:
        self._read = read
        self._files: dict[str, str] = {}
        self._problems: list[Problem] = []
        self._root = builtin.root()
        self._fields = fields.FieldReader(self._root)

    @contextmanager
    def _noting(self) -> Iterator[None]:
        """Go on after a mistake, so that one check lists as many as it can."""
        try:
            yield
        except BadInput as error:
            self._problems += error.problems

    def _stop_if_wrong(self) -> None:
        if self._problems:
            raise BadInput(dict.fromkeys(self._problems))

    def _open(self, name: str, parameters: Mapping[str, str] | None = None) -> Node:
        try:
            self._files[name] = self._read(name)
        except UserError as error:
            raise BadInput([Problem(error.message, plain(name))]) from None
        return read_yaml(name, self._files[name], parameters)

    def load(self) -> Form:
        main = self._open(MAIN_FILE).keys(
            "id", "title", "basis", "kind", "heading", "specification", "readings", "verdict",
            "procedures", *_SECTIONS,
        )  # fmt: skip
        form = self._outline(main)
        parts: list[tuple[Keys, Scope]] = [(main, ())]
        self._add_fields(main, ())
        for node in main.each("procedures"):
            with self._noting():
                parts.append(part := self._procedure(node))
                self._add_fields(*part)
        self._stop_if_wrong()
        self._add_results(form, parts)
        self._stop_if_wrong()
        self._add_steps(form, parts)
        with self._noting():
            self._add_heading(form, main)
        self._stop_if_wrong()
        for key in ("options", "deviations", "utc_offset"):
            self._root.fields[key] = self._root.fields.pop(key)  # after the form's own
        for key, node, _ in self._entries(parts, "sheets", form.sheets):
            with self._noting():
                form.sheets[key] = read_layout(node, form)
        self._problems += check_references(form)
        self._stop_if_wrong()
        return form

    def _outline(self, main: Keys) -> Form:
        verdict = main["verdict"].keys("clause", "members", "pass", "fail")
        decision = Item(
            "verdict", (), tr("Verdict"), verdict["clause"].word(), combines="members",
            members=verdict["members"].words(), origin=main["verdict"].origin,
        )  # fmt: skip
        wording = {
            Status.PASS: verdict["pass"].text(),
            Status.FAIL: verdict["fail"].text(),
            Status.INCOMPLETE: tr("The test is not finished, so there is no conclusion yet."),
        }
        form = Form(
            main["id"].word(), main["title"].text(), main["basis"].text(), main["kind"].text(),
            Place(self._root), decision, wording, files=self._files,
        )  # fmt: skip
        form.readings = tuple(node.text() for node in main.each("readings"))
        return form

    def _procedure(self, node: Node) -> tuple[Keys, Scope]:
        keys = None if node.is_word else node.keys("use", "scope", "with")
        name = keys["use"].word() if keys else node.word()
        if not _FILE_NAME.fullmatch(name) or name == MAIN_FILE:
            node.fail(tr("Name a .yaml file in the form's folder, or one in shared/."))
        parameters = {key: value.word() for key, value in keys.entries("with").items()} if keys else {}
        scope = scope_in(keys, self._root, ()) if keys else ()
        return self._open(name, parameters).keys(*_SECTIONS), scope

    def _add_fields(self, part: Keys, scope: Scope) -> None:
        group = field_in(self._root, scope)
        for section, add, target in (
            ("fields", self._fields.add, group),
            ("checks", fields.add_check, group),
            ("options", fields.add_option, self._root),
            ("values", fields.add_value, group),
        ):
            for key, node in part.entries(section).items():
                with self._noting():
                    add(target, key, node)

    def _entries(
        self, parts: list[tuple[Keys, Scope]], section: str, taken: Mapping[str, object]
    ) -> Iterator[tuple[str, Node, Scope]]:
        for part, scope in parts:
            for key, node in part.entries(section).items():
                amends = section == "results" and items.is_amendment(node)
                if key in taken and not amends:
                    self._problems.append(
                        Problem(tr("“{name}” is defined twice. Rename or remove one.", name=key), node.origin)
                    )
                elif not re.fullmatch(r"[a-z][\w.]*" if section == "results" else r"[a-z]\w*", key):
                    message = tr(
                        "“{name}” cannot be a name. Use another, of small letters, digits and _.", name=key
                    )
                    self._problems.append(Problem(message, node.origin))
                else:
                    yield key, node, scope

    def _add_results(self, form: Form, parts: list[tuple[Keys, Scope]]) -> None:
        for item in items.check_items(Place(self._root)):
            if form.items.setdefault(item.key, item) is not item:
                message = tr("“{name}” is defined twice. Rename or remove one.", name=item.key)
                self._problems.append(Problem(message, item.origin))
        for key, node, scope in self._entries(parts, "conditions", form.conditions):
            with self._noting():
                form.conditions[key] = items.read_condition(key, node, self._root, scope)
        for key, node, scope in self._entries(parts, "results", form.items):
            with self._noting():
                if key in form.items:
                    items.amend(form.items[key], node)
                else:
                    form.items |= {item.key: item for item in items.read_items(key, node, self._root, scope)}
        self._stop_if_wrong()
        for item in (form.verdict, *form.items.values()):
            item.members = self._expanded(item, item.members, [key for key in form.items if key != item.key])
            item.needs = self._expanded(item, item.needs, list(form.conditions))

    def _expanded(self, item: Item, patterns: tuple[str, ...], names: list[str]) -> tuple[str, ...]:
        found = {pattern: matching(pattern, names) for pattern in patterns}
        self._problems += [Problem(unknown_key(key, names), item.origin) for key in found if not found[key]]
        return tuple(dict.fromkeys(name for each in found.values() for name in each))

    def _add_steps(self, form: Form, parts: list[tuple[Keys, Scope]]) -> None:
        for key, node, scope in self._entries(parts, "steps", form.steps):
            with self._noting():
                step = form.steps[key] = read_step(key, node, form, scope)
                if step.instruments:
                    group = field_in(self._root, step.scope)
                    setups = group.fields.setdefault(SETUPS, builtin.group(SETUPS, EMPTY))
                    setups.fields[key] = builtin.setup(step)

    def _add_heading(self, form: Form, main: Keys) -> None:
        known = paths_in(self._root)
        leaves = [path for path, field in known.items() if field.is_leaf]
        if "heading" in main:
            heading = main["heading"].keys(*HEADING)
            form.heading = {name: heading[name].one_of(leaves) for name in HEADING if name in heading}
        if "specification" in main:
            form.specification = main["specification"].one_of(
                [key for key, each in known.items() if each.fields]
            )
