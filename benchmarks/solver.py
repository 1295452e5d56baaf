"""Compare building and checking a small design with asking a general solver for it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import combinations

import numpy as np
from ortools.sat.python import cp_model

import onefactor
from benchmarks.timing import Row, in_turn, spread
from onefactor.checkers.objects.decomposition import check_decomposition

LIMIT_SECONDS = 60
ROUNDS, RUNS = 3, 100


def with_cp_sat(n: int, g: int, gave_up: list[bool]) -> bool:
    """Use one Boolean for each edge and class. The k-th edge at the first vertex is fixed in class k."""
    edges = [(u, v) for u, v in combinations(range(n * g), 2) if u // g != v // g]
    classes = range(g * (n - 1))
    model = cp_model.CpModel()
    chosen = {(edge, c): model.new_bool_var("") for edge in edges for c in classes}
    at_vertex, over_pair = defaultdict(list), defaultdict(list)
    for ((u, v), c), variable in chosen.items():
        at_vertex[u, c].append(variable)
        at_vertex[v, c].append(variable)
        over_pair[u // g, v // g, c].append(variable)
    for group in (*at_vertex.values(), *([chosen[edge, c] for c in classes] for edge in edges)):
        model.add_exactly_one(group)
    for group in over_pair.values():
        model.add_at_most_one(group)
    for c in classes:
        model.add(chosen[edges[c], c] == 1)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = LIMIT_SECONDS
    solver.parameters.num_workers = 1  # on two cores it is slower with 2 or 8
    gave_up.append(solver.solve(model) == cp_model.UNKNOWN)
    if gave_up[-1]:
        return True
    found = [[edge for edge in edges if solver.value(chosen[edge, c])] for c in classes]
    return check_decomposition(n, g, 3, [np.array(found)]).valid


def _ours(n: int, g: int) -> bool:
    return all(onefactor.check(onefactor.build(n, g)) for _ in range(RUNS))


def rows() -> Iterator[Row]:
    for n, g in ((8, 4), (12, 4)):
        _ours(n, g)
        gave_up: list[bool] = []
        ours, peer = in_turn(ROUNDS, partial(_ours, n, g), partial(with_cp_sat, n, g, gave_up))
        ours /= RUNS
        stopped = f"; it gave up in {sum(gave_up)} of {ROUNDS} runs" if any(gave_up) else ""
        yield f"Building and checking OF({n},{g})", "", spread(ours * 1e3, "ms")
        yield "The same with CP-SAT", "", spread(peer, "s") + stopped
        yield "Its time, against ours", "at least 1,000", spread(peer / ours, "times")
