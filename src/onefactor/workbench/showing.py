"""This module shows some classes of a design, the place of an edge, and the ingredients used."""

from collections.abc import Iterator
from dataclasses import replace

from onefactor.constructions.batches import Array
from onefactor.core.design import KEPT_EDGES, Design
from onefactor.core.errors import LimitExceeded
from onefactor.core.limits import edge_count
from onefactor.core.vertices import Vertices
from onefactor.formulas.origins import assigned
from onefactor.workbench.making import Made
from onefactor.workbench.running import Running, naming

MAX_ENTRIES = 10**6


def only(design: Design, names: list[str]) -> Design:
    """Keep the named classes, in the order asked. With no names, keep all."""
    if not names:
        return design
    batches = design._named(names)
    return replace(design, _batches=batches.__iter__, _outline=None)


def edge_lines(design: Design, made: Made | None, edge: str) -> Iterator[str]:
    """Name the edge's class and, for a construction with formulas, each line on the way to the edge."""
    vertices, first = design._vertices, design.class_of(edge)
    u, v = vertices.edge(edge)
    # A wrong design may have the edge in several classes.
    names = design._holders(u, v) if edge_count(design.n, design.g) <= KEPT_EDGES else [first]
    for name in names:
        yield f"{vertices.name(u)} {vertices.name(v)} lies in {name}"
        if not made or not made.formulas:
            continue
        running = made.formulas()
        yield f"  by {_heading(running)}:"
        source = running.run.file.text.split("\n")
        with naming(running.name):
            for origin in running.run.origins((vertices.pair(u), vertices.pair(v)), name):
                for step in origin.steps:
                    yield f"  {step}:  {source[step.line - 1].partition('#')[0].strip()}"


def ingredient_lines(made: Made) -> list[str]:
    if not made.formulas or not (running := made.formulas()).run.file.takes:
        return [f"{made.claim.title} takes no ingredients."]
    run, lines = running.run, [f"{_heading(running)}:"]
    for take, orders, used in zip(run.file.takes, run.orders, run.ingredients, strict=True):
        source, tables = f"{take.source}({', '.join(map(str, orders))})", [each.name for each in take.tables]
        if used.size > MAX_ENTRIES or used.ndim == 1:
            raise LimitExceeded(f"{source} is past the limit of {MAX_ENTRIES:,} entries to print")
        lines.append(f"{', '.join(tables)} from {source}")
        lines += [f"  {line}" for line in _rows(take.source, orders, tables, used)]
    return lines


def _heading(running: Running) -> str:
    return f"{running.name} at {assigned(running.run.parameters)}"


def _rows(source: str, orders: tuple[int, ...], tables: list[str], used: Array) -> list[str]:
    """List an ingredient's rows in the order in which the formulas index them."""
    if source == "orthogonal-squares":
        return [line for name, square in zip(tables, used, strict=True) for line in (name, *_grid(square))]
    if used.ndim == 2:
        return _grid(used)
    called = Vertices(orders[0], orders[-1]).name if source == "OF" else str
    return [
        f"{number}: {', '.join(f'{called(min(pair))} {called(max(pair))}' for pair in pairs)}"
        for number, pairs in enumerate(used.tolist(), 1)
    ]


def _grid(rows: Array) -> list[str]:
    width = len(str(rows.max()))
    return [" ".join(f"{entry:{width}}" for entry in row) for row in rows.tolist()]
