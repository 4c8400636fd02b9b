"""Record files and packages to hand to an office."""

import json

from fieldkit.app.exchange.exporting import Kind, export_one, export_package
from fieldkit.app.exchange.importing import Importer, take_in
from fieldkit.engine.record_file import nested
from tests.forms import judge


def laptop(folder, author="检验员甲"):
    return Importer(folder, author)


def record_file(file, changes=None, form="pruner-appraisal", id=""):
    file.write_text(json.dumps(nested(judge(changes, form), id), ensure_ascii=False), "utf-8")
    return file


def edited(file, target, change):
    data = json.loads(file.read_text("utf-8"))
    change(data)
    target.write_text(json.dumps(data), "utf-8")
    return target


def taken(office, file, reason=""):
    """The effect of a file of one inspection that must go in."""
    imported = take_in(office, file, reason)
    assert imported.problems == []
    (effect,) = imported.effects
    return effect


def exported(office, id, target):
    kind = next(each for each in Kind if each.suffix == target.suffix)
    export_one(office, id, kind, target, "zh")
    return target


def sent(office, target):
    export_package(office, office.store.ids(), target)
    return target


def enter(office, id, values):
    logbook = office.open(id)
    logbook.enter({logbook.form.at(path): text for path, text in values.items()}, "复测")


def sign(office, id):
    with office.open(id).changing():
        office.store.sign(id, "tester", "检验员甲", "2026-05-20", author=office.author)


def outcome(evaluation):
    results = {key: (each.status, each.value, each.shown) for key, each in evaluation.results.items()}
    return evaluation.verdict, results
