"""Taking an office's own list into the instrument register."""

import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Literal

from fieldkit.app.exchange.lists import read_table
from fieldkit.app.office import Office
from fieldkit.engine.definition.fields import NA, Field, Kind
from fieldkit.engine.errors import BadInput, Problem
from fieldkit.engine.instruments import QUANTITIES
from fieldkit.engine.text import Text, tr
from fieldkit.engine.values import typed
from fieldkit.engine.values.units import folded
from fieldkit.store import Instrument, Store
from fieldkit.store.progress import Progress

_MOST_PROBLEMS = 50
# The first that fits decides, so 风速 and 硬度 come before words that they share with others.
_MEASURES = {
    "wind": r"风速|anemo|\bwind",
    "noise": r"声级|噪声|噪音|分贝|sound|noise",
    "vibration": r"振动|测振|加速度|vibra|accelero",
    "hardness": r"硬度|hardness",
    "temperature": r"温|热电偶|thermo|temperature",
    "time": r"秒表|计时|时钟|stop ?watch|timer|clock",
    "angle": r"角度|坡度|倾角|量角|angle|inclino|clinometer|protractor",
    "mass": r"秤|天平|衡|砝码|balance|scales?\b|weigh",
    "length": r"尺|测距|测厚|厚度|百分表|千分表|tape|rule|calliper|caliper|micrometer|feeler|thickness",
}


def _column(key: str, kind: Kind, label: Text, headers: str) -> Field:
    return Field(key, kind, label, headers=tuple(headers.split(",")))


def _instrument_columns() -> list[Field]:
    return [
        _column(
            "name",
            "text",
            tr("Instrument"),
            "仪器名称,设备名称,仪器设备名称,计量器具名称,器具名称,仪器设备,名称,instrument name,"
            "equipment,equipment name,description",
        ),
        _column(
            "model",
            "id",
            tr("Model"),
            "型号,规格型号,型号规格,型号/规格,规格/型号,规格,type",
        ),
        _column(
            "number",
            "id",
            tr("Instrument number"),
            "仪器编号,设备编号,管理编号,器具编号,编号,资产编号,出厂编号,serial number,serial no,serial,"
            "asset number,instrument no,id",
        ),
        _column(
            "measures",
            "text",
            tr("Measures"),
            "被测参数,测量参数,测量项目,被测量,quantity",
        ),
        _column(
            "range",
            "text",
            tr("Range"),
            "测量范围,量程,量程范围,measuring range,measurement range",
        ),
        _column(
            "accuracy",
            "text",
            tr("Accuracy"),
            "准确度,准确度等级,准确度要求,精度,精度等级,最大允许误差,分度值,分辨率,precision,class,"
            "resolution",
        ),
        _column(
            "certificate",
            "id",
            tr("Certificate"),
            "证书编号,证书号,检定证书号,检定证书编号,校准证书号,校准证书编号,检定/校准证书编号,"
            "certificate number,certificate no",
        ),
        _column(
            "calibrated",
            "date",
            tr("Calibrated on"),
            "检定日期,校准日期,检定/校准日期,校准/检定日期,上次检定日期,上次校准日期,calibration date,"
            "date calibrated,last calibrated",
        ),
        _column(
            "expires",
            "date",
            tr("Valid until"),
            "有效期至,有效期,有效日期,检定有效期,校准有效期,检定/校准有效期,到期日期,到期日,"
            "下次检定日期,下次校准日期,expiry,expiry date,due date,calibration due,next calibration",
        ),
    ]


def read_instruments(file: Path) -> list[Instrument]:
    """Raises `BadInput` with each problem by sheet and cell, since a wrong date would pass an expired one."""
    columns = _instrument_columns()
    found = read_table(file, columns)
    if found.problems:
        raise BadInput(found.problems[:_MOST_PROBLEMS])
    instruments = []
    for row, where in zip(found.rows, found.places, strict=True):
        values = ((each, typed.read(each, row[each.key])) for each in columns if each.key in row)
        said = {each.key: typed.canonical(each, value) for each, value in values if value is not NA}
        if "name" not in said:
            raise BadInput([Problem(tr("This instrument has no name. Add it, or delete the row."), where)])
        said["measures"] = _quantity(said.get("measures", "")) or _quantity(said["name"]) or "other"
        instruments.append(Instrument(**said))
    return instruments


def _quantity(words: str) -> str:
    words = folded(words)
    named = (key for key, label in QUANTITIES.items() if words in (key, label.zh, folded(label.en)))
    return next(named, "") or next((key for key, clue in _MEASURES.items() if re.search(clue, words)), "")


@dataclass(frozen=True, slots=True)
class Update:
    instrument: Instrument  # as it would be saved; if `older`, as the list has it
    action: Literal["new", "changed", "same", "older"]

    @property
    def is_wanted(self) -> bool:
        return self.action in ("new", "changed")


def plan_instruments(store: Store, listed: Iterable[Instrument]) -> list[Update]:
    """A blank in the list erases nothing, and an old list never brings back an earlier calibration."""
    known = {tuple(each.identity): each for each in store.instruments.all()}
    updates = []
    for each in listed:
        old = known.get(tuple(each.identity))
        updates.append(update := _update(old, each) if old else Update(each, "new"))
        if update.is_wanted:
            known[tuple(each.identity)] = update.instrument
    return updates


def _update(old: Instrument, listed: Instrument) -> Update:
    dates = [
        (new, was)
        for new, was in ((listed.calibrated, old.calibrated), (listed.expires, old.expires))
        if new and was
    ]
    if dates and dates[0][0] < dates[0][1]:
        return Update(listed, "older")
    given = {name: text for name, text in asdict(listed).items() if text}
    if old.measures:
        given.pop("measures", None)  # the list's is mostly a guess from the name
    # The last calibration's certificate and dates do not belong to the next one.
    renewed = any(new != was for new, was in dates)
    merged = replace(replace(old, certificate="", calibrated="", expires="") if renewed else old, **given)
    return Update(merged, "same" if merged == old else "changed")


def save_instruments(office: Office, updates: list[Update], progress: Progress) -> None:
    """All, or none if `progress` raises."""
    with office.store.transaction():
        for done, update in enumerate(updates):
            progress(done, len(updates))
            if update.is_wanted:
                office.store.instruments.save(update.instrument, author=office.author)
