"""Proved, refuted or undecided: the prover and the search together."""

from collections.abc import Callable
from dataclasses import replace

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.statement import stated
from onefactor.core.mathtext import plain

from .results import Duty, ProofResult, Witness
from .searching import Search, near

GLANCE, QUICK, THOROUGH = 2 * 10**5, 3 * 10**6, 15 * 10**6
"""The effort of the search, in edges: the least behind a proof, before the prover, and if that fails."""
_DESCENTS = 3


def judge(file: t.File, save: Callable[[str, str], None] | None, small_first: bool) -> ProofResult:
    statement, search = stated(file), Search(file)
    claim = plain(statement.words)
    if small_first and (witness := search.further(QUICK)):
        return ProofResult("refuted", claim, search.searched, witness=witness)

    from onefactor.checkers.formulas.prover import prove

    proof = prove(file, save)
    witness = near(file, proof.left.model) if proof.left and proof.left.model else None
    witness = witness and _smallest(file, witness)
    if not (witness and witness.smallest):
        witness = search.further(THOROUGH if proof.left else GLANCE) or witness
    result = ProofResult("refuted", claim, search.searched, witness=witness, queries=proof.queries)
    if witness:
        return result
    if left := proof.left:
        return replace(result, verdict="undecided", left=Duty(left.duty, left.sentence, left.lines))
    assumed = map(plain, statement.assumptions)
    return replace(result, verdict="proved", assumes=proof.assumes, assumptions=tuple(assumed))


def _smallest(file: t.File, witness: Witness) -> Witness:
    """The prover stops at one duty, and another may fail earlier. So ask it about the smaller cases alone."""
    from onefactor.checkers.formulas.prover import prove

    for _ in range(_DESCENTS):
        if witness.n < 2 or witness.g < 1:
            break
        try:
            left = prove(_below(file, witness.n, witness.g)).left
        except t.MalformedFile:  # the claim uses what a hypothesis may not
            break
        if not left or left.sentence.endswith("none do."):  # they are proved, or there are none
            return witness
        if not (smaller := left.model and near(file, left.model)):
            break
        witness = smaller
    return replace(witness, smallest=False)


def _below(file: t.File, n: int, g: int) -> t.File:
    """For the cases that the search would take before n parts of size g."""

    def has(parts: str, these: int, size: str, those: int) -> t.Condition:
        claim = file.claim
        both = (
            t.Relation(parts, claim.parts, t.Number(these)),
            t.Relation(size, claim.size, t.Number(those)),
        )
        return t.Junction("and", both)

    earlier = t.Junction("or", (has("<", n, "<=", max(n, g)), has("<=", max(n, g - 1), "<", g)))
    hypothesis = t.Junction("and", (*t.conjuncts(file.given.hypothesis), earlier))
    return replace(file, given=replace(file.given, hypothesis=hypothesis))
