"""Kernels are compiled here. One may call another only within its file, as the cache misses other edits.

Numba's cache stops at a damaged file, or runs it. So its index and data files give way to one file for
each kernel, which ends in a checksum. The checkers keep a cache of their own, as they share no code.
"""

import pickle
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.serialize import dumps

Kernel = TypeVar("Kernel")


def compiled(function: Kernel) -> Kernel:
    try:
        kernel = numba.njit(cache=True)(function)
        kernel._cache._cache_file = _Files(kernel._cache._impl)
    except Exception:  # nowhere to keep the cache
        kernel = numba.njit(function)
    return cast(Kernel, kernel)


class _Files:
    """This replaces Numba's `IndexDataCacheFile`. An entry that cannot be read is written again."""

    def __init__(self, cache: Any) -> None:
        self.stem = Path(cache.locator.get_cache_path(), cache.filename_base)
        self.stamp = numba.__version__, cache.locator.get_source_stamp()
        cache.locator.ensure_cache_path = lambda: None  # it raises if the folder has become unwritable

    def path(self, key: object) -> Path:
        return Path(f"{self.stem}.{zlib.crc32(repr(key).encode()):08x}.nbc")

    def checksum(self, key: object, data: bytes) -> bytes:
        return zlib.crc32(repr((self.stamp, key)).encode() + data).to_bytes(4)

    def load(self, key: object) -> Any:
        with suppress(Exception):
            stored = self.path(key).read_bytes()
            if stored[-4:] == self.checksum(key, stored[:-4]):
                return pickle.loads(stored[:-4])
        return None

    def save(self, key: object, kernel: object) -> None:
        data = dumps(kernel)
        with suppress(OSError):
            self.path(key).unlink(missing_ok=True)
            self.path(key).write_bytes(data + self.checksum(key, data))
