"""Results whose parts contradict each other are refused: a report from them could be false.

This catches damage and careless edits. Only the signature catches a careful one.
"""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import chain, product
from typing import Any

from onefactor.core.errors import BadInput
from onefactor.render.schema import CONTROLS, COUNTING_LEMMA, DETACHMENT, MAIN_THEOREM, Audit, Claim, parse

_UNEXPECTED = ("failed", "error", "not-reproduced")
_SETTLERS = {
    "exists": ("paper", None),
    "open": ("paper-lemmas", "detachment", None),
    "impossible": ("counting", None),
}


def load(results: Any) -> Audit:
    audit = parse(results)
    statuses = (fault for claim in audit.claims for fault in _status(audit, claim))
    for fault in chain(
        _names(audit), statuses, _problems(audit), _findings(audit), _cells(audit), _sample(audit)
    ):
        raise BadInput(f"the results contradict themselves: {fault}")
    return audit


def _names(audit: Audit) -> Iterator[str]:
    names = [*(claim.id for claim in audit.claims), *audit.not_selected]
    if len(set(names)) < len(names):
        yield "a claim is listed twice"
    for claim in audit.claims:
        if unknown := sorted(set(claim.rests_on) - set(names)):
            yield f"{claim.id} rests on {unknown[0]}, which is not listed"
        if claim.of_paper != claim.id[-1].isdigit():
            yield f"of_paper is wrong for {claim.id}: the paper's items are those with a number"
    try:
        TopologicalSorter({claim.id: claim.rests_on for claim in audit.claims}).prepare()
    except CycleError as error:
        yield f"{error.args[1][0]} rests on itself"


def _status(audit: Audit, claim: Claim) -> Iterator[str]:
    main, results = claim.checks[0], {check.result for check in claim.checks}
    # A check of the proof may fail while the statement stands, but then it is among the findings.
    of_proof = {finding.check for finding in audit.findings if finding.claim == claim.id}
    broken = any(check.result == "failed" and check.id not in of_proof for check in claim.checks)
    if broken:
        agrees = claim.status in ("construction-failed", "refuted")
    elif "error" in results:
        agrees = claim.status == "error"
    elif claim.status == "verified":
        agrees = main.instances > 0 and main.result != "no-instances"
    else:
        agrees = claim.status == "unchecked" and main.instances == 0
    if not agrees:
        yield f"{claim.id} has the status {claim.status}, which its checks do not give"
    if claim.instances != main.instances:
        yield f"{claim.id} has {claim.instances} instances, but its first check has {main.instances}"
    earned = {check.evidence for check in claim.checks if check.result == "passed"} | {"cited", "read"}
    if unearned := sorted(set(claim.evidence) - earned):
        yield f"{claim.id} has the evidence {unearned[0]}, but no such check passed"
    for check in claim.checks:
        if check.result == "finding" and check.id not in of_proof:
            yield f"the check {check.id} of {claim.id} found a fault that is not among the findings"


def _problems(audit: Audit) -> Iterator[str]:
    expected = {
        (claim.id, check.id, check.result)
        for claim in audit.claims
        for check in claim.checks
        if check.result in _UNEXPECTED
    }
    listed = {(each.claim, each.check, each.result) for each in audit.problems if each.claim != CONTROLS}
    for claim, check, _ in sorted(expected ^ listed):
        yield f"the problems do not agree with the check {check} of {claim}"
    accepted = {control.id for control in audit.controls if not control.rejected}
    for name in sorted(accepted ^ {each.check for each in audit.problems if each.claim == CONTROLS}):
        yield f"the problems do not agree with the negative control {name}"
    results = {each.result for each in audit.problems}
    code = 0 if not results else 2 if results == {"error"} else 1
    if audit.exit_code != code:
        yield f"exit_code is {audit.exit_code}, but the checks give {code}"


def _findings(audit: Audit) -> Iterator[str]:
    for finding in audit.findings:
        if (claim := audit.selected.get(finding.claim)) is None:
            yield f"a finding is about {finding.claim}, which was not checked"
            continue
        if finding.statement_survives != {"verified": True, "refuted": False}.get(claim.status):
            yield f"a finding disagrees with the status of {claim.id}"
        if finding.evidence == "read":
            agrees = finding.check is None and finding.on_record and finding.repair_checked is None
        else:
            results = ("finding", "error") if finding.on_record else ("failed",)
            agrees = any(check.id == finding.check and check.result in results for check in claim.checks)
        if not agrees:
            yield f"a finding about {claim.id} does not agree with its checks"


def _cells(audit: Audit) -> Iterator[str]:
    grid = set(product(range(2, audit.bounds.max_n + 1), range(2, audit.bounds.max_g + 1)))
    if len(audit.cells) != len(grid) or audit.cell.keys() != grid:
        yield "the cells are not those within the bounds, each once"
    known = {*audit.selected, *audit.not_selected}
    for cell in audit.cells:
        name, by = f"the cell ({cell.n},{cell.g})", cell.derivation and cell.derivation.by
        if (
            cell.settled_by not in _SETTLERS[cell.paper]
            or (by is None) != (cell.paper == "impossible")
            or (cell.verified and (by == DETACHMENT) != (cell.settled_by == "detachment"))
        ):
            yield f"{name} is not settled in a way that fits what the paper states"
        if not cell.verified == (cell.settled_by is not None) == (cell.certificate is not None):
            yield f"{name} must be verified, settled and certified together, or none of these"
        if by and by != DETACHMENT and not (by[-1].isdigit() and by in known):
            yield f"{name} is derived from {by}, which is not among the results of the paper"
        if cell.verified and not audit.selected.keys() & {by or COUNTING_LEMMA, MAIN_THEOREM}:
            yield f"{name} is verified by a result that was not checked"
        if cell.detachment_certificate and DETACHMENT not in audit.selected:
            yield f"{name} has a certificate of detachment, which was not checked"


def _sample(audit: Audit) -> Iterator[str]:
    if (sample := audit.sample) is None:
        return
    if len(sample.names) != len(sample.classes):
        yield "the sample does not have one name for each class"
    parts, labels = range(1, sample.n + 1), range(1, sample.g + 1)
    for x, a, y, b in chain.from_iterable(sample.classes):
        if x == y or x not in parts or y not in parts or a not in labels or b not in labels:
            yield "the sample has an edge that its graph does not have"
