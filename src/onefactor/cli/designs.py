"""These are the commands `build` and `explain`."""

import json
import os
import sys
from collections.abc import Callable
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, BinaryIO

import typer

from onefactor import api
from onefactor.cli.check import name_of, print_result, source_of
from onefactor.core.design import Design
from onefactor.core.files import atomic_write, printable
from onefactor.reading import Decomposition, read_decomposition
from onefactor.workbench import about

if TYPE_CHECKING:
    from onefactor.workbench.making import Made

N = Annotated[int, typer.Argument(metavar="N", help="The number of parts.")]
G = Annotated[int, typer.Argument(metavar="G", help="The size of each part.")]
Distance = Annotated[int, typer.Option(help="The minimum distance: 2, 3 or 4.")]
By = Annotated[
    str | None,
    typer.Option("--by", metavar="ID", help="Use this result, such as 4.5 or detachment, or your FILE.of."),
]
From = Annotated[
    list[str] | None,
    typer.Option(
        "--from", metavar="FILE", help="Your design, as an input of the result. It may be repeated."
    ),
]
IgnoreHypothesis = Annotated[
    bool, typer.Option("--ignore-hypothesis", help="Run the result's formulas wherever they are defined.")
]
Output = Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write it here.")]


class Form(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"
    latex = "latex"
    words = "words"


def build(
    n: N,
    g: G,
    distance: Annotated[
        int | None,
        typer.Option(help="The minimum distance: 2, 3 or 4. [default: 3, or that of FILE.of]"),
    ] = None,
    by: By = None,
    best_possible: Annotated[
        bool,
        typer.Option(
            "--best-possible", help="For odd gn: as many optimal codes as can be, and one short code."
        ),
    ] = False,
    inputs: From = None,
    ignore_hypothesis: IgnoreHypothesis = False,
    form: Annotated[
        Form, typer.Option("--format", case_sensitive=False, help="How to write it.")
    ] = Form.text,
    output: Output = None,
) -> None:
    """Write an optimal decomposition of K_{N x G}."""
    from onefactor.formats.exports import write_design

    design = made(n, g, distance, by, best_possible, inputs, ignore_hypothesis).design
    write(output, partial(write_design, design, form.value))


def made(
    n: int,
    g: int,
    distance: int | None,
    by: str | None,
    best_possible: bool,
    inputs: list[str] | None,
    ignore_hypothesis: bool,
    whole: bool = True,
) -> "Made":
    """Make a design, and say on standard error if it is not promised to be an optimal decomposition."""
    from onefactor.workbench.making import is_file, make

    result = make(n, g, distance, by, best_possible, _checked(inputs or []), ignore_hypothesis, whole)
    if result.design.best_possible:
        note(f"No OF({n},{g}) exists. This is the best possible partition: its last class is short.")
    if result.outside:
        note(
            f"The hypothesis of {result.claim.title} does not hold here, and was ignored. "
            "`onefactor check` shows what goes wrong, if anything."
        )
    elif is_file(by):
        note(
            f"{by} was only run, and its design may be wrong. "
            "`onefactor prove` judges the file, and `onefactor check` this design."
        )
    return result


def _checked(files: list[str]) -> list[Design]:
    """Read the input designs. If one is wrong, print its faults and exit with code 1."""
    from onefactor.workbench.reading import design_of

    found = {file: read_file(file) for file in dict.fromkeys(files)}
    wrong = {file: each.result for file, each in found.items() if not each.result.valid}
    for file, result in wrong.items():
        print_result(file, result, err=True)
    if wrong:
        raise typer.Exit(1)
    return [design_of(found[file]) for file in files]


def read_file(file: str, **options: Any) -> Decomposition:
    with about(name_of(file)):
        return read_decomposition(source_of(file), **options)


def note(text: str) -> None:
    print(printable(text), file=sys.stderr)


def write(output: Path | None, writer: Callable[[BinaryIO], object]) -> None:
    if output and str(output) != "-":
        with atomic_write(output) as stream:
            writer(stream)
        return
    try:
        writer(sys.stdout.buffer)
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
