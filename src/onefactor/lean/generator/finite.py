"""If a claim has finitely many cases and no ingredients, Lean's kernel makes and tests each design."""

from math import prod

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.polynomials import polynomial

from .expressions import Namer
from .logic import LeanTerm, conjunct, negate, term, within
from .results import LeanStep, NoLeanProof
from .symbolic import ClaimProof, ending

MAX_EDGES = 7_000
"""The most edges, in all the cases together, that the kernel is asked to make."""
_MAX_CASES = 200
_MAX_TRIED = 20_000
"""The most values of the parameters at which the kernel is asked to test the hypothesis."""


def _bounds(namer: Namer, step: LeanStep, x: LeanTerm, values: list[int]) -> tuple[int, int, str]:
    """Return bounds that follow by linear arithmetic. With a product in the hypothesis they may be loose."""
    for slack in 0, 10, 100, 1000:
        low, high = min(values) - slack, max(values) + slack
        if proof := namer.attempt(step, within(low, x, high), namer.top):
            return low, high, proof
    raise NoLeanProof("the hypothesis gives no plain bounds on the parameters", step)


def prove_cases(file: t.File) -> ClaimProof | None:
    """Return None if the file takes an ingredient, or has too many cases to list."""
    if file.takes:
        return None
    namer, claim, step = Namer(file), file.claim, LeanStep("cases", (file.given.line,))
    top, parameters, count = namer.top, namer.parameters, len(t.conjuncts(file.given.hypothesis))
    given = namer.assume_given([conjunct("given", k, count) for k in range(count)])
    n, g = namer.terms([claim.parts, claim.size], {}, top)
    known = [*namer.formulas(top), *(x.definition.formula for x in top.products)]
    if namer.adviser.example([*known, negate(within(-MAX_EDGES, n + g, MAX_EDGES))]) is not None:
        return None
    if not (cases := namer.adviser.examples(known, [*parameters, n, g], _MAX_CASES)):
        return None
    edges = sum(parts * (parts - 1) * size * size // 2 for *_, parts, size in cases)
    if edges > MAX_EDGES:
        reason = f"the cases have {edges:,} edges, and Lean's kernel is asked to make at most {MAX_EDGES:,}"
        raise NoLeanProof(reason, LeanStep("computation", step.lines))
    bounds = [_bounds(namer, step, x, [case[k] for case in cases]) for k, x in enumerate(parameters)]
    if prod(high - low + 1 for low, high, _ in bounds) > _MAX_TRIED:
        raise NoLeanProof("the cases lie too far apart for Lean's kernel to list them", step)

    names = " ".join(map(str, parameters))
    size = LeanTerm(f"(((classes {names}).headD []).length : Int)", polynomial("size"))
    lemma, optimal = ending(claim, n, g, size, term(1))
    ranges = "".join(
        f"∀ {x} ∈ each {term(low)} {term(high)} (fun i => [i]), "
        for x, (low, high, _) in zip(parameters, bounds, strict=True)
    )
    test = namer.unfolded(
        f"({given}) → Passes {n} {g} {claim.distance} {size} (classes {names}) ∧ ({optimal})"
    )
    inside = " ".join(f"{x} (mem_between {bound[2]})" for x, bound in zip(parameters, bounds, strict=True))
    proof = top.around(f"have tested := computed {inside} given;\n{lemma} tested.1.splits tested.2")
    holds = (
        f"{LeanStep('computation', (claim.line,)).mark}\n"
        f"theorem computed : {ranges}{test} := by decide +kernel\n\n"
        f"{step.mark}\ntheorem holds : Claim := fun {names} given => {proof}\n\n"
    )
    return ClaimProof("", [], holds, namer.doubts)
