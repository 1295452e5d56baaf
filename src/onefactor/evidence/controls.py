"""Negative controls: for each kind of check, a deliberately wrong variant that it must reject."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from onefactor.checkers.arithmetic.terms import all_of, even, half, odd
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.claims.checks import Boundary, Check, Identity, Implication, Step
from onefactor.claims.main_theorem import TWO
from onefactor.claims.registry import CLAIMS
from onefactor.claims.steps.notation import centred, wrap
from onefactor.claims.steps.scene import Observation, Scene, factorizes
from onefactor.constructions import (
    example_2_4,
    example_2_6,
    lemma_4_5,
    theorem_2_3,
    theorem_2_5,
    theorem_3_1,
)
from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.constructions.ingredients.frame_lists import frame_list
from onefactor.constructions.ingredients.squares import latin_square
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate
from onefactor.evidence import computations, identities, implications, instances, steps
from onefactor.evidence.outcome import Outcome, rejected
from onefactor.evidence.subjects import Classes, discard, subject_of

SomeCheck = TypeVar("SomeCheck", bound=Check)


@dataclass(frozen=True)
class Control:
    kind: str
    says: str
    run: Callable[[], Outcome]


def _variant(kind: type[SomeCheck], claim: str, check: str, **changes: Any) -> SomeCheck:
    original = CLAIMS[claim].all_checks[check]
    if not isinstance(original, kind):
        raise TypeError(f"{check} is no {kind.__name__}")
    return replace(original, **changes)


def _damaged(claim: str, damage: Callable[[Any], Any], **parameters: int) -> Outcome:
    """Only the checker is asked, so that nothing else can be what rejects it."""
    node = Derivation(claim, parameters)
    fault = subject_of(node).judge(damage(generate(node)), discard).fault
    return rejected(parameters, fault) if fault else Outcome("passed")


def _one_label_off(batches: Iterator[Batch]) -> list[Array]:
    arrays = [batch.edges.copy() for batch in batches]
    arrays[-1][-1, -1, 1] ^= 1
    return arrays


def _without_last_class(batches: Iterator[Batch]) -> list[Array]:
    *arrays, last = (batch.edges for batch in batches)
    return [*arrays, last[:-1]]


def _exchanged(batches: Iterator[Batch]) -> list[Array]:
    """The first edges of two classes change places: still a partition, but not into codes."""
    edges = np.concatenate([batch.edges for batch in batches])
    edges[[0, -1], 0] = edges[[-1, 0], 0]
    return [edges]


def _parallel_edges(_: Iterator[Batch]) -> list[Array]:
    """A true one-factorization of K_{4 x 2}, made of parallel pairs."""
    return [
        np.array(
            [
                [[2 * x - 2 + a, 2 * y - 2 + (a ^ k)] for x, y in F for a in (0, 1)]
                for F in one_factorization(4)
                for k in (0, 1)
            ]
        )
    ]


def _last_row_repeated(rows: Array) -> Array:
    return np.vstack([rows[:-1], rows[-2]])


def _short_class_passed_off() -> Outcome:
    made = generate(Derivation("detachment", {"n": 5, "g": 3}))
    fault = Classes(5, 3, 3, "optimal-decomposition").judge(made, discard).fault
    return rejected({"n": 5, "g": 3}, fault) if fault else Outcome("passed")


def _misnamed_family() -> Outcome:
    node = Derivation("theorem-3.1", {"n": 4, "g": 4})
    return instances.examine(node, (replace(batch, family="A_{%d}") for batch in theorem_3_1.generate(4, 4)))


def _squares_not_orthogonal() -> Outcome:
    node = Derivation("lemma-4.5", {"n": 8, "g": 3})
    given = generate(Derivation("detachment", {"n": 4, "g": 3}))
    return instances.examine(node, lemma_4_5.generate(8, 3, given, squares=np.stack([latin_square(3)] * 2)))


def _index_off_by_one(s: Scene) -> Iterator[Observation]:
    for r, F in centred(s.n).items():
        for x, y in F.members:
            yield s.locate((x, 1, y, 1), F(1, 1), f"A_{{{wrap(r - 1, 1, s.n)}}}")


def _factor_twice(s: Scene) -> Iterator[Observation]:
    F = list(centred(s.n).values())
    yield factorizes(s.n, [F[1], *F[1:]])


def _step(run: Callable[[Scene], Iterator[Observation]]) -> Outcome:
    step = _variant(Step, "proposition-4.7", "case-1", run=run)
    return steps.execute(CLAIMS["proposition-4.7"], step, {"n": 5, "g": 2})


def _inside_hypothesis() -> Outcome:
    check = _variant(Boundary, "proposition-4.7", "below-2g-1")
    return instances.outside(CLAIMS["proposition-4.7"], check, {"n": 7, "g": 4})


def _identity(claim: str, check: str, **changes: Any) -> Outcome:
    return identities.prove(claim, _variant(Identity, claim, check, **changes))


def _implication(claim: str, check: str, **changes: Any) -> Outcome:
    return implications.prove(claim, _variant(Implication, claim, check, **changes))


_ALL: list[tuple[str, str, Callable[[], Outcome]]] = [
    (
        "decomposition",
        "One label of an $OF(7,4)$ is changed.",
        partial(_damaged, "proposition-4.7", _one_label_off, n=7, g=4),
    ),
    (
        "decomposition",
        "The last class of an $OF(7,4)$ is left out.",
        partial(_damaged, "proposition-4.7", _without_last_class, n=7, g=4),
    ),
    (
        "decomposition",
        "A one-factorization of $K_{4×2}$ has parallel edges.",
        partial(_damaged, "example-2.2", _parallel_edges, n=4, g=2),
    ),
    (
        "decomposition",
        "Two classes at distance 2 exchange an edge.",
        partial(_damaged, "theorem-1.3", _exchanged, n=4, g=3),
    ),
    (
        "decomposition",
        "Two classes at distance 4 exchange an edge.",
        partial(_damaged, "theorem-1.4", _exchanged, n=4, g=3),
    ),
    (
        "decomposition",
        "A partition with a short class is passed off as an $OF(5,3)$.",
        _short_class_passed_off,
    ),
    (
        "code",
        "A code of weight 3 repeats a word.",
        partial(_damaged, "lemma-1.1", _last_row_repeated, n=4, g=2, w=3, distance=2),
    ),
    (
        "squares",
        "A Latin square is paired with itself.",
        partial(_damaged, "theorem-4.3", lambda pair: pair[[0, 0]], order=5),
    ),
    (
        "array",
        "An $OA(2,4,3)$ repeats a row.",
        partial(_damaged, "theorem-4.2", _last_row_repeated, t=2, n=4, q=3),
    ),
    ("families", "A right $ODAR(4,4)$ has its classes in the wrong families.", _misnamed_family),
    ("free-choices", "Doubling is given squares that are not orthogonal.", _squares_not_orthogonal),
    (
        "strategy",
        "Strategy A is run without property (A).",
        partial(
            computations.ar_graphs,
            lambda n, g: iter([theorem_2_3.graphs(g, one_factorization(n), np.ones((1, 3, n), int))]),
            4,
            4,
        ),
    ),
    (
        "strategy",
        "Strategy B is run without property (B).",
        partial(
            computations.ar_graphs,
            lambda n, g: (batch.edges for batch in theorem_2_5.generate(n, g, indices=[1, 4])),
            5,
            4,
        ),
    ),
    (
        "example",
        "Example 2.4 is compared with the output of the other strategy.",
        partial(computations.same_classes, example_2_4.generate, example_2_6.derived, 4, 4),
    ),
    (
        "optimum",
        "$A_{3}(4,3,2)$ is claimed to be one less than it is.",
        partial(computations.exact_optimum, 4, 2, 2, 3, lambda *cell: optimal_size(*cell) - 1),
    ),
    (
        "distance",
        "Parallel edges are claimed to be at distance 3.",
        partial(computations.distance_three, 3, 2, lambda one, other: not set(one) & set(other)),
    ),
    (
        "identity",
        "Proposition 4.8 is given one class too many.",
        partial(_identity, "proposition-4.8", "classes", right=lambda n, g: g * (n - 1) + 1),
    ),
    (
        "identity",
        "A count of detachment is used for the wrong parity.",
        partial(
            _identity, "detachment", "odd-n-pairs", hypothesis=lambda n, g: all_of(g >= 2, n > g, odd(n))
        ),
    ),
    (
        "implication",
        "The hypothesis of Proposition 4.9 is weakened to $n ≥ 2g-2$.",
        partial(
            _implication,
            "proposition-4.9",
            "enough-crossing-factors",
            hypothesis=lambda n, g: all_of(g >= 2, even(g), n % 4 == 0, half(n) >= 2 * g - 2),
        ),
    ),
    (
        "implication",
        "Theorem 4.11(2) is stated without its exceptions.",
        partial(
            _implication,
            "theorem-4.11",
            "part-2-all-results",
            hypothesis=lambda n, g: all_of(TWO.scope(g), n > g),
        ),
    ),
    (
        "implication",
        "The frame list for odd $gn$ is used with $n = g$.",
        partial(
            _implication,
            "detachment",
            "odd-gn-cycles",
            hypothesis=lambda n, g: all_of(g >= 3, n >= g, odd(n), odd(g)),
        ),
    ),
    (
        "step",
        "A locating formula of Proposition 4.7 has its index off by one.",
        partial(_step, _index_off_by_one),
    ),
    ("step", "A near one-factorization has one factor twice.", partial(_step, _factor_twice)),
    ("tightness", "A case within the hypothesis of Proposition 4.7 is claimed to fail.", _inside_hypothesis),
    ("frames", "A frame list lacks a frame.", lambda: computations.frames(6, 4, list(frame_list(6, 4))[1:])),
    (
        "frames",
        "Two frames of a list are merged.",
        lambda: computations.frames(
            6,
            2,
            [
                np.vstack(list(frame_list(6, 2))[0:5:4]),
                *(f for i, f in enumerate(frame_list(6, 2)) if i not in (0, 4)),
            ],
        ),
    ),
]
CONTROLS = {f"{kind}-{number}": Control(kind, says, run) for number, (kind, says, run) in enumerate(_ALL, 1)}
