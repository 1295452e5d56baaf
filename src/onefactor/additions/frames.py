"""A frame is one of the graphs on the n parts that detachment starts from. This module checks their lists."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from onefactor.model.claims import Control, variant
from onefactor.model.controls import for_the_rule
from onefactor.model.outcome import Outcome, judged

_WRONG_LISTS = (
    ("nested", "A frame's parts are lists.", "shape", [[[[1, 2], [1, 3]], [[1, 2], [1, 3]]]]),
    ("triples", "A frame has three parts for a pair.", "shape", [[[1, 2, 3]]]),
    ("fractions", "A frame's parts are not integers.", "shape", [[[1.0, 2.0]], [[1, 3]], [[2, 3]]]),
    ("too-high", "A frame has a part past the last.", "range", [[[1, 2]], [[1, 3]], [[2, 3]], [[1, 4]]]),
    ("too-low", "A frame has a part before the first.", "range", [[[1, 2]], [[1, 3]], [[2, 3]], [[0, 1]]]),
    ("loop", "A frame has a loop.", "simple", [[[1, 2]], [[1, 3]], [[2, 3]], [[1, 1]]]),
    ("twice", "A frame has a pair twice.", "simple", [[[1, 2], [2, 1]]]),
    ("lower-degree", "A frame has too many pairs at its first part.", "degree", [[[1, 2], [1, 3]], [[2, 3]]]),
    ("higher-degree", "A frame has too many pairs at its last part.", "degree", [[[1, 3], [2, 3]], [[1, 2]]]),
    ("often", "A pair is in too many frames.", "count", [[[1, 2]], [[1, 3]], [[2, 3]], [[2, 3]]]),
    ("seldom", "A pair is in no frame.", "count", [[[1, 2]], [[1, 3]]]),
)
"""Lists for n = 3 and g = 1, each with the rule that it breaks first."""
Damage = Callable[[list[Any]], list[Any]]


def frames(n: int, g: int, damage: Damage = list) -> Outcome:
    from onefactor.checkers.objects.frames import check_frames
    from onefactor.constructions.ingredients.frame_lists import frame_list

    return judged({"n": n, "g": g}, check_frames(n, g, damage(list(frame_list(n, g)))).fault)


def controls() -> Iterator[Control]:
    def damaged(n: int, g: int, damage: Damage) -> Callable[..., Outcome]:
        return variant("detachment", "frame-list", {"n": n, "g": g}, method=partial(frames, damage=damage))

    def control(name: str, says: str, rule: str, damage: Damage) -> Control:
        return Control(f"frames-{name}", "frames", says, for_the_rule(rule, damaged(3, 1, damage)), since=2)

    yield Control(
        "frames-25", "frames", "A frame list lacks a frame.", damaged(6, 4, lambda x: x[1:]), since=1
    )
    yield Control("frames-26", "frames", "Two frames of a list are merged.", damaged(6, 2, _merged), since=1)
    yield control("empty", "A frame is empty.", "shape", lambda listed: [listed[0][:0]])
    for name, says, rule, wrong in _WRONG_LISTS:
        yield control(name, says, rule, partial(_replaced, wrong))


def _merged(listed: list[Any]) -> list[Any]:
    import numpy as np

    return [np.vstack([listed[0], listed[4]]), *listed[1:4], *listed[5:]]


def _replaced(wrong: Any, _: list[Any]) -> list[Any]:
    import numpy as np

    return [np.array(frame) for frame in wrong]
