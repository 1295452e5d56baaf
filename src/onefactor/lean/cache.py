"""Compiled modules are kept in the user's cache folder. The gate judges them like any others."""

import gzip
import os
import zlib
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from onefactor.core.files import atomic_write

BYTES_KEPT = 300_000_000


def folder() -> Path:
    return user_cache_path("onefactor") / "lean" / "modules"


def load(key: str) -> bytes | None:
    """Return what was saved under `key`, unless it is missing or damaged."""
    path = folder() / f"{key}.gz"
    try:
        label, _, compiled = gzip.decompress(path.read_bytes()).partition(b"\n")
    except (OSError, EOFError, zlib.error):
        return None
    with suppress(OSError):
        os.utime(path)
    return compiled if label == key.encode() else None


def save(key: str, compiled: bytes) -> None:
    with suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
        with atomic_write(folder() / f"{key}.gz") as stream:
            stream.write(gzip.compress(f"{key}\n".encode() + compiled, compresslevel=1))


def trim() -> None:
    """Remove the modules that were used least recently, until `BYTES_KEPT` are left."""
    total = 0
    with suppress(OSError):
        for path in sorted(folder().iterdir(), key=os.path.getmtime, reverse=True):
            total += path.stat().st_size
            if total > BYTES_KEPT:
                path.unlink()
