"""This module computes the results of an audit from the outcomes of its tasks."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import Any, get_args

from onefactor.core.version import VERSION
from onefactor.model import results as r
from onefactor.model.claims import Check, Claim
from onefactor.model.evidence import Evidence
from onefactor.model.findings import Grade
from onefactor.model.outcome import Outcome
from onefactor.model.rulings import rule
from onefactor.model.settings import CONTROLS, PAPER
from onefactor.sweep.plan import Plan, PlannedTask, Task
from onefactor.workflows import coverage
from onefactor.workflows.findings import findings, merged
from onefactor.workflows.trusted import trusted, trusted_files

Runs = list[tuple[PlannedTask, Outcome]]
"""One check's outcome on each instance, smallest first."""


def _check(check: Check, runs: Runs, result: r.Result) -> r.CheckRecord:
    outcomes = [outcome for _, outcome in runs]
    telling = {"failed": "failed", "finding": "failed", "error": "error"}.get(result)
    shown = [each for each in outcomes if each.status == telling or (not telling and check.about_hypothesis)]
    unmet = check.unmet(outcomes) if result == "error" else None
    names = [name for name in runs[0][0].task.parameters if name != "seed"] if runs else []
    values = {name: [entry.task.parameters[name] for entry, _ in runs] for name in names}
    return r.CheckRecord(
        id=check.id,
        type=check.type,
        place=check.place,
        says=check.says,
        evidence=check.evidence,
        result=result,
        instances=len(runs),
        cases=sum(outcome.cases for outcome in outcomes),
        range={name: [min(seen), max(seen)] for name, seen in values.items()},
        witness=shown[0].witness if shown else None,
        detail=shown[0].message if shown else unmet or "",
        certificate=runs[0][0].name if runs and not names and outcomes[0].digest else None,
        about=check.about,
        about_hypothesis=check.about_hypothesis,
        part_of=check.part_of,
    )


class _Results:
    def __init__(self, plan: Plan, outcomes: Mapping[Task, Outcome]) -> None:
        self.plan, self.outcomes = plan, outcomes
        self.claims = [plan.catalogue[name] for name in plan.settings.claims]
        self.runs: dict[tuple[str, str], Runs] = defaultdict(list)
        for entry in plan.entries:
            self.runs[entry.claim.id, entry.check.id].append((entry, outcomes[entry.source]))
        self.rulings = rule(
            self.claims,
            defaultdict(list, {name: [outcome for _, outcome in runs] for name, runs in self.runs.items()}),
            [outcomes[Task(CONTROLS, name)] for name in plan.controls],
        )
        self.checks = {
            claim.id: {
                name: _check(check, self.runs[claim.id, name], self.rulings.result(claim.id, name))
                for name, check in claim.all_checks.items()
            }
            for claim in self.claims
        }

    @cached_property
    def control_problems(self) -> list[r.ProblemRecord]:
        return [
            r.ProblemRecord(claim=CONTROLS, check=name, result="error", witness={}, detail=outcome.message)
            if outcome.status == "error"
            else r.ProblemRecord(
                claim=CONTROLS, check=name, result="failed", witness={}, detail=f"Not rejected: {each.says}"
            )
            for name, each in self.plan.controls.items()
            if (outcome := self.outcomes[Task(CONTROLS, name)]).status != "failed"
        ]

    def claim(self, claim: Claim) -> r.ClaimRecord:
        checks = self.checks[claim.id]
        main = checks[claim.main.id]
        passed = [check for name, check in claim.all_checks.items() if checks[name].result == "passed"]
        evidence: set[Evidence] = {check.evidence for check in passed if not check.whole}
        evidence |= {"cited"} if claim.cited else set()
        evidence |= (
            {"read"} if any(self.plan.settings.plan == 1 or not x.in_prose for x in claim.readings) else set()
        )
        proofs = self.rulings.proofs(claim.id)
        return r.ClaimRecord(
            id=claim.id,
            title=claim.title,
            statement=claim.statement,
            status=self.rulings.status(claim.id),
            of_paper=claim.of_paper,
            proofs=sorted(proofs),
            assumes=sorted({each for taken in proofs.values() for each in taken}),
            evidence=[kind for kind in get_args(Evidence) if kind in evidence],
            rests_on=list(claim.rests_on),
            instances=main.instances,
            edges=sum(
                o.checked.get("edges", 0) for _, o in self.runs[claim.id, main.id] if o.status == "passed"
            ),
            range=main.range,
            left_out=claim.left_out(self.plan.settings.bounds),
            checks=list(checks.values()),
        )

    def findings(self) -> list[r.Finding]:
        plan = self.plan.settings.plan
        found = [each for claim in self.claims for each in findings(claim, self.checks[claim.id], plan)]
        return sorted(
            merged(found), key=lambda each: (get_args(Grade).index(each.kind), each.evidence == "read")
        )


def results(plan: Plan, outcomes: Mapping[Task, Outcome]) -> r.Audit:
    """Compute the results. `outcomes` has one for the source of each entry, and for each control."""
    run, settings = _Results(plan, outcomes), plan.settings
    claims = [*map(run.claim, run.claims)]
    problems = [
        *(each for claim in claims for each in r.problems_of(claim.id, claim.checks)),
        *run.control_problems,
    ]
    accepted = {problem.check for problem in run.control_problems}
    certified = [entry.source for entry in plan.certified.values() if outcomes[entry.source].digest]
    passed = {entry.task: outcomes[entry.source].status == "passed" for entry in plan.entries}
    fields: dict[str, Any] = {
        "format": r.FORMAT,
        "plan": settings.plan,
        "version": VERSION,
        "paper": PAPER,
        "bounds": vars(settings.bounds),
        "not_selected": [name for name in plan.catalogue if name not in settings.claims],
        "exit_code": r.exit_code_of(problems),
        "totals": {
            "certificates": len(certified),
            "edges": sum(outcomes[source].checked.get("edges", 0) for source in set(certified)),
        },
        "problems": problems,
        "claims": claims,
        "findings": run.findings(),
        "controls": [
            r.ControlRecord(id=name, kind=each.kind, says=each.says, rejected=name not in accepted)
            for name, each in plan.controls.items()
        ],
        "cells": coverage.cells(plan, passed),
        "sample": coverage.sample(plan, passed),
        "catalogue": [
            r.Listed(id=each.id, title=each.title, number=each.number, of_paper=each.of_paper)
            for each in plan.catalogue.values()
        ],
        "trusted": trusted(run.claims, run.rulings),
        "trusted_files": trusted_files(run.claims),
        "exhibits": [r.ExhibitRecord.of(*each) for each in plan.exhibits],
    }
    return r.Audit.model_validate(fields)
