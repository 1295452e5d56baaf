"""Real signals at the worst moments, in processes with a second thread, as libraries start them."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from onefactor.store.folder import output_folder
from support import command

SIGNAL_AT = """
import os, signal, threading, time
signal.signal(signal.SIGINT, signal.default_int_handler)  # the tests' own parent may ignore these
signal.signal(signal.SIGHUP, signal.SIG_DFL)
threading.Thread(target=time.sleep, args=(600,), daemon=True).start()
def call(*arguments, right=os.{function}, first=os.getpid()):
    if {when}:
        os.kill(first, {number})
        time.sleep(0.1)
    return right(*arguments)
os.{function} = call
"""
COMMIT = """
import pathlib, shutil, sys
from onefactor.store.folder import output_folder
def commit():
    with output_folder(pathlib.Path(sys.argv[1])) as folder:
        shutil.copytree(sys.argv[2], folder.staging)
        folder.commit()
"""


@pytest.mark.parametrize(
    ("number", "start"),
    [
        (signal.SIGINT, "commit()"),
        (signal.SIGTERM, "commit()"),
        (signal.SIGHUP, "threading.Thread(target=commit).start()"),
    ],
)
def test_the_final_renames_are_always_completed(number, start, out, tmp_path):
    new = shutil.copytree(out, tmp_path / "next")
    marked = ("reports/run.json", "certificates/signer.pub")
    for name in marked:
        (new / name).write_text("new")
    patch = SIGNAL_AT.format(function="rename", when="str(arguments[0]).endswith('reports')", number=number)
    done = subprocess.run([sys.executable, "-c", patch + COMMIT + start, out, new], capture_output=True)
    assert done.returncode == -number, done.stderr
    if "Thread" in start:  # only the main thread can hold a signal, so the next run completes the renames
        with output_folder(out):
            pass
    assert [(out / name).read_text() for name in marked] == ["new", "new"]


def test_an_ended_build_leaves_only_the_earlier_file(tmp_path):
    number = signal.SIGTERM
    (tmp_path / "design.txt").write_text("earlier")
    patch = SIGNAL_AT.format(function="replace", when="str(arguments[1]).endswith('.txt')", number=number)
    done = subprocess.run(command("build", 4, 2, "-o", tmp_path / "design.txt", patch=patch))
    assert done.returncode == -number
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"design.txt": "earlier"}


def test_an_ended_keygen_leaves_no_half_of_a_pair(tmp_path):
    patch = SIGNAL_AT.format(
        function="open", when="str(arguments[0]).endswith('.pub')", number=signal.SIGTERM
    )
    assert subprocess.run(command("keygen", tmp_path / "key", patch=patch)).returncode == -signal.SIGTERM
    assert sorted(path.name for path in tmp_path.iterdir() if path.stat().st_size) == ["key", "key.pub"]


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="threads cannot be counted here")
def test_a_command_starts_no_blas_threads(valid):
    patch = "import atexit, os, sys\n"
    patch += "atexit.register(lambda: print('numpy' in sys.modules, len(os.listdir('/proc/self/task'))))"
    asking = {**os.environ, "OPENBLAS_NUM_THREADS": "2"}
    done = subprocess.run(command("check", valid, patch=patch), capture_output=True, text=True, env=asking)
    assert done.stdout.splitlines()[-1] == "True 1"


def test_the_library_leaves_its_process_as_it_was(tmp_path):
    code = """
import gc, os, signal, sys
def state():
    return dict(os.environ), sys.stdout, gc.get_threshold(), [*map(signal.getsignal, signal.valid_signals())]
before = state()
import onefactor
assert onefactor.audit(4, 2, sys.argv[1], claims=["2.2"], jobs=1).passed
assert state() == before
"""
    plain = {name: value for name, value in os.environ.items() if not name.endswith("_THREADS")}
    assert subprocess.run([sys.executable, "-c", code, tmp_path], env=plain).returncode == 0
