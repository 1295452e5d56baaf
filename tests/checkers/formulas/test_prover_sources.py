"""What the prover assumes of an ingredient holds for real ones, and fails for damaged ones."""

import ast
import copy
import inspect
import re
import textwrap
import types
from contextlib import suppress
from functools import cache
from itertools import product

import numpy as np
import pytest

from onefactor.checkers.formulas import symbolic
from onefactor.checkers.formulas.one_case import CaseProver
from onefactor.checkers.formulas.polynomials import all_of, equal, negate, polynomial
from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.solver import Budget, Solver
from onefactor.checkers.formulas.sources import SymbolicIngredient
from onefactor.checkers.formulas.syntax import parse
from onefactor.checkers.formulas.tree import DESIGNS, SOURCES
from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.reference import check_by_definition
from onefactor.formulas import ingredients
from onefactor.formulas.ingredients import prepare
from onefactor.formulas.real_ingredients import REAL, WRONG_FOR_ONE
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


@pytest.mark.parametrize("name", REAL)
def test_the_ingredients_of_the_controls_are_real(name):
    source, *rows = REAL[name]
    file, standard = real(f"{', '.join('abcd'[: len(rows)])} from {source}", None)
    tables = [np.array([*map(int, row.replace(" ", ""))]).reshape(standard[0].shape) for row in rows]
    (take,) = file.takes
    m, *size = (argument.value for argument in take.arguments)
    if take.source in DESIGNS:
        x, a, y, b = (table.tolist() for table in tables)
        classes = [[*zip(zip(*end[:2]), zip(*end[2:]))] for end in zip(x, a, y, b)]  # noqa: B905
        assert check_by_definition(m, size[0], 3, classes).valid and (tables[0] < tables[2]).all()
    elif take.source == "plane":
        array = np.hstack([np.repeat([[1], [2], [3]], 3, axis=0), tables[0].reshape(9, 3)])
        assert check_orthogonal_array(array, 2, 4, 3).valid
    elif take.source.endswith("factorization"):
        factors = [[((a, 1), (b, 1)) for a, b in factor] for factor in np.stack(tables, axis=2).tolist()]
        assert check_by_definition(m, 1, 4, factors).valid and (tables[0] < tables[1]).all()
    else:
        assert check_latin_squares(np.array(tables), m, len(tables)).valid


# The rest of this file changes one condition of sources.py at a time.

RELATIONS = ["<", "<=", "=", "!=", ">=", ">"]


def changes(node):
    """Each small change to a node, as new values of its fields."""
    match node:
        case ast.Constant(value=int(number)):
            yield from ({"value": number + step} for step in (-1, 1))
        case ast.Constant(value=str(relation)) if relation in RELATIONS:
            yield from ({"value": other} for other in RELATIONS if other != relation)
        case ast.BinOp(op=ast.Sub() | ast.Add(), right=ast.Constant()):
            yield {"op": ast.Add() if isinstance(node.op, ast.Sub) else ast.Sub()}
        case ast.Call(func=ast.Name("any_of" | "implies")):
            yield {"func": ast.Name("all_of", ast.Load())}
        case ast.Call(func=ast.Name("within"), args=[low, value, high]):
            yield {"args": [low, value, ast.parse(f"{ast.unparse(high)} - 1", mode="eval").body]}
        case ast.Call(func=ast.Name("all_of" | "any_of") | ast.Attribute(attr="apply"), args=[first, *rest]):
            # An inverse function that loses an argument claims that more things occur only once.
            blank = ast.Constant(1 if isinstance(node.func, ast.Attribute) else "true")
            for k, argument in enumerate(rest):
                pair = isinstance(argument, ast.Starred)
                yield {"args": [first, *rest[:k], *([blank, blank] if pair else [blank]), *rest[k + 1 :]]}
            yield from [{"args": [blank, *rest]}] if isinstance(node.func, ast.Name) else []
        case ast.If(test=ast.Compare()):
            yield {"test": ast.Constant(True)}


def mutants(function):
    tree = ast.parse(textwrap.dedent(inspect.getsource(function)))
    for place, node in enumerate(ast.walk(tree)):
        for change in changes(node):
            mutant = copy.deepcopy(tree)
            vars(list(ast.walk(mutant))[place]).update(copy.deepcopy(change))
            module = compile(ast.fix_missing_locations(mutant), "mutant", "exec")
            [code] = [each for each in module.co_consts if isinstance(each, types.CodeType)]
            lines = zip(*(ast.unparse(each).splitlines() for each in (tree, mutant)), strict=True)
            yield from ((after.strip(), code) for before, after in lines if before != after)


def facts_of_two_places(file, solver):
    """The facts about any two entries, as the prover states them, and what it knows before."""
    prover = CaseProver(file, solver)
    prover.n = prover.g = polynomial(99)
    prover.show = lambda *_: None
    prover.take(file.takes[0], prover.given)
    (ingredient,) = prover.ingredients
    one, other = (tuple(polynomial(prover.variable("at")) for _ in ingredient.extents()) for _ in range(2))
    facts = [*ingredient.facts(one, []), *ingredient.facts(other, [one])]
    if any(not 0 <= int(k) < len(file.tables) for k in re.findall(r"table(-?\d)", " ".join(facts))):
        raise IndexError("the facts are about a table that no file can use")
    return facts


USES = {
    "_pair": ["starting", "near-one-factorization", "one-factorization"],
    "_square": ["latin-square"],
    "facts": ["orthogonal-squares"],
    "_plane": ["plane"],
    "_edge": ["of", "odar"],
}
STILL_TRUE = {
    # No entry says anything of a factor 0, so this function can be chosen to fit.
    "_pair": ["place = self.apply('place', 0, a)"],
    # The two symbols give the row as well as the column.
    "facts": [
        f"cell = (equal(self.apply('row', *symbols), at[{row}]), "
        f"equal(self.apply('column', *symbols), at[{column}]))"
        for row, column in [(-1, 1), (1, 1), (0, 0)]
    ],
    # These allow the very same orders.
    "allowed": [
        "return all_of(compare(m, '>=', 1), whole(m / 2))",
        "return all_of(compare(m, '>=', 0), whole((m - 1) / 2))",
        "return all_of(compare(m, '>=', 1), whole((m + 1) / 2))",
    ],
}


@pytest.mark.slow
@pytest.mark.parametrize("method", USES)
def test_a_false_fact_lets_a_control_through(method, monkeypatch):
    files = [parse(WRONG_FOR_ONE[f"real-{name}"][1]) for name in USES[method]]
    solver = Solver(budget=Budget(10**12))
    true = [facts_of_two_places(file, solver) for file in files]
    monkeypatch.setattr(CaseProver, "model", lambda *_: None)
    function, caught, survivors = getattr(SymbolicIngredient, method), 0, []
    for name, code in mutants(function):
        monkeypatch.setattr(function, "__code__", code)
        try:
            stronger = [
                file
                for file, facts in zip(files, true, strict=True)
                if solver.ask([*facts, negate(all_of(*facts_of_two_places(file, solver)))])[0] != "unsat"
            ]
        except (IndexError, TypeError, ValueError):
            continue  # such a change proves nothing new
        if any(prove(file).proved for file in stronger):
            caught += 1
        elif stronger:
            survivors.append(name)
    assert caught > 1
    assert survivors == STILL_TRUE.get(method, [])


def agrees_with_the_real_ingredients():
    """Are the orders allowed exactly those at which the runner has an ingredient, and with its shape?"""
    for source, kind in SOURCES.items():
        for orders in product(range(-1, 8 if kind.arguments == 1 else 6), repeat=kind.arguments):
            ingredient = SymbolicIngredient(source, tuple(map(polynomial, orders)), None)
            shape = ingredients._shape(source, *orders)
            if truth(ingredient.allowed()) != bool(shape):
                return False
            sides = {"plane": orders * 3, "orthogonal-squares": orders * 2}.get(source, shape and shape[:2])
            if shape and [extent.smt() for extent in ingredient.extents()] != list(map(str, sides)):
                return False
    return True


@cache
def truth(condition, solver=Solver(budget=Budget(10**12))):  # noqa: B008
    return solver.ask([condition])[0] == "sat"


@pytest.mark.slow
@pytest.mark.parametrize("method", ["allowed", "extents"])
def test_a_wrong_order_or_extent_is_noticed(method, monkeypatch):
    assert agrees_with_the_real_ingredients()
    function, survivors = getattr(SymbolicIngredient, method), []
    for name, code in mutants(function):
        monkeypatch.setattr(function, "__code__", code)
        with suppress(IndexError):
            survivors += [name] if agrees_with_the_real_ingredients() else []
    assert survivors == STILL_TRUE.get(method, [])
