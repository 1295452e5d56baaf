"""Constructions as mathematicians write them get the right verdicts, warnings and designs."""

import gc
import weakref

import pytest

from onefactor import build, check, formulas
from onefactor.formulas import judging
from onefactor.formulas.parameters import cases
from onefactor.formulas.warning import warnings
from support import ROOT

DATA = ROOT / "tests/data/formulas"
FILES = {path.stem: path for path in sorted(DATA.glob("*/*.of"))}
REFUTED = {"mod_equals_zero", "mod_then_add", "huge_g"}
UNDECIDED = {
    "halving": "an index times a parameter",
    "berger_tables": "an index times a parameter",
    "sum_rule": "a line's own indices",
    "sums_with_infinity": "a line's own indices",
    "delete_a_vertex": "a line's own indices",
    "half_by_inverse": "leaves a remainder",
    "patterned_starter": "leaves a remainder",
}
WARNED = {
    "dead_branch": [(4, "never 0"), (4, "never applies"), (5, "never 0")],
    "mod_equals_zero": [(4, "never 0"), (4, "never applies")],
    "mod_then_add": [(4, "part of the modulus"), (5, "part of the modulus")],
    "empty_family": [(6, "never applies")],
    "greek_lookalike": [(2, "look alike"), (3, "look alike")],
}
SHIFTS = """given n, g with n >= 2, g >= 1
claim decomposition(n, g, 2)
class H_k for k in [g]:
    (i, a) (j, a+k mod g) for i in [n], j in [i+1, n], a in [g]
"""


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    monkeypatch.setattr(judging, "QUICK", 10**5)
    monkeypatch.setattr(judging, "THOROUGH", 4 * 10**5)


def judged(*changes):
    text = SHIFTS
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return formulas.judge(formulas.parse(text))


@pytest.mark.slow
@pytest.mark.parametrize("name", FILES)
def test_verdict_warnings_and_design(name):
    result = formulas.judge(file := formulas.load(FILES[name]))
    assert result.verdict == (
        "refuted" if name in REFUTED else "undecided" if name in UNDECIDED else "proved"
    )
    found = result.as_json()["warnings"]
    for warning, (line, words) in zip(found, WARNED.get(name, []), strict=True):
        assert warning["line"] == line and words in warning["message"]
        assert f"warning: line {line}: {warning['message']}" in str(result)
    if result.left:
        assert "not supported" in result.left.message and UNDECIDED[name] in result.left.message
    if result.proved and name != "large_square":
        for n, g in [*dict.fromkeys(case[:2] for case in cases(file, (2, 12), (1, 6)))][:3]:
            for distance in (3, 4) if g == 1 and file.claim.distance > 2 else [file.claim.distance]:
                assert check(build(n, g, distance, by=FILES[name])).valid


def test_a_verdict_shows_no_abbreviation():
    result = formulas.judge(formulas.load(FILES["let_hides_g"]))
    assert "an OF(4k + 4, 2), for all k with k ≥ 1\n  assumes an OF(2k + 2, 2)" in str(result)
    assert result.as_json()["assumptions"] == ["an OF(2k + 2, 2)"]
    assert "an OF(2, 1), for" in formulas.judge(formulas.load(FILES["greek_lookalike"])).as_json()["claim"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        ("j in [i+1, n], a in [g]", "j in [n], a in [g] if j > i"),
        (
            "a+k mod g)",
            "a+k) for i in [n], j in [i+1, n], a in [g] if a+k <= g\n(i, a) (j, a+k-g)",
            "[g]\n",
            "[g] if a+k > g\n",
        ),
        ("(i, a) (j, a+k", "(i, a+n mod g) (j, k-a+100j"),
        ("k in [g]", "k in [n+1, n+g]", "(i, a)", "(i, a mod g)", "a in [g]", "a in [i+1, i+g]"),
        ("i in [n]", "i in [n - (n mod [0, 0])]"),
        ("i in [n]", "i in [if n mod 3 = 1 then n-1 else n]"),
    ],
)
def test_other_ways_to_write_it_are_proved(changes):
    assert judged(*changes).proved


UNUSED = ("class", "take x, y from one-factorization(n)\nclass")
BACKWARDS = ("class", "take x, y from one-factorization(2) starting (2, 1) for w\nclass")
LAST = "(i, a) (j, a) for i in [n], j in [i+1, n], a in [g]"
CONVENTIONS = [
    ("lists an edge twice", "a+k", "k-a", "j in [i+1, n], a in [g]", "j in [n], a in [g] if i != j"),
    ("is empty", "k in [g]", "k in [g+1]", "a in [g]", "a in [g] if k <= g"),
    ("leaves a remainder", "a in [g]", "a in [g/2*2]"),
    ("leaves a remainder", "a in [g]", "a in [(2g+1)/2]"),
    ("leaves a remainder", "a in [g]", "a in [(2g-1)/2]"),
    ("count from 0", "(i, a)", "(i-1, a)", "(j,", "(j-1,"),
    ("count from 0", "mod g", "mod [0, g-1]", "a in [g]", "a in [0, g-1]"),
    ("one name", "k in [g]", "k in [g-1]", "[g]\n", "[g]\nclass H_k for k in [1]: " + LAST),
    ("does not exist", *UNUSED),
    ("larger vertex first", *BACKWARDS),
    ("has no edges", "n >= 2", "n >= 1"),
]


@pytest.mark.slow
@pytest.mark.parametrize("example", CONVENTIONS, ids=lambda example: example[0])
def test_a_convention_refutes_nothing_and_hides_nothing(example):
    words, *changes = example
    result = judged(*changes)
    assert result.verdict == "undecided"
    assert "not supported" in result.left.message and words in result.left.message
    if example[1:] != BACKWARDS:
        assert judged(*changes, ", a) (", ", if n > 2 and g > 1 then 1 else a) (").verdict == "refuted"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("a+k mod g", "(a+k) mod g + 1", "part of the modulus"),
        ("a+k mod g", "a+k mod (g-1) + 1", "part of the modulus"),
        ("a+k mod g", "a+k mod (g+1)", None),
        ("a+k mod g", "a+k mod 2g+1", None),
        ("a in [g]", "a in [g] if 0 != a+i mod 3", "never 0"),
        ("a in [g]", "a in [g] if a+i mod [0, 2] = 0", None),
        ("a in [g]", "a in [g] if a*i > g*n + 1 or n < 2, a > g", "never applies"),
        ("a in [g]", "a in [g] if n > 999999", None),
        ("class", "set S: (1, 1) (2, 1)\nclass", "never used"),
    ],
)
def test_warnings(old, new, words):
    found = warnings(formulas.parse(SHIFTS.replace(old, new)), proved=False)
    assert [words in each.message for each in found] == ([True] if words else [])


@pytest.mark.slow
def test_no_shipped_file_has_a_warning():
    assert not [
        x for name in formulas.shipped_names() for x in warnings(formulas.parse(formulas.shipped(name)), True)
    ]


def test_a_search_says_how_little_it_covered():
    one = ("n >= 2, g >= 1", "n = 3, g = 2", "a+k", "a+k+i*j", "class", "take l from latin-square(g)\nclass")
    result = judged(*one)
    assert str(result).endswith("no fault in 1 case, with 3 parts of size 2.")
    assert result.as_json()["searched"] == {"bound": 3, "cases": 1, "skipped": 0, "largest": [3, 2]}


@pytest.mark.parametrize(
    "costly",
    [
        ("class", "take l from latin-square(700)\nclass"),
        ("class", "class E_{x,y} for x in [500000], y in [1-x]: (1, 1) (2, 1)\nclass"),
        ("a in [g]", "a in [g], z in [500000] if z = 1"),
    ],
)
def test_the_search_pays_for_ingredients_and_indices(costly):
    assert judged("a+k", "a+k+i*j", *costly).searched.cases < 5


def test_a_run_is_freed_without_the_collector():
    file = formulas.parse(SHIFTS.replace("class", "take l from latin-square(9)\nclass"))
    gc.disable()
    try:
        list((run := formulas.run(file, 3, 2)).batches())
        table = weakref.ref(run.ingredients[0])
        del run
        assert table() is None
    finally:
        gc.enable()
