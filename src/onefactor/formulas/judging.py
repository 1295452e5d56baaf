"""This module gives a file its verdict, from the prover and the search together."""

from collections.abc import Callable
from dataclasses import replace

from onefactor.checkers.formulas import prover
from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.obligations import Left, unsupported
from onefactor.checkers.formulas.statement import stated
from onefactor.core.mathtext import plain

from .conventions import ADVICE
from .origins import assigned
from .results import Duty, ProofResult, Witness
from .searching import Search
from .warning import warnings

GLANCE, QUICK, THOROUGH = 2 * 10**5, 3 * 10**6, 15 * 10**6
"""The effort of the search, in edges: the least behind a proof, before the prover, and if that fails."""
_DESCENTS, _DESCENT_SHARE = 3, 0.1


def judge(file: t.File, save: Callable[[str, str], None] | None, small_first: bool) -> ProofResult:
    result = _judged(file, save, small_first)
    return replace(result, warnings=warnings(file, result.proved))


def _judged(file: t.File, save: Callable[[str, str], None] | None, small_first: bool) -> ProofResult:
    statement, search = stated(file), Search(file)
    claim = plain(statement.words)
    if small_first and (witness := search.further(QUICK)):
        return ProofResult("refuted", claim, search.searched, witness=witness)
    proof = prover.prove(file, save)
    witness = search.near(proof.left.model) if proof.left and proof.left.model else None
    witness = witness and _smallest(search, witness)
    if not (witness and witness.smallest):
        witness = search.further(THOROUGH if proof.left else GLANCE) or witness
    result = ProofResult("refuted", claim, search.searched, witness=witness, queries=proof.queries)
    if witness:
        return result
    if left := _not_supported(search.excused, proof.left) if search.excused else proof.left:
        return replace(result, verdict="undecided", left=Duty(left.obligation, left.sentence, left.lines))
    assumptions = tuple(map(plain, statement.assumptions))
    return replace(result, verdict="proved", assumes=proof.assumes, assumptions=assumptions)


def _not_supported(fault: Witness, left: Left | None) -> Left:
    """Explain a fault that breaks only a convention of the language."""
    construct, advice = ADVICE[fault.rule]
    said = unsupported(0, construct, f"At {assigned(fault.parameters)}, {fault.message}. {advice}").left
    return Left(left.obligation if left else said.obligation, said.sentence, fault.lines)


def _smallest(search: Search, witness: Witness) -> Witness:
    """The prover stops at one obligation, and another may fail earlier. So ask it about the smaller cases."""
    for _ in range(_DESCENTS):
        try:
            left = prover.prove(_below(search.file, witness.n, witness.g), share=_DESCENT_SHARE).left
        except t.MalformedFile:  # the hypothesis has grown past a limit, or has a division
            break
        if not left or left.sentence.endswith("none do."):  # they are proved, or there are none
            return witness
        if not (smaller := left.model and search.near(left.model)):
            break
        witness = smaller
    return replace(witness, smallest=False)


def _below(file: t.File, n: int, g: int) -> t.File:
    """Narrow the file to the cases that the search would take before n parts of size g."""
    claim = stated(file).claim

    def has(parts: str, these: int, size: str, those: int) -> t.Condition:
        both = (
            t.Relation(parts, claim.parts, t.Number(these)),
            t.Relation(size, claim.size, t.Number(those)),
        )
        return t.Junction("and", both)

    earlier = t.Junction("or", (has("<", n, "<=", max(n, g)), has("<=", max(n, g - 1), "<", g)))
    hypothesis = t.Junction("and", (*t.conjuncts(file.given.hypothesis), earlier))
    return replace(file, given=replace(file.given, hypothesis=hypothesis))
