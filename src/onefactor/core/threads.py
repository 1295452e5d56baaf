"""As it loads, NumPy starts a thread on each core, for a BLAS that we never call."""

import os

_COUNTS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def forgo_blas_threads() -> None:
    """Call this before NumPy is imported, and only in a process of our own: it changes the environment."""
    os.environ.update(dict.fromkeys(_COUNTS, "1"))
