"""Our existence theorem is Theorem 4.11 without its exceptions."""

from onefactor.additions import even_parts, odd_parts, simple_doubling
from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, half
from onefactor.evidence.computation import Computation
from onefactor.evidence.formulas import PROOF
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Addition, Claim, Premise
from onefactor.model.counting import one_factor_case
from onefactor.model.outcome import Outcome, judged
from onefactor.model.recipes import cells
from onefactor.paper import example_2_2, lemma_2_1
from onefactor.paper.proposition_4_9 import claim as proposition_4_9

_DIRECT = (odd_parts.CLAIM, even_parts.CLAIM, proposition_4_9.CLAIM)
_PROVED = (*_DIRECT, simple_doubling.CLAIM)


def _reached(n: Value, g: Value) -> Value:
    doubled = all_of(simple_doubling.CLAIM.hypothesis(n, g), odd_parts.hypothesis(half(n), g))
    return any_of(*(claim.hypothesis(n, g) for claim in (*_DIRECT, example_2_2.CLAIM)), doubled)


def _built(n: int, g: int) -> Outcome:
    from onefactor.checkers.objects.decomposition import check_decomposition
    from onefactor.formulas.running import standard_design

    return judged(
        {"n": n, "g": g}, check_decomposition(n, g, 3, (each.edges for each in standard_design(n, g))).fault
    )


CLAIM = Claim(
    origin=Addition("existence", "The existence theorem", since=2),
    statement="For $g ≥ 2$, an $OF(n,g)$ exists exactly when $n > g$ and $gn$ is even.",
    needs="$n > g ≥ 2$ and $gn$ even",
    hypothesis=one_factor_case,
    rests_on=(lemma_2_1.CLAIM.id, example_2_2.CLAIM.id, *(claim.id for claim in _PROVED)),
    main=Computation(
        "small-cases",
        "statement",
        "In each case with $n ≤ 10$, formulas give a design that the checker accepts.",
        method=_built,
        instances=lambda bounds: [cell for cell in cells(bounds.within(10, 9)) if one_factor_case(**cell)],
        about="construction",
    ),
    proofs=(
        Implication(
            "cases",
            "sufficiency",
            "Each $n > g$ with $gn$ even has odd $n$, or $g ≥ 3$, or is a case with $g = 2$ that "
            "Example 2.2, Proposition 4.9 or doubling an odd $n$ gives.",
            hypothesis=one_factor_case,
            conclusion=_reached,
            about="construction",
            part_of=PROOF,
        ),
        Implication(
            "more-parts",
            "necessity",
            "A one-factor without parallel edges has $gn/2 ≤ n(n-1)/2$ edges, so $n > g$.",
            hypothesis=lambda n, g: all_of(n >= 2, g >= 2, g * n <= n * (n - 1)),
            conclusion=lambda n, g: n > g,
            about="statement",
            part_of=PROOF,
        ),
        in_lean("existence"),
    ),
    premises=(
        *(Premise(PROOF, claim.id) for claim in _PROVED),
        Premise(PROOF, example_2_2.CLAIM.id, example_2_2.CLAIM.main.id),
        Premise(PROOF, lemma_2_1.CLAIM.id, lemma_2_1.NON_DIVISIBILITY.id),
    ),
)
