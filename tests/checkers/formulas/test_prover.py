"""The prover proves the right files, and each of its obligations stops a wrong one."""

import gc
import inspect
import subprocess
import sys
import types
import weakref
from contextlib import contextmanager
from importlib import import_module
from importlib.resources import files
from itertools import permutations, product

import pytest

from onefactor.checkers.formulas import finite, one_case, prover, solver
from onefactor.checkers.formulas.obligations import LIMITATIONS, OBLIGATIONS
from onefactor.checkers.formulas.prover import EdgePath, PathStep, prove
from onefactor.checkers.formulas.syntax import parse
from onefactor.formulas.real_ingredients import WRONG_FOR_ONE
from onefactor.formulas.wrong_files import WRONG, WRONG_SINCE_3
from support import ROOT

TEXTS = {
    path.name.removesuffix(".of"): path.read_text(encoding="utf-8")
    for path in files("onefactor.constructions").iterdir()
    if path.name.endswith(".of")
}
ASSUMES = {
    "lemma_4_4": ("plane",),
    "lemma_4_5_case_1": ("orthogonal-squares", "OF"),
    "lemma_4_5_case_2": ("OF",),
    "lemma_4_6": ("OF",),
    "simple_doubling": ("OF",),
}
EDGE = "class A: (1, 1) (2, 1)"


def text(*statements, given="n with n >= 1", claim="OF(2, 1)"):
    return "\n".join([f"given {given}", f"claim {claim}", *statements])


def left(text):
    return prove(parse(text)).left


def edited(name, old, new):
    assert old in TEXTS[name]
    return TEXTS[name].replace(old, new, 1)


@contextmanager
def broken(module, old, new):
    """Yield `prove` from a second copy of the prover, in which one module has this change."""
    package = "onefactor.checkers.formulas"
    names = ["multiples", "symbolic", "counting", "one_case", "prover"]
    with pytest.MonkeyPatch.context() as patch:
        for name in names:
            source = inspect.getsource(import_module(f"{package}.{name}"))
            assert name != module or source.count(old) == 1
            (copy := types.ModuleType(f"{package}.{name}")).__package__ = package
            patch.setitem(sys.modules, copy.__name__, copy)
            exec(source.replace(old, new) if name == module else source, vars(copy))
        yield copy.prove


@pytest.fixture
def without_runs(monkeypatch):
    """A file with finitely many cases is then judged by the symbolic rules alone."""
    monkeypatch.setattr(prover._FileProver, "run", lambda *_: False)


def leave_out(monkeypatch, *names):
    """Take these obligations for granted."""
    for method in "show", "follows":
        real = getattr(one_case.CaseProver, method)
        monkeypatch.setattr(
            one_case.CaseProver,
            method,
            lambda self, name, *x, real=real: name in names or real(self, name, *x),
        )
    if "hypothesis" in names:
        monkeypatch.setattr(one_case.CaseProver, "hypothesis", lambda *_: None)


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(TEXTS))
def test_every_construction_is_proved(name):
    proof = prove(parse(TEXTS[name]))
    assert (proof.left, proof.proved, proof.assumes) == (None, True, ASSUMES.get(name, ()))


CONTROLS = {name: text for name, (_, text) in (WRONG | WRONG_SINCE_3).items()}
STOPPED_BY = {
    **dict.fromkeys(["length", "some-branch", "one-branch", "branch-size"], "size"),
    **dict.fromkeys(["first-case", "second-case"], "size"),
    **dict.fromkeys(["periods", "many-periods", "two-periods", *WRONG_FOR_ONE], "vertex"),
    **dict.fromkeys(["interval-end", "all-cases", "last-case"], "reach"),
    "set-size": "branch-size",
    "cut": "selection",
    "inner-length": "length",
    "later-condition": "division",
    "odar-order": "order",
    "odar-smaller": "smaller",
}


def test_every_obligation_has_a_control():
    assert not WRONG.keys() & WRONG_SINCE_3.keys()
    assert {STOPPED_BY.get(name, name) for name in CONTROLS} == {*OBLIGATIONS, *LIMITATIONS, "reach"}


@pytest.mark.slow
@pytest.mark.parametrize("name", CONTROLS)
def test_a_control_is_stopped_by_its_obligation(name, monkeypatch):
    file, expected = parse(CONTROLS[name]), STOPPED_BY.get(name, name)
    found = prove(file).left
    assert found.obligation == expected
    assert OBLIGATIONS.get(expected, "not supported") in found.sentence
    if expected in OBLIGATIONS or expected == "length":
        leave_out(
            monkeypatch,
            expected,
            *{"modulus": ["periods"], "one-branch": ["distance", "repeat"]}.get(name, []),
        )
        assert prove(file).proved


@pytest.mark.parametrize(
    ("name", "granted"), [("periods", ["periods"]), ("all-cases", ["bounded", "all-cases"])]
)
def test_a_control_passes_if_a_side_condition_is_taken_for_granted(name, granted, monkeypatch):
    monkeypatch.setattr(finite, "MAX_RUNS", 3)
    leave_out(monkeypatch, *granted)
    assert prove(parse(CONTROLS[name])).proved


@pytest.mark.parametrize(
    ("name", "module", "old", "new"),
    [
        ("first-case", "prover", "(negate(split.condition), split.condition)", "[negate(split.condition)]"),
        ("second-case", "prover", "(negate(split.condition), split.condition)", "[split.condition]"),
        ("last-case", "prover", "for parameters in listed:", "for parameters in listed[:-1]:"),
        ("last-case", "prover", "if not right:", "if False:"),
        ("some-branch", "counting", "terms += [(_both(guard, other), size)", "terms += [(other, size)"),
        (
            "one-branch",
            "counting",
            'shared.fork(guards[c])) != "unsat"',
            'shared.fork(negate(guards[c]))) != "sat"',
        ),
        ("selection", "counting", "(line.selection, (k, line))", "(None, (k, line))"),
        (
            "set-size",
            "counting",
            "if self.follows(name, [line.line], equal(size, guess), inside):",
            "if guess.terms:",
        ),
        ("cut", "counting", "within(low, cut, high)", 'compare(cut, "<=", high)'),
        ("interval-end", "counting", "- self.constants - {*indices}:", "and False:"),
        ("later-condition", "symbolic", 'if operator == "and" else negate(join(*found))', ""),
        ("many-periods", "multiples", """, *(f"(>= {gap} (* {_NEAR} {period}))" for gap in gaps)""", ""),
        ("two-periods", "multiples", " if self.periods[x] == period", ""),
    ],
)
def test_a_broken_rule_lets_its_control_through(name, module, old, new):
    with broken(module, old, new) as weaker:
        assert weaker(parse(CONTROLS[name])).proved


@pytest.mark.parametrize(
    ("name", "wrong"),
    [
        ("graph", text("class A: (1, 1) (2, 1) for x in [0]", claim="decomposition(1, 1, 2)")),
        ("kind", text(EDGE, claim="OF(2, 2)")),
        ("sides", text("class A: (1, 1, 1) (2, 1, 1)", claim="OF(2, 1) on [-2] * [-1]")),
        ("division", text(EDGE, claim="OF(n/2, 1)")),
        ("division", text("take l from latin-square(n/2)", EDGE)),
        ("division", text("let f(x) = 1", "class A: (1, 1) (2, f(n/2))")),
        ("division", text("set S(x): (1, 1) (2, 1)", "class A: S(n/2)")),
        ("division", text("class A: (1, 1) (2, 1) if n > 0 and n/2 > 0")),
        ("division", text("class A: (1, 1) (2, if n/2 > 0 then 1 else 1)")),
        ("division", text("class A: (1, 1) (2, 1 + 0*(n*n/2))")),
        ("division", text("class A: (1, 1) (2, 1 + 0*(n*(n+1)/4))")),
        ("division", text("take a, b from one-factorization(4) starting (w/2, w+2) for w", EDGE)),
        *[
            ("order", text(f"take {what}", EDGE, claim="OF(9, 1)"))
            for what in [
                "a, b from one-factorization(3)",
                "a, b from one-factorization(0)",
                "a, b from near-one-factorization(4)",
                "a, b from near-one-factorization(-1)",
                "a from latin-square(0)",
                "a, b from orthogonal-squares(0)",
                "a, b from orthogonal-squares(2)",
                "a from plane(1)",
                "x, a, y, b from OF(2, 2)",
                "x, a, y, b from OF(5, 3)",
                "x, a, y, b from OF(4, 0)",
                "x, a, y, b from ODAR(1, 2)",
                "x, a, y, b from ODAR(3, 2)",
            ]
        ],
        *[
            ("starting", text(f"take a, b from one-factorization(4) starting {pair} for w", EDGE))
            for pair in [
                "(2w, 2w-1)",
                "(2w-2, 2w-1)",
                "(2w, 2w+1)",
                "(w, w+1)",
                "(w, 4)",
                "(1, w+1)",
                "(w, w)",
            ]
        ],
        *[
            ("entry", text("take a, b from one-factorization(4)", f"class A: (1, 1) (2, 1 + 0*a[{at}])"))
            for at in ["0,1", "4,1", "1,0", "1,3"]
        ],
        ("total", text("class A_i for i in [n, 0]: (1, 1) (2, 1)")),
        ("length", text("class A: (1, 1) (2, 1) for x in [3], y in [x, 1]")),
        ("modulus", text("class A: (1, 1) (2, 1 mod 0)")),
        ("smaller", text("take x, a, y, b from ODAR(2, 5)", EDGE, claim="OF(10, 1)")),
        ("smaller", text("take x, a, y, b from OF(4, 2)", EDGE, claim="OF(4, 2)")),
        ("reach", text("take a, b from one-factorization(4) starting (w mod 2, w+2) for w", EDGE)),
        ("reach", text("take l from latin-square(1 mod n)", EDGE)),
        ("modulus", text("class A: (1, 1) (2, 1 mod [3, 1])")),
        *[
            ("vertex", text(f"class A: {edge}"))
            for edge in ["(0, 1) (2, 1)", "(1, 0) (2, 1)", "(1, 2) (2, 1)", "(1, 1) (2, 0)", "(1, 1) (2, 2)"]
        ],
        ("vertex", text("class A: (1, 1, 1) (1, 2, 1)", claim="OF(2, 1) on [2] * [1]")),
        # What is known on one side of an "if" is not known on the other, or after it.
        ("vertex", text("class A: (1, if n = 1 then 1 mod n else 1) (2, 2 mod n)")),
        (
            "entry",
            text("take l from latin-square(1)", "class A: (1, if n = 1 then l[n,1] else 1) (2, l[n,1])"),
        ),
        ("size", text("class A:", "(1, 1) (2, 1) if n odd", "(1, 1) (2, 1) for x in [0] if n even")),
        ("size", edited("theorem_1_4_odd", "[(n-1)/2]", "[(n-3)/2]")),
        ("size", edited("theorem_1_3", "j in [i+1, n]", "j in [i+1, i]")),
        ("total", edited("theorem_1_4_odd", "k in [n]", "k in [n-1]")),
        ("total", edited("theorem_1_4_even", "k in [n-1]", "k in [n-2]")),
        ("total", edited("theorem_1_3", "k in [g]", "k in [g-1]")),
        ("total", edited("simple_doubling", "k in [n]", "k in [n-1]")),
        # Parallel edges alone, a shared vertex alone, and a shared part alone.
        ("distance", edited("simple_doubling", "z+k+c mod", "z+k mod")),
        ("distance", edited("theorem_3_2_odd_size", "i+r mod g, i+r mod g", "i, i")),
        (
            "distance",
            edited("theorem_1_4_even", "(x[k,t], i) (y[k,t], j)", "(1, i+t mod g) (t+1, j)").replace(
                "n >= 2, g >= 1", "n = 4, g >= 2"
            ),
        ),
        (
            "repeat",
            text(
                "class A_i for i in [2]: (1, i) (2, 1)",
                "class B_i for i in [2]: (2, i) (1, 2)",
                claim="ODAR(2, 2)",
            ),
        ),
        ("repeat", edited("lemma_4_1", "starting (w, n-w) for w", "")),
        ("sides", text("class A: (1, 1, 1) (1, 2, 1)", claim="OF(4, 1) on [1] * [2]")),
        ("size", text("class A: (1, 1) (2, 1) for x in [2]", claim="decomposition(2, 1, 4)")),
        ("size", text(EDGE, claim="decomposition(4, 1, 4)")),
        ("ends", text("class A: (1, 1) (1, 2)", claim="ODAR(2, 2)")),
        # Two lines of one class, and one line that is reached in two ways.
        (
            "distance",
            text("class A_i for i in [2]:", "(1, i) (2, 1)", "(1, i) (2, 2)", claim="decomposition(2, 2, 2)"),
        ),
        (
            "repeat",
            text("set S: (1, 1) (2, 1)", *(f"class {name}: S" for name in "ABCD"), claim="ODAR(2, 2)"),
        ),
        # The first against the third.
        ("names", text(EDGE, "class B: (1, 1) (2, 1)", EDGE)),
        ("size", text("class A:", *(f"(1, 1) (2, 1) if {c}" for c in ("n > 1", "n = 1", "n > 2")))),
        (
            "size",
            text(
                "set S:",
                *(
                    f"(1, 1) (2, 1) for x in [{k}] if {c}"
                    for k, c in [(1, "n = 1"), (1, "n = 2"), (0, "n > 2")]
                ),
                "class A: S",
            ),
        ),
        # Two reductions, or two ingredients, are not taken for one.
        ("vertex", text("class A: (1, 1) (2, 1 + (0 mod n) - (0 mod [0, n]))")),
        ("vertex", text("class A: (1, 1) (2, 1 + (0 mod n) - (0 mod n+1))")),
        *[
            (
                name,
                text(
                    "take l from latin-square(2)",
                    f"take k from latin-square({m})",
                    "class A: (1, 1) (2, 1 + l[2,2] - k[2,2])",
                ),
            )
            for name, m in [("entry", 1), ("vertex", 2)]
        ],
        ("vertex", text("class A: (1, if n = 1 then 1 mod 2-n else 1) (2, n)")),
    ],
)
def test_each_part_of_an_obligation(name, wrong, without_runs):
    assert left(wrong).obligation == name


@pytest.mark.parametrize(
    "right",
    [
        text("class A: (1, 1) (2, if n even then n/2 - n/2 + 1 else 1)"),
        text("class A:", "(1, 1) (2, 1) if n >= 1", "(0, 0) (0, 1/2) if n < 1"),
        text("let unused = n/2", EDGE),
        text("class A: (1, 1) (2, 1) if n odd or n/2 > 0"),
        text("class A: (1, 1) (2, 1)", "(1, 1) (2, 1) for x in [n/2] if n even, x < 0"),
        text("class A: (1, 1) (2, 1)", "class B_i for i in [n, 0]: (1, 1) (2, 1)"),
        text("class A:", "S(1)", "(1, 1) (2, 1) if n > 3").replace(
            "class", "set S(x): (1, x) (2, 1) if n <= 3\nclass"
        ),
        text("class A: (1, 1) (2, 1 + 0*(n*(n+1)/2))"),
        text("class A: (2n+1 mod 2, 1) (-4n mod 2, 1)"),
        text("class A: (1, 1) (2, 1)", "class B_i for i in [0]: (1, 1 mod n) (1, 1)"),
        text("class A: (1, 1) (2, 1)", given="n with n odd, n < -5"),
        text("class A_{α'} for α' in [1]: (α', 1) (2, 1)", given="div, ite, β with div > ite > β"),
        text("class A: (1, 1, 1) (1, 2, 1)", claim="OF(2, 1) on [1] * [2]"),
    ],
)
def test_only_what_a_run_evaluates_must_have_a_value(right, without_runs):
    assert left(right) is None


@pytest.mark.parametrize(
    ("given", "orders", "proved"),
    [
        ("n = 6", ["n"], False),
        ("n = 10 or n = 21", ["n"], False),
        ("n >= 1", ["6n"], False),
        ("5 <= n <= 6", ["n", "n+1"], False),
        ("5 <= n <= 7", ["n", "n+1"], True),
        ("n = 729", ["n"], True),
    ],
)
def test_some_case_has_planes_that_exist(given, orders, proved):
    takes = [f"take m{k} from plane({order})" for k, order in enumerate(orders)]
    found = left(text(*takes, EDGE, given=f"n with {given}"))
    assert found is None if proved else "prime-power" in found.sentence


@pytest.mark.parametrize(("asked", "name"), [("hypothesis", "hypothesis"), ("guard", "vertex")])
def test_unknown_is_neither_possible_nor_impossible(asked, name, monkeypatch):
    possible = one_case.CaseProver.possible
    monkeypatch.setattr(
        one_case.CaseProver, "possible", lambda self, *x: "unknown" if x[0] == asked else possible(self, *x)
    )
    assert left(text("class A:", "(1, 1) (2, 1) if n odd", "(1, 1) (3, 1) if n even")).obligation == name


@pytest.mark.parametrize("distance", [2, 3, 4])
def test_too_near_is_the_hamming_distance(distance):
    edge, agree = ((1, 1), (2, 1)), []
    for other in permutations(product([1, 2, 3, 4], [1, 2]), 2):
        if other[0][0] != other[1][0]:
            near = sum(dict(edge).get(part) != dict(other).get(part) for part in range(1, 5)) < distance
            ends = [list(map(str, vertex)) for vertex in (*edge, *other)]
            agree.append(f"(= {one_case._too_near(distance, *ends)} {str(near).lower()})")
    assert solver.Solver().ask(agree)[0] == "sat"


@pytest.mark.slow
def test_a_late_fault_has_its_smallest_model():
    late = (ROOT / "tests/data/formulas/bad_late_fault.of").read_text()
    found = left(late)
    assert (found.obligation, found.lines, found.model.parameters) == ("distance", (9,), {"n": 603, "g": 302})
    assert found.model.places == tuple(
        EdgePath(2, {"i": 2, "j": 1}, (PathStep(0, {"w": w}), PathStep(0, {"x": 1}))) for w in (150, 151)
    )


def test_a_model_stops_where_the_obligation_arose():
    found = left(text("class A_i for i in [n]: (1, 1) (2, 1) for x in [3], y in [x, 1]"))
    assert found.model == ({"n": 1}, (EdgePath(0, {"i": 1}, (PathStep(0, {"x": 3}),)),))


@pytest.mark.parametrize(
    "hard",
    [
        text("class A: (1, 1) (2, x*y) for x in [1], y in [1]"),
        text("let s = a+b+c+d+e+f", "class A: (1, 1) (2, s*s*s*s*s*s)", given="a, b, c, d, e, f with a > 0"),
        text("let s = n*n*n*n*n*n*n", "class A: (1, 1) (2, 1) for x in [s], y in [s]"),
        text(
            "take l from latin-square(99)",
            "class A: (1, 1) (2, 0" + "".join(f"+l[1,{k + 1}]" for k in range(30)) + ")",
        ),
        text(
            "let f(x) = (n+m+1)*x mod 2",
            "class A: (1, 1) (2, " + "f(" * 7 + "n" + ")" * 8,
            given="n, m with n > m",
        ),
    ],
)
def test_what_is_out_of_reach_is_not_proved(hard):
    found = left(hard)
    assert (found.obligation, found.model) == ("reach", None)


@pytest.mark.parametrize("limit", ["QUERY_STEPS", "FILE_STEPS"])
def test_at_a_limit_nothing_is_proved(limit, monkeypatch):
    monkeypatch.setattr(solver if limit == "QUERY_STEPS" else prover, limit, 20_000)
    found = left(TEXTS["proposition_4_7"])
    assert "within its limit" in found.sentence
    assert found.model is None


def test_each_query_is_saved_and_no_run_depends_on_another():
    def run():
        saved = []
        proof = prove(parse(TEXTS["lemma_4_4"]), lambda *query: saved.append(query))
        assert len(saved) == proof.queries
        return saved

    first = run()
    left(WRONG["periods"][1])
    assert run() == first
    assert first[0][0] == f"hypothesis, line {parse(TEXTS['lemma_4_4']).given.line}"


def test_a_nonlinear_query_is_stopped_when_its_seconds_are_used_up():
    (budget := solver.Budget(10**12)).seconds = 0.05
    z3 = solver.Solver(budget=budget)
    z3.z3.set(rlimit=0)
    a, b, c = map(z3.declare, "abc")
    cubes = f"(= (+ (* {a} {a} {a}) (* {b} {b} {b})) (* {c} {c} {c}))"
    assert z3.ask([cubes, "(> a 0)", "(> b 0)"]) == ("unknown", [])
    assert z3.ask([f"(= {z3.declare('d')} 1)"]) == ("unknown", [])


def test_too_many_cases_are_not_supported(monkeypatch):
    file = text("let z = (if n > 2 then 0 else 0) + (if n > 4 then 0 else 0)", f"{EDGE} for x in [z+1]")
    assert left(file) is None
    monkeypatch.setattr(prover, "MAX_CASES", 2)
    assert "not supported: conditions on the parameters" in left(file).sentence


@pytest.mark.slow
def test_an_interrupt_is_no_answer():
    program = """
import os, signal, threading
from onefactor.checkers.formulas import solver
solver.QUERY_STEPS = 3_000_000
s = solver.Solver()
holes = [s.declare(f"x{k}") for k in range(14)]
query = [f"(<= 1 {x} 13)" for x in holes] + [f"(distinct {' '.join(holes)})"]
threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGINT]).start()
for _ in range(20):
    print(s.ask(query))
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert "KeyboardInterrupt" in done.stderr


def test_a_proof_frees_its_solvers_without_the_garbage_collector(monkeypatch):
    made, start = [], solver.Solver.__init__

    def recording(self, *arguments, **named):
        made.append(weakref.ref(self))
        start(self, *arguments, **named)

    monkeypatch.setattr(solver.Solver, "__init__", recording)
    monkeypatch.setattr(solver.Solver, "watched", lambda self: str(self.z3.check()))  # no thread holds it
    gc.disable()
    try:
        assert prove(parse(TEXTS["theorem_1_4_even"])).proved
        assert made and not any(each() for each in made)
    finally:
        gc.enable()
