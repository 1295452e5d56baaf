"""This module finds a fault in what a run makes. NumPy finds it, and it counts only if the checkers agree."""

from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.reference import check_by_definition, hamming, word
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.verdict import Edge, Verdict
from onefactor.constructions.batches import Array, Batch
from onefactor.core.errors import OnefactorError
from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted

from .comparing import edge_of, numbers
from .origins import Faulty, Origin, written
from .results import Witness
from .running import Run

_BY_DEFINITION = 10**6
"""Up to so many comparisons of two entries, the checker that needs no compiling is the quicker."""


class Unconfirmed(OnefactorError):
    def __init__(self, what: str) -> None:
        super().__init__(f"not judged, because of an error in onefactor itself: {what}")


def _checked(n: int, g: int, distance: int, batches: Iterable[Array]) -> Verdict:
    if edge_count(n, g) * optimal_size(n, g, distance) * n > _BY_DEFINITION:
        from onefactor.checkers.objects.decomposition import check_decomposition

        return check_decomposition(n, g, distance, batches)
    classes = ([edge_of(number, g) for number in row] for batch in batches for row in numbers(batch))
    return check_by_definition(n, g, distance, classes)


def require_real_ingredients(run: Run) -> None:
    for take, (m, *size), made in zip(run.file.takes, run.orders, run.ingredients, strict=False):
        if not made.size:
            continue
        if take.source in t.DESIGNS:
            verdict = _checked(m, size[0], 3, [made])
        elif take.source == "plane":
            verdict = check_orthogonal_array(made, 2, m + 1, m)
        elif take.source.endswith("factorization"):
            verdict = _checked(m, 1, 4, [made - 1])
        else:
            verdict = check_latin_squares(made.reshape(-1, m, m), m, len(take.tables))
        if verdict.fault:
            raise Unconfirmed(f"our {take.source} of order {m} is faulty: {verdict.fault.message}")


def _witness(
    run: Run,
    rule: str,
    message: str,
    edges: Sequence[Edge] = (),
    origins: Sequence[Origin] = (),
    lines: Iterable[int] = (),
    classes: Iterable[str] = (),
) -> Witness:
    names = dict.fromkeys([*classes, *(origin.name for origin in origins)])
    places = sorted({*lines, *(step.line for origin in origins for step in origin.steps)})
    return Witness(run.n, run.g, run.parameters, rule, message, (*names,), (*edges,), (*places,), (*origins,))


def _renumbered(run: Run, edges: Sequence[Edge]) -> tuple[int, int, list[Edge]]:
    """Return n, g and the edges on only the parts and labels that they use, however large the graph."""
    parts, labels = (sorted({vertex[k] for edge in edges for vertex in edge}) for k in (0, 1))
    if not all(1 <= x <= run.n and 1 <= a <= run.g for edge in edges for x, a in edge):
        raise Unconfirmed(f"{written(edges)} got past the test of range")

    def small(x: int, a: int) -> tuple[int, int]:
        return parts.index(x) + 1, labels.index(a) + 1

    return max(2, len(parts)), len(labels), [(small(*u), small(*v)) for u, v in edges]


def distinct(edges: Array, size: int) -> Array:
    """Return the classes with each edge once if all then have this size, and else one that has not."""
    found = np.sort(numbers(edges), axis=1)
    new = np.diff(found, axis=1, prepend=-1) != 0
    rows = np.flatnonzero(new.sum(axis=1) != size)[:1]
    kept = found[rows][new[rows]][None] if len(rows) else found[new].reshape(-1, size)
    return np.stack([kept >> 32, kept & 0xFFFFFFFF], axis=2)


def of_faulty(run: Run, fault: Faulty) -> Witness:
    """Make the witness that the file has no value somewhere, or names a vertex that the graph lacks."""
    if fault.edge:
        found = check_by_definition(run.n, run.g, run.distance, [[fault.edge]], best_possible=True).fault
        if not found or found.rule != "range":
            raise Unconfirmed(f"the checker accepts {written([fault.edge])}")
    edges, origins = [fault.edge] if fault.edge else [], [fault.origin] if fault.origin else []
    return _witness(run, fault.rule, fault.message, edges, origins, [fault.line])


def among(run: Run, made: Sequence[tuple[Edge, Origin]]) -> Witness | None:
    """Return the checkers' verdict on one edge or two, with where they come from."""
    edges, origins = [(min(edge), max(edge)) for edge, _ in made], [origin for _, origin in made]
    n, g, small = _renumbered(run, edges)
    for edge, origin, short in zip(edges, origins, small, strict=True):
        found = check_by_definition(n, g, 2, [[short]], best_possible=True).fault
        if found and found.rule == "same-part":
            return _witness(run, "same-part", f"{written([edge])} lies within one part", [edge], [origin])
    if len(made) < 2 or origins[0].steps == origins[1].steps:
        return None
    apart, (one, other) = hamming(word(n, small[0]), word(n, small[1])), (o.name for o in origins)
    if apart == 0:
        where = f"in {one} twice" if one == other else f"in both {one} and {other}"
        return _witness(run, "repeated", f"the edge {written(edges[:1])} is {where}", edges, origins)
    if one == other and apart < run.distance:
        how = ("join the same two parts", "share a vertex", "meet in a part")
        kind = 0 if n == 2 else 1 if {*edges[0]} & {*edges[1]} else 2
        message = f"in {one}, {written(edges)} {how[kind]}: their distance is {apart}, not {run.distance}"
        return _witness(run, "distance", message, edges, origins)
    return None


def _traced(run: Run, *found: tuple[int, str]) -> Witness:
    """Trace edges, given by their numbers and the names of their classes, by making those once more."""
    made = []
    for number, name in dict.fromkeys(found):
        edge = edge_of(number, run.g)
        made += [(edge, origin) for origin in islice(run.origins(edge, name), found.count((number, name)))]
    if not (witness := among(run, made)):
        raise Unconfirmed(f"the checker accepts {written(edge for edge, _ in made)}")
    return witness


def _clash(run: Run, edges: Array) -> tuple[int, int, int] | None:
    """Find a class and two of its places whose edges take one slot, as in the checker's own account."""
    u, v = edges[..., 0].astype(np.int64), edges[..., 1].astype(np.int64)
    x, y, n = u // run.g, v // run.g, run.n
    if run.distance == 3:
        slots = np.hstack([u, v, -1 - np.minimum(x, y) * n - np.maximum(x, y)])
    else:
        slots = np.hstack([u * n + y, v * n + x] if run.distance == 2 else [x, y])
    for row in np.flatnonzero((np.diff(np.sort(slots, axis=1), axis=1) == 0).any(axis=1))[:1]:
        one, other = _twice(slots[row]) % u.shape[1]
        return row, min(one, other), max(one, other)
    return None


def _twice(values: Array) -> Array:
    """Return the first two places of the least value that is repeated, if any is."""
    ordered = np.sort(values)
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    return np.flatnonzero(values == repeated[0])[:2] if len(repeated) else repeated


def _within(run: Run, batch: Batch) -> Witness | None:
    edges, parts = batch.edges, batch.edges // run.g
    if edges.shape[1] != run.size:
        name = batch.names()[0]
        message = f"{name} has {counted(edges.shape[1], 'edge')}, but an optimal class has {run.size:,}"
        return _witness(run, "size", message, lines=[run.line_of(name)], classes=[name])
    for row, place in np.argwhere(parts[..., 0] == parts[..., 1])[:1]:
        return _traced(run, (int(numbers(edges[row, place])), batch.names()[row]))
    if clash := _clash(run, edges):
        row, *places = clash
        return _traced(run, *((int(numbers(edges[row, place])), batch.names()[row]) for place in places))
    return None


def in_classes(run: Run, batches: Iterable[Batch], whole: bool) -> Witness | None:
    """Find a fault among some classes of the run, or all if `whole`. It keeps 8 bytes an edge."""
    names: list[tuple[str, Array]] = []
    kept, count, wanted = [np.zeros(0, np.int64)], 0, edge_count(run.n, run.g)
    for batch in batches:
        if witness := _within(run, batch):
            return witness
        names.append((batch.family, batch.indices))
        kept.append(numbers(batch.edges).ravel())
        if (count := count + len(kept[-1])) > wanted:
            break
    edges = np.concatenate(kept)
    if len(places := _twice(edges)):
        every = [(pattern, row) for pattern, rows in names for row in rows]
        classes = [every[place // run.size] for place in places]
        return _traced(run, *((int(edges[places[0]]), name % (*row.tolist(),)) for name, row in classes))
    return _missing(run, edges) if whole and count < wanted else None


def _missing(run: Run, edges: Array) -> Witness:
    n, g, ends = run.n, run.g, np.concatenate([edges >> 32, edges & 0xFFFFFFFF])
    u = int(np.argmax(np.bincount(ends, minlength=n * g) < (n - 1) * g))
    others = np.flatnonzero(np.arange(n * g) // g != u // g)
    v = int(np.setdiff1d(others, np.roll(ends, len(edges))[ends == u])[0])
    edge = edge_of(min(u, v) << 32 | max(u, v), g)
    found = _checked(n, g, run.distance, (batch.edges for batch in run.batches())).fault
    if not found or found.rule != "missing":
        raise Unconfirmed(f"the checker does not miss {written([edge])}")
    message = f"the edge {written([edge])} is in no class: {_counts(run, len(edges) // run.size)}"
    return _witness(run, "missing", message, [edge], lines=[family.line for family in run.file.families])


def _counts(run: Run, classes: int) -> str:
    wanted = edge_count(run.n, run.g) // run.size
    return f"the file has {counted(classes, 'class', 'classes')}, but a decomposition has {wanted:,}"


def in_count(run: Run) -> Witness | None:
    """Compare the number of classes with that of a decomposition, without making an edge."""
    families = run.families()
    surplus = (classes := sum(family.count for family in families)) * run.size - edge_count(run.n, run.g)
    guarded = any(
        isinstance(node, t.Line) and (node.condition or node.selection)
        for node in t.walk(run.file.statements)
    )
    if surplus == 0 or (surplus > 0 and guarded):  # a guard may leave the further classes empty
        return None
    return _witness(run, "count", _counts(run, classes), lines=[family.line for family in families])
