"""Regenerating a set, and reading old ones."""

import shutil
from dataclasses import replace

import onefactor
from onefactor.claims.registry import CLAIMS
from onefactor.constructions import lemma_4_1
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derive
from onefactor.evidence.instances import examine
from support import ROOT, contents, payloads, refused, run


def test_the_same_key_gives_the_same_bytes_whatever_the_machine_s_settings(original, tmp_path):
    environment = {
        "PYTHONHASHSEED": "7",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "TZ": "Asia/Tokyo",
    }
    done = run(
        "regenerate", original.folder, "--out", tmp_path, "--key", original.key, "--jobs", 3, env=environment
    )
    assert done.returncode == 0 and "Nothing differs" in done.stdout
    assert contents(tmp_path) == contents(original.out)


def test_another_key_gives_the_same_payloads(original, tmp_path):
    assert run("regenerate", original.out, "--out", tmp_path, "--jobs", 1).returncode == 0
    assert payloads(tmp_path) == payloads(original.out) and contents(tmp_path) != contents(original.out)


def test_differences_are_named(signed, tmp_path):
    signed.witness("lemma-4.1/n3-g2", b"something else\n")
    signed.path("detachment/n6-g3").unlink()
    (signed.out / "reports/audit.json").write_text("{}")
    refused(run("regenerate", signed.folder, "--out", signed.out), "would replace")
    done = run("regenerate", signed.folder, "--out", tmp_path / "new")
    assert done.returncode == 1
    assert done.stdout.splitlines() == [
        "certificates/detachment/n6-g3.dsse.json: only in the new set",
        "certificates/index.dsse.json: the payload differs",
        "certificates/lemma-4.1/n3-g2.dsse.json: the payload differs",
        "certificates/lemma-4.1/n3-g2.txt: the file differs",
        "reports/audit.json: the file differs",
        "Differences: 5.",
    ]


def test_witnesses_too_large_for_a_record_are_kept_on_request(tmp_path):
    assert onefactor.audit(21, 10, tmp_path, claims=["4.7"], keep_witnesses="all").passed
    done = run("verify", tmp_path / "certificates/proposition-4.7/n21-g10.dsse.json")
    assert done.returncode == 0 and "1 from the stored witness" in done.stdout


def test_old_certificates_outlive_a_new_generator_and_a_new_check(signed, monkeypatch):
    claim, right = CLAIMS["lemma-4.1"], lemma_4_1.generate
    monkeypatch.setattr(lemma_4_1, "reordered", lambda n, g: list(right(n, g))[::-1], raising=False)
    generators = (*claim.recipe.generators, "lemma_4_1:reordered")
    later = replace(claim.all_checks["printed-size"], id="later", since=2)
    changed = replace(
        claim, recipe=replace(claim.recipe, generators=generators), checks=(*claim.checks, later)
    )
    monkeypatch.setitem(CLAIMS, claim.id, changed)
    old, new = (
        examine(node, generate(node)).digest
        for node in (derive(each, {"n": 3, "g": 2}) for each in (claim, changed))
    )
    assert old and new and old != new
    for witness in signed.folder.rglob("n*.txt"):
        witness.unlink()
    assert signed.verify().valid


def test_format_1_opens_whole(tmp_path):
    """This set is kept for good. If this test fails, the code is what must change."""
    kept = shutil.copytree(ROOT / "tests/data/format-1", tmp_path / "kept")
    done = run("verify", kept, "--trust", kept / "certificates/signer.pub")
    assert done.returncode == 0, done.stdout
    assert run("report", kept).returncode == 0 and (kept / "reports/audit.pdf").exists()
