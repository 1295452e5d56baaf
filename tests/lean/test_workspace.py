"""The temporary folder of a killed run does not stay for ever."""

import signal
import subprocess
import sys

import pytest

from onefactor.lean.workspace import PREFIX, workspace

HANG = (
    "import time; from onefactor.lean.workspace import workspace\n"
    "with workspace() as folder: (folder / 'file').touch(); print(flush=True); time.sleep(120)"
)


@pytest.mark.slow
@pytest.mark.parametrize(("sent", "left"), [(signal.SIGTERM, 0), (signal.SIGKILL, 1)])
def test_a_folder_is_removed_once_its_run_has_ended_and_not_before(home, sent, left):
    def files():
        return len(list((home / "tmp").glob("*/file")))

    with subprocess.Popen([sys.executable, "-c", HANG], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        with workspace():
            assert files() == 1
        process.send_signal(sent)
    assert files() == left
    with workspace():
        assert files() == 0
    assert list((home / "tmp").iterdir()) == []


def test_other_folders_are_left_alone(home):
    (home / "tmp" / f"{PREFIX}mine").mkdir()
    (home / "kept" / "file").mkdir(parents=True)
    (home / "tmp" / f"{PREFIX}link").symlink_to(home / "kept")
    (home / "tmp" / f"{PREFIX}link.lock").touch()
    with workspace():
        assert (home / "tmp" / f"{PREFIX}mine").exists() and (home / "kept" / "file").exists()
