"""What the prover assumes of an ingredient holds for real ones, and fails for damaged ones."""

from itertools import product

import pytest

from onefactor.checkers.formulas import symbolic
from onefactor.checkers.formulas.one_case import CaseProver
from onefactor.checkers.formulas.polynomials import equal, polynomial
from onefactor.checkers.formulas.solver import Solver
from onefactor.checkers.formulas.syntax import parse
from onefactor.checkers.formulas.tree import SOURCES
from onefactor.formulas.ingredients import prepare
from onefactor.formulas.running import standard_design
from onefactor.formulas.values import Evaluator

TAKES = [
    *(f"a, b from one-factorization({m})" for m in (2, 4, 8)),
    "a, b from one-factorization(6) starting (2w-1, 2w) for w",
    "a, b from one-factorization(8) starting (w, 9-w) for w",
    *(f"a, b from near-one-factorization({m})" for m in (3, 7)),
    *(f"a from latin-square({m})" for m in (1, 2, 6)),
    *(f"a, b from orthogonal-squares({m})" for m in (1, 3, 5)),
    *(f"a from plane({q})" for q in (2, 3)),
    *(f"x, a, y, b from OF({m}, {g})" for m, g in ((2, 1), (4, 2), (5, 2), (4, 3))),
    *(f"x, a, y, b from ODAR({m}, {g})" for m, g in ((2, 2), (3, 3), (3, 4))),
]


def real(take, seed):
    file = parse(f"given n with n = 99\nclaim OF(n, 2)\ntake {take}\nclass A: (1, 1) (2, 1)")
    _, tables = prepare(Evaluator(file, {"n": 99}), file.takes[0], None, seed, standard_design, False)
    return file, [table.copy() for table in tables]


def facts_hold(file, tables):
    """Are there inverse functions with which the facts of all the entries hold for these tables?"""
    prover, state = CaseProver(file, Solver()), symbolic.State()
    prover.n = prover.g = polynomial(99)
    prover.take(file.takes[0], state)
    (ingredient,) = prover.ingredients
    assert [extent.smt() for extent in ingredient.extents()] == list(map(str, tables[0].shape))
    facts, earlier = [], []
    for place in product(*map(range, tables[0].shape)):
        at = tuple(polynomial(index + 1) for index in place)
        facts += [equal(ingredient.entry(k, at), int(table[place])) for k, table in enumerate(tables)]
        facts += ingredient.facts(at, earlier)
        earlier.append(at)
    return {"sat": True, "unsat": False}[prover.solver.ask(facts)[0]]


def test_every_source_is_tried():
    assert {real(take, None)[0].takes[0].source for take in TAKES} == set(SOURCES)


@pytest.mark.parametrize("take", TAKES)
def test_the_facts_hold_for_real_ingredients_only(take):
    for seed in (None, 1):
        file, tables = real(take, seed)
        assert facts_hold(file, tables)
    tables[-1].flat[-1] -= 1
    assert not facts_hold(file, tables)


def test_latin_squares_that_are_not_orthogonal_fail():
    file, (square, _) = real("a, b from orthogonal-squares(3)", None)
    assert not facts_hold(file, [square, square])


def test_a_plane_whose_blocks_are_alike_fails():
    file, (plane,) = real("a from plane(3)", None)
    plane[1] = plane[0]
    assert not facts_hold(file, [plane])


def test_another_first_factor_fails():
    file, tables = real("a, b from one-factorization(4) starting (2w-1, 2w) for w", None)
    assert not facts_hold(file, [table[::-1] for table in tables])
