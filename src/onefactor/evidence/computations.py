"""The finite checks that a claim names in a `Computation`."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import combinations, product

import z3

from onefactor.checkers.objects.decomposition import check_optimal_codes
from onefactor.checkers.objects.frames import check_frames
from onefactor.checkers.objects.reference import hamming, word
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.verdict import Edge
from onefactor.constructions import example_2_4, example_2_6, example_3_3
from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients import frame_lists
from onefactor.evidence import strategies
from onefactor.evidence.implications import RESOURCE_LIMIT
from onefactor.evidence.outcome import Outcome, Undecided, rejected
from onefactor.evidence.steps import named


def exact_optimum(
    n: int, g: int, w: int, distance: int, claimed: Callable[..., int] = optimal_size
) -> Outcome:
    """Over all sets of words, from the definition of distance alone."""
    words = [each for each in product(range(g + 1), repeat=n) if n - each.count(0) == w]
    context = z3.Context()
    taken = [z3.Bool(f"word{number}", context) for number in range(len(words))]
    close = [{j for j, other in enumerate(words) if hamming(one, other) < distance} for one in words]
    size = claimed(n, g, distance, w)
    for wanted, expected in ((size, z3.sat), (size + 1, z3.unsat)):
        solver = z3.SolverFor("QF_FD", ctx=context)
        solver.set(rlimit=RESOURCE_LIMIT)
        solver.add([z3.AtMost(*(taken[i] for i in clique), 1) for clique in _cliques(close)])
        solver.add(z3.AtLeast(*taken, wanted))
        answer = solver.check()
        if answer == z3.unknown:
            raise Undecided("z3 says unknown")
        if answer != expected:
            message = f"There is {'a' if answer == z3.sat else 'no'} code of {wanted} words."
            return Outcome("failed", message, {"n": n, "g": g, "w": w, "distance": distance})
    return Outcome("passed", cases=len(words))


def _cliques(close: list[set[int]]) -> Iterator[list[int]]:
    """Sets of mutually close words that cover every close pair. A code has at most one word of each."""
    covered: set[tuple[int, ...]] = set()
    for i, j in combinations(range(len(close)), 2):
        if j in close[i] and (i, j) not in covered:
            clique = [i, j]
            for k in sorted(close[i] - {i, j}):
                if close[k].issuperset(clique):
                    clique.append(k)
            covered.update(combinations(sorted(clique), 2))
            yield clique


def _compatible(one: Edge, other: Edge) -> bool:
    """Disjoint, and not parallel."""
    return not set(one) & set(other) and {x for x, _ in one} != {x for x, _ in other}


def distance_three(n: int, g: int, compatible: Callable[[Edge, Edge], bool] = _compatible) -> Outcome:
    labels = range(1, g + 1)
    edges = [((x, a), (y, b)) for x, y in combinations(range(1, n + 1), 2) for a in labels for b in labels]
    words = {edge: word(n, edge) for edge in edges}
    for one, other in combinations(edges, 2):
        if (hamming(words[one], words[other]) >= 3) != compatible(one, other):
            return Outcome("failed", f"The two descriptions differ on {one} and {other}.", {"n": n, "g": g})
    return Outcome("passed", cases=len(edges) * (len(edges) - 1) // 2)


def ar_graphs(choices: Callable[[int, int], Iterator[Array]], n: int, g: int) -> Outcome:
    sizes = []

    def counted() -> Iterator[Array]:
        for graphs in choices(n, g):
            sizes.append(len(graphs))
            yield graphs

    fault = check_optimal_codes(n, g, 3, counted()).fault
    return rejected({"n": n, "g": g}, fault) if fault else Outcome("passed", cases=sum(sizes))


Generator = Callable[[int, int], Iterable[Batch]]


def same_classes(printed: Generator, derived: Generator, n: int, g: int) -> Outcome:
    one, other = named(printed(n, g), g), named(derived(n, g), g)
    for name in sorted(one.keys() | other.keys()):
        if one.get(name) != other.get(name):
            return Outcome("failed", f"${name}$ is not as printed.", {"n": n, "g": g})
    return Outcome("passed", cases=len(one))


def frames(n: int, g: int, listed: Iterable[Array] | None = None) -> Outcome:
    fault = check_frames(n, g, frame_lists.frame_list(n, g) if listed is None else listed).fault
    return rejected({"n": n, "g": g}, fault) if fault else Outcome("passed")


METHODS: dict[str, Callable[..., Outcome]] = {
    "exact_optimum": exact_optimum,
    "distance_three": distance_three,
    "all_of_strategy_a": partial(ar_graphs, strategies.all_of_a),
    "draws_of_strategy_a": partial(ar_graphs, strategies.draws_of_a),
    "all_of_strategy_b": partial(ar_graphs, strategies.all_of_b),
    "draws_of_strategy_b": partial(ar_graphs, strategies.draws_of_b),
    "example_2_4": partial(same_classes, example_2_4.generate, example_2_4.derived),
    "example_2_6": partial(same_classes, example_2_6.generate, example_2_6.derived),
    "example_3_3": partial(same_classes, example_3_3.generate, example_3_3.derived),
    "frames": frames,
}
