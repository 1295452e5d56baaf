"""`claims`: the registry, for reading."""

import sys
import textwrap
from itertools import groupby
from typing import Annotated, get_args

import typer

from onefactor.core.errors import BadInput
from onefactor.core.mathtext import plain
from onefactor.evidence.formulas import files_of
from onefactor.model.claims import Claim
from onefactor.model.evidence import Evidence
from onefactor.registry import catalogue, choose_settings


def claims(
    name: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="Such as proposition-4.9, or just 4.9.")
    ] = None,
    run: Annotated[
        bool, typer.Option("--run", help="Run the checks of its proof now, and show what they find.")
    ] = False,
    formulas: Annotated[
        bool, typer.Option("--formulas", help="Print its construction as formulas, to start a file from.")
    ] = False,
) -> None:
    """List the paper's results, or the checks of one."""
    if name is None:
        if flag := "--run" * run or "--formulas" * formulas:
            raise BadInput(f"{flag} needs a claim, as in `onefactor claims 4.8 {flag}`")
        for claim in catalogue().values():
            _say(f"{claim.id:<17} {claim.statement}{'' if claim.of_paper else ' (Not in the paper.)'}", 0, 18)
        return
    claim = catalogue().find(name)
    if formulas:
        if run:
            raise BadInput("give --run or --formulas, but not both")
        _formulas(claim)
        return
    _say(f"{claim.title}{'' if claim.of_paper else ' (not in the paper)'}. {claim.statement}", 0, 2)
    if run:
        raise typer.Exit(_run(claim))
    _describe(claim)


def _say(text: str, first: int = 2, rest: int = 6) -> None:
    print(
        textwrap.fill(
            plain(text), 100, initial_indent=" " * first, subsequent_indent=" " * rest, break_on_hyphens=False
        )
    )


def _formulas(claim: Claim) -> None:
    """Only the files go to standard output, so that one file can be saved and proved as it is."""
    if not (files := files_of(claim)):
        having = ", ".join(each.number or each.id for each in catalogue().values() if files_of(each))
        raise BadInput(f"{claim.title} has no formulas; these have: {having}")
    if files[1:]:
        print(
            f"{claim.title} has {len(files)} files, one for each case: save each by itself.", file=sys.stderr
        )
    text = "\n".join(f"# ---- {each.file}.of ----\n" * bool(files[1:]) + each.text for each in files)
    sys.stdout.buffer.write(text.encode())


def _describe(claim: Claim) -> None:
    if claim.rests_on:
        _say(f"Rests on {', '.join(catalogue()[name].title for name in claim.rests_on)}.", 0, 2)
    checks = sorted(
        claim.all_checks.values(),
        key=lambda check: (get_args(Evidence).index(check.evidence), not check.whole, check.label),
    )
    for label, group in groupby(checks, lambda check: check.label):
        print(f"\n{label}:")
        for check in group:
            known = f" FAILS, on record as {check.known.grade}: {check.known.title}." if check.known else ""
            _say(f"{check.id} [{check.place}]: {check.says}{known}")
    if claim.cited:
        print("\nCited from the literature: the paper gives no proof, and the construction here is ours.")
    if claim.readings:
        print("\nRead, not computed (model-labelled):")
    for reading in claim.readings:
        _say(f"[{reading.place}] {reading.printed} {reading.repair}")


def _run(claim: Claim) -> int:
    from onefactor.sweep.plan import Plan, perform
    from onefactor.workflows.results import results

    plan = Plan(choose_settings(6, 4, [claim.id], 0))
    audit = results(plan, {task: perform(plan.settings, task) for task in plan.costs})
    findings, problems = [each for each in audit.findings if each.check], audit.problems
    checks, code = sum(bool(check.instances) for check in audit.claims[0].checks), audit.exit_code
    for finding in findings:
        print()
        _say(f"{finding.kind}, in {finding.place}: {finding.title}.", 0, 2)
        _say(f"Printed: {finding.printed}")
        values = (
            f"{value} parts" if name == "n" else f"{name} = {value}"
            for name, value in finding.witness.items()
        )
        _say(f"Witness: {', '.join(values)}. {finding.detail}")
        outcome = {True: " (Checked.)", False: " (The repair FAILS its check.)", None: ""}[
            finding.repair_checked
        ]
        _say(f"Repair: {finding.repair or 'none on record.'}{outcome}")
        for command in finding.show:
            print(f"  To see the sets: {command}")
    for problem in problems:
        _say(f"UNEXPECTED, {problem.check} ({problem.result}): {problem.detail}", 0, 2)
    print(f"\nChecks run: {checks}. Findings: {len(findings)}. Unexpected: {len(problems)}.")
    return code
