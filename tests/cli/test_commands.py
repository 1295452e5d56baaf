"""`build`, `explain`, `claims` and `keygen` at the command line."""

import json
import os
import stat
import subprocess
import sys

import pytest

from support import command, invoke, refused, run

pytestmark = pytest.mark.slow


def test_build_writes_the_text_form():
    assert run("build", 2, 2).stdout == "# n=2 g=2 distance=3\n1_2 2_2\n1_1 2_1\n1_1 2_2\n1_2 2_1\n"
    assert run("build", 10, 2).stdout.splitlines()[1].startswith(" 2_1  5_1,  3_1  4_1, ")


def test_odd_gn_gives_the_reason_and_the_way_out(tmp_path):
    done = run("build", 5, 3, "-o", tmp_path / "design.txt")
    refused(done, "7 edges, which does not divide the 90", code=1)
    assert "--best-possible" in done.stderr and not os.listdir(tmp_path)
    assert invoke("build", 5, 3, "--best-possible", "-o", tmp_path / "design.txt").returncode == 0
    assert invoke("check", tmp_path / "design.txt").returncode == 1
    assert invoke("check", tmp_path / "design.txt", "--best-possible").returncode == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("build 1 3", "at least 2"),
        ("explain 4 1", "g >= 2"),
        ("build 6 4 --by 4.9", "Proposition 4.9 needs"),
        ("build 6 4 --by 9.9", "no claim '9.9'"),
        ("build 300 200", "GB of memory"),
        ("build 4 2 -o no/such/folder.txt", "no/such/folder.txt"),
        ("claims lemma-4.2", "no claim"),
        ("audit --max-n 1", "at least 2"),
        ("audit --max-g 101", "limited"),
        ("audit --claim 5.1", "no claim"),
        ("audit --keep-witnesses some", "--keep-witnesses"),
        ("audit --keep-witnesses -1", "--keep-witnesses"),
        ("audit --jobs 0", "--jobs"),
        ("audit --key missing.pem", "missing.pem"),
        ("report .", "no audit.json"),
        ("regenerate . --out new", "no index"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(line, cause, tmp_path):
    refused(run(*line.split(), cwd=tmp_path), cause)
    assert not os.listdir(tmp_path)


def test_a_crash_leaves_the_old_file(tmp_path):
    target = tmp_path / "design.txt"
    target.write_text("precious")
    patch = "from onefactor.constructions import lemma_4_5; lemma_4_5.case_two = None"
    refused(run("build", 6, 2, "-o", target, patch=patch), "crashed")
    assert target.read_text() == "precious" and os.listdir(tmp_path) == ["design.txt"]


def test_a_closed_pipe_is_no_error():
    with subprocess.Popen(
        command("build", 60, 12), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_explain():
    words = run("explain", 18, 4).stdout
    assert words.index("Proposition 4.7 gives an OF(9,4)") < words.index("Lemma 4.5 doubles")
    cell = json.loads(run("explain", 6, 4, "--json").stdout)
    assert (cell["n"], cell["g"], cell["paper"], cell["settled_by"]) == (6, 4, "open", "detachment")
    assert cell["derivation"] == {
        "by": "detachment",
        "parameters": {"n": 6, "g": 4},
        "inputs": [],
        "revision": 1,
    }
    assert json.loads(run("explain", 5, 3, "--json").stdout)["derivation"] is None


@pytest.mark.parametrize(
    ("n", "g", "by"), [(7, 4, "odd-parts"), (6, 4, "even-parts"), (6, 2, "simple-doubling")]
)
def test_an_addition_is_reached_and_mentioned_but_is_not_the_default(n, g, by, tmp_path):
    assert invoke("build", n, g, "--by", by, "-o", tmp_path / "design.txt").returncode == 0
    assert invoke("check", tmp_path / "design.txt").returncode == 0
    assert invoke("build", n, g).stdout != (tmp_path / "design.txt").read_text()
    assert by in invoke("explain", n, g).stdout


def test_claims_lists_checks_by_their_evidence_in_any_locale():
    text = run("claims", "4.9", env={"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}).stdout
    assert all(
        heading in text
        for heading in ("Proved for all parameters", "Checked exhaustively", "Sampled", "model-labelled")
    )
    assert "Cited from the literature" in run("claims", "4.3").stdout


def test_a_finding_can_be_reproduced():
    done = invoke("claims", "4.8", "--run")
    assert done.returncode == 0 and "6 parts, g = 3, edge = 1_1 2_2" in done.stdout


def test_keygen_never_overwrites(tmp_path):
    key = tmp_path / "referee.pem"
    assert run("keygen", key).returncode == 0
    assert sys.platform == "win32" or stat.S_IMODE(key.stat().st_mode) == 0o600
    secret = key.read_bytes()
    refused(run("keygen", key), "never overwritten")
    assert key.read_bytes() == secret
    key.unlink()
    refused(run("keygen", key), "referee.pem.pub exists")
    assert os.listdir(tmp_path) == ["referee.pem.pub"]
