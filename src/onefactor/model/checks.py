"""What every kind of evidence has in common. Each kind is a subclass of `Check`, in `onefactor.evidence`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, ClassVar, Literal, Self

from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.design import Derivation
from onefactor.core.limits import Bounds
from onefactor.core.strict_json import canonical
from onefactor.model.outcome import Outcome

if TYPE_CHECKING:
    from onefactor.model.claims import Catalogue, Claim

Parameters = dict[str, int]
Grade = Literal["proof-gap", "wrong-formula", "wrong-count", "notation", "remark"]
"""From the most severe."""
About = Literal["proof", "construction", "statement"]
Evidence = Literal["proved", "exhaustive", "sampled", "cited", "read"]


@dataclass(frozen=True)
class Slip:
    """What `Known` and `Reading` share."""

    _: KW_ONLY
    in_prose: bool = False
    """It is in a section's own text, and is filed under a nearby claim, which is not to blame."""
    repeats: str = ""
    """A name for a slip that stands in several places. From plan 2 on, it is listed once with them all."""


@dataclass(frozen=True)
class Show:
    """What `onefactor show` needs, besides the witness, to print the sets of a finding's example."""

    family: str = ""
    """The letter of the classes to print. Those that the example names are printed."""
    flags: str = "--ingredients"


@dataclass(frozen=True)
class Known(Slip):
    """A failure on record. It has no witness: the check must find that again in every audit."""

    grade: Grade
    title: str
    printed: str
    repair: str
    repaired: Check | None = None
    """The same check with the repair made. It must pass."""
    graded_before: dict[int, Grade] = field(default_factory=dict, kw_only=True, hash=False)
    """For each plan that regraded it, the grade that it had before. Stored audits keep theirs."""
    show: Show | None = field(default=None, kw_only=True)

    def grade_in(self, plan: int) -> Grade:
        return next(
            (grade for since, grade in sorted(self.graded_before.items()) if plan < since), self.grade
        )


@dataclass(frozen=True)
class Reading(Slip):
    """A slip that only reading can find. These are model-labelled, and no program confirms them."""

    place: str
    printed: str
    repair: str
    since: int = field(default=1, kw_only=True)
    until: int | None = field(default=None, kw_only=True)
    """The first plan that no longer has it."""


@dataclass(frozen=True)
class Control:
    """Something wrong on purpose. Unless its outcome is `failed`, the audit fails."""

    id: str
    kind: str
    says: str
    run: Callable[[Catalogue], Outcome]
    since: int
    """The first plan that has it."""


@dataclass(frozen=True)
class Certificate:
    """The object with this digest is what a check of a claim asserts, for these parameters."""

    claim: str
    check: str
    parameters: Parameters
    derivation: Derivation | None
    subject: str
    """The name of the witness."""
    digest: str
    checked: dict[str, Any]
    format: int


@dataclass(frozen=True)
class Cost:
    """Rough figures for one core, to order the tasks and to warn before a long run."""

    seconds: float = 0.003
    edges: int = 0
    size: int = 0
    """What `--keep-witnesses` is compared with."""
    memory: int = 0


@dataclass(frozen=True)
class Exhibit:
    """A text for the report's appendix: lines of mathematics with their indents, or of code."""

    title: str
    style: Literal["mathematics", "code"]
    lines: Sequence[tuple[int, str]]


@dataclass(frozen=True)
class Check:
    """One assertion of a claim. The class's own attributes and its methods describe its kind."""

    id: str
    place: str
    says: str
    _: KW_ONLY
    about: About = "proof"
    """What a failure counts against: it is a finding, `construction-failed` or `refuted`."""
    known: Known | None = None
    part_of: str = ""
    """The proof of the whole claim that it belongs to, such as `formulas`. All its parts must pass."""
    since: int = 1
    """The first plan that has it."""

    type: ClassVar[str]
    label: ClassVar[str] = "Checked exhaustively within bounds"
    """The heading under which `onefactor claims` lists it."""
    trusts: ClassVar[str] = ""
    """Its line in the report's list of what must be trusted."""
    evidence: ClassVar[Evidence] = "exhaustive"
    whole: ClassVar[bool] = False
    """It concerns the whole claim, and so shows in the claim's `proofs` and not in its `evidence`."""
    fails_as: ClassVar[Grade] = "wrong-formula"
    """The grade of a failure that is not on record."""
    about_hypothesis: ClassVar[bool] = False
    """It passes when something is rejected outside the hypothesis, and a failure is then no fault."""
    suffix: ClassVar[str] = ""
    """Of its witness. With none, it earns no certificate."""
    confirmed: ClassVar[str] = "by solving again"
    """How `verify` says that it confirmed a certificate."""
    seconds: ClassVar[float] = 0.003
    """Roughly, for one instance."""
    option: ClassVar[str] = ""
    """The flag without which it is left out. Such a kind runs on this machine, by `perform_together`."""

    def companions(self, claim: Claim) -> Iterable[Check]:
        """The checks that come with this one."""
        return [self.known.repaired] if self.known and self.known.repaired else []

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        """Smallest first. A proof's checks ignore the bounds, so that every audit finds the same faults."""
        return [{}]

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        raise NotImplementedError

    def unmet(self, outcomes: Sequence[Outcome]) -> str | None:
        """Why these outcomes, one for each instance, show nothing although none failed."""
        return None if any(outcome.cases for outcome in outcomes) else "The check looked at no case."

    def derivation(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Derivation | None:
        """How the certified object is built, if one is."""
        return None

    def cost(self, catalogue: Catalogue, node: Derivation | None) -> Cost:
        return Cost(self.seconds)

    def certificate_name(self, parameters: Parameters) -> str:
        return f"proof-{self.id}"

    def write_witness(self, catalogue: Catalogue, node: Derivation, stream: BinaryIO) -> None:
        """For a witness that is too large to travel in its outcome."""
        raise NotImplementedError

    def recheck(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None
    ) -> Outcome:
        """Is one certificate true, whoever signed it? Its witness, if given, has its digest."""
        outcome = self.perform(catalogue, claim, {})
        return outcome if outcome.status == "error" else self.agrees(certificate, outcome)

    def agrees(self, certificate: Certificate, outcome: Outcome) -> Outcome:
        if certificate.parameters or certificate.derivation or outcome.digest != certificate.digest:
            return Outcome("failed", "its query is not that of this claim's check")
        if canonical(outcome.checked) != canonical(certificate.checked):
            return Outcome("failed", "the query has another answer than it states")
        return Outcome("passed", self.confirmed)

    def facts(self, certificate: Certificate) -> Certificate:
        """The certificate without what a later release may give otherwise."""
        return certificate

    def exhibit(self, claim: Claim) -> Exhibit | None:
        return None

    @classmethod
    def kind_exhibit(cls) -> Exhibit | None:
        """One text for all the checks of this kind."""
        return None

    @classmethod
    def controls(cls) -> Iterable[Control]:
        return ()

    @classmethod
    def perform_together(cls, checks: Sequence[Self], notice: Callable[[str], None]) -> list[Outcome]:
        """For a kind with an `option`. Raises OnefactorError if they cannot be judged."""
        raise NotImplementedError

    def presumed(self) -> Outcome:
        """For a kind with an `option`: the outcome that a stored set must have had, if it is not run."""
        raise NotImplementedError


def undecided(run: Callable[[Catalogue], Outcome]) -> Callable[[Catalogue], Outcome]:
    """For a control that is rejected by giving no verdict."""

    def refused(catalogue: Catalogue) -> Outcome:
        try:
            run(catalogue)
        except Undecided:
            return Outcome("failed")
        return Outcome("passed")

    return refused


def variant(
    claim: str, check: str, parameters: Parameters | None = None, /, **changes: Any
) -> Callable[[Catalogue], Outcome]:
    """For a control: a real check, with some of its fields changed."""

    def run(catalogue: Catalogue) -> Outcome:
        changed = replace(catalogue[claim].all_checks[check], **changes)
        return changed.perform(catalogue, catalogue[claim], parameters or {})

    return run
