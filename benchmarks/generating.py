"""The time to generate, inputs and ingredients included, against the time to check the result."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks.timing import Row, in_turn, spread
from onefactor.claims.registry import find_claim
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derive
from onefactor.evidence.subjects import discard, subject_of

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


def _consumed(node: Derivation) -> bool:
    made = generate(node)
    return bool(sum(1 for _ in made) if isinstance(made, Iterator) else len(made))


def _accepted(node: Derivation, made: Any) -> bool:
    return subject_of(node).judge(made, discard).valid


def rows() -> Iterator[Row]:
    for name, parameters in INSTANCES:
        claim = find_claim(name)
        node = derive(claim, parameters)
        if node is None or not claim.applies(parameters):
            raise RuntimeError(f"{claim.title} does not give {parameters}")
        made = generate(node)
        check = partial(_accepted, node, list(made) if isinstance(made, Iterator) else made)
        check()
        generating, checking = in_turn(7, partial(_consumed, node), check)
        values = ", ".join(f"{key} = {value}" for key, value in parameters.items())
        yield f"{claim.title}, {values}", "at most 3", spread(generating / checking, "times")
