"""A listing holds the edges of a section as one notation reads them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from onefactor.reading.alphabet import canonical
from onefactor.reading.section import Section
from onefactor.reading.units import Units, numbered, numbering

Point = tuple[str, str]
"""The symbols of a part and of a label. Without a label, the second is empty."""

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉", "_")


@dataclass(frozen=True)
class Spelling:
    edge_template: str = "{} {}"
    end_template: str = "{}_{}"
    lowered: bool = False
    """Whether labels are Unicode subscripts."""
    length: int = 0
    """Of a codeword, if edges are written as such, with `separator` between the symbols."""
    separator: str = ""
    called: dict[Point, str] = field(default_factory=dict)
    """The file's own names, if it does not give the parts."""

    def end(self, point: Point) -> str:
        if point in self.called or not point[1]:
            return self.called.get(point, point[0])
        text = self.end_template.format(*point)
        return re.sub("_[0-9]+", lambda match: match[0].translate(_LOWERED), text) if self.lowered else text

    def vertex(self, point: Point) -> str:
        """Write a vertex as it would stand alone."""
        loose = point[1] and not self.called and re.match(r"\{\}[ \t,;|&]", self.end_template)
        return "({},{})".format(*point) if loose else self.end(point)

    def edge(self, u: Point, v: Point) -> str:
        """
        >>> ends = ("1", "2"), ("4", "1")
        >>> Spelling(length=5).edge(*ends), Spelling(lowered=True).edge(*ends)
        ('20010', '1₂ 4₁')
        """
        if not self.length:
            return self.edge_template.format(self.end(u), self.end(v))
        if u == v:
            return u[0]
        return self.separator.join(dict([u, v]).get(str(place), "0") for place in range(1, self.length + 1))


def template(match: re.Match[str], groups: tuple[int, int]) -> str:
    """Return the matched text, with a slot in place of each of two groups."""
    bounds = [match.start(), *match.span(groups[0]), *match.span(groups[1]), match.end()]
    fixed = [match.string[start:stop] for start, stop in zip(bounds[::2], bounds[1::2], strict=True)]
    slotted = "{}".join(text.replace("{", "{{").replace("}", "}}") for text in fixed)
    return re.sub(r"(?<=[(\[]) | (?=[)\]])", "", " ".join(slotted.split()))


@dataclass(frozen=True)
class Listing:
    """The edges are not yet grouped or numbered. A codeword of the wrong weight is a loop at its own text."""

    section: Section
    units: Units
    """The cells are the two ends, as places in `points`."""
    points: list[Point]
    notation: str
    spelling: Spelling
    certain: bool = False
    """Whether nothing else could have been meant."""
    strays: frozenset[str] = frozenset()
    """The symbols that are known to be out of range."""

    def counts(self) -> dict[Point, int]:
        """Count how often each point occurs, if it does."""
        counts = np.bincount(self.units.cells.ravel()).tolist()
        return {point: count for point, count in zip(self.points, counts, strict=False) if count}

    def renamed(self, points: list[Point]) -> "Listing":
        """Put these in place of the points. Some of them may be the same."""
        numbers = numbering()
        cells = numbered(points, numbers)[self.units.cells]
        return replace(self, units=replace(self.units, cells=cells), points=list(numbers))

    def canonical(self) -> "Listing":
        """Merge the spellings of each symbol."""
        numbers = numbering()
        places = numbered((symbol for point in self.points for symbol in point), numbers)
        counts = np.bincount(self.units.cells.ravel(), minlength=len(self.points))
        symbols, merged = canonical(list(numbers), np.bincount(places, counts.repeat(2)))
        return self.renamed([(symbols[x], symbols[a]) for x, a in merged[places].reshape(-1, 2).tolist()])

    def labelled(self, vertex: str) -> "Listing":
        """Cut each point into its part and its label, which are the two groups of the pattern."""
        pattern, names = re.compile(vertex), self.section.names
        matches = [pattern.fullmatch(x) if pattern.groups > 1 else None for x, _ in self.points]
        points = [(m[1], m[2]) if m else point for m, point in zip(matches, self.points, strict=True)]
        points = [(x.translate(names), a.translate(names)) for x, a in points]
        written = next((template(match, (1, 2)) for match in matches if match), "{}")
        return replace(self, points=points, spelling=replace(self.spelling, end_template=written))

    def flattened(self) -> "Listing":
        """Make each vertex x_a a part of its own, as the points of a cyclic one-factorization are."""
        listing = self.renamed([(self.spelling.end(point), "") for point in self.points])
        return replace(listing, notation=self.notation + ", each vertex a part")


@dataclass(frozen=True)
class Candidate:
    name: str
    explained: float
    """The share of a sample that it reads."""
    read: Callable[[], Listing]
    repetitive: bool = False
    """Whether it finds the same few edges over and over, as a wrong notation does."""


@dataclass(frozen=True)
class Sampled:
    """A notation looks at a sample first, and asks for the whole section only if it is worth reading."""

    sample: str
    whole: Callable[[], Section]


def from_cells(section: Section, units: Units, symbols: list[str], name: str, spelling: Spelling) -> Listing:
    """The cells are x, a, y and b, or two ends such as `3`, `Ely` or `3_1`."""
    keys = units.cells.astype(np.int64)
    keys = keys if keys.shape[1] == 2 else keys[:, 0::2] * len(symbols) + keys[:, 1::2]
    used, cells = np.unique(keys, return_inverse=True)
    if units.cells.shape[1] == 4:
        points = [(symbols[key // len(symbols)], symbols[key % len(symbols)]) for key in used.tolist()]
    else:
        points = [(symbols[key], "") for key in used.tolist()]
    units = replace(units, cells=cells.reshape(-1, 2))
    return Listing(section, units, points, name, spelling, name in ("columns", "tuples")).canonical()
