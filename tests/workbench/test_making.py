"""Building on the user's designs, from the user's formulas, and outside a hypothesis."""

import io
from pathlib import Path

import pytest

from onefactor import BadInput, OutsideHypothesis, build, check, formulas
from onefactor.workbench.making import make
from support import ROOT, refused

DOUBLING = formulas.shipped("simple_doubling")


def valid(done):
    return done.returncode == 0 and check(io.StringIO(done.stdout)).valid


def turned(design):
    """Another design than the one that `build` would take."""
    return [[((design.n + 1 - x, a), (design.n + 1 - y, b)) for (x, a), (y, b) in edges] for edges in design][
        ::-1
    ]


@pytest.mark.parametrize("by", ["4.5", "simple-doubling", "mine.of"])
def test_doubling_takes_the_very_design(by, cli):
    Path("mine.of").write_text(DOUBLING)
    given = turned(build(6, 4))
    doubled = build(12, 4, by=by, inputs=[given])
    assert check(doubled).valid
    for place, edges in enumerate(given, 1):
        assert {doubled.class_of(edge) for edge in edges} == {f"B_{{{place}}}"}


def test_the_order_of_the_inputs_decides_the_product():
    small, large = turned(build(3, 2)), turned(build(5, 2))
    for inputs, u, inner in (([small, large], 3, large), ([large, small], 5, small)):
        design = build(15, 2, by="4.6", inputs=inputs)
        assert check(design).valid and design.derivation.parameters["u"] == u
        assert {design.class_of(edge) for edge in inner[0]} == {"C_{1}"}


def test_inputs_on_the_command_line(cli):
    cli("build 6 4 -o a")
    cli("build 5 4 --format csv -o b")
    assert valid(cli("build 30 4 --by 4.6 --from a --from b"))
    assert valid(cli("build 36 4 --by 4.6 --from - --from -", Path("a").read_text()))
    assert "e = " in cli('show 12 4 --by 4.5 --from a --edge "1_1 2_1"').stdout
    Path("wrong").write_text(Path("a").read_text().replace("1_1 2_1", "1_1 2_2"))
    done = cli("build 12 4 --by 4.5 --from wrong -o out")
    assert (
        (done.returncode, done.stdout) == (1, "") and "[repeated]" in done.stderr and not Path("out").exists()
    )
    cli("build 6 4 --distance 4 -o far")
    for line, cause in {
        "12 4 --by 4.5 --from b": "takes an OF(6,4) here, not an OF(5,4)",
        "12 4 --by 4.5 --from a --from a": "not an OF(6,4) and an OF(6,4)",
        "12 4 --by 4.5 --from far": "is no OF",
        "13 4 --by 4.5 --from a": "Lemma 4.5 needs",
        "16 4 --by 4.9 --from a": "takes no design",
        "12 4 --by 4.11 --from a": "Theorem 4.11",
        "12 4 --from a": "--by",
        "12 4 --by 4.5 --from none": "none: cannot read",
    }.items():
        refused(cli(f"build {line}"), cause)
    with pytest.raises(BadInput, match="input 1: it is not a valid"):
        build(12, 4, by="4.5", inputs=["wrong"])


def test_a_hypothesis_is_ignored_only_when_asked(cli):
    refused(cli("build 12 4 --by 4.9"), "Proposition 4.9 needs")
    done = cli("build 12 4 --by 4.9 --ignore-hypothesis")
    assert done.returncode == 0 and "was ignored" in done.stderr
    assert {fault.rule for fault in check(io.StringIO(done.stdout)).faults} == {"distance"}
    inside = cli("build 16 4 --by 4.9 --ignore-hypothesis")
    assert (inside.stdout, inside.stderr) == (cli("build 16 4 --by 4.9").stdout, "")
    refused(cli("build 7 4 --by 4.9 --ignore-hypothesis"), "not defined")
    refused(cli("build 8 4 --by 4.5 --ignore-hypothesis"), "there is no OF(4, 4)")
    refused(cli("build 6 2 --by 2.2 --ignore-hypothesis"), "has no formulas")


@pytest.mark.parametrize("by", ["3.1", "3.2", "4.1", "4.4", "4.5", "4.6", "4.7", "4.8", "4.9", "4.10"])
def test_outside_its_hypothesis_a_result_runs_or_refuses(by):
    ran = 0
    for n, g in [
        (2, 2),
        (3, 4),
        (4, 2),
        (4, 3),
        (5, 2),
        (5, 3),
        (5, 4),
        (6, 3),
        (6, 4),
        (9, 2),
        (10, 2),
        (12, 6),
    ]:
        try:
            design = build(n, g, by=by, ignore_hypothesis=True)
        except (OutsideHypothesis, BadInput):
            continue
        ran += 1
        assert all(1 <= x <= n and 1 <= a <= g for edges in design for edge in edges for x, a in edge)
    assert ran


def test_a_file_of_formulas_is_only_run(cli):
    Path("mine.of").write_text(DOUBLING)
    done = cli("build 10 4 --by mine.of")
    assert valid(done) and "`onefactor prove`" in done.stderr and "`onefactor check`" in done.stderr
    assert list(build(10, 4, by=Path("mine.of"))) == list(formula_classes(10, 4))
    refused(cli("build 9 4 --by mine.of"), "says nothing of 9 parts")
    refused(cli("build 6 2 --by none.of"), "none.of")
    for change, cause in (("c+i mod", "line 9, column 41: expected"), ("c+i", "line 9: the vertex (4, 3)")):
        Path("mine.of").write_text(DOUBLING.replace("c+i mod g", change))
        refused(cli("build 6 2 --by mine.of"), f"mine.of, {cause}")


def formula_classes(n, g):
    for batch in formulas.run(formulas.parse(DOUBLING), n, g).batches():
        for edges in batch.edges.tolist():
            yield [tuple((v // g + 1, v % g + 1) for v in sorted(edge)) for edge in edges]


def test_an_empty_class_is_never_dropped(cli):
    Path("mine.of").write_text(DOUBLING + "class Z:\n    (1, 1) (2, 1) for t in [0]\n")
    assert not check(build(6, 2, by="mine.of")).valid
    assert cli("show 6 2 --by mine.of Z").stdout == "Z:\n"
    done = cli("build 6 2 --by mine.of -o out")
    assert done.returncode == 2 and "class Z has no edge" in done.stderr and not Path("out").exists()


def test_classes_whose_ranges_depend_on_each_other(cli):
    Path("mine.of").write_text(
        "given g with g >= 2\nclaim ODAR(2, g)\n"
        "class A(i, j) for i in [g], j in [i, g]:\n    (1, i) (2, j)\n"
        "class B(i, j) for j in [g], i in [j+1, g]:\n    (1, i) (2, j)\n"
    )
    design = build(2, 3, by="mine.of")
    assert len(design) == 9 and design["B_3,1"] == [((1, 3), (2, 1))] and "A_2,1" not in design


CASES = {
    "1.3": (3, 3, 2),
    "1.4": (5, 2, 4),
    "3.1": (4, 5, 3),
    "3.2": (3, 4, 3),
    "4.1": (5, 4, 3),
    "4.4": (6, 5, 3),
    "4.5": (10, 4, 3),
    "4.6": (12, 2, 3),
    "4.7": (7, 4, 3),
    "4.9": (16, 4, 3),
    "odd-parts": (7, 4, 3),
    "even-parts": (8, 6, 3),
    "simple-doubling": (10, 4, 3),
}


@pytest.mark.parametrize("by", CASES)
def test_the_formulas_that_explain_a_design_are_that_design(by):
    made = make(*CASES[by], by)
    assert check(made.design).valid
    assert formulas.differences(made.formulas().run, made.design._batches()) is None


@pytest.mark.parametrize(
    ("by", "cell"),
    [
        *((by, CASES[by]) for by in ("4.7", "4.9", "3.1", "4.6", "1.4")),
        *(("4.4", (q + 1, q, 3)) for q in (5, 9)),
        ("4.5", (12, 5, 3)),
        ("4.5", (16, 2, 3)),
    ],
)
def test_a_class_past_the_limit_is_the_generator_s(by, cell, monkeypatch):
    design = build(*cell, by=by)
    monkeypatch.setattr("onefactor.core.limits.MAX_EDGES", 0)
    monkeypatch.setattr("onefactor.formulas.ingredients._SPARING_ENTRIES", 0 if by != "4.5" else 50)
    large = make(*cell, by, whole=False).design
    assert len(large) == len(design)
    assert {name: sorted(large[name]) for name in design.names()} == {
        name: sorted(design[name]) for name in design.names()
    }
    with pytest.raises(BadInput, match="limited"):
        list(large)


@pytest.mark.parametrize("cell", [(10, 4), (12, 3), (12, 4), (16, 6)])
def test_past_the_limit_a_file_takes_the_same_design(cell, tmp_path, monkeypatch):
    (tmp_path / "mine.of").write_text(DOUBLING)
    design = build(*cell, by=tmp_path / "mine.of")
    monkeypatch.setattr("onefactor.core.limits.MAX_EDGES", 0)
    monkeypatch.setattr("onefactor.formulas.ingredients._SPARING_ENTRIES", 0)
    large = make(*cell, 3, tmp_path / "mine.of", whole=False).design
    assert [sorted(large[name]) for name in design.names()] == list(map(sorted, design))


def test_a_class_is_found_among_billions():
    design = make(2000, 2000, 4, None, whole=False).design
    assert len(design) == 2000 * 2000 * 1999
    assert {(a, b) for (_, a), (_, b) in design["G_(2000,7)^1999"]} == {(2000, 7)}
    with pytest.raises(BadInput, match=r"are G_{\(1..2000,1..2000\)}\^{1..1999}$"):
        design["G_(2000,7)^2000"]


def test_names_where_one_range_depends_on_another(tmp_path):
    (tmp_path / "a.of").write_text(
        "given n with n >= 2\nclaim decomposition(n, 1, 4)\n"
        "class P_{j,i} for i in [n], j in [i+1, n]:\n    (i, 1) (j, 1)\n"
        "class Q_i for i in [0]:\n    (1, 1) (2, 1)\nclass Z:\n    (1, 1) (2, 1)\n"
    )
    design = build(3, 1, 4, by=tmp_path / "a.of")
    assert (len(design), design["P_3,2"], design["Z"]) == (4, [((2, 1), (3, 1))], [((1, 1), (2, 1))])
    with pytest.raises(BadInput, match=r"are P_\{2,1}, P_\{3,1..2}, Z$"):
        design["P_2,3"]


NATURAL = ROOT / "tests/data/formulas/natural"


def test_a_file_is_built_at_its_own_distance(cli):
    assert valid(cli(f"build 3 2 --by {NATURAL / 'shift_by_part.of'}"))
    refused(cli(f"build 3 2 --distance 3 --by {NATURAL / 'shift_by_part.of'}"), "distance 2, not 3")
    assert valid(cli(f"build 6 1 --by {NATURAL / 'circle_method.of'}"))


def test_a_file_takes_the_users_odar():
    given = turned(build(3, 4))
    design = build(3, 8, by=NATURAL / "inflate_odar.of", inputs=[given])
    assert check(design).valid and {design.class_of(edge) for edge in given[0]} == {"B_{1,0,0}"}
    with pytest.raises(BadInput, match=r"takes an ODAR\(3,4\) here, not an ODAR\(3,3\)"):
        build(3, 8, by=NATURAL / "inflate_odar.of", inputs=[build(3, 3)])


def test_parameters_far_from_n_and_g_are_found(tmp_path):
    text = (
        (NATURAL / "circle_method.of").read_text().replace("n with n >= 1", "n, k with n >= 1, k = n*n*n*n")
    )
    (path := tmp_path / "far.txt").write_text(text)
    assert check(build(20, 1, by=str(path))).valid


@pytest.mark.slow
def test_a_guard_may_drop_far_more_than_it_keeps():
    assert check(build(201, 1, 4, by=NATURAL / "sum_rule.of")).valid


def test_an_empty_family_costs_nothing():
    assert check(build(30, 9, 2, by=NATURAL / "empty_family.of")).valid
