"""The checkers for codes, squares, arrays and frames. Counts are derived by hand."""

from itertools import combinations, permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.codes import check_code, check_optimal_code, closest_pair
from onefactor.checkers.objects.frames import check_frames
from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.checkers.objects.reference import hamming, word
from onefactor.checkers.objects.sizes import optimal_size


def fault(verdict):
    assert verdict.fault.message
    return verdict.fault.rule, *verdict.fault.where


def test_words_and_distance():
    assert word(4, ((4, 1), (2, 3))) == (0, 3, 0, 1)
    assert hamming((0, 1, 2), (0, 2, 1)) == 2
    with pytest.raises(ValueError):
        hamming((0, 1), (0, 1, 2))


def test_optimal_sizes():
    assert [optimal_size(7, 3, 2, w) for w in (1, 2, 3, 7)] == [7, 63, 315, 729]
    assert [optimal_size(7, 3, 2 * w, w) for w in (2, 3, 4)] == [3, 2, 1]
    assert [optimal_size(5, g, 3) for g in (1, 3, 4, 9)] == [2, 7, 10, 10]
    assert all(type(optimal_size(7, 3, distance)) is int for distance in (2, 3, 4))
    for outside in ((5, 0, 2, 2), (1, 2, 2, 2), (5, 2, 2, 0), (5, 2, 3, 3), (5, 2, 5, 2), (5, 2, 1, 2)):
        with pytest.raises(ValueError):
            optimal_size(*outside)


@settings(max_examples=300)
@given(
    st.integers(1, 5).flatmap(lambda n: st.lists(st.tuples(*[st.integers(0, 2)] * n), min_size=2, max_size=9))
)
def test_the_closest_pair_is_the_closest(words):
    distance, i, j = closest_pair(np.array(words))
    assert i < j
    assert distance == hamming(words[i], words[j]) == min(hamming(*pair) for pair in combinations(words, 2))


def test_the_closest_pair_may_come_last():
    far = [[s] * 4 for s in range(3, 9)]
    for near in (1, 2, 3):
        assert closest_pair(np.array([*far, [0] * 4, [1] * near + [0] * (4 - near)])) == (near, 6, 7)
    assert closest_pair(np.array([[0, 0, 0], [0, 1, 1], [0, 1, 2]])) == (1, 1, 2)
    assert closest_pair(np.array([[0, 0, 0, 0], [0, 1, 1, 1], [2, 2, 2, 2], [3, 3, 3, 3], [3, 3, 4, 4]])) == (
        2,
        3,
        4,
    )


def test_exactly_the_right_number_of_optimal_codes():
    ternary = [each for each in product(range(3), repeat=3) if each.count(0) == 1]
    assert sum(check_optimal_code(np.array(code), 3, 2, 2, 3).valid for code in combinations(ternary, 3)) == 8
    full = list(product((1, 2), repeat=3))  # the words of even sum, or those of odd sum
    assert sum(check_optimal_code(np.array(code), 3, 2, 3, 2).valid for code in combinations(full, 4)) == 2


def test_faults_of_codes():
    code = np.array([[1, 2, 0, 0], [0, 0, 2, 1]])
    assert check_code(code, 4, 2, 2, 4).valid
    assert check_code(code[:1].astype(np.uint8), 4, 2, 2, 9).valid
    assert fault(check_code(code, 4, 2, 2, 5)) == ("distance", 1, 2)
    assert fault(check_code(code, 4, 1, 2, 4)) == ("range", 1)
    assert fault(check_code(code * [1, 1, 1, -1], 4, 2, 2, 4)) == ("range", 2)
    assert fault(check_code(code * [1, 1, 1, 0], 4, 2, 2, 3)) == ("weight", 2)
    assert fault(check_code(code, 4, 2, 1, 3)) == ("weight", 1)
    messages = [check_code(code * [1, 1, 1, k], 4, 2, 2, 5).fault.message for k in (1, 0, 3)]
    assert messages == [
        "words 1 and 2 are at distance 4",
        "word 2 does not have weight 2",
        "word 2 has a symbol outside 0 to 2",
    ]
    assert fault(check_code(code[:0], 4, 2, 2, 4)) == ("empty",)
    assert fault(check_optimal_code(code, 4, 2, 2, 3)) == ("size",)
    assert fault(check_optimal_code(code[[0, 0, 0]], 4, 2, 2, 4)) == ("distance", 1, 2)
    for other in (code[0], code[:, :3], code / 1):
        assert fault(check_code(other, 4, 2, 2, 4)) == ("shape",)


def test_exactly_the_right_number_of_squares():
    grids = (np.array(cells).reshape(1, 2, 2) for cells in product(range(4), repeat=4))
    assert sum(check_latin_squares(grid, 2, 1).valid for grid in grids) == 2
    latin = [
        rows
        for rows in product(permutations((1, 2, 3)), repeat=3)
        if check_latin_squares(np.array([rows]), 3, 1)
    ]
    assert len(latin) == 12
    # Each square of order 3 has one partition into transversals, which can be named in 3! ways.
    assert sum(check_latin_squares(np.array(pair), 3, 2).valid for pair in product(latin, repeat=2)) == 12 * 6


def test_faults_of_squares():
    one, other = ([[(i * k + j) % 3 + 1 for j in range(3)] for i in range(3)] for k in (1, 2))
    assert fault(check_latin_squares(np.array([one, other, other]), 3, 3)) == ("orthogonal", 2, 3)
    assert "(1,3) and (2,1)" in check_latin_squares(np.array([other, other]), 3, 2).fault.message
    assert fault(check_latin_squares(np.array([one, [one[0], [2, 1, 1], one[2]]]), 3, 2)) == ("row", 2, 2)
    assert fault(check_latin_squares(np.array([[one[0], one[1], one[1]]]), 3, 1)) == ("column", 1, 1)
    assert fault(check_latin_squares(np.array([one]) + 1, 3, 1)) == ("range", 1)
    assert check_latin_squares(np.ones((2, 1, 1), np.uint8), 1, 2).valid
    for squares, count in ((np.array([one]), 2), (np.array([one]) / 1, 1), (np.zeros((0, 3, 3), int), 0)):
        assert fault(check_latin_squares(squares, 3, count)) == ("shape",)


def test_exactly_the_right_number_of_arrays():
    rows = list(product((1, 2), repeat=3))  # the rows of even sum, or those of odd sum
    assert sum(check_orthogonal_array(np.array(four), 2, 3, 2).valid for four in combinations(rows, 4)) == 2
    columns = (np.array(cells).reshape(4, 1) for cells in product(range(4), repeat=4))
    assert sum(check_orthogonal_array(column, 1, 1, 2, index=2).valid for column in columns) == 6


def test_faults_of_arrays():
    array = np.array(
        [[i + 1, j + 1, (i + j) % 3 + 1, (i + 2 * j) % 3 + 1] for i in range(3) for j in range(3)], np.uint8
    )
    assert check_orthogonal_array(array, 2, 4, 3).valid
    assert check_orthogonal_array(array, 1, 4, 3, index=3).valid
    assert check_orthogonal_array(np.ones((1, 1), int), 1, 1, 1).valid
    assert fault(check_orthogonal_array(array[:, [0, 1, 2, 2]], 2, 4, 3)) == ("tuple", 3, 4)
    assert "show [3, 2] in 2 rows" in check_orthogonal_array(array[[*range(8), 7]], 2, 4, 3).fault.message
    assert fault(check_orthogonal_array(array + 1, 2, 4, 3)) == ("range",)
    for other in (array[1:], array[:, 1:], array / 1):
        assert fault(check_orthogonal_array(other, 2, 4, 3)) == ("shape",)
    for nonsense in ((0, 4, 3, 9), (5, 4, 3, 1), (2, 4, 0, 1), (2, 4, 3, 0)):
        with pytest.raises(ValueError):
            check_orthogonal_array(array, *nonsense)


def test_exactly_the_right_number_of_frame_lists():
    pairs = list(combinations(range(1, 5), 2))
    graphs = [np.array(two) for two in combinations(pairs, 2)]
    # For g = 1 a frame list of K_4 in three frames is its one-factorization, in any order.
    assert sum(check_frames(4, 1, frames).valid for frames in combinations(graphs, 3)) == 1


def test_faults_of_frames():
    triangle = np.array([[1, 2], [3, 2], [1, 3]], np.uint8)
    assert check_frames(3, 2, [triangle] * 4).valid
    assert check_frames(3, 3, [triangle] * 9).valid
    assert check_frames(12, 11, [np.array(list(combinations(range(1, 13), 2)))] * 121).valid
    assert fault(check_frames(3, 2, [triangle] * 3 + [triangle[:1], triangle[2:]])) == ("count", 2, 3)
    assert fault(check_frames(3, 2, [triangle] * 5)) == ("count", 1, 2)
    assert check_frames(3, 2, []).fault.message == "parts 1 and 2 are joined in 0 frames, not 4"
    assert fault(check_frames(3, 2, [])) == ("count", 1, 2)
    assert fault(check_frames(3, 1, [triangle])) == ("degree", 1)
    for frame, rule in (
        ([[1, 2], [2, 1]], "simple"),
        ([[2, 2], [1, 3]], "simple"),
        ([[0, 1]], "range"),
        ([[1, 4]], "range"),
    ):
        assert fault(check_frames(3, 2, [triangle, np.array(frame)])) == (rule, 2)
    for frame in (triangle[:0], triangle[0], triangle.T, triangle / 1):
        assert fault(check_frames(3, 2, [frame])) == ("shape", 1)
