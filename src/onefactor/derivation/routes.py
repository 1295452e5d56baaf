"""Choosing a derivation, and checking that a given one applies."""

from functools import lru_cache

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.claims.checks import Parameters
from onefactor.claims.lemma_2_1 import impossible
from onefactor.claims.model import Claim, Recipe
from onefactor.claims.registry import CLAIMS
from onefactor.core.design import Derivation
from onefactor.core.errors import DoesNotExist, NoConstructionKnown, OutsideHypothesis
from onefactor.core.limits import Bounds, edge_count


def recipe_of(claim: Claim) -> Recipe:
    if claim.recipe is None:
        raise OutsideHypothesis(f"{claim.title} constructs nothing")
    return claim.recipe


@lru_cache(maxsize=16)
def _constructors(distance: int) -> list[Claim]:
    """The paper's constructions of decompositions: direct ones, then printed tables, then recursive ones."""
    found = [
        (bool(recipe.inputs.__code__.co_argcount), claim.id.startswith("example"), place, claim)
        for place, claim in enumerate(CLAIMS.values())
        if claim.of_paper and (recipe := claim.recipe) and recipe.generators
        if recipe.makes == "decomposition" and recipe.distance == distance
    ]
    return [claim for *_, claim in sorted(found)]


def _readings(claim: Claim, n: int, g: int) -> list[Parameters]:
    """The parameters with which the claim's hypothesis holds for this cell."""
    cell = {"n": n, "g": g}
    if "u" in claim.variables:
        ways = [{**cell, "u": u, "v": n // u} for u in range(g + 1, n // (g + 1) + 1) if n % u == 0]
    else:
        ways = [cell]
    return [parameters for parameters in ways if claim.applies(parameters)]


@lru_cache(maxsize=1 << 16)
def paper_route(n: int, g: int, distance: int = 3) -> Derivation | None:
    """How the paper's own results give this decomposition, if they do.

    >>> route = paper_route(18, 4)
    >>> route.by, route.inputs[0].by
    ('lemma-4.5', 'proposition-4.7')
    """
    routes = (derive(claim, way) for claim in _constructors(distance) for way in _readings(claim, n, g))
    return next(filter(None, routes), None)


def derive(claim: Claim, parameters: Parameters) -> Derivation | None:
    """The claim at these parameters, with inputs from the paper alone; None if it does not give them."""
    recipe = recipe_of(claim)
    if not recipe.generators:
        return paper_route(parameters["n"], parameters["g"])
    inputs = [paper_route(parts, parameters["g"]) for parts in evaluate(recipe.inputs, parameters)]
    if not all(inputs):
        return None
    return Derivation(claim.id, parameters, tuple(filter(None, inputs)), len(recipe.generators))


def instances(claim: Claim, bounds: Bounds) -> list[Parameters]:
    """What the claim says exists within the bounds, smallest first."""
    recipe = recipe_of(claim)
    found = [p for p in recipe.candidates(bounds) if claim.applies(p) and evaluate(recipe.affordable, p)]
    # A claim with no generator of its own keeps a cell that nothing gives, and then fails on it.
    if recipe.generators:
        found = [parameters for parameters in found if derive(claim, parameters)]
    return sorted(found, key=lambda p: edge_count(p["n"], p["g"])) if "g" in claim.variables else found


def counting_reason(n: int, g: int) -> str:
    return (
        f"an optimal code has {g * n // 2:,} edges, which does not divide "
        f"the {edge_count(n, g):,} edges of K_{{{n} x {g}}} (Lemma 2.1)"
    )


def route(n: int, g: int, distance: int, by: Claim | None = None, best_possible: bool = False) -> Derivation:
    """What `build` follows: the paper's construction where there is one, and detachment otherwise."""
    odd = distance == 3 and impossible(n, g)
    if odd and not best_possible and (by is None or not by.of_paper):
        raise DoesNotExist(
            f"no OF({n},{g}) exists: {counting_reason(n, g)}; --best-possible gives "
            f"{g * (n - 1):,} optimal codes and one short code"
        )
    if by is None:
        return paper_route(n, g, distance) or route(n, g, distance, CLAIMS["detachment"], best_possible)
    recipe = recipe_of(by)
    if recipe.makes != "decomposition":
        raise OutsideHypothesis(f"{by.title} does not construct a decomposition")
    if recipe.distance != distance:
        raise OutsideHypothesis(f"{by.title} is about distance {recipe.distance}, not {distance}")
    ways = _readings(by, n, g)
    if not ways and (recipe.generators or odd or n <= g):
        needs = by.needs.replace("$", "")
        raise OutsideHypothesis(f"{by.title} needs {needs}, which n = {n} and g = {g} do not meet")
    if found := next(filter(None, (derive(by, way) for way in ways)), None):
        return found
    cause = "the paper does not supply its input" if ways else "it is one of the possible exceptions"
    raise NoConstructionKnown(f"{by.title} gives no OF({n},{g}): {cause}; leave out --by to get one")


def why_not(node: Derivation) -> str | None:
    """Why this derivation does not apply, or None if it does. It need not be the one chosen today."""
    claim = CLAIMS.get(node.by)
    if not claim or not claim.recipe or not 1 <= node.revision <= len(claim.recipe.generators):
        return f"{node.by} (revision {node.revision}) is no construction"
    if set(node.parameters) != set(claim.variables) or not claim.applies(node.parameters):
        return f"the hypothesis of {claim.title} does not hold for {node.parameters}"
    needed = [(parts, node.parameters["g"]) for parts in evaluate(claim.recipe.inputs, node.parameters)]
    if [(given.parameters.get("n"), given.parameters.get("g")) for given in node.inputs] != needed:
        return f"{claim.title} is given other inputs than it takes"
    return next(filter(None, map(why_not_from_paper, node.inputs)), None)


def why_not_from_paper(node: Derivation) -> str | None:
    if node.by not in [claim.id for claim in _constructors(3)]:
        return f"{node.by} is not one of the paper's decompositions at distance 3"
    return why_not(node)
