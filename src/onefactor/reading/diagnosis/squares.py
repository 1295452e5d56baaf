"""Verdicts on Latin squares and on sets of orthogonal ones."""

from itertools import combinations

import numpy as np

from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.text import Array
from onefactor.checkers.objects.verdict import reject
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading import alphabet
from onefactor.reading.diagnosis.edge_faults import repeats
from onefactor.reading.diagnosis.results import CheckedObject, Fault
from onefactor.reading.diagnosis.tally import Tally
from onefactor.reading.kinds.squares import Square, Squares

_PAIRS_EXPLAINED = 2_000


def judge(found: Squares) -> CheckedObject:
    order, count = found.order, found.count
    alphabets = [_symbols(found, square) for square in found.squares]
    grids = [
        names.numbers(found.symbols)[s.cells] + 1 for names, s in zip(alphabets, found.squares, strict=True)
    ]
    verdict = reject("shape", "a square has the wrong number of rows")
    if all(len(grid) == order for grid in grids):
        verdict = check_latin_squares(np.stack(grids), order, count)
    if verdict.valid and found.doubt:
        raise BadInput(found.doubt)
    tally, notes = Tally(), found.section.notes
    if not verdict.valid:
        if len(grids) != count:
            tally.faults.append(Fault("shape", f"the set has {counted(len(grids), 'square')}, not {count}"))
        latin = [k for k, grid in enumerate(grids) if _add_square_faults(tally, found, k, grid, alphabets[k])]
        # A square that is not Latin has its own fault; what it does to the pairs follows from that.
        for _, (s, t) in zip(range(_PAIRS_EXPLAINED), combinations(latin, 2), strict=False):
            _add_pair_fault(tally, found, s, t, grids[s] * (order + 1) + grids[t])
        if len(latin) == len(grids) == count > 1:
            notes += ("each square alone is Latin; --squares K checks them K at a time",)
        tally.fall_back_on(verdict)
    summary = f"a Latin square of order {order}"
    if count > 1:
        summary = f"{count} mutually orthogonal Latin squares of order {order}"
    return CheckedObject(
        verdict.valid,
        "latin",
        summary if verdict.valid else f"not {summary}",
        {"n": order, "order": order, "squares": count},
        found.format,
        alphabets[0].base,
        int(found.squares[0].lines[0]) or None,
        tuple(tally.faults),
        dict(tally.omitted),
        notes,
    )


def _symbols(found: Squares, square: Square) -> alphabet.Alphabet:
    """The most frequent symbols, as many as the order. Each square may have its own."""
    counts = alphabet.occurring(found.symbols, square.cells)
    return alphabet.as_found(
        dict.fromkeys(sorted(counts, key=lambda symbol: -counts[symbol])[: found.order], 1)
    )


def _add_square_faults(
    tally: Tally, found: Squares, number: int, grid: Array, names: alphabet.Alphabet
) -> bool:
    """Whether the square is Latin."""
    square, order = found.squares[number], found.order
    name = f"square {number + 1}"

    def fault(rule: str, row: int, message: str) -> Fault:
        return Fault(rule, message, int(square.lines[row]) or None)

    if len(grid) != order:
        tally.add("shape", 1, [fault("shape", 0, f"{name} has {counted(len(grid), 'row')} of {order} cells")])
        return False
    strays = np.argwhere(grid == 0)
    faults = (
        fault(
            "range",
            i,
            f"cell ({i + 1},{j + 1}) of {name} has {found.symbols[square.cells[i, j]]}, not one of {names}",
        )
        for i, j in strays
    )
    tally.add("range", len(strays), faults)
    latin = not len(strays)
    for rule, across, lines in (("row", "columns", square.cells), ("column", "rows", square.cells.T)):
        later, earlier = repeats((np.arange(order)[:, None] * len(found.symbols) + lines).ravel())
        faults = (
            fault(
                rule,
                second // order if rule == "row" else second % order,
                f"{rule} {second // order + 1} of {name} has {found.symbols[lines.flat[second]]} twice, "
                f"in {across} {first % order + 1} and {second % order + 1}",
            )
            for second, first in zip(later, earlier, strict=True)
        )
        tally.add(rule, len(later), faults)
        latin = latin and not len(later)
    return latin


def _add_pair_fault(tally: Tally, found: Squares, s: int, t: int, pairs: Array) -> None:
    later, earlier = repeats(pairs.ravel())
    if len(later):
        (i, j), (k, l) = (divmod(int(cell), found.order) for cell in (earlier[0], later[0]))
        shown = ", ".join(found.symbols[found.squares[number].cells[i, j]] for number in (s, t))
        message = (
            f"squares {s + 1} and {t + 1} show ({shown}) in both cell ({i + 1},{j + 1}) "
            f"and cell ({k + 1},{l + 1}), and lack {counted(len(later), 'pair')}"
        )
        tally.add("orthogonal", 1, [Fault("orthogonal", message, int(found.squares[t].lines[k]) or None)])
