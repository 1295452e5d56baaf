"""Where a proof says "take any", Hypothesis does."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from onefactor.checkers.objects.decomposition import check_optimal_codes
from onefactor.constructions import theorem_2_3, theorem_2_5, theorem_3_1, theorem_3_2, theorem_4_2
from onefactor.constructions.ingredients import draws
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.constructions.ingredients.squares import latin_square
from onefactor.core.design import Derivation
from onefactor.core.limits import Bounds
from onefactor.derivation.building import generate
from onefactor.derivation.examining import examine
from onefactor.derivation.ingredients import ingredients
from onefactor.derivation.routes import derive, instances
from onefactor.model.recipes import Generator
from onefactor.registry import catalogue

pytestmark = pytest.mark.slow

CLAIMS = catalogue()
FREE = [claim for claim in CLAIMS.values() if claim.recipe and claim.recipe.ingredients]
SEEDS = st.integers(0, 2**32)


@pytest.mark.parametrize("claim", FREE, ids=lambda claim: claim.id)
@settings(max_examples=12)
@given(data=st.data(), seed=SEEDS)
def test_any_ingredients_work(claim, data, seed):
    parameters = data.draw(st.sampled_from(instances(CLAIMS, claim, Bounds(20, 9))))
    assert (
        claim.all_checks["free-choices"].perform(CLAIMS, claim, {**parameters, "seed": seed}).status
        == "passed"
    )


@pytest.mark.parametrize("claim", FREE, ids=lambda claim: claim.id)
def test_each_ingredient_is_really_used(claim):
    used = set()
    for parameters in instances(CLAIMS, claim, Bounds(20, 6))[-9:]:
        node = derive(CLAIMS, claim, parameters)
        standard = examine(CLAIMS, node, generate(CLAIMS, node)).digest
        assert examine(CLAIMS, node, generate(CLAIMS, node, **ingredients(CLAIMS, node))).digest == standard
        for name, made in ingredients(CLAIMS, node, draws.Stream(1)).items():
            if examine(CLAIMS, node, generate(CLAIMS, node, **{name: made})).digest not in (standard, ""):
                used.add(name)
    assert used == {ingredient.name for ingredient in claim.recipe.ingredients}


@pytest.mark.parametrize(("make", "n"), [(theorem_3_1.generate, 4), (theorem_3_2.generate, 5)])
def test_both_families_of_an_odar_use_the_chosen_symbols(make, n):
    both = zip(make(n, 6), make(n, 6, symbols=one_factorization(6)[::-1]), strict=True)
    changed = {one.family for one, other in both if not np.array_equal(one.edges, other.edges)}
    assert changed == {"B_{%d,%d}^{1}", "B_{%d,%d}^{2}"}


def test_doubling_and_product_take_any_input():
    other = Derivation("detachment", {"n": 4, "g": 3})
    for node in (
        Derivation("lemma-4.5", {"n": 8, "g": 3}, (other,)),
        Derivation("lemma-4.6", {"n": 16, "g": 3, "u": 4, "v": 4}, (other, other)),
    ):
        assert examine(CLAIMS, node, generate(CLAIMS, node)).status == "passed"


def test_case_two_of_doubling_needs_only_an_even_g():
    node = derive(CLAIMS, CLAIMS["lemma-4.5"], {"n": 10, "g": 4})
    made = list(generate(CLAIMS, node, using=Generator("lemma_4_5:by_case_two")))
    assert {batch.family[0] for batch in made} == set("BEI")
    assert examine(CLAIMS, node, made).witness["rule"] == "family"  # valid, but not made by Case 1


@given(st.data(), SEEDS)
def test_strategy_a_from_any_choice(data, seed):
    n, g = data.draw(st.sampled_from(instances(CLAIMS, CLAIMS["theorem-2.3"], Bounds(10, 8)))).values()
    s = theorem_2_3.factor_count(n, g)
    factors = draws.one_factorization(n, draws.Stream(seed))[:s]
    c = np.array([data.draw(st.permutations(range(1, g + 1)))[:s] for _ in range(n)]).T
    (batch,) = theorem_2_3.generate(n, g, factors=factors, c=c)
    expected = {
        ((x - 1) * g + c[r, x - 1] - 1, (y - 1) * g + c[r, y - 1] - 1)
        for r in range(s)
        for x, y in factors[r]
    }
    assert set(map(tuple, batch.edges[0].tolist())) == expected
    assert check_optimal_codes(n, g, 3, [batch.edges]).valid


@given(st.data())
def test_strategy_b_from_any_choice(data):
    n, g = data.draw(st.sampled_from(instances(CLAIMS, CLAIMS["theorem-2.5"], Bounds(11, 8)))).values()
    t = theorem_2_5.set_count(n, g)
    indices = [
        data.draw(st.sampled_from([i, n if 2 * i == n else n - i]))
        for i in data.draw(st.permutations(range(1, n // 2 + 1)))[:t]
    ]
    symbols = np.sort(np.array(data.draw(st.permutations(range(1, g + 1)))[: 2 * t]).reshape(t, 2))
    (batch,) = theorem_2_5.generate(n, g, indices=indices, symbols=symbols)
    assert set((batch.edges % g + 1).ravel()) == set(symbols.ravel())
    assert check_optimal_codes(n, g, 3, [batch.edges]).valid


def computed(claim, check, **parameters):
    return CLAIMS[claim].all_checks[check].perform(CLAIMS, CLAIMS[claim], parameters)


def test_all_choices_means_all():
    # 3! orders of the near one-factors of K_3, and two of three labels at each part, in order.
    assert computed("theorem-2.3", "all-choices", n=3, g=3).cases == 6 * 6**3
    # K_6 has 15 one-factors, each disjoint from 8.
    assert computed("theorem-2.3", "all-choices", n=6, g=2).cases == 15 * 8 * 2**6
    # Two of three forbidden pairs, a member of each, and an ordered split of four symbols.
    assert computed("theorem-2.5", "all-choices", n=7, g=4).cases == 3 * 4 * 6


@pytest.mark.parametrize(("name", "n", "g"), [("2.4", 4, 4), ("2.6", 4, 4), ("3.3", 4, 4)])
def test_examples_come_from_their_ingredients(name, n, g):
    assert computed(f"example-{name}", "as-derived", n=n, g=g).status == "passed"


def four_cycles(factors):
    """An invariant of a one-factorization: how often two factors together close a 4-cycle."""
    mates = [{**dict(F), **{y: x for x, y in F}} for F in factors.tolist()]
    return sum(p[q[p[q[x]]]] == x for p, q in combinations(mates, 2) for x in p)


def intercalates(square):
    lines = list(combinations(range(len(square)), 2))
    return sum(
        square[i, k] == square[j, l] and square[i, l] == square[j, k] for i, j in lines for k, l in lines
    )


def closed_figures(array):
    """An invariant of a plane: whether each of its squares, from any three columns, is a group's table."""
    q, tables = array.shape[1] - 1, []
    for column in range(2, q + 1):
        square = np.zeros((q, q), int)
        square[array[:, 0] - 1, array[:, 1] - 1] = array[:, column] - 1
        rows = square[:, np.argsort(square[0])]
        tables.append(frozenset(map(tuple, rows)))
    return all(tuple(np.take(one, other)) in table for table in tables for one in table for other in table)


def test_draws_are_not_all_isomorphic_to_the_standard_choice():
    stream = draws.Stream("types")
    assert {four_cycles(draws.one_factorization(8, stream)) for _ in range(6)} - {
        four_cycles(one_factorization(8))
    }
    assert {intercalates(draws.latin_square(7, stream)) for _ in range(3)} - {intercalates(latin_square(7))}
    assert closed_figures(theorem_4_2.generate(2, 10, 9))
    assert {closed_figures(draws.plane(9, stream)) for _ in range(12)} == {True, False}
