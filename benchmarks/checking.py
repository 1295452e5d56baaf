"""The checker against networkx, and against hashing the same arrays."""

import gc
from collections.abc import Iterator
from hashlib import sha256

import networkx as nx

from benchmarks.timing import Row, in_turn, spread
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.constructions.batches import Array
from onefactor.core.limits import edge_count
from onefactor.derivation.building import generate
from onefactor.derivation.routes import route

N, G = 140, 32


def with_networkx(n: int, g: int, batches: list[Array]) -> bool:
    """Each class is a perfect matching of what is left of the graph, and has no parallel edges."""
    graph = nx.complete_multipartite_graph(*[g] * n)
    for batch in batches:
        for pairs in batch.tolist():
            edges = set(map(tuple, pairs))
            joined = {frozenset((u // g, v // g)) for u, v in edges}
            if not nx.is_perfect_matching(graph, edges) or len(joined) != len(pairs):
                return False
            graph.remove_edges_from(edges)
    return bool(graph.number_of_edges() == 0)


def rows() -> Iterator[Row]:
    batches = [batch.edges for batch in generate(route(N, G, 3))]
    millions = edge_count(N, G) / 1e6

    def ours() -> bool:
        return check_decomposition(N, G, 3, batches).valid

    def hashing() -> bytes:
        digest = sha256()
        for batch in batches:
            digest.update(batch.data)
        return digest.digest()

    ours()
    checker, floor = in_turn(15, ours, hashing)
    yield f"Checking OF({N},{G}), {millions:.1f} M edges", "", spread(millions / checker, "M edges/s")
    yield "Its time, against SHA-256 over the same arrays", "at most 2", spread(checker / floor, "times")
    gc.disable()  # collecting would walk the graph again and again, and more than double the peer's time
    checker, peer = in_turn(3, ours, lambda: with_networkx(N, G, batches))
    gc.enable()
    yield "The same check with networkx", "", spread(millions / peer, "M edges/s")
    yield "Its time, against ours", "at least 300", spread(peer / checker, "times")
