"""The `atc-trainer` program."""

import os

THREAD_POOLS = (
    "MKL_NUM_THREADS",
    "NUMBA_NUM_THREADS",
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def main() -> None:
    # Our matrices are small, so more threads only spin. The pools are sized when numpy loads.
    for pool in THREAD_POOLS:
        os.environ.setdefault(pool, "1")

    from app.cli.main import run

    run()


if __name__ == "__main__":
    main()
