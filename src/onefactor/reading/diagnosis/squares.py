"""This module judges Latin squares, and sets of orthogonal ones."""

from collections import Counter
from itertools import combinations, islice

import numpy as np

from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.text import Array
from onefactor.checkers.objects.verdict import reject
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading.alphabet import Alphabet, as_found, occurring
from onefactor.reading.diagnosis.edge_faults import repeats
from onefactor.reading.diagnosis.results import SHOWN, CheckedObject, Fault, Tally
from onefactor.reading.kinds.squares import Squares

_PAIRS_EXPLAINED = 2_000


def judge(found: Squares) -> CheckedObject:
    order, count = found.order, found.count
    # The symbols of each square are its most frequent ones, as many as the order.
    counts = (Counter(occurring(found.symbols, square.cells)) for square in found.squares)
    alphabets = [as_found(dict(symbols.most_common(order))) for symbols in counts]
    grids = [alphabets[k].numbers(found.symbols)[square.cells] + 1 for k, square in enumerate(found.squares)]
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
        for s, t in islice(combinations(latin, 2), _PAIRS_EXPLAINED):
            _add_pair_fault(tally, found, s, t, grids[s] * (order + 1) + grids[t])
        if len(latin) == len(grids) == count > 1:
            notes += ("each square alone is Latin; --squares K checks them K at a time",)
        tally.fall_back_on(verdict)
    summary = f"a Latin square of order {order}"
    if count > 1:
        summary = f"{count} mutually orthogonal Latin squares of order {order}"
    summary, line = summary if verdict.valid else f"not {summary}", int(found.squares[0].lines[0]) or None
    parameters = {"n": order, "order": order, "squares": count}
    checked = CheckedObject(verdict.valid, "latin", summary, {**parameters}, found.format)
    return tally.attached(checked, base=alphabets[0].base, line=line, notes=notes)


def _add_square_faults(tally: Tally, found: Squares, number: int, grid: Array, names: Alphabet) -> bool:
    """Return whether the square is Latin."""
    square, order = found.squares[number], found.order
    name = f"square {number + 1}"

    def add(rule: str, row: int, message: str) -> None:
        tally.add(rule, 1, [Fault(rule, message, int(square.lines[row]) or None)])

    if len(grid) != order:
        add("shape", 0, f"{name} has {counted(len(grid), 'row')} of {order} cells")
        return False
    strays = np.argwhere(grid == 0)
    for i, j in strays[:SHOWN]:
        symbol = found.symbols[square.cells[i, j]]
        add("range", i, f"cell ({i + 1},{j + 1}) of {name} has {symbol}, not one of {names}")
    tally.add("range", len(strays[SHOWN:]))
    latin = not len(strays)
    for rule, across, lines in (("row", "columns", square.cells), ("column", "rows", square.cells.T)):
        later, earlier = repeats((np.arange(order)[:, None] * len(found.symbols) + lines).ravel())
        for second, first in zip(later[:SHOWN], earlier, strict=False):
            (i, j), symbol = divmod(second, order), found.symbols[lines.flat[second]]
            where = f"in {across} {first % order + 1} and {j + 1}"
            add(rule, i if rule == "row" else j, f"{rule} {i + 1} of {name} has {symbol} twice, {where}")
        tally.add(rule, len(later[SHOWN:]))
        latin = latin and not len(later)
    return latin


def _add_pair_fault(tally: Tally, found: Squares, s: int, t: int, pairs: Array) -> None:
    later, earlier = repeats(pairs.ravel())
    if len(later):
        (i, j), (k, l) = (divmod(int(cell), found.order) for cell in (earlier[0], later[0]))
        shown = ", ".join(found.symbols[found.squares[number].cells[i, j]] for number in (s, t))
        where = f"in both cell ({i + 1},{j + 1}) and cell ({k + 1},{l + 1})"
        lacking = counted(len(later), "pair")
        message = f"squares {s + 1} and {t + 1} show ({shown}) {where}, and lack {lacking}"
        tally.add("orthogonal", 1, [Fault("orthogonal", message, int(found.squares[t].lines[k]) or None)])
