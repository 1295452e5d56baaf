"""Example 2.6 is given here as it is printed, and is also made from its ingredients."""

from collections.abc import Iterator

import numpy as np

from . import theorem_2_5
from .batches import Batch, printed

TABLE = {
    "G": "1_1 2_2, 2_1 3_2, 3_1 4_2, 4_1 1_2, 1_3 3_4, 2_3 4_4",
}


def generate(n: int, g: int) -> Iterator[Batch]:
    return printed(g, TABLE)


def derived(n: int, g: int) -> Iterator[Batch]:
    return theorem_2_5.generate(n, g, indices=[1, 2], symbols=np.array([[1, 2], [3, 4]]))
