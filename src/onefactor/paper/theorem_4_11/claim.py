"""Theorem 4.11 is compared with the results that its proof applies, and with all the paper's results."""

from dataclasses import replace

from onefactor.checkers.arithmetic.terms import (
    Formula,
    Value,
    all_of,
    any_of,
    even,
    half,
    implies,
    negate,
    odd,
    prime_power,
)
from onefactor.evidence.built import Built
from onefactor.evidence.formulas import PROOF
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Check, Claim, Item, Premise
from onefactor.model.counting import impossible
from onefactor.model.findings import KnownFinding
from onefactor.model.recipes import Recipe
from onefactor.paper import example_2_2, lemma_2_1, proposition_4_10
from onefactor.paper.lemma_4_1 import claim as lemma_4_1
from onefactor.paper.lemma_4_4 import claim as lemma_4_4
from onefactor.paper.lemma_4_5 import claim as lemma_4_5
from onefactor.paper.lemma_4_6 import claim as lemma_4_6
from onefactor.paper.proposition_4_7 import claim as proposition_4_7
from onefactor.paper.proposition_4_8 import claim as proposition_4_8
from onefactor.paper.proposition_4_9 import claim as proposition_4_9
from onefactor.paper.theorem_4_11.parts import (
    FOUR,
    ONE,
    PARTS_OF_THEOREM,
    THREE,
    TWO,
    Part,
    left_open,
    stated,
)

_DIRECT = [
    module.CLAIM
    for module in (
        example_2_2,
        lemma_4_1,
        lemma_4_4,
        proposition_4_7,
        proposition_4_8,
        proposition_4_9,
        proposition_4_10,
    )
]
E2_2, L4_1, L4_4, P4_7, P4_8, P4_9, P4_10 = (claim.hypothesis for claim in _DIRECT)


def _doubled(given: Formula, n: Value, g: Value) -> Value:
    return all_of(lemma_4_5.hypothesis(n, g), given(half(n), g))


def _direct(n: Value, g: Value) -> Value:
    return any_of(*(claim.hypothesis(n, g) for claim in _DIRECT))


def _reached(n: Value, g: Value) -> Value:
    """Say whether a direct construction, doubled at most once, gives the case. Nothing more is needed."""
    return any_of(_direct(n, g), _doubled(_direct, n, g))


# Each line below is one sentence of the proof: the cases for which it cites a result, and that
# result's own hypothesis.


def _applied_1(n: Value, g: Value) -> Value:
    return any_of(
        all_of(g == 2, odd(n), n >= 5, P4_7(n, g)),
        all_of(g == 2, any_of(n == 3, n == 4), any_of(E2_2(n, g), L4_1(n, g))),
        all_of(g == 3, n % 4 == 2, n >= 6, P4_8(n, g)),
        all_of(g == 3, n % 4 == 0, n >= 12, P4_10(n, g)),
        all_of(g == 3, n == 4, L4_4(n, g)),
        all_of(g == 3, n == 8, _doubled(L4_4, n, g)),
    )


def _applied_2(n: Value, g: Value) -> Value:
    return any_of(
        all_of(odd(n), n >= 2 * g - 1, P4_7(n, g)),
        all_of(n == g + 1, L4_1(n, g)),
        all_of(even(n), n >= 4 * g, P4_9(n, g)),
        all_of(n == 4 * g - 2, _doubled(P4_7, n, g)),
    )


def _applied_3(n: Value, g: Value) -> Value:
    return any_of(all_of(n % 4 == 2, n >= 2 * g, P4_8(n, g)), all_of(n % 4 == 0, n >= 4 * g, P4_10(n, g)))


def _applied_4(n: Value, g: Value) -> Value:
    return any_of(L4_4(n, g), THREE.exists(n, g))


def _which_results_apply(n: int, g: int) -> str:
    direct = [claim.title for claim in _DIRECT if claim.hypothesis(n, g)]
    if direct:
        return f"The $OF({n},{g})$ comes from {direct[0]}, which this part of the proof does not reach."
    source = next((claim.title for claim in _DIRECT if _doubled(claim.hypothesis, n, g)), None)
    text = f"No direct construction has {n} parts for this $g$"
    if n % 4 == 2 and g % 2 == 0:
        text += f": ${n} = 2·{n // 2}$ with {n // 2} odd, so Proposition 4.9 does not apply"
    return f"{text}. " + (
        f"Doubling the $OF({n // 2},{g})$ of {source} gives it." if source else "Nor does doubling one."
    )


def _follows(
    name: str, part: Part, says: str, results: Formula, known: KnownFinding[Check] | None = None
) -> Implication:
    return Implication(
        f"part-{part.number}-{name}",
        f"proof of part ({part.number})",
        says,
        # The solver knows nothing of prime powers, and the proof uses that 3 is one.
        hypothesis=lambda n, g: all_of(part.exists(n, g), implies(g == 3, prime_power(g))),
        conclusion=results,
        by_hand=_which_results_apply,
        known=known and replace(known, cases=lambda n, g: all_of(part.exists(n, g), negate(results(n, g)))),
        about="construction" if results is _reached else "proof",
        part_of=PROOF if results is _reached else "",
    )


def _as_applied(part: Part, applied: Formula, known: KnownFinding[Check] | None = None) -> Implication:
    return _follows(
        "as-applied",
        part,
        "The results that the proof applies, as it applies them, give every case stated.",
        applied,
        known,
    )


def _repaired(part: Part, applied: Formula, added: Formula) -> Implication:
    return _follows(
        "repaired",
        part,
        "With the correction, the results that the proof applies give every case stated.",
        lambda n, g: any_of(applied(n, g), added(n, g)),
    )


def _only_if(part: Part) -> Implication:
    return Implication(
        f"part-{part.number}-only-if",
        f"part ({part.number})",
        "For $n > g$, the condition fails exactly where Lemma 2.1 excludes a decomposition.",
        hypothesis=lambda n, g: all_of(part.scope(g), n > g),
        conclusion=lambda n, g: part.condition(n, g) != impossible(n, g),
        about="statement",
        part_of=PROOF,
    )


_GAP_1 = KnownFinding[Check](
    key="gap-in-part-1",
    grade="proof-gap",
    place="proof of part (1), second sentence",
    title="For $g = 2$, no result is applied to even $n ≥ 6$",
    printed="For $g = 2$ the proof treats odd $n ≥ 5$, then $n = 3$ and $n = 4$, and "
    "concludes that part (1) holds.",
    repair="Add one sentence: Proposition 4.9 gives every $n ≥ 8$ divisible by 4, and Lemma "
    "4.5 doubles the odd cases to give every $n ≡ 2$ modulo 4 from 6 on.",
    repaired=_repaired(ONE, _applied_1, lambda n, g: any_of(P4_9(n, g), _doubled(_applied_1, n, g))),
)
_GAP_2 = KnownFinding[Check](
    key="gap-in-part-2",
    grade="proof-gap",
    place="proof of part (2), the sentence that cites Proposition 4.9",
    title="Proposition 4.9 is cited for all even $n ≥ 4g$, but needs $4 ∣ n$",
    printed="For even $g ≥ 4$ the proof takes every even $n ≥ 4g$ from Proposition 4.9. That "
    "proposition gives an $OF(2m,g)$ only for even $m$.",
    repair="Add one sentence: for $n ≡ 2$ modulo 4, Lemma 4.5 doubles the $OF(n/2,g)$ of "
    "Proposition 4.7, as the proof already does for $n = 4g-2$.",
    repaired=_repaired(TWO, _applied_2, lambda n, g: _doubled(P4_7, n, g)),
)
_GAP_4 = KnownFinding[Check](
    key="part-4-at-g-3",
    grade="remark",
    place="proof of part (4), which is the last paragraph",
    title="Part (4) includes $g = 3$, but rests on part (3)",
    printed="Part (4) is stated for every odd prime power and is derived from part (3), which "
    "needs $g ≥ 5$. No case is lost, since part (1) includes $g = 3$.",
    repair="Cite part (1) for $g = 3$.",
    repaired=_repaired(FOUR, _applied_4, ONE.exists),
)

CLAIM = Claim(
    origin=Item("Theorem", "4.11"),
    statement="An $OF(n,g)$ exists exactly when $n > g$ and $gn$ is even, apart from a list of possible "
    "exceptions, all of which have $g ≥ 4$ and $n ≤ 4g-4$.",
    needs="$n > g$, $gn$ even, and $n$ none of the possible exceptions",
    hypothesis=stated,
    rests_on=("lemma-2.1", "lemma-4.5", *(claim.id for claim in _DIRECT)),
    proofs=(in_lean("theorem_4_11"),),
    premises=(
        *(
            Premise(PROOF, claim.id)
            for claim in (*_DIRECT, lemma_4_5.CLAIM)
            if claim is not example_2_2.CLAIM
        ),
        Premise(PROOF, example_2_2.CLAIM.id, example_2_2.CLAIM.main.id),
        Premise(PROOF, lemma_2_1.CLAIM.id, lemma_2_1.NON_DIVISIBILITY.id),
    ),
    main=Built(),
    recipe=Recipe(generators=()),
    checks=(
        _as_applied(ONE, _applied_1, _GAP_1),
        _as_applied(TWO, _applied_2, _GAP_2),
        _as_applied(THREE, _applied_3),
        _as_applied(FOUR, _applied_4, _GAP_4),
        *(
            _follows(
                "all-results", part, "All the paper's results together give every case stated.", _reached
            )
            for part in PARTS_OF_THEOREM
        ),
        *map(_only_if, PARTS_OF_THEOREM),
        Implication(
            "exceptions-unreached",
            "list of exceptions",
            "The paper's own results reach none of the cases left open.",
            hypothesis=left_open,
            conclusion=lambda n, g: negate(_reached(n, g)),
            by_hand=lambda n, g: (
                f"Lemma 4.5 applies, since ${n} = 2·{n // 2}$ and an $OF({n // 2},{g})$ exists."
            ),
            known=KnownFinding(
                key="exception-2g-plus-2",
                grade="remark",
                place="the possible exceptions in parts (2) to (4) of the statement",
                title="Doubling settles the listed exception $n = 2g+2$",
                printed="$n = 2g+2$ is among the possible exceptions for every $g ≥ 4$.",
                repair="Remove it for even $g$ and for odd prime powers: Lemma 4.5 doubles the "
                "$OF(g+1,g)$ of Lemma 4.1 or 4.4.",
                cases=lambda n, g: all_of(left_open(n, g), _reached(n, g)),
                repaired=Implication(
                    "exceptions-reached",
                    "list of exceptions",
                    "Of the cases left open, the paper's results reach exactly $n = 2g+2$, for $g$ even "
                    "or a prime power.",
                    hypothesis=left_open,
                    conclusion=lambda n, g: (
                        _reached(n, g) == all_of(n == 2 * g + 2, any_of(even(g), prime_power(g)))
                    ),
                ),
            ),
        ),
        Implication(
            "product-too-large",
            "Section 5",
            "No case left open is a product in the sense of Lemma 4.6.",
            hypothesis=lemma_4_6.factors_exist,
            conclusion=lambda u, v, g: u * v > 4 * g - 4,
        ),
        Implication(
            "open-cases-small",
            "Section 5",
            "Every case left open has $n ≤ 4g-4$.",
            hypothesis=left_open,
            conclusion=lambda n, g: n <= 4 * g - 4,
        ),
        Implication(
            "closing-the-gap",
            "Section 5",
            "Each even $n$ left open is the double of a smaller case, or is large enough to be a product.",
            hypothesis=lambda n, g: all_of(left_open(n, g), even(n)),
            conclusion=lambda n, g: any_of(lemma_4_5.hypothesis(n, g), n >= (g + 1) * (g + 1)),
            by_hand=lambda n, g: (
                f"{n} is not prime, and both lemmas need a factor of it that exceeds {g} and is less than "
                f"{n}."
            ),
            known=KnownFinding(
                key="closing-the-gap",
                grade="remark",
                place="Section 5, first two sentences of the second paragraph",
                title="Prime $n$, doubling and the product cannot close the gap",
                printed="The concluding remarks see promise in building the cases with small prime $n$, "
                "and then getting all the others by Lemmas 4.5 and 4.6, above all for small $g$. "
                "They do not claim that this works, and they expect a systematic method. But "
                "doubling gives only $n ≥ 2g+2$, and a product has $n ≥ (g+1)^{2} > 4g-4$.",
                repair="The suggestion could be left out, or limited to the cases that it can reach. The "
                "other approach that the section mentions, which follows Baranyai’s theorem, is "
                "not limited in this way.",
                cases=lambda n, g: all_of(left_open(n, g), even(n), n < 2 * g + 2),
                in_prose=True,
            ),
        ),
    ),
)
