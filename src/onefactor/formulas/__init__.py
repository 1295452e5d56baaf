"""This package reads, runs, judges and typesets constructions that are written as formulas, in `.of` files.

NumPy, Lark and z3 are imported on first use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from onefactor.checkers.formulas.tree import File
from onefactor.core.errors import BadInput

from .files import load, parse, read, shipped, shipped_names
from .origins import Faulty, Origin
from .results import ProofResult, Witness

if TYPE_CHECKING:
    from onefactor.constructions.batches import Batch

    from .ingredients import Designs, Ingredient
    from .running import Run

__all__ = [
    "Faulty",
    "File",
    "Origin",
    "ProofResult",
    "Witness",
    "differences",
    "judge",
    "load",
    "parse",
    "read",
    "run",
    "shipped",
    "shipped_names",
    "solve",
    "typeset",
]


def solve(file: File, n: int, g: int, *, hypothesis: bool = True) -> dict[str, int]:
    """Return the least parameters that give n parts of size g, or raise OutsideHypothesis.

    >>> solve(parse(shipped("even_parts_odd_size")), 10, 7)
    {'n': 10, 'k': 3}
    """
    from . import parameters

    return parameters.solve(file, n, g, hypothesis)


def run(
    file: File,
    n: int,
    g: int,
    ingredients: Sequence[Ingredient] = (),
    *,
    parameters: Mapping[str, int] | None = None,
    seed: object = None,
    designs: Designs | None = None,
    hypothesis: bool = True,
) -> Run:
    """Run the file at n parts of size g. No edge is made until it is asked for.

    `ingredients` has one for each `take`, in the forms that `ingredients.py` lists. Those that are None are
    standard or, with a `seed`, drawn; `designs(m, g)` then gives a design that is taken. `parameters`
    picks among several solutions, such as u and v. Without `hypothesis`, the file is run where it claims
    nothing, too.

    >>> run(parse(shipped("odd_parts")), 7, 4).locate(((1, 1), (3, 1))).name
    'E_{1}'
    """
    from .running import Run

    values = parameters or solve(file, n, g, hypothesis=hypothesis)
    made = Run(file, values, ingredients, seed=seed, designs=designs, hypothesis=hypothesis)
    if (made.n, made.g) != (n, g):
        raise BadInput(f"these parameters give {made.n} parts of size {made.g}, not {n} of size {g}")
    return made


def differences(run: Run, batches: Iterable[Batch]) -> str | None:
    """Return the first way in which a generator's batches are not the run's named classes, or None."""
    from . import comparing

    return comparing.differences(run, batches)


def judge(
    file: File, save: Callable[[str, str], None] | None = None, *, small_first: bool = True
) -> ProofResult:
    """Prove or refute a file. `save` is given a title and an SMT-LIB problem for each query of the proof.

    Without `small_first` the prover goes first, and a proof is followed by only a few cases: for a file
    that is expected to be right.
    """
    from . import judging

    return judging.judge(file, save, small_first)


def typeset(file: File) -> list[tuple[int, str]]:
    """Return lines of words and mathematics, each with the depth to which it is indented.

    >>> typeset(parse(shipped("theorem_1_3")))[-1]
    (1, '$∪_{i ∈ [n]} ∪_{j ∈ [i + 1, n]} F(i, j, k)$')
    """
    from .typesetting import appendix_lines

    return list(appendix_lines(file))
