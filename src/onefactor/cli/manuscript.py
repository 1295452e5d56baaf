"""This module has the `manuscript` command."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from onefactor.cli.shared import AsJson
from onefactor.core.files import printable


def manuscript(
    source: Annotated[
        Path,
        typer.Argument(
            metavar="SOURCE", help="The paper's LaTeX source: a .tex file, a folder or an archive."
        ),
    ],
    patch: Annotated[
        Path | None,
        typer.Option(metavar="OUT.diff", help="Write our corrections, for `patch -p1` or `git apply`."),
    ] = None,
    annotate: Annotated[
        Path | None,
        typer.Option(metavar="OUT.tex", help="Write the paper with our notes and formulas inserted."),
    ] = None,
    letter: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Write a second-round letter, as .tex, .pdf or .md.")
    ] = None,
    notes: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Put your own remarks from this file into the letter.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Compare the authors' LaTeX source with the audited version.

    It judges what has changed. Exit status: 0 if the text is the audited one, apart from our corrections; 1
    if a statement or a table is false, or a construction fails; 2 if a person must read a change, or the
    source cannot be read.
    """
    from onefactor.manuscripts.outputs import examine_and_write

    result, written = examine_and_write(source, patch, annotate, letter, notes)
    print(json.dumps(result.as_json()) if as_json else result, flush=True)
    for sentence in written:
        print(printable(sentence), file=sys.stderr if as_json else sys.stdout)
    raise typer.Exit(result.exit_code)
