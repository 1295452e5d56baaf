from fractions import Fraction

from onefactor.lean.generator.hints import Adviser
from onefactor.lean.generator.logic import any_of, at_most, equal, term, within

N, H, M = map(term, ["p0", "d1", "d2"])


def test_equations_give_later_variables_in_terms_of_the_free_ones():
    known = [at_most(3, N), equal(H * 2, N - 1), within(H + N, M, N + H)]
    fixed = Adviser().equations(known, ["p0", "d1", "d2"])
    half = Fraction(1, 2)
    assert {x: value.terms for x, value in fixed.items()} == {
        "d1": {("p0",): half, (): -half},
        "d2": {("p0",): 3 * half, (): -half},
    }


def test_no_equation_is_given_that_holds_in_only_some_cases():
    assert Adviser().equations([any_of(equal(M, N), equal(M, N - 1))], ["p0", "d2"]) == {}


def test_values_are_listed_only_up_to_the_limit():
    assert Adviser().examples([within(1, N, 3)], [N], 3) == [[1], [2], [3]]
    assert Adviser().examples([within(1, N, 4)], [N], 3) is None
