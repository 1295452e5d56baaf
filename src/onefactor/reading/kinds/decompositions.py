"""This module interprets a section as decompositions: it finds n, g, the distance and the classes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.reading import alphabet, limits
from onefactor.reading.alphabet import Alphabet
from onefactor.reading.cleaning import parameters
from onefactor.reading.kinds import layout
from onefactor.reading.kinds.developing import developed, instruction
from onefactor.reading.kinds.guessing import Readings, best_reading
from onefactor.reading.kinds.objects import objects, with_parts
from onefactor.reading.kinds.partition import Partition, arranged
from onefactor.reading.notations.listing import Listing
from onefactor.reading.options import FLAGS, Options
from onefactor.reading.section import CORRECT_IT, Section
from onefactor.reading.units import at

_DISTANCES = (2, 3, 4)


def read_decompositions(section: Section, options: Options) -> Readings:
    required = options.settle("decomposition", section.header)
    require_graph(required)
    options.limit(required.get("n", 2), required.get("g", 1))
    readings = best_reading(section, partial(_objects, options, required), options.notation)
    if not readings:
        place = f" after the header on line {section.line}" if section.header and section.line > 1 else ""
        notation = f" in the notation {options.notation}" if options.notation else ""
        raise BadInput(f"no edges were found{notation}{place}; for a code, squares or an array, use --as")
    return readings


def require_graph(required: dict[str, int]) -> None:
    if required.get("distance", 3) not in _DISTANCES:
        raise BadInput(f"the distance of a decomposition is 2, 3 or 4, not {required['distance']}")
    if required.get("n", 2) < 2:
        raise BadInput("a decomposition needs at least 2 parts")
    if required.get("weight", 2) != 2:
        raise BadInput(f"the header has weight={required['weight']}: check it with --as code")
    n, g = required.get("n", 1), required.get("g", 1)
    limits.within(max(n, g), limits.PARAMETER, "the number of parts or of labels")
    limits.within(n * g, limits.VERTICES, "the number of vertices")


def _objects(options: Options, required: dict[str, int], listing: Listing) -> Readings:
    parts = [(listing, None)] if options.classes == "whole" else list(objects(listing))
    found = []
    for part, doubt in parts:
        ends = part.section.unfinished and part is parts[-1][0] and not part.units.depths[-1]
        readings = list(_readings(part, options, dict(required)))
        doubts = (reading.doubt or doubt or _contradiction(part, reading) for reading in readings)
        found.append([replace(reading, doubt=next(doubts), unfinished=ends) for reading in readings])
    return found


@dataclass(frozen=True)
class _DecompositionRequest:
    listing: Listing
    options: Options
    required: dict[str, int]

    def alphabets(self, gapless: bool = True) -> list[Alphabet]:
        """Return the parts and the labels. Unless `gapless`, numbers are mere names."""
        listing, words = self.listing, bool(self.listing.spelling.length)
        counts = {point: count for point, count in listing.counts().items() if point[0] not in listing.strays}
        found = alphabet.coordinates({p: count for p, count in counts.items() if p[1]} or counts)
        # In one class the symbols need not be equally frequent, so a rare one is no stray.
        if 4 * len(listing.units) > 3 * len(counts):
            found = [alphabet.regular(symbols) for symbols in found]
        alphabets = []
        for key, symbols in zip("ng", found, strict=True):
            free = len(symbols) == getattr(self.options, key) or not (gapless or key in self.required)
            counted = alphabet.counted(symbols, self.required.get(key), base=1 if words else None)
            alphabets.append(alphabet.as_found(symbols) if free and not words else counted)
        return alphabets

    def readings(self, gapless: bool = True) -> list[Partition]:
        """Return a reading for each layout that is worth judging."""
        listing, units = self.listing, self.listing.units
        require_graph(self.required)
        parts, labels = self.alphabets(gapless)
        n, g = len(parts), len(labels)
        require_graph({"n": n, "g": g})
        self.options.limit(n, g)
        x, a = parts.numbers([x for x, _ in listing.points]), labels.numbers([a for _, a in listing.points])
        edges = np.where((x < 0) | (a < 0), -1, x * g + a).astype(np.int32)[units.cells]
        layouts = layout.choose(listing, n, g, self.options.classes, self.required.get("distance"))
        given = bool(self.options.n or "n" in listing.section.header)
        if n * g == 2 and not given:
            layouts = [replace(layouts[0], doubt="there is only one edge: is the file truncated?")]
        dense = len(layouts[0].sizes) == 1 or 10 * len(edges) >= edge_count(n, g)
        certain = given or (listing.certain and dense)
        return [replace(arranged(listing, k, parts, labels, edges), certain=certain) for k in layouts]


def _readings(listing: Listing, options: Options, required: dict[str, int]) -> Iterator[Partition]:
    line, length = listing.units.lines[0], listing.spelling.length
    if length and required.setdefault("n", length) != length:
        raise BadInput(at(line, f"the words have length {length}, but n={required['n']}"))
    title = parameters.mentioned(listing.section.asides)
    development = None
    if asked := instruction(listing.section, options):
        flags = replace(options, distance=required.get("distance"), g=required.get("g"))
        listing, development = developed(listing, asked, flags)
        options = replace(options, classes=None) if development else options
    counts = listing.counts()
    parts, labels = alphabet.coordinates(counts)
    part_of = np.unique([x for x, _ in listing.points], return_inverse=True)[1]
    loops = (np.diff(part_of[listing.units.cells]) == 0).any()
    inside_parts = len(labels) > 1 and not length and ("" in labels or loops)
    if inside_parts and (options.g == 1 or len(parts.keys() - {"∞", "inf"}) == 1):
        listing, inside_parts, labels = listing.flattened(), False, {"": 1}
    if list(labels) == [""]:
        n, g = (required.get(key) or parameters.sole(title, key) for key in "ng")
        listed = [aside.text.count(",") + 1 for aside in listing.section.asides if aside.role == "part"]
        n, g = (n or len(listed), g or max(listed)) if listed else (n, g)
        if g and g > 1 and ("g" in required or len(counts) == (n or 0) * g):
            listing = with_parts(listing, n, g)
        else:
            required.setdefault("g", 1)
    request = _DecompositionRequest(listing, options, required)
    found = _titled(request, title)
    for reading in found:
        yield replace(reading, development=development, format=development.format) if development else reading
    if not (length or required.keys() >= {"n", "g"}):
        yield from _renamed(request, found[0])
    if inside_parts and not required and len(listing.units) < 100_000:
        doubt = "it passes as a one-factorization of a complete graph only: if that is meant, give -g 1"
        flat = _DecompositionRequest(listing.flattened(), options, {"g": 1})
        yield replace(flat.readings()[0], doubt=doubt)


def _titled(request: _DecompositionRequest, title: parameters.Mentions) -> list[Partition]:
    """Return the readings that the data suggest. They are in doubt if the text gives other parameters."""
    found = request.readings()
    n, g, required = found[0].n, found[0].g, request.required
    title = {**title, "distance": title.get("distance", set()) & set(_DISTANCES)}
    if g == 1:  # a schedule for an odd number of teams may have a point for the bye
        teams = {size + extra for size in title.get("teams", ()) for extra in (0, size % 2)}
        title["n"] = title.get("n") or title.get("points") or teams
        title["distance"] |= {4} if 3 in title["distance"] else set()
    given = request.listing.section.header.keys() | {key for key in FLAGS if getattr(request.options, key)}
    title = {key: values for key, values in title.items() if values and key not in given}
    seen = {"n": n, "g": g, "distance": found[0].distance}
    if not (said := parameters.differing(title, seen)):
        return found
    flags = " ".join(f"{FLAGS[key]} {seen[key]}" for key in said)
    doubt = f"the text says {parameters.listed(said)}, but the data pass with other values: give {flags}"
    doubted = [replace(reading, doubt=doubt) for reading in found]
    # The title leads if it leaves the classes as well sized: a single code need not use every label.
    if (len(found[0].sizes) == 1 or said.keys() == {"distance"}) and said.keys().isdisjoint(required):
        with suppress(BadInput):
            return [*replace(request, required=required | said).readings(), *doubted]
    return doubted


def _renamed(request: _DecompositionRequest, first: Partition) -> Iterator[Partition]:
    """Yield the reading in which numbers are mere names, if some are left out."""
    parts, labels = request.alphabets(gapless=False)
    if len(parts) > 1 and (parts, labels) != (first.parts, first.labels) and len(first.sizes) > 1:
        what, flag, used = ("parts", "-n", parts) if parts != first.parts else ("labels", "-g", labels)
        advice = f"it passes only if none is missing: say how many {what} there are with {flag}"
        doubt = f"the {what} are {used}, so some numbers are left out; {advice}"
        yield replace(request.readings(gapless=False)[0], doubt=doubt)


def _contradiction(listing: Listing, partition: Partition) -> str | None:
    """Find a list of the points or of the parts, or a bye, that does not agree with the classes."""
    asides = [aside for aside in listing.section.asides if aside.role in ("point", "part", "bye")]
    if not asides:
        return None
    names = (partition.spelling.end(partition.symbols(v)) for v in range(partition.n * partition.g))
    vertices = {alphabet.key_of(name): vertex for vertex, name in enumerate(names)}
    stops = np.cumsum(partition.sizes)
    for aside in asides:
        if aside.role == "part":
            members = sorted(vertices.get(alphabet.key_of(point), -1) for point in aside.text.split(","))
            first = members[0] - members[0] % partition.g
            if first < 0 or members != list(range(first, first + partition.g)):
                return f"line {aside.line}: {{{aside.text}}} is not a part of the graph that the edges make"
            continue
        vertex = vertices.get(alphabet.key_of(aside.text))
        if vertex is None:
            return f"line {aside.line}: {aside.text} is in no edge: {CORRECT_IT}"
        if aside.role == "bye":  # it belongs to the class on its line, or else to a neighbour
            gaps = np.abs(partition.lines[: stops[-1]] - aside.line)
            rows = np.flatnonzero(gaps <= gaps.min() + bool(gaps.min()))
            near = np.unique(np.searchsorted(stops, rows, "right"))
            if all(vertex in partition.edges[stops[k] - partition.sizes[k] : stops[k]] for k in near):
                return f"line {aside.line}: {aside.text} has the bye, but is in an edge of that class"
    return None
