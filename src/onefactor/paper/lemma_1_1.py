"""Lemma 1.1 gives the sizes of optimal codes at distances 2 and 2w."""

from functools import partial
from itertools import product
from math import comb

from onefactor.checkers.arithmetic.terms import all_of, any_of, between
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.limits import Bounds
from onefactor.evidence.built import Built
from onefactor.evidence.computation import Computation
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Control, Item, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import Generator, Recipe, cells
from onefactor.paper.left_out import narrower

_MOST = Bounds(8, 4)
UP_TO_60_WORDS = "We searched for the largest code only where there are at most 60 possible words."


def _candidates(bounds: Bounds) -> list[Parameters]:
    return [
        {**cell, "w": w, "distance": distance}
        for cell in cells(bounds.within(_MOST.max_n, _MOST.max_g))
        for w in range(1, cell["n"] + 1)
        for distance in sorted({2, 2 * w})
    ]


def _few_words(bounds: Bounds) -> list[Parameters]:
    return [p for p in _candidates(bounds) if comb(p["n"], p["w"]) * p["g"] ** p["w"] <= 60]


def _left_out(bounds: Bounds) -> str:
    if limits := narrower(_MOST, bounds):
        return f"We built the codes only for {limits}. {UP_TO_60_WORDS}"
    return UP_TO_60_WORDS if _few_words(bounds) != _candidates(bounds) else ""


def exact_optimum(n: int, g: int, w: int, distance: int, size: int | None = None) -> Outcome:
    """By default, `size` is the one that the checkers take to be optimal."""
    from onefactor.checkers.arithmetic.optimum import code_exists

    words = [each for each in product(range(g + 1), repeat=n) if n - each.count(0) == w]
    size = optimal_size(n, g, distance, w) if size is None else size
    for wanted in (size, size + 1):
        if (exists := code_exists(words, distance, wanted)) != (wanted == size):
            message = f"There is {'a' if exists else 'no'} code of {wanted} words."
            return Outcome("failed", message, {"n": n, "g": g, "w": w, "distance": distance})
    return Outcome("passed", cases=len(words))


CLAIM = Claim(
    origin=Item("Lemma", "1.1", cited=True),
    statement="With $q = g+1$, $A_{q}(n,2,w) = C(n,w) g^{w-1}$ and $A_{q}(n,2w,w) = ⌊n/w⌋$.",
    needs="$1 ≤ w ≤ n$, and distance 2 or $2w$",
    parameters=("n", "g", "w", "distance"),
    hypothesis=lambda n, g, w, distance: all_of(
        between(1, w, n), g >= 1, any_of(distance == 2, distance == 2 * w)
    ),
    proofs=(in_lean("lemma_1_1"),),
    main=Built(),
    recipe=Recipe(
        generators=(Generator("lemma_1_1:generate"),),
        makes="words",
        candidates=_candidates,
        affordable=lambda n, g: n <= _MOST.max_n and g <= _MOST.max_g,
    ),
    left_out=_left_out,
    checks=(
        Computation(
            "exact-optimum",
            "statement",
            "Where there are at most 60 words, z3 finds a code of this size and none larger.",
            method=exact_optimum,
            instances=_few_words,
            about="statement",
        ),
    ),
    controls=(
        Control(
            "optimum-15",
            "optimum",
            "$A_{3}(4,3,2)$ is claimed to be one less than it is.",
            variant(
                "lemma-1.1",
                "exact-optimum",
                {"n": 4, "g": 2, "w": 2, "distance": 3},
                method=partial(exact_optimum, size=3),
            ),
            since=1,
        ),
    ),
)
