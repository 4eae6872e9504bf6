"""Clocks and scales."""

import resource
import sys
from pathlib import Path
from time import perf_counter


def timed(work):
    start = perf_counter()
    result = work()
    return perf_counter() - start, result


def best(work, runs=3):
    return min((timed(work) for _ in range(runs)), key=lambda run: run[0])


def percentile(values, share):
    return sorted(values)[min(int(share * len(values)), len(values) - 1)]


def ms(seconds):
    return (
        f"{1000 * seconds:.{1 if seconds < 0.02 else 0}f} ms" if seconds < 1 else f"{seconds:.1f} s"
    )


def ticks():
    """The processor time used so far, and that which a virtual machine's host has withheld."""
    path = Path("/proc/stat")
    if not path.exists():
        return 0, 0
    user, nice, system, _, _, _, _, stolen = map(int, path.read_text().split()[1:9])
    return user + nice + system, stolen


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2 ** (
        20 if sys.platform == "darwin" else 10
    )


def megabytes():
    """The memory held now, on Linux; elsewhere, the peak."""
    path = Path("/proc/self/statm")
    return (
        int(path.read_text().split()[1]) * resource.getpagesize() / 2**20
        if path.exists()
        else peak_megabytes()
    )
