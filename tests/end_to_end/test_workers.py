"""Windows, imitated from CPython's source, and a real Dask scheduler on loopback that is killed."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress

import pytest

from support import run

AS_ON_WINDOWS = """
import multiprocessing, os, sys, time
from concurrent.futures import process
from onefactor.core import pool
first = os.getpid()
os.getppid = lambda: first
"""


def test_windows_gets_no_more_workers_than_it_allows():
    code = AS_ON_WINDOWS + (
        "multiprocessing.get_context().RawValue('b'), multiprocessing.Queue()  # load their POSIX parts\n"
        "sys.platform = 'win32'\n"
        "workers = pool.LocalPool(128)\n"
        "print(workers.count())\n"
        "sys.platform = 'linux'\n"
        "workers.close()"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.stdout == "61\n", done.stderr


@contextmanager
def process(code, *arguments):
    line = [sys.executable, "-c", code, *arguments]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True, start_new_session=True) as started:
        try:
            yield started
        finally:
            with suppress(ProcessLookupError):
                os.killpg(started.pid, signal.SIGKILL)


def test_workers_end_with_a_parent_whose_death_getppid_does_not_show():
    code = AS_ON_WINDOWS + (
        "workers = pool.LocalPool(3)\n"
        "print(workers.executor.submit(abs, -1).result(), flush=True)\n"
        "time.sleep(600)"
    )
    with process(code) as parent:
        assert parent.stdout.readline() == "1\n"
        parent.kill()
        parent.communicate(timeout=30)  # the workers share the pipe, so this returns when they have gone


CLUSTER = """
import asyncio, logging, sys
from distributed import Scheduler, Worker
logging.disable()
async def serve():
    local = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    async with Scheduler(port=0, **local) as scheduler:
        async with Worker(scheduler.address, nthreads=1, local_directory=sys.argv[1], **local):
            print(scheduler.address, flush=True)
            await asyncio.sleep(600)
asyncio.run(serve())
"""
KILL_AT_FIRST_TASK = """
import os, time, distributed, onefactor.sweep.cluster
onefactor.sweep.cluster.CONNECT_SECONDS = 2
def submit(client, *arguments, right=distributed.Client.submit, **named):
    os.kill({pid}, 9)
    while {closed} and client.status != "closed":
        time.sleep(0.05)
    return right(client, *arguments, **named)
distributed.Client.submit = submit
"""


@pytest.mark.parametrize("closed", [False, True], ids=["while work is out", "before work is sent"])
def test_a_lost_scheduler_is_one_line(closed, small_audit, tmp_path):
    pytest.importorskip("distributed")
    with process(CLUSTER, tmp_path) as cluster:
        address = cluster.stdout.readline().strip()
        patch = KILL_AT_FIRST_TASK.format(pid=cluster.pid, closed=closed)
        done = run(*small_audit, "--out", tmp_path / "audit", "--scheduler", address, patch=patch)
    _estimate, *said = done.stderr.splitlines()
    assert done.returncode == 2 and len(said) == 1, done.stderr
    assert said[0].startswith("onefactor: the scheduler") and "--resume" in said[0]
