"""Real designs, spoilt, which the checkers must reject."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from onefactor.checkers.objects.subjects import ClassesSubject, discard
from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.examining import examine
from onefactor.model.claims import Catalogue, Control
from onefactor.model.outcome import Outcome, judged


def _damaged(claim: str, damage: Callable[[Any], Any], **parameters: int) -> Callable[[Catalogue], Outcome]:
    """Only the checker is asked, so that nothing else can be what rejects it."""

    def run(catalogue: Catalogue) -> Outcome:
        node = Derivation(claim, parameters)
        spoilt = damage(generate(catalogue, node))
        return judged(parameters, subject_of(catalogue, node).judge(spoilt, discard).fault)

    return run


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
    classes = [
        [[2 * x - 2 + a, 2 * y - 2 + (a ^ k)] for x, y in F for a in (0, 1)]
        for F in one_factorization(4)
        for k in (0, 1)
    ]
    return [np.array(classes)]


def _last_row_repeated(rows: Array) -> Array:
    return np.vstack([rows[:-1], rows[-2]])


def _short_class_passed_off(catalogue: Catalogue) -> Outcome:
    made = generate(catalogue, Derivation("detachment", {"n": 5, "g": 3}))
    return judged(
        {"n": 5, "g": 3}, ClassesSubject(5, 3, 3, "optimal-decomposition").judge(made, discard).fault
    )


def _misnamed_family(catalogue: Catalogue) -> Outcome:
    node = Derivation("theorem-3.1", {"n": 4, "g": 4})
    batches = (Batch("A_{%d}", batch.indices, batch.edges) for batch in generate(catalogue, node))
    return examine(catalogue, node, batches)


CONTROLS = (
    Control(
        "decomposition-1",
        "decomposition",
        "One label of an $OF(7,4)$ is changed.",
        _damaged("proposition-4.7", _one_label_off, n=7, g=4),
        since=1,
    ),
    Control(
        "decomposition-2",
        "decomposition",
        "The last class of an $OF(7,4)$ is left out.",
        _damaged("proposition-4.7", _without_last_class, n=7, g=4),
        since=1,
    ),
    Control(
        "decomposition-3",
        "decomposition",
        "A one-factorization of $K_{4×2}$ has parallel edges.",
        _damaged("example-2.2", _parallel_edges, n=4, g=2),
        since=1,
    ),
    Control(
        "decomposition-4",
        "decomposition",
        "Two classes at distance 2 exchange an edge.",
        _damaged("theorem-1.3", _exchanged, n=4, g=3),
        since=1,
    ),
    Control(
        "decomposition-5",
        "decomposition",
        "Two classes at distance 4 exchange an edge.",
        _damaged("theorem-1.4", _exchanged, n=4, g=3),
        since=1,
    ),
    Control(
        "decomposition-6",
        "decomposition",
        "A partition with a short class is passed off as an $OF(5,3)$.",
        _short_class_passed_off,
        since=1,
    ),
    Control(
        "code-7",
        "code",
        "A code of weight 3 repeats a word.",
        _damaged("lemma-1.1", _last_row_repeated, n=4, g=2, w=3, distance=2),
        since=1,
    ),
    Control(
        "squares-8",
        "squares",
        "A Latin square is paired with itself.",
        _damaged("theorem-4.3", lambda pair: pair[[0, 0]], order=5),
        since=1,
    ),
    Control(
        "array-9",
        "array",
        "An $OA(2,4,3)$ repeats a row.",
        _damaged("theorem-4.2", _last_row_repeated, t=2, n=4, q=3),
        since=1,
    ),
    Control(
        "families-10",
        "families",
        "A right $ODAR(4,4)$ has its classes in the wrong families.",
        _misnamed_family,
        since=1,
    ),
)
