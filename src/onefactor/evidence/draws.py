"""This check builds small instances again, from seeded draws of what the proof leaves free."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from onefactor.core.limits import Bounds, edge_count
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derived, instances
from onefactor.model.claims import Catalogue, Check, Claim, Control
from onefactor.model.controls import miswired
from onefactor.model.evidence import About, Parameters
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import Generator

DRAWS, CELLS, MOST_EDGES = 3, 12, 60_000


@dataclass(frozen=True, kw_only=True)
class Draws(Check):
    id: str = "free-choices"
    place: str = "free choices"
    says: str = "It also works with random choices of the ingredients that the proof leaves free."
    about: About = "construction"

    type = "draws"
    label = "Sampled"
    evidence = "sampled"

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        within = instances(catalogue, claim, bounds.within(40, 12))
        small = [cell for cell in within if edge_count(cell["n"], cell["g"]) <= MOST_EDGES]
        spread = small[:: -(-len(small) // CELLS) or 1]
        return [{**cell, "seed": seed} for cell in spread for seed in range(1, DRAWS + 1)]

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        from onefactor.constructions.ingredients.draws import Stream
        from onefactor.derivation.examining import examine
        from onefactor.derivation.ingredients import ingredients, relabelled

        node = derived(catalogue, claim, parameters)
        stream = Stream((claim.id, *sorted(parameters.items())))
        inputs = [relabelled(catalogue, child, stream) for child in node.inputs]
        made = generate(catalogue, node, inputs, None, **ingredients(catalogue, node, stream))
        outcome = examine(catalogue, node, made)
        if outcome.status == "passed":
            return Outcome("passed")
        return replace(outcome, witness={**outcome.witness, **parameters})

    @classmethod
    def controls(cls) -> Iterable[Control]:
        says = "Doubling is given squares that are not orthogonal."
        run = miswired("lemma-4.5", "free-choices", {"n": 8, "g": 3, "seed": 1}, _one_square_twice)
        yield Control("free-choices-11", "free-choices", says, run, since=1)


def _one_square_twice(generate: Generator, *given: Any, **chosen: Any) -> Any:
    return generate(*given, **{**chosen, "squares": chosen["squares"][[0, 0]]})
