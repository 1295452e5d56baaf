"""This module checks frame lists, from which docs/detachment.md lifts its decompositions."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .verdict import Verdict, reject


def check_frames(n: int, g: int, frames: Iterable[NDArray[Any]]) -> Verdict:
    """Is each frame a nonempty simple graph on 1..n of degree at most g, with each pair in g^2 frames?

    >>> check_frames(2, 2, [np.array([[1, 2]])] * 3).fault.message
    'parts 1 and 2 are joined in 3 frames, not 4'
    """
    times = np.zeros((n + 1, n + 1), np.int64)
    for number, frame in enumerate(frames, 1):
        if frame.ndim != 2 or frame.shape[1] != 2 or frame.dtype.kind not in "iu" or not frame.size:
            return reject("shape", f"frame {number} is not a nonempty list of pairs", number)
        if frame.min() < 1 or frame.max() > n:
            return reject("range", f"frame {number} has a part outside 1 to {n}", number)
        x, y = np.sort(frame.astype(np.int64)).T
        if (x == y).any() or len(np.unique(x * n + y)) != len(frame):
            return reject("simple", f"frame {number} has a loop or a repeated pair", number)
        degrees = np.bincount(np.concatenate([x, y]))
        if degrees.max() > g:
            return reject("degree", f"frame {number} has degree above {g} at part {degrees.argmax()}", number)
        times[x, y] += 1
    for i, j in (np.argwhere(np.triu(times[1:, 1:] != g * g, 1))[:1] + 1).tolist():
        return reject("count", f"parts {i} and {j} are joined in {times[i, j]} frames, not {g * g}", i, j)
    return Verdict()
