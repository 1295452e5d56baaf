"""A check's instances, and running it on one of them."""

from onefactor.claims.checks import (
    Boundary,
    Built,
    Check,
    Computation,
    Draws,
    Identity,
    Implication,
    Parameters,
    Step,
)
from onefactor.claims.model import Claim
from onefactor.core.limits import Bounds, edge_count
from onefactor.derivation.routes import instances
from onefactor.evidence import computations, identities, implications, steps
from onefactor.evidence import instances as building
from onefactor.evidence.outcome import Outcome

DRAWS, DRAWN_CELLS, DRAWN_EDGES = 3, 12, 60_000


def instances_of(claim: Claim, check: Check, bounds: Bounds) -> list[Parameters]:
    """Smallest first. Those of a proof's checks ignore the bounds, so every audit finds the same faults."""
    match check:
        case Built():
            return instances(claim, bounds)
        case Draws():
            small = [
                p
                for p in instances(claim, bounds.within(40, 12))
                if edge_count(p["n"], p["g"]) <= DRAWN_EDGES
            ]
            spread = small[:: -(-len(small) // DRAWN_CELLS) or 1]
            return [{**parameters, "seed": seed} for parameters in spread for seed in range(1, DRAWS + 1)]
        case Computation():
            return check.instances(bounds)
        case Step():
            return instances(claim, check.within)
        case Boundary():
            return list(check.outside)
    return [{}]


def run_check(claim: Claim, check: Check, parameters: Parameters, keep: int = -1) -> Outcome:
    match check:
        case Built():
            return building.built(claim, parameters, keep)
        case Draws():
            return building.drawn(claim, parameters)
        case Computation():
            return computations.METHODS[check.method](**parameters)
        case Step():
            return steps.execute(claim, check, parameters)
        case Boundary():
            return building.outside(claim, check, parameters)
        case Identity():
            return identities.prove(claim.id, check)
        case Implication():
            return implications.prove(claim.id, check)
    raise TypeError(f"no way to run a {type(check).__name__}")
