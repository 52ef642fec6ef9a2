"""The `atc-trainer` program."""

import atexit
import ctypes
import gc
import os
import platform
import sys
from pathlib import Path

THREAD_POOLS = (
    "MKL_NUM_THREADS",
    "NUMBA_NUM_THREADS",
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def place_kernel_cache() -> None:
    """numba caches beside the code, or else in the user's home; a school may lock both."""
    if not os.access(Path(__file__).parent, os.W_OK) and not os.access(Path.home(), os.W_OK):
        from training.home import data_folder

        os.environ.setdefault("NUMBA_CACHE_DIR", str(data_folder() / "cache"))


def speed_up_start() -> None:
    # BlueSky brings these, for its own process. sqlite-utils and numba would load them unasked.
    for name in ("pandas", "scipy"):
        sys.modules[name] = None  # type: ignore[assignment]
    # Imports make many objects and no garbage; nor is any worth collecting on the way out.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def keep_freed_memory() -> None:
    """glibc hands each large array back at once, and the next phrase pays to get it again."""
    if platform.libc_ver()[0] == "glibc":
        trim_threshold, mmap_threshold = -1, -3
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(trim_threshold, 64 << 20)
        mallopt(mmap_threshold, 32 << 20)


def main() -> None:
    # Our matrices are small, so more threads only spin. The pools are sized when numpy loads.
    for pool in THREAD_POOLS:
        os.environ.setdefault(pool, "1")
    place_kernel_cache()
    speed_up_start()
    keep_freed_memory()

    from app.cli.main import run

    run()


if __name__ == "__main__":
    main()
