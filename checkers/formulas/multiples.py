"""This module has the linear facts that the prover knows about unknown multiples of a period.

A `mod` that spans many periods subtracts such a multiple. In a run that does not come to that `mod`, its
variable can be taken for 0, so these facts hold in every run.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from .polynomials import any_of

_NEAR = 4
_MOST = 12
"""The number of multiples of one period that a query compares. Leaving facts out is always sound."""


class Multiples:
    def __init__(self) -> None:
        self.periods: dict[str, str] = {}
        """For each variable, the period of which it is a multiple."""

    def facts(self, query: Sequence[str]) -> Iterator[str]:
        """Say that any two of the query's multiples of one period, or one and 0, differ by a multiple."""
        if not self.periods:
            return
        used = [x for x in dict.fromkeys(re.findall(r"[^\s()]+", " ".join(query))) if x in self.periods]
        for period in dict.fromkeys(self.periods[x] for x in used):
            for one, other in combinations(["0", *(x for x in used if self.periods[x] == period)][:_MOST], 2):
                gaps = f"(- {one} {other})", f"(- {other} {one})"
                near = [f"(= {gap} (* {k} {period}))" for gap in gaps for k in range(_NEAR)]
                yield any_of(*near, *(f"(>= {gap} (* {_NEAR} {period}))" for gap in gaps))
