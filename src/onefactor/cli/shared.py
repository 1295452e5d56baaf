"""These flags and lines are shared by several commands."""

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


def remark_lines(remarks: Sequence["Remark"], not_replayed: Sequence[str]) -> Iterator[str]:
    """Each remark is named, so that no number of harmless ones can hide another."""
    if not_replayed:
        yield f"  NOT REPLAYED, and so not confirmed (give --lean): {', '.join(not_replayed)}"
    if remarks:
        yield f"  remarks:     {len(remarks):,}, none of them about a fact"
    for remark in remarks:
        yield f"  {remark.file}: {remark.cause}"
        for label, text in (("stored:      ", remark.stored), ("this release:", remark.now)):
            if text is not None and remark.shown:
                yield f"      {label} {plain(text[:_LONGEST])}{'…' * (len(text) > _LONGEST)}"
