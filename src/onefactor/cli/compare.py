"""`compare`."""

import json
from typing import Annotated

import typer

from onefactor.cli.check import (
    ClassesFlag,
    DevelopFlag,
    DistanceFlag,
    GFlag,
    NFlag,
    NotationFlag,
    name_of,
    source_of,
)
from onefactor.cli.designs import write
from onefactor.core.errors import BadInput
from onefactor.core.files import printable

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
    as_json: Annotated[bool, typer.Option("--json", help="Answer in JSON.")] = False,
) -> None:
    """Say whether two decompositions are isomorphic, and give the orders of their automorphism groups."""
    from onefactor.workbench.comparing import comparable, compared

    if a == b == "-":
        raise BadInput("only one of the two designs can come from standard input")
    options = {
        "n": n,
        "g": g,
        "distance": distance,
        "classes": classes,
        "notation": notation,
        "develop": develop,
    }
    found = compared(*(comparable(source_of(file), name_of(file), **options) for file in (a, b)))
    lines = [f"{name_of(a)} and {name_of(b)} are {'' if found else 'not '}isomorphic."]
    for file, order in zip((a, b), found.automorphisms, strict=True):
        lines.append(f"  The automorphism group of {name_of(file)} has order {order}.")
    if found.map:
        lines.append("This map from the first to the second was confirmed edge by edge:")
        for kind, images in found.map.items():
            lines.append(f"  {kind}: " + ", ".join(f"{name} -> {image}" for name, image in images.items()))
    text = json.dumps(found.as_json()) if as_json else "\n".join(map(printable, lines))
    write(None, lambda stream: stream.write(f"{text}\n".encode()))
    raise typer.Exit(0 if found else 1)
