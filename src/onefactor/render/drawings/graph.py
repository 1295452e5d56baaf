"""This module draws the diagram of which result uses which."""

from collections import Counter
from itertools import accumulate, pairwise

from onefactor.formats.svg import BLUE, GREY, INK, PALE_BLUE, RED, add, canvas, source
from onefactor.render.blocks import Graph
from onefactor.render.drawings.layers import Point, layout

_WIDTH, _HEIGHT, _ROW, _TIP = 126, 21, 28, 7
_COLOURS = {
    "passed": (PALE_BLUE, INK, BLUE, "none"),
    "failed": (RED, "#ffffff", INK, "none"),
    "unchecked": ("#ffffff", GREY, GREY, "4 3"),
}
"""The fill, the colour of the text, the outline and its dashes."""


def graph_drawing(graph: Graph) -> tuple[str, int]:
    """Return the drawing and its width. Arrows are straight, and get more room where there are many."""
    places, routes = layout({name: node.rests_on for name, node in graph.nodes.items()})
    crossing = Counter(column for route in routes for column, _ in route[:-1])
    last = max(column for column, _ in places.values())
    lefts = list(accumulate((_WIDTH + max(44, 9 * crossing[each]) for each in range(last)), initial=1))

    def left_middle(point: Point) -> tuple[int, int]:
        return lefts[point[0]], round(_HEIGHT / 2 + 2 + point[1] * _ROW)

    width = lefts[-1] + _WIDTH + 1
    lowest = max(left_middle(point)[1] for route in [list(places.values()), *routes] for point in route)
    root = canvas(width, lowest + _HEIGHT, graph.description)
    for route in routes:
        stops = list(map(left_middle, route))
        path = f"M{stops[0][0]} {stops[0][1]}"
        for (x0, _), (x1, y1) in pairwise(stops):
            path += f"H{x0 + _WIDTH}L{x1 - _TIP - 3} {y1}h3"
        add(root, "path", d=path, fill="none", stroke=GREY, stroke_width=0.9)
        add(root, "path", d=f"M{x1} {y1}l-{_TIP} -3v6z", fill=GREY)
    for name, node in graph.nodes.items():
        fill, ink, outline, dashes = _COLOURS[node.look]
        x, y = left_middle(places[name])
        box = add(root, "g", transform=f"translate({x} {y - _HEIGHT / 2})")
        add(
            box,
            "rect",
            width=_WIDTH,
            height=_HEIGHT,
            rx=4,
            fill=fill,
            stroke=outline,
            stroke_dasharray=dashes,
        )
        title = f"{node.title} !" if node.look == "failed" else node.title
        add(box, "text", title, x=_WIDTH / 2, y=15, fill=ink, font_size=14, text_anchor="middle")
    return source(root), width
