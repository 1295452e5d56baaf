"""This check runs a claim's own function on some instances. The claim declares its controls too."""

from collections.abc import Callable
from dataclasses import dataclass

from onefactor.core.limits import Bounds
from onefactor.model.claims import Catalogue, Check, Claim
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome


@dataclass(frozen=True, kw_only=True)
class Computation(Check):
    method: Callable[..., Outcome]
    instances: Callable[[Bounds], list[Parameters]]

    type = "computation"

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return self.instances(bounds)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        return self.method(**parameters)


@dataclass(frozen=True, kw_only=True)
class Sampling(Computation):
    type = "sampling"
    label = "Sampled"
    evidence = "sampled"
