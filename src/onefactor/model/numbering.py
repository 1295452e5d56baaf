"""The findings on record can be listed and numbered without running an audit."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import get_args

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.model.claims import Catalogue, Claim
from onefactor.model.findings import FindingOnRecord, Grade
from onefactor.model.results import Finding


@dataclass(frozen=True)
class ListedFinding:
    """This is a finding on record, as the report of an audit of all the items lists it."""

    key: str
    number: int | None
    """None for a hypothesis that can be weakened, which is no fault and has no number in the report."""
    kind: Grade
    claim: str
    check: str | None
    """The id of the check that finds it, or None if it was found by reading."""
    place: str
    in_prose: bool
    title: str
    printed: str
    repair: str
    also: tuple[tuple[str, str], ...] = ()
    """The claim and the place of each later occurrence of the same error."""


def on_record(catalogue: Catalogue) -> list[ListedFinding]:
    """List the findings of today's catalogue in the report's order, with the report's numbers."""
    by_key: dict[str, ListedFinding] = {}
    for claim in catalogue.values():
        for each in _findings_of(claim):
            if (first := by_key.setdefault(each.key, each)) is not each:
                by_key[each.key] = replace(first, also=(*first.also, (each.claim, each.place)))
    ordered = sorted(by_key.values(), key=lambda each: (get_args(Grade).index(each.kind), not each.check))
    weakenings = [
        each
        for each in ordered
        if each.check and catalogue[each.claim].all_checks[each.check].about_hypothesis
    ]
    faults = [each for each in ordered if each not in weakenings]
    return [*(replace(each, number=number) for number, each in enumerate(faults, 1)), *weakenings]


def _findings_of(claim: Claim) -> Iterator[ListedFinding]:
    def listed(each: FindingOnRecord, kind: Grade, check: str | None, title: str) -> ListedFinding:
        return ListedFinding(
            each.key, None, kind, claim.id, check, each.place, each.in_prose, title, each.printed, each.repair
        )

    for name, check in claim.all_checks.items():
        if check.known:
            yield listed(check.known, check.known.grade, name, check.known.title)
    for note in claim.readings:
        yield listed(note, "notation", None, "")


def example_square(catalogue: Catalogue, finding: Finding) -> tuple[int, int] | None:
    """Return the n and g of the finding's example, if that is a case at distance 3 and so is on the map."""
    n, g, claim = finding.witness.get("n"), finding.witness.get("g"), catalogue.get(finding.claim)
    at_distance_three = claim and claim.recipe and claim.recipe.distance == 3
    return (n, g) if at_distance_three and type(n) is int and type(g) is int else None


def concerns(catalogue: Catalogue, finding: Finding, n: int, g: int, built_by: Collection[str]) -> bool:
    """Say whether a finding concerns the case (n, g), which is built by the claims with these ids."""
    claim = catalogue.get(finding.claim)
    check = claim.all_checks.get(finding.check or "") if claim else None
    if check and check.known and check.known.cases:
        return bool(evaluate(check.known.cases, {"n": n, "g": g}))
    return not finding.in_prose and any(each.claim in built_by for each in (finding, *finding.also))
