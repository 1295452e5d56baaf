"""A small design, as SVG: the parts round a circle, and a layer of edges for each class."""

from math import cos, pi, sin

from onefactor.model.results import Sample
from onefactor.render.svg import BLUE, INK, PALE_BLUE, add, canvas, source

_CENTRE, _RADIUS = 180, 128


def design_drawing(sample: Sample) -> str:
    """Only the first layer shows, until the page's script chooses another."""
    n, g = sample.n, sample.g

    def at(x: int, a: int, radius: float = _RADIUS) -> tuple[float, float]:
        angle = 2 * pi * (x - 1 + 0.55 * (a - (g + 1) / 2) / g) / n
        return round(_CENTRE + radius * sin(angle), 1), round(_CENTRE - radius * cos(angle), 1)

    root = canvas(2 * _CENTRE, 2 * _CENTRE, f"One class of a design with {n} parts of size {g}")
    vertices = [(x, a) for x in range(1, n + 1) for a in range(1, g + 1)]
    bands = "".join(
        "M{} {}A{r} {r} 0 0 1 {} {}".format(*at(x, 1), *at(x, g), r=_RADIUS) for x in range(1, n + 1)
    )
    thickness = min(32, 300 / n)
    add(root, "path", d=bands, fill="none", stroke=PALE_BLUE, stroke_width=thickness, stroke_linecap="round")
    for index, edges in enumerate(sample.classes):
        path = "".join("M{} {}L{} {}".format(*at(x, a), *at(y, b)) for x, a, y, b in edges)
        shown = "none" if index else "inline"
        add(root, "path", d=path, stroke=BLUE, stroke_width=2.5, display=shown, data_class=index)
    for x, a in vertices:
        add(root, "circle", cx=at(x, a)[0], cy=at(x, a)[1], r=4.5, fill=INK)
        left, top = at(x, a, _RADIUS + 32)
        label = add(
            root, "text", str(x), x=left, y=top + 4, font_size=min(17, 480 / (n * g)), text_anchor="middle"
        )
        add(label, "tspan", str(a), dy=4, font_size="70%")
    return source(root)
