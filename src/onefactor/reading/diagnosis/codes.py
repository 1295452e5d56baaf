"""Verdicts on constant-weight codes."""

from contextlib import suppress
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.codes import check_code, check_optimal_code, closest_pair
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading import limits
from onefactor.reading.cleaning.mentions import differing, listed
from onefactor.reading.diagnosis.results import CheckedObject, Fault
from onefactor.reading.diagnosis.tally import Tally
from onefactor.reading.kinds.codes import Code


def judge(code: Code) -> CheckedObject:
    """Refuses if the words fail as one code but each block of them passes."""
    result = _judge(code)
    bounds = [*code.blocks, len(code.words)]
    blocked = 2 < len(bounds) < limits.OBJECTS and np.diff(bounds).min() > 1
    if blocked and not result and all(_judge(code.part(start, stop)) for start, stop in pairwise(bounds)):
        raise BadInput(
            "each block of lines passes as a code, but all together do not: "
            "say which is meant with --classes blocks or --classes whole"
        )
    return result


def _judge(code: Code) -> CheckedObject:
    words, g = code.words, len(code.labels)
    size, n = words.shape
    limits.within(size * size * n, limits.COMPARISONS, "the number of words squared, times their length,")
    weights = np.count_nonzero(words, axis=1)
    weight = code.required.get("weight", int(np.bincount(weights).argmax()))
    closest = closest_pair(words)
    found = closest[0] if closest else None
    needed = code.required.get("distance", 1)
    verdict = check_code(words, n, g, weight, needed)
    tally, optimal, largest = Tally(), None, None
    at = code.required.get("distance", found)
    if verdict.valid:
        _compare_with_title(code, weight, found)
        with suppress(ValueError):  # no bound is known for these parameters
            largest = optimal_size(n, g, at or 2 * weight, weight)
            optimal = size == largest and check_optimal_code(words, n, g, weight, at or 2 * weight).valid
    else:
        strays, wrong = np.flatnonzero((words < 0).any(axis=1)), np.flatnonzero(weights != weight)
        wrong = np.setdiff1d(wrong, strays)
        outside = f"has an entry out of range or twice (n={n}, g={g})"
        tally.add("range", len(strays), (_fault(code, "range", outside, row) for row in strays.tolist()))
        faults = (
            _fault(code, "weight", f"has weight {weights[row]}, not {weight}", row) for row in wrong.tolist()
        )
        tally.add("weight", len(wrong), faults)
        if found is not None and found < needed:
            _add_close_pairs(tally, code, needed)
        tally.fall_back_on(verdict)
    summary = f"code of length {n} and weight {weight} over {g + 1} symbols, with {counted(size, 'word')}"
    summary += f" and minimum distance {found}" * (found is not None)
    if not verdict.valid:
        summary = (
            f"not a code of length {n}, weight {weight} and distance at least {needed} over {g + 1} symbols"
        )
    elif optimal is None:
        summary = f"a {summary}; the paper's lemmas do not decide whether it is optimal"
    else:
        where = f" at distance {at}" * (at != found)
        summary = f"a {summary}; " + (
            f"optimal{where}" if optimal else f"not optimal{where}: {largest:,} words fit"
        )
    parameters = {"n": n, "g": g, "distance": found, "weight": weight, "size": size, "optimal": optimal}
    line = int(code.lines[0]) or None
    faults_found, omitted = tuple(tally.faults), dict(tally.omitted)
    return CheckedObject(
        verdict.valid,
        "code",
        summary,
        parameters,
        code.format,
        code.base,
        line,
        faults_found,
        omitted,
        code.section.notes,
    )


def _compare_with_title(code: Code, weight: int, distance: int | None) -> None:
    said = min(code.title.get("distance", [0]))
    if distance is not None and said > distance and "distance" not in code.required:
        raise BadInput(
            f"the text says distance {said}, but it is {distance}: say what is required with --distance"
        )
    if (size := min(code.title.get("size", [0]))) > len(code.words):
        raise BadInput(
            f"the text says {size:,} words, but there are {len(code.words):,}: correct one of them"
        )
    found = {"n": len(code.positions), "g": len(code.labels), "weight": weight}
    found = {key: value for key, value in found.items() if key not in code.required}
    if other := differing({"n": code.title.get("length", {len(code.positions)})} | code.title, found):
        raise BadInput(
            f"the text says {listed(other)}, but the words have {listed({key: found[key] for key in other})}"
        )


def _fault(code: Code, rule: str, message: str, *rows: int) -> Fault:
    texts = tuple(code.texts[row] for row in rows)
    return Fault(rule, f"{' and '.join(texts)} {message}", int(code.lines[rows[-1]]) or None, None, texts)


def _add_close_pairs(tally: Tally, code: Code, needed: int) -> None:
    for row in range(1, len(code.words)):
        distances = (code.words[:row] != code.words[row]).sum(axis=1)
        close = np.flatnonzero(distances < needed)
        faults = (_close_fault(code, int(other), row, int(distances[other]), needed) for other in close)
        tally.add("distance", len(close), faults)


def _close_fault(code: Code, first: int, second: int, distance: int, needed: int) -> Fault:
    problem = f"are at distance {distance}, not {needed}" if distance else "are the same word"
    where = f" (the first is on line {code.lines[first]})" if code.lines[first] else ""
    return _fault(code, "distance", problem + where, first, second)
