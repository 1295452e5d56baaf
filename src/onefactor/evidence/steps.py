"""Executing a step of a proof against the generator's named classes."""

from collections.abc import Iterable

from onefactor.checkers.objects.verdict import Edge
from onefactor.claims.checks import Parameters, Step
from onefactor.claims.model import Claim
from onefactor.claims.steps.notation import edge
from onefactor.claims.steps.scene import Scene
from onefactor.constructions.batches import Batch
from onefactor.derivation.building import generate
from onefactor.evidence.ingredients import ingredients
from onefactor.evidence.instances import derived
from onefactor.evidence.outcome import Outcome, Undecided
from onefactor.evidence.subjects import discard, subject_of


def named(batches: Iterable[Batch], g: int) -> dict[str, frozenset[Edge]]:
    return {
        name: frozenset(edge(u // g + 1, u % g + 1, v // g + 1, v % g + 1) for u, v in pairs)
        for batch in batches
        for name, pairs in zip(batch.names(), batch.edges.tolist(), strict=True)
    }


def scene(claim: Claim, parameters: Parameters) -> Scene:
    node = derived(claim, parameters)
    chosen, g = ingredients(node), parameters["g"]
    batches = list(generate(node, None, None, **chosen))
    # Against faulty classes a sound step would fail too, and the proof would be accused falsely.
    if fault := subject_of(node).judge(batches, discard).fault:
        raise Undecided(f"the step was not run, since the construction is rejected: {fault.message}")
    inputs = [list(named(generate(child), g).values()) for child in node.inputs]
    return Scene(
        parameters, named(batches, g), {name: made.tolist() for name, made in chosen.items()}, inputs
    )


def execute(claim: Claim, step: Step, parameters: Parameters) -> Outcome:
    cases = 0
    for cases, seen in enumerate(step.run(scene(claim, parameters)), 1):
        if not seen.holds:
            return Outcome(
                "failed", seen.otherwise, {**parameters, **({"edge": seen.edge} if seen.edge else {})}, cases
            )
    return Outcome("passed", cases=cases)
