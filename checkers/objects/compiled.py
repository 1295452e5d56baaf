"""This module compiles a kernel, with a cache that can neither stop a run nor change a verdict.

Numba's own cache files carry no checksum, so it would run damaged machine code. It also writes its index
before the code, so after a failed write it would run that of an older source. Here each kernel is one file,
which starts with a digest of its code and of what that was made from. Whatever fails is compiled again.

One kernel may call another only within its file: the cache misses edits to other files.
"""

import pickle
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.core.serialize import dumps

Kernel = TypeVar("Kernel")


def compiled(function: Kernel) -> Kernel:
    kernel = numba.njit(function)
    with suppress(Exception):  # nowhere to keep a cache
        kernel._cache = _Cache(function)
    return cast(Kernel, kernel)


class _Cache(FunctionCache):  # type: ignore[misc]
    def __init__(self, function: Any) -> None:
        super().__init__(function)
        self._source = self._impl.locator.get_source_stamp()

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        with suppress(Exception):
            path, origin = self._entry(signature, context.codegen())
            content = path.read_bytes()
            digest, code = content[:32], content[32:]
            if digest == sha256(origin + code).digest():
                return self._impl.rebuild(context, pickle.loads(code))
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            if self._impl.check_cachable(result):
                path, origin = self._entry(signature, result.codegen)
                code = dumps(self._impl.reduce(result))
                path.parent.mkdir(parents=True, exist_ok=True)
                path.unlink(missing_ok=True)
                path.write_bytes(sha256(origin + code).digest() + code)

    def _entry(self, signature: Any, codegen: Any) -> tuple[Path, bytes]:
        """Name the file for these argument types on this processor, and all that its code depends on."""
        key = repr(self._index_key(signature, codegen))
        name = f"{self._impl.filename_base}.{sha256(key.encode()).hexdigest()[:16]}.nbc"
        return Path(self.cache_path, name), repr((key, self._source, numba.__version__)).encode()
