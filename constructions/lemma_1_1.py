"""Lemma 1.1 cites optimal codes of weight w at distances 2 and 2w. The construction here is ours."""

from itertools import combinations, product

import numpy as np

from .batches import Array


def generate(n: int, g: int, w: int, distance: int) -> Array:
    """Return the code with one word in each row, over the symbols 0 to g.

    >>> generate(5, 1, 2, 4).tolist()
    [[1, 1, 0, 0, 0], [0, 0, 1, 1, 0]]
    """
    if distance == 2:
        # On every support, the entries whose sum is a multiple of g: no single change keeps that.
        supports = np.array(list(combinations(range(n), w)))
        entries = np.array([row for row in product(range(1, g + 1), repeat=w) if sum(row) % g == 0])
    else:
        supports = np.arange(n // w * w).reshape(-1, w)
        entries = np.ones((1, w), np.int64)
    words = np.zeros((len(supports), len(entries), n), np.int16)
    for block, support in zip(words, supports, strict=True):
        block[:, support] = entries
    return words.reshape(-1, n)
