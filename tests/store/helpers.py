import os
import sqlite3
import subprocess
import sys
import textwrap
from contextlib import closing
from pathlib import Path

from fieldkit.store.database import FILE
from fieldkit.store.merge import Merge
from fieldkit.store.package import write_package

ROOT = Path(__file__).parents[2]
FORM = {"form.yaml": "id: example\ntitle: 示例\n"}
NEWER_FORM = {"form.yaml": "id: example\ntitle: 示例二\n"}


def start(store, id="a", **values):
    store.create(FORM, author="检验员甲", id=id)
    enter(store, id, **values)
    return id


def enter(store, id="a", **values):
    return store.append(id, values, author="检验员甲")


def sign(store, role="tester", name="检验员甲", id="a", **more):
    store.sign(id, role, name, "2026-04-13", author=name, **more)


def pack(store):
    file = store.folder / "数据 包.fieldkit"
    write_package(store, store.ids(), file)
    return file


def merge(store, file):
    return Merge(store, file).run()


def send(source, target):
    return merge(target, pack(source))


def by_hand(folder, sql):
    with closing(sqlite3.connect(folder / FILE)) as connection:
        connection.executescript(sql)


def in_process(code, *arguments):
    """What the code prints when another Python runs it."""
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(code), *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT,
        env=os.environ | {"PYTHONUTF8": "1"},
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


class Cancelled(Exception):
    pass


def cancel(*_):
    raise Cancelled
