"""The parts of a design whose points are plain numbers or names: the sets of points never joined."""

from dataclasses import replace

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.reading import alphabet, limits
from onefactor.reading.notations.listing import Listing
from onefactor.reading.notations.spelling import Point
from onefactor.reading.units import at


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
    return replace(
        listing, spelling=spelling, notation=listing.notation + ", with the points never joined as parts"
    )
