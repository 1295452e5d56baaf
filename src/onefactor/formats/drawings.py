"""This module draws one picture for each class, in SVG and in TikZ."""

from itertools import islice
from math import ceil, degrees
from typing import BinaryIO

from onefactor.core.design import Design
from onefactor.core.errors import LimitExceeded
from onefactor.formats import labels
from onefactor.formats.ring import CENTRE, RADIUS, Ring
from onefactor.formats.svg import BLUE, INK, add, canvas, source
from onefactor.formats.tables import sorted_classes

MAX_VERTICES, MAX_CLASSES = 120, 120

_ACROSS, _TITLE = 3, 40
_POINTS = 0.45
"""TeX's points for each unit of a drawing, so that two pictures fit across a page."""
_CROWDED = 30
"""With more vertices than this, a picture is drawn twice as large."""


def require_drawable(n: int, g: int) -> None:
    if n * g > MAX_VERTICES:
        raise LimitExceeded(f"a drawing is limited to {MAX_VERTICES} vertices")


class _Pictures:
    def __init__(self, design: Design, first: int | None = None) -> None:
        require_drawable(design.n, design.g)
        chosen = islice(sorted_classes(design), first or MAX_CLASSES + 1)
        self.classes = [(name, edges.tolist()) for name, edges in chosen]
        if len(self.classes) > MAX_CLASSES:
            raise LimitExceeded(f"a drawing is limited to {MAX_CLASSES} classes; name the ones to draw")
        self.ring, self.vertices = Ring(design.n, design.g), list(design.vertices())
        count, widest = len(self.vertices), max(1, *(labels.width(name) for _, name in self.vertices))
        apart = (1000 if design.g == 1 else 520) / count
        self.zoom = 2 if count > _CROWDED else 1
        self.letters = min(17, 1.8 * apart / widest, 64 / widest)
        self.label_radius = RADIUS + self.ring.thickness / 2 + 4 + self.letters * max(widest, 2) / 4
        self.dot = min(4.5, apart / 3.2)
        self.line = min(2.5, self.dot * 0.6)


def svg_text(design: Design, first: int | None = None) -> str:
    """Return the SVG of all the classes, or of the first few."""
    pictures = _Pictures(design, first)
    ring, count = pictures.ring, len(pictures.classes)
    width, height = 2 * CENTRE + 10, 2 * CENTRE + _TITLE + 10
    size = width * min(count, _ACROSS), height * ceil(count / _ACROSS)
    root = canvas(*size, f"Classes of a design with {design.n} parts of size {design.g}")
    root.attrib |= {"width": str(size[0] * pictures.zoom), "height": str(size[1] * pictures.zoom)}
    add(root, "rect", width="100%", height="100%", fill="white")
    for place, (name, edges) in enumerate(pictures.classes):
        row, column = divmod(place, _ACROSS)
        panel = add(root, "g", transform=f"translate({column * width + 5} {row * height + _TITLE})", fill=INK)
        labels.add_to_svg(panel, name, CENTRE, -_TITLE / 2, min(22, 640 / max(1, labels.width(name))))
        ring.add_bands(panel)
        path = ring.path((*pictures.vertices[u][0], *pictures.vertices[v][0]) for u, v in edges)
        add(panel, "path", d=path, stroke=BLUE, stroke_width=pictures.line)
        for vertex, label in pictures.vertices:
            left, top = ring.at(*vertex)
            add(panel, "circle", cx=left, cy=top, r=pictures.dot)
            labels.add_to_svg(panel, label, *ring.at(*vertex, pictures.label_radius), pictures.letters)
    return source(root)


def write_svg(design: Design, stream: BinaryIO) -> None:
    stream.write(f"{svg_text(design)}\n".encode())


def write_tikz(design: Design, stream: BinaryIO) -> None:
    """The pictures follow one another as words do, so that they fill lines and pages."""
    pictures = _Pictures(design)
    ring, g = pictures.ring, design.g

    def angle(x: int, a: int) -> str:
        return f"{90 - degrees(ring.angle(x, a)):.1f}"

    def points(units: float) -> str:
        return f"{units * pictures.zoom * _POINTS:.2f}pt"

    at = [f"({angle(*vertex)}:{RADIUS})" for vertex, _ in pictures.vertices]
    bands = " ".join(
        f"{at[(x - 1) * g]} arc ({angle(x, 1)}:{angle(x, g)}:{RADIUS})" for x in range(1, design.n + 1)
    )
    scale = f"scale={pictures.letters * pictures.zoom * _POINTS / 10:.2f}"
    vertices = [
        f"\\fill {place} circle ({pictures.dot:.1f}); "
        f"\\node[{scale}] at ({angle(*vertex)}:{pictures.label_radius:.0f}) {{{labels.as_latex(label)}}};"
        for place, (vertex, label) in zip(at, pictures.vertices, strict=True)
    ]
    lines = ["% This needs \\usepackage{tikz}.", "\\begin{center}"]
    for name, edges in pictures.classes:
        lines += [
            f"\\begin{{tikzpicture}}[x={points(1)}, y={points(1)}]",
            f"\\useasboundingbox (-{CENTRE},-{CENTRE}) rectangle ({CENTRE},{CENTRE + _TITLE});",
            f"\\node at (0,{CENTRE + _TITLE // 2}) {{{labels.as_latex(name)}}};",
            f"\\draw[black!12, line cap=round, line width={points(ring.thickness)}] {bands};",
            f"\\draw[line width={points(pictures.line)}] {' '.join(f'{at[u]}--{at[v]}' for u, v in edges)};",
            *vertices,
            "\\end{tikzpicture}",
        ]
    stream.write("\n".join([*lines, "\\end{center}\n"]).encode())
