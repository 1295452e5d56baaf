"""A drawing puts the parts of a design round a circle, clockwise from the top."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import cos, pi, sin
from xml.etree.ElementTree import Element

from onefactor.formats.svg import PALE_BLUE, add

CENTRE, RADIUS, LABEL_RADIUS = 180, 128, 160


@dataclass(frozen=True)
class Ring:
    n: int
    g: int

    def angle(self, x: int, a: int) -> float:
        return 2 * pi * (x - 1 + 0.55 * (a - (self.g + 1) / 2) / self.g) / self.n

    def at(self, x: int, a: int, radius: float = RADIUS) -> tuple[float, float]:
        angle = self.angle(x, a)
        return round(CENTRE + radius * sin(angle), 1), round(CENTRE - radius * cos(angle), 1)

    @property
    def thickness(self) -> float:
        """Return the thickness of the band behind a part."""
        return min(32, 300 / self.n)

    def add_bands(self, parent: Element) -> None:
        arcs = "".join(
            "M{} {}A{r} {r} 0 0 1 {} {}".format(*self.at(x, 1), *self.at(x, self.g), r=RADIUS)
            for x in range(1, self.n + 1)
        )
        width = self.thickness
        add(parent, "path", d=arcs, fill="none", stroke=PALE_BLUE, stroke_width=width, stroke_linecap="round")

    def path(self, edges: Iterable[Iterable[int]]) -> str:
        """Return the path that draws the edges (x, a, y, b)."""
        return "".join("M{} {}L{} {}".format(*self.at(x, a), *self.at(y, b)) for x, a, y, b in edges)
