"""These negative controls damage what the real generators make, and the checkers must reject it."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.model.claims import Catalogue, Control
from onefactor.model.controls import for_the_rule, miswired
from onefactor.model.outcome import Outcome


def _damaged(
    claim: str, damage: Callable[[Any], Any], parameters: dict[str, int], **recipe: Any
) -> Callable[[Catalogue], Outcome]:
    """The families are not counted, so that only the checker can be what rejects the object."""
    return miswired(
        claim, "construction", parameters, lambda real, *given: damage(real(*given)), censuses=(), **recipe
    )


def _one_label_off(batches: Iterator[Batch]) -> list[Array]:
    arrays = [batch.edges.copy() for batch in batches]
    arrays[-1][-1, -1, 1] ^= 1
    return arrays


def _without_last_class(batches: Iterator[Batch]) -> list[Array]:
    *arrays, last = (batch.edges for batch in batches)
    return [*arrays, last[:-1]]


def _exchanged(batches: Iterator[Batch]) -> list[Array]:
    """Exchange the first edges of two classes, which gives a partition, but not one into codes."""
    edges = np.concatenate([batch.edges for batch in batches])
    edges[[0, -1], 0] = edges[[-1, 0], 0]
    return [edges]


def _parallel_edges(_: Iterator[Batch]) -> list[Array]:
    """Return a true one-factorization of K_{4 x 2}, made of parallel pairs."""
    classes = [
        [[2 * x - 2 + a, 2 * y - 2 + (a ^ k)] for x, y in F for a in (0, 1)]
        for F in one_factorization(4)
        for k in (0, 1)
    ]
    return [np.array(classes)]


def _last_row_repeated(rows: Array) -> Array:
    return np.vstack([rows[:-1], rows[-2]])


def _misnamed(generate: Callable[..., Iterator[Batch]], *given: Any) -> Iterator[Batch]:
    return (Batch("A_{%d}", batch.indices, batch.edges) for batch in generate(*given))


CONTROLS = (
    Control(
        "decomposition-1",
        "decomposition",
        "One label of an $OF(7,4)$ is changed.",
        _damaged("proposition-4.7", _one_label_off, {"n": 7, "g": 4}),
        since=1,
    ),
    Control(
        "decomposition-2",
        "decomposition",
        "The last class of an $OF(7,4)$ is left out.",
        _damaged("proposition-4.7", _without_last_class, {"n": 7, "g": 4}),
        since=1,
    ),
    Control(
        "decomposition-3",
        "decomposition",
        "A one-factorization of $K_{4×2}$ has parallel edges.",
        _damaged("example-2.2", _parallel_edges, {"n": 4, "g": 2}),
        since=1,
    ),
    Control(
        "decomposition-4",
        "decomposition",
        "Two classes at distance 2 exchange an edge.",
        _damaged("theorem-1.3", _exchanged, {"n": 4, "g": 3}),
        since=1,
    ),
    Control(
        "decomposition-5",
        "decomposition",
        "Two classes at distance 4 exchange an edge.",
        _damaged("theorem-1.4", _exchanged, {"n": 4, "g": 3}),
        since=1,
    ),
    Control(
        "decomposition-6",
        "decomposition",
        "A partition with a short class is passed off as an $OF(5,3)$.",
        _damaged("detachment", list, {"n": 5, "g": 3}, short=lambda: False),
        since=1,
    ),
    Control(
        "code-7",
        "code",
        "A code of weight 3 repeats a word.",
        _damaged("lemma-1.1", _last_row_repeated, {"n": 4, "g": 2, "w": 3, "distance": 2}),
        since=1,
    ),
    Control(
        "squares-8",
        "squares",
        "A Latin square is paired with itself.",
        _damaged("theorem-4.3", lambda pair: pair[[0, 0]], {"order": 5}),
        since=1,
    ),
    Control(
        "array-9",
        "array",
        "An $OA(2,4,3)$ repeats a row.",
        _damaged("theorem-4.2", _last_row_repeated, {"t": 2, "n": 4, "q": 3}),
        since=1,
    ),
    Control(
        "families-10",
        "families",
        "A right $ODAR(4,4)$ has its classes in the wrong families.",
        for_the_rule("family", miswired("theorem-3.1", "construction", {"n": 4, "g": 4}, _misnamed)),
        since=1,
    ),
)
