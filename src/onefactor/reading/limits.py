"""These are the limits on reading, which docs/checking.md states."""

from onefactor.core.errors import LimitExceeded

FILE_BYTES = 128 << 20
"""The size of a file in any form but the exact text form."""
LINES = 5_000_000
NESTING = 32
EXPANSION = 100
"""The factor by which macros may lengthen a file."""
PARAMETER = 10_000
"""The largest n, g or other number in a header or a flag."""
VERTICES = 1_000_000
OBJECTS = 10_000
CELLS = 30_000_000
"""The number of symbols in the rows of a code, squares or an array."""
DEVELOPED = 20_000_000
"""The number of edges in the translates of the base classes, and in their graph."""
COMPARISONS = 50_000_000_000
"""The comparisons of symbols that find the distance of a code. An array may take a tenth as many."""
SHOWN = 2_000_000
"""The number of characters that --show-reading marks."""


def within(value: int, limit: int, what: str) -> None:
    if value > limit:
        raise LimitExceeded(f"{what} is above the limit of {limit:,}")


def require_code(words: int, length: int) -> None:
    within(words * words * length, COMPARISONS, "the number of words squared, times their length,")
