"""The ways that people write a unit after a number."""

import unicodedata

_SPELLINGS = [
    "mm 毫米",
    "cm 厘米 公分",
    "m 米",
    "μm um 微米",
    "s 秒 sec",
    "min 分 分钟",
    "h 小时 时 hr",
    "g 克",
    "kg 千克 公斤",
    "L 升",
    "dB(A) dB dBA 分贝",
    "℃ C 度 摄氏度",
    "° 度 deg",
    "kW 千瓦",
    "kWh kW·h 千瓦时",
    "Wh W·h 瓦时",
    "V 伏 伏特",
    "Ah A·h 安时",
    "r/min rpm 转/分 转/分钟 转每分",
    "m/s 米/秒 米每秒",
    "km/h 千米/小时 公里/小时",
    "m/s² m/s^2 米/秒²",
    "m² m^2 平方米",
    "L/min 升/分 升/分钟",
    "MPa 兆帕",
    "kPa 千帕",
    "mu 亩",
]
_SCALES = ("HRC", "HRB", "HB", "HV")


def folded(text: str) -> str:
    """Trimmed, and without differences of width or case."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def is_unit(typed: str, unit: str) -> bool:
    spellings = next((line.split() for line in _SPELLINGS if line.split()[0] == unit), [unit])
    return folded(typed).replace(" ", "") in map(folded, spellings)


def without_scale(typed: str, unit: str) -> str:
    """A hardness scale is also written before its number, as in HRC54."""
    leads = unit in _SCALES and typed.upper().startswith(unit)
    return typed[len(unit) :].lstrip() if leads else typed
