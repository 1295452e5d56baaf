"""Which edges belong to which object, and which sets are only pieces of a class."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.limits import edge_count

from . import gaps, limits
from .alphabet import occurring, regular
from .tokenise import Tokens


def edge_keys(cells: Array) -> Array:
    """One number for each edge, the same whichever end is written first."""
    width = int(cells.max()) + 1
    ends = cells[:, 0:4:2].astype(np.int64) * width + cells[:, 1:4:2]
    if width > 1 << 15:  # so that the products below fit
        ends = np.unique(ends, return_inverse=True)[1].reshape(-1, 2)
    keys: Array = np.minimum(*ends.T) * (int(ends.max()) + 1) + np.maximum(*ends.T)
    return keys


def distinct(keys: Array) -> int:
    return int(np.count_nonzero(np.diff(np.sort(keys)))) + bool(len(keys))


def without_pieces(tokens: Tokens) -> tuple[Tokens, str | None]:
    """Drop each set that a class names in its definition, as `A = F ∪ G = {...}` names F and G.

    Also a doubt, if such a piece has an edge that its class lacks.
    """
    if not any("∪" in gap.definition for gap in tokens.gaps):
        return tokens, None
    keys = edge_keys(tokens.cells).tolist()
    sets = [
        (start, stop, tokens.gap(start).definition.split("="))
        for start, stop in pairwise([*tokens.starts(gaps.BRACKET), len(tokens)])
    ]
    wholes: dict[str, list[set[int]]] = {}
    for start, stop, sides in sets:
        for term in (term for side in sides if "∪" in side for term in side.split("∪")):
            wholes.setdefault(term, []).append(set(keys[start:stop]))
    keep, dropped, doubt = np.ones(len(tokens), bool), [], None
    for start, stop, sides in sets:
        holders = [whole for side in sides for whole in wholes.get(side, [])]
        if holders and not any("∪" in side for side in sides):
            keep[start:stop] = False
            dropped.append(sides[-1])
            if not any(whole.issuperset(keys[start:stop]) for whole in holders):
                doubt = (
                    f"line {tokens.lines[start]}: {sides[-1]} has an edge that the class made from it lacks"
                )
    if not dropped:
        return tokens, None
    note = f"read as pieces of the classes that name them, not as classes: {', '.join(dropped[:8])}"
    return replace(tokens.take(keep), notes=(*tokens.notes, note + ", ..." * (len(dropped) > 8))), doubt


def split_objects(tokens: Tokens) -> Iterator[Tokens]:
    """Each object, with the texts above it and its empty classes. The last also has those below."""
    closed = np.flatnonzero((tokens.marks & gaps.NEST) > 0).tolist()
    lists = [0, *(row for row in closed if row and tokens.depths[row - 1] + tokens.gap(row).lowest == 0)]
    if len(lists) == len(tokens.starts(gaps.BRACKET)):  # doubled brackets round each class
        lists = [0]
    cuts = []
    for start, stop in pairwise([*lists, len(tokens)]):
        cuts += [start + cut for cut in _restarts(tokens.take(slice(start, stop)))]
        limits.within(len(cuts), limits.OBJECTS, "the number of objects")
    bounds = [-1 << 31, *(int(tokens.lines[cut - 1]) for cut in cuts[1:]), 1 << 31]

    def between(items: list[tuple[int, str]], place: int) -> list[tuple[int, str]]:
        low, high = (bisect_right(items, bounds[k], key=lambda item: item[0]) for k in (place, place + 1))
        return items[low:high]

    for place, (start, stop) in enumerate(pairwise([*cuts, len(tokens)])):
        texts, empty = between(tokens.texts, place), between(tokens.empty, place)
        yield replace(tokens.take(slice(start, stop)), texts=texts, empty=empty)


def _restarts(tokens: Tokens) -> list[int]:
    """A blank line or a title starts a new object only where the edges start again.

    Both sides must hold most of a graph: a class that comes twice is a fault, not a second object.
    """
    starts = set(tokens.starts(gaps.BLOCK | gaps.NEST))
    if first := tokens.gap(0).name:
        again = np.array([gap.name == first for gap in tokens.gaps])[tokens.gap_numbers]
        starts |= set(np.flatnonzero(again).tolist())
    if len(starts) == 1:
        return [0]
    keys = edge_keys(tokens.cells)
    if distinct(keys) == len(keys) and _is_most_of_a_graph(tokens, keys, 0, len(keys)):
        return [0]
    listed = keys.tolist()
    last = dict(zip(listed, range(len(listed)), strict=True))
    cuts, tried = [0], 0
    held: set[int] = set()
    parts: set[int] = set()
    labels: set[int] = set()
    for start, stop in pairwise([*sorted(starts), len(tokens)]):
        block = set(listed[start:stop])
        x, a, y, b = tokens.cells[start:stop, :4].T.tolist()
        complete = len(held) == edge_count(len(parts), len(labels))
        if len(held) > max(2, 1.1 * tried) and (
            2 * len(held & block) > min(len(held), len(block))
            or parts.isdisjoint(x + y)
            or (not held.isdisjoint(block) and _is_most_of_a_graph(tokens, keys, start, stop))
            or (complete and 2 * sum(last[key] >= start for key in held) > len(held))
        ):
            tried = len(held)
            if _is_most_of_a_graph(tokens, keys, cuts[-1], start):
                cuts.append(start)
                held, parts, labels, tried = set(), set(), set(), 0
        held |= block
        parts.update(x, y)
        labels.update(a, b)
    if len(cuts) > 1 and not _is_most_of_a_graph(tokens, keys, cuts[-1], len(keys)):
        cuts.pop()
    return cuts


def _is_most_of_a_graph(tokens: Tokens, keys: Array, start: int, stop: int) -> bool:
    cells = tokens.cells[start:stop]
    n, g = (len(regular(occurring(tokens.symbols, cells[:, k:4:2]))) for k in (0, 1))
    return stop - start > 2 and 2 * distinct(keys[start:stop]) > edge_count(n, g)
