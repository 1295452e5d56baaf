"""This module names a design's vertices, and reads an edge as people type it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from operator import index
from typing import Any

from onefactor.checkers.objects.verdict import Vertex
from onefactor.core.errors import BadInput

_Words = tuple[str, ...]
_RAISED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


@dataclass(frozen=True)
class Vertices:
    """Vertex (x, a) is the number (x-1)g + (a-1)."""

    n: int
    g: int
    own: tuple[str, ...] | None = None
    """The file's own names for the vertices, if it has any."""

    def pair(self, number: int) -> Vertex:
        return number // self.g + 1, number % self.g + 1

    def name(self, number: int) -> str:
        if self.own:
            return self.own[number]
        return f"{number // self.g + 1}_{number % self.g + 1}" if self.g > 1 else str(number + 1)

    def edge(self, edge: Any) -> tuple[int, int]:
        """Return its ends, the smaller first. Pairs (x, a) count from 1, and a text names the vertices.

        >>> [Vertices(3, 2).edge(edge) for edge in ("2_1 1_2", "{(1,2), (2,1)}", "1₂-2₁", ((1, 2), (2, 1)))]
        [(1, 2), (1, 2), (1, 2), (1, 2)]
        """
        u, v = sorted(self._from_text(edge) if isinstance(edge, str) else self._from_pairs(edge))
        if u // self.g == v // self.g:
            raise BadInput(f"{self.name(u)} {self.name(v)} is no edge: both vertices lie in one part")
        return u, v

    def _number(self, x: int, a: int) -> list[int]:
        return [(x - 1) * self.g + a - 1] if 1 <= x <= self.n and 1 <= a <= self.g else []

    def _from_pairs(self, edge: Any) -> list[int]:
        try:
            (x, a), (y, b) = edge
            ends = self._number(index(x), index(a)) + self._number(index(y), index(b))
        except (TypeError, ValueError):
            ends = []
        if len(ends) != 2:
            raise BadInput(
                f"{edge!r} is no edge ((x, a), (y, b)) with parts from 1 to {self.n} "
                f"and labels from 1 to {self.g}"
            )
        return ends

    def _from_text(self, text: str) -> tuple[int, int]:
        for words in (_words(text), _words(re.sub(r"(?<=[^\s_({,-])\s*[-–]+", " ", text))):
            cuts = [(self._called(words[:cut]), self._called(words[cut:])) for cut in range(len(words[:20]))]
            if len(found := {(u, v) for first, second in cuts for u in first for v in second}) == 1:
                return found.pop()
        raise BadInput(
            f'"{text}" is no edge: give two vertices from {self.name(0)} to '
            f'{self.name(self.n * self.g - 1)}, as in "{self.name(0)} {self.name(self.g)}"'
        )

    def _called(self, words: _Words) -> list[int]:
        if self.own:
            return self._by_words.get(words, [])
        words = (*words, "1") if self.g == len(words) == 1 else words
        return (
            self._number(*map(int, words)) if re.fullmatch("[0-9]{1,9} [0-9]{1,9}", " ".join(words)) else []
        )

    @cached_property
    def _by_words(self) -> dict[_Words, list[int]]:
        found = defaultdict(list)
        for number, name in enumerate(self.own or ()):
            found[_words(name)].append(number)
        return found


def _words(text: str) -> _Words:
    text = re.sub("[₀-₉]+", lambda digits: f"_{digits[0].translate(_RAISED)} ", text)
    text = re.sub(r"\\infty|∞|\binf(?:ty|inity)(?![a-z])|\boo(?![a-z])", " inf ", text)
    return tuple(re.findall(r"[^\s_,;(){}\[\]$\\]+", text))
