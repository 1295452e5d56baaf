from itertools import product

import pytest

from onefactor.checkers.arithmetic.optimum import code_exists


@pytest.mark.parametrize(
    ("n", "g", "weight", "distance", "largest"),
    [(5, 1, 3, 4, 2), (6, 1, 3, 4, 4), (7, 1, 3, 4, 7), (4, 2, 2, 3, 4), (3, 2, 2, 2, 6), (3, 1, 2, 2, 3)],
)
def test_the_largest_code(n, g, weight, distance, largest):
    """The first three are the packings of triples on 5, 6 and 7 points."""
    words = [word for word in product(range(g + 1), repeat=n) if n - word.count(0) == weight]
    assert code_exists(words, distance, largest) and not code_exists(words, distance, largest + 1)
