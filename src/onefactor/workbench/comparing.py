"""BLISS finds the isomorphisms and automorphisms of decompositions. A map that it gives is then checked."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from onefactor.checkers.objects.isomorphism import check_isomorphism
from onefactor.constructions.batches import Array
from onefactor.core.comparison import Comparison
from onefactor.core.design import Design
from onefactor.core.errors import LimitExceeded, OnefactorError
from onefactor.core.limits import edge_count
from onefactor.core.signals import interruptible
from onefactor.workbench import about
from onefactor.workbench.reading import checked

MAX_EDGES = 10_000

_MOST_MARKS = 3 * 10**6
_SPLITTING = "fsm"
"""BLISS's rule for the cell to split next. The others are up to a hundred times slower on these graphs."""


def require_comparable(n: int, g: int) -> None:
    """n and g may be lower bounds, so that a large file is refused before it is developed or checked."""
    if (edges := edge_count(n, g)) > MAX_EDGES:
        raise LimitExceeded(f"comparing is limited to {MAX_EDGES:,} edges, and it has at least {edges:,}")


def comparable(source: Any, what: str) -> Design:
    """Return a valid decomposition or best possible partition, if it is within the limit."""
    if isinstance(source, Design):
        with about(what):
            require_comparable(source.n, source.g)
        return checked(source, what, best_possible=True)
    return checked(source, what, best_possible=True, limit=require_comparable)


class _Incidence:
    """This coloured graph has a node for each vertex, class, part and edge, in that order.

    An edge's node is joined to its ends and its class, and a vertex to its part. An automorphism is
    then fixed by what it does to the vertices, so the graph and the design have the same group.
    """

    def __init__(self, design: Design) -> None:
        import igraph

        batches = list(design._batches())
        self.names = [name for batch in batches for name in batch.names()]
        self.classes = [edges for batch in batches for edges in batch.edges.tolist()]
        vertices, count = design.n * design.g, len(self.classes)
        links = [(v, vertices + count + v // design.g) for v in range(vertices)]
        node = vertices + count + design.n
        for number, edges in enumerate(self.classes):
            for u, v in edges:
                links += [(node, u), (node, v), (node, vertices + number)]
                node += 1
        self.graph = igraph.Graph(node, links)
        self.colours = [0] * vertices + [1] * count + [2] * design.n
        self.colours += (3 + _kinds_of_edges(self.classes, vertices)).tolist()
        self.order = int(self.graph.count_automorphisms(sh=_SPLITTING, color=self.colours))

    def map_to(self, other: "_Incidence") -> list[int] | None:
        if (self.order, sorted(self.colours)) != (other.order, sorted(other.colours)):
            return None
        same, images, _ = self.graph.isomorphic_bliss(
            other.graph, return_mapping_12=True, sh1=_SPLITTING, color1=self.colours, color2=other.colours
        )
        return list(images) if same else None


def _kinds_of_edges(classes: list[list[list[int]]], vertices: int) -> Array:
    """Give each edge a number that every isomorphism keeps. Without it, BLISS takes minutes on K_100.

    If the classes are matchings, each class d sends an edge uv of class c to the pair d(u) d(v), marked
    c: this is the train of a one-factorization. An edge's kind is how many marks it gets once, twice, ...
    """
    u, v = np.concatenate(classes).T
    mark = np.repeat(range(len(classes)), [len(edges) for edges in classes])
    if len(classes) * len(u) > _MOST_MARKS:
        return np.zeros(len(u), np.int64)
    partner = np.full((len(classes), vertices), -1)
    partner[mark, u], partner[mark, v] = v, u
    if np.count_nonzero(partner >= 0) != 2 * len(u):
        return np.zeros(len(u), np.int64)
    low, high = np.minimum(partner[:, u], partner[:, v]), np.maximum(partner[:, u], partner[:, v])
    marked, times = np.unique(((low * vertices + high) * len(classes) + mark)[low >= 0], return_counts=True)
    tally = np.zeros((vertices * vertices, times.max() + 1), np.int32)
    np.add.at(tally, (marked // len(classes), times), 1)
    _, kinds = np.unique(tally[np.minimum(u, v) * vertices + np.maximum(u, v)], axis=0, return_inverse=True)
    return kinds.ravel()


@contextmanager
def _interruptible_search() -> Iterator[None]:
    """BLISS answers Ctrl-C with an error of its own, which must not pass for a crash."""
    failure = None
    with interruptible():
        try:
            yield
        except Exception as error:
            failure = error
    if failure:
        raise failure


def compared(first: Design, second: Design) -> Comparison:
    with _interruptible_search():
        one, other = _Incidence(first), _Incidence(second)
        images = one.map_to(other)
    if images is None:
        return Comparison(False, (one.order, other.order), None)
    size = first.n * first.g
    vertices, classes = images[:size], [image - size for image in images[size : size + len(one.classes)]]
    if fault := check_isomorphism(first.n, first.g, one.classes, other.classes, vertices, classes).fault:
        raise OnefactorError(f"not judged, because the map that BLISS gave is wrong: {fault.message}")
    named = {
        "vertices": {first._vertices.name(v): second._vertices.name(w) for v, w in enumerate(vertices)},
        "classes": {name: other.names[j] for name, j in zip(one.names, classes, strict=True)},
    }
    return Comparison(True, (one.order, other.order), named)
