"""This module hands what was built to its checker."""

from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from typing import Any

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.objects.subjects import discard
from onefactor.checkers.objects.verdict import Undecided
from onefactor.constructions.batches import Batch
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.ingredients import ingredients
from onefactor.derivation.routes import recipe_of
from onefactor.model.claims import Catalogue
from onefactor.model.outcome import Outcome, judged


def examine(catalogue: Catalogue, node: Derivation, made: Any, keep: int = -1) -> Outcome:
    """Check, count and hash in one pass. The text comes back if the object has at most `keep` edges."""
    subject, digest, pieces = subject_of(catalogue, node), sha256(), []
    censuses = recipe_of(catalogue[node.by]).censuses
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
        require_sound_inputs(catalogue, node)
        return judged(node.parameters, fault)
    expected = [each.expected(node.parameters) for each in censuses if evaluate(each.when, node.parameters)]
    if censuses and expected != [tally]:
        message = (
            f"The classes by family and size are {dict(tally)}, but the symbolic count gives {expected}."
        )
        return Outcome("failed", message, {**node.parameters, "rule": "family"})
    text = b"".join(pieces) or None
    return Outcome("passed", digest=digest.hexdigest(), checked=subject.checked, text=text)


def require_sound_inputs(catalogue: Catalogue, node: Derivation) -> None:
    """Before a rejection counts against a result, make sure that what went into it was right."""
    ingredients(catalogue, node)
    for child in node.inputs:
        if fault := subject_of(catalogue, child).judge(generate(catalogue, child), discard).fault:
            raise Undecided(f"its input from {catalogue[child.by].title} is faulty: {fault.message}")
