"""The prover's sums and expressions, against Python's own arithmetic on seeded random cases."""

import operator
from fractions import Fraction
from random import Random

import pytest

from onefactor.checkers.formulas import finite, prover
from onefactor.checkers.formulas.polynomials import polynomial
from onefactor.checkers.formulas.solver import Budget
from onefactor.checkers.formulas.syntax import parse

OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul}
RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


def test_sums():
    random, x, n = Random(1), polynomial("x"), polynomial("n")
    for _ in range(100):
        a, b, c, low, length, value = (random.randint(k, 5) for k in (-5, -5, -5, -5, 0, -5))
        summand = x * x * x * a + x * n * b / 2 + c
        total = summand.summed("x", n + low, n + low + length - 1).at("n", polynomial(value))
        span = range(value + low, value + low + length)
        assert not total.variables
        assert total.terms.get((), 0) == sum(a * k**3 + Fraction(b * k * value, 2) + c for k in span)


def exact(value, divisor):
    return value // divisor if value % divisor == 0 else 1 // 0


def reduced(value, low, high):
    return low + (value - low) % max(high - low + 1, 0)


def expression(random, depth):
    """A text, and its value as a function of n, which raises ZeroDivisionError where it has none."""
    if depth == 0:
        k = random.randint(0, 4)
        return random.choice([("n", lambda n: n), (str(k), lambda n: k)])
    (a, f), (b, g), (c, h) = (expression(random, random.randrange(depth)) for _ in range(3))
    sign, relation, k = random.choice(list(OPERATORS)), random.choice(list(RELATIONS)), random.randint(1, 3)
    return random.choice(
        [
            (f"({a} {sign} {b})", lambda n: OPERATORS[sign](f(n), g(n))),
            (f"(-{a})", lambda n: -f(n)),
            (f"(({a} * {b})/{k})", lambda n: exact(f(n) * g(n), k)),
            (f"({a} mod {b})", lambda n: reduced(f(n), 1, g(n))),
            (f"({a} mod [{b}, {c}+3])", lambda n: reduced(f(n), g(n), h(n) + 3)),
            (
                f"(if {a} {relation} n then {b} else {c})",
                lambda n: (g if RELATIONS[relation](f(n), n) else h)(n),
            ),
            (f"(if {a}*n odd then {b} else {c})", lambda n: (g if f(n) * n % 2 else h)(n)),
        ]
    )


@pytest.mark.slow
def test_expressions(monkeypatch, count=60):
    monkeypatch.setattr(prover._FileProver, "run", lambda *_: False)  # the runs are tested apart, below
    monkeypatch.setattr(prover.CaseProver, "model", lambda *_: None)
    random, proved = Random(2), 0
    for _ in range(count):
        (text, function), low = expression(random, 3), random.randint(-4, 4)
        parity = random.choice(["", ", n odd", ", n even"])
        span = [n for n in range(low, low + 4) if not parity or n % 2 == ("odd" in parity)]
        try:
            values = {n: function(n) for n in span}
        except ZeroDivisionError:
            values = None
        wrong = values is None or random.random() < 0.4
        if values and wrong:
            values[random.choice(span)] += random.choice([-1, 1])
        test = (
            " or ".join(f"n = {n} and {text} = {v}" for n, v in values.items()) if values else f"0*{text} = 0"
        )
        edge = f"class A: (1, 1) (2, if {test} then 1 else 2)"
        file = parse(f"given n with {low} <= n < {low + 4}{parity}\nclaim OF(2, 1)\n{edge}")
        assert all(finite.is_right(file, {"n": n}, Budget(10**6)) for n in span) == (not wrong), edge
        proof = prover.prove(file)
        assert not (proof.proved and wrong), edge
        assert proof.proved or wrong or proof.left.obligation == "reach", (edge, proof.left)
        proved += proof.proved
    assert proved > count / 4
