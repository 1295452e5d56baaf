"""This module draws a small design, with the parts on a circle and a layer of edges for each class."""

from itertools import product

from onefactor.formats.ring import CENTRE, LABEL_RADIUS, Ring
from onefactor.formats.svg import BLUE, INK, add, canvas, source
from onefactor.model.results import Sample


def design_drawing(sample: Sample) -> str:
    """Only the first layer shows, until the page's script chooses another."""
    n, g = sample.n, sample.g
    ring = Ring(n, g)
    root = canvas(2 * CENTRE, 2 * CENTRE, f"One class of a design with {n} parts of size {g}")
    ring.add_bands(root)
    for index, edges in enumerate(sample.classes):
        shown = "none" if index else "inline"
        add(root, "path", d=ring.path(edges), stroke=BLUE, stroke_width=2.5, display=shown, data_class=index)
    for x, a in product(range(1, n + 1), range(1, g + 1)):
        add(root, "circle", cx=ring.at(x, a)[0], cy=ring.at(x, a)[1], r=4.5, fill=INK)
        left, top = ring.at(x, a, LABEL_RADIUS)
        label = add(
            root, "text", str(x), x=left, y=top + 4, font_size=min(17, 480 / (n * g)), text_anchor="middle"
        )
        add(label, "tspan", str(a), dy=4, font_size="70%")
    return source(root)
