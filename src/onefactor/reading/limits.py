"""The reading limits, which docs/checking.md states."""

from onefactor.core.errors import LimitExceeded

FILE_BYTES = 128 << 20
"""Of a file in any form but the exact text form."""
LINES = 5_000_000
NESTING = 32
PARAMETER = 10_000
"""For n, g and every other number in a header or a flag."""
VERTICES = 1_000_000
OBJECTS = 10_000
CELLS = 30_000_000
"""Symbols in the rows of a code, squares or an array."""
DEVELOPED = 20_000_000
"""Edges, before the translates of a class that are the same are counted once."""
COMPARISONS = 50_000_000_000
"""Of symbols, to find the distance of a code; a tenth as many for the strength of an array."""


def within(value: int, limit: int, what: str) -> None:
    if value > limit:
        raise LimitExceeded(f"{what} is above the limit of {limit:,}")
