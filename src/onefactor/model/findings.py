"""The findings on record are the faults of the paper that every audit reports."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from onefactor.checkers.arithmetic.terms import Formula

Grade = Literal["proof-gap", "wrong-formula", "wrong-count", "notation", "remark"]
"""The grades of a finding, the most severe first."""

Repair = TypeVar("Repair")


@dataclass(frozen=True, kw_only=True)
class FindingOnRecord:
    """A finding says what is printed, where it is, and how to correct it."""

    key: str
    """A name that never changes. An error that is printed in several places has the same key in each."""
    place: str
    """The place within its item, precise enough to find in the printed paper without searching."""
    printed: str
    repair: str
    in_prose: bool = False
    """True if it is in the text between the items. It is then filed under a nearby item, which is not to
    blame, and its place names the section."""


@dataclass(frozen=True)
class Show:
    """This is what `onefactor show` needs, besides the witness, to print the sets of a finding's example."""

    family: str = ""
    """The letter of a family of classes. Those of its classes that the example names are printed."""
    flags: str = "--ingredients"


@dataclass(frozen=True, kw_only=True)
class KnownFinding(FindingOnRecord, Generic[Repair]):
    """A check is known to fail. No witness is stored, so the check must find one again in every audit."""

    grade: Grade
    title: str
    repaired: Repair | None = None
    """The same check with the correction made, which must pass."""
    graded_before: dict[int, Grade] = field(default_factory=dict, hash=False)
    """For each plan that changed its grade, the grade that it had before. Stored audits keep theirs."""
    show: Show | None = None
    proved_by: str = ""
    """For a remark on a hypothesis, the id of the check that proves it for all parameters."""
    cases: Formula | None = None
    """The n and g that it concerns. By default, it concerns every case that its item is used to build."""

    def grade_in(self, plan: int) -> Grade:
        return next(
            (grade for since, grade in sorted(self.graded_before.items()) if plan < since), self.grade
        )


@dataclass(frozen=True, kw_only=True)
class ReadingNote(FindingOnRecord):
    """This error of notation was found by reading. It is model-labelled, and no program confirms it."""

    since: int = 1
    """The first plan that has it."""
    until: int | None = None
    """The first plan that no longer has it."""
