import json
import shutil
import subprocess
from hashlib import sha256

import pytest

from onefactor.checkers.arithmetic import identities, implications, solver
from onefactor.checkers.arithmetic.terms import all_of, even, half, prime_power
from onefactor.checkers.objects.verdict import Undecided
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.registry import catalogue
from support import ROOT

CLAIMS = catalogue()
CHECKS = {
    f"{claim.id}/proof-{check.id}": (claim.id, check)
    for claim in CLAIMS.values()
    for check in claim.all_checks.values()
    if isinstance(check, Identity | Implication)
}


def implication(hypothesis, conclusion):
    check = Implication("test", "", "", hypothesis=hypothesis, conclusion=conclusion)
    return check.perform(CLAIMS, CLAIMS["lemma-2.1"], {})


def identity(hypothesis, left, right):
    check = Identity("test", "", "", hypothesis=hypothesis, left=left, right=right)
    return check.perform(CLAIMS, CLAIMS["lemma-2.1"], {})


def text_of(claim, check):
    if isinstance(check, Identity):
        return identities.statement(f"{claim} {check.id}", check.hypothesis, check.left, check.right)
    return implications.query(f"{claim} {check.id}", check.hypothesis, check.conclusion)


def test_an_empty_hypothesis_proves_nothing():
    with pytest.raises(Undecided, match="satisfiable"):
        implication(lambda n: all_of(n > 3, n < 2), lambda n: n == 0)
    with pytest.raises(Undecided, match="satisfiable"):
        identity(lambda n: all_of(n > 3, n < 2), lambda n: n, lambda n: n + 1)


def test_unknown_is_never_a_pass(monkeypatch):
    monkeypatch.setattr(solver, "RESOURCE_LIMIT", 2000)
    with pytest.raises(Undecided, match="unknown"):
        implication(
            lambda u, v, g: all_of(u > 0, v > 0, g > 0), lambda u, v, g: u * u * u + v * v * v != g * g * g
        )


def test_a_counterexample_must_hold_in_real_integers():
    with pytest.raises(Undecided, match="no small integers"):
        implication(lambda g: prime_power(g), lambda g: g != 6)
    assert implication(lambda g: prime_power(g), lambda g: g < 6).witness == {"g": 7}


def test_parity_is_proved_not_sampled():
    assert identity(lambda g: even(g), lambda g: 2 * half(g), lambda g: g).status == "passed"
    assert identity(lambda g: g > 30, lambda g: 2 * half(g), lambda g: g).witness == {"g": 31}
    with pytest.raises(Undecided):  # wrong only far beyond any sample, and still no pass
        identity(lambda g: g > 10**6, lambda g: 2 * half(g), lambda g: g)


def test_queries_are_as_frozen():
    frozen = json.loads((ROOT / "tests/data/digests.json").read_text())["proofs"]
    assert {name: sha256(text_of(*pair).encode()).hexdigest() for name, pair in CHECKS.items()} == frozen


@pytest.mark.skipif(not shutil.which("cvc5"), reason="cvc5 is not installed")
@pytest.mark.parametrize("name", [name for name in CHECKS if name.startswith("theorem-4.11/proof-part")])
def test_another_solver_agrees(name, tmp_path):
    claim, check = CHECKS[name]
    (tmp_path / "query.smt2").write_text(text_of(claim, check))
    answers = subprocess.run(
        ["cvc5", tmp_path / "query.smt2"], capture_output=True, text=True, timeout=120
    ).stdout.split()
    assert answers == ["sat", "sat" if check.known else "unsat"]
