"""This module runs tasks on a Dask cluster. The workers return records, and no key ever reaches them."""

import logging
import time
from collections.abc import Callable, Iterable
from concurrent.futures import Executor, Future
from typing import Any

from onefactor.core.errors import OnefactorError
from onefactor.core.version import code_version

CONNECT_SECONDS = 10
PATIENCE_SECONDS = 60
"""The time for which the cluster may be without any worker during a run."""


def _gone(address: str) -> OnefactorError:
    return OnefactorError(f"the scheduler at {address} is gone; --resume continues the audit")


class _Remote(Executor):
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._executor: Executor = client.get_executor(pure=False)

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        try:
            return self._executor.submit(work, *arguments, **named)
        except Exception:
            if self._client.status == "running":
                raise
            raise _gone(self._address) from None


class Cluster:
    tries = 1  # Dask has by then tried the task on several workers

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client, KilledWorker
        except ImportError:
            raise OnefactorError(
                '--scheduler needs Dask: run `pip install ".[cluster]"` in the checkout'
            ) from None
        # Dask gives some of its loggers levels of their own, and reports there what we report anyway.
        for name in list(logging.root.manager.loggerDict):
            if name.partition(".")[0] in ("distributed", "tornado"):
                logging.getLogger(name).setLevel(logging.CRITICAL + 1)
        self.lost: type[BaseException] = KilledWorker
        self._address = address
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            raise OnefactorError(f"no Dask scheduler answers at {address} ({type(error).__name__})") from None
        try:
            self._require_this_version()
        except BaseException:
            self._client.close()
            raise
        self.executor: Executor = _Remote(self._client, address)
        self._last_seen = time.monotonic()

    def _require_this_version(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError:
            raise OnefactorError(f"the scheduler at {self._address} has no workers") from None
        try:
            versions = self._client.run(code_version, on_error="return")
            self._client.run_on_scheduler(code_version)
        except Exception:
            raise OnefactorError(
                f"onefactor must be installed beside the scheduler at {self._address} and its workers"
            ) from None
        for worker, version in sorted(versions.items()):
            if version != code_version():
                has = f"onefactor {version}" if isinstance(version, str) else "no usable onefactor"
                raise OnefactorError(f"worker {worker} has {has}, but this is version {code_version()}")

    def count(self) -> int:
        try:
            threads = sum(self._client.nthreads().values())
        except Exception:
            raise _gone(self._address) from None
        if threads:
            self._last_seen = time.monotonic()
        elif time.monotonic() - self._last_seen > PATIENCE_SECONDS:
            raise OnefactorError(
                f"the scheduler at {self._address} has no workers left; --resume continues the audit"
            )
        return max(1, int(threads))

    def prepare(self, pieces: int, modules: Iterable[str] = ()) -> None:
        """The workers are there already."""

    def recover(self) -> None:
        """Dask restarts its workers itself."""

    def close(self) -> None:
        self._client.close()
