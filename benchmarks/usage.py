"""The memory that this process has used."""

import resource
import sys
from pathlib import Path


def peak_megabytes() -> float:
    """On Linux `ru_maxrss` starts from the parent's peak, so the kernel's own count is read."""
    if sys.platform != "linux":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 2**10
