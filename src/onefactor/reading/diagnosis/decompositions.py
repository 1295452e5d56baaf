"""This module judges decompositions, and a single code that is given in place of one."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

import numpy as np

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.text import Array
from onefactor.checkers.objects.verdict import Verdict, reject
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted
from onefactor.reading.diagnosis.edge_faults import Examination, in_base_terms
from onefactor.reading.diagnosis.results import CheckedObject, Fault, Tally
from onefactor.reading.kinds.partition import Partition, graph_name

_REPAIRS_TRIED = 12


def has_short_class(n: int, g: int, distance: int) -> bool:
    """Is this a case in which no optimal decomposition exists, so that one class must be short?"""
    return distance == 3 and n > g > 1 and n * g % 2 == 1


def _title(n: int, g: int, distance: int) -> str:
    if g == 1 and distance > 2:
        return f"a {'near-' if n % 2 else ''}one-factorization of {graph_name(n, g)}"
    if distance == 3:
        return f"an {'OF' if n > g else 'ODAR'}({n},{g})"
    return f"an optimal decomposition of {graph_name(n, g)} at distance {distance}"


def outcome(n: int, g: int, distance: int, verdict: Verdict, best_possible: bool, form: str) -> CheckedObject:
    """Return the result that the checker's verdict gives by itself."""
    size = optimal_size(n, g, distance)
    count, rest = divmod(edge_count(n, g), size)
    title = _title(n, g, distance)
    classes = f"{counted(count, 'class', 'classes')} of {counted(size, 'edge')}"
    odd, notes = has_short_class(n, g, distance), []
    if odd and best_possible:
        title, classes = f"a best-possible partition of {graph_name(n, g)}", f"{classes} and one of {rest:,}"
        notes = [f"this is not an optimal decomposition: gn is odd, so no OF({n},{g}) exists"]
    elif odd:
        flag = "--best-possible (best_possible=True)"
        notes = [f"gn is odd, so no OF({n},{g}) exists; {flag} allows a short class"]
    summary = f"{title}, with {classes}"
    if not verdict.valid:
        summary = f"not {title}, which has {classes}" if best_possible or not odd else f"not {title}"
        notes = [] if best_possible else notes
    tally = Tally()
    tally.fall_back_on(verdict)
    parameters = {"n": n, "g": g, "distance": distance, "optimal": verdict.valid and not odd}
    checked = CheckedObject(verdict.valid, "decomposition", summary, {**parameters}, form, base=1)
    return tally.attached(checked, notes=tuple(notes))


def judge(readings: list[Partition], best_possible: bool) -> tuple[CheckedObject, Partition]:
    """Give the verdict under the first reading, but refuse if only a doubtful reading passes."""
    verdicts = []
    for reading in readings:
        verdicts.append(_verdict(reading, best_possible))
        if verdicts[-1].valid:
            if reading.doubt:
                raise BadInput(reading.doubt)
            return _result(reading, verdicts[-1], best_possible), reading
    if (first := readings[0]).far:
        size = f"{counted(len(first.edges), 'edge')} where {first.graph} has {first.total:,}"
        cause = f"read as {first.format}, it has {size}, and is far from any decomposition"
        raise BadInput(f"{cause}: say what it holds with --as, --notation or -n")
    return _explained(first, verdicts[0], best_possible), first


def _verdict(partition: Partition, best_possible: bool) -> Verdict:
    """The checker keeps a bit for each edge of the graph, so it runs only if the file has as many."""
    n, g, distance = partition.n, partition.g, partition.distance
    if len(partition.edges) != partition.total:
        return reject("count", f"there are {len(partition.edges):,} edges, not {partition.total:,}")
    return checked_classes(n, g, distance, partition.batches(), best_possible)


def checked_classes(n: int, g: int, distance: int, batches: Iterator[Array], best_possible: bool) -> Verdict:
    from onefactor.checkers.objects.decomposition import check_decomposition

    return check_decomposition(n, g, distance, batches, best_possible and has_short_class(n, g, distance))


def _result(partition: Partition, verdict: Verdict, best_possible: bool) -> CheckedObject:
    parts, labels = partition.parts, partition.labels
    result = outcome(partition.n, partition.g, partition.distance, verdict, best_possible, partition.format)
    notes = [*partition.section.notes, *result.notes]
    for what, found in (("parts" if partition.g > 1 else "vertices", parts), ("labels", labels)):
        usual = tuple(map(str, range(parts.base or 0, (parts.base or 0) + len(found))))
        unnamed = found.names == ("",) or (found is labels and partition.spelling.called)
        if not unnamed and (found.names != usual or parts.base is None):
            notes.append(f"the {what} are {found}")
    return replace(result, base=parts.base, line=int(partition.lines[0]) or None, notes=tuple(notes))


def _explained(partition: Partition, verdict: Verdict, best_possible: bool) -> CheckedObject:
    result = _result(partition, verdict, best_possible)
    found = Examination(partition)
    n, g, distance, classes = partition.n, partition.g, partition.distance, len(partition.sizes)
    odd = has_short_class(n, g, distance)
    if partition.unfinished and partition.sizes[-1] < found.optimal < found.missing_count and classes > 1:
        raise BadInput(f"line {partition.lines[-1]}: the file stops inside a class: is it truncated?")
    if classes == 1 and len(partition.edges) < min(partition.total, 2 * found.optimal):
        notes = [note for note in result.notes if not note.startswith("gn is odd")]
        return _single(partition, found, replace(result, notes=tuple(notes)))
    if partition.development:
        tally = in_base_terms(partition, found, short_class=odd and best_possible)
        tally.fall_back_on(verdict)
        return tally.attached(result)
    tally = found.tally(whole=True, short_class=odd and best_possible)
    due = -(-partition.total // found.optimal)
    if classes != due:
        message = "there is 1 class" if classes == 1 else f"there are {classes:,} classes"
        tally.faults.insert(0, Fault("class-count", f"{message}, not {due:,}"))
    tally.fall_back_on(verdict)
    notes = [*islice(_repairs(partition, found, best_possible), 1), *result.notes]
    if odd and not best_possible and _verdict(partition, True).valid:
        notes.append("it is a best-possible partition, and passes with that flag")
    return tally.attached(result, notes=tuple(notes))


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
            summary = f"a single optimal code: an optimal {code}, with {counted(found.optimal, 'edge')}"
            advice = "to check it as a code, give --as code; if it is a base class, give --develop"
            message = f"one optimal code does not decompose {graph_name(n, g)}; {advice}"
            tally.faults.append(Fault("single-code", message, result.line))
    return tally.attached(result, summary=summary)


def _repairs(partition: Partition, found: Examination, best_possible: bool) -> Iterator[str]:
    """Yield single changes after which the checker accepts, so that one typo reads as one problem."""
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
    for edge, number in product([] if suspects else found.missing, short[:_REPAIRS_TRIED]):
        row = int(found.starts[number])
        if partition.sizes[number]:
            edges = np.insert(partition.edges, row, edge, axis=0)
            changes.append((f"add {partition.spell(*edge)} to {found.place(row)}", edges, number, 1))
    for row in [] if found.missing_count else suspects:
        edges = np.delete(partition.edges, row, axis=0)
        change = f"drop {partition.written(row)} from {found.place(row)}"
        changes.append((change, edges, found.class_of[row], -1))
    for change, edges, number, growth in changes:
        sizes = partition.sizes.copy()
        sizes[number] += growth
        if _verdict(replace(partition, edges=edges, sizes=sizes), best_possible).valid:
            yield f"one change corrects all of this: {change}"
