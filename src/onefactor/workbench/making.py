"""This module makes a design by a result or by a user's file, perhaps from the user's inputs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.core import limits
from onefactor.core.class_names import Grid
from onefactor.core.design import KEPT_EDGES, Derivation, Design
from onefactor.core.errors import BadInput, LimitExceeded, OutsideHypothesis
from onefactor.core.limits import edge_count, require_buildable, require_cell, require_class
from onefactor.derivation import building
from onefactor.derivation.routes import decomposing, recipe_of, route, unmet, ways
from onefactor.evidence.formulas import files_of
from onefactor.formats.notebook import as_html
from onefactor.model.claims import Catalogue, Claim
from onefactor.registry import catalogue
from onefactor.workbench.running import Input, Running, require_inputs, running

if TYPE_CHECKING:
    from onefactor.constructions.batches import Batch


@dataclass(frozen=True)
class Made:
    design: Design
    claim: Claim
    formulas: Callable[[], Running] | None
    """The same classes from a file of formulas, if the construction has one."""
    outside: bool
    """Whether its hypothesis fails here."""


def is_file(by: str | PathLike[str] | None) -> bool:
    """Say whether `by` names a file of formulas, and not a result."""
    return isinstance(by, PathLike) or Path(str(by)).suffix.lower() in (".of", ".txt")


def make(
    n: int,
    g: int,
    distance: int | None,
    by: str | PathLike[str] | None,
    best_possible: bool = False,
    inputs: Sequence[Design] = (),
    ignore_hypothesis: bool = False,
    whole: bool = True,
) -> Made:
    """Make a design from `inputs` that have been checked. With no `distance`, it is a user's file's, or 3.

    Without `whole`, a design past the limit still gives single classes.
    """
    claims, claim = _find(by)
    own = recipe_of(claim).distance if claim and is_file(by) else None
    asked = distance = (own or 3) if distance is None else distance
    if g == 1 and own in (3, 4) and distance in (3, 4):
        # With parts of one vertex these distances ask the same. A one-factorization has distance 4.
        asked, distance = 4, own
    require_cell(n, g, asked)
    if by is None and (inputs or ignore_hypothesis):
        raise BadInput("name the construction with --by, such as --by 4.5")
    outside = bool(claim and ignore_hypothesis and not ways(decomposing(claim, distance), n, g))
    if claim and (outside or inputs or is_file(by)):
        node = _unrouted(claim, n, g, distance, inputs, outside)
        given = [Input(each.n, each.g, each._batches) for each in inputs]
    else:
        node = route(claims, n, g, distance, claim, best_possible)
        given = [Input(child.parameters["n"], g, partial(_streamed, claims, child)) for child in node.inputs]
    claim = claims[node.by]
    files = [
        each for each in files_of(claim) if outside or not each.when or evaluate(each.when, node.parameters)
    ]
    if outside and not files:
        raise OutsideHypothesis(f"{claim.title} has no formulas that could be run outside its hypothesis")
    formulas = cache(partial(running, files, n, g, given, not outside))
    try:
        design = building.design(claims, node)
    except LimitExceeded:
        if whole or not files:
            raise
        require_class(n, g, distance)
        formulas = cache(partial(formulas, built=_standard))
        design = Design(n, g, distance, False, node, partial(_refuse, n, g, distance), formulas().outline)
    else:
        if outside or (files and not claim.of_paper):
            design = replace(design, _batches=formulas().batches, _outline=formulas().outline)
            if whole and (outside or is_file(by)) and edge_count(n, g) <= KEPT_EDGES:
                # Where the formulas break down, the error then comes before any output.
                design = replace(design, _batches=list(design._batches()).__iter__)
        elif inputs:
            design = replace(
                design, _batches=lambda: building.generate(claims, node, [each.batches() for each in given])
            )
    sources = (
        *(each.user_text for each in files if each.user_text),
        *(f"{each._sources}" for each in inputs),
    )
    design = replace(design, distance=asked, _sources=sources, _html=as_html)
    return Made(design, claim, formulas if files else None, outside)


def _standard(n: int, g: int) -> Input:
    """Return the design that a file takes by default, where it is too large to hold, and so has g >= 3."""
    from onefactor.formulas.running import standard_design

    if n <= g:
        return Input(n, g, partial(standard_design, n, g))
    streaming = (each for each in catalogue().values() if each.recipe and each.recipe.streams_by_formulas)
    by = next(each.id for each in streaming if not each.of_paper and ways(each, n, g))
    return Input(n, g, partial(_one_by_one, n, g, by))


def _streamed(claims: Catalogue, node: Derivation) -> Iterator["Batch"]:
    """Yield the generator's classes or, past the limit and if the recipe says so, those of its formulas."""
    n, g = node.parameters["n"], node.parameters["g"]
    if recipe_of(claims[node.by]).streams_by_formulas and edge_count(n, g) > limits.MAX_EDGES:
        yield from _one_by_one(n, g, node.by)
    else:
        yield from building.generate(claims, node, [_streamed(claims, child) for child in node.inputs])


def _one_by_one(n: int, g: int, by: str) -> Iterator["Batch"]:
    """Yield the classes of a result's formulas, in their order, each made only when it is asked for."""
    from onefactor.constructions.batches import BATCH_EDGES, family

    for grid in make(n, g, 3, by, whole=False).design._index():
        assert isinstance(grid, Grid)
        yield from family(grid.family, BATCH_EDGES, grid.source, *grid.ranges)


def _find(by: str | PathLike[str] | None) -> tuple[Catalogue, Claim | None]:
    if by is None:
        return catalogue(), None
    if not is_file(by):
        return catalogue(), catalogue().find(str(by))
    from onefactor.additions.user_files import load_user_file

    user_file = load_user_file(fspath(by))
    claims = catalogue(None, (user_file,))
    return claims, claims[user_file.id]


def _unrouted(
    claim: Claim, n: int, g: int, distance: int, inputs: Sequence[Design], outside: bool
) -> Derivation:
    """Return the derivation where the user supplies the formulas or the inputs, or waives the hypothesis."""
    users = any(each.user_text for each in files_of(claim))
    for place, each in enumerate(inputs, 1):
        if each.distance != (3 if each.g > 1 else 4) or (each.n <= each.g and not users):
            raise BadInput(
                f"input {place} is no {'OF(n,g) or ODAR(n,g)' if users else 'OF(n,g)'}: "
                f"it has {each.n} parts of size {each.g}, at distance {each.distance}"
            )
    recipe, parameters = recipe_of(decomposing(claim, distance)), {"n": n, "g": g}
    if not outside and not users:  # a file says what it takes
        if not (found := ways(claim, n, g)):
            raise unmet(claim, n, g)
        needed = [[(parts, g) for parts in evaluate(recipe.inputs, way)] for way in found]
        parameters = found[require_inputs(claim.title, needed, inputs)]
    return Derivation(claim.id, parameters, tuple(each.derivation for each in inputs), len(recipe.generators))


def _refuse(n: int, g: int, distance: int) -> Iterator["Batch"]:
    require_buildable(n, g, distance)
    yield from ()
