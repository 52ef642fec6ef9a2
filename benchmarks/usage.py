"""The memory that this process has used."""

import resource
import sys
from pathlib import Path


def peak_megabytes() -> float:
    """On Linux `ru_maxrss` starts from the parent's peak, so the kernel's own count is read."""
    if sys.platform != "linux":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return megabytes("VmHWM")


def megabytes(field: str) -> float:
    """Only on Linux."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024
