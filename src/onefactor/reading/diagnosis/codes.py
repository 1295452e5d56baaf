"""This module judges constant-weight codes."""

from contextlib import suppress
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.codes import check_code, check_optimal_code, closest_pair
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading import limits
from onefactor.reading.cleaning.parameters import differing, listed
from onefactor.reading.diagnosis.results import SHOWN, CheckedObject, Fault, Tally
from onefactor.reading.kinds.codes import Code


def judge(code: Code) -> CheckedObject:
    """Refuse if the words fail as one code but each block of them passes."""
    result = _judge(code)
    bounds = [*code.blocks, len(code.words)]
    blocked = 2 < len(bounds) < limits.OBJECTS and np.diff(bounds).min() > 1
    if blocked and not result and all(_judge(code.part(start, stop)) for start, stop in pairwise(bounds)):
        advice = "say which is meant with --classes blocks or --classes whole"
        raise BadInput(f"each block of lines passes as a code, but all together do not: {advice}")
    return result


def _judge(code: Code) -> CheckedObject:
    words, g = code.words, len(code.labels)
    size, n = words.shape
    limits.require_code(size, n)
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
        faults = (_fault(code, "weight", f"has weight {weights[k]}, not {weight}", k) for k in wrong.tolist())
        tally.add("weight", len(wrong), faults)
        if found is not None and found < needed:
            _add_close_pairs(tally, code, needed)
        tally.fall_back_on(verdict)
    summary = f"code of length {n} and weight {weight} over {g + 1} symbols, with {counted(size, 'word')}"
    summary += f" and minimum distance {found}" if found is not None else ""
    if not verdict.valid:
        wanted = f"length {n}, weight {weight} and distance at least {needed}"
        summary = f"not a code of {wanted} over {g + 1} symbols"
    elif optimal is None:
        summary = f"a {summary}; the paper's lemmas do not decide whether it is optimal"
    else:
        where = f" at distance {at}" if at != found else ""
        judged = f"optimal{where}" if optimal else f"not optimal{where}: {largest:,} words fit"
        summary = f"a {summary}; {judged}"
    parameters = {"n": n, "g": g, "distance": found, "weight": weight, "size": size, "optimal": optimal}
    line = int(code.lines[0]) or None
    checked = CheckedObject(verdict.valid, "code", summary, parameters, code.format, code.base, line)
    return tally.attached(checked, notes=code.section.notes)


def _compare_with_title(code: Code, weight: int, distance: int | None) -> None:
    said = min(code.title.get("distance", [0]))
    if distance is not None and said > distance and "distance" not in code.required:
        raise BadInput(f"the text says distance {said}, but it is {distance}: give the right --distance")
    if (size := min(code.title.get("size", [0]))) > len(code.words):
        raise BadInput(f"the text says {size:,} words, but there are {len(code.words):,}")
    found = {"n": len(code.positions), "g": len(code.labels), "weight": weight}
    found = {key: value for key, value in found.items() if key not in code.required}
    if other := differing({"n": code.title.get("length", {len(code.positions)})} | code.title, found):
        seen = listed({key: found[key] for key in other})
        raise BadInput(f"the text says {listed(other)}, but the words have {seen}")


def _fault(code: Code, rule: str, message: str, *rows: int) -> Fault:
    texts = tuple(code.texts[row] for row in rows)
    return Fault(rule, f"{' and '.join(texts)} {message}", int(code.lines[rows[-1]]) or None, None, texts)


def _add_close_pairs(tally: Tally, code: Code, needed: int) -> None:
    for row in range(1, len(code.words)):
        distances = (code.words[:row] != code.words[row]).sum(axis=1)
        close = np.flatnonzero(distances < needed)
        for other in close[:SHOWN].tolist():
            apart = distances[other]
            problem = f"are at distance {apart}, not {needed}" if apart else "are the same word"
            where = f" (the first is on line {code.lines[other]})" if code.lines[other] else ""
            tally.add("distance", 1, [_fault(code, "distance", problem + where, other, row)])
        tally.add("distance", len(close[SHOWN:]))
