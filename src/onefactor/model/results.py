"""This is the model of `audit.json`. docs/report.md describes the fields.

A field is a fact unless it is marked otherwise. A later release may change a field that is marked as wording.
A field marked as stated says what was proved, and so it must have a text that some release really wrote.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationInfo

from onefactor.checkers import proofs
from onefactor.checkers.proofs import Result as Result
from onefactor.checkers.proofs import Status as Status
from onefactor.checkers.proofs import Unexpected
from onefactor.core.files import printable
from onefactor.core.limits import MAX_AUDIT_G, MAX_AUDIT_N
from onefactor.model.evidence import About, Evidence, Exhibit
from onefactor.model.findings import Grade
from onefactor.model.settings import CONTROLS, USER_FILE_PREFIX

FORMAT = 1
WORDING, STATED = "wording", "stated"
PLAN_2, PLAN_3 = "since plan 2", "since plan 3"
FOR_DISPLAY = {"for display": True}
_LONGEST, _LONGEST_STATEMENT = 2000, 200_000


def _displayed(value: Any, info: ValidationInfo, longest: int) -> Any:
    """Shorten and clean a text for display. A crash can leave any text behind, so none is refused."""
    if not isinstance(value, str) or info.context != FOR_DISPLAY:
        return value
    shown = printable(" ".join(value[:longest].split()))
    return f"{shown}…" if len(value) > longest else shown


def _one_line(value: Any, info: ValidationInfo) -> Any:
    return _displayed(value, info, _LONGEST)


def _whole_line(value: Any, info: ValidationInfo) -> Any:
    """Clean a statement for display. Cutting it short could drop a hypothesis."""
    return _displayed(value, info, _LONGEST_STATEMENT)


Name = Annotated[str, BeforeValidator(_one_line)]
Words = Annotated[Name, WORDING]
Stated = Annotated[Name, STATED]
Sentence = Annotated[str, BeforeValidator(_whole_line)]
Count = Annotated[int, Field(ge=0, lt=10**18)]
Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*$", max_length=100)]
Certificate = Annotated[str, Field(pattern=r"^[a-z][a-z0-9.-]*/[a-z][a-z0-9.-]*$", max_length=200)]
Range = dict[Name, Annotated[list[Count], Field(min_length=2, max_length=2)]]
Witness = dict[Name, Any]


class Record(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, extra="ignore", defer_build=True)
    key: ClassVar[tuple[str, ...]] = ("id",)
    """The fields that tell it from the others in a list."""
    order: ClassVar[Literal["fact", "wording", "none"]] = "wording"
    """Whether its place in a list is a fact, is wording, or means nothing."""
    stated_if: ClassVar[str] = ""
    """The name of a field that must be true for its stated fields to be more than wording."""


class BoundsRecord(Record):
    max_n: int = Field(ge=2, le=MAX_AUDIT_N)
    max_g: int = Field(ge=2, le=MAX_AUDIT_G)


class Totals(Record):
    certificates: Count
    edges: Count


class ProblemRecord(Record):
    key = ("claim", "check")
    claim: Id
    check: Name
    result: Unexpected
    witness: Witness
    detail: Words


class CheckRecord(Record):
    order = "fact"
    id: Name
    type: Name
    place: Words
    says: Stated
    evidence: Evidence
    result: Result
    instances: Count
    cases: Count
    range: Range
    witness: Witness | None
    detail: Words
    certificate: Certificate | None
    about: Annotated[About, PLAN_2]
    about_hypothesis: Annotated[bool, PLAN_2]
    part_of: Annotated[Name, PLAN_2]


class ClaimRecord(Record):
    id: Id
    title: Stated
    statement: Annotated[Sentence, STATED]
    status: Status
    of_paper: bool
    proofs: Annotated[list[Name], PLAN_2]
    assumes: Annotated[list[Name], PLAN_2]
    evidence: list[Evidence]
    rests_on: list[Id]
    instances: Count
    edges: Count
    range: Range
    left_out: Words
    checks: list[CheckRecord] = Field(min_length=1)
    """The checks, with the main one first."""

    @property
    def is_file(self) -> bool:
        """Say whether it is the construction in a user's file."""
        return self.id.startswith(USER_FILE_PREFIX)


class FindingPlace(Record):
    key = ("claim", "check")
    claim: Id
    check: Name | None
    place: Words


class Finding(FindingPlace):
    stated_if = "about_hypothesis"  # it then says that a result holds more widely
    also: Annotated[list[FindingPlace], PLAN_2]
    in_prose: Annotated[bool, PLAN_2]
    kind: Grade
    statement_survives: bool | None
    on_record: bool
    evidence: Evidence
    about_hypothesis: bool
    title: Stated
    printed: Words
    witness: Witness
    detail: Stated
    repair: Stated
    repair_checked: bool | None
    command: Annotated[Name | None, WORDING]
    show: Annotated[list[Name], WORDING, PLAN_2]


class ControlRecord(Record):
    order = "none"
    id: Name
    kind: Name
    says: Words
    rejected: bool


class DerivationRecord(Record):
    key = ("by",)
    order = "fact"
    by: Id
    parameters: dict[Name, Count]
    inputs: list["DerivationRecord"]
    revision: Count


class Cell(Record):
    key = ("n", "g")
    n: Count
    g: Count
    paper: Literal["exists", "impossible", "open"]
    parts: dict[Literal["1", "2", "3", "4"], Literal["exists", "impossible", "excepted"]]
    settled_by: Literal["paper", "paper-lemmas", "detachment", "counting"] | None
    verified: bool
    derivation: DerivationRecord | None
    route: Annotated[list[Name], WORDING]
    certificate: Certificate | None
    detachment_certificate: Certificate | None

    @property
    def reached_by(self) -> str | None:
        """Return the method that built the case. Detachment may replace lemmas that were not selected."""
        detached = self.paper == "open" and self.detachment_certificate
        return self.settled_by or ("detachment" if detached else None)

    @property
    def lost(self) -> bool:
        """Say whether no result reaches the case, as we transcribed them, though one should."""
        return self.derivation is None and self.paper != "impossible"


class Sample(Record):
    n: int = Field(ge=2, le=48)
    g: int = Field(ge=1, le=48)
    by: Id
    names: list[Name]
    classes: list[list[Annotated[list[Count], Field(min_length=4, max_length=4)]]] = Field(min_length=1)


class Listed(Record):
    """This is a claim of the audit's plan, selected or not."""

    id: Id
    title: Stated
    number: Name
    of_paper: bool


class ExhibitLine(Record):
    indent: int = Field(ge=0, le=200)
    text: Sentence


class ExhibitRecord(Record):
    key = ("claim", "check")
    claim: Id | None
    check: Name
    """The id of its check or, for a text that serves all the checks of a kind, their type."""
    title: Stated
    style: Literal["mathematics", "code"]
    lines: Annotated[list[ExhibitLine], STATED]

    @classmethod
    def of(cls, claim: str | None, check: str, exhibit: Exhibit) -> "ExhibitRecord":
        lines = [ExhibitLine(indent=indent, text=text) for indent, text in exhibit.lines]
        return cls(claim=claim, check=check, title=exhibit.title, style=exhibit.style, lines=lines)


class Audit(Record):
    format: Count
    plan: Annotated[Count, PLAN_2]
    version: Annotated[str, Field(pattern=r"^[0-9A-Za-z.+-]{0,40}$"), WORDING, PLAN_3] = ""
    """The version of onefactor that wrote these results. Release 1.0 did not record it."""
    paper: Name
    bounds: BoundsRecord
    not_selected: list[Id]
    exit_code: Count
    totals: Totals
    problems: list[ProblemRecord]
    claims: list[ClaimRecord] = Field(min_length=1, max_length=500)
    findings: list[Finding]
    controls: list[ControlRecord] = Field(min_length=1)
    cells: list[Cell]
    sample: Sample | None
    catalogue: Annotated[list[Listed], PLAN_2]
    trusted: Annotated[list[Name], WORDING, PLAN_2]
    trusted_files: Annotated[list[Name], WORDING, PLAN_2]
    exhibits: Annotated[list[ExhibitRecord], PLAN_2]

    @cached_property
    def selected(self) -> dict[str, ClaimRecord]:
        return {claim.id: claim for claim in self.claims}

    @cached_property
    def listed(self) -> dict[str, Listed]:
        return {claim.id: claim for claim in self.catalogue}

    @cached_property
    def cell(self) -> dict[tuple[int, int], Cell]:
        return {(cell.n, cell.g): cell for cell in self.cells}

    @property
    def items(self) -> list[ClaimRecord]:
        """Return the paper's numbered items that were selected."""
        return [claim for claim in self.claims if claim.of_paper]

    @property
    def items_left_out(self) -> list[str]:
        return [name for name in self.not_selected if self.listed[name].of_paper]

    @property
    def item_count(self) -> int:
        return sum(claim.of_paper for claim in self.catalogue)

    @property
    def own_problems(self) -> list[ProblemRecord]:
        """Return the problems apart from those of users' files, which say nothing about the paper."""
        return [each for each in self.problems if not each.claim.startswith(USER_FILE_PREFIX)]

    @property
    def trustworthy(self) -> bool:
        """Say whether the checkers accepted none of the negative controls."""
        return not any(each.claim == CONTROLS and each.result != "error" for each in self.problems)

    def title(self, name: str) -> str:
        return self.listed[name].title


def status_of(checks: Sequence[CheckRecord], needs_instances: bool = True) -> Status:
    return proofs.status_of([(check.about, check.result) for check in checks], needs_instances)


def survives(status: Status) -> bool | None:
    return {"verified": True, "refuted": False}.get(status)


def problems_of(claim: str, checks: Sequence[CheckRecord]) -> Iterator[ProblemRecord]:
    """Yield whatever makes an audit exit with something other than 0, apart from the controls."""
    for check in checks:
        if check.result == "failed" or check.result == "error" or check.result == "not-reproduced":
            detail = (
                "A failure on record no longer occurs." if check.result == "not-reproduced" else check.detail
            )
            yield ProblemRecord(
                claim=claim, check=check.id, result=check.result, witness=check.witness or {}, detail=detail
            )


def exit_code_of(problems: Sequence[ProblemRecord]) -> int:
    return 0 if not problems else 2 if all(problem.result == "error" for problem in problems) else 1
