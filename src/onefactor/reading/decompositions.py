"""Interpreting a section as decompositions: its notation, n, g, the distance and the classes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count

from . import alphabet, headers, layout, limits, objects
from .alphabet import Alphabet
from .listing import Listing, candidates
from .markup import plain
from .notations import sample_of
from .options import FLAGS, Options
from .partition import Partition
from .sections import Section
from .spelling import Spelling

_CONVINCING = 0.9
_DISTANCES = (2, 3, 4)


def read_decompositions(section: Section, options: Options) -> list[list[Partition]]:
    """For each object, its likeliest reading and then its rivals, in the notation that fits best."""
    required = options.settle("decomposition", section.header)
    require_graph(required)
    text = plain(section.text)
    best: list[list[Partition]] = []
    written = sum(map(str.isalnum, sample_of(text.text)))
    outlines: set[tuple[int, bool, int | None]] = set()
    best_score, failure, most_explained = -1.0, None, 0
    for explained, read in candidates(section, text):
        try:
            listing = read()
            # The same edges under a looser pattern would differ only in having lost their grouping.
            outline = len(listing.tokens), listing.labelled, listing.length
            if outline in outlines:
                continue
            found = list(_objects(_Request(section, options, required), listing, text.unfinished))
            outlines.add(outline)
        except BadInput as error:
            if explained > 1.5 * most_explained and not best:
                failure, most_explained = error, explained
            continue
        score = float(np.average([r[0].score for r in found], weights=[len(r[0].edges) for r in found]))
        if score < 0.5 and "_" not in listing.spelling.vertex_template and 3 * explained < written:
            continue  # a few pairs in a text about something else
        # A poor reading is no better than the complaint of a notation that explains as much.
        # And a later notation, which is a less likely one, must do clearly better.
        better = score > best_score and (score > 0.7 or score > 4 * best_score)
        if better and (score > 0.5 or explained > 1.25 * most_explained):
            best, best_score = found, score
        if score >= _CONVINCING:
            break
    if not best:
        place = (
            f" after the header on line {section.line}" if section.header and not section.container else ""
        )
        raise failure or BadInput(f"no edges were found{place}; for a code, squares or an array, use --as")
    return best


def require_graph(required: dict[str, int]) -> None:
    if required.get("distance", 3) not in _DISTANCES:
        raise BadInput(f"the distance of a decomposition is 2, 3 or 4, not {required['distance']}")
    if required.get("n", 2) < 2:
        raise BadInput("a decomposition needs at least 2 parts")
    if required.get("weight", 2) != 2:
        raise BadInput(f"the header has weight={required['weight']}: check it with --as code")
    if required.get("q", 0) not in (0, required.get("g", 0) + 1):
        raise BadInput(f"the header has q={required['q']}, which is not g + 1")
    n, g = required.get("n", 1), required.get("g", 1)
    limits.within(max(n, g), limits.PARAMETER, "the number of parts or of labels")
    limits.within(n * g, limits.VERTICES, "the number of vertices")


@dataclass(frozen=True)
class _Request:
    section: Section
    options: Options
    required: dict[str, int]


def _objects(request: _Request, listing: Listing, unfinished: bool) -> Iterator[list[Partition]]:
    tokens = listing.tokens
    if not listing.length:
        counts = np.bincount(tokens.cells[:, :4].ravel(), minlength=len(tokens.symbols))
        symbols, places = alphabet.canonical(tokens.symbols, counts)
    else:  # the symbols of the words and the positions are two lists, so they may coincide
        symbols = list(dict.fromkeys(tokens.symbols))
        places = Alphabet(tuple(symbols)).numbers(tokens.symbols)
    tokens, doubt = objects.without_pieces(replace(tokens, symbols=symbols, cells=places[tokens.cells]))
    parts = [tokens] if request.options.classes == "whole" else list(objects.split_objects(tokens))
    for part in parts:
        readings = list(_readings(request, replace(listing, tokens=part), part is parts[0]))
        ends = unfinished and part is parts[-1] and not part.depths[-1]
        yield [replace(reading, doubt=reading.doubt or doubt, unfinished=ends) for reading in readings]


def _readings(request: _Request, listing: Listing, first: bool) -> Iterator[Partition]:
    tokens, required = listing.tokens, dict(request.required)
    if listing.length and required.setdefault("n", listing.length) != listing.length:
        raise BadInput(
            f"line {tokens.lines[0]}: the words have length {listing.length}, but n={required['n']}"
        )
    if not listing.labelled and required.setdefault("g", 1) != 1:
        raise BadInput(
            f"line {tokens.lines[0]}: g={required['g']}, but the vertices have no labels, as in 3_1"
        )
    inside_parts = (
        listing.labelled and not listing.length and (tokens.cells[:, 0] == tokens.cells[:, 2]).any()
    )
    if inside_parts and request.options.g == 1:
        listing, inside_parts = _flattened(listing), False

    above = [*request.section.titles] * first + [text for _, text in tokens.texts if len(text) > 2]
    title = headers.suggested(above)
    if not listing.labelled and "complete" in title:
        title.setdefault("n", title["complete"])
    title = {key: title[key] for key in ("n", "g", "distance") if key in title and key not in required}
    if title.get("distance") not in _DISTANCES:
        title.pop("distance", None)

    found = list(_under(request, listing, required, gapless=True))
    seen = {"n": found[0].n, "g": found[0].g, "distance": found[0].distance}
    differing = {key: value for key, value in title.items() if seen[key] != value}
    if differing:
        said = " and ".join(f"{key}={value}" for key, value in differing.items())
        flags = " ".join(f"{FLAGS[key]} {seen[key]}" for key in differing)
        doubt = f"the text says {said}, but the data pass with other values: if they are meant, give {flags}"
        try:
            titled = list(_under(request, listing, required | title, gapless=True))
        except BadInput:
            titled = []
        # The title leads if it leaves the classes as well sized: a single code need not use every label.
        if titled and (len(found[0].sizes) == 1 or differing.keys() == {"distance"}):
            found = [*titled, *(replace(reading, doubt=doubt) for reading in found)]
            found[0] = replace(found[0], score=max(reading.score for reading in found))
        else:
            found = [replace(reading, doubt=reading.doubt or doubt) for reading in found]
    yield from found
    if not (listing.length or required.keys() >= {"n", "g"}):
        yield from _renamed(request, listing, required, found[0])
    if inside_parts and not required and len(tokens) < 100_000:
        doubt = "it passes as a one-factorization of a complete graph only: if that is meant, give -g 1"
        yield replace(next(_under(request, _flattened(listing), {"g": 1}, gapless=True)), doubt=doubt)


def _renamed(
    request: _Request, listing: Listing, required: dict[str, int], first: Partition
) -> Iterator[Partition]:
    """The reading in which numbers are mere names, if some are left out."""
    parts, labels = _alphabets(request, listing, required, gapless=False)
    if len(parts) > 1 and (parts, labels) != (first.parts, first.labels) and len(first.sizes) > 1:
        what, flag, used = ("parts", "-n", parts) if parts != first.parts else ("labels", "-g", labels)
        doubt = (
            f"the {what} are {used}, so some numbers are left out; it passes only if none is missing: "
            f"say how many {what} there are with {flag}"
        )
        yield replace(next(_under(request, listing, required, gapless=False)), doubt=doubt)


def _flattened(listing: Listing) -> Listing:
    """With each vertex x_a as a part of its own, as the points of a cyclic one-factorization are named."""
    tokens, spelling = listing.tokens, listing.spelling
    vertices, places = np.unique(tokens.cells[:, :4].reshape(-1, 2), axis=0, return_inverse=True)
    symbols = [spelling.vertex(tokens.symbols[x], tokens.symbols[a]) for x, a in vertices.tolist()]
    cells = np.insert(places.reshape(-1, 2), [1, 2], len(symbols), axis=1)
    keys = tokens.cells[:, 4:] + len(symbols) + 1
    tokens = replace(tokens, symbols=[*symbols, "", *tokens.symbols], cells=np.hstack([cells, keys]))
    return Listing(tokens, listing.format + ", each vertex a part", Spelling("{} {}", "{}"))


def _alphabets(
    request: _Request, listing: Listing, required: dict[str, int], gapless: bool
) -> list[Alphabet]:
    tokens = listing.tokens
    cells = tokens.cells[tokens.cells[:, 0] != tokens.cells[:, 2]] if listing.length else tokens.cells
    counts = [alphabet.occurring(tokens.symbols, cells[:, k:4:2]) for k in (0, 1)]
    # In one class the symbols need not be equally frequent, so a rare one is no stray.
    vertices = objects.distinct(
        (cells[:, 0:4:2].astype(np.int64) * len(tokens.symbols) + cells[:, 1:4:2]).ravel()
    )
    if 4 * len(cells) > 3 * vertices:
        counts = [alphabet.regular(found) for found in counts]
    return [
        alphabet.as_found(found)
        if (len(found) == getattr(request.options, key) or (not gapless and key not in required))
        and not listing.length
        else alphabet.counted(found, required.get(key), base=1 if listing.length else None)
        for key, found in zip("ng", counts, strict=True)
    ]


def _under(
    request: _Request, listing: Listing, required: dict[str, int], gapless: bool
) -> Iterator[Partition]:
    """The readings with these parameters: one for each layout worth judging."""
    tokens, section = listing.tokens, request.section
    require_graph(required)
    parts, labels = _alphabets(request, listing, required, gapless)
    n, g = len(parts), len(labels)
    if n < 2:
        raise BadInput(f"line {tokens.lines[0]}: the edges have only one part between them")
    require_graph({"n": n, "g": g})
    x, a = (
        parts.numbers(tokens.symbols)[tokens.cells[:, 0:4:2]],
        labels.numbers(tokens.symbols)[tokens.cells[:, 1:4:2]],
    )
    edges = np.where((x < 0) | (a < 0), -1, x * g + a).astype(np.int32)
    proper = (edges >= 0).all(axis=1) & (x[:, 0] != x[:, 1])
    covered = objects.distinct(
        np.minimum(*edges[proper].T).astype(np.int64) * n * g + np.maximum(*edges[proper].T)
    )
    total = edge_count(n, g)
    flag, strict = request.options.classes, bool(section.container)
    for chosen in layout.choose(tokens, n, g, required.get("distance"), flag, strict):
        share = 0.6 * covered / len(edges) if len(chosen.sizes) == 1 else 0.0
        share = max(share, covered / max(total, len(edges)))
        reading = _partition(section, listing, chosen, parts, labels, edges)
        if total == 1 and "n" not in request.required:
            reading = replace(reading, doubt="there is only one edge; if K_2 is really meant, give -n 2")
        yield replace(reading, score=share * (0.6 + 0.4 * chosen.fit))


def _partition(
    section: Section, listing: Listing, chosen: layout.Layout, parts: Alphabet, labels: Alphabet, edges: Array
) -> Partition:
    tokens = listing.tokens if chosen.order is None else listing.tokens.take(chosen.order)
    starts = np.cumsum(chosen.sizes) - chosen.sizes

    def written(row: int) -> str:
        return listing.spelling.edge(*(tokens.symbols[cell] for cell in tokens.cells[row, :4]))

    def class_name(number: int) -> str:
        if number >= len(starts):
            return tokens.empty[number - len(starts)][1]
        if len(section.names) == len(starts):
            return section.names[number]
        if tokens.cells.shape[1] > 4:
            return tokens.symbols[int(tokens.cells[starts[number], 4])]
        named = chosen.flag != "columns" and (chosen.explicit or chosen.flag == "blocks" or len(starts) == 1)
        return (named and tokens.gap(starts[number]).name) or str(number + 1)

    lines = np.concatenate([tokens.lines, np.array([line for line, _ in tokens.empty], np.int32)])
    return Partition(
        parts,
        labels,
        chosen.distance,
        edges if chosen.order is None else edges[chosen.order],
        np.concatenate([chosen.sizes, np.zeros(len(tokens.empty), int)]),
        lines * (section.line > 0),
        f"{listing.format}, {chosen.description}",
        listing.spelling,
        written,
        class_name,
        tokens.notes,
        chosen.doubt,
    )
