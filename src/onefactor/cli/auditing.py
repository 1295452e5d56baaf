"""This module has the commands `audit`, `regenerate` and `report`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from onefactor.cli.shared import AsJson, Jobs, Lean, options, remark_lines
from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.registry import choose_settings

Key = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Sign with this private key. [default: a new key that is not kept]"),
]
_CLAIM_HELP = (
    "Check only this result, such as 4.7; may be repeated. To certify your own files alone, name one of them "
    "here too."
)


def audit(
    max_n: Annotated[int, typer.Option(help="The largest number of parts.")] = 52,
    max_g: Annotated[int, typer.Option(help="The largest part size.")] = 12,
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="The folder for certificates/ and reports/.")
    ] = Path("audit"),
    claim: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID",
            help=_CLAIM_HELP,
        ),
    ] = None,
    jobs: Jobs = None,
    key: Key = None,
    keep_witnesses: Annotated[
        str,
        typer.Option(metavar="EDGES|all", help="Store each checked design that has at most this many edges."),
    ] = "5000",
    resume: Annotated[bool, typer.Option("--resume", help="Finish an interrupted audit.")] = False,
    scheduler: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", help="Run on many machines: the address of a Dask cluster."),
    ] = None,
    files: Annotated[
        list[Path] | None,
        typer.Option(
            "--with", metavar="FILE.of", help="Also prove and certify this file of formulas; may be repeated."
        ),
    ] = None,
    lean: Lean = False,
) -> None:
    """Check the paper, and write a report and signed certificates."""
    try:
        edges = None if keep_witnesses.lower() == "all" else int(keep_witnesses)
    except ValueError:
        raise BadInput(f"--keep-witnesses takes a number of edges or `all`, not {keep_witnesses!r}") from None
    settings = choose_settings(
        max_n, max_g, claim, "all" if edges is None else edges, files or (), options(lean=lean)
    )
    from onefactor.cli.terminal import shown_progress
    from onefactor.workflows.audit import run_audit

    with shown_progress(
        "interrupted; an earlier audit in that folder is whole, and --resume continues this one"
    ) as progress:
        results, _ = run_audit(
            settings, out, progress, key=key, jobs=jobs, resume=resume, scheduler=scheduler
        )
    from onefactor.render import verdict_lines

    for line in verdict_lines(results.model_dump(), [_where(out / "reports")]):
        print(printable(line))
    raise typer.Exit(results.exit_code)


def _where(reports: Path) -> str:
    return f"Report: {reports / 'audit.pdf'} (also audit.html, audit.md and findings.tex)"


def regenerate(
    certificates: Annotated[Path, typer.Argument(help="An audit's folder, or its certificates/.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the new audit.")],
    key: Key = None,
    jobs: Jobs = None,
    lean: Lean = False,
    as_json: AsJson = False,
) -> None:
    """Run a stored audit again, and say what differs."""
    from onefactor.cli.terminal import shown_progress
    from onefactor.workflows.regenerate import run_regeneration

    with shown_progress("interrupted") as progress:
        found = run_regeneration(certificates, out, progress, key, jobs, options(lean=lean))
    code = 1 if found.differences else found.exit_code
    if as_json:
        fields = {name: getattr(found, name) for name in ("certificates", "differences", "not_replayed")}
        print(json.dumps({"same": not found.differences, **fields, "remarks": [*map(vars, found.remarks)]}))
        raise typer.Exit(code)
    lines = [*found.differences[:20], f"Differences: {len(found.differences):,}."]
    if not found.differences:
        signed = "So are the signatures." if found.same_key else "The signatures differ, as the key does."
        compared = f"{found.certificates:,} payloads, the witnesses and audit.json"
        lines = [f"Nothing differs: {compared} are identical. {signed}"]
        if found.remarks or found.not_replayed:
            lines = [f"No fact differs: {compared} state the same."]
        if code:
            lines.append("The audit itself did not pass: see its report.")
    print("\n".join(map(printable, [*lines, *remark_lines(lines[-1], found.remarks, found.not_replayed)])))
    raise typer.Exit(code)


def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="An audit's folder, or its reports/.")],
    letter: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write a referee's letter instead: .tex, .pdf or .md.")
    ] = None,
    notes: Annotated[
        list[Path] | None, typer.Option(metavar="FILE.md", help="Your own remarks, for the letter.")
    ] = None,
    omit: Annotated[
        list[str] | None,
        typer.Option(metavar="NUMBERS", help="Findings to leave out of the letter, such as 7-9,15."),
    ] = None,
) -> None:
    """Write a referee's letter, or an audit's reports again.

    This checks nothing: it uses the results in the audit's audit.json.
    """
    if letter is None and (notes or omit):
        raise BadInput(
            f"{'--notes' if notes else '--omit'} is for a letter: add --letter OUT.pdf, .tex or .md"
        )
    if notes and notes[1:]:
        raise BadInput("--notes takes one file; join your notes into one")
    from onefactor.workflows.report import render_again, write_letter

    if letter is None:
        print(printable(_where(render_again(folder))))
        return
    as_typed = write_letter(folder, letter, notes[0] if notes else None, omit or ())
    print(printable(f"Letter: {letter}"))
    if as_typed:
        more = f"; and {len(as_typed) - 10:,} more" if as_typed[10:] else ""
        print(printable(f"Not understood, and so shown as typed: {'; '.join(as_typed[:10])}{more}"))
