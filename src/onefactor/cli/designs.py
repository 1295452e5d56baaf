"""`build` and `explain`."""

import json
import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from onefactor import api
from onefactor.core.files import atomic_write

N = Annotated[int, typer.Argument(metavar="N", help="The number of parts.")]
G = Annotated[int, typer.Argument(metavar="G", help="The size of each part.")]
Distance = Annotated[int, typer.Option(help="The minimum distance: 2, 3 or 4.")]


class Form(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"
    latex = "latex"
    words = "words"


def build(
    n: N,
    g: G,
    distance: Distance = 3,
    by: Annotated[
        str | None, typer.Option(metavar="ID", help="Use this result, such as 4.5 or detachment.")
    ] = None,
    best_possible: Annotated[
        bool,
        typer.Option(
            "--best-possible", help="For odd gn: as many optimal codes as can be, and one short code."
        ),
    ] = False,
    form: Annotated[
        Form, typer.Option("--format", case_sensitive=False, help="How to write it.")
    ] = Form.text,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write it here.")
    ] = None,
) -> None:
    """Write an optimal decomposition of K_{N x G}."""
    design = api.build(n, g, distance, by=by, best_possible=best_possible)
    from onefactor.formats.exports import write_design

    if design.best_possible:
        print(
            f"No OF({n},{g}) exists. This is the best possible partition: its last class is short.",
            file=sys.stderr,
        )
    if output and str(output) != "-":
        with atomic_write(output) as stream:
            write_design(design, form.value, stream)
        return
    try:
        write_design(design, form.value, sys.stdout.buffer)
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def explain(
    n: N,
    g: G,
    distance: Distance = 3,
    as_json: Annotated[bool, typer.Option("--json", help="Answer in JSON.")] = False,
) -> None:
    """Say what the paper states about K_{N x G}, and what gives it."""
    explanation = api.explain(n, g, distance)
    print(json.dumps(explanation.as_json()) if as_json else explanation)
