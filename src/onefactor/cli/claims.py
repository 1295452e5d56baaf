"""`onefactor claims` lists the paper's results, and describes or runs the checks of one."""

import sys
import textwrap
from itertools import groupby
from typing import Annotated, get_args

import typer

from onefactor.core.errors import BadInput
from onefactor.core.mathtext import plain
from onefactor.evidence.formulas import Formulas, files_of
from onefactor.model.claims import Claim
from onefactor.model.evidence import Evidence
from onefactor.model.findings import Grade
from onefactor.model.numbering import ListedFinding, on_record
from onefactor.model.results import Finding
from onefactor.registry import catalogue, choose_settings

_GRADES: dict[Grade, str] = {
    "proof-gap": "a gap in the proof",
    "wrong-formula": "a wrong formula",
    "wrong-count": "a wrong count",
    "notation": "an error of notation",
    "remark": "a remark",
}


def claims(
    name: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="One result, such as proposition-4.9 or just 4.9.")
    ] = None,
    run: Annotated[bool, typer.Option("--run", help="Run its checks now, and print its findings.")] = False,
    formulas: Annotated[
        bool, typer.Option("--formulas", help="Print its construction as a file of formulas.")
    ] = False,
) -> None:
    """List the paper's results, or the checks of one."""
    if name is None:
        if run or formulas:
            flag = "--run" if run else "--formulas"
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


def shipped_files(claim: Claim) -> list[Formulas]:
    """Return the checks that hold a result's files of formulas. Raise BadInput if it has none."""
    if not (files := files_of(claim)):
        having = ", ".join(each.number or each.id for each in catalogue().values() if files_of(each))
        raise BadInput(f"{claim.title} has no formulas. These results have them: {having}")
    return files


def _formulas(claim: Claim) -> None:
    """Print nothing but the files to standard output, so that one can be saved and proved as it is."""
    files = shipped_files(claim)
    if files[1:]:
        print(
            f"{claim.title} has {len(files)} files, one for each case: save each by itself.", file=sys.stderr
        )
    text = "\n".join(f"# ---- {each.file}.of ----\n{each.text}" if files[1:] else each.text for each in files)
    sys.stdout.buffer.write(text.encode())


def _describe(claim: Claim) -> None:
    if claim.rests_on:
        _say(f"It rests on {', '.join(catalogue()[name].title for name in claim.rests_on)}.", 0, 2)
    checks = sorted(
        claim.all_checks.values(),
        key=lambda check: (get_args(Evidence).index(check.evidence), not check.whole, check.label),
    )
    for label, group in groupby(checks, lambda check: check.label):
        print(f"\n{label}:")
        for check in group:
            said = check.says
            if check.known:
                said = f"This does not hold: “{said}” {check.known.title} ({_name(check.known.key)})."
            _say(f"{check.id} [{check.place}]: {said}")
    if claim.cited:
        print("\nCited from the literature: the paper gives no proof, and the construction here is ours.")
    _reading_notes(claim)


def _reading_notes(claim: Claim) -> None:
    if claim.readings:
        print(
            "\nFound by reading (model-labelled: a language model found these, and no program confirms them):"
        )
    for note in claim.readings:
        _say(f"Finding {_listed(note.key).number} [{note.place}]: {note.printed} {note.repair}")


def _listed(key: str) -> ListedFinding:
    return next(each for each in on_record(catalogue()) if each.key == key)


def _name(key: str) -> str:
    """Name a finding as the report does, such as "finding 3, a wrong count"."""
    found = _listed(key)
    return f"finding {found.number}, {_GRADES[found.kind]}" if found.number else _GRADES[found.kind]


def _run(claim: Claim) -> int:
    from onefactor.sweep.plan import Plan, perform
    from onefactor.workflows.results import results

    plan = Plan(choose_settings(6, 4, [claim.id], 0))
    audit = results(plan, {task: perform(plan.settings, task) for task in plan.costs})
    findings = [each for each in audit.findings if each.check]
    for finding in findings:
        _print_finding(claim, finding)
    _reading_notes(claim)
    for problem in audit.problems:
        _say(f"UNEXPECTED, {problem.check} ({problem.result}): {problem.detail}", 0, 2)
    checks = sum(bool(check.instances) for check in audit.claims[0].checks)
    read = f", and {len(claim.readings)} more by reading" if claim.readings else ""
    print(f"\nChecks run: {checks}. Findings: {len(findings)}{read}. Unexpected: {len(audit.problems)}.")
    if findings or claim.readings:
        print("The findings are numbered as in the report of an audit of all the items.")
    return audit.exit_code


def _print_finding(claim: Claim, finding: Finding) -> None:
    known = claim.all_checks[finding.check or ""].known
    name = _name(known.key) if known else "a new finding"
    place = finding.place if finding.in_prose else f"{claim.title}, {finding.place}"
    print()
    _say(f"{name.capitalize()}: {finding.title}.", 0, 2)
    _say(f"Place: {place}.")
    _say(f"In the paper: {finding.printed}")
    values = (
        f"{value} parts" if name == "n" else f"{name} = {value}" for name, value in finding.witness.items()
    )
    _say(f"Example: {', '.join(values)}. {finding.detail}")
    outcome = {True: " (Checked.)", False: " (The correction FAILS its check.)", None: ""}
    _say(f"Correction: {finding.repair or 'None is on record.'}{outcome[finding.repair_checked]}")
    for command in finding.show:
        print(f"  To see the sets: {command}")
