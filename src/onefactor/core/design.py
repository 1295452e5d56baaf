"""A design is a decomposition that is generated on demand, with the route that gives it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, overload

from onefactor.core.class_names import Grid, NoSuchClass, count, named
from onefactor.core.errors import BadInput, DoesNotExist, LimitExceeded
from onefactor.core.limits import edge_count
from onefactor.core.vertices import Vertices

if TYPE_CHECKING:
    from onefactor.checkers.objects.verdict import Edge, Vertex
    from onefactor.constructions.batches import Array, Batch

KEPT_EDGES = 1 << 20
"""A design up to this size is kept from the first time that something is looked up in it."""
MAX_ARRAY_EDGES = 10**8


@dataclass(frozen=True)
class Derivation:
    """The result `by` is applied at `parameters` to the objects that `inputs` give.

    `revision` says which of the result's generators is meant, should it ever have a second.
    """

    by: str
    parameters: dict[str, int]
    inputs: tuple[Derivation, ...] = ()
    revision: int = 1

    def as_json(self) -> dict[str, Any]:
        return {
            "by": self.by,
            "parameters": dict(self.parameters),
            "inputs": [node.as_json() for node in self.inputs],
            "revision": self.revision,
        }


@dataclass(frozen=True)
class Design:
    """A design has the edges of K_{n x g} in named classes. One from `build` is generated for each pass.

    If `best_possible` is true, gn is odd and one class is short: it is no optimal decomposition.

    >>> from onefactor import build
    >>> design = build(3, 2)
    >>> len(design), design["E_1"] == design[1], design.class_of("1_2 2_2")
    (4, True, 'E_{1}')
    """

    n: int
    g: int
    distance: int
    best_possible: bool
    derivation: Derivation
    _batches: Callable[[], Iterator[Batch]] = field(repr=False, compare=False)
    _outline: Callable[[], Iterator[Batch | Grid]] | None = field(default=None, repr=False, compare=False)
    """The same classes in any order, where `_batches` cannot give their names without making edges."""
    _points: tuple[str, ...] | None = field(default=None, repr=False)
    """What its file calls each vertex, unless that counts parts and labels from 1."""
    _sources: tuple[str, ...] = field(default=(), repr=False)
    """Digests of what the user gave, which tell apart two designs with one derivation."""
    _html: Callable[[Design], str] | None = field(default=None, repr=False, compare=False)

    def classes(self) -> Iterator[list[Edge]]:
        """Each class, as a list of edges ((x, a), (y, b)) with x < y, counted from 1."""
        for batch in self._batches():
            yield from map(self._edges, batch.edges)

    def names(self) -> Iterator[str]:
        """Yield the name of each class, as the paper or the file prints it."""
        for batch in self._batches():
            yield from batch.names()

    def vertices(self) -> Iterator[tuple[Vertex, str]]:
        """Each vertex (x, a), with its name in the design's file or in the paper's notation."""
        for number in range(self.n * self.g):
            yield self._vertices.pair(number), self._vertices.name(number)

    def class_of(self, edge: Edge | str) -> str:
        """Name the first class that has the edge: ((x, a), (y, b)), or two vertices' names."""
        ends = self._vertices.edge(edge)
        for name in self._holders(*ends):
            return name
        raise DoesNotExist(f"the edge {' '.join(map(self._vertices.name, ends))} is in no class")

    def __iter__(self) -> Iterator[list[Edge]]:
        return self.classes()

    def __len__(self) -> int:
        return self._length

    def __bool__(self) -> bool:
        return True  # without this, Python would count the classes

    @overload
    def __getitem__(self, key: int | str) -> list[Edge]: ...
    @overload
    def __getitem__(self, key: slice) -> list[list[Edge]]: ...
    def __getitem__(self, key: int | str | slice) -> list[Edge] | list[list[Edge]]:
        """Return a class by its position, counted from 0, or by its name."""
        if isinstance(key, str):
            return self._edges(self._named([key])[0].edges[0])
        try:
            places = range(len(self))[key]
        except IndexError:
            raise NoSuchClass(f"there is no position {key}: they run from 0 to {len(self) - 1}") from None
        if isinstance(places, int):
            return next(self._at(range(places, places + 1)))
        return list(self._at(places)) if places.step > 0 else list(self._at(places[::-1]))[::-1]

    def __contains__(self, item: object) -> bool:
        if not isinstance(item, str):
            return any(item == edges for edges in self)
        try:
            return bool(self._named([item]))
        except NoSuchClass:
            return False

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        """Return the numbers of `classes()` in the shape (classes, edges, 2, 2)."""
        import numpy as np

        if edge_count(self.n, self.g) > MAX_ARRAY_EDGES:
            raise LimitExceeded(f"an array is limited to {MAX_ARRAY_EDGES:,} edges; take a class at a time")
        edges = [batch.edges for batch in self._batches()]
        if len({each.shape[1] for each in edges}) != 1:
            raise BadInput("the classes differ in size, so they make no array; take a class at a time")
        array: Array = np.stack(np.divmod(np.sort(np.concatenate(edges)), self.g), axis=-1, dtype=dtype)
        array += 1
        return array

    def _repr_html_(self) -> str | None:
        return self._html(self) if self._html else None

    @cached_property
    def _vertices(self) -> Vertices:
        return Vertices(self.n, self.g, self._points)

    @cached_property
    def _kept(self) -> list[Batch] | None:
        return list(self._batches()) if edge_count(self.n, self.g) <= KEPT_EDGES else None

    @cached_property
    def _length(self) -> int:
        return sum(map(count, self._index()))

    def _index(self) -> Iterable[Batch | Grid]:
        return self._outline() if self._outline else self._kept or self._batches()

    def _named(self, names: list[str]) -> list[Batch]:
        return named(self._index, names)

    def _at(self, places: range) -> Iterator[list[Edge]]:
        rows = ((batch, row) for batch in self._kept or self._batches() for row in range(len(batch.indices)))
        for batch, row in islice(rows, places.start, places.stop, places.step) if places else ():
            yield self._edges(batch.only(row).edges[0])

    def _holders(self, u: int, v: int) -> Iterator[str]:
        """Yield the name of each class that has the edge."""
        for batch in self._kept or self._batches():
            first, second = batch.edges[..., 0], batch.edges[..., 1]
            found = ((first == u) & (second == v)) | ((first == v) & (second == u))
            for row in found.any(axis=1).nonzero()[0]:
                yield from batch.only(row).names()

    def _edges(self, pairs: Array) -> list[Edge]:
        g = self.g
        return [((u // g + 1, u % g + 1), (v // g + 1, v % g + 1)) for u, v in map(sorted, pairs.tolist())]
