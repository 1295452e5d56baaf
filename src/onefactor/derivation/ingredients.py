"""This module makes and checks the ingredients that a proof leaves free, standard or drawn from a seed."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.verdict import Undecided, Verdict
from onefactor.constructions import theorem_4_2, theorem_4_3
from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients import draws, factorizations, squares
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate
from onefactor.derivation.routes import recipe_of
from onefactor.model.claims import Catalogue


class _Kind(NamedTuple):
    standard: Callable[[int], Array]
    draw: Callable[[int, draws.Stream], Array]
    check: Callable[[Array, int], Verdict]


_KINDS = {
    "factorization": _Kind(
        lambda n: factorizations.one_factorization(n),
        draws.one_factorization,
        lambda factors, n: check_decomposition(n, 1, 4, [factors - 1]),
    ),
    "square": _Kind(
        lambda n: squares.latin_square(n),
        draws.latin_square,
        lambda square, n: check_latin_squares(square[None], n, 1),
    ),
    "orthogonal-pair": _Kind(
        lambda n: theorem_4_3.generate(n),
        draws.orthogonal_pair,
        lambda pair, n: check_latin_squares(pair, n, 2),
    ),
    "plane": _Kind(
        lambda q: theorem_4_2.generate(2, q + 1, q),
        draws.plane,
        lambda array, q: check_orthogonal_array(array, 2, q + 1, q),
    ),
}


def ingredients(
    catalogue: Catalogue, node: Derivation, stream: draws.Stream | None = None
) -> dict[str, Array]:
    """Return the standard ingredients, or drawn ones if given a stream. A faulty one is our own fault."""
    chosen = {}
    for ingredient in recipe_of(catalogue[node.by]).ingredients:
        if not evaluate(ingredient.when, node.parameters):
            continue
        kind, order = _KINDS[ingredient.kind], evaluate(ingredient.order, node.parameters)
        made = kind.draw(order, stream) if stream else kind.standard(order)
        if ingredient.first_factor and not stream:
            made = factorizations.with_first_factor(
                made, np.array(evaluate(ingredient.first_factor, node.parameters))
            )
        if fault := kind.check(made, order).fault:
            raise Undecided(f"our {ingredient.kind} of order {order} is faulty: {fault.message}")
        chosen[ingredient.name] = made
    return chosen


def relabelled(catalogue: Catalogue, node: Derivation, stream: draws.Stream) -> Iterator[Batch]:
    """Yield the design with its parts, labels, classes and edges in another order."""
    n, g = node.parameters["n"], node.parameters["g"]
    vertex = np.array([x * g + a for x in stream.order(n) for a in stream.order(g)], np.int32)
    edges = np.concatenate([batch.edges for batch in generate(catalogue, node)])
    edges = vertex[edges][stream.order(len(edges))][:, stream.order(edges.shape[1])]
    yield Batch("A_{%d}", np.arange(1, len(edges) + 1)[:, None], edges)
