"""This module defines claims and their checks. Each kind of evidence is a subclass of `Check`."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, BinaryIO, ClassVar, Self

from onefactor.checkers.arithmetic.terms import Formula, evaluate
from onefactor.checkers.objects.verdict import Undecided
from onefactor.checkers.proofs import Premise as Premise
from onefactor.core.design import Derivation
from onefactor.core.errors import BadInput
from onefactor.core.limits import Bounds
from onefactor.core.strict_json import canonical
from onefactor.model.evidence import About, Certificate, Cost, Evidence, Exhibit, Parameters
from onefactor.model.findings import Grade, KnownFinding, ReadingNote
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import Recipe


@dataclass(frozen=True)
class Item:
    """This is a numbered item of the paper."""

    word: str
    number: str
    cited: bool = False
    """True if the paper takes it from the literature."""


@dataclass(frozen=True)
class Addition:
    """An addition is a result that is not the paper's. It never counts for or against the paper."""

    id: str
    title: str
    since: int
    """The first plan that has it."""


@dataclass(frozen=True)
class Control:
    """A negative control is wrong on purpose. Unless its outcome is `failed`, the audit fails."""

    id: str
    kind: str
    says: str
    run: Callable[[Catalogue], Outcome]
    since: int
    """The first plan that has it."""


@dataclass(frozen=True)
class Check:
    """A check is one assertion of a claim. The attributes and methods of its class describe its kind."""

    id: str
    place: str
    says: str
    _: KW_ONLY
    about: About = "proof"
    """What a failure counts against: the printed proof, the construction or the statement."""
    known: KnownFinding[Check] | None = None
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
    """True if it concerns the whole claim, and so shows in the claim's `proofs` and not its `evidence`."""
    fails_as: ClassVar[Grade] = "wrong-formula"
    """The grade of a failure that is not on record."""
    about_hypothesis: ClassVar[bool] = False
    """True if it tests whether a hypothesis is needed, so that a failure is not a fault of the paper."""
    suffix: ClassVar[str] = ""
    """The file extension of the witness, which is empty if the check has no certificate."""
    confirmed: ClassVar[str] = "by solving again"
    """The words with which `verify` says how it confirmed a certificate."""
    seconds: ClassVar[float] = 0.003
    """A rough estimate of the time for one instance."""
    option: ClassVar[str] = ""
    """The flag without which it is left out. Such a kind runs on this machine, by `perform_together`."""
    extends: ClassVar[str] = ""
    """The name of a proof that the claim must have before it gets the one that this check is part of."""

    def companions(self, claim: Claim) -> Iterable[Check]:
        """Return the checks that come with this one."""
        return [self.known.repaired] if self.known and self.known.repaired else []

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        """List the instances, smallest first.

        A proof's checks ignore the bounds, so that all audits agree.
        """
        return [{}]

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        raise NotImplementedError

    def unmet(self, outcomes: Sequence[Outcome]) -> str | None:
        """Say why these outcomes, one for each instance, show nothing although none failed."""
        return None if any(outcome.cases for outcome in outcomes) else "The check looked at no case."

    def derivation(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Derivation | None:
        """Return how the certified object is built, if one is."""
        return None

    def cost(self, catalogue: Catalogue, node: Derivation | None) -> Cost:
        return Cost(self.seconds)

    def certificate_name(self, parameters: Parameters) -> str:
        return f"proof-{self.id}"

    def write_witness(self, catalogue: Catalogue, node: Derivation, stream: BinaryIO) -> None:
        """Write a witness that is too large to travel in its outcome."""
        raise NotImplementedError

    def recheck(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None
    ) -> Outcome:
        """Check one certificate, whoever signed it. The witness, if given, is known to have its digest."""
        outcome = self.perform(catalogue, claim, {})
        return outcome if outcome.status == "error" else self.agrees(certificate, outcome)

    def recheck_sources(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None, replay: bool
    ) -> Outcome:
        """Check a certificate that has today's facts but other sources, for a kind with an `option`.

        `replay` says whether that flag was given.
        """
        return Outcome("passed", self.confirmed)

    def agrees(self, certificate: Certificate, outcome: Outcome) -> Outcome:
        if certificate.parameters or certificate.derivation or outcome.digest != certificate.digest:
            return Outcome("failed", "its query is not that of this claim's check")
        if canonical(outcome.checked) != canonical(certificate.checked):
            return Outcome("failed", "the query has another answer than it states")
        return Outcome("passed", self.confirmed)

    def facts(self, certificate: Certificate) -> Certificate:
        """Return the certificate without the fields that a later release may change."""
        return certificate

    def trusts_given(self, proofs: Collection[str]) -> str:
        """Return its line in the list of what must be trusted, for a claim that has these proofs."""
        return self.trusts

    def exhibit(self, claim: Claim) -> Exhibit | None:
        return None

    @classmethod
    def kind_exhibit(cls) -> Exhibit | None:
        """Return one text for all the checks of this kind."""
        return None

    @classmethod
    def controls(cls) -> Iterable[Control]:
        return ()

    @classmethod
    def perform_together(cls, checks: Sequence[Self], notice: Callable[[str], None]) -> list[Outcome]:
        """Run all the checks of a kind with an `option`. Raise OnefactorError if they cannot be judged."""
        raise NotImplementedError

    def presumed(self) -> Outcome:
        """Return the outcome that a stored set must have had, for a kind whose `option` was not given."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Claim:
    origin: Item | Addition
    statement: str
    needs: str
    """The hypothesis in words, with n for the number of parts."""
    parameters: tuple[str, ...] = ("n", "g")
    hypothesis: Formula
    parts: Formula | None = None
    """The number of parts, for a check whose variables do not include it."""
    main: Check
    """The check whose instances are the claim's."""
    recipe: Recipe | None = None
    rests_on: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    proofs: tuple[Check, ...] = ()
    """The checks that prove the whole claim, for all parameters."""
    premises: tuple[Premise, ...] = ()
    readings: tuple[ReadingNote, ...] = ()
    controls: tuple[Control, ...] = ()
    """The negative controls of this claim's own computations. Every audit runs them."""
    left_out: Callable[[Bounds], str] = lambda _: ""
    """A sentence on what the checks do not reach, apart from what lies beyond the bounds."""
    needs_instances: bool = True
    """False if its proof verifies it even when no instance lies within the bounds."""
    admits: Callable[[Check], bool] = field(default=lambda _: True, repr=False)

    @cached_property
    def id(self) -> str:
        origin = self.origin
        return f"{origin.word.lower()}-{origin.number}" if isinstance(origin, Item) else origin.id

    @property
    def title(self) -> str:
        origin = self.origin
        return f"{origin.word} {origin.number}" if isinstance(origin, Item) else origin.title

    @property
    def number(self) -> str:
        return self.origin.number if isinstance(self.origin, Item) else ""

    @property
    def of_paper(self) -> bool:
        return isinstance(self.origin, Item)

    @property
    def cited(self) -> bool:
        return isinstance(self.origin, Item) and self.origin.cited

    @property
    def since(self) -> int:
        return 1 if isinstance(self.origin, Item) else self.origin.since

    def applies(self, parameters: Parameters) -> bool:
        return bool(evaluate(self.hypothesis, parameters))

    @cached_property
    def all_checks(self) -> dict[str, Check]:
        """Return the checks by id, with the main one first and each followed by its companions."""
        found: dict[str, Check] = {}
        for check in (self.main, *self.checks, *self.proofs):
            for each in filter(self.admits, (check, *check.companions(self))):
                if found.setdefault(each.id, each) is not each:
                    raise ValueError(f"{self.id} has two checks called {each.id}")
        return found

    def under(self, plan: int, options: frozenset[str] | None) -> Claim:
        """Return the claim as it was in that plan, without the checks whose flag is not among the options."""
        recipe = self.recipe and replace(
            self.recipe, generators=tuple(each for each in self.recipe.generators if each.since <= plan)
        )
        return replace(
            self,
            recipe=recipe,
            readings=tuple(each for each in self.readings if each.since <= plan < (each.until or plan + 1)),
            admits=lambda check: check.since <= plan and (options is None or check.option in {"", *options}),
        )


class Catalogue(Mapping[str, Claim]):
    """A catalogue holds the claims of one audit or command, by id and in the paper's order."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        self._claims = {claim.id: claim for claim in claims}

    def __getitem__(self, name: str) -> Claim:
        return self._claims[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._claims)

    def __len__(self) -> int:
        return len(self._claims)

    # Routes are cached for each catalogue.
    __eq__, __hash__ = object.__eq__, object.__hash__

    @cached_property
    def kinds(self) -> list[type[Check]]:
        """Return the kinds of evidence that its claims use."""
        return list(
            dict.fromkeys(type(check) for claim in self.values() for check in claim.all_checks.values())
        )

    def find(self, name: str) -> Claim:
        """Find a claim by its id, its title or its bare number."""
        wanted = "-".join(str(name).lower().replace("_", " ").split())
        for claim in self.values():
            if wanted in (claim.id, claim.number or claim.id):
                return claim
        raise BadInput(f"there is no claim {name!r}; `onefactor claims` lists them")


def undecided(run: Callable[[Catalogue], Outcome]) -> Callable[[Catalogue], Outcome]:
    """Make a control that counts as rejected when its check gives no verdict."""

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
    """Make a control from a real check, with some of its fields changed."""

    def run(catalogue: Catalogue) -> Outcome:
        changed = replace(catalogue[claim].all_checks[check], **changes)
        return changed.perform(catalogue, catalogue[claim], parameters or {})

    return run
