"""Timing, and a row of the table."""

from statistics import median
from time import perf_counter


def seconds(work, *arguments):
    start = perf_counter()
    work(*arguments)
    return perf_counter() - start


def typical(work, times=5):
    return median(seconds(work) for _ in range(times))


def percentile_95(times):
    return sorted(times)[int(len(times) * 0.95)]


def duration(time):
    return f"{time:.2f} s" if time >= 0.3 else f"{time * 1000:.{int(time < 0.03)}f} ms"


def row(work, measured, baseline, target, met):
    return (
        f"| {work} | {measured} | {baseline} | {target} | {'' if met is None else 'yes' if met else 'no'} |"
    )


def within(work, time, most, baseline=""):
    return row(
        work, duration(time), baseline, duration(most).replace(".00", "").replace(".0", ""), time <= most
    )


def against(work, time, base, what, most):
    return row(
        work,
        f"{duration(time)} ({time / base:.2f} ×)",
        f"{duration(base)}: {what}",
        f"{most} ×",
        time <= most * base,
    )
