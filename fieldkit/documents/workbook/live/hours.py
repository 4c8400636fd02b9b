"""`engine.timelog` as range formulas, which stay short for any log and need no order of rows."""

from typing import NamedTuple

_HALF_SECOND = "0.5/86400"
_NEVER = "1000000"  # a day later than any


class Log(NamedTuple):
    """The ranges of its columns. Each kind is given as a formula for its label."""

    kinds: str
    starts: str
    ends: str

    def _rows(self, kind: str) -> str:
        """1 for each finished row of a kind."""
        return f"({self.kinds}={kind})*({self.starts}>0)*({self.ends}>={self.starts})"

    def hours(self, kind: str, *only: str) -> str:
        days = "*".join([self._rows(kind), f"({self.ends}-{self.starts})", *only])
        return f"(ROUND(SUMPRODUCT({days})*86400,0)/3600)"

    def within(self, hours: str, work: str) -> str:
        """1 for each row that begins after no more than these hours of work."""
        earlier = f'{self.kinds},{work},{self.ends},">0",{self.starts},"<"&({self.starts}-{_HALF_SECOND})'
        days = f"SUMIFS({self.ends},{earlier})-SUMIFS({self.starts},{earlier})"
        return f"(ROUND(({days})*86400,0)<={hours}*3600)"

    def before_first(self, kind: str) -> str:
        first = f"{_NEVER}-SUMPRODUCT(MAX({self._rows(kind)}*({_NEVER}-{self.starts})))"
        return f"({self.starts}<{first}-{_HALF_SECOND})"
