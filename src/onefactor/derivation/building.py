"""This module runs the generators along a derivation."""

from typing import TYPE_CHECKING, Any

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.proofs import promised
from onefactor.core.design import Derivation, Design
from onefactor.core.errors import LimitExceeded
from onefactor.core.limits import edge_count, require_buildable
from onefactor.derivation.routes import recipe_of
from onefactor.model.claims import Catalogue
from onefactor.model.recipes import Generator

if TYPE_CHECKING:
    from onefactor.checkers.objects.subjects import Subject


def generate(
    catalogue: Catalogue,
    node: Derivation,
    inputs: list[Any] | None = None,
    using: Generator | None = None,
    **chosen: Any,
) -> Any:
    """Return batches of classes, or one array for a code, square or array. The inputs are streamed."""
    claim = catalogue[node.by]
    generator = using or recipe_of(claim).generators[node.revision - 1]
    given = [generate(catalogue, child) for child in node.inputs] if inputs is None else inputs
    return generator(*(node.parameters[name] for name in claim.parameters), *given, **chosen)


def is_best_possible(catalogue: Catalogue, node: Derivation) -> bool:
    """Say whether the result is a partition with one short class."""
    return bool(evaluate(recipe_of(catalogue[node.by]).short, node.parameters))


def subject_of(catalogue: Catalogue, node: Derivation) -> "Subject":
    """Return what the derivation promises, with the checker for it."""
    recipe = recipe_of(catalogue[node.by])
    return promised(recipe.makes, recipe.distance, is_best_possible(catalogue, node), node.parameters)


def design(catalogue: Catalogue, node: Derivation) -> Design:
    """Return the derivation's design, or raise LimitExceeded if it is too large to build."""
    n, g, claim = node.parameters["n"], node.parameters["g"], catalogue[node.by]
    recipe = recipe_of(claim)
    if recipe.most_edges and edge_count(n, g) > recipe.most_edges:
        raise LimitExceeded(
            f"{claim.id} is limited to {recipe.most_edges:,} edges; K_{{{n} x {g}}} has {edge_count(n, g):,} "
            f"and would need about {recipe.memory(n, g) / 1e9:,.1f} GB of memory"
        )
    require_buildable(n, g, recipe.distance)
    short = is_best_possible(catalogue, node)
    return Design(n, g, recipe.distance, short, node, lambda: generate(catalogue, node))
