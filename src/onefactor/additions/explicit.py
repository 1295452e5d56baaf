"""This module makes a claim for an addition that is given only as formulas."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from onefactor.checkers.arithmetic.terms import Formula
from onefactor.core.limits import Bounds
from onefactor.evidence.built import Ran
from onefactor.evidence.formulas import Formulas, run_of
from onefactor.model.claims import Addition, Check, Claim
from onefactor.model.recipes import Generator, Recipe, cells
from onefactor.paper.left_out import narrower

MOST = Bounds(16, 8)
RECIPE = Recipe(
    generators=(),
    candidates=lambda bounds: cells(bounds.within(MOST.max_n, MOST.max_g)),
    tells="{title} gives an {made}, by formulas that are not the paper's.",
    seconds_an_edge=2e-7,
)


def explicit(
    origin: Addition, statement: str, needs: str, hypothesis: Formula, proofs: Iterable[Check], **recipe: Any
) -> Claim:
    """Return a claim whose generator runs the same files that are proved."""
    proofs = tuple(proofs)
    files = [check for check in proofs if isinstance(check, Formulas)]

    def generate(n: int, g: int, *inputs: Any, **chosen: Any) -> Iterator[Any]:
        return run_of(files, {"n": n, "g": g}, *inputs, **chosen).batches()

    return Claim(
        origin=origin,
        statement=statement,
        needs=needs,
        hypothesis=hypothesis,
        main=Ran(since=origin.since),
        recipe=replace(RECIPE, generators=(Generator(generate),), **recipe),
        proofs=proofs,
        left_out=_left_out,
    )


def _left_out(bounds: Bounds) -> str:
    limits = narrower(MOST, bounds)
    return limits and f"Apart from any proof, its formulas are run only for {limits}."
