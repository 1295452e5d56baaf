"""Verdicts on decompositions, and on a single code that is given in place of one."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

import numpy as np

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.verdict import Verdict, reject
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted
from onefactor.reading.diagnosis.differences import in_base_terms
from onefactor.reading.diagnosis.edge_faults import Examination
from onefactor.reading.diagnosis.results import CheckedObject, Fault
from onefactor.reading.diagnosis.tally import Tally
from onefactor.reading.kinds.partition import Partition, graph_name

_REPAIRS_TRIED = 12


def has_short_class(n: int, g: int, distance: int) -> bool:
    """Is this a case in which no optimal decomposition exists, so that one class must be short?"""
    return distance == 3 and n > g > 1 and n * g % 2 == 1


def _title(n: int, g: int, distance: int) -> str:
    if g == 1 and distance > 2:
        return f"a {'near-' * (n % 2)}one-factorization of {graph_name(n, g)}"
    if distance == 3:
        return f"an {'OF' if n > g else 'ODAR'}({n},{g})"
    return f"an optimal decomposition of {graph_name(n, g)} at distance {distance}"


def outcome(n: int, g: int, distance: int, verdict: Verdict, best_possible: bool, form: str) -> CheckedObject:
    """The result that the checker's verdict gives by itself."""
    size = optimal_size(n, g, distance)
    count, rest = divmod(edge_count(n, g), size)
    title, classes = (
        _title(n, g, distance),
        f"{counted(count, 'class', 'classes')} of {counted(size, 'edge')}",
    )
    odd, notes = has_short_class(n, g, distance), []
    if odd and best_possible:
        title, classes = f"a best-possible partition of {graph_name(n, g)}", f"{classes} and one of {rest:,}"
        notes = [f"this is not an optimal decomposition: gn is odd, so no OF({n},{g}) exists"] * verdict.valid
    elif odd:
        notes = [
            f"gn is odd, so no OF({n},{g}) exists; --best-possible (best_possible=True) allows a short class"
        ]
    summary = f"{title}, with {classes}"
    if not verdict.valid:
        summary = f"not {title}" + f", which has {classes}" * (best_possible or not odd)
    tally = Tally()
    tally.fall_back_on(verdict)
    parameters: dict[str, int | bool | None] = {
        "n": n,
        "g": g,
        "distance": distance,
        "optimal": verdict.valid and not odd,
    }
    return CheckedObject(
        verdict.valid, "decomposition", summary, parameters, form, 1, faults=(*tally.faults,), notes=(*notes,)
    )


def judge(readings: list[Partition], best_possible: bool) -> tuple[CheckedObject, Partition]:
    """The verdict under the first reading. Refuses if only a doubtful reading passes."""
    verdicts = []
    for reading in readings:
        verdicts.append(_verdict(reading, best_possible))
        if verdicts[-1].valid:
            if reading.doubt:
                raise BadInput(reading.doubt)
            return _result(reading, verdicts[-1], best_possible), reading
    if readings[0].misread:
        raise BadInput(readings[0].misread)
    return _explained(readings[0], verdicts[0], best_possible), readings[0]


def _verdict(partition: Partition, best_possible: bool) -> Verdict:
    """The checker keeps a bit for each edge of the graph, so it runs only if the file has as many."""
    n, g, distance = partition.n, partition.g, partition.distance
    if len(partition.edges) != partition.total:
        return reject("count", f"there are {len(partition.edges):,} edges, not {partition.total:,}")
    from onefactor.checkers.objects.decomposition import check_decomposition

    short = best_possible and has_short_class(n, g, distance)
    return check_decomposition(n, g, distance, partition.batches(), short)


def _result(
    partition: Partition, verdict: Verdict, best_possible: bool, single: bool = False
) -> CheckedObject:
    parts, labels = partition.parts, partition.labels
    result = outcome(partition.n, partition.g, partition.distance, verdict, best_possible, partition.format)
    notes = [*partition.section.notes, *result.notes * (not single)]
    for what, found in (("parts" if partition.g > 1 else "vertices", parts), ("labels", labels)):
        usual = tuple(map(str, range(parts.base or 0, (parts.base or 0) + len(found))))
        if (
            found.names != ("",)
            and (found.names != usual or parts.base is None)
            and not (found is labels and partition.spelling.called)
        ):
            notes.append(f"the {what} are {found}")
    return replace(result, base=parts.base, line=int(partition.lines[0]) or None, notes=tuple(notes))


def _explained(partition: Partition, verdict: Verdict, best_possible: bool) -> CheckedObject:
    result = _result(partition, verdict, best_possible)
    found = Examination(partition)
    n, g, distance, classes = partition.n, partition.g, partition.distance, len(partition.sizes)
    odd = has_short_class(n, g, distance)
    if partition.unfinished and partition.sizes[-1] < found.optimal < found.missing_count and classes > 1:
        raise BadInput(
            f"line {partition.lines[-1]}: the file stops in the middle of a class: is it truncated?"
        )
    if classes == 1 and len(partition.edges) < min(partition.total, 2 * found.optimal):
        return _single(partition, found, _result(partition, verdict, best_possible, single=True))
    if partition.development:
        tally = in_base_terms(partition, found, short_class=odd and best_possible)
        tally.fall_back_on(verdict)
        return replace(result, faults=tuple(tally.faults), omitted=dict(tally.omitted))
    tally = found.tally(whole=True, short_class=odd and best_possible)
    due = -(-partition.total // found.optimal)
    if classes != due:
        message = (
            f"there {'is' if classes == 1 else 'are'} {counted(classes, 'class', 'classes')}, not {due:,}"
        )
        tally.faults.insert(0, Fault("class-count", message))
    tally.fall_back_on(verdict)
    notes = [*islice(_repairs(partition, found, best_possible), 1), *result.notes]
    if odd and not best_possible and _verdict(partition, True).valid:
        notes.append("it is a best-possible partition, and passes with that flag")
    return replace(result, faults=tuple(tally.faults), omitted=dict(tally.omitted), notes=tuple(notes))


def _single(partition: Partition, found: Examination, result: CheckedObject) -> CheckedObject:
    """One class is never a decomposition here, so that a file cut off after one line cannot pass."""
    n, g, distance = partition.n, partition.g, partition.distance
    tally = found.tally(whole=False, short_class=False)
    code = f"({n},{distance},2) code over {g + 1} symbols"
    summary = f"a single class, and not an optimal {code}"
    if not tally.faults:
        from onefactor.checkers.objects.decomposition import check_optimal_codes

        verdict = check_optimal_codes(n, g, distance, partition.batches())
        tally.fall_back_on(verdict)
        if verdict.valid:
            summary = f"a single optimal code: the {counted(found.optimal, 'edge')} are an optimal {code}"
            message = (
                f"one optimal code does not decompose {graph_name(n, g)}; "
                "to check it as a code, give --as code; if it is a base class, give --develop"
            )
            tally.faults.append(Fault("single-code", message, result.line))
    return replace(result, summary=summary, faults=tuple(tally.faults), omitted=dict(tally.omitted))


def _repairs(partition: Partition, found: Examination, best_possible: bool) -> Iterator[str]:
    """Single changes after which the checker accepts, so that one slip reads as one problem."""
    suspects = np.concatenate([found.strays, found.loops, found.repeated, found.originals]).tolist()
    short = np.flatnonzero(partition.sizes == found.optimal - 1).tolist()
    if found.missing_count > 1 or len(suspects) > 2:
        return
    changes = []
    for edge, row in product(found.missing, suspects):
        edges = partition.edges.copy()
        edges[row] = edge
        change = f"in {found.place(row)}, write {partition.spell(*edge)} for {partition.written(row)}"
        changes.append((change, edges, 0, 0))
    for edge, number in product(found.missing * (not suspects), short[:_REPAIRS_TRIED]):
        row = int(found.starts[number])
        if partition.sizes[number]:
            edges = np.insert(partition.edges, row, edge, axis=0)
            changes.append((f"add {partition.spell(*edge)} to {found.place(row)}", edges, number, 1))
    for row in suspects * (not found.missing_count):
        edges = np.delete(partition.edges, row, axis=0)
        changes.append(
            (f"drop {partition.written(row)} from {found.place(row)}", edges, found.class_of[row], -1)
        )
    for change, edges, number, growth in changes:
        sizes = partition.sizes.copy()
        sizes[number] += growth
        if _verdict(replace(partition, edges=edges, sizes=sizes), best_possible).valid:
            yield f"one change corrects all of this: {change}"
