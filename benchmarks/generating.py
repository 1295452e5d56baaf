"""Compare generating a design and its ingredients with checking it, and time one class of a huge design."""

import tracemalloc
from collections import deque
from collections.abc import Iterator
from functools import partial
from itertools import starmap
from typing import Any

from benchmarks.timing import Row, in_turn, spread
from onefactor.checkers.objects.subjects import discard
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.routes import derive
from onefactor.registry import catalogue

CLAIMS = catalogue()
# Decompositions have about 10^7 edges. Lemma 4.5 comes once for each of its cases.
INSTANCES: tuple[tuple[str, dict[str, int]], ...] = (
    ("1.1", {"n": 16, "g": 4, "w": 3, "distance": 2}),
    ("1.2", {"n": 400, "g": 100}),
    ("1.3", {"n": 140, "g": 32}),
    ("1.4", {"n": 140, "g": 32}),
    ("2.3", {"n": 400, "g": 100}),
    ("2.5", {"n": 399, "g": 100}),
    ("3.1", {"n": 64, "g": 70}),
    ("3.2", {"n": 63, "g": 70}),
    ("4.1", {"n": 67, "g": 66}),
    ("4.2", {"t": 3, "n": 34, "q": 32}),
    ("4.3", {"order": 398}),
    ("4.4", {"n": 68, "g": 67}),
    ("4.5", {"n": 142, "g": 32}),
    ("4.5", {"n": 746, "g": 6}),
    ("4.6", {"n": 289, "g": 16, "u": 17, "v": 17}),
    ("4.7", {"n": 141, "g": 32}),
    ("4.8", {"n": 142, "g": 31}),
    ("4.9", {"n": 140, "g": 32}),
    ("4.10", {"n": 144, "g": 31}),
)

# Too large to print: 10^9 edges for Lemma 4.6, and 2 or 3 times 10^10 for the others.
HUGE: tuple[tuple[str, dict[str, int]], ...] = (
    ("1.4", {"n": 2001, "g": 100}),
    ("3.1", {"n": 500, "g": 500}),
    ("3.2", {"n": 499, "g": 500}),
    ("4.1", {"n": 501, "g": 500}),
    ("4.4", {"n": 500, "g": 499}),
    ("4.5", {"n": 2002, "g": 100}),
    ("4.6", {"n": 2025, "g": 22, "u": 45, "v": 45}),
    ("4.7", {"n": 2001, "g": 100}),
    ("4.8", {"n": 2002, "g": 99}),
    ("4.9", {"n": 2000, "g": 100}),
    ("4.10", {"n": 2000, "g": 99}),
)


def _node(name: str, parameters: dict[str, int]) -> tuple[str, Derivation]:
    claim = CLAIMS.find(name)
    node = derive(CLAIMS, claim, parameters)
    if node is None or not claim.applies(parameters):
        raise RuntimeError(f"{claim.title} does not give {parameters}")
    return ", ".join([claim.title, *(f"{key} = {value}" for key, value in parameters.items())]), node


def _last_class(node: Derivation) -> bool:
    (batch,) = deque(generate(CLAIMS, node), maxlen=1)
    return bool(batch.only(len(batch.indices) - 1).edges.size)


def _consumed(node: Derivation) -> bool:
    made = generate(CLAIMS, node)
    return bool(sum(len(batch.edges) for batch in made) if isinstance(made, Iterator) else len(made))


def _accepted(node: Derivation, made: Any) -> bool:
    return subject_of(CLAIMS, node).judge(made, discard).valid


def rows() -> Iterator[Row]:
    for title, node in starmap(_node, INSTANCES):
        made = generate(CLAIMS, node)
        if isinstance(made, Iterator):
            made = [batch.edges for batch in made]
        check = partial(_accepted, node, made)
        check()
        generating, checking = in_turn(7, partial(_consumed, node), check)
        yield title, "at most 3", spread(generating / checking, "times")
    for title, node in starmap(_node, HUGE):
        (seconds,) = in_turn(3, partial(_last_class, node))
        tracemalloc.start()
        _last_class(node)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        yield f"The last class alone: {title}", "", f"{spread(seconds, 's')}, {peak / 1e6:.0f} MB"
