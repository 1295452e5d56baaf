"""Codes, Latin squares and orthogonal arrays."""

import json
from itertools import product

import numpy as np
import pytest

from onefactor.checkers.objects import text as witness
from onefactor.core.errors import BadInput
from onefactor.reading.diagnosis import check
from reading.specimens import checked, rules

FANO = [sorted((start + step) % 7 for step in (0, 1, 3)) for start in range(7)]
WORDS = [[int(x in line) for x in range(7)] for line in FANO]
SQUARES = [[[(k * i + j) % 5 for j in range(5)] for i in range(5)] for k in (1, 2, 3)]


def rows(table, between=" ", row="{}"):
    return "".join(row.format(between.join(map(str, cells))) + "\n" for cells in table)


def array(q, strength, columns):
    """Polynomials of degree below the strength, at the first few points of a prime field."""
    return [[int(np.polyval(p, x)) % q for x in range(columns)] for p in product(range(q), repeat=strength)]


@pytest.mark.parametrize(
    "text",
    [
        rows(WORDS),
        rows(WORDS, ""),
        rows(WORDS, ";"),
        rows(WORDS, ", ", "({})"),
        str(WORDS),
        "The plane of order 2, 7 words\n" + rows(WORDS, "", "c: {}"),
        " ".join(rows(WORDS, "").split()),
        json.dumps({"n": 7, "words": WORDS}),
        rows(FANO, ",", "{{{}}}"),
        str(FANO),
        rows([[f"{x}_1" for x in line] for line in FANO]),
        rows([[f"({x},1)" for x in line] for line in FANO], ",", "{{{}}}"),
    ],
)
def test_codes(text):
    [found] = checked(text, kind="code").objects
    assert found.valid
    assert found.parameters == {"n": 7, "g": 1, "distance": 4, "weight": 3, "size": 7, "optimal": None}
    assert rules(checked(text, kind="code", distance=5)) == ["distance"] * 5


@pytest.mark.parametrize("between", [" ", ""])
def test_supports_without_brackets_need_a_flag(between):
    text = rows(np.array(FANO) + 1, between)
    with pytest.raises(BadInput, match="--notation supports"):
        checked(text, kind="code")
    for flag in ({"notation": "supports"}, {"n": 7}):
        [found] = checked(text, kind="code", **flag).objects
        assert found.parameters == {"n": 7, "g": 1, "distance": 4, "weight": 3, "size": 7, "optimal": None}
        assert rules(checked(text, kind="code", distance=5, **flag)) == ["distance"] * 5


def test_optimal_only_where_a_bound_decides():
    disjoint = [[1, 2, 0, 0, 0, 0], [0, 0, 2, 2, 0, 0], [0, 0, 0, 0, 1, 1]]
    assert check(disjoint, kind="code").objects[0].parameters["optimal"] is True
    assert check(disjoint[:2], kind="code").objects[0].parameters["optimal"] is False
    assert check(disjoint, kind="code", distance=3).objects[0].parameters["optimal"] is False


def test_a_row_with_letters_is_not_taken_for_a_title():
    assert checked("a00b\n1100\n0011\n", kind="code").objects[0].parameters["size"] == 3
    assert not checked("1 2\n2 1\na b\n", kind="latin")
    assert checked("a,b\n1,2\n2,1\n", kind="latin")


def test_faults_of_codes():
    [fault] = checked(rows([*WORDS, [1] * 7], ""), kind="code").faults
    assert (fault.rule, fault.line, fault.edges) == ("weight", 8, ("1111111",))
    assert rules(checked(rows([*WORDS, WORDS[0]]), kind="code")) == ["distance"]
    assert "range" in rules(checked(rows([*FANO[1:], [0, 0, 3]], row="{{{}}}"), kind="code"))
    with pytest.raises(BadInput, match="line 8 has 6 symbols"):
        checked(rows([*WORDS, WORDS[0][1:]]), kind="code")
    with pytest.raises(BadInput, match="the text says distance 6"):
        checked("A code of distance 6\n" + rows(WORDS), kind="code")
    twice = rows(WORDS) + "\n" + rows(WORDS)
    with pytest.raises(BadInput, match="--classes blocks"):
        checked(twice, kind="code")
    assert [found.valid for found in checked(twice, kind="code", classes="blocks").objects] == [True, True]
    assert not checked(twice, kind="code", classes="whole")


def cells(squares, cell):
    return [[cell(*entry) for entry in zip(*line, strict=True)] for line in zip(*squares, strict=True)]


LAYOUTS = {
    "stacked": lambda s: "\n".join(map(rows, s)),
    "stacked tightly": lambda s: "".join(map(rows, s)),
    "titled": lambda s: "".join(f"Square {k}\n" + rows(square, "") for k, square in enumerate(s, 1)),
    "letters": lambda s: "\n".join(rows([["ABCDE"[c] for c in r] for r in square]) for square in s),
    "side by side": lambda s: rows(
        [[" ".join(map(str, r)) for r in line] for line in zip(*s, strict=True)], " | "
    ),
    "run together": lambda s: rows([["".join(map(str, r)) for r in line] for line in zip(*s, strict=True)]),
    "sage": lambda s: rows(
        [["[" + " ".join(map(str, r)) + "]" for r in line] for line in zip(*s, strict=True)]
    ),
    "superimposed": lambda s: rows(cells(s, "{}{}{}".format)),
    "graeco-latin": lambda s: rows(cells(s, lambda a, b, c: "ABCDE"[a] + "αβγδε"[b] + str(c))),
    "tuples": lambda s: rows(cells(s, "({},{},{})".format)),
    "commas": lambda s: rows(cells(s, "{},{},{}".format)),
    "nested": str,
    "latex": lambda s: "".join(
        rf"$\begin{{pmatrix}}{rows(q, '&', '{}' + chr(92) * 2)}\end{{pmatrix}}$" + "\n\n" for q in s
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_squares(layout):
    write = LAYOUTS[layout]
    [found] = checked(write(SQUARES), kind="latin").objects
    assert (found.valid, found.n, found.parameters["squares"]) == (True, 5, 3)
    assert rules(checked(write([*SQUARES[:2], SQUARES[0]]), kind="latin")) == ["orthogonal"]
    assert rules(checked(write(SQUARES[:1] * 3), kind="latin")) == ["orthogonal"] * 3
    slip = np.array(SQUARES)
    slip[1, 2, 3] = slip[1, 2, 0]
    assert rules(checked(write(slip.tolist()), kind="latin")) == ["row", "column"]


def test_sets_of_squares():
    pairs = "\n".join(LAYOUTS["side by side"](pair) for pair in (SQUARES[:2], SQUARES[:1] * 2, SQUARES[1:]))
    assert [found.valid for found in checked(pairs, kind="latin").objects] == [True, False, True]
    assert checked(pairs, kind="latin", squares=1)
    assert [found.valid for found in check([SQUARES, SQUARES[:1] * 2], kind="latin").objects] == [True, False]
    assert rules(checked(rows(SQUARES[0][:4]), kind="latin")) == ["shape"]
    assert rules(checked("1 2 3\n", kind="latin")) == ["shape"]
    assert rules(checked(rows(SQUARES[0]).replace("4", "7", 1), kind="latin")) == ["range"]


@pytest.mark.parametrize(("q", "strength", "copies"), [(3, 2, 1), (5, 3, 1), (3, 2, 2)])
def test_strength_and_index(q, strength, copies):
    table = array(q, strength, q) * copies
    numbered = [[k, *row] for k, row in enumerate(table, 1)]
    for text in (
        rows(table),
        rows(table, ""),
        rows(zip(*table, strict=True)),
        str(table),
        rows(numbered, ","),
    ):
        [found] = checked(text, kind="oa").objects
        assert (found.valid, found.parameters["strength"], found.parameters["index"]) == (
            True,
            strength,
            copies,
        )
        assert not checked(text, kind="oa", strength=strength + 1)


def test_fixed_width_fields_that_run_together():
    text = "13^4 n=169\n" + rows([[f"{cell:2}" for cell in row] for row in array(13, 2, 4)], "")
    assert checked(text, kind="oa").objects[0].parameters["symbols"] == 13


def test_faults_of_arrays():
    table = array(5, 2, 4)
    assert rules(checked(rows(table[1:]), kind="oa")) == ["shape"]
    with pytest.raises(BadInput, match="strength 3"):
        checked("OA(25,4,5,3)\n" + rows(table), kind="oa")
    with pytest.raises(BadInput, match="mixed levels"):
        checked(rows(product(range(2), range(3))), kind="oa")
    good = rows(table)
    table[6][2] = (table[6][2] + 1) % 5
    [found] = checked(rows(table), kind="oa").objects
    assert (rules(found), found.notes) == (["tuple"] * 3, ("every fault involves row 7, column 3 (line 7)",))
    assert [found.valid for found in checked(good + "\n" + rows(table), kind="oa").objects] == [True, False]


@pytest.mark.parametrize(
    ("header", "wrong", "table", "kind"),
    [
        (witness.code_header(7, 1, 3, 4), witness.code_header(7, 1, 2, 4), np.array(WORDS), "code"),
        (witness.code_header(1, 3, 1, 2), witness.code_header(1, 1, 1, 2), np.array([[2]]), "code"),
        (
            witness.code_header(2, 2, 2, 2),
            witness.code_header(2, 2, 2, 3),
            np.array([[1, 2], [2, 1]]),
            "code",
        ),
        (witness.squares_header(5, 3), witness.squares_header(5, 2), np.vstack(SQUARES) + 1, "latin"),
        (witness.squares_header(1, 2), witness.squares_header(1, 3), np.array([[1], [1]]), "latin"),
        (witness.array_header(2, 4, 11), witness.array_header(3, 4, 11), np.array(array(11, 2, 4)) + 1, "oa"),
        (
            witness.array_header(1, 3, 2),
            witness.array_header(1, 3, 3),
            np.array([[1, 1, 1], [2, 2, 2]]),
            "oa",
        ),
    ],
)
def test_witness_files_name_their_kind(header, wrong, table, kind):
    body = witness.symbol_lines(table, table.max()).tobytes()
    [found] = checked(header + body).objects
    assert (found.valid, found.kind) == (True, kind)
    assert not checked(wrong + body)
    with pytest.raises(BadInput, match="against --as"):
        checked(header + body, kind="decomposition")
