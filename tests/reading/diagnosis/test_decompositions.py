"""Files that invite a false verdict, and what the faults say."""

import json

import numpy as np
import pytest

from onefactor.core.errors import BadInput
from onefactor.reading.diagnosis import check
from reading.specimens import (
    BEST_POSSIBLE,
    ODAR,
    OF,
    at_distance_2,
    at_distance_4,
    checked,
    design,
    rounds,
    rules,
    written,
)

TEXT = written(OF)
HEADER = "# n=6 g=2 distance=3\n"


def with_edge(edge):
    return written([*OF[:2], [edge, *OF[2][1:]], *OF[3:]])


@pytest.mark.parametrize("header", ["", HEADER])
def test_one_typo_is_one_problem(header):
    (x, a), (y, b) = OF[2][0]
    result = checked(header + with_edge(((x, 3 - a), (y, b))))
    assert rules(result) == ["distance", "repeated", "missing"]
    assert (result.faults[0].line, result.faults[0].class_name) == (3 + bool(header), "3")
    assert result.faults[2].edges == (f"{x}_{a} {y}_{b}",)
    assert f"write {x}_{a} {y}_{b} for {x}_{3 - a} {y}_{b}" in result.objects[0].notes[0]


@pytest.mark.parametrize("vertex", [(7, 1), (0, 1), (1, 3), (1, 0), (44, 1), ("l", 1), (2**32 + 1, 1)])
def test_a_stray_symbol_does_not_change_the_graph(vertex):
    [found] = checked(with_edge((vertex, OF[2][0][1]))).objects
    assert (found.n, found.g, rules(found)) == (6, 2, ["range", "missing"])


def test_faults_are_in_the_notation_of_the_file():
    shifted = [[tuple((x - 1, a - 1) for x, a in edge) for edge in edges] for edges in OF]
    result = checked(written([shifted[0][1:], *shifted[1:]], "<({},{}),({},{})>", row="R{1} = [{0}]"))
    assert result.faults[0].class_name == "R1"
    assert result.faults[1].edges == ("<({},{}),({},{})>".format(*shifted[0][0][0], *shifted[0][0][1]),)


def test_only_the_first_faults_are_listed():
    [found] = checked(HEADER + TEXT + TEXT).objects
    assert (rules(found).count("repeated"), found.omitted) == (5, {"repeated": 55})


@pytest.mark.parametrize(
    "extra", ["1_1", "1_1 2_", "3 4 5 6", "(1,1) (2,1)", "see 1_1 2_1 again", "...", "17", "21000"]
)
@pytest.mark.parametrize("header", ["", HEADER])
def test_a_line_of_data_is_never_skipped(header, extra):
    with pytest.raises(BadInput, match=f"line {11 + bool(header)}"):
        checked(f"{header}{TEXT}{extra}\n")


@pytest.mark.parametrize("extra", ["1_1 2_1", "F_11 = {}", "[]"])
def test_one_more_class_is_a_fault(extra):
    assert "size" in rules(checked(f"{TEXT}\n{extra}\n"))


def test_lettered_edges_are_data_too():
    assert "range" in rules(checked(TEXT + "x_1 y_2\n"))


def test_a_minus_sign_is_not_a_separator():
    with pytest.raises(BadInput, match="negative"):
        checked("-" + TEXT)


def test_header_against_data_and_flags():
    assert "missing" in rules(checked("# n=7 g=2 distance=3\n" + TEXT))
    assert "range" in rules(checked("# n=5 g=2 distance=3\n" + TEXT))
    assert "size" in rules(checked("distance: 4\n" + TEXT))
    assert "missing" in rules(checked(TEXT, g=3))
    with pytest.raises(BadInput, match="against -n 7"):
        checked(HEADER + TEXT, n=7)
    with pytest.raises(BadInput, match="twice"):
        checked(HEADER + "# n=7\n" + TEXT)
    with pytest.raises(BadInput, match="no edges were found after the header on line 12"):
        checked(HEADER + TEXT + HEADER)


@pytest.mark.parametrize("title", ["An OF(8,2)", "% made with n=8", "Distance 4"])
def test_a_title_that_disagrees_is_not_overruled_in_silence(title):
    with pytest.raises(BadInput, match="the text says"):
        checked(f"{title}\n{TEXT}")
    assert checked(f"{title}\n{TEXT}", n=6, distance=3)


def test_a_gap_in_the_numbering_needs_the_flag():
    text = TEXT.replace("6_", "7_")
    with pytest.raises(BadInput, match="-n"):
        checked(text)
    assert checked(text, n=6)
    assert not checked(text, n=7)


def test_a_class_cut_in_two_needs_the_flag():
    text = written([OF[0][:2], OF[0][2:], *OF[1:]])
    with pytest.raises(BadInput, match="--classes wrapped --distance 3 or --classes lines"):
        checked(text)
    assert checked(text, classes="wrapped")
    assert not checked(text, classes="lines")
    assert not checked(written([OF[0][:2], OF[0][2:], *OF[1:]], row="[{}]"))


def test_no_distance_is_inferred_that_any_list_would_pass():
    lumped = ", ".join(f"{x}-{y}" for factor in rounds(6) for x, y in factor) + "\n"
    for text, distance in ((lumped, 2), (written(at_distance_4(3, 2)), 4)):
        with pytest.raises(BadInput, match="any list of all the edges"):
            checked(text)
        with pytest.raises(BadInput, match="any list of all the edges"):
            checked(text, classes="lines")
        assert checked(text, distance=distance)
    with pytest.raises(BadInput, match="only one edge"):
        checked("1_1 2_1\n")


@pytest.mark.parametrize(
    ("classes", "distance"), [(at_distance_2(4, 3), 2), (ODAR, 3), (at_distance_4(5, 2), 4)]
)
def test_the_distance_comes_from_the_size_of_the_classes(classes, distance):
    assert checked(written(classes)).objects[0].distance == distance
    for other in {2, 3, 4} - {distance}:
        assert not check(classes, distance=other)


@pytest.mark.parametrize("n", [2, 3])
def test_broken_classes_are_not_read_again_as_single_edges(n):
    first, second = at_distance_2(n, 2)
    classes = [first[1:], [*second, first[0]]]
    table = "".join(
        f"{k},{x}_{a},{y}_{b}\n" for k, edges in enumerate(classes, 1) for (x, a), (y, b) in edges
    )
    assert not check(classes)
    assert not checked(repr(classes))
    assert not checked(table)


def test_a_single_code_is_told_apart():
    for header in ("", HEADER):
        text = header + written(OF[:1])
        [found] = checked(text).objects
        assert (found.valid, rules(found)) == (False, ["single-code"])
        assert found.summary.startswith("a single optimal code")
        assert checked(text, kind="code").objects[0].parameters["optimal"] is True
    assert "distance" in rules(checked(written([[*OF[0][:-1], OF[1][0]]])))


@pytest.mark.parametrize("between", ["\n", "Another one\n", "# n=4 g=4 distance=3\n"])
def test_several_objects(between):
    result = checked(TEXT + "\n" + written(OF[1:]) + between + written(ODAR))
    assert [(found.valid, found.n) for found in result.objects] == [(True, 6), (False, 6), (True, 4)]
    assert not result


def test_json_holds_nothing_but_classes():
    with pytest.raises(BadInput, match="null"):
        checked(json.dumps({"classes": [*OF, None]}))


def test_several_json_documents():
    documents = [{"n": 6, "classes": OF}, {"n": 5, "classes": ODAR}]
    for text in (json.dumps(documents), "\n".join(map(json.dumps, documents))):
        assert [found.valid for found in checked(text).objects] == [True, False]


@pytest.mark.parametrize("source", [BEST_POSSIBLE, design(5, 3, 3, BEST_POSSIBLE)])
def test_best_possible_needs_its_flag(source):
    [without], [allowed] = check(source).objects, check(source, best_possible=True).objects
    assert not without.valid
    assert any("--best-possible" in note for note in without.notes)
    assert (allowed.valid, allowed.parameters["optimal"]) == (True, False)
    assert allowed.summary.startswith("a best-possible partition")


def test_best_possible_excuses_nothing_else():
    assert check(OF, best_possible=True).objects[0].parameters["optimal"] is True
    assert not check([*OF[:-1], OF[-1][1:]], best_possible=True)
    assert not check([*BEST_POSSIBLE[:-1], BEST_POSSIBLE[-1][1:]], best_possible=True)


def test_python_values():
    assert check(iter(OF))
    assert check(np.array(OF))
    assert check({f"F{k}": set(edges) for k, edges in enumerate(OF)})
    assert not check([*OF, []])
    assert not check(list(zip(*OF, strict=True)))
    assert check(OF[1:]).faults[0].line is None
    loop = []
    loop.append(loop)
    for bad in ([], None, 5, [[((1.5, 1), (2, 1))]], [[(True, 2)]], [["1_1 2_1], [2_2"]], loop):
        with pytest.raises(BadInput):
            check(bad)


def test_only_the_checker_can_say_valid(monkeypatch):
    from onefactor.checkers.objects import decomposition, verdict

    monkeypatch.setattr(decomposition, "check_decomposition", lambda *_: verdict.reject("stub", "no"))
    for result in (checked(TEXT), checked(HEADER + TEXT), check(OF), check(design(6, 2, 3, OF))):
        assert rules(result) == ["stub"]
