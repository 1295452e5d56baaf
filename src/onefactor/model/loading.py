"""This module reads a stored `audit.json` for display, and refuses one that contradicts itself.

This catches damage and careless edits. Only `verify` catches a careful one.
"""

from collections.abc import Iterator
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from itertools import chain, product
from typing import Any

from pydantic import ValidationError

from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.model.migration import from_first_release, with_files_called_files
from onefactor.model.results import (
    FOR_DISPLAY,
    FORMAT,
    Audit,
    ClaimRecord,
    exit_code_of,
    problems_of,
    status_of,
    survives,
)
from onefactor.model.settings import CONTROLS

_SETTLERS = {"exists": ("paper",), "open": ("paper-lemmas", "detachment"), "impossible": ("counting",)}


def load(results: Any) -> Audit:
    audit = _parse(results)
    statuses = (fault for claim in audit.claims for fault in _status(audit, claim))
    for fault in chain(
        _names(audit), statuses, _problems(audit), _findings(audit), _cells(audit), _sample(audit)
    ):
        raise BadInput(f"the results contradict themselves: {fault}")
    return with_files_called_files(audit)


def _parse(results: Any) -> Audit:
    if not isinstance(results, dict):
        raise BadInput("these are not the results of an audit: expected a JSON object")
    version = results.get("format")
    if type(version) is int and version != FORMAT:
        which = "a later" if version > FORMAT else "an unknown"
        raise BadInput(f"the results are in {which} format; this version of onefactor reads format {FORMAT}")
    if "plan" not in results:
        with suppress(LookupError, TypeError, AttributeError):  # the model then says what is wrong
            results = from_first_release(results)
    try:
        return Audit.model_validate(results, context=FOR_DISPLAY)
    except ValidationError as error:
        # After a failed migration the fields of plan 2 are missing too, which is not the cause.
        first = min(error.errors(), key=lambda each: each["type"] == "missing" and "plan" not in results)
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:40]}" for step in first["loc"][:8])
        cause = {"missing": "it is missing", "model_type": "it should be an object"}.get(
            first["type"], "it is nested too deeply" if "recursion" in first["type"] else first["msg"]
        )
        cause = cause.replace("Input should", "it should")
        raise BadInput(printable(f"the results are damaged at {path.lstrip('.')}: {cause}")) from None


def _names(audit: Audit) -> Iterator[str]:
    names = [*(claim.id for claim in audit.claims), *audit.not_selected]
    if len(set(names)) < len(names):
        yield "a claim is listed twice"
    if sorted(names) != sorted(claim.id for claim in audit.catalogue):
        yield "the claims, selected or not, are not those of the catalogue"
    for claim in audit.claims:
        if unknown := sorted(set(claim.rests_on) - set(names)):
            yield f"{claim.id} rests on {unknown[0]}, which is not listed"
        if claim.of_paper != audit.listed[claim.id].of_paper:
            yield f"of_paper is wrong for {claim.id}"
    if unknown := sorted({each.claim for each in audit.exhibits if each.claim} - audit.selected.keys()):
        yield f"an exhibit is about {unknown[0]}, which was not checked"
    try:
        TopologicalSorter({claim.id: claim.rests_on for claim in audit.claims}).prepare()
    except CycleError as error:
        yield f"{error.args[1][0]} rests on itself"


def _status(audit: Audit, claim: ClaimRecord) -> Iterator[str]:
    main = claim.checks[0]
    status = status_of(claim.checks, needs_instances=not claim.is_file or audit.plan < 3)
    if claim.status != status or (main.result == "no-instances") == bool(main.instances):
        yield f"{claim.id} has the status {claim.status}, which its checks do not give"
    if claim.instances != main.instances:
        yield f"{claim.id} has {claim.instances} instances, but its first check has {main.instances}"
    earned = {check.evidence for check in claim.checks if check.result == "passed"} | {"cited", "read"}
    if unearned := sorted(set(claim.evidence) - earned):
        yield f"{claim.id} has the evidence {unearned[0]}, but no such check passed"
    for proof in claim.proofs:
        results = {check.result for check in claim.checks if check.part_of == proof}
        sound = claim.status in ("verified", "unchecked") and all(each.rejected for each in audit.controls)
        if results - {"no-instances"} != {"passed"} or not sound or not proof:
            yield f"{claim.id} has the proof {proof[:40]!r}, which its checks do not give"
    listed = {
        each.check for found in audit.findings for each in (found, *found.also) if each.claim == claim.id
    }
    for check in claim.checks:
        if check.result in ("finding", "failed") and check.about == "proof" and check.id not in listed:
            yield f"the check {check.id} of {claim.id} found a fault that is not among the findings"


def _problems(audit: Audit) -> Iterator[str]:
    derived = [problem for claim in audit.claims for problem in problems_of(claim.id, claim.checks)]
    expected, listed = (
        {(each.claim, each.check, each.result) for each in problems if each.claim != CONTROLS}
        for problems in (derived, audit.problems)
    )
    for claim, check, _ in sorted(expected ^ listed):
        yield f"the problems do not agree with the check {check} of {claim}"
    accepted = {control.id for control in audit.controls if not control.rejected}
    for name in sorted(accepted ^ {each.check for each in audit.problems if each.claim == CONTROLS}):
        yield f"the problems do not agree with the negative control {name}"
    if audit.exit_code != (code := exit_code_of(audit.problems)):
        yield f"exit_code is {audit.exit_code}, but the checks give {code}"


def _findings(audit: Audit) -> Iterator[str]:
    for finding in audit.findings:
        for name in sorted({each.claim for each in (finding, *finding.also)} - audit.selected.keys()):
            yield f"a finding is about {name}, which was not checked"
        claim = audit.selected[finding.claim]
        if finding.statement_survives != survives(claim.status):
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
    for cell in audit.cells:
        name, steps = f"the cell ({cell.n},{cell.g})", [cell.derivation] if cell.derivation else []
        for step in steps:
            steps += step.inputs
            if step.by not in audit.listed:
                yield f"{name} is derived from {step.by}, which is not listed"
        if not cell.verified == (cell.settled_by is not None) == (cell.certificate is not None):
            yield f"{name} must be verified, settled and certified together, or none of these"
        origin = "counting" if not steps else "paper" if audit.listed[steps[0].by].of_paper else "detachment"
        if cell.settled_by and (
            cell.settled_by not in _SETTLERS[cell.paper] or cell.settled_by.partition("-")[0] != origin
        ):
            yield f"{name} is not settled in a way that fits what the paper states"
        for certificate in filter(None, (cell.certificate, cell.detachment_certificate)):
            if certificate.partition("/")[0] not in audit.selected:
                yield f"{name} is verified by a result that was not checked"


def _sample(audit: Audit) -> Iterator[str]:
    if (sample := audit.sample) is None:
        return
    if len(sample.names) != len(sample.classes) or sample.by not in audit.listed:
        yield "the sample does not have one name for each class, and a listed source"
    parts, labels = range(1, sample.n + 1), range(1, sample.g + 1)
    for x, a, y, b in chain.from_iterable(sample.classes):
        if x == y or x not in parts or y not in parts or a not in labels or b not in labels:
            yield "the sample has an edge that its graph does not have"
