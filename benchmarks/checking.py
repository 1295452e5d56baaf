"""Compare the checker with networkx and with hashing, and time all that an audit does with an edge."""

import gc
from collections.abc import Iterator
from functools import partial
from hashlib import sha256
from itertools import product

import networkx as nx
import numpy as np

from benchmarks.timing import Row, in_turn, spread
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.constructions.batches import Array
from onefactor.core.design import Derivation
from onefactor.core.limits import edge_count
from onefactor.derivation.building import generate
from onefactor.derivation.examining import examine
from onefactor.derivation.routes import route
from onefactor.registry import catalogue

CLAIMS = catalogue()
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


def whole_work() -> Iterator[Row]:
    """Choose every third decomposition of the default audit that has at least 50,000 edges."""
    cells = [
        (n, g, distance)
        for distance, n, g in product((2, 3, 4), range(2, 53), range(2, 13))
        if edge_count(n, g) >= 50_000 and (distance != 3 or n * g % 2 == 0)
    ][::3]
    nodes = [route(CLAIMS, *cell) for cell in cells]
    works = []
    for node in nodes:
        text = examine(CLAIMS, node, generate(CLAIMS, node), 10**6).text
        works += [partial(_passed, node), partial(sha256, text)]
    seconds = np.array(in_turn(9, *works))
    ours, floor = seconds[::2], seconds[1::2]
    detached = np.array([node.by == "detachment" for node in nodes])
    for name, chosen in (
        (
            f"Building, checking, writing and hashing {len(nodes)} instances, against SHA-256 of their text",
            ...,
        ),
        (f"The {sum(~detached)} that the paper's formulas give", ~detached),
        (f"The {sum(detached)} that detachment gives, by colouring edges", detached),
    ):
        yield name, "at most 2.5", spread(ours[chosen].sum(axis=0) / floor[chosen].sum(axis=0), "times")
    small = [route(CLAIMS, n, g, 3) for n, g in product(range(2, 13), (2, 4))]
    (seconds,) = in_turn(9, lambda: all(map(_passed, small)))
    yield "The same work on an instance with n ≤ 12, g = 2 or 4", "", spread(seconds * 1e3 / len(small), "ms")


def _passed(node: Derivation) -> bool:
    return examine(CLAIMS, node, generate(CLAIMS, node)).status == "passed"


def rows() -> Iterator[Row]:
    yield from whole_work()
    batches = [batch.edges for batch in generate(CLAIMS, route(CLAIMS, N, G, 3))]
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
