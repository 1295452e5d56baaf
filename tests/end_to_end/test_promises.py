"""Programs written against an earlier release keep working, and what it stored still opens.

tools/record_release.py makes the records in tests/data/release-*. They are never edited.
"""

import json
import subprocess
import sys
import tarfile

import pytest

from shortcuts import cheaply
from support import ROOT, invoke, payloads

RELEASES = sorted((ROOT / "tests" / "data").glob("release-*"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def broken(recorded, found, where=""):
    """Where `found` has lost or changed something. Dictionaries may gain keys."""
    if isinstance(recorded, dict) and isinstance(found, dict):
        for key, value in recorded.items():
            if key in found:
                yield from broken(value, found[key], f"{where}/{key}")
            else:
                yield f"{where}/{key} is gone"
    elif isinstance(recorded, list) and isinstance(found, list) and len(recorded) == len(found):
        for number, pair in enumerate(zip(recorded, found, strict=True)):
            yield from broken(*pair, f"{where}/{number}")
    elif type(recorded) is not type(found) or recorded != found:
        yield f"{where} was {recorded!r}, and is {found!r}"


def unpacked(release, folder):
    with tarfile.open(release / "audit.tar.xz") as packed:
        packed.extractall(folder, filter="data")
    return folder


def test_only_additions_keep_a_promise():
    recorded = {"a": [{"b": 1}], "c": None}
    assert not list(broken(recorded, {"a": [{"b": 1, "new": 2}], "c": None, "new": 3}))
    for a in ([{"b": 2}], [{"b": True}], [{}], [], [{"b": 1}, {"b": 1}], {"b": 1}):
        assert len(list(broken(recorded, {"a": a, "c": None}))) == 1
    assert list(broken(recorded, {"a": [{"b": 1}]})) == ["/c is gone"]


def test_every_release_is_on_record():
    assert {"release-b20d534", "release-9970f1a"} <= {folder.name for folder in RELEASES}


def test_the_commands_and_the_library_behave_as_recorded(remembered):
    tool = f"import runpy; runpy.run_path({str(ROOT / 'tools' / 'record_release.py')!r}, run_name='__main__')"
    replay = [sys.executable, "-c", cheaply(pdf=True) + tool, "--replay", *RELEASES]
    done = subprocess.run(replay, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stderr
    recorded = {release.name: json.loads((release / "behaviour.json").read_bytes()) for release in RELEASES}
    faults = list(broken(recorded, json.loads(done.stdout)))
    assert not faults, "\n".join(faults)


@each_release
def test_a_stored_set_verifies(release, quick, tmp_path):
    stored = unpacked(release, tmp_path)
    done = invoke("verify", stored, "--trust", stored / "certificates" / "signer.pub", "--json")
    assert done.returncode == 0, done.stdout + done.stderr
    [path] = json.loads(done.stdout)["paths"]
    assert (path["signature"], path["signer"], path["mathematics"]) == ("sound", "trusted", "holds")
    assert path["certificates"] == len(list(stored.glob("certificates/*/*.dsse.json")))


@each_release
def test_a_stored_set_regenerates(release, quick, tmp_path):
    stored = unpacked(release, tmp_path / "stored")
    done = invoke("regenerate", stored, "--out", tmp_path / "again", "--jobs", 1)
    assert done.returncode == 0, done.stdout + done.stderr
    before, after = payloads(stored), payloads(tmp_path / "again")
    # The index holds the digest of audit.json, and so of its wording.
    del before["certificates/index.dsse.json"], after["certificates/index.dsse.json"]
    for name, certificate in [*before.items(), *after.items()]:
        # The shipped formulas may be rewritten. What their certificates state must stay the same.
        [subject] = certificate["subject"]
        if subject["name"].endswith(".of") and not name.startswith("certificates/with-"):
            del subject["digest"]
    assert before == after


@each_release
def test_a_stored_set_renders(release, tmp_path):
    reports = unpacked(release, tmp_path / "stored") / "reports"
    original = (reports / "audit.json").read_bytes()
    done = invoke("report", reports.parent)
    assert done.returncode == 0, done.stderr
    assert (reports / "audit.pdf").read_bytes().startswith(b"%PDF")
    for name in ("audit.html", "audit.md", "findings.tex"):
        assert "4.11" in (reports / name).read_text(encoding="utf-8")
    assert (reports / "audit.json").read_bytes() == original
