"""`audit.json`, computed from the outcomes. docs/report.md describes its fields."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from onefactor.claims.checks import KINDS, Boundary, Check, Identity, Implication, Reading
from onefactor.claims.model import Claim
from onefactor.claims.registry import CLAIMS, PAPER, PLAN_VERSION
from onefactor.claims.settings import Settings
from onefactor.core.limits import Bounds
from onefactor.derivation.building import design
from onefactor.evidence.controls import CONTROLS
from onefactor.evidence.outcome import Outcome
from onefactor.store.statements import FORMAT_VERSION
from onefactor.sweep.plan import CONTROL, Task, perform, plan
from onefactor.workflows import coverage

Record = dict[str, Any]


@dataclass
class CheckRun:
    """One check, with its outcome on each instance, smallest first."""

    claim: Claim
    check: Check
    runs: list[tuple[Task, Outcome]]

    def having(self, status: str) -> list[Outcome]:
        return [outcome for _, outcome in self.runs if outcome.status == status]

    @property
    def result(self) -> str:
        if not self.runs:
            return "no-instances"
        if self.having("failed") and not self.check.known:
            return "failed"
        if self.having("error") or not any(outcome.cases for _, outcome in self.runs):
            return "error"
        if self.check.known:
            return "finding" if self.having("failed") else "not-reproduced"
        return "passed"

    @property
    def first(self) -> Outcome | None:
        """The outcome that explains the result."""
        explaining = self.having("error" if self.result == "error" else "failed")
        if not explaining and isinstance(self.check, Boundary):
            explaining = self.having("passed")
        return explaining[0] if explaining else None

    @property
    def range(self) -> dict[str, list[int]]:
        names = [name for name in self.runs[0][0].parameters if name != "seed"] if self.runs else []
        values = {name: [task.parameters[name] for task, _ in self.runs] for name in names}
        return {name: [min(seen), max(seen)] for name, seen in values.items()}


def check_runs(claim: Claim, outcomes: Mapping[Task, Outcome], version: int) -> dict[str, CheckRun]:
    runs = defaultdict(list)
    for task, outcome in outcomes.items():
        if task.claim == claim.id:
            runs[task.check].append((task, outcome))
    return {
        name: CheckRun(claim, check, runs[name])
        for name, check in claim.all_checks.items()
        if check.since <= version
    }


def status_of(runs: dict[str, CheckRun]) -> str:
    failed = {run.check.about for run in runs.values() if run.result == "failed"}
    if "statement" in failed:
        return "refuted"
    if "construction" in failed:
        return "construction-failed"
    if any(run.result == "error" for run in runs.values()):
        return "error"
    return "verified" if next(iter(runs.values())).runs else "unchecked"


def _check(run: CheckRun) -> Record:
    check, first = run.check, run.first
    symbolic = isinstance(check, Identity | Implication) and any(outcome.digest for _, outcome in run.runs)
    return {
        "id": check.id,
        "type": type(check).__name__.lower(),
        "place": check.place,
        "says": check.says,
        "evidence": check.evidence,
        "result": run.result,
        "instances": len(run.runs),
        "cases": sum(outcome.cases for _, outcome in run.runs),
        "range": run.range,
        "witness": first.witness if first else None,
        "detail": first.message if first else "",
        "certificate": run.runs[0][0].certificate if symbolic else None,
    }


def _claim(claim: Claim, runs: dict[str, CheckRun], bounds: Bounds) -> Record:
    main = next(iter(runs.values()))
    evidence = {run.check.evidence for run in runs.values() if run.result == "passed"}
    evidence |= {kind for kind, has in (("cited", claim.cited), ("read", claim.readings)) if has}
    return {
        "id": claim.id,
        "title": claim.title,
        "statement": claim.statement,
        "status": status_of(runs),
        "of_paper": claim.of_paper,
        "evidence": [
            kind for kind in ("proved", "exhaustive", "sampled", "cited", "read") if kind in evidence
        ],
        "rests_on": list(claim.rests_on),
        "instances": len(main.runs),
        "edges": sum(outcome.checked.get("edges", 0) for outcome in main.having("passed")),
        "range": main.range,
        "left_out": claim.left_out(bounds),
        "checks": [_check(run) for run in runs.values()],
    }


def findings(claim: Claim, runs: dict[str, CheckRun]) -> list[Record]:
    """The faults of a proof: those on record that occurred again, new ones, and those only read."""
    status = status_of(runs)
    shared = {"claim": claim.id, "statement_survives": {"verified": True, "refuted": False}.get(status)}
    found = []
    for run in runs.values():
        check, known, failures = run.check, run.check.known, run.having("failed")
        if not failures or check.about != "proof":
            continue
        witness = failures[0].witness
        found.append(
            {
                **shared,
                "check": check.id,
                "kind": known.kind if known else check.fails_as,
                "on_record": known is not None,
                "evidence": check.evidence,
                "about_hypothesis": isinstance(check, Boundary),
                "place": check.place,
                "title": known.title if known else "A check fails that is not on record",
                "printed": known.printed if known else check.says,
                "witness": {"n": witness["u"] * witness["v"], **witness} if "u" in witness else witness,
                "detail": failures[0].message,
                "repair": known.repair if known else "",
                "repair_checked": runs[known.repaired.id].result == "passed"
                if known and known.repaired
                else None,
                "command": f"onefactor claims {claim.id} --run",
            }
        )
    return [*found, *({**shared, **_reading(reading)} for reading in claim.readings)]


def _reading(reading: Reading) -> Record:
    unknown = dict.fromkeys(("check", "repair_checked", "command"))
    texts = {
        "place": reading.place,
        "title": "",
        "printed": reading.printed,
        "detail": "",
        "repair": reading.repair,
    }
    return {
        "kind": "notation",
        "on_record": True,
        "evidence": "read",
        "about_hypothesis": False,
        "witness": {},
        **texts,
        **unknown,
    }


def problems(runs: dict[str, CheckRun]) -> list[Record]:
    """Whatever makes an audit exit with something other than 0."""
    wording = {
        "not-reproduced": "A failure on record no longer occurs.",
        "error": "The check looked at no case.",
    }
    return [
        {
            "claim": run.claim.id,
            "check": run.check.id,
            "result": run.result,
            "witness": run.first.witness if run.first else {},
            "detail": run.first.message
            if run.first and run.result != "not-reproduced"
            else wording[run.result],
        }
        for run in runs.values()
        if run.result in ("failed", "error", "not-reproduced")
    ]


def exit_code(found: list[Record]) -> int:
    return 0 if not found else 2 if all(problem["result"] == "error" for problem in found) else 1


def _sample(passed: Mapping[Task, bool]) -> Record | None:
    """A checked design that is small enough to draw: an OF(5,2) if there is one."""
    by_cell = coverage.decompositions(passed)
    for n, g in sorted(
        (cell for cell in by_cell if cell[0] * cell[1] <= 48),
        key=lambda cell: (cell != (5, 2), cell[0] * cell[1], cell),
    ):
        for task in by_cell[n, g]:
            if passed[task] and task.derivation and not (made := design(task.derivation)).best_possible:
                classes = [[[*u, *v] for u, v in edges] for edges in made.classes()]
                return {
                    "n": n,
                    "g": g,
                    "by": task.derivation.by,
                    "names": list(made.names()),
                    "classes": classes,
                }
    return None


def results(settings: Settings, outcomes: Mapping[Task, Outcome]) -> Record:
    """`outcomes` is in the plan's order."""
    runs = {name: check_runs(CLAIMS[name], outcomes, settings.plan) for name in settings.claims}
    found = [finding for name in runs for finding in findings(CLAIMS[name], runs[name])]
    wrong = [problem for each in runs.values() for problem in problems(each)]
    controls = []
    for name, control in CONTROLS.items():
        outcome = outcomes[Task(CONTROL, name)]
        controls.append(
            {"id": name, "kind": control.kind, "says": control.says, "rejected": outcome.status == "failed"}
        )
        if outcome.status != "failed":
            result, detail = (
                ("error", outcome.message)
                if outcome.status == "error"
                else ("failed", f"Not rejected: {control.says}")
            )
            wrong.append({"claim": CONTROL, "check": name, "result": result, "witness": {}, "detail": detail})
    passed = {task: outcome.status == "passed" for task, outcome in outcomes.items()}
    certified = {task: outcome for task, outcome in outcomes.items() if task.certificate and outcome.digest}
    built = {task.source: outcome.checked.get("edges", 0) for task, outcome in certified.items()}
    return {
        "format": FORMAT_VERSION,
        "paper": PAPER,
        "bounds": vars(settings.bounds),
        "not_selected": [name for name in CLAIMS if name not in runs],
        "exit_code": exit_code(wrong),
        "totals": {"certificates": len(certified), "edges": sum(built.values())},
        "problems": wrong,
        "claims": [_claim(CLAIMS[name], each, settings.bounds) for name, each in runs.items()],
        "findings": sorted(
            found, key=lambda finding: (KINDS.index(finding["kind"]), finding["evidence"] == "read")
        ),
        "controls": controls,
        "cells": coverage.cells(settings.bounds, passed),
        "sample": _sample(passed),
    }


def proof_results(claim: Claim) -> tuple[list[Record], list[Record], int, int]:
    """Run the checks of one proof now: its findings, its problems, how many ran, and an exit code."""
    tasks = [task for task in plan(Bounds(6, 4), [claim.id]) if task.claim == claim.id]
    runs = check_runs(claim, {task: perform(task) for task in tasks}, PLAN_VERSION)
    computed, wrong = [each for each in findings(claim, runs) if each["check"]], problems(runs)
    return computed, wrong, sum(bool(run.runs) for run in runs.values()), exit_code(wrong)
