"""This module has the `check` command, and the flags and printing shared by commands that read designs."""

import json
import sys
from collections.abc import Iterator, Sequence
from enum import StrEnum
from itertools import islice
from typing import Annotated, Any, BinaryIO

import typer

from onefactor.core.errors import BadInput
from onefactor.core.files import printable
from onefactor.core.plurals import counted
from onefactor.reading import Decomposition, diagnosis, read_decomposition
from onefactor.reading.diagnosis.results import CheckedObject, CheckResult, IgnoredText
from onefactor.workbench import about


class Kind(StrEnum):
    decomposition = "decomposition"
    code = "code"
    latin = "latin"
    oa = "oa"


class ClassLayout(StrEnum):
    lines = "lines"
    blocks = "blocks"
    columns = "columns"
    wrapped = "wrapped"
    whole = "whole"


AsFlag = Annotated[
    Kind | None,
    typer.Option("--as", help="What the files hold: a decomposition, unless a header says otherwise."),
]
DistanceFlag = Annotated[
    int | None, typer.Option("--distance", metavar="D", help="The minimum distance required.")
]
NFlag = Annotated[
    int | None,
    typer.Option("-n", metavar="N", help="The number of parts; a code's length; a square's order."),
]
GFlag = Annotated[
    int | None, typer.Option("-g", metavar="G", help="The size of a part; a code's nonzero symbols.")
]
BestPossibleFlag = Annotated[
    bool,
    typer.Option("--best-possible", help="Where gn is odd and no OF(n,g) exists, allow one short class."),
]
ClassesFlag = Annotated[
    ClassLayout | None,
    typer.Option("--classes", help="How the classes are laid out, if the file leaves that open."),
]
SquaresFlag = Annotated[
    int | None, typer.Option("--squares", metavar="K", help="How many Latin squares make one orthogonal set.")
]
NotationFlag = Annotated[
    str | None,
    typer.Option("--notation", metavar="NAME", help="The notation, in place of the one that fits best."),
]
DevelopFlag = Annotated[
    str | None,
    typer.Option("--develop", metavar="M[,K]", help="Develop base classes or words mod M, or mod (M,K)."),
]
StrengthFlag = Annotated[
    int | None, typer.Option("--strength", metavar="T", help="The strength required of an array.")
]
LinesFlag = Annotated[
    str | None,
    typer.Option("--lines", metavar="A-B", help="Read only these lines, such as 7-11 or 1-3,5-9."),
]
StrictFlag = Annotated[bool, typer.Option("--strict", help="Refuse a file that has any ignored text.")]
ShowReadingFlag = Annotated[
    bool,
    typer.Option(
        "--show-reading", help="Mark the file's data, headings and ignored text, and list what was read."
    ),
]
_IGNORED_SHOWN, _IGNORED_WIDTH = 8, 70


def check(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Files to check; - is standard input.")
    ],
    kind: AsFlag = None,
    distance: DistanceFlag = None,
    n: NFlag = None,
    g: GFlag = None,
    best_possible: BestPossibleFlag = False,
    classes: ClassesFlag = None,
    squares: SquaresFlag = None,
    strength: StrengthFlag = None,
    notation: NotationFlag = None,
    develop: DevelopFlag = None,
    lines: LinesFlag = None,
    strict: StrictFlag = False,
    show_reading: ShowReadingFlag = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdicts as JSON.")] = False,
) -> None:
    """Check a design, a code, Latin squares or an orthogonal array."""
    objects: list[dict[str, Any]] = []
    errors = []
    for file in files:
        try:
            result = diagnosis.check(
                source_of(file),
                kind=kind,
                n=n,
                g=g,
                distance=distance,
                best_possible=best_possible,
                classes=classes,
                squares=squares,
                strength=strength,
                notation=notation,
                develop=develop,
                lines=lines,
                strict=strict,
                show_reading=show_reading,
            )
        except Exception as error:  # whatever stops one file must not hide the verdicts on the others
            _print_reading(_marked_lines(error), err=as_json)
            errors.append({"file": file, "message": _cause(error)})
            _say(f"onefactor: {name_of(file)}: {_cause(error)}", err=True)
            continue
        _print_reading(result.reading, err=as_json)
        objects += [{"file": file, **checked.as_json()} for checked in result.objects]
        if not as_json:
            print_result(file, result)
    if as_json:
        typer.echo(json.dumps({"objects": objects, "errors": errors}))
    raise typer.Exit(2 if errors else 0 if all(checked["valid"] for checked in objects) else 1)


def source_of(file: str) -> str | BinaryIO:
    """Return what to read for a FILE on the command line."""
    if file != "-":
        return file
    if sys.stdin is None or sys.stdin.closed:
        raise BadInput("cannot read it: it is closed")
    return sys.stdin.buffer


def name_of(file: str) -> str:
    return "standard input" if file == "-" else printable(file)


def print_result(file: str, result: CheckResult, err: bool = False) -> None:
    """Print the verdict on each object of a file, how it was read, and its faults."""
    for number, checked in enumerate(result.objects, 1):
        which = f", object {number} (line {checked.line})" if len(result.objects) > 1 else ""
        for line in _report(name_of(file) + which, checked):
            _say(line, err)


def _print_reading(reading: str | None, err: bool) -> None:
    for line in reading.split("\n") if reading else []:
        _say(line, err)


def read_noting_ignored(file: str, **options: Any) -> Decomposition:
    """Read a design for another command, and say on standard error what was ignored."""
    with about(name_of(file)):
        try:
            found = read_decomposition(source_of(file), **options)
        except BadInput as error:
            _print_reading(_marked_lines(error), err=True)
            raise
    _print_reading(found.result.reading, err=True)
    for line in _ignored_lines(found.result.ignored):
        _say(f"{name_of(file)}: {line}", err=True)
    return found


def _marked_lines(error: Exception) -> str:
    return "\n".join(getattr(error, "__notes__", []))


def _ignored_lines(ignored: Sequence[IgnoredText]) -> Iterator[str]:
    """The same text on several lines is listed once. A long text is cut in the middle."""
    places: dict[str, list[int | None]] = {}
    for found in ignored:
        places.setdefault(" ".join(found.text.split()), []).append(found.line)
    for text, (line, *others) in islice(places.items(), _IGNORED_SHOWN):
        if len(text) > 2 * _IGNORED_WIDTH:
            text = f"{text[:_IGNORED_WIDTH]} ... {text[-_IGNORED_WIDTH:]}"
        again = f" and {counted(len(others), 'more place')}" if others else ""
        yield f'ignored: line {line}{again}: "{text}"' if line else f'ignored: "{text}"'
    if len(places) > _IGNORED_SHOWN:
        yield f"ignored: {counted(len(places) - _IGNORED_SHOWN, 'more text')}; --show-reading marks them all"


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
    for line in _ignored_lines(checked.ignored):
        yield f"  {line}"
    for position, fault in enumerate(checked.faults, 1):
        yield f"  {fault} [{fault.rule}]"
        if fault.rule in checked.omitted and fault.rule not in rules[position:]:
            yield f"  ... and {checked.omitted[fault.rule]:,} more [{fault.rule}]"
