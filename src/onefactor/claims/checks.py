"""The kinds of check that a claim can list. `onefactor.evidence` runs them."""

from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar, Literal

from onefactor.checkers.arithmetic.terms import Formula
from onefactor.claims.steps.scene import Observation, Scene
from onefactor.core.limits import Bounds

Parameters = dict[str, int]
Kind = Literal["proof-gap", "wrong-formula", "wrong-count", "notation", "remark"]
KINDS: tuple[Kind, ...] = ("proof-gap", "wrong-formula", "wrong-count", "notation", "remark")


@dataclass(frozen=True)
class Known:
    """A failure on record. It has no witness: the check must find that again in every audit."""

    kind: Kind
    title: str
    printed: str
    repair: str
    repaired: "Check | None" = None
    """The same check with the repair made. It must pass."""


@dataclass(frozen=True)
class Check:
    id: str
    place: str
    says: str
    _: KW_ONLY
    about: Literal["proof", "construction", "statement"] = "proof"
    """What a failure counts against: it is a finding, `construction-failed` or `refuted`."""
    known: Known | None = None
    since: int = 1
    """The first version of the plan that has this check."""

    evidence: ClassVar[str] = "exhaustive"
    fails_as: ClassVar[Kind] = "wrong-formula"
    """The kind of finding that a failure is, if it is not on record."""


@dataclass(frozen=True, kw_only=True)
class Built(Check):
    """Each instance of the claim's recipe is built, checked, counted family by family, and certified."""


@dataclass(frozen=True, kw_only=True)
class Draws(Check):
    """The recipe again, on small instances, from seeded draws of what its proof leaves free."""

    evidence = "sampled"


@dataclass(frozen=True, kw_only=True)
class Computation(Check):
    """A function of `evidence/computations.py`, on each of the instances."""

    method: str
    instances: Callable[[Bounds], list[Parameters]]


@dataclass(frozen=True, kw_only=True)
class Sampling(Computation):
    evidence = "sampled"


@dataclass(frozen=True, kw_only=True)
class Identity(Check):
    """left = right for all integers that meet the hypothesis, by SymPy."""

    hypothesis: Formula
    left: Formula
    right: Formula

    evidence = "proved"
    fails_as = "wrong-count"


@dataclass(frozen=True, kw_only=True)
class Implication(Check):
    """The hypothesis can be met, and implies the conclusion for all integers, by z3."""

    hypothesis: Formula
    conclusion: Formula
    by_hand: Formula | None = None
    """A sentence, made from a counterexample's values, with which a reader can confirm it."""

    evidence = "proved"
    fails_as = "proof-gap"


@dataclass(frozen=True, kw_only=True)
class Step(Check):
    """An assertion of a proof, executed on every instance within fixed small bounds."""

    run: Callable[[Scene], Iterator[Observation]]
    within: Bounds


@dataclass(frozen=True, kw_only=True)
class Boundary(Check):
    """Just outside the hypothesis, the checker rejects the construction: the condition is needed."""

    outside: tuple[Parameters, ...]
    generator: str | None = None
    """By default, the recipe's."""

    fails_as = "remark"


@dataclass(frozen=True)
class Reading:
    """A slip that only reading can find. These are model-labelled, and no program confirms them."""

    place: str
    printed: str
    repair: str
