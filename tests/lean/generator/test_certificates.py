import random
from itertools import product

from onefactor.lean.generator.certificates import certify
from onefactor.lean.generator.logic import FALSE, LeanFact, any_of, equal, relation, term, within
from onefactor.lean.generator.multiples import Multiple

X, Y, Z, P = map(term, ["v1", "v2", "v3", "p0"])


def facts(*formulas):
    return [LeanFact(f"f{k}", formula) for k, formula in enumerate(formulas)]


def test_a_certificate_is_found_just_when_there_is_no_whole_solution():
    draw, outcomes = random.Random(1), set()
    tests = {"=": int.__eq__, "!=": int.__ne__, "<": int.__lt__, ">=": int.__ge__}

    def comparison():
        return [draw.randint(-3, 3) for _ in range(3)], draw.choice([*tests, "="]), draw.randint(-4, 4)

    for _ in range(80):
        clauses = [[comparison() for _ in range(draw.randint(1, 2))] for _ in range(5)]
        solvable = any(
            all(any(tests[r](a * x + b * y + c * z, k) for (a, b, c), r, k in clause) for clause in clauses)
            for x, y, z in product(range(-2, 3), repeat=3)
        )
        formulas = [
            any_of(*(relation(X * a + Y * b + Z * c, r, k) for (a, b, c), r, k in clause))
            for clause in clauses
        ]
        found = certify(facts(*formulas, *(within(-2, v, 2) for v in (X, Y, Z))), FALSE)
        assert (found is None) == solvable
        outcomes.add(solvable)
    assert outcomes == {True, False}


def test_a_certificate_names_only_the_facts_that_it_uses():
    given = facts(relation(X, "<", Y), relation(Z, "<", 5), relation(Y, "<", 3))
    assert certify(given, relation(X, "<", 2)).startswith("certify [f0, f2] [] ")


def test_a_multiple_between_two_periods_is_excluded_only_if_it_is_known_to_be_one():
    given = facts(within(1, X, P), within(1, Y, P))
    assert certify(given, equal(X, Y)) is None
    assert "multiple_gap f9 0" in certify(given, equal(X, Y), [Multiple("f9", P, X - Y)])
