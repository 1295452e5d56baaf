"""The `check` command."""

import json
import sys
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any

import typer

from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.reading import diagnosis
from onefactor.reading.diagnosis.results import CheckedObject


class Kind(StrEnum):
    decomposition = "decomposition"
    code = "code"
    latin = "latin"
    oa = "oa"


class Classes(StrEnum):
    lines = "lines"
    blocks = "blocks"
    columns = "columns"
    wrapped = "wrapped"
    whole = "whole"


def check(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Files to check; - is standard input.")
    ],
    kind: Annotated[
        Kind | None,
        typer.Option("--as", help="What the files hold: a decomposition, unless a header says otherwise."),
    ] = None,
    distance: Annotated[int | None, typer.Option(metavar="D", help="The minimum distance required.")] = None,
    n: Annotated[
        int | None,
        typer.Option("-n", metavar="N", help="The number of parts; a code's length; a square's order."),
    ] = None,
    g: Annotated[
        int | None, typer.Option("-g", metavar="G", help="The size of a part; a code's nonzero symbols.")
    ] = None,
    best_possible: Annotated[
        bool,
        typer.Option("--best-possible", help="Where gn is odd and no OF(n,g) exists, allow one short class."),
    ] = False,
    classes: Annotated[
        Classes | None, typer.Option(help="How the classes are laid out, if the file leaves that open.")
    ] = None,
    squares: Annotated[
        int | None, typer.Option(metavar="K", help="How many Latin squares make one orthogonal set.")
    ] = None,
    strength: Annotated[
        int | None, typer.Option(metavar="T", help="The strength required of an array.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdicts as JSON.")] = False,
) -> None:
    """Check decompositions, codes, Latin squares or orthogonal arrays, as people write them."""
    objects: list[dict[str, Any]] = []
    errors = []
    for file in files:
        name = "standard input" if file == "-" else printable(file)
        try:
            result = diagnosis.check(
                sys.stdin.buffer if file == "-" else file,
                kind=kind and kind.value,
                n=n,
                g=g,
                distance=distance,
                best_possible=best_possible,
                classes=classes and classes.value,
                squares=squares,
                strength=strength,
            )
        except Exception as error:  # whatever stops one file must not hide the verdicts on the others
            errors.append({"file": file, "message": _cause(error)})
            _say(f"onefactor: {name}: {_cause(error)}", err=True)
            continue
        for number, checked in enumerate(result.objects, 1):
            objects.append({"file": file, **checked.as_json()})
            place = f"{name}, object {number} (line {checked.line})" if len(result.objects) > 1 else name
            if not as_json:
                for line in _report(place, checked):
                    _say(line)
    if as_json:
        typer.echo(json.dumps({"objects": objects, "errors": errors}))
    raise typer.Exit(2 if errors else 0 if all(checked["valid"] for checked in objects) else 1)


def _cause(error: Exception) -> str:
    if isinstance(error, BadInput):
        return str(error)
    if isinstance(error, MemoryError):
        return "there is not enough memory to check it"
    return f"not judged, because of an error in onefactor itself: {error!r}"


def _say(line: str, err: bool = False) -> None:
    """Print a line that may quote a file, on a terminal that may lack some of its characters."""
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    typer.echo(printable(line).encode(encoding, "backslashreplace").decode(encoding), err=err)


def _report(place: str, checked: CheckedObject) -> Iterator[str]:
    rules = [fault.rule for fault in checked.faults]
    verdict = "valid" if checked.valid else "not a decomposition" if rules == ["single-code"] else "invalid"
    yield f"{place}: {verdict}: {checked.summary}"
    base = [] if checked.base is None else [f"{checked.base}-based"]
    values = [f"{key}={value}" for key, value in checked.parameters.items() if type(value) is int]
    yield "  read as: " + "; ".join([checked.format, *base, " ".join(values)])
    for note in checked.notes:
        yield f"  note: {note}"
    for position, fault in enumerate(checked.faults, 1):
        yield f"  {fault} [{fault.rule}]"
        if fault.rule in checked.omitted and fault.rule not in rules[position:]:
            yield f"  ... and {checked.omitted[fault.rule]:,} more [{fault.rule}]"
