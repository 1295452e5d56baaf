"""By König's theorem, a bipartite multigraph of degree at most d has a proper d-edge-colouring.

The graph is first made regular. An even degree is then halved along closed trails, and an odd one is
lowered by taking out a perfect matching, found by the random walks of Goel, Kapralov and Khanna.
Matchings are the slow part, so the second half borrows finished colours from the first until its
degree is a power of two, as Gabow does; it then needs none.

A regular graph of degree d is two arrays: edge k at left vertex u is at place u*d + k, `ends` has
its right vertex, and `names` its number in the input (-1 for padding).
"""

import numpy as np

from ..batches import Array
from .compiled import compiled


def colour_edges(left: Array, right: Array, colours: int) -> Array:
    """Give each edge (left[e], right[e]) a colour from 0 to colours-1, with no colour twice at a vertex.

    >>> sorted(colour_edges(np.array([0, 0, 0]), np.array([0, 1, 1]), 3).tolist())
    [0, 1, 2]
    """
    degrees = np.bincount(left), np.bincount(right)
    if any(side.max(initial=0) > colours for side in degrees):
        raise ValueError(f"a vertex has more than {colours} edges")
    left_bin, right_bin = (merge(side, colours) for side in degrees)
    ends, names = regular(left, right, left_bin, right_bin, colours)
    return colour_regular(ends, names, colours, len(left))


def _merge(degrees: Array, limit: int) -> Array:
    """Merge neighbouring light vertices. Any two neighbours then exceed the limit, so padding is cheap."""
    bins = np.empty(len(degrees), np.int32)
    current = load = 0
    for vertex in range(len(degrees)):
        if load + degrees[vertex] > limit:
            current, load = current + 1, 0
        bins[vertex] = current
        load += degrees[vertex]
    return bins


def _regular(left: Array, right: Array, left_bin: Array, right_bin: Array, d: int) -> tuple[Array, Array]:
    size = max(left_bin[-1], right_bin[-1]) + 1 if len(left) else 0
    ends, names = np.empty(size * d, np.int32), np.full(size * d, -1, np.int32)
    left_load, right_load = np.zeros(size, np.int32), np.zeros(size, np.int32)
    for edge in range(len(left)):
        u, v = left_bin[left[edge]], right_bin[right[edge]]
        ends[u * d + left_load[u]], names[u * d + left_load[u]] = v, edge
        left_load[u] += 1
        right_load[v] += 1
    v = 0
    for u in range(size):
        for place in range(u * d + left_load[u], u * d + d):
            while right_load[v] == d:
                v += 1
            ends[place] = v
            right_load[v] += 1
    return ends, names


def _halve(ends: Array, size: int, partner: Array, swapped: Array) -> None:
    """Decide for each two places 2i, 2i+1 which goes to the first half, so that each degree halves.

    Those two are partners at their left vertex. Pairing the edges at each right vertex too gives
    closed trails of even length, along which the halves alternate.
    """
    waiting = np.full(size, -1, np.int32)
    for place in range(len(ends)):
        other = waiting[ends[place]]
        # Without a branch: an edge that must wait writes to the spare last entry.
        partner[place], partner[other] = other, place
        waiting[ends[place]] = place if other < 0 else -1
    swapped[: len(ends) // 2] = -1
    for start in range(len(ends) // 2):
        place = 2 * start
        while swapped[place >> 1] < 0:
            swapped[place >> 1] = place & 1
            place = int(partner[place ^ 1])


def _match(ends: Array, size: int, d: int, state: int) -> tuple[Array, int]:
    """Return the place of each left vertex's edge in a perfect matching, and the generator's next state."""
    chosen, owner = np.full(size, -1, np.int32), np.full(size, -1, np.int32)
    for u in range(size):
        for place in range(u * d, u * d + d):
            if owner[ends[place]] < 0:
                chosen[u], owner[ends[place]] = place, u
                break
    last_exit = np.empty(size, np.int32)
    for start in range(size):
        if chosen[start] >= 0:
            continue
        u = start
        while u >= 0:
            state = (state * 1664525 + 1013904223) & 0xFFFFFFFF
            last_exit[u] = u * d + (state * d >> 32)
            u = owner[ends[last_exit[u]]]
        # Following each vertex's last exit erases the walk's loops, and leaves an augmenting path.
        u = start
        while u >= 0:
            chosen[u] = last_exit[u]
            v = ends[chosen[u]]
            owner[v], u = u, owner[v]
    return chosen, state


def _colour_regular(all_ends: Array, all_names: Array, colours: int, edges: int) -> Array:
    """The subgraph that gets the colours from `first` on lies at first*size in both arrays."""
    size = len(all_ends) // colours
    spare, swapped = np.empty(len(all_ends) + 1, np.int32), np.empty(len(all_ends) // 2, np.int8)
    state = 1
    pending = [(0, colours, 0)]
    while pending:
        first, d, borrowed = pending.pop()
        span = slice(first * size, (first + d) * size)
        ends, names = all_ends[span], all_names[span]
        if borrowed:
            interleave(ends, size, d, borrowed, spare)
            interleave(names, size, d, borrowed, spare)
        if d % 2 == 0:
            halve(ends, size, spare, swapped)
            separate(ends, swapped, spare)
            separate(names, swapped, spare)
            power = 1
            while power < d // 2:
                power *= 2
            pending.append((first + d - power, power, power - d // 2))
            pending.append((first, d // 2, 0))
        elif d > 1:
            chosen, state = match(ends, size, d, state)
            set_aside(ends, chosen, d, spare)
            set_aside(names, chosen, d, spare)
            pending.append((first, d - 1, 0))
    result = np.empty(edges + 1, np.int16)  # padding writes to the spare last entry
    for colour in range(colours):
        for name in all_names[colour * size : (colour + 1) * size]:
            result[name] = colour
    return result[:edges]


def _separate(array: Array, swapped: Array, spare: Array) -> None:
    """Move one of each two places to the first half, and the other to the second."""
    half = len(array) // 2
    for i in range(half):
        place = 2 * i + int(swapped[i])
        array[i], spare[i] = array[place], array[place ^ 1]
    for i in range(half):
        array[half + i] = spare[i]


def _set_aside(array: Array, chosen: Array, d: int, spare: Array) -> None:
    """Move a perfect matching to the end, and leave a graph of degree d-1 before it."""
    for u in range(len(chosen)):
        spare[u], array[chosen[u]] = array[chosen[u]], array[u * d + d - 1]
        for k in range(d - 1):
            array[u * (d - 1) + k] = array[u * d + k]
    for u in range(len(chosen)):
        array[len(chosen) * (d - 1) + u] = spare[u]


def _interleave(array: Array, size: int, d: int, matchings: int, spare: Array) -> None:
    """Make one graph of degree d from some perfect matchings and the graph that follows them."""
    for place in range(size * matchings):
        spare[place] = array[place]
    for u in range(size):
        for k in range(d - matchings):
            array[u * d + k] = array[size * matchings + u * (d - matchings) + k]
        for k in range(matchings):
            array[u * d + d - 1 - k] = spare[k * size + u]


merge, regular, halve, match = compiled(_merge), compiled(_regular), compiled(_halve), compiled(_match)
separate, set_aside, interleave = compiled(_separate), compiled(_set_aside), compiled(_interleave)
colour_regular = compiled(_colour_regular)
