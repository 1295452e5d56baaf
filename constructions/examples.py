"""Examples 2.2, 2.4, 2.6 and 3.3: the printed tables, and the same objects from their ingredients."""

from collections.abc import Iterator

import numpy as np

from . import odar, strategy_a, strategy_b
from .batches import Batch, single

EXAMPLE_2_2 = {
    "row 1": "1_1 2_1, 1_2 3_1, 2_2 4_1, 3_2 4_2",
    "row 2": "1_1 2_2, 2_1 3_1, 3_2 4_1, 1_2 4_2",
    "row 3": "1_1 3_1, 2_1 3_2, 1_2 4_1, 2_2 4_2",
    "row 4": "1_1 3_2, 2_1 4_1, 3_1 4_2, 1_2 2_2",
    "row 5": "1_1 4_1, 2_1 4_2, 2_2 3_1, 1_2 3_2",
    "row 6": "1_1 4_2, 1_2 2_1, 3_1 4_1, 2_2 3_2",
}
EXAMPLE_2_4 = {
    "G": "1_1 2_1, 3_1 4_1, 1_2 3_2, 2_2 4_2, 1_3 4_3, 2_3 3_3",
}
EXAMPLE_2_6 = {
    "G": "1_1 2_2, 2_1 3_2, 3_1 4_2, 4_1 1_2, 1_3 3_4, 2_3 4_4",
}
EXAMPLE_3_3 = {
    "A_{1}": "1_2 2_2, 3_2 4_2, 1_3 3_3, 2_3 4_3, 1_4 4_4, 2_4 3_4",
    "A_{2}": "1_3 2_3, 3_3 4_3, 1_4 3_4, 2_4 4_4, 1_1 4_1, 2_1 3_1",
    "A_{3}": "1_4 2_4, 3_4 4_4, 1_1 3_1, 2_1 4_1, 1_2 4_2, 2_2 3_2",
    "A_{4}": "1_1 2_1, 3_1 4_1, 1_2 3_2, 2_2 4_2, 1_3 4_3, 2_3 3_3",
    "B_{1,1}^{1}": "1_3 2_4, 2_3 3_4, 3_3 4_4, 4_3 1_4, 1_1 3_2, 2_1 4_2",
    "B_{1,2}^{1}": "1_1 2_2, 2_1 3_2, 3_1 4_2, 4_1 1_2, 1_3 3_4, 2_3 4_4",
    "B_{2,1}^{1}": "1_2 2_4, 2_2 3_4, 3_2 4_4, 4_2 1_4, 1_1 3_3, 2_1 4_3",
    "B_{2,2}^{1}": "1_1 2_3, 2_1 3_3, 3_1 4_3, 4_1 1_3, 1_2 3_4, 2_2 4_4",
    "B_{3,1}^{1}": "1_2 2_3, 2_2 3_3, 3_2 4_3, 4_2 1_3, 1_1 3_4, 2_1 4_4",
    "B_{3,2}^{1}": "1_1 2_4, 2_1 3_4, 3_1 4_4, 4_1 1_4, 1_2 3_3, 2_2 4_3",
    "B_{1,1}^{2}": "1_3 4_4, 2_3 1_4, 3_3 2_4, 4_3 3_4, 3_1 1_2, 4_1 2_2",
    "B_{1,2}^{2}": "1_1 4_2, 2_1 1_2, 3_1 2_2, 4_1 3_2, 3_3 1_4, 4_3 2_4",
    "B_{2,1}^{2}": "1_2 4_4, 2_2 1_4, 3_2 2_4, 4_2 3_4, 3_1 1_3, 4_1 2_3",
    "B_{2,2}^{2}": "1_1 4_3, 2_1 1_3, 3_1 2_3, 4_1 3_3, 3_2 1_4, 4_2 2_4",
    "B_{3,1}^{2}": "1_2 4_3, 2_2 1_3, 3_2 2_3, 4_2 3_3, 3_1 1_4, 4_1 2_4",
    "B_{3,2}^{2}": "1_1 4_4, 2_1 1_4, 3_1 2_4, 4_1 3_4, 3_2 1_3, 4_2 2_3",
}

_K4 = np.array([[[1, 2], [3, 4]], [[1, 3], [2, 4]], [[1, 4], [2, 3]]])


def _table(g: int, rows: dict[str, str]) -> Iterator[Batch]:
    for name, row in rows.items():
        vertices = [vertex.split("_") for vertex in row.replace(",", "").split()]
        yield single(name, np.array([(int(x) - 1) * g + int(a) - 1 for x, a in vertices]))


def printed_2_2(n: int, g: int) -> Iterator[Batch]:
    return _table(g, EXAMPLE_2_2)


def printed_2_4(n: int, g: int) -> Iterator[Batch]:
    return _table(g, EXAMPLE_2_4)


def printed_2_6(n: int, g: int) -> Iterator[Batch]:
    return _table(g, EXAMPLE_2_6)


def printed_3_3(n: int, g: int) -> Iterator[Batch]:
    return _table(g, EXAMPLE_3_3)


def derived_2_4(n: int, g: int) -> Iterator[Batch]:
    return strategy_a.generate(n, g, factors=_K4, c=np.array([[r] * n for r in (1, 2, 3)]))


def derived_2_6(n: int, g: int) -> Iterator[Batch]:
    return strategy_b.generate(n, g, indices=[1, 2], symbols=np.array([[1, 2], [3, 4]]))


def derived_3_3(n: int, g: int) -> Iterator[Batch]:
    return odar.even_parts(n, g, parts=_K4, symbols=_K4)
