"""The fields of `audit.json` that the reports use. docs/report.md describes them."""

from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.core.limits import MAX_AUDIT_G, MAX_AUDIT_N

FORMAT = 1
CONTROLS = "controls"
"""What a problem has in place of a claim, when it concerns a negative control."""
DETACHMENT, MAIN_THEOREM, COUNTING_LEMMA = "detachment", "theorem-4.11", "lemma-2.1"
_LONGEST = 2000


def _one_line(value: Any) -> Any:
    """A crash can leave any text behind, so a long or odd one is tamed, not refused."""
    if not isinstance(value, str):
        return value
    return printable(" ".join(value[:_LONGEST].split())) + "…" * (len(value) > _LONGEST)


Words = Annotated[str, BeforeValidator(_one_line)]
Count = Annotated[int, Field(ge=0, lt=10**18)]
Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*$", max_length=100)]
Certificate = Annotated[str, Field(pattern=r"^[a-z][a-z0-9.-]*/[a-z][a-z0-9.-]*$", max_length=200)]
Range = dict[Words, Annotated[list[Count], Field(min_length=2, max_length=2)]]
Witness = dict[Words, Any]
Evidence = Literal["proved", "exhaustive", "sampled", "cited", "read"]
Kind = Literal["proof-gap", "wrong-formula", "wrong-count", "notation", "remark"]
Status = Literal["verified", "unchecked", "construction-failed", "refuted", "error"]


class Record(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, extra="ignore")


class Bounds(Record):
    max_n: int = Field(ge=2, le=MAX_AUDIT_N)
    max_g: int = Field(ge=2, le=MAX_AUDIT_G)


class Totals(Record):
    certificates: Count
    edges: Count


class Problem(Record):
    claim: Id
    check: Words
    result: Literal["failed", "error", "not-reproduced"]
    witness: Witness
    detail: Words


class Check(Record):
    id: Words
    type: Words
    place: Words
    says: Words
    evidence: Evidence
    result: Literal["passed", "finding", "failed", "error", "not-reproduced", "no-instances"]
    instances: Count
    witness: Witness | None
    detail: Words


class Claim(Record):
    id: Id
    title: Words
    statement: Words
    status: Status
    of_paper: bool
    evidence: list[Evidence]
    rests_on: list[Id]
    instances: Count
    edges: Count
    range: Range
    left_out: Words
    checks: list[Check] = Field(min_length=1)


class Finding(Record):
    claim: Id
    check: Words | None
    kind: Kind
    statement_survives: bool | None
    on_record: bool
    evidence: Evidence
    about_hypothesis: bool
    place: Words
    title: Words
    printed: Words
    witness: Witness
    detail: Words
    repair: Words
    repair_checked: bool | None
    command: Words | None


class Control(Record):
    id: Words
    says: Words
    rejected: bool


class Derivation(Record):
    by: Id
    inputs: list["Derivation"]


class Cell(Record):
    n: Count
    g: Count
    paper: Literal["exists", "impossible", "open"]
    parts: dict[Literal["1", "2", "3", "4"], Literal["exists", "impossible", "excepted"]]
    settled_by: Literal["paper", "paper-lemmas", "detachment", "counting"] | None
    verified: bool
    derivation: Derivation | None
    route: list[Words]
    certificate: Certificate | None
    detachment_certificate: Certificate | None

    @property
    def reached_by(self) -> str | None:
        """Detachment may have built an open case that is settled by lemmas which were not selected."""
        detached = self.paper == "open" and self.detachment_certificate
        return self.settled_by or ("detachment" if detached else None)


class Sample(Record):
    n: int = Field(ge=2, le=48)
    g: int = Field(ge=1, le=48)
    by: Id
    names: list[Words]
    classes: list[list[Annotated[list[Count], Field(min_length=4, max_length=4)]]] = Field(min_length=1)


class Audit(Record):
    format: Count
    paper: Words
    bounds: Bounds
    not_selected: list[Id]
    exit_code: Count
    totals: Totals
    problems: list[Problem]
    claims: list[Claim] = Field(min_length=1, max_length=500)
    findings: list[Finding]
    controls: list[Control] = Field(min_length=1)
    cells: list[Cell]
    sample: Sample | None

    @cached_property
    def selected(self) -> dict[str, Claim]:
        return {claim.id: claim for claim in self.claims}

    @cached_property
    def cell(self) -> dict[tuple[int, int], Cell]:
        return {(cell.n, cell.g): cell for cell in self.cells}

    @property
    def items(self) -> list[Claim]:
        """The paper's numbered items that were selected."""
        return [claim for claim in self.claims if claim.of_paper]

    @property
    def items_left_out(self) -> list[str]:
        """The ids of its other items: only those of the paper end in a number."""
        return [name for name in self.not_selected if name[-1].isdigit()]

    @property
    def item_count(self) -> int:
        return len(self.items) + len(self.items_left_out)

    @property
    def trustworthy(self) -> bool:
        """No checker accepted an object that was spoilt on purpose."""
        return not any(each.claim == CONTROLS and each.result != "error" for each in self.problems)

    def title(self, name: str) -> str:
        return self.selected[name].title if name in self.selected else name.replace("-", " ").capitalize()


def parse(results: Any) -> Audit:
    if not isinstance(results, dict):
        raise BadInput("these are not the results of an audit: expected a JSON object")
    version = results.get("format")
    if type(version) is int and version != FORMAT:
        which = "a later" if version > FORMAT else "an unknown"
        raise BadInput(f"the results are in {which} format; this version of onefactor reads format {FORMAT}")
    try:
        return Audit.model_validate(results)
    except ValidationError as error:
        first = error.errors()[0]
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:40]}" for step in first["loc"][:8])
        cause = {"missing": "it is missing", "model_type": "it should be an object"}.get(
            first["type"], "it is nested too deeply" if "recursion" in first["type"] else first["msg"]
        )
        cause = cause.replace("Input should", "it should")
        raise BadInput(printable(f"the results are damaged at {path.lstrip('.')}: {cause}")) from None
