"""This module numbers a file's symbols, so that no typo or gap changes the size of the object."""

import re
from dataclasses import dataclass

import numpy as np

from onefactor.checkers.objects.text import Array

INFINITY = r"(?:\+?[Ii](?i:nf(?:inity|ty)?+)|∞|oo)"
_INTEGER = re.compile("-?[0-9]{1,12}")
_INFINITY = re.compile(INFINITY)


@dataclass(frozen=True)
class Alphabet:
    """An alphabet holds the symbols in order. A symbol of the file that is not among them is out of range."""

    names: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.names)

    @property
    def base(self) -> int | None:
        return int(self.names[0]) if self.names[0] in ("0", "1") else None

    def numbers(self, symbols: list[str]) -> Array:
        """Return the place of each symbol, or -1."""
        places = {name: place for place, name in enumerate(self.names)}
        return np.array([places.get(symbol, -1) for symbol in symbols], np.int32)

    def __str__(self) -> str:
        names = self.names
        return ", ".join(names if len(names) <= 6 else [*names[:2], "...", *names[-2:]])


def canonical(symbols: list[str], counts: Array) -> tuple[list[str], Array]:
    """Merge the spellings of each symbol, and return the new place of each old one.

    `07` is 7, and infinity has many names. `A` is `a`, unless the file uses both as much as any other
    letter, as it would if they were two symbols.
    """
    letters = {count for symbol, count in zip(symbols, counts.tolist(), strict=True) if symbol.isalpha()}
    first: dict[str, tuple[int, str]] = {}
    places = []
    for symbol in symbols:
        if _INTEGER.fullmatch(symbol):
            key = symbol = str(int(symbol))
        elif _INFINITY.fullmatch(symbol):
            key = "∞"
        else:
            key = symbol.casefold() if len(letters) > 1 and len(symbols) < 40 else symbol
        places.append(first.setdefault(key, (len(first), symbol))[0])
    return [symbol for _, symbol in first.values()], np.array(places, np.int32)


def key_of(symbol: str) -> str:
    """Return what all the spellings of a symbol have in common."""
    return str(int(symbol)) if _INTEGER.fullmatch(symbol) else _INFINITY.sub("∞", symbol).casefold()


def coordinates(counts: dict[tuple[str, str], int]) -> list[dict[str, int]]:
    """Count how often each part occurs, and each label."""
    found: list[dict[str, int]] = [{}, {}]
    for point, count in counts.items():
        for symbols, symbol in zip(found, point, strict=True):
            symbols[symbol] = symbols.get(symbol, 0) + count
    return found


def occurring(symbols: list[str], cells: Array) -> dict[str, int]:
    counts = np.bincount(cells.ravel())
    return {symbols[place]: int(counts[place]) for place in np.flatnonzero(counts).tolist()}


def regular(counts: dict[str, int]) -> dict[str, int]:
    """Leave out the rare symbols. A design uses all its symbols equally often, so these are typos."""
    total = sum(counts.values())
    typical = sum(count * count for count in counts.values()) / max(1, total)
    kept = {symbol: count for symbol, count in counts.items() if 2.4 * count > typical}
    return kept if total - sum(kept.values()) <= max(2, total // 20) else counts


def as_found(counts: dict[str, int]) -> Alphabet:
    """Put the numbers in order, then the other symbols, with infinity last."""

    def rank(symbol: str) -> tuple[int, int, str]:
        number = int(symbol) if _INTEGER.fullmatch(symbol) else None
        return (1, bool(_INFINITY.match(symbol)), symbol) if number is None else (0, number, "")

    return Alphabet(tuple(sorted(counts, key=rank)) or ("1",))


def counted(counts: dict[str, int], size: int | None = None, base: int | None = None) -> Alphabet:
    """Count from 0 or 1 with no gap, and then add the other symbols: `size` in all, if it is given.

    >>> str(counted({"0": 5, "1": 5, "3": 5, "inf": 5})), str(counted({"a": 5, "b": 5}, 3))
    ('0, 1, 2, 3, inf', 'a, b, ?3')
    """
    found = as_found(counts).names
    numbers = [int(symbol) for symbol in found if _INTEGER.fullmatch(symbol)]
    others = list(found[len(numbers) :])
    if not numbers:
        kept = sorted(others, key=lambda symbol: -counts[symbol])[:size]
        absent = [f"?{place + 1}" for place in range(len(kept), size or 0)]
        return Alphabet((*as_found(dict.fromkeys(kept, 1)).names, *absent))
    if base is None:
        base = 0 if 0 in numbers else 1
    if size is None:
        size = max(1, numbers[-1] + 1 - base) + len(others)
        if size > 4 * len(found) + 100:  # names such as 101, 202: filling the gaps would make no sense
            return Alphabet(found)
    others = others[: max(0, size - 1)]
    return Alphabet((*map(str, range(base, base + size - len(others))), *others))
