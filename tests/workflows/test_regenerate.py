"""Regenerating a set, and reading old ones."""

import shutil
from dataclasses import replace

import onefactor
from onefactor.constructions import lemma_4_1
from onefactor.derivation.building import generate
from onefactor.derivation.examining import examine
from onefactor.derivation.routes import derive
from onefactor.model.recipes import Generator
from onefactor.registry import catalogue
from shortcuts import cheaply
from support import ROOT, contents, invoke, payloads, refused, run


def test_the_same_key_gives_the_same_bytes_whatever_the_machine_s_settings(original, tmp_path):
    environment = {
        "PYTHONHASHSEED": "7",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "TZ": "Asia/Tokyo",
    }
    line = ("regenerate", original.folder, "--out", tmp_path, "--key", original.key, "--jobs", 3)
    done = run(*line, env=environment, patch=cheaply(*catalogue(), pdf=True))
    assert done.returncode == 0 and "Nothing differs" in done.stdout
    assert contents(tmp_path) == contents(original.out)


def test_another_key_gives_the_same_payloads(original, quick, tmp_path):
    assert invoke("regenerate", original.out, "--out", tmp_path, "--jobs", 1).returncode == 0
    assert payloads(tmp_path) == payloads(original.out) and contents(tmp_path) != contents(original.out)


def test_differences_are_named(signed, tmp_path):
    signed.witness("lemma-4.1/n3-g2", b"something else\n")
    (signed.folder / "lemma-4.5/n6-g2.txt").write_text("something else\n")
    signed.path("detachment/n6-g3").unlink()
    (signed.out / "reports/audit.json").write_text("{}")
    refused(run("regenerate", signed.folder, "--out", signed.out), "would replace")
    done = invoke("regenerate", signed.folder, "--out", tmp_path / "new")
    assert done.returncode == 1
    assert {line for line in done.stdout.splitlines() if line.startswith("certificates/")} == {
        "certificates/lemma-4.1/n3-g2.dsse.json: the payload differs",
        "certificates/lemma-4.5/n6-g2.txt: the file differs",
        "certificates/detachment/n6-g3.dsse.json: only in the new set",
    }
    assert "reports/audit.json: claims is nothing" in done.stdout


def test_witnesses_too_large_for_a_record_are_kept_on_request(quick, tmp_path):
    assert onefactor.audit(21, 10, tmp_path, claims=["4.7"], keep_witnesses="all").passed
    done = invoke("verify", tmp_path / "certificates/proposition-4.7/n21-g10.dsse.json")
    assert done.returncode == 0 and "1 from the stored witness" in done.stdout


def test_old_certificates_outlive_a_new_generator_and_a_new_check(signed, quick, revise, next_plan):
    before, plan = catalogue(), next_plan()
    claim = before["lemma-4.1"]
    reordered = Generator(lambda n, g: list(lemma_4_1.generate(n, g))[::-1], since=plan)
    later = replace(claim.all_checks["printed-size"], id="later", since=plan)
    recipe = replace(claim.recipe, generators=(*claim.recipe.generators, reordered))
    revise(claim.id, recipe=recipe, checks=(*claim.checks, later))
    quick.add(claim.id)

    def digest(claims):
        node = derive(claims, claims[claim.id], {"n": 3, "g": 2})
        return examine(claims, node, generate(claims, node)).digest

    old, new = digest(before), digest(catalogue())
    assert old and new and old != new
    for witness in signed.folder.rglob("n*.txt"):
        witness.unlink()
    assert signed.verify().valid and signed.verify("lemma-4.1/n3-g2").methods == {"by rebuilding": 1}


def test_format_1_opens_whole(quick, tmp_path):
    """This set is kept for good. If this test fails, the code is what must change."""
    kept = shutil.copytree(ROOT / "tests/data/format-1", tmp_path / "kept")
    done = invoke("verify", kept, "--trust", kept / "certificates/signer.pub")
    assert done.returncode == 0, done.stdout
    assert invoke("report", kept).returncode == 0 and (kept / "reports/audit.pdf").exists()
