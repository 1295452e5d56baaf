"""This module chooses among the notations. All read the same data, so only likeness to a design counts."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.errors import BadInput
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.notations.listing import Candidate, Listing
from onefactor.reading.notations.table import candidates
from onefactor.reading.section import Section
from onefactor.reading.units import distinct, pair_keys

Readings = list[list[Partition]]
"""For each object, its likeliest reading and then its rivals."""
_QUICK = 20_000
"""With more edges than this, a good reading ends the search; with fewer, only a perfect one does."""


class Rank(NamedTuple):
    near: bool
    """Whether it could be a design with a few typos, or one cut short."""
    likeness: float
    """How like a design it is, from 0 to 1."""


def rank(partition: Partition) -> Rank:
    """Weigh how much of the graph is covered, how few edges are flawed, and the sizes of the classes."""
    edges, sizes, g = partition.edges, partition.sizes, partition.g
    proper = (np.minimum(*edges.T) >= 0) & (edges[:, 0] // g != edges[:, 1] // g)
    covered, optimal = distinct(pair_keys(edges[proper])), optimal_size(partition.n, g, partition.distance)
    coverage, flawed = covered / partition.total, len(edges) - covered
    errors = abs(sizes - optimal)
    fit, exact = (sizes[errors <= slack].sum() / len(edges) for slack in (max(optimal > 2, optimal // 4), 0))
    # Numbers such as 112 and 211 can be names only if the graph on them is mostly there.
    # Nor do numbers and words mix.
    numbers = sum(map(str.isdigit, partition.parts.names))
    counting = not numbers or (partition.parts.base is not None and numbers >= partition.n - 1)
    near = flawed <= max(2, len(edges) / 4) and flawed < covered and max(coverage, fit * counting) >= 0.5
    twice = coverage == 1 and proper.all() and len(edges) <= 2 * covered and exact == 1
    likeness = covered / len(edges) * (3 * coverage + exact) / 4
    spread = len(edges) > 1 and 4 * np.count_nonzero(np.bincount(edges.ravel() + 1)) >= partition.n * g
    return Rank(bool((near or twice) and spread), likeness)


def best_reading(section: Section, interpret: Callable[[Listing], Readings], asked: str | None) -> Readings:
    """Return nothing if no notation reads much. A failure counts unless some reading is near a design."""
    tried: list[tuple[Rank, Candidate, Readings]] = []
    failure, most, seen = None, 0.25, set()
    for candidate in _promising_first(candidates(section, asked)):
        if asked not in (None, candidate.name) or candidate.explained < 0.25:
            continue
        try:
            listing = candidate.read()
            # The same edges under a looser pattern would differ only in having lost their grouping.
            if (outline := (*listing.points, listing.units.cells.tobytes())) in seen:
                continue
            seen.add(outline)
            readings = interpret(listing)
        except BadInput as error:
            if candidate.explained > most:
                failure, most = error, candidate.explained
            continue
        ranks = [rank(rivals[0]) for rivals in readings]
        mean = np.average(ranks, axis=0, weights=[len(rivals[0].edges) for rivals in readings])
        tried.append((Rank(mean[0] > 0.5, mean[1]), candidate, readings))
        if mean[1] > (0.9 if len(listing.units) > _QUICK else 0.999):
            break
    judged = any(found.near or (r[0][0].certain and not r[0][0].development) for found, _, r in tried)
    if failure and (not tried or (most > 0.75 and not judged)):
        raise failure
    if not tried:
        return []
    keys = [(found.near, r[0][0].certain and not found.near, found.likeness) for found, _, r in tried]
    place = keys.index(max(keys))
    found, chosen, readings = tried[place]
    graph = readings[0][0].graph
    earlier = (c.name for other, c, r in tried[:place] if other.near and r[0][0].graph == graph)
    doubt = None
    if rival := next((name for name in earlier if name != chosen.name), None):
        advice = f"say which is meant with --notation {chosen.name} or --notation {rival}"
        doubt = f"it passes in the notation {chosen.name}, but not in {rival}: {advice}"
    for each in readings:
        each[0] = replace(each[0], doubt=each[0].doubt or doubt, far=not (found.near or each[0].certain))
    return readings


def _promising_first(found: Iterable[Candidate]) -> Iterator[Candidate]:
    later = []
    for candidate in found:
        if candidate.explained < 0.9 or candidate.repetitive:
            later.append(candidate)
        else:
            yield candidate
    yield from later
