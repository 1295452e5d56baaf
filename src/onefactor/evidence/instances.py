"""Building an instance and judging it: as printed, from drawn ingredients, or outside its hypothesis."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from hashlib import sha256
from typing import Any

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.claims.checks import Boundary, Parameters
from onefactor.claims.model import Claim
from onefactor.claims.registry import CLAIMS
from onefactor.constructions.batches import Batch
from onefactor.constructions.ingredients.draws import Stream
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derive, recipe_of
from onefactor.evidence.ingredients import ingredients, relabelled
from onefactor.evidence.outcome import Outcome, Undecided, rejected
from onefactor.evidence.subjects import discard, subject_of


def built(claim: Claim, parameters: Parameters, keep: int) -> Outcome:
    node = derive(claim, parameters)
    if node is None:
        return Outcome("failed", "None of the paper's results gives it.", parameters)
    return examine(node, generate(node), keep)


def examine(node: Derivation, made: Any, keep: int = -1) -> Outcome:
    """Check, count and hash in one pass. The text comes back if the object has at most `keep` edges."""
    subject, digest, pieces = subject_of(node), sha256(), []
    censuses = recipe_of(CLAIMS[node.by]).censuses
    tally: Counter[tuple[str, int]] = Counter()

    def counted() -> Iterator[Batch]:
        for batch in made:
            yield batch
            tally[batch.family, batch.edges.shape[1]] += len(batch.edges)

    def sink(piece: Any) -> None:
        digest.update(piece)
        if subject.size <= keep:
            pieces.append(bytes(piece))

    if fault := subject.judge(counted() if censuses else made, sink).fault:
        _require_sound_inputs(node)
        return rejected(node.parameters, fault)
    expected = [
        census.expected(node.parameters) for census in censuses if evaluate(census.when, node.parameters)
    ]
    if censuses and expected != [tally]:
        message = (
            f"The classes by family and size are {dict(tally)}, but the symbolic count gives {expected}."
        )
        return Outcome("failed", message, {**node.parameters, "rule": "family"})
    return Outcome(
        "passed", digest=digest.hexdigest(), checked=subject.checked, text=b"".join(pieces) or None
    )


def _require_sound_inputs(node: Derivation) -> None:
    """Before a rejection counts against a result, make sure that what went into it was right."""
    ingredients(node)
    for child in node.inputs:
        if fault := subject_of(child).judge(generate(child), discard).fault:
            raise Undecided(f"its input from {CLAIMS[child.by].title} is faulty: {fault.message}")


def drawn(claim: Claim, parameters: Parameters) -> Outcome:
    """`parameters` has a `seed` beside the instance's own."""
    node = derived(claim, {name: parameters[name] for name in claim.variables})
    stream = Stream((claim.id, *sorted(parameters.items())))
    inputs = [relabelled(child, stream) for child in node.inputs]
    outcome = examine(node, generate(node, inputs, None, **ingredients(node, stream)))
    return (
        Outcome("passed")
        if outcome.status == "passed"
        else replace(outcome, witness={**outcome.witness, **parameters})
    )


def outside(claim: Claim, check: Boundary, parameters: Parameters) -> Outcome:
    """Passes when the checker rejects the output, and then carries the checker's witness."""
    node = derived(claim, parameters)
    if fault := subject_of(node).judge(generate(node, using=check.generator), discard).fault:
        _require_sound_inputs(node)
        return replace(rejected(parameters, fault), status="passed")
    message = "The checker accepts what the formulas give there."
    return Outcome("failed", message, parameters)


def derived(claim: Claim, parameters: Parameters) -> Derivation:
    node = derive(claim, parameters)
    if node is None:
        raise Undecided(f"the paper gives no input for {parameters}")
    return node
