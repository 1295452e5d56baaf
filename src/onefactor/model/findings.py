"""The findings on record, which are the faults of the paper that every audit reports."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field
from typing import Generic, Literal, TypeVar

Grade = Literal["proof-gap", "wrong-formula", "wrong-count", "notation", "remark"]
"""From the most severe."""


Repair = TypeVar("Repair")


@dataclass(frozen=True)
class FindingOnRecord:
    """What `KnownFinding` and `ReadingNote` share."""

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
class KnownFinding(FindingOnRecord, Generic[Repair]):
    """A failure on record. It has no witness: the check must find that again in every audit."""

    grade: Grade
    title: str
    printed: str
    repair: str
    repaired: Repair | None = None
    """The same check with the repair made. It must pass."""
    graded_before: dict[int, Grade] = field(default_factory=dict, kw_only=True, hash=False)
    """For each plan that regraded it, the grade that it had before. Stored audits keep theirs."""
    show: Show | None = field(default=None, kw_only=True)

    def grade_in(self, plan: int) -> Grade:
        return next(
            (grade for since, grade in sorted(self.graded_before.items()) if plan < since), self.grade
        )


@dataclass(frozen=True)
class ReadingNote(FindingOnRecord):
    """A slip that only reading can find. These are model-labelled, and no program confirms them."""

    place: str
    printed: str
    repair: str
    since: int = field(default=1, kw_only=True)
    until: int | None = field(default=None, kw_only=True)
    """The first plan that no longer has it."""
