"""This module shows a design in Jupyter."""

from onefactor.core.design import KEPT_EDGES, Design
from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted
from onefactor.formats.drawings import MAX_VERTICES, svg_text
from onefactor.formats.tables import html_table

_CLASSES, _EDGES, _DRAWN = 30, 40, 3


def as_html(design: Design) -> str:
    edges = edge_count(design.n, design.g)
    graph = f"K<sub>{design.n}×{design.g}</sub>"
    if edges > KEPT_EDGES:
        return f"<p>A design on the {edges:,} edges of {graph}. Index it to see a class.</p>"
    heading = f"{counted(len(design), 'class', 'classes')} on {graph}, for distance {design.distance}."
    heading += f" The first {_CLASSES} are listed." if len(design) > _CLASSES else ""
    drawing = svg_text(design, _DRAWN) if design.n * design.g <= MAX_VERTICES and len(design) else ""
    drawing = drawing.replace("<svg ", '<svg style="max-width: 100%; height: auto" ', 1)
    table = html_table(design, _CLASSES, _EDGES)
    return f'<div class="tex2jax_ignore mathjax_ignore"><p>{heading}</p>{drawing}{table}</div>'
