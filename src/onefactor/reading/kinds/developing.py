"""This module develops base classes into all their translates."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.reading import limits
from onefactor.reading.kinds import layout
from onefactor.reading.kinds.groups import Development, Instruction, translates
from onefactor.reading.notations.listing import Listing
from onefactor.reading.notations.spelling import Point
from onefactor.reading.units import NAME, Units, pair_keys


def developed(
    listing: Listing, asked: Instruction, flags: layout.Flags, limit: Callable[[int, int], None]
) -> tuple[Listing, Development | None]:
    """The listing stays as it is if it holds the translates already."""
    listed = len(listing.units)
    counts = listing.counts()
    used = list(counts)
    if not asked.moduli or listing.spelling.length:
        if 2 * listed > edge_count(*_shape(used, flags)):
            return listing, None
        raise asked.refusal("write the words as edges" if asked.moduli else "")
    (m, k), (n, g) = asked.moduli, _shape(used, replace(flags, g=None))
    limit(n := max(m, n), g := max(k, g))
    limits.within(
        max(m * k * listed, edge_count(n, g)), limits.DEVELOPED, "the number of edges, once developed,"
    )
    listing = listing.renamed([point if point in counts else used[0] for point in listing.points])
    # Beside a fixed point such as inf, a number that is too large is a typo, and not another fixed point.
    strays = {x for x, _ in used if x.isdigit() and int(x) >= m + all(y != "0" for y, _ in used) and m > 1}
    strays = strays if len(strays) == 1 and not all(x.isdigit() for x, _ in used) else set()
    try:
        points, table = translates(listing.points, asked, strays)
    except BadInput:
        if asked.place and 2 * listed > edge_count(*_shape(used, flags)) > 1:
            return listing, None  # the text says how they were found
        raise
    n, g = _shape([point for point in points if point[0] not in strays], flags)
    base = layout.choose(listing.units, n, g, flags)[0]
    units = listing.units if base.order is None else listing.units.take(base.order)
    classes = np.split(np.arange(listed), np.cumsum(base.sizes)[:-1])
    spared = len(asked.only) > 1 or (asked.only and asked.only[0] < units.lines.max())
    moved = (not spared or np.isin(units.lines[rows], asked.only).any() for rows in classes)
    orbits = [_orbit(table[: None if next(moved) else 1, units.cells[rows]]) for rows in classes]
    total, size = edge_count(n, g), sum(orbit[..., 0].size for orbit, _ in orbits)
    if len({least for _, least in orbits}) < len(orbits) or size > total < 2 * listed:
        note = f"the classes were not developed {asked}: they hold translates of one another, or most edges"
        return replace(listing, section=listing.section.noting(note)), None
    if len(orbits) > 1 and all(orbit[..., 0].size == total for orbit, _ in orbits):
        raise asked.refusal(
            f"each base class alone gives {total:,} edges, as many as the graph has; "
            f"if they are separate designs, put the line n={n} above each"
        )
    blocks = [(rows, orbit[:1]) for rows, (orbit, _) in zip(classes, orbits, strict=True)]
    blocks += [(rows, orbit[1:]) for rows, (orbit, _) in zip(classes, orbits, strict=True)]
    origins = np.concatenate([np.tile(rows, len(images)) for rows, images in blocks])
    sizes = np.concatenate([np.full(len(images), len(rows)) for rows, images in blocks])
    names = [(base.explicit and units.name(rows[0])) or str(number) for number, rows in enumerate(classes, 1)]
    names += [f"{names[k]}+{step}" for k, (orbit, _) in enumerate(orbits) for step in range(1, len(orbit))]
    cells = np.concatenate([images.reshape(-1, 2) for _, images in blocks])
    labels = np.repeat(np.arange(len(sizes)), sizes)
    whole = Units.plain(cells, units.lines[origins], np.full(len(cells), NAME), labels, names)
    section = replace(listing.section, structured=True)
    form = ", ".join(filter(None, [section.style, listing.notation, base.description, f"developed {asked}"]))
    listing = replace(listing, section=section, units=replace(whole, empty=units.empty), points=points)
    return replace(listing, certain=True, strays=frozenset(strays)), Development(
        asked, form, len(classes), origins
    )


def _shape(points: list[Point], flags: layout.Flags) -> tuple[int, int]:
    """Estimate n and g."""
    g = flags.g or len({a for _, a in points if a}) or 1
    return max(2, -(-len(points) // g)), g


def _orbit(images: Array) -> tuple[Array, bytes]:
    """Return the different translates of a class, itself first, and a key that they have in common."""
    keys = np.sort(pair_keys(images.reshape(-1, 2)).reshape(len(images), -1), axis=1)
    first: dict[bytes, int] = {}
    for place, row in enumerate(keys):
        first.setdefault(row.tobytes(), place)
    return images[list(first.values())], min(first)
