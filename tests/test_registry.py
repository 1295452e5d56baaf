"""A new kind of evidence or construction is one module and one line, and the lists stay in order."""

import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

import onefactor
from onefactor import registry
from signing import Signed, rejected
from support import ROOT, invoke, payloads, results, statuses


@pytest.fixture
def audit_with(quick, monkeypatch, key, tmp_path):
    """The audit of a toy, which has been rendered again, verified and regenerated."""

    def audit(module):
        monkeypatch.setattr(registry, "MODULES", [*registry.MODULES, module])
        registry.catalogue.cache_clear()
        name, out = import_module(module).CLAIM.id, tmp_path / "audit"
        assert onefactor.audit(4, 2, out, claims=["4.1", name], key=key).passed
        assert statuses(results(out)) == {"lemma-4.1": "verified", name: "verified"}
        (out / "reports/audit.md").unlink()
        assert invoke("report", out).returncode == 0
        found = Signed(out, key).verify()
        assert found.valid and not found.remarks
        again = invoke("regenerate", out, "--out", tmp_path / "again", "--json")
        assert again.returncode == 0 and not json.loads(again.stdout)["remarks"]
        assert payloads(tmp_path / "again") == payloads(out)
        return Signed(out, key)

    yield audit
    registry.catalogue.cache_clear()


def test_a_new_kind_of_evidence(audit_with):
    signed, name = audit_with("toys.kind"), "toy-kind/proof-count"
    report = (signed.out / "reports/audit.md").read_text()
    assert "Toy handshakes" in report and "Ten fingers" in report
    assert "Counted on fingers" in invoke("claims", "toy-kind").stdout
    assert [each["rejected"] for each in results(signed.out)["controls"] if each["kind"] == "handshakes"] == [
        True
    ]
    assert (signed.folder / f"{name}.sum").read_text() == "0+1+2+3+4"
    assert signed.verify(name).methods == {"by counting again": 1}
    signed.resign(name, lambda fields: fields["predicate"]["checked"].update(total=11))
    rejected(signed.verify(name), name, "another answer")
    rejected(signed.verify(), name, "another answer")


def test_a_new_construction(audit_with):
    signed, name = audit_with("toys.construction"), "toy-construction/n3-g2"
    assert "Toy reversal" in (signed.out / "reports/audit.md").read_text()
    assert signed.verify(name).methods == {"from the stored witness": 1}
    assert (
        invoke("build", 3, 2, "--by", "toy-construction").stdout
        == (signed.folder / f"{name}.txt").read_text()
    )
    assert onefactor.build(3, 2).derivation.by == "lemma-4.1"
    [cell] = [cell for cell in results(signed.out)["cells"] if cell["verified"]]
    assert (cell["settled_by"], cell["certificate"]) == ("paper", "lemma-4.1/n3-g2")


def declared():
    """The claims and the controls as they are written, before any plan sifts them."""
    claims = [import_module(name).CLAIM for name in registry.MODULES]
    kinds = dict.fromkeys(type(check) for claim in claims for check in claim.all_checks.values())
    # A kind that extends another inherits its controls.
    lists = {kind.controls.__func__: list(kind.controls()) for kind in kinds}
    return claims, [each for listed in (*lists.values(), *(c.controls for c in claims)) for each in listed]


def test_nothing_waits_for_a_plan_that_no_audit_runs():
    claims, controls = declared()
    plans = [control.since for control in controls]
    for claim in claims:
        generators = claim.recipe.generators if claim.recipe else ()
        plans += [each.since for each in (claim, *claim.all_checks.values(), *claim.readings, *generators)]
        plans += [each.until for each in claim.readings if each.until]
        plans += [
            plan for each in claim.all_checks.values() if each.known for plan in each.known.graded_before
        ]
    assert set(plans) == set(range(1, registry.PLAN + 1))


def test_no_claim_or_control_hides_another():
    for named in declared():
        assert [name for name, count in Counter(each.id for each in named).items() if count > 1] == []


def test_whatever_a_claim_leans_on_exists():
    claims = registry.catalogue()
    for claim in claims.values():
        assert set(claim.rests_on) <= set(claims)
        for premise in claim.premises:
            checks = claims[premise.claim].all_checks
            assert premise.proof in {check.part_of for check in claim.all_checks.values()}
            assert premise.check in checks or premise.proof in {check.part_of for check in checks.values()}


@pytest.mark.slow
def test_the_contract_catches_a_checker_that_imports_anything_else_of_ours(tmp_path):
    pytest.importorskip("importlinter")
    skipped = shutil.ignore_patterns("__pycache__", "proofs")
    for name in ("onefactor", "onefactor.checkers", "onefactor.constructions"):
        source = Path(import_module(name).__file__).parent
        shutil.copytree(source, tmp_path / name.replace(".", "/"), ignore=skipped, dirs_exist_ok=True)
    with (tmp_path / "onefactor/checkers/objects/sizes.py").open("a") as stream:
        stream.write(
            "def late():\n    from ...constructions import batches\n    import onefactor.core.errors\n"
        )
    code = "from importlinter.cli import lint_imports_command; lint_imports_command()"
    done = subprocess.run(
        [sys.executable, "-c", code, "--config", ROOT / "pyproject.toml", "--no-cache"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path), "COLUMNS": "200"},
        capture_output=True,
        text=True,
    )
    said = " ".join(done.stdout.split())
    assert done.returncode == 1 and "nothing else of the project BROKEN" in said, done.stdout + done.stderr
    for imported in ("constructions.batches", "core.errors"):
        assert f"onefactor.checkers.objects.sizes -> onefactor.{imported}" in said
