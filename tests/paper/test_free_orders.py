"""Where the paper leaves an order free, the file that is proved gives the paper's classes for every order."""

from itertools import permutations

import numpy as np
import pytest

from onefactor import formulas
from onefactor.constructions import proposition_4_7, theorem_3_2


def run_with(name, n, g, order):
    """The file's last ingredient is a Latin square, whose first row is to be this order."""
    file = formulas.parse(formulas.shipped(name))
    square = np.array([np.roll(order, shift) for shift in range(len(order))]) + 1
    return formulas.run(file, n, g, [*[None] * (len(file.takes) - 1), square])


@pytest.mark.parametrize("order", [*map(list, permutations(range(3)))])
def test_proposition_4_7_lists_the_pairs_of_its_first_factor_in_any_order(order):
    run = run_with("proposition_4_7", 11, 6, order)
    symbols = run.ingredients[0].copy()
    symbols[0] = symbols[0][order]
    assert formulas.differences(run, proposition_4_7.generate(11, 6, symbols=symbols)) is None
    assert (formulas.differences(run, proposition_4_7.generate(11, 6)) is None) == (order == [0, 1, 2])


@pytest.mark.parametrize("order", [*map(list, permutations(range(3)))])
@pytest.mark.parametrize(("name", "g"), [("theorem_3_2_even_size", 4), ("theorem_3_2_odd_size", 5)])
def test_theorem_3_2_numbers_its_near_one_factors_in_any_order(name, g, order):
    run = run_with(name, 3, g, order)
    parts, symbols, _ = run.ingredients
    assert formulas.differences(run, theorem_3_2.generate(3, g, parts=parts[order], symbols=symbols)) is None
    same = formulas.differences(run, theorem_3_2.generate(3, g, parts=parts, symbols=symbols)) is None
    assert same == (order == [0, 1, 2])
