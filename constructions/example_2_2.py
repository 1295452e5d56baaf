"""This is the table that Example 2.2 prints."""

from collections.abc import Iterator

from .batches import Batch, printed

TABLE = {
    "row 1": "1_1 2_1, 1_2 3_1, 2_2 4_1, 3_2 4_2",
    "row 2": "1_1 2_2, 2_1 3_1, 3_2 4_1, 1_2 4_2",
    "row 3": "1_1 3_1, 2_1 3_2, 1_2 4_1, 2_2 4_2",
    "row 4": "1_1 3_2, 2_1 4_1, 3_1 4_2, 1_2 2_2",
    "row 5": "1_1 4_1, 2_1 4_2, 2_2 3_1, 1_2 3_2",
    "row 6": "1_1 4_2, 1_2 2_1, 3_1 4_1, 2_2 3_2",
}


def generate(n: int, g: int) -> Iterator[Batch]:
    return printed(g, TABLE)
