"""This module finds which edges make up each object, and which of its plain points make up each part."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.reading import alphabet, limits
from onefactor.reading.alphabet import coordinates, regular
from onefactor.reading.notations.listing import Listing, Point
from onefactor.reading.units import BAR, BLOCK, BRACKET, LINE, NAME, NEST, OUTER, ROW, at, distinct, pair_keys


def objects(listing: Listing) -> Iterator[tuple[Listing, str | None]]:
    """Yield each object with its own text, and a doubt if it differs from what that text lists."""
    listing, doubt = _without_pieces(listing)
    listing, listed = _without_edge_list(listing)
    units = listing.units
    lists = units.starts(OUTER)
    if len(lists) == len(units.starts(BRACKET)):  # doubled brackets round each class
        lists = [0]
    cuts: list[int] = []
    for start, stop in pairwise([*lists, len(units)]):
        cuts += [start + cut for cut in _restarts(replace(listing, units=units.take(slice(start, stop))))]
        limits.within(len(cuts), limits.OBJECTS, "the number of objects")
    for part, asides in units.split(cuts[1:], listing.section.asides):
        other = listed is not None and not np.array_equal(listed, np.unique(pair_keys(part.cells)))
        differs = f"line {part.lines[0]}: the classes do not have the edges that are listed before them"
        section = replace(listing.section, asides=(*asides,))
        yield replace(listing, units=part, section=section), doubt or (differs if other else None)


def _without_pieces(listing: Listing) -> tuple[Listing, str | None]:
    """Drop each set that a class names in its definition, as `A = F ∪ G = {...}` names F and G.

    Also return a doubt if such a piece has an edge that its class lacks.
    """
    units = listing.units
    if not any("∪" in definition for definition in units.definitions.values()):
        return listing, None
    keys = pair_keys(units.cells).tolist()
    bounds = pairwise([*units.starts(BRACKET), len(units)])
    sets = [(a, b, units.definitions.get(int(units.labels[a]), "").split("=")) for a, b in bounds]
    wholes: dict[str, list[set[int]]] = {}
    for start, stop, sides in sets:
        for term in (term for side in sides if "∪" in side for term in side.split("∪")):
            wholes.setdefault(term, []).append(set(keys[start:stop]))
    keep, dropped, doubt = np.ones(len(units), bool), [], None
    for start, stop, sides in sets:
        holders = [whole for side in sides for whole in wholes.get(side, [])]
        if holders and not any("∪" in side for side in sides):
            keep[start:stop] = False
            dropped.append(sides[-1])
            if not any(whole.issuperset(keys[start:stop]) for whole in holders):
                doubt = f"line {units.lines[start]}: {sides[-1]} has an edge that its class lacks"
    if not dropped:
        return listing, None
    note = f"read as pieces of the classes that name them, not as classes: {alphabet.Alphabet((*dropped,))}"
    return replace(listing, units=units.take(keep), section=listing.section.noting(note)), doubt


def _without_edge_list(listing: Listing) -> tuple[Listing, Array | None]:
    """Drop a first set that is the whole graph, if far smaller ones follow it. Also return its edges."""
    units = listing.units
    starts = [*units.starts(BRACKET | NAME if units.has(BRACKET).any() else LINE | ROW | NAME), len(units)]
    if len(starts) < 4 or listing.section.structured or 2 * (starts[2] - starts[1]) > starts[1]:
        return listing, None
    first = replace(listing, units=units.take(slice(starts[1])))
    keys = np.unique(pair_keys(first.units.cells))
    whole = len(keys) == starts[1] == edge_count(*map(len, coordinates(first.counts())))
    grouped = first.units.has(BAR | NEST)[1:].any() or len(np.unique(first.units.marks[1:] & ~LINE)) > 2
    if not whole or grouped:
        return listing, None
    section = listing.section.noting(f"line {units.lines[0]} was read as the list of all the edges")
    return replace(listing, units=units.take(slice(starts[1], None)), section=section), keys


def _restarts(listing: Listing) -> list[int]:
    """A blank line or a title starts a new object only where the edges start again.

    Both sides must hold most of a graph: a class that comes twice is a fault, not a second object.
    """
    units = listing.units
    starts = set(units.starts(BLOCK | NEST))
    if units.labels[0] >= 0 and not units.has(NAME).all():
        again = (units.labels == units.labels[0]) & (np.diff(units.labels, prepend=-1) != 0)
        starts |= set(np.flatnonzero(again).tolist())
    if len(starts) == 1:
        return [0]
    keys = pair_keys(units.cells)

    def most_of_a_graph(start: int, stop: int) -> bool:
        counts = replace(listing, units=units.take(slice(start, stop))).counts()
        n, g = (len(regular(found)) for found in coordinates(counts))
        return stop - start > 2 and 2 * distinct(keys[start:stop]) > edge_count(n, g)

    if distinct(keys) == len(keys) and most_of_a_graph(0, len(keys)):
        return [0]
    listed = keys.tolist()
    last = dict(zip(listed, range(len(listed)), strict=True))
    cuts, tried = [0], 0
    held: set[int] = set()
    parts: set[str] = set()
    labels: set[str] = set()
    for start, stop in pairwise([*sorted(starts), len(units)]):
        block = set(listed[start:stop])
        ends = set(units.cells[start:stop].ravel().tolist())
        x, a = zip(*(listing.points[end] for end in ends), strict=True)
        complete = len(held) == edge_count(len(parts), len(labels))
        if len(held) > max(2, 1.1 * tried) and (
            2 * len(held & block) > min(len(held), len(block))
            or parts.isdisjoint(x)
            or (not held.isdisjoint(block) and most_of_a_graph(start, stop))
            or (complete and 2 * sum(last[key] >= start for key in held) > len(held))
        ):
            tried = len(held)
            if most_of_a_graph(cuts[-1], start):
                cuts.append(start)
                held, parts, labels, tried = set(), set(), set(), 0
        held |= block
        parts.update(x)
        labels.update(a)
    if len(cuts) > 1 and not most_of_a_graph(cuts[-1], len(keys)):
        cuts.pop()
    return cuts


def with_parts(listing: Listing, n: int | None, g: int) -> Listing:
    """A part is a point and those whose neighbours are most like its own, so a wrong edge hides none."""
    counts = {point[0]: count for point, count in listing.counts().items()}
    kept = counts if len(counts) == (n or 0) * g else alphabet.regular(counts)
    names = alphabet.as_found(kept)
    if len(names) != (n or len(names) // g) * g:
        wanted = f"{n * g}" if n else f"a multiple of g={g}"
        message = f"the vertices have no labels, as in 3_1, and there are {len(names)} of them, not {wanted}"
        raise BadInput(at(listing.units.lines[0], message))
    limits.within(len(names) ** 2, limits.CELLS, "the square of the number of points")
    edges = names.numbers([x for x, _ in listing.points])[listing.units.cells]
    u, v = edges[(edges >= 0).all(axis=1)].T
    apart = np.ones((len(names), len(names)), np.float32)
    apart[u, v] = apart[v, u] = 0
    alike = apart @ apart + apart / 2
    free = np.arange(len(names))
    renamed: dict[str, Point] = {}
    while len(free):
        part = np.sort(free[[0, *(1 + np.argsort(-alike[free[0], free[1:]], kind="stable")[: g - 1])]])
        members = [names.names[place] for place in part.tolist()]
        renamed |= {x: ("{" + ",".join(members) + "}", str(a)) for a, x in enumerate(members, 1)}
        free = np.setdiff1d(free, part)
    spelling = replace(listing.spelling, called={point: x for x, point in renamed.items()})
    listing = listing.renamed([renamed.get(x, (x, "")) for x, _ in listing.points])
    notation = f"{listing.notation}, with the points never joined as parts"
    return replace(listing, spelling=spelling, notation=notation)
