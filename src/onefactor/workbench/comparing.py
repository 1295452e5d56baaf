"""Isomorphism and automorphisms of decompositions, by BLISS. A map that it finds is not taken on trust."""

from typing import Any

import numpy as np

from onefactor.checkers.objects.isomorphism import check_isomorphism
from onefactor.core.comparison import Comparison
from onefactor.core.design import Design
from onefactor.core.errors import LimitExceeded, OnefactorError
from onefactor.core.limits import edge_count
from onefactor.workbench import about
from onefactor.workbench.reading import checked

MAX_EDGES = 10_000

_SPLITTING = "fsm"
"""BLISS's rule for the cell to split next. The others are up to a hundred times slower on these graphs."""


def comparable(source: Any, what: str, **options: Any) -> Design:
    """A valid decomposition or best possible partition, within the limit."""
    design = source if isinstance(source, Design) else checked(source, what, best_possible=True, **options)
    if (edges := edge_count(design.n, design.g)) > MAX_EDGES:
        with about(what):
            raise LimitExceeded(f"comparing is limited to {MAX_EDGES:,} edges, and it has {edges:,}")
    return checked(design, what, best_possible=True) if design is source else design


class _Incidence:
    """A coloured graph with a node for each vertex, class, part and edge, in that order.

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
        self.colours = np.repeat(
            range(4), [vertices, count, design.n, edge_count(design.n, design.g)]
        ).tolist()
        self.order = int(self.graph.count_automorphisms(sh=_SPLITTING, color=self.colours))

    def map_to(self, other: "_Incidence") -> list[int] | None:
        if (self.order, self.colours) != (other.order, other.colours):
            return None
        same, images, _ = self.graph.isomorphic_bliss(
            other.graph, return_mapping_12=True, sh1=_SPLITTING, color1=self.colours, color2=other.colours
        )
        return list(images) if same else None


def compared(first: Design, second: Design) -> Comparison:
    one, other = _Incidence(first), _Incidence(second)
    if (images := one.map_to(other)) is None:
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
