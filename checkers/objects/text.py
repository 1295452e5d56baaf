"""This is the text form, byte for byte as certificates hash it. docs/certificates.md specifies it."""

import sys
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_BLOCK_BYTES = 1 << 20


class NotTheTextForm(ValueError):
    """These bytes are not what the functions here write."""


def classes_header(n: int, g: int, distance: int) -> bytes:
    return f"# n={n} g={g} distance={distance}\n".encode()


def code_header(n: int, g: int, weight: int, distance: int) -> bytes:
    return f"# code n={n} g={g} weight={weight} distance={distance}\n".encode()


def squares_header(order: int, squares: int) -> bytes:
    return f"# latin order={order} squares={squares}\n".encode()


def array_header(strength: int, columns: int, symbols: int) -> bytes:
    return f"# oa strength={strength} columns={columns} symbols={symbols}\n".encode()


@lru_cache(maxsize=4)
def _vertex_names(n: int, g: int) -> tuple[Array, Array]:
    """Each vertex, right-aligned to one width: as the first end of an edge, and as the second."""
    width = len(f"{n}_{g}")
    # One part's names, with #, ##, ... for its digits. Filling these in is quicker than writing each name.
    blanks = ["#" * digits for digits in range(len(str(n)) + 1)]
    forms = ["".join(f"{blank}_{a}".rjust(width) + ", " for a in range(1, g + 1)) for blank in blanks]
    text = "".join([forms[len(x)].replace(blanks[len(x)], x) for x in map(str, range(1, n + 1))]).encode()
    first = np.frombuffer(text.replace(b",", b""), [("text", f"S{width + 1}")])
    return first, np.frombuffer(text, [("text", f"S{width + 2}")])


def class_lines(n: int, g: int, edges: Array) -> Array:
    r"""Write the bytes of a batch of classes, one row for each line. The vertices must be in range.

    >>> class_lines(3, 2, np.array([[[2, 0], [1, 4]]])).tobytes()
    b'1_1 2_1, 1_2 3_1\n'
    """
    as_first, as_second = _vertex_names(n, g)
    count, size, _ = edges.shape
    stride = as_first.itemsize + as_second.itemsize
    # A line ends in a newline where ", " would be, so its last space falls on the next line's first byte.
    length = size * stride - 1
    text = np.empty(count * length + stride, np.uint8)
    first = np.ndarray((count, size), as_first.dtype, text, 0, (length, stride))
    second = np.ndarray((count, size), as_second.dtype, text, as_first.itemsize, (length, stride))
    if "numba" in sys.modules:  # several times as fast, but not worth loading Numba for
        _kernel()(np.ascontiguousarray(edges, np.int32), as_first, as_second, first, second)
    else:
        second[...] = as_second.take(np.maximum(edges[..., 0], edges[..., 1]))
        first[...] = as_first.take(np.minimum(edges[..., 0], edges[..., 1]))
    lines = text[:-stride].reshape(count, length)
    lines[:, -1] = ord("\n")
    return lines


def _write(edges: Array, as_first: Array, as_second: Array, first: Array, second: Array) -> None:
    for row in range(edges.shape[0]):
        for place in range(edges.shape[1]):
            u, v = np.uint32(edges[row, place, 0]), np.uint32(edges[row, place, 1])
            if max(u, v) >= len(as_first):
                raise IndexError("a vertex is out of range")
            first[row, place], second[row, place] = as_first[min(u, v)], as_second[max(u, v)]


@cache
def _kernel() -> Callable[..., None]:
    from .compiled import compiled

    return compiled(_write)


def read_classes(stream: BinaryIO, n: int, g: int) -> Iterator[Array]:
    """Read batches from the lines after the header. Anything but the exact form raises NotTheTextForm."""
    number = 2
    while lines := stream.readlines(_BLOCK_BYTES):
        lengths = np.array([len(line) for line in lines])
        starts = [0, *(np.flatnonzero(np.diff(lengths)) + 1).tolist()]
        for start, stop in zip(starts, [*starts[1:], len(lines)], strict=True):
            text = np.frombuffer(b"".join(lines[start:stop]), np.uint8).reshape(stop - start, -1)
            yield _parse_lines(text, n, g, number + start)
        number += len(lines)


def _parse_lines(text: Array, n: int, g: int, first: int) -> Array:
    """Read equally long lines leniently, then insist that writing them again gives the same bytes."""
    width = len(f"{n}_{g}")
    size, rest = divmod(text.shape[1] + 1, 2 * width + 3)
    if rest:
        raise NotTheTextForm(f"line {first} is not in the text form")
    strides = (text.shape[1], 2 * width + 3, width + 1, 1)
    cells = np.lib.stride_tricks.as_strided(text, (len(text), size, 2, width), strides, writeable=False)
    part, label = np.zeros((2, *cells.shape[:3]), np.int32)
    for position in range(width):
        column = np.ascontiguousarray(cells[..., position])
        underscore = column == ord("_")
        part += label * underscore
        label = (label * 10 + (column & 15)) * ~underscore  # a space counts as the digit 0
    edges: Array = np.clip((part - 1) * g + label - 1, 0, n * g - 1)
    wrong = (class_lines(n, g, edges) != text).any(axis=1)
    if wrong.any():
        raise NotTheTextForm(f"line {first + int(wrong.argmax())} is not in the text form")
    return edges


def symbol_lines(rows: Array, largest: int) -> Array:
    r"""Write rows of symbols from 0 to `largest`, right-aligned to its width and one space apart.

    >>> symbol_lines(np.array([[1, 10], [10, 1]]), 10).tobytes()
    b' 1 10\n10  1\n'
    """
    width = len(str(largest))
    table = np.array([f"{symbol:>{width}} " for symbol in range(largest + 1)], "S")
    lines = table.view(f"V{width + 1}").take(rows).view(np.uint8).reshape(len(rows), -1)
    lines[:, -1] = ord("\n")
    return lines


def read_symbols(body: bytes, columns: int, largest: int) -> Array:
    """Undo `symbol_lines`. Anything but its exact output raises NotTheTextForm."""
    cell = len(str(largest)) + 1
    if not body or len(body) % (columns * cell):
        raise NotTheTextForm(f"the rows do not each have {columns} symbols in the text form")
    cells = np.frombuffer(body, np.uint8).reshape(-1, columns, cell)
    rows = np.zeros(cells.shape[:2], np.int32)
    for position in range(cell - 1):
        rows = rows * 10 + (cells[..., position] & 15)
    if rows.max() > largest or symbol_lines(rows, largest).tobytes() != body:
        raise NotTheTextForm("the rows are not in the text form")
    return rows
