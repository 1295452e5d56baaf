"""This package judges users' files. Only `checkers` can say "valid"; the modules here explain a rejection."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from os import PathLike
from typing import Any

from onefactor.core.design import Design
from onefactor.reading.diagnosis.results import CheckResult


def check(
    source: Design | str | PathLike[str] | Iterable[Any],
    *,
    kind: str | None = None,
    n: int | None = None,
    g: int | None = None,
    distance: int | None = None,
    best_possible: bool = False,
    classes: str | None = None,
    squares: int | None = None,
    strength: int | None = None,
    notation: str | None = None,
    develop: int | str | Sequence[int] | None = None,
    lines: int | str | Sequence[int] | None = None,
    strict: bool = False,
    show_reading: bool = False,
) -> CheckResult:
    """Is this an optimal decomposition: every edge of K_{n x g} in one class, each an optimal code?

    `source` is a design from `build`, the path of a file, an open file, or nested lists. `kind` is
    "decomposition" (unless a header says otherwise), "code", "latin" or "oa". Whatever is not given
    is taken from the header or the data. The other arguments are the flags of `onefactor check`.

    Raises BadInput if the source is unreadable, passes a limit, or has two readings with different
    verdicts.

    >>> check([[(1, 2), (3, 4)], [(1, 3), (2, 4)], [(1, 4), (2, 3)]]).objects[0].summary
    'a one-factorization of K_4, with 3 classes of 2 edges'
    >>> result = check([[(1, 2), (3, 4)], [(1, 3), (2, 4)], [(1, 4), (2, 4)]])
    >>> result.valid
    False
    >>> print(result.faults[0])
    class 3: (1, 4) and (2, 4) share the vertex 4
    >>> check([[("inf", 0), (1, 4), (2, 3)]], develop=5).objects[0].summary
    'a one-factorization of K_6, with 5 classes of 3 edges'
    >>> check([[1, 2], [2, 1]], kind="latin").valid
    True
    """
    from onefactor.reading.diagnosis.sources import judge_source
    from onefactor.reading.options import Options

    given = kind, n, g, distance, best_possible, classes, squares, strength, notation, develop
    return judge_source(source, Options(*given, lines, strict, show_reading))[0]
