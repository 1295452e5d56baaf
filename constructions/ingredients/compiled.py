"""Compiling a kernel. One kernel may call another only within its file: the cache misses other edits."""

from typing import TypeVar, cast

from numba import njit

Kernel = TypeVar("Kernel")


def compiled(function: Kernel) -> Kernel:
    try:
        return cast(Kernel, njit(cache=True)(function))
    except RuntimeError:  # nowhere to keep the cache
        return cast(Kernel, njit(function))
