"""Proposition 4.9 builds an OF(2n, g) for even n and even g."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, between, choose, even, half
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import HALVES, INTERVALS, across
from onefactor.model.claims import Check, Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount, halved
from onefactor.model.evidence import Parameters
from onefactor.model.findings import KnownFinding, ReadingNote, Show
from onefactor.model.recipes import HALF_THE_PARTS, SYMBOLS, Generator, Recipe
from onefactor.paper.proposition_4_9 import steps


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 2, even(g), n % 4 == 0, n >= 4 * g)


_SMALL = Bounds(20, 5)

STEP_THREE = FamilyCount(
    "C_{%d,%d}", halved(lambda n, g: (g - 1) * (half(n) + half(n) + 1)), halved(lambda n, g: g * n)
)
INCLUSION = ReadingNote(
    key="pair-in-an-interval",
    place="last sentence of Step 2",
    printed="The text has ${x,y} ∈ [n+1,2n]$, but the pair is a subset of that interval.",
    repair="Write $⊆$.",
)


def checks(
    hypothesis: Formula,
    outside: tuple[Parameters, ...],
    *,
    title: str,
    printed: str,
    case: str = "case {} of the proof",
    more: tuple[str, ...] = (),
) -> tuple[Check, ...]:
    """Return the checks of this proof, or of that of Proposition 4.10, which refers to it.

    `title` and `printed` describe the error in case (2)(i), as it shows in each proof. `case` gives the
    place of a numbered case, which only this proof spells out. `more` has a case that only the other has.
    """
    return (
        Implication(
            "enough-factors",
            "Step 1",
            "Any $g$ consecutive subscripts of the $H_{r}$ are distinct.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: g <= choose(even(g), 2 * n - 1, n + 1)),
        ),
        Implication(
            "enough-sets",
            "Step 2",
            "Each interval is not empty, and has room for $⌊g/2⌋$ distinct sets.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: between(1, half(g), half(n) - 1)),
        ),
        Implication(
            "enough-crossing-factors",
            "Step 3",
            "$g ≤ n/2$, so the $I_{j+a}$ of one class are distinct.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: g <= half(n)),
        ),
        ProofStep(
            "factorization",
            "proof",
            "The doubled $F_{r}$ and $I_{1}$ to $I_{n}$ form a one-factorization of $K_{2n}$.",
            run=steps.factorization,
            within=_SMALL,
        ),
        ProofStep(
            "used-up",
            "Steps 1 and 2",
            "Each step uses all the edges that it claims to use.",
            run=steps.used_up,
            cases=("Step 1", "Step 2", *more),
            within=_SMALL,
        ),
        ProofStep(
            "no-parallel-edges",
            "Step 2",
            "The sets of each $B_{i,j}$ join no two parts twice.",
            run=steps.no_parallel_edges,
            cases=INTERVALS,
            within=_SMALL,
        ),
        ProofStep(
            "step-3",
            "Step 3",
            "Strategy A applies to each $C_{i,j}$, and the edges that the proof calls unused are in no "
            "earlier class.",
            run=steps.step_three,
            cases=INTERVALS,
            within=_SMALL,
        ),
        ProofStep(
            "case-1",
            case.format("(1)"),
            "An edge with $a = b$ lies in the class that the proof names.",
            run=steps.equal_labels,
            cases=("Step 1", *more),
            within=_SMALL,
        ),
        ProofStep(
            "case-2",
            case.format("(2)"),
            "The two possibilities cover every edge with $a ≠ b$.",
            run=steps.two_possibilities,
            cases=("(i)", "(ii)"),
            within=_SMALL,
        ),
        ProofStep(
            "case-2i",
            case.format("(2)(i)"),
            "An edge whose parts form a pair of $D′_{r}$ lies in the $B_{i,j}$ that the proof names.",
            run=partial(steps.in_a_difference_set, repaired=False),
            cases=across(HALVES, INTERVALS),
            within=_SMALL,
            known=KnownFinding(
                key="ends-in-case-2i",
                grade="notation",
                place=case.format("(2)(i)"),
                title=title,
                printed=printed,
                repair="In case (2)(i), name the two ends so that $a < b$, in place of $x < y$. The "
                "construction itself needs no change.",
                repaired=ProofStep(
                    "case-2i-repaired",
                    case.format("(2)(i)"),
                    "With $a < b$ in place of $x < y$, the edge lies in the class that the proof names.",
                    run=partial(steps.in_a_difference_set, repaired=True),
                    cases=across(HALVES, INTERVALS),
                    within=_SMALL,
                ),
                graded_before={2: "wrong-formula"},
                show=Show("B"),
            ),
        ),
        ProofStep(
            "case-2ii",
            case.format("(2)(ii)"),
            "An edge whose parts form a pair of $I_{r}$ lies in the $C_{i,j}$ that the proof names.",
            run=steps.in_a_crossing_factor,
            cases=("$r ∈ [n/2]$", "$a′ = a$", "$a′ + i ≡ a$"),
            within=_SMALL,
        ),
        Boundary(
            "n-below-2g",
            "hypothesis",
            "The construction fails without the condition $n ≥ 2g$.",
            outside=outside,
        ),
    )


_CENSUS = Census(
    hypothesis,
    OF,
    (
        FamilyCount("A_{%d}", halved(lambda n: 2 * n - 1), halved(lambda n, g: g * n)),
        FamilyCount(
            "B_{%d,%d}", halved(lambda n, g: (g - 1) * (n - 2)), halved(lambda n, g: half(g) * 2 * n)
        ),
        STEP_THREE,
    ),
)

CLAIM = Claim(
    origin=Item("Proposition", "4.9"),
    statement="An $OF(2n,g)$ exists for even $g$ and even $n ≥ 2g$.",
    needs="$g$ even, and $n = 2m$ with even $m ≥ 2g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3"),
    proofs=(
        *as_formulas("proposition_4_9", hypothesis, compared=_SMALL),
        in_lean("proposition_4_9"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("proposition_4_9:generate"),),
        ingredients=(HALF_THE_PARTS, SYMBOLS),
        censuses=(_CENSUS,),
    ),
    checks=checks(
        hypothesis,
        ({"n": 4, "g": 2}, {"n": 12, "g": 4}, {"n": 20, "g": 6}),
        title="The wrong class is named when $a > b$",
        printed="The proof takes an edge $x_{a} y_{b}$ with $x < y$ and $(x,y) ∈ D′_{r}$, and places it in "
        "$D′_{r}(a_{i,w},b_{i,w})$. That set has the smaller label at $x$, so this is right for $a < b$ "
        "only.",
    ),
    readings=(INCLUSION,),
)
