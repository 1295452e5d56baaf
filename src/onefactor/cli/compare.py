"""This module has the `compare` command."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from onefactor.cli.check import (
    ClassesFlag,
    DevelopFlag,
    DistanceFlag,
    GFlag,
    NFlag,
    NotationFlag,
    ShowReadingFlag,
    StrictFlag,
    name_of,
    read_noting_ignored,
)
from onefactor.cli.designs import write
from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.workbench import about

File = Annotated[str, typer.Argument(help="A file that `check` reads; - is standard input.")]


def compare(
    a: File,
    b: File,
    distance: DistanceFlag = None,
    n: NFlag = None,
    g: GFlag = None,
    classes: ClassesFlag = None,
    notation: NotationFlag = None,
    develop: DevelopFlag = None,
    lines: Annotated[
        list[str] | None,
        typer.Option(
            "--lines", metavar="A-B", help="Read only these lines. Give it twice for one range in each file."
        ),
    ] = None,
    strict: StrictFlag = False,
    show_reading: ShowReadingFlag = False,
    as_json: Annotated[bool, typer.Option("--json", help="Answer in JSON.")] = False,
) -> None:
    """Say whether two designs are isomorphic.

    It also gives the orders of their automorphism groups.
    """
    from onefactor.workbench.comparing import compared, require_comparable
    from onefactor.workbench.reading import valid_design

    if a == b == "-":
        raise BadInput("only one of the two designs can come from standard input")
    ranges: list[str | None] = [*lines] if lines else [None]
    if len(ranges) > 2:
        raise BadInput("give --lines once for both files, or twice for the first and the second")
    options = {
        "n": n,
        "g": g,
        "distance": distance,
        "classes": classes,
        "notation": notation,
        "develop": develop,
    }
    reading = {
        "best_possible": True,
        "strict": strict,
        "show_reading": show_reading,
        "limit": require_comparable,
    }
    designs, ignored = [], []
    for file, selected in ((a, ranges[0]), (b, ranges[-1])):
        read = read_noting_ignored(file, **options, **reading, lines=selected)
        ignored += [{"file": file, **asdict(text)} for text in read.result.ignored]
        with about(name_of(file)):
            designs.append(valid_design(read))
    found = compared(*designs)
    said = [f"{name_of(a)} and {name_of(b)} are {'' if found else 'not '}isomorphic."]
    for file, order in zip((a, b), found.automorphisms, strict=True):
        said.append(f"  The automorphism group of {name_of(file)} has order {order}.")
    if found.map:
        said.append("This map from the first to the second was confirmed edge by edge:")
        for kind, images in found.map.items():
            said.append(f"  {kind}: " + ", ".join(f"{name} -> {image}" for name, image in images.items()))
    text = json.dumps(found.as_json() | {"ignored": ignored}) if as_json else "\n".join(map(printable, said))
    write(None, lambda stream: stream.write(f"{text}\n".encode()))
    raise typer.Exit(0 if found else 1)
