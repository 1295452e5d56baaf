"""This module judges orthogonal arrays, and finds their strength and index."""

from collections import Counter
from contextlib import suppress
from itertools import combinations, islice, pairwise
from math import comb

import numpy as np

from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.text import Array
from onefactor.checkers.objects.verdict import Verdict, reject
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading import limits
from onefactor.reading.cleaning.parameters import differing
from onefactor.reading.diagnosis.results import SHOWN, CheckedObject, Fault, Tally
from onefactor.reading.kinds.arrays import Table

_WORK = limits.COMPARISONS // 10
_CHOICES_EXPLAINED = 500


def judge(table: Table) -> list[tuple[CheckedObject, Table]]:
    """Blocks of rows are arrays of their own only if one of them passes as such."""
    if 1 < len(table.blocks) <= limits.OBJECTS:
        if not table.titled:
            with suppress(BadInput):
                if whole := _judge(table):
                    return [(whole, table)]
        with suppress(BadInput):
            parts = [table.part(*bounds) for bounds in pairwise([*table.blocks, len(table.cells)])]
            if any(found := [*map(_judge, parts)]):
                return [*zip(found, parts, strict=True)]
    return [(_judge(table), table)]


def _work(array: Array, strength: int) -> int:
    return comb(array.shape[1], strength) * (len(array) * strength + 4_000)


def _verdict(array: Array, strength: int, columns: int, q: int, index: int | None) -> Verdict:
    if strength > min(columns, array.shape[1]):
        return reject("shape", f"strength {strength} needs at least as many columns")
    if q < 2:
        return reject("range", "the array has only one symbol")
    if strength > len(array) or len(array) % q**strength or index not in (None, len(array) // q**strength):
        due = f"{index} times" if index else "a multiple of"
        return reject("shape", f"the array has {counted(len(array), 'row')}, not {due} {q}^{strength}")
    limits.within(_work(array, strength), _WORK, f"the number of comparisons for strength {strength}")
    return check_orthogonal_array(array, strength, columns, q, len(array) // q**strength)


def _judge(table: Table) -> CheckedObject:
    array, alphabets = table.numbered()
    rows, q = len(array), len(alphabets[0])
    columns = table.required.get("n") or int(array.shape[1])
    strength = table.required.get("strength", 2)
    verdict = _verdict(array, strength, columns, q, table.required.get("index"))
    notes, tally = table.section.notes, Tally()
    while verdict.valid and strength < columns and rows % q ** (strength + 1) == 0:
        if _work(array, strength + 1) > _WORK:
            notes += (f"strength {strength + 1} was not tried: it passes the limit on comparisons",)
            break
        if not _verdict(array, strength + 1, columns, q, None):
            break
        strength += 1
    if verdict.valid:
        _compare_with_title(table, {"rows": rows, "columns": columns, "symbols": q}, strength)
    else:
        if verdict.fault and verdict.fault.rule == "shape":
            tally.fall_back_on(verdict)
        strays = np.argwhere(array == 0)
        for i, j in strays[:SHOWN]:
            message = f"column {j + 1} has {table.symbols[table.cells[i, j]]}, not one of {alphabets[j]}"
            tally.add("range", 1, [Fault("range", message, int(table.lines[i, j]) or None)])
        tally.add("range", len(strays[SHOWN:]))
        if not tally.faults and q > 1:
            notes = (*_add_tuple_faults(tally, table, array, strength, q), *notes)
        tally.fall_back_on(verdict)
    index = rows // q**strength if verdict.valid else None
    summary = f"an orthogonal array of strength {strength}" + (f" and index {index}" if index else "")
    summary += f", with {counted(rows, 'row')} and {counted(columns, 'column')} over {counted(q, 'symbol')}"
    parameters = {"n": columns, "rows": rows, "columns": columns, "symbols": q, "strength": strength}
    summary, line = summary if verdict.valid else f"not {summary}", int(table.lines[0, 0]) or None
    checked = CheckedObject(verdict.valid, "oa", summary, {**parameters, "index": index}, table.format)
    return tally.attached(checked, base=alphabets[0].base, line=line, notes=notes)


def _compare_with_title(table: Table, found: dict[str, int], strength: int) -> None:
    said = min(table.title.get("strength", [0]))
    wrong = [f"{value} {key}" for key, value in differing(table.title, found).items()]
    if (wrong or said > strength) and "strength" not in table.required:
        cause = f"the text says {', '.join(wrong) or f'strength {said}'}, but the array passes only as it is"
        raise BadInput(f"{cause}, at strength {strength}: say what is required with --strength")


def _add_tuple_faults(tally: Tally, table: Table, array: Array, strength: int, q: int) -> list[str]:
    """Return a note if one cell lies in every tuple that is too frequent."""
    index = len(array) // q**strength
    suspects: Counter[tuple[int, int]] = Counter()
    failures = 0
    for chosen in islice(combinations(range(array.shape[1]), strength), _CHOICES_EXPLAINED):
        numbers = (array[:, chosen] - 1) @ q ** np.arange(strength)
        counts = np.bincount(numbers)
        if counts.max() > index:
            rows = np.flatnonzero(numbers == counts.argmax())
            shown = ", ".join(table.symbols[cell] for cell in table.cells[rows[0], list(chosen)])
            listed = ", ".join(map(str, rows[:6] + 1)) + (", ..." if len(rows) > 6 else "")
            named = ", ".join(str(column + 1) for column in chosen)
            message = f"columns {named} show ({shown}) in {len(rows)} rows ({listed}), not in {index}"
            tally.add("tuple", 1, [Fault("tuple", message, int(table.lines[rows[-1], chosen[-1]]) or None)])
            suspects.update((row, column) for row in rows[:100].tolist() for column in chosen)
            failures += 1
    cells = [cell for cell, times in suspects.items() if times == failures]
    if len(cells) != 1:
        return []
    row, column = cells[0]
    line = int(table.lines[row, column]) or None
    return [f"every fault involves row {row + 1}, column {column + 1}" + (f" (line {line})" if line else "")]
