"""These flags and lines are shared by several commands."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from onefactor.core.mathtext import plain

if TYPE_CHECKING:
    from onefactor.workflows.verdicts import Remark

Jobs = Annotated[int | None, typer.Option(metavar="J", help="Worker processes. [default: all cores]")]
AsJson = Annotated[bool, typer.Option("--json", help="Answer in JSON.")]
Lean = Annotated[
    bool,
    typer.Option("--lean", help="Also check the proofs in Lean, a proof assistant, which must be installed."),
]
SHOWN, _LONGEST = 20, 600


def options(**flags: bool) -> frozenset[str]:
    return frozenset(name for name, given in flags.items() if given)


def remark_lines(verdict: str, remarks: Sequence["Remark"], not_replayed: Sequence[str]) -> Iterator[str]:
    """Name each remark, so that harmless ones cannot hide another. After many, repeat the verdict."""
    if not_replayed:
        said = f"NOT REPLAYED, and so not confirmed (give --lean): {', '.join(not_replayed)}"
        yield from textwrap.wrap(
            said, 100, initial_indent="  ", subsequent_indent=" " * 6, break_on_hyphens=False
        )
    if remarks:
        yield f"  remarks:     {len(remarks):,}, none of them about a fact"
    for remark in remarks:
        yield f"  {remark.file}: {remark.cause}"
        for label, text in (("stored:      ", remark.stored), ("this release:", remark.now)):
            if text is not None and remark.shown:
                yield f"      {label} {plain(text[:_LONGEST])}{'…' if len(text) > _LONGEST else ''}"
    if len(remarks) > SHOWN:
        yield f"  To repeat: {verdict}"
        if not_replayed:
            yield "  The Lean certificates were not replayed, and so are not confirmed."
