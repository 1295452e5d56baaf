"""This module chooses a derivation, and checks that a given one applies."""

from collections.abc import Iterable
from functools import lru_cache

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.design import Derivation
from onefactor.core.errors import DoesNotExist, NoConstructionKnown, OutsideHypothesis
from onefactor.core.limits import Bounds, edge_count
from onefactor.model.claims import Catalogue, Claim
from onefactor.model.counting import impossible
from onefactor.model.evidence import Parameters
from onefactor.model.recipes import Recipe

_PREFERRED = ("direct", "table", "recursive")


def recipe_of(claim: Claim) -> Recipe:
    if claim.recipe is None:
        raise OutsideHypothesis(f"{claim.title} constructs nothing")
    return claim.recipe


@lru_cache(maxsize=64)
def constructors(catalogue: Catalogue, distance: int) -> list[Claim]:
    """Return the claims with a construction of decompositions, the additions too."""
    return [
        claim
        for claim in catalogue.values()
        if (recipe := claim.recipe) and recipe.generators
        if recipe.makes == "decomposition" and recipe.distance == distance
    ]


def fallback(catalogue: Catalogue) -> Claim:
    """Return the addition that `build` takes where the paper gives nothing."""
    return next(claim for claim in constructors(catalogue, 3) if recipe_of(claim).rank == "fallback")


def ways(claim: Claim, n: int, g: int) -> list[Parameters]:
    """Return the parameters with which the claim's hypothesis holds for this cell."""
    return [parameters for parameters in recipe_of(claim).ways(n, g) if claim.applies(parameters)]


def first_route(catalogue: Catalogue, claims: Iterable[Claim], n: int, g: int) -> Derivation | None:
    routes = (derive(catalogue, claim, way) for claim in claims for way in ways(claim, n, g))
    return next(filter(None, routes), None)


@lru_cache(maxsize=1 << 16)
def paper_route(catalogue: Catalogue, n: int, g: int, distance: int = 3) -> Derivation | None:
    """Return how the paper's own results give this decomposition, if they do."""
    papers = [claim for claim in constructors(catalogue, distance) if claim.of_paper]
    papers.sort(key=lambda claim: _PREFERRED.index(recipe_of(claim).rank))
    return first_route(catalogue, papers, n, g)


def derive(catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Derivation | None:
    """Derive the claim at these parameters from the paper's inputs alone, or return None if it cannot be."""
    recipe = recipe_of(claim)
    if not recipe.generators:
        return paper_route(catalogue, parameters["n"], parameters["g"])
    inputs = [paper_route(catalogue, parts, parameters["g"]) for parts in evaluate(recipe.inputs, parameters)]
    if not all(inputs):
        return None
    return Derivation(claim.id, parameters, tuple(filter(None, inputs)), len(recipe.generators))


def derived(catalogue: Catalogue, claim: Claim, values: Parameters) -> Derivation:
    """Derive the claim for an instance of a check, which may have more values than it has parameters."""
    if node := derive(catalogue, claim, {name: values[name] for name in claim.parameters}):
        return node
    raise Undecided(f"the paper gives no input for {values}")


def instances(catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
    """Return what the claim says exists within the bounds, smallest first."""
    recipe = recipe_of(claim)
    found = [p for p in recipe.candidates(bounds) if claim.applies(p) and evaluate(recipe.affordable, p)]
    # A claim with no generator of its own keeps a cell that nothing gives, and then fails on it.
    if recipe.generators:
        found = [parameters for parameters in found if derive(catalogue, claim, parameters)]
    return sorted(found, key=lambda p: edge_count(p["n"], p["g"])) if "g" in claim.parameters else found


def counting_reason(n: int, g: int) -> str:
    return (
        f"an optimal code has {g * n // 2:,} edges, which does not divide "
        f"the {edge_count(n, g):,} edges of K_{{{n} x {g}}} (Lemma 2.1)"
    )


def decomposing(claim: Claim, distance: int) -> Claim:
    """Return the claim, or raise OutsideHypothesis unless it constructs decompositions at this distance."""
    recipe = recipe_of(claim)
    if recipe.makes != "decomposition":
        raise OutsideHypothesis(f"{claim.title} does not construct a decomposition")
    if recipe.distance != distance:
        raise OutsideHypothesis(f"{claim.title} is about distance {recipe.distance}, not {distance}")
    return claim


def unmet(claim: Claim, n: int, g: int) -> OutsideHypothesis:
    needs = claim.needs.replace("$", "")
    return OutsideHypothesis(f"{claim.title} needs {needs}, which n = {n} and g = {g} do not meet")


def route(
    catalogue: Catalogue, n: int, g: int, distance: int, by: Claim | None = None, best_possible: bool = False
) -> Derivation:
    """Return the derivation for `build`: the paper's if there is one, and the fallback's otherwise."""
    odd = distance == 3 and impossible(n, g)
    if odd and not best_possible and (by is None or not by.of_paper):
        raise DoesNotExist(
            f"no OF({n},{g}) exists: {counting_reason(n, g)}; --best-possible gives "
            f"{g * (n - 1):,} optimal codes and one short code"
        )
    if by is None and (found := paper_route(catalogue, n, g, distance)):
        return found
    by = decomposing(by or fallback(catalogue), distance)
    applies = ways(by, n, g)
    if not applies and (recipe_of(by).generators or odd or n <= g):
        raise unmet(by, n, g)
    if found := first_route(catalogue, [by], n, g):
        return found
    cause = "the paper does not supply its input" if applies else "it is one of the possible exceptions"
    raise NoConstructionKnown(f"{by.title} gives no OF({n},{g}): {cause}; leave out --by to get one")


def why_not(catalogue: Catalogue, node: Derivation) -> str | None:
    """Say why a derivation, which need not be today's choice, does not apply. Return None if it does."""
    claim = catalogue.get(node.by)
    if not claim or not claim.recipe or not 1 <= node.revision <= len(claim.recipe.generators):
        return f"{node.by[:40]} (revision {node.revision}) is no construction"
    if set(node.parameters) != set(claim.parameters) or not claim.applies(node.parameters):
        return f"the hypothesis of {claim.title} does not hold for {node.parameters}"
    needed = [(parts, node.parameters["g"]) for parts in evaluate(claim.recipe.inputs, node.parameters)]
    if [(given.parameters.get("n"), given.parameters.get("g")) for given in node.inputs] != needed:
        return f"{claim.title} is given other inputs than it takes"
    return next(filter(None, (why_not_from_paper(catalogue, given) for given in node.inputs)), None)


def why_not_from_paper(catalogue: Catalogue, node: Derivation) -> str | None:
    if node.by not in [claim.id for claim in constructors(catalogue, 3) if claim.of_paper]:
        return f"{node.by[:40]} is not one of the paper's decompositions at distance 3"
    return why_not(catalogue, node)
