"""Example 2.4 is given here as it is printed, and is also made from its ingredients."""

from collections.abc import Iterator

import numpy as np

from . import theorem_2_3
from .batches import Batch, printed

TABLE = {
    "G": "1_1 2_1, 3_1 4_1, 1_2 3_2, 2_2 4_2, 1_3 4_3, 2_3 3_3",
}
K4 = np.array([[[1, 2], [3, 4]], [[1, 3], [2, 4]], [[1, 4], [2, 3]]])


def generate(n: int, g: int) -> Iterator[Batch]:
    return printed(g, TABLE)


def derived(n: int, g: int) -> Iterator[Batch]:
    return theorem_2_3.generate(n, g, factors=K4, c=np.array([[r] * n for r in (1, 2, 3)]))
