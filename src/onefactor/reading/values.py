"""Nested Python lists, written out as a section for the same steps to read."""

import re
from collections.abc import Iterable, Mapping
from math import inf
from numbers import Integral
from typing import Any

import numpy as np

from onefactor.core.errors import BadInput

from . import limits
from .sections import Section

_SYMBOLS = re.compile(r"[\w∞]+( [\w∞]+)*")


def values_section(values: object) -> Section:
    """Its line is 0, since the lines mean nothing to the caller.

    >>> values_section({"F": [(0, "inf")]}).text
    '[[(0, inf)]]'
    """
    if isinstance(values, bytes | bytearray) or not isinstance(values, Iterable):
        raise BadInput(f"cannot check {type(values).__name__}: give a design, a path or nested lists")
    names = tuple(map(str, values)) if isinstance(values, Mapping) else ()
    text = _written(values.values() if isinstance(values, Mapping) else values, 1)
    return Section(text, 0, container="Python values", names=names)


def _written(value: Any, depth: int) -> str:
    if type(value) is int and abs(value) < 10**12:
        return str(value)
    if isinstance(value, np.ndarray | np.generic):
        return _written(value.tolist(), depth)
    if isinstance(value, str) and _SYMBOLS.fullmatch(value):
        return value
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        limits.within(depth, limits.NESTING, "the nesting of lists")
        inside = ", ".join([_written(item, depth + 1) for item in value])
        return f"({inside})" if isinstance(value, tuple) else f"[{inside}]"
    if isinstance(value, float) and value == inf:
        return "inf"
    if isinstance(value, Integral) and not isinstance(value, int):  # such as Sage's integers
        return _written(int(value), depth)
    shown = "a huge number" if type(value) is int else repr(value)[:40]
    raise BadInput(f"{shown} is not a symbol: use whole numbers or letters")
