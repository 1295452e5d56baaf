"""A claim's files cover its hypothesis, and a file's statement says only what a proof establishes."""

from importlib.resources import files

import pytest

from onefactor.checkers.arithmetic.terms import all_of, even, odd, prime_power
from onefactor.checkers.formulas.cover import covers
from onefactor.checkers.formulas.statement import stated
from onefactor.checkers.formulas.syntax import parse
from onefactor.registry import catalogue

PAPER = [
    *(f"theorem-{number}" for number in ("1.3", "1.4", "3.1", "3.2")),
    *(f"lemma-4.{number}" for number in (1, 4, 5, 6)),
    *(f"proposition-4.{number}" for number in (7, 8, 9, 10)),
]


def normal_form(file):
    return stated(file).normal_form


def named(*stems):
    paths = sorted(files("onefactor.constructions").iterdir(), key=str)
    starts = tuple(stem + end for stem in stems for end in "._")
    return [
        parse(p.read_text("utf-8")) for p in paths if p.name.endswith(".of") and p.name.startswith(starts)
    ]


def file(given, claim, *more):
    return parse("\n".join([f"given {given}", f"claim {claim}", *more, "class A: (1, 1) (2, 1)"]))


@pytest.mark.parametrize("claim", PAPER)
def test_a_claims_files_cover_it_and_each_is_needed(claim):
    cases, when = named(claim.replace("-", "_").replace(".", "_")), catalogue()[claim].hypothesis
    distance = {"theorem-1.3": 2, "theorem-1.4": 4}.get(claim, 3)
    assert covers(cases, when, distance) is None
    for k in range(len(cases)):
        assert "give n = " in covers(cases[:k] + cases[k + 1 :], when, distance)


def test_the_open_cases_are_covered():
    cases = named("odd_parts", "even_parts")
    assert covers(cases, lambda n, g: all_of(n > g, g >= 3, even(n * g)), 3) is None
    assert covers(cases, lambda n, g: all_of(n > g, g >= 2, even(n * g)), 3).endswith("n = 4, g = 2.")
    assert covers(cases, lambda n, g: all_of(n > g, g >= 3), 3).endswith("n = 5, g = 3.")


def test_a_product_takes_its_factors_from_the_case():
    def when(u, v, g):
        return all_of(g >= 2, even(g), u > g, v > g)

    assert covers(named("lemma_4_6"), when, 3, parts=lambda u, v: u * v) is None
    assert covers(named("lemma_4_6"), when, 3, parts=lambda u, v: u * v + 1) is not None
    assert covers(named("lemma_4_6"), lambda n, g: all_of(n == 9, g == 2), 3) is not None


def test_parameters_are_integers():
    quadruple = file("n, k, g with n = 4k, g >= 1", "OF(n, g)")
    assert covers(quadruple, lambda n, g: all_of(n % 8 == 0, g == 1), 3) is None
    assert covers(quadruple, lambda n, g: all_of(n > 0, even(n), g == 1), 3).endswith("n = 2, g = 1.")
    double = file("m, g with m >= 1", "OF(2m, g)")
    assert covers(double, lambda n, g: all_of(n >= 2, g == 1), 3).endswith("n = 3, g = 1.")


def test_what_does_not_cover():
    any_graph = file("n, g with n >= 2", "OF(n, g)")
    assert covers(any_graph, lambda n: n >= 2, 3) is None
    assert covers(any_graph, lambda n: n >= 2, 4) == "The file claims the distance 3, not 4."
    assert "no case" in covers(any_graph, lambda n: all_of(odd(n), even(n)), 3)
    assert covers(file("n with n >= 2", "OF(n, 1)"), lambda n: n >= 2, 3) is not None


def test_a_false_prime_power_is_no_counterexample():
    not_six = file("n, g with g != 6", "OF(n, g)")
    assert "does not decide" in covers(not_six, lambda g: prime_power(g), 3)


def test_statements():
    assert [normal_form(one) for one in named("lemma_4_4", "lemma_4_5_case_2", "theorem_1_3")] == [
        "For all integers q with q >= 3 and q odd, OF(q + 1, q) exists, if plane(q) exists.",
        "For all integers g, n with (g = 2 or g = 6) and n >= g + 1, OF(2*n, g) exists, if OF(n, g) exists.",
        "For all integers g, n with g >= 1 and n >= 2, decomposition(n, g, 2) exists.",
    ]


def test_a_statement_is_canonical():
    one = file("n, g with n odd, n >= 2g-1, g = 4", "OF(2n, g)")
    other = parse(
        "given g, n with 4 = g and 2*g < n+2, n odd  # why\nlet twice(x) = x+x\nclaim OF(twice(n), g)\n"
        "take l from latin-square(g)\nset S: (1, 1) (3, 1)\nclass B: S"
    )
    assert normal_form(one) == normal_form(other)


def test_different_results_have_different_statements():
    givens = ["n > g", "n >= g", "n < g", "n <= g", "n = g", "n != g", "n odd", "n even", "n > -g", "n > 2g"]
    givens += ["n odd or g odd, n > g", "n odd or g odd and n > g"]
    claims = [
        "OF(g, n)",
        "OF(n/2, g)",
        "OF(-n, g)",
        "ODAR(n, g)",
        "decomposition(n, g, 2)",
        "decomposition(n, g, 4)",
    ]
    takes = ["take m from plane(g)", "take m from plane(n)", "take l, m from orthogonal-squares(g)"]
    different = [file(f"n, g with {given}", "OF(n, g)") for given in givens]
    different += [file("n, g with n > g", claim) for claim in claims]
    different += [file("n, g with n > g", "OF(n, g)", take) for take in takes]
    assert len(set(map(normal_form, different))) == len(different)


def test_abbreviations_signs_and_quotients_keep_their_values():
    lets = "\nlet h = -(2-n)/2\nlet twice(x) = 2x"
    abbreviated = file("n, g with n even, n >= 4, g >= 1" + lets, "OF(twice(h)+2, g)")
    assert normal_form(abbreviated) == normal_form(file("n, g with n even, n >= 4, g >= 1", "OF(n, g)"))
    assert covers(abbreviated, lambda n, g: all_of(even(n), n >= 4, g >= 1), 3) is None
    assert covers(abbreviated, lambda n, g: all_of(even(n), n >= 2, g >= 1), 3).endswith("n = 2, g = 1.")
