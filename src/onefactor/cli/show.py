"""This module has the `show` command."""

import re
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Annotated, Any, BinaryIO

import typer

from onefactor.cli.check import (
    BestPossibleFlag,
    ClassesFlag,
    DevelopFlag,
    DistanceFlag,
    GFlag,
    LinesFlag,
    NFlag,
    NotationFlag,
    ShowReadingFlag,
    StrictFlag,
    name_of,
    read_noting_ignored,
)
from onefactor.cli.designs import By, From, IgnoreHypothesis, Output, made, note, write
from onefactor.core.design import Design
from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.workbench import about

if TYPE_CHECKING:
    from onefactor.workbench.making import Made


class View(StrEnum):
    listing = "listing"
    tabular = "tabular"
    svg = "svg"
    tikz = "tikz"
    gap = "gap"
    text = "text"
    json = "json"
    csv = "csv"
    latex = "latex"
    words = "words"


_OWN_NAMES = (View.listing, View.tabular, View.svg, View.tikz)


def show(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="(N G | FILE) [CLASS]...",
            help="The design, and then the classes to show, such as B_1,3. With none, all are shown.",
        ),
    ],
    by: By = None,
    edge: Annotated[
        str | None,
        typer.Option("--edge", metavar="EDGE", help='Say where an edge, such as "1_2 2_1", lies and why.'),
    ] = None,
    ingredients: Annotated[
        bool, typer.Option("--ingredients", help="Print the factorizations, squares and arrays used.")
    ] = False,
    form: Annotated[
        View, typer.Option("--format", case_sensitive=False, help="How to write the classes.")
    ] = View.listing,
    output: Output = None,
    inputs: From = None,
    ignore_hypothesis: IgnoreHypothesis = False,
    distance: DistanceFlag = None,
    best_possible: BestPossibleFlag = False,
    n: NFlag = None,
    g: GFlag = None,
    classes: ClassesFlag = None,
    notation: NotationFlag = None,
    develop: DevelopFlag = None,
    lines: LinesFlag = None,
    strict: StrictFlag = False,
    show_reading: ShowReadingFlag = False,
) -> None:
    """Show the classes of a design.

    The design is the one that `build N G` gives, or one in a file that `check` reads.
    """
    from onefactor.formats.exports import require_size, write_design
    from onefactor.workbench import showing

    asked = edge is not None or ingredients
    if asked and form != View.listing:
        raise BadInput("--edge and --ingredients answer in words, and take no --format")
    result: Made | None = None
    if re.fullmatch("[0-9]{1,18}", words[0]):
        if not re.fullmatch("[0-9]{1,18}", "".join(words[1:2])):
            raise BadInput(f"give G after N = {words[0]}; for a file of that name, write ./{words[0]}")
        reading = {"-n": n, "-g": g, "--classes": classes, "--notation": notation, "--develop": develop}
        _refuse(
            reading | {"--lines": lines, "--strict": strict, "--show-reading": show_reading},
            "a file, not for N G",
        )
        cell, names = (int(words[0]), int(words[1]), 3 if distance is None else distance), words[2:]
        result = made(*cell, by, best_possible, inputs, ignore_hypothesis, whole=not (names or ingredients))
        design = result.design
    else:
        flags = {"--by": by, "--from": inputs, "--ignore-hypothesis": ignore_hypothesis}
        _refuse(flags | {"--ingredients": ingredients}, "a construction, given as N G, not for a file")
        options: dict[str, Any] = {"n": n, "g": g, "distance": distance, "best_possible": best_possible}
        options |= {
            "classes": classes,
            "notation": notation,
            "develop": develop,
            "lines": lines,
            "strict": strict,
        }
        limit = partial(require_size, "listing" if words[1:] and form == View.tabular else form.value)
        design, names = _read(words[0], **options, show_reading=show_reading, limit=limit), words[1:]
    chosen = showing.only(design, names)
    said = [] if edge is None else list(showing.edge_lines(design, result, edge))
    said += showing.ingredient_lines(result) if result and ingredients else []
    if design._points and form not in _OWN_NAMES:
        note(f"This form numbers parts and labels from 1: {_renaming(design)}.")

    def written(stream: BinaryIO) -> None:
        if names or not asked:
            write_design(chosen, form.value, stream)
        stream.write("".join(f"{printable(line)}\n" for line in said).encode())

    write(output, written)


def _refuse(flags: dict[str, Any], purpose: str) -> None:
    for flag, value in flags.items():
        if value is not None and value is not False:
            raise BadInput(f"{flag} is for {purpose}")


def _read(file: str, **options: Any) -> Design:
    from onefactor.workbench.reading import design_of, first_fault

    found = read_noting_ignored(file, **options)
    with about(name_of(file)):
        design = design_of(found)
    if not found.result.valid:
        note(f"{name_of(file)}: {first_fault(found)}")
    return design


def _renaming(design: Design) -> str:
    ends = (0, design.n * design.g - 1)
    return ", ..., ".join(
        "{} is {}_{}".format(design._vertices.name(v), *design._vertices.pair(v)) for v in ends
    )
