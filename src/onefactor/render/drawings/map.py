"""This module draws the map, which has a square for each n and g."""

from collections import defaultdict
from itertools import product
from xml.etree.ElementTree import Element

from onefactor.formats.svg import BLUE, GREY, INK, PALE_BLUE, RED, RULE, add, canvas, source
from onefactor.render.blocks import Map, MapSquare

SIDE, LEFT, TOP = 18, 34, 34
_COLOURS = {
    "paper": (PALE_BLUE, INK, "none"),
    "paper-lemmas": ("#f7b733", INK, INK),
    "detachment": (BLUE, "#ffffff", "none"),
    "counting": ("#f4f4f2", GREY, "none"),
    "failed": (RED, "#ffffff", INK),
    "unchecked": ("#ffffff", GREY, RULE),
}
"""The colours of fill, mark and outline. Squares differ in lightness or outline too, for print."""


def panels(chart: Map, columns: int, rows: int) -> list[tuple[range, range]]:
    """Cut the map evenly into pieces of at most this size, and return the n and the g of each."""

    def cut(values: range, most: int) -> list[range]:
        size = -(-len(values) // -(-len(values) // most))
        return [values[start : start + size] for start in range(0, len(values), size)]

    return [(ns, gs) for gs, ns in product(cut(chart.gs, rows), cut(chart.ns, columns))]


def size(ns: range, gs: range) -> tuple[int, int]:
    return LEFT + SIDE * len(ns) + 2, TOP + SIDE * len(gs) + 2


def map_panel(chart: Map, ns: range, gs: range) -> str:
    root = canvas(*size(ns, gs), chart.description)
    _grid(root, chart, ns, gs)
    return source(root)


def axis_and_squares(chart: Map) -> list[tuple[str, int]]:
    """Return the map as two drawings with their widths, so that the squares can scroll under the axis."""
    width, height = size(chart.ns, chart.gs)
    cut = LEFT - 1  # the stepped line can run along the first column
    axis, squares = canvas(cut, height, "The values of g"), canvas(width - cut, height, chart.description)
    squares.set("viewBox", f"{cut} 0 {width - cut} {height}")
    _g_axis(axis, chart.gs)
    _letter(axis, "n→", 5, TOP - 5)
    _cases(squares, chart, chart.ns, chart.gs)
    return [(source(axis), cut), (source(squares), width - cut)]


def swatch(square: MapSquare) -> str:
    root = canvas(SIDE, SIDE, square.mark)
    _squares(root, square, [(0, 0)])
    return source(root)


def standalone_map(chart: Map) -> str:
    """Draw the map on a white card, since an image cannot know the colour of the page behind it."""
    margin, line, down = 16, 24, -(-len(chart.legend) // 3)
    labels = [f"{meaning.words}: {meaning.cases}" for meaning in chart.legend]
    # The reader's font is not known, so a column has room for a wide one.
    columns = [60 + 8 * max(map(len, labels[start : start + down])) for start in range(0, len(labels), down)]
    width, height = size(chart.ns, chart.gs)
    outer = max(width, LEFT + sum(columns)) + 2 * margin, height + 14 + down * line + 2 * margin
    root = canvas(*outer, chart.description)
    add(
        root, "rect", x=0.5, y=0.5, width=outer[0] - 1, height=outer[1] - 1, rx=8, fill="#ffffff", stroke=RULE
    )
    card = add(root, "g", transform=f"translate({margin} {margin})")
    _grid(card, chart, chart.ns, chart.gs)
    for index, meaning in enumerate(chart.legend):
        x, y = LEFT + sum(columns[: index // down]), height + 14 + index % down * line
        _squares(card, meaning.square, [(x, y)])
        add(card, "text", labels[index], x=x + 25, y=y + 14, font_size=15, fill=INK)
    return source(root) + "\n"


def _grid(parent: Element, chart: Map, ns: range, gs: range) -> None:
    _cases(parent, chart, ns, gs)
    _g_axis(parent, gs)
    _letter(parent, "n", LEFT + 5, 13)


def _letter(parent: Element, letter: str, x: int, y: int) -> None:
    add(parent, "text", letter, x=x, y=y, fill=INK, font_size=16, font_style="italic")


def _g_axis(parent: Element, gs: range) -> None:
    values = add(parent, "g", fill=GREY, font_size=11.5)
    for row, g in enumerate(gs):
        add(values, "text", str(g), x=LEFT - 4, y=TOP + SIDE * row + 13, text_anchor="end")
    _letter(parent, "g", 3, TOP + 12)


def _cases(parent: Element, chart: Map, ns: range, gs: range) -> None:
    def corner(n: int, g: int) -> tuple[int, int]:
        return LEFT + SIDE * (n - ns.start), TOP + SIDE * (g - gs.start)

    alike = defaultdict(list)
    for g, n in product(gs, ns):
        alike[chart.squares[n, g]].append(corner(n, g))
    for square, corners in alike.items():
        _squares(parent, square, corners)
    steps = [corner(g + 1, g) for g in gs if ns.start <= g + 1 <= ns.stop]
    if steps:
        line = "M" + "L".join(f"{x} {y}v{SIDE}" for x, y in steps)
        add(parent, "path", d=line, fill="none", stroke=INK, stroke_width=1.6)
    axes = add(parent, "g", fill=GREY, font_size=11.5, text_anchor="middle")
    for n in ns:
        if ns[-1] < 100 or n % 2 == 0:
            add(axes, "text", str(n), x=corner(n, 0)[0] + SIDE / 2, y=TOP - 5)


def _squares(parent: Element, square: MapSquare, corners: list[tuple[int, int]]) -> None:
    fill, ink, outline = _COLOURS[square.look]
    inner = SIDE - 2
    path = "".join(f"M{x + 1} {y + 1}h{inner}v{inner}h-{inner}z" for x, y in corners)
    add(parent, "path", d=path, fill=fill, stroke=outline, stroke_width=1.5 if outline == INK else 0.6)
    weight = "bold" if outline == INK or square.look == "detachment" else "normal"
    marks = add(parent, "g", fill=ink, font_size=12.5, font_weight=weight, text_anchor="middle")
    for x, y in corners:
        add(marks, "text", square.mark, x=x + SIDE / 2, y=y + 13)
