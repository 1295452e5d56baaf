"""Running the generators along a derivation."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from onefactor.claims.lemma_2_1 import impossible
from onefactor.claims.registry import CLAIMS
from onefactor.core.design import Derivation, Design
from onefactor.derivation.routes import recipe_of


def generator(reference: str) -> Callable[..., Any]:
    module, _, name = reference.partition(":")
    function: Callable[..., Any] = getattr(import_module(f"onefactor.constructions.{module}"), name)
    return function


def generate(
    node: Derivation, inputs: list[Any] | None = None, using: str | None = None, **chosen: Any
) -> Any:
    """Batches of classes or, for codes of any weight, squares and arrays, one array. Inputs are streamed."""
    claim = CLAIMS[node.by]
    function = generator(using or recipe_of(claim).generators[node.revision - 1])
    given = [generate(child) for child in node.inputs] if inputs is None else inputs
    return function(*(node.parameters[name] for name in claim.variables), *given, **chosen)


def is_best_possible(node: Derivation) -> bool:
    """Is the result a partition with one short class? No result of the paper may make one."""
    return not CLAIMS[node.by].of_paper and bool(impossible(node.parameters["n"], node.parameters["g"]))


def design(node: Derivation) -> Design:
    n, g = node.parameters["n"], node.parameters["g"]
    return Design(
        n, g, recipe_of(CLAIMS[node.by]).distance, is_best_possible(node), node, lambda: generate(node)
    )
