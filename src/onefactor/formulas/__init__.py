"""Constructions as formulas: reading, running, judging and typesetting `.of` files.

NumPy, Lark and z3 are imported on first use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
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
    "prove",
    "read",
    "run",
    "shipped",
    "shipped_names",
    "solve",
    "typeset",
]


def solve(file: File, n: int, g: int, *, hypothesis: bool = True) -> dict[str, int]:
    """The least parameters that give n parts of size g. Raises OutsideHypothesis if there are none.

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
    """The file at n parts of size g. No edge is made until it is asked for.

    `ingredients` has one for each `take`, in the forms that `ingredients.py` lists. Those that are None are
    standard or, with a `seed`, drawn; `designs(m, g)` then gives an OF(m, g). `parameters` picks among
    several solutions, such as u and v. Without `hypothesis`, the file is run where it claims nothing, too.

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
    """The first way in which a generator's batches are not the run's named classes; None if they are."""
    from . import comparing

    return comparing.differences(run, batches)


def judge(
    file: File, save: Callable[[str, str], None] | None = None, *, small_first: bool = True
) -> ProofResult:
    """`save` is given a title and an SMT-LIB problem for each query of the proof.

    Without `small_first` the prover goes first, and a proof is followed by only a few cases: for a file
    that is expected to be right.
    """
    from . import judging

    return judging.judge(file, save, small_first)


def prove(path: str | PathLike[str]) -> ProofResult:
    """Prove the construction in a `.of` file for all parameters and ingredients, or refute it.

    The result's `verdict` is "proved", with what it `assumes`; "refuted", with a `witness`; or "undecided",
    with the duty that is `left` and the range that was `searched`. A slip in the file raises BadInput.
    """
    return judge(load(path))


def typeset(file: File) -> list[tuple[int, str]]:
    """Lines of words and mathematics, each with the depth to which it is indented.

    >>> typeset(parse(shipped("theorem_1_3")))[-1]
    (1, '$∪_{i ∈ [n]} ∪_{j ∈ [i + 1, n]} F(i, j, k)$')
    """
    from .typesetting import Typesetter

    return list(Typesetter(file).lines())
