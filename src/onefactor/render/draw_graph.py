"""Which result rests on which, as SVG."""

from itertools import pairwise

from onefactor.render.blocks import Graph
from onefactor.render.layers import Point, layout
from onefactor.render.svg import BLUE, GREY, INK, PALE_BLUE, RED, add, canvas, source

_WIDTH, _HEIGHT, _COLUMN, _ROW, _TIP = 116, 21, 200, 27, 7
_COLOURS = {
    "passed": (PALE_BLUE, INK, BLUE, "none"),
    "failed": (RED, "#ffffff", INK, "none"),
    "unchecked": ("#ffffff", GREY, GREY, "4 3"),
}
"""Fill, text, outline and its dashes."""


def graph_drawing(graph: Graph) -> tuple[str, float]:
    """The drawing and its width."""
    places, routes = layout({name: node.rests_on for name, node in graph.nodes.items()})
    points = [_left_middle(point) for route in [list(places.values()), *routes] for point in route]
    width = max(x for x, _ in points) + _WIDTH + 1
    root = canvas(width, round(max(y for _, y in points) + _HEIGHT), graph.description)
    for route in routes:
        stops = list(map(_left_middle, route))
        path = f"M{stops[0][0] + _WIDTH} {stops[0][1]}"
        for (x0, y0), (x1, y1) in pairwise(stops):
            bend = (x0 + _WIDTH + x1 - _TIP) / 2
            path += f"H{x0 + _WIDTH}C{bend} {y0} {bend} {y1} {x1 - _TIP} {y1}"
        add(root, "path", d=path, fill="none", stroke=GREY, stroke_width=0.9)
        add(root, "path", d=f"M{x1} {y1}l-{_TIP} -3v6z", fill=GREY)
    for name, node in graph.nodes.items():
        fill, ink, outline, dashes = _COLOURS[node.look]
        x, y = _left_middle(places[name])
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
        title = node.title + " !" * (node.look == "failed")
        add(box, "text", title, x=_WIDTH / 2, y=15, fill=ink, font_size=14, text_anchor="middle")
    return source(root), width


def _left_middle(point: Point) -> tuple[int, int]:
    return 1 + point[0] * _COLUMN, round(_HEIGHT / 2 + 2 + point[1] * _ROW)
