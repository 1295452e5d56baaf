"""The mathematics of a certificate, checked again. Nothing here depends on who signed it."""

from dataclasses import dataclass, field
from pathlib import Path

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.objects.text import NotTheTextForm
from onefactor.claims.registry import CLAIMS
from onefactor.core.design import Derivation
from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.strict_json import canonical
from onefactor.derivation.building import generate
from onefactor.derivation.routes import recipe_of, why_not, why_not_from_paper
from onefactor.evidence.instances import examine
from onefactor.evidence.outcome import Outcome, guarded, rejected
from onefactor.evidence.subjects import discard, subject_of
from onefactor.store.statements import Certificate
from onefactor.sweep.plan import Task, perform


def misstated(certificate: Certificate) -> str | None:
    """Why the certificate's own fields do not fit together. Builds nothing."""
    node, claim, parameters = (
        certificate.derivation,
        CLAIMS[certificate.task.claim],
        certificate.task.parameters,
    )
    if node is None:
        return None
    recipe = recipe_of(claim)
    if not claim.applies(parameters):
        return f"the hypothesis of {claim.title} does not hold for {parameters}"
    if not evaluate(recipe.affordable, parameters):
        raise LimitExceeded("its instance is larger than any that an audit checks")
    if recipe.generators:
        reason = (
            why_not(node)
            if (node.by, node.parameters) == (claim.id, parameters)
            else "it is for another instance"
        )
    else:
        reason = (
            why_not_from_paper(node)
            if parameters.items() <= node.parameters.items()
            else "it is for another cell"
        )
    if reason:
        return f"the derivation does not apply: {reason}"
    if canonical(certificate.checked) != canonical(subject_of(node).checked):
        return "what it says was checked is not what its claim asserts"
    return None


@dataclass(frozen=True)
class Job:
    """Certificates with equal jobs share one run: Theorem 4.11's, with those that they rest on."""

    key: bytes
    task: Task = field(compare=False)
    derivation: Derivation | None = field(compare=False)
    witness: Path | None = field(compare=False)

    @classmethod
    def of(cls, certificate: Certificate, witness: Path | None) -> "Job":
        """The witness, if any, must already be known to have the certificate's digest."""
        node = certificate.derivation
        if node is None:
            return cls(certificate.task.label.encode(), certificate.task, None, None)
        return cls(
            canonical([node.as_json(), witness and certificate.digest]), certificate.task, node, witness
        )

    @property
    def method(self) -> str:
        return (
            "by solving again"
            if not self.derivation
            else "from the stored witness"
            if self.witness
            else "by rebuilding"
        )


def recheck(job: Job) -> Outcome:
    node, path = job.derivation, job.witness
    if node is None:
        return perform(job.task)
    return guarded(lambda: _stored(node, path) if path else examine(node, generate(node)))


def _stored(node: Derivation, path: Path) -> Outcome:
    subject = subject_of(node)
    try:
        with path.open("rb") as stream:
            fault = subject.judge(subject.read(stream), discard).fault
    except (BadInput, NotTheTextForm) as error:
        return Outcome("failed", f"The witness is not of this instance: {error}.")
    return rejected(node.parameters, fault) if fault else Outcome("passed")


def disagreement(certificate: Certificate, job: Job, outcome: Outcome) -> str | None:
    """How the outcome of its job contradicts the certificate."""
    if job.derivation is None:
        if outcome.digest != certificate.digest:
            return "its query is not that of this claim's check"
        return (
            None
            if canonical(outcome.checked) == canonical(certificate.checked)
            else "the query has another answer than it states"
        )
    if outcome.status != "passed":
        return outcome.message
    return (
        None
        if job.witness or outcome.digest == certificate.digest
        else "rebuilding gives a witness with another digest"
    )
