"""`audit`, `regenerate` and `report`."""

from pathlib import Path
from typing import Annotated

import typer

from onefactor.claims.settings import choose_settings
from onefactor.core.errors import BadInput
from onefactor.core.files import printable

Jobs = Annotated[int | None, typer.Option(metavar="J", help="Worker processes. [default: all cores]")]
Key = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Sign with this key. [default: a fresh one, never stored]")
]


def audit(
    max_n: Annotated[int, typer.Option(help="The largest number of parts.")] = 52,
    max_g: Annotated[int, typer.Option(help="The largest part size.")] = 12,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where certificates/ and reports/ go.")] = Path(
        "audit"
    ),
    claim: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this result; may be repeated.")
    ] = None,
    jobs: Jobs = None,
    key: Key = None,
    keep_witnesses: Annotated[
        str, typer.Option(metavar="EDGES|all", help="Store the witnesses up to this size.")
    ] = "5000",
    resume: Annotated[bool, typer.Option("--resume", help="Finish an interrupted audit.")] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
) -> None:
    """Build, check, sign and report on every result of the paper."""
    try:
        edges = None if keep_witnesses.lower() == "all" else int(keep_witnesses)
    except ValueError:
        raise BadInput(f"--keep-witnesses takes a number of edges or `all`, not {keep_witnesses!r}") from None
    settings = choose_settings(max_n, max_g, claim, "all" if edges is None else edges)
    from onefactor.cli.terminal import shown_progress
    from onefactor.render import verdict_lines
    from onefactor.workflows.auditing import run_audit

    with shown_progress(
        "interrupted; an earlier audit in that folder is whole, and --resume continues this one"
    ) as progress:
        results = run_audit(settings, out, progress, key=key, jobs=jobs, resume=resume, scheduler=scheduler)
    for line in verdict_lines(results):
        print(printable(line))
    _where(out / "reports")
    raise typer.Exit(results["exit_code"])


def _where(reports: Path) -> None:
    print(printable(f"Report: {reports / 'audit.pdf'} (also audit.html, audit.md and findings.tex)"))


def regenerate(
    certificates: Annotated[Path, typer.Argument(help="An audit's folder, or its certificates/.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the new set goes.")],
    key: Key = None,
    jobs: Jobs = None,
) -> None:
    """Make a set of certificates again from its index, and say what differs."""
    from onefactor.cli.terminal import shown_progress
    from onefactor.workflows.regenerating import run_regeneration

    with shown_progress("interrupted") as progress:
        comparison = run_regeneration(certificates, out, progress, key, jobs)
    for difference in comparison.differences[:20]:
        print(printable(difference))
    if comparison.differences:
        print(f"Differences: {len(comparison.differences):,}.")
        raise typer.Exit(1)
    signatures = (
        "So are the signatures." if comparison.same_key else "The signatures differ, as the key does."
    )
    print(
        f"Nothing differs: {comparison.certificates:,} payloads, the witnesses and audit.json are "
        f"identical. {signatures}"
    )
    if comparison.exit_code:
        print("The audit itself did not pass: see its report.")
    raise typer.Exit(comparison.exit_code)


def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="An audit's folder, or its reports/.")],
) -> None:
    """Render the reports again from audit.json, without checking anything."""
    from onefactor.workflows.reporting import render_again

    _where(render_again(folder))
