"""This module has the commands `verify` and `keygen`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from onefactor.cli.shared import SHOWN, AsJson, Jobs, Lean, options, remark_lines
from onefactor.core.files import printable

if TYPE_CHECKING:
    from onefactor.workflows.verdicts import Verification


def verify(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Audit folders, or single certificates.")
    ],
    trust: Annotated[
        Path | None,
        typer.Option(metavar="PUBLIC_KEY", help="Require the signature to be made with this key."),
    ] = None,
    as_json: AsJson = False,
    jobs: Jobs = None,
    lean: Lean = False,
) -> None:
    """Check the signatures and the mathematics of certificates."""
    from onefactor.cli.terminal import shown_progress
    from onefactor.workflows.verify import verify_paths

    with shown_progress("interrupted") as progress:
        found = verify_paths(paths, trust, progress, jobs, options(lean=lean))
    if as_json:
        valid, unconfirmed = (
            all(each.valid for each in found),
            [name for each in found for name in each.not_replayed],
        )
        print(
            json.dumps(
                {"valid": valid, "not_replayed": unconfirmed, "paths": [each.as_json() for each in found]}
            )
        )
    else:
        for each in found:
            print("\n".join(map(printable, _lines(each))))
    raise typer.Exit(max(each.exit_code for each in found))


def _lines(found: "Verification") -> list[str]:
    verdict = ("VERIFIED", "REJECTED", "NOT VERIFIED")[found.exit_code]
    signer = {
        "trusted": "the one named by --trust",
        "wrong": "NOT the one named by --trust",
        "not-authenticated": "not authenticated" + ("" if found.trust_given else " (no --trust was given)"),
    }[found.signer]
    mathematics = found.mathematics.replace("-", " ")
    if found.mathematics == "holds":
        mathematics += (
            " (" + ", ".join(f"{count:,} {how}" for how, count in sorted(found.methods.items())) + ")"
        )
    key = f" (key {found.fingerprint})" if found.fingerprint else ""
    lines = [
        f"{found.path}: {verdict}{found.about and f', {found.about}'}",
        f"  signature:   {found.signature.replace('-', ' ')}{key}",
        f"  signer:      {signer}",
        f"  mathematics: {mathematics}",
        *(f"  {problem.file}: {problem.cause}" for problem in found.problems[:SHOWN]),
    ]
    if found.valid:
        lines += [f"  {title} is proved: {statement}" for title, statement in found.files.items()]
    if len(found.problems) > SHOWN:
        lines.append(f"  and {len(found.problems) - SHOWN:,} more; --json lists them all")
    return [*lines, *remark_lines(lines[0], found.remarks, found.not_replayed)]


def keygen(
    file: Annotated[Path, typer.Argument(help="The private key goes here, and the public one to FILE.pub.")],
) -> None:
    """Make a signing key that you can keep and use for many audits."""
    from onefactor.store import keys

    fingerprint = keys.fingerprint(keys.create(file))
    print(printable(f"Private key: {file} (keep it to yourself). Public key: {file}.pub"))
    print(f"Fingerprint: {fingerprint}")
