"""Interrupted, killed, crowded and short of disk, with real processes."""

import os
import resource
import signal
import subprocess
from contextlib import contextmanager, suppress

import pytest

import onefactor
import support
from onefactor.store.folder import output_folder
from shortcuts import cheaply
from support import command, contents, invoke, payloads, refused, results, statuses, wait_for

AUDIT = ("audit", "--max-n", 12, "--max-g", 3, "--claim", "1.3", "--jobs", 2)
CHEAPLY = cheaply(("theorem-1.3", "construction"))
pytestmark = pytest.mark.usefixtures("remembered")


def run(*arguments, patch="", **options):
    return support.run(*arguments, patch=CHEAPLY + patch, **options)


def on_instance(n, g, action):
    """Python that makes Theorem 1.3's generator do something else first, on one instance."""
    return (
        "import os, pathlib, time\n"
        "from onefactor.constructions import theorem_1_3\n"
        "right = theorem_1_3.generate\n"
        "def generate(n, g):\n"
        f"    if (n, g) == ({n}, {g}): {action}\n"
        "    return right(n, g)\n"
        "theorem_1_3.generate = generate\n"
    )


@contextmanager
def stalled(out):
    """An audit in mid-run: some outcomes are in its journal, and one task never ends."""
    patch = on_instance(7, 1, "time.sleep(600)") + "import onefactor.sweep.running as r; r.BUNDLE_SECONDS = 0"
    process = subprocess.Popen(
        command(*AUDIT, "--out", out, patch=CHEAPLY + patch),
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    try:
        wait_for(
            lambda: (
                (out / ".partial/journal").exists()
                and b'"construction"' in (out / ".partial/journal").read_bytes()
            )
        )
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.communicate()


@pytest.fixture(scope="module")
def unbroken(once, remembered):
    def make(out):
        assert support.run(*AUDIT, "--out", out, patch=cheaply()).returncode == 0

    return once("unbroken", make)


@pytest.fixture
def earlier(tmp_path, quick):
    assert onefactor.audit(4, 2, tmp_path / "audit", claims=["2.2"]).passed
    return tmp_path / "audit"


def resumed(out, unbroken):
    """How many tasks were reused, by a run that must end as the unbroken one did."""
    done = invoke(*AUDIT, "--out", out, "--resume")
    assert done.returncode == 0, done.stderr
    assert payloads(out) == payloads(unbroken) and sorted(os.listdir(out)) == ["certificates", "reports"]
    witnesses = [
        {name: data for name, data in contents(each).items() if name.endswith(".txt")}
        for each in (out, unbroken)
    ]
    assert witnesses[0] == witnesses[1]
    return int(done.stderr.split("Resuming: ")[1].split()[0])


@pytest.mark.parametrize("how", ["ctrl-c", "kill-9"])
def test_an_interrupted_audit_harms_nothing_and_resumes(how, earlier, unbroken):
    before = contents(earlier)
    with stalled(earlier) as process:
        with pytest.raises(onefactor.OnefactorError, match="another audit is using"):
            invoke(*AUDIT, "--out", earlier)
        if how == "ctrl-c":
            os.killpg(process.pid, signal.SIGINT)
        else:
            process.kill()
        # This returns only when the workers, which share the pipe, have gone too.
        said = process.communicate(timeout=120)[1]
        assert "Traceback" not in said and (
            how == "kill-9" or ("--resume" in said and process.returncode == 130)
        )
    assert contents(earlier) == before
    assert invoke("verify", earlier, earlier / ".partial/new").stdout.count(": VERIFIED") == 1
    with pytest.raises(onefactor.BadInput, match="--max-n 12"):
        invoke(*AUDIT, "--max-n", 11, "--out", earlier, "--resume")
    assert resumed(earlier, unbroken) > 0


def test_a_full_disk_harms_nothing_and_resumes(earlier, unbroken):
    before = contents(earlier)
    for size in (5000, 25_000):
        done = run(
            *AUDIT,
            "--out",
            earlier,
            preexec_fn=lambda size=size: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
        )
        assert done.returncode == 2 and "cannot write the output folder" in done.stderr
        assert contents(earlier) == before
    assert resumed(earlier, unbroken) > 0


@pytest.mark.parametrize("change", ["journal", "witnesses", "version"])
def test_resume_reuses_only_what_it_can_trust(change, tmp_path, unbroken, quick, monkeypatch):
    with stalled(tmp_path):
        pass
    journal = tmp_path / ".partial/journal"
    if change == "journal":
        journal.write_bytes(journal.read_bytes().replace(b'"cases": ', b'"cases": 1'))
    if change == "witnesses":
        for path in (tmp_path / ".partial/new").rglob("*.txt"):
            path.write_text("damaged")
        (tmp_path / ".partial/new/certificates/stray.txt").write_text("stray")
    if change == "version":
        monkeypatch.setattr("onefactor.core.version.VERSION", "0.1")
    assert (resumed(tmp_path, unbroken) > 0) == (change == "witnesses")


@pytest.mark.parametrize("renames", range(5))
def test_a_kill_during_the_final_renames_is_finished_by_the_next_run(renames, earlier, unbroken):
    patch = (
        "import os, pathlib\nright, done = pathlib.Path.rename, []\n"
        f"def rename(path, to):\n    right(path, to)\n    done.append(to)\n    if len(done) > {renames}: "
        "os.kill(os.getpid(), 9)\n"
        "pathlib.Path.rename = rename"
    )
    assert run(*AUDIT, "--out", earlier, patch=patch).returncode == -signal.SIGKILL
    with output_folder(earlier):
        assert payloads(earlier) == payloads(unbroken)
    assert sorted(os.listdir(earlier)) == ["certificates", "reports"]


@pytest.mark.parametrize(
    "name", ["notes.txt", "reports/letter.tex", "certificates/example-2.2/mine.txt", ".partial/mine.txt"]
)
def test_a_folder_with_other_files_is_left_alone(name, earlier):
    (earlier / name).parent.mkdir(exist_ok=True)
    (earlier / name).write_text("mine")
    before = contents(earlier)
    refused(support.run(*AUDIT, "--out", earlier), name)
    assert contents(earlier) == before and (earlier / name).read_text() == "mine"


def test_a_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "file").write_text("mine")
    refused(run(*AUDIT, "--out", tmp_path / "file"), "is a file")
    refused(run(*AUDIT, "--out", tmp_path / "file/below"), "cannot write")


def test_a_worker_killed_once_loses_nothing(tmp_path, unbroken):
    mark = tmp_path / "killed"
    patch = on_instance(
        7, 2, f"os.path.exists('{mark}') or (pathlib.Path('{mark}').touch(), os.kill(os.getpid(), 9))"
    )
    assert run(*AUDIT, "--out", tmp_path / "audit", patch=patch).returncode == 0
    assert mark.exists() and payloads(tmp_path / "audit") == payloads(unbroken)


def test_a_task_that_keeps_killing_its_worker_is_an_error(tmp_path, unbroken):
    assert run(*AUDIT, "--out", tmp_path, patch=on_instance(7, 2, "os.kill(os.getpid(), 9)")).returncode == 2
    assert statuses(results(tmp_path)) == {"theorem-1.3": "error"}
    assert [problem["witness"] for problem in results(tmp_path)["problems"]] == [{"n": 7, "g": 2}]
    assert payloads(unbroken).keys() - payloads(tmp_path).keys() == {
        "certificates/theorem-1.3/n7-g2.dsse.json"
    }
