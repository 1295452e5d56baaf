"""Detachment gives every case at distance 3. It is not the paper's; docs/detachment.md has the proof."""

from functools import cache

from onefactor.additions import frames
from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, any_of, between, even, half, odd
from onefactor.core.limits import Bounds, edge_count
from onefactor.evidence.built import COUNTED
from onefactor.evidence.computation import Computation
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Addition, Claim
from onefactor.model.counting import LONG_CODE, ODAR, OF, Census, FamilyCount, Shape, impossible
from onefactor.model.evidence import Parameters
from onefactor.model.recipes import Generator, Recipe, cells
from onefactor.paper.left_out import narrower
from onefactor.paper.theorem_4_11.parts import left_open

_AGAIN = Bounds(20, 8)
"""The bounds within which detachment also builds the cases that the paper gives."""


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 2)


@cache
def _candidates(bounds: Bounds) -> list[Parameters]:
    """Return the open cases, those with odd gn, and small ones that the paper covers too."""
    return [
        c
        for c in cells(bounds)
        if (c["n"] <= _AGAIN.max_n and c["g"] <= _AGAIN.max_g) or impossible(**c) or left_open(**c)
    ]


def _left_out(bounds: Bounds) -> str:
    limits = narrower(_AGAIN, bounds)
    return (limits and f"Where the paper gives the object, it is built again only for {limits}. ") + (
        "The proof that the method always works uses König's theorem. It is written out in onefactor's "
        "docs/detachment.md, and no program checks it. The Lean proofs concern only the statement."
    )


def _short(n: Value, g: Value) -> Value:
    return between(2, n, g)


def _even_n(n: Value, g: Value) -> Value:
    return all_of(g >= 2, n > g, even(n))


def _odd_n(n: Value, g: Value) -> Value:
    return all_of(g >= 2, n > g, odd(n), even(g))


def _census(
    case: str, when: Formula, shape: Shape, count: Formula, size: Formula, *more: FamilyCount
) -> Census:
    return Census(when, shape, (FamilyCount("L_{%d}", count, size), *more), case)


def _bytes(n: int, g: int) -> int:
    """Estimate the memory: two labels for each edge, and the colouring's arrays for one part."""
    return edge_count(n, g) * (2 if g <= 256 else 4) + 32 * (n - 1) * g * g


CLAIM = Claim(
    origin=Addition("detachment", "Detachment", since=1),
    statement="$K_{n×g}$ has an optimal decomposition at distance 3 unless $n > g$ and $gn$ is odd; then it "
    "splits into $g(n-1)$ optimal codes and one shorter code.",
    needs="$n ≥ 2$ and $g ≥ 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.2",),
    left_out=_left_out,
    proofs=(in_lean("theorem_3_1", "theorem_3_2", "lemma_2_1", "existence", "best_possible"),),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("detachment:generate"),),
        short=impossible,
        candidates=_candidates,
        rank="fallback",
        tells="Detachment lifts a list of graphs on the {n} parts to an {made}, by edge colouring.",
        seconds_an_edge=2e-7,
        memory=_bytes,
        most_edges=10**9,
        censuses=(
            _census("short", _short, ODAR, lambda g: g * g, lambda n: (n - 1 + n % 2) * half(n)),
            _census("even-n", _even_n, OF, lambda n, g: (n - 1) * g, lambda n, g: g * half(n)),
            _census("odd-n", _odd_n, OF, lambda n, g: half(n - 1) * 2 * g, lambda n, g: half(g) * n),
            _census(
                "odd-gn",
                impossible,
                Shape(LONG_CODE.holds, OF.size, OF.classes),
                lambda n, g: half(n - 1) * (2 * half(g - 1) + 1) * 2,
                lambda n, g: half(g - 1) * n + half(n - 1),
                FamilyCount("L_{%d}", lambda: 1, lambda n, g: half(n - 1) * g, short=True),
            ),
        ),
    ),
    controls=tuple(frames.controls()),
    checks=(
        Computation(
            "frame-list",
            "frame lists",
            "Each frame is simple and of degree at most $g$, and each pair occurs $g^{2}$ times.",
            method=frames.frames,
            instances=lambda bounds: [c for c in _candidates(bounds.within(52, 12)) if hypothesis(**c)],
            about="construction",
        ),
        Implication(
            "cases",
            "frame lists",
            "One of the four frame lists always applies.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: any_of(_short(n, g), _even_n(n, g), _odd_n(n, g), impossible(n, g)),
        ),
        Implication(
            "short-degree",
            "frame lists",
            "For $n ≤ g$, $K_{n}$ has degree at most $g$.",
            hypothesis=_short,
            conclusion=lambda n, g: n - 1 <= g,
        ),
        Implication(
            "even-n-window",
            "frame lists",
            "For even $n$, a window's $g$ factors are distinct.",
            hypothesis=_even_n,
            conclusion=lambda n, g: g <= n - 1,
        ),
        Implication(
            "odd-n-window",
            "frame lists",
            "For odd $n$, a window's $g/2$ two-factors are distinct.",
            hypothesis=_odd_n,
            conclusion=lambda n, g: between(1, half(g), half(n - 1)),
        ),
        Identity(
            "odd-n-pairs",
            "frame lists",
            "For odd $n$, each pair is in $g/2$ windows, each taken $2g$ times.",
            hypothesis=_odd_n,
            left=lambda g: half(g) * 2 * g,
            right=lambda g: g * g,
        ),
        Implication(
            "odd-gn-cycles",
            "frame lists",
            "For odd $gn$, $1 ≤ k ≤ h-1$: a frame's cycles are distinct, and no deleted edge meets $∞$.",
            hypothesis=impossible,
            conclusion=lambda n, g: between(1, half(g - 1), half(n - 1) - 1),
        ),
        Identity(
            "odd-gn-pairs",
            "frame lists",
            "For odd $gn$, each cycle is used $2gk + g = g^{2}$ times.",
            hypothesis=impossible,
            left=lambda g: 2 * g * half(g - 1) + g,
            right=lambda g: g * g,
        ),
        Implication(
            "odd-gn-best",
            "best possible",
            "The edges left over are some, but too few for one more optimal code.",
            hypothesis=impossible,
            conclusion=lambda n, g: between(1, g * (n - 1), g * n - 2),
        ),
    ),
)
