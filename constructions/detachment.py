"""Detachment builds every case at distance 3. It is not the paper's; docs/detachment.md has the proof.

Here parts and labels are counted from 0. The k-th time that a pair x < y occurs in the list, its
labels are labels[0, pair, k] at x and labels[1, pair, k] at y, where pair = y(y-1)/2 + x.
A label depends on the whole list, so even one class costs as much as all, and the batches are not lazy.

>>> from onefactor.constructions.batches import show
>>> show(2, generate(3, 2), "L_{1}")
L_{1}: 1_1 2_1, 2_2 3_2, 1_2 3_1
"""

from collections.abc import Iterator
from math import comb

import numpy as np

from .batches import Array, Batch, classes_per_batch
from .ingredients.compiled import compiled
from .ingredients.edge_colouring import colour_edges
from .ingredients.frame_lists import FrameList, frame_list


def generate(n: int, g: int, *, frames: FrameList | None = None) -> Iterator[Batch]:
    """Yield one code for each frame. For odd gn and n > g, the last code is short."""
    frames = frames or frame_list(n, g)
    table, runs = np.sort(frames.table - 1).astype(np.int32), frames.runs.astype(np.int32)
    labels = _label(n, g, table, runs)
    sizes = (runs[..., 1] - runs[..., 0]).sum(axis=1)
    used = np.zeros(comb(n, 2), np.int32)
    starts = [0, *(np.flatnonzero(np.diff(sizes)) + 1).tolist()]
    for start, stop in zip(starts, [*starts[1:], len(runs)], strict=True):
        size = int(sizes[start])
        step = classes_per_batch(size)
        for first in range(start, stop, step):
            chosen = runs[first : min(first + step, stop)]
            numbers = first + 1 + np.arange(len(chosen))[:, None]
            yield Batch("L_{%d}", numbers, lift(table, chosen, size, labels, used, g))


def _label(n: int, g: int, table: Array, runs: Array) -> Array:
    """Take the parts in turn, and colour the graph of frames against bundles."""
    labels = np.zeros((2, comb(n, 2), g * g), np.uint8 if g <= 256 else np.uint16)
    order = np.argsort(table.ravel(), kind="stable")
    for x, ends in enumerate(np.split(order, np.cumsum(np.bincount(table.ravel(), minlength=n))[:-1])):
        frame, bundle = bundles(x, ends >> 1, table.ravel()[ends ^ 1], runs, labels, n, g)
        colours = colour_edges(frame, bundle, g).reshape(n - 1, g * g)
        later = np.arange(x + 1, n)
        labels[1, comb(x, 2) : comb(x + 1, 2)] = colours[:x]
        labels[0, later * (later - 1) // 2 + x] = colours[x:]
    return labels


def _bundles(
    x: int, rows: Array, others: Array, runs: Array, labels: Array, n: int, g: int
) -> tuple[Array, Array]:
    """Return the frame and the bundle of each end at x, by the other part and then by occurrence.

    `rows` are the rows of the table that hold x, in order, and `others` the other part in each.
    """
    frame, bundle = np.empty((n - 1) * g * g, np.int32), np.empty((n - 1) * g * g, np.int32)
    used = np.zeros(n - 1, np.int32)
    for number in range(len(runs)):
        for run in range(runs.shape[1]):
            row = np.searchsorted(rows, runs[number, run, 0])
            while row < len(rows) and rows[row] < runs[number, run, 1]:
                y = others[row]
                slot = y - (y > x)
                if y == x or used[slot] == g * g:
                    raise ValueError("not a frame list: a loop, or a pair that occurs too often")
                k = used[slot]
                frame[slot * g * g + k] = number
                bundle[slot * g * g + k] = slot * g + (
                    k // g if y > x else labels[0, x * (x - 1) // 2 + y, k]
                )
                used[slot] += 1
                row += 1
    if used.min() < g * g:
        raise ValueError("not a frame list: a pair occurs too seldom")
    return frame, bundle


def _lift(table: Array, runs: Array, size: int, labels: Array, used: Array, g: int) -> Array:
    """Return the codes over these frames. `used` counts how often each pair has occurred so far."""
    edges = np.empty((len(runs), size, 2), np.int32)
    for number in range(len(runs)):
        place = 0
        for run in range(runs.shape[1]):
            for row in range(runs[number, run, 0], runs[number, run, 1]):
                x, y = table[row, 0], table[row, 1]
                pair = y * (y - 1) // 2 + x
                edges[number, place, 0] = x * g + labels[0, pair, used[pair]]
                edges[number, place, 1] = y * g + labels[1, pair, used[pair]]
                used[pair] += 1
                place += 1
    return edges


bundles, lift = compiled(_bundles), compiled(_lift)
