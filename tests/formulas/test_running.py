"""Running a file: against the generators, the checker, and the definitions in tree.py."""

from importlib import import_module

import numpy as np
import pytest

from onefactor import formulas
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.constructions.batches import BATCH_EDGES, Batch
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.core.errors import BadInput, LimitExceeded, NoConstructionKnown, OutsideHypothesis
from onefactor.formulas import ingredients
from onefactor.formulas.parameters import cases
from onefactor.formulas.running import Run, standard_design

KEYWORDS = {
    "theorem_1_3": [],
    "theorem_1_4": ["parts"],
    "theorem_3_1": ["parts", "symbols"],
    "theorem_3_2": ["parts", "symbols"],
    "lemma_4_1": ["symbols"],
    "lemma_4_4": ["array", "square", "parts"],
    "lemma_4_5_case_1": ["given", "squares"],
    "lemma_4_5_case_2": ["given", "symbols"],
    "lemma_4_6": ["of_u", "of_v", "square"],
    "proposition_4_7": ["symbols"],
    "proposition_4_8": ["parts", "symbols"],
    "proposition_4_9": ["parts", "symbols"],
    "proposition_4_10": ["parts", "symbols"],
}
"""The generator's name for each `take` of its files."""


def shipped(name):
    return formulas.parse(formulas.shipped(name))


def valid(run):
    return check_decomposition(run.n, run.g, run.distance, (batch.edges for batch in run.batches())).valid


def small(*statements, given="n, g with n >= 2, g >= 1", claim="decomposition(n, g, 4)"):
    return formulas.parse("\n".join([f"given {given}", f"claim {claim}", *statements]))


def generated(stem, run):
    module = import_module(f"onefactor.constructions.{stem.partition('_case')[0]}")
    given = dict(zip(KEYWORDS[stem], run.ingredients, strict=False))
    order = run.ingredients[-1][0] - 1 if len(given) < len(run.ingredients) else None
    if stem == "proposition_4_7":  # a row of its last ingredient orders the pairs of the first factor
        given["symbols"] = np.concatenate([given["symbols"][:1, order], given["symbols"][1:]])
    if stem == "theorem_3_2":
        given["parts"] = given["parts"][order]
    for name in {"given", "of_u", "of_v"} & {*given}:
        given[name] = iter([Batch("A_{%d}", np.arange(len(given[name]))[:, None], given[name])])
    if stem == "lemma_4_4":
        last = [[[r, run.n]] for r in range(1, run.n)]
        given["parts"] = np.concatenate([given["parts"], last], axis=1)
    if stem == "lemma_4_6":
        given |= {name: run.parameters[name] for name in "uv"}
    return module.generate(run.n, run.g, **given)


@pytest.mark.slow
@pytest.mark.parametrize("name", formulas.shipped_names())
def test_a_file_gives_a_design_and_its_generators_classes(name):
    file, stem = shipped(name), next((stem for stem in KEYWORDS if name.startswith(stem)), None)
    found = cases(file, (0, 14 if name[0] in "et" or "4_4" in name else 28), (0, 9))
    assert len(found) >= 3
    for case in found[:: max(1, len(found) // 7)]:
        for seed in None, 1:
            run = formulas.run(file, case.n, case.g, parameters=case.parameters, seed=seed)
            assert valid(run)
            assert not stem or formulas.differences(run, generated(stem, run)) is None


def test_each_difference_is_found():
    run = formulas.run(shipped("theorem_1_3"), 3, 2)
    ((name, indices, edges),) = [vars(batch).values() for batch in run.batches()]

    def differs(*batches):
        return formulas.differences(run, [Batch(*batch) for batch in batches])

    assert differs((name, indices[::-1], edges[::-1, ::-1, ::-1])) is None
    assert differs((name, indices, edges[::-1])) == "only the file has 1_1 2_2 in H_{1}"
    assert differs((name, indices[:1], edges[:1])) == "only the file gives H_{2}"
    assert differs((name, indices + 1, edges[::-1])) == "only the generator gives H_{3}"
    assert differs(*[(name, indices, edges)] * 2) == "the generator gives H_{1} twice"
    assert "repeat" in differs((name, indices, np.concatenate([edges, edges], axis=1)))
    assert "only the generator has" in differs((name, indices, np.concatenate([edges, edges[::-1]], axis=1)))


def test_every_standard_design_is_one():
    for n, g in [(m, g) for m in range(2, 13) for g in range(1, m) if m * g % 2 == 0]:
        assert check_decomposition(n, g, 3, (batch.edges for batch in standard_design(n, g)))


def test_batches_are_bounded_and_one_class_is_made_alone():
    run = formulas.run(shipped("proposition_4_9"), 64, 16)
    batches = list(run.batches())
    assert valid(run) and max(batch.edges.size // 2 for batch in batches) <= BATCH_EDGES
    for batch in batches:
        assert np.array_equal(run.one_class(batch.names()[-1]).edges[0], batch.edges[-1])
    with pytest.raises(BadInput, match="no class"):
        run.one_class("B_{1,16}")
    assert formulas.run(shipped("odd_parts"), 1999, 400).one_class("E_{7}").edges.shape == (1, 399_800, 2)


def test_families_and_origins():
    run = formulas.run(shipped("proposition_4_7"), 7, 4)
    assert [(each.pattern, each.count, each.ranges) for each in run.families()[:2]] == [
        ("A_{%d}", 7, {"i": (1, 7)}),
        ("B_{%d,%d}", 2, {"i": (1, 1), "j": (2, 3)}),
    ]
    assert (
        str(run.locate(((1, 2), (3, 2)))) == "A_{1}, line 17 with c = 2; then F(2, 2, 2), line 11 with i = 1"
    )
    with pytest.raises(BadInput, match="in no class"):
        run.locate(((1, 1), (1, 2)))
    run = formulas.run(shipped("proposition_4_9"), 8, 2)
    for batch in run.batches():
        for name, (u, v) in zip(batch.names(), batch.edges[:, -1].tolist(), strict=True):
            assert run.locate(((v // 2 + 1, v % 2 + 1), (u // 2 + 1, u % 2 + 1))).name == name


@pytest.mark.slow
def test_solving_for_the_parameters():
    assert formulas.solve(shipped("lemma_4_6"), 24, 3) == {"u": 4, "v": 6, "g": 3}
    assert formulas.solve(shipped("lemma_4_6"), 1999 * 3, 2) == {"u": 3, "v": 1999, "g": 2}
    assert formulas.solve(shipped("lemma_4_6"), 10, 4, hypothesis=False) == {"u": 1, "v": 10, "g": 4}
    edge = "class A: (1, 1) (2, 1)"
    assert formulas.solve(small(edge, given="k with k < 0", claim="OF(-k-997, 1)"), 2, 1) == {"k": -999}
    halves = small(edge, given="n, k with n = 3k", claim="OF(n/2, 1)")
    assert formulas.solve(halves, 12, 1) == {"n": 24, "k": 8}
    assert formulas.solve(small(edge, given="n, k with k = 7n+9", claim="OF(n, 1)"), 50, 1)["k"] == 359
    with pytest.raises(OutsideHypothesis, match=r"9 parts of size 6.*line 2"):
        formulas.run(shipped("proposition_4_7"), 9, 6)
    assert not valid(formulas.run(shipped("proposition_4_7"), 9, 6, hypothesis=False))
    with pytest.raises(BadInput, match="give 12 parts"):
        formulas.run(shipped("lemma_4_6"), 9, 2, parameters={"u": 3, "v": 4, "g": 2})


def test_given_ingredients_are_used():
    file = shipped("simple_doubling")

    def designs(m, g):
        return formulas.run(shipped("odd_parts"), m, g, seed=1).batches()

    run = formulas.run(file, 14, 4, designs=designs)
    assert valid(run) and formulas.differences(run, formulas.run(file, 14, 4).batches())
    assert not formulas.differences(run, formulas.run(file, 14, 4, [designs(7, 4)]).batches())
    plane = shipped("lemma_4_4")
    whole = formulas.run(plane, 6, 5, [None, None, one_factorization(6)])
    assert not formulas.differences(whole, formulas.run(plane, 6, 5).batches())
    assert formulas.differences(whole, formulas.run(plane, 6, 5, seed=1).batches())
    with pytest.raises(BadInput, match="shape"):
        formulas.run(plane, 6, 5, [None, None, one_factorization(8)])
    with pytest.raises(NoConstructionKnown, match="prime power"):
        formulas.run(plane, 16, 15)


@pytest.mark.parametrize(("name", "n", "g"), [("lemma_4_4", 18, 17), ("lemma_4_5_case_1", 32, 15)])
def test_large_ingredients_are_drawn_by_relabelling(name, n, g):
    run = formulas.run(shipped(name), n, g, seed=1)
    assert valid(run) and formulas.differences(run, formulas.run(run.file, n, g).batches())


@pytest.mark.parametrize(
    ("name", "n", "g"), [("lemma_4_1", 9, 8), ("theorem_3_1_odd_size", 6, 7), ("proposition_4_7", 11, 6)]
)
def test_tables_too_large_to_hold_are_the_standard_ones(name, n, g, monkeypatch):
    monkeypatch.setattr(ingredients, "_SPARING_ENTRIES", 0)
    run = formulas.run(shipped(name), n, g)
    sparing = Run(run.file, run.parameters, sparing=True)
    assert not sparing.ingredients[0].size and formulas.differences(run, sparing.batches()) is None


@pytest.mark.parametrize(
    "formula",
    [
        "i*B*B*B + i mod 7",
        "(i*B)*(i*B)*(i*B) - B*i mod [3, 7]",
        "(i*B*B*B + 2i)/2*i - i*B*B*B/2*i mod 7",
        "(i mod B*B*B) + (-i*B*B mod i*B*B*B) mod 7",
        "(if i*B*B*B > 2B*B*B then B*B*B else i) mod 7",
    ],
)
def test_nothing_overflows(formula):
    big, expected = 999_999_998, []
    for i in range(1, 6):
        values = {
            "i*B*B*B +": (i * big**3 + i - 1) % 7 + 1,
            "(i*B)*": ((i * big) ** 3 - big * i - 3) % 5 + 3,
            "(i*B*B*B +": (i * i - 1) % 7 + 1,
            "(i mod": (i + (-i * big**2 - 1) % (i * big**3)) % 7 + 1,
            "(if": ((big**3 if i > 2 else i) - 1) % 7 + 1,
        }
        expected += [value - 1 for start, value in values.items() if formula.startswith(start)]
    run = formulas.run(small(f"let B = {big}", f"class A: (1, {formula}) (2, 1) for i in [5]"), 2, 7)
    assert run.one_class("A").edges[0, :, 0].tolist() == expected


def test_only_what_is_chosen_is_evaluated():
    file = small(
        "take l from latin-square(2)",
        "class A_i for i in [0, 3]:",
        "(1, if i odd then (i+1)/2 else if i > 0 then l[i,1] mod i else 3) (2, 1)",
        "(1, 1/2) (2, 1) for j in [i-5]",
        "(1, 3) (2, j) for j in [i/2] if i even",
        "(1, 3) (2, l[9,9]) for j in [0] if i odd",
    )
    assert [batch.edges.tolist() for batch in formulas.run(file, 2, 3).batches()] == [
        [[[2, 3]], [[0, 3]]],
        [[[1, 3], [2, 3]]],
        [[[1, 3]]],
    ]


@pytest.mark.parametrize(
    ("statements", "words"),
    [
        (
            ["class A_i for i in [2, 4]: (1, i/2) (2, 1)"],
            "line 3: 3/2 is not a whole number (in A_{3}, line 3)",
        ),
        (["class A: (1, 1 mod 2-i) (2, 1) for i in [3]"], "[1, 0], which is empty (in A, line 3 with i = 2)"),
        (["take l from latin-square(2)", "class A: (1, l[i-1,1]) (2, 1) for i in [2]"], "no entry l[0,1]"),
        (["set S(a): (1, a) (2, 1)", "class A: S(4)"], "(1, 4) is not in [2] x [3] (in A, line 4; then S(4)"),
        (
            ["class A_i for i in [2]: (1, 1) (2, 1)", "class A_j for j in [2, 3]: (1, 1) (2, 1)"],
            "A_{2} is also",
        ),
        (["take a, b from one-factorization(g)", "class A: (1, 1) (2, 1)"], "no one-factorization(3)"),
        (
            ["take a, b from one-factorization(4) starting (w, w+1) for w", "class A: (1, 1) (2, 1)"],
            "one-factor",
        ),
        (["class A_i for i in [g/2]: (1, 1) (2, 1)"], "line 3: 3/2"),
    ],
)
def test_a_faulty_file_is_an_error_with_its_line(statements, words):
    with pytest.raises(formulas.Faulty) as raised:
        list(formulas.run(small(*statements), 2, 3).batches())
    assert words in str(raised.value)


@pytest.mark.parametrize(
    "statement",
    [
        "class A: (1, 1) (2, 1) for i in [99999], j in [99999]",
        "class A: (1, 1) (2, 1) for i in [999999999*999999999*999]",
        "class A_{i,j} for i in [999999999], j in [1-i]: (1, 1) (2, 1)",
        "take l from latin-square(999999)\nclass A: (1, 1) (2, 1)",
    ],
)
def test_a_huge_interval_is_refused(statement):
    with pytest.raises(LimitExceeded, match="line 3"):
        list(formulas.run(small(statement), 2, 1).batches())
