"""A subject is the kind of object that a claim promises, with its checker and its text form."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from math import prod
from typing import Any, BinaryIO

from . import text
from .arrays import check_orthogonal_array
from .codes import check_optimal_code
from .decomposition import check_decomposition, check_optimal_codes
from .latin import check_latin_squares
from .sizes import optimal_size
from .text import Array, NotTheTextForm
from .verdict import Verdict, reject

Sink = Callable[[Any], object]


class Subject(ABC):
    header: bytes
    size: int
    """Edges, or for other objects rows: what `--keep-witnesses` is compared with."""
    checked: dict[str, Any]
    """What a valid verdict establishes. A certificate states it."""

    @abstractmethod
    def judge(self, made: Any, sink: Sink) -> Verdict:
        """Check what a generator made, and pass the text of all that was accepted to the sink."""

    @abstractmethod
    def _read_body(self, stream: BinaryIO) -> Any: ...

    def read(self, stream: BinaryIO) -> Any:
        """Read a stored witness into the form that `judge` takes."""
        if stream.readline(200) != self.header:
            raise NotTheTextForm(f"its first line is not {self.header.decode().strip()!r}")
        return self._read_body(stream)


class ClassesSubject(Subject):
    """The object is a decomposition, a best possible partition, or a single optimal code of weight 2."""

    def __init__(self, n: int, g: int, distance: int, kind: str) -> None:
        self._cell, self._kind = (n, g, distance), kind
        optimal = optimal_size(n, g, distance)
        self.header = text.classes_header(n, g, distance)
        self.size = optimal if kind == "optimal-code" else g * g * n * (n - 1) // 2
        classes = -(-self.size // optimal)
        self.checked = {
            "object": kind,
            "n": n,
            "g": g,
            "distance": distance,
            "classes": classes,
            "edges": self.size,
        }

    def judge(self, made: Iterable[Any], sink: Sink) -> Verdict:
        n, g, _ = self._cell
        classes = 0

        def arrays() -> Iterator[Array]:
            nonlocal classes
            sink(self.header)
            for batch in made:
                edges = getattr(batch, "edges", batch)
                yield edges
                # The checker asks for the next batch only if it accepted this one.
                classes += len(edges)
                if len(edges) and sink is not discard:
                    sink(text.class_lines(n, g, edges))

        if self._kind != "optimal-code":
            return check_decomposition(*self._cell, arrays(), self._kind == "best-possible-partition")
        verdict = check_optimal_codes(*self._cell, arrays())
        return (
            reject("shape", f"there are {classes} codes, not one")
            if verdict.valid and classes != 1
            else verdict
        )

    def _read_body(self, stream: BinaryIO) -> Iterator[Array]:
        return text.read_classes(stream, *self._cell[:2])


class ArraySubject(Subject):
    """The object is one array of symbols."""

    def __init__(
        self,
        header: bytes,
        shape: tuple[int, ...],
        largest: int,
        check: Callable[[Array], Verdict],
        checked: dict[str, Any],
    ) -> None:
        self.header, self.checked = header, checked
        self._shape, self._largest, self._check = shape, largest, check
        self.size = prod(shape[:-1])

    def judge(self, made: Array, sink: Sink) -> Verdict:
        verdict = self._check(made)
        if verdict.valid:
            sink(self.header)
            sink(text.symbol_lines(made.reshape(self.size, -1), self._largest))
        return verdict

    def _read_body(self, stream: BinaryIO) -> Array:
        rows = text.read_symbols(stream.read(), self._shape[-1], self._largest)
        return rows.reshape(self._shape) if len(rows) == self.size else rows


def discard(_: Any) -> None:
    """Use this sink when only the verdict is wanted."""


def _words(n: int, g: int, w: int, distance: int) -> ArraySubject:
    size = optimal_size(n, g, distance, w)
    checked = {
        "object": "optimal-constant-weight-code",
        "n": n,
        "g": g,
        "weight": w,
        "distance": distance,
        "words": size,
    }
    header = text.code_header(n, g, w, distance)
    return ArraySubject(
        header, (size, n), g, lambda words: check_optimal_code(words, n, g, w, distance), checked
    )


def _squares(order: int) -> ArraySubject:
    checked = {"object": "orthogonal-latin-squares", "order": order, "squares": 2}
    header = text.squares_header(order, 2)
    return ArraySubject(
        header, (2, order, order), order, lambda pair: check_latin_squares(pair, order, 2), checked
    )


def _array(t: int, n: int, q: int) -> ArraySubject:
    checked = {"object": "orthogonal-array", "strength": t, "columns": n, "symbols": q}
    header = text.array_header(t, n, q)
    return ArraySubject(header, (q**t, n), q, lambda array: check_orthogonal_array(array, t, n, q), checked)


ROWS: dict[str, Callable[..., ArraySubject]] = {"words": _words, "squares": _squares, "array": _array}
"""From its parameters, each kind of object that is not made of classes."""
