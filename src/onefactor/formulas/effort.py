"""This module measures the work of a search in steps, so that no verdict depends on a machine's speed.

A step is one operation on one entry of an array of machine integers.
"""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from math import inf

import numpy as np

from onefactor.core.errors import LimitExceeded

EDGE = 40
"""The steps that it takes to check an edge, or to make an entry of an ingredient."""
_CALL = 1000
"""The steps that an operation costs, however few entries it has."""
_LONG_INTEGER = 60
_AT_ONCE = 15 * 10**7
"""The steps for one batch of classes. All that they make may be in memory together, at 8 bytes a step."""


class Effort:
    def __init__(self, limit: float = inf) -> None:
        self.limit, self.spent = limit, 0
        self._batch_limit = inf
        self._paid: set[Hashable] = set()

    def spend(self, steps: int) -> None:
        """Call this before the work. Work that passes the limit is refused, and then costs nothing."""
        if self.spent + steps > min(self.limit, self._batch_limit):
            raise LimitExceeded("running the file passes the limit of the search")
        self.spent += steps

    def spend_on(self, value: object) -> None:
        if isinstance(value, np.ndarray):
            self.spend(_CALL + value.size * (_LONG_INTEGER if value.dtype == object else 1))
        else:
            self.spend(_CALL // 4)

    def spend_once(self, what: Hashable, steps: int) -> None:
        """Pay for something that is kept once it is made."""
        if what not in self._paid:
            self.spend(steps)
            self._paid.add(what)

    @contextmanager
    def batch(self) -> Iterator[None]:
        self._batch_limit = self.spent + _AT_ONCE if self.limit < inf else inf
        try:
            yield
        finally:
            self._batch_limit = inf
