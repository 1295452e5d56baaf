"""The fast checker against the definition."""

from itertools import combinations, permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import onefactor
from onefactor.checkers.objects.decomposition import check_decomposition, check_optimal_codes
from onefactor.checkers.objects.reference import check_by_definition, hamming, word
from onefactor.checkers.objects.sizes import optimal_size

CELLS = [
    (2, 2, 2),
    (4, 3, 2),
    (3, 1, 2),
    (3, 2, 3),
    (4, 3, 3),
    (3, 4, 3),
    (5, 2, 3),
    (2, 3, 3),
    (4, 2, 4),
    (5, 3, 4),
    (6, 1, 4),
]
VALID = {cell: list(onefactor.build(*cell).classes()) for cell in CELLS}
SHORT = list(onefactor.build(5, 3, best_possible=True).classes())


def arrays(g, classes, together):
    """Each class as a batch of its own, or neighbours of equal size in one."""
    batches = []
    for edges in classes:
        pairs = [[(x - 1) * g + a - 1 for x, a in edge] for edge in edges]
        if together and batches and len(batches[-1][0]) == len(pairs):
            batches[-1].append(pairs)
        else:
            batches.append([pairs])
    return [np.array(batch, np.int64).reshape(len(batch), -1, 2) for batch in batches]


def agreed(n, g, distance, classes, **options):
    """The fault that both checkers find, or None."""
    expected = check_by_definition(n, g, distance, classes, **options)
    for together in (False, True):
        found = check_decomposition(n, g, distance, arrays(g, classes, together), **options)
        assert found.valid is expected.valid is bool(found)
        if expected.fault and expected.fault.rule == "missing":
            for fault in (found.fault, expected.fault):
                (((x, a), (y, b)),) = fault.edges
                assert (fault.rule, fault.where) == ("missing", ())
                assert fault.message == f"{x:d}_{a:d} {y:d}_{b:d} is in no class"
                assert 1 <= x < y <= n and 1 <= a <= g and 1 <= b <= g
                assert {(x, a), (y, b)} not in [set(edge) for edges in classes for edge in edges]
        elif not (expected.fault and "size" in (expected.fault.rule, found.fault.rule) and together):
            assert found == expected
    return expected.fault


def all_edges(n, g):
    return [
        ((x, a), (y, b))
        for x, y in combinations(range(1, n + 1), 2)
        for a in range(1, g + 1)
        for b in range(1, g + 1)
    ]


@pytest.mark.parametrize("cell", CELLS)
def test_valid_designs_pass_with_their_ends_either_way(cell):
    assert agreed(*cell, VALID[cell]) is None
    assert agreed(*cell, [[edge[::-1] for edge in edges] for edges in VALID[cell]]) is None


DAMAGE = {
    "edge dropped": (lambda c, n: [c[0], c[1][1:], *c[2:]], "size"),
    "edge added": (lambda c, n: [c[0], [*c[1], c[0][0]], *c[2:]], "size"),
    "edge repeated": (lambda c, n: [c[0], [c[0][0][::-1], *c[1][1:]], *c[2:]], "repeated"),
    "edge moved": (lambda c, n: [c[0], c[1][1:], *c[2:], c[1][:1]], "size"),
    "part too large": (lambda c, n: [c[0], [((1, 1), (n + 1, 1)), *c[1][1:]], *c[2:]], "range"),
    "part too small": (lambda c, n: [c[0], [((0, 1), (2, 1)), *c[1][1:]], *c[2:]], "range"),
    "inside a part": (lambda c, n: [c[0], [((2, 1), (2, 2)), *c[1][1:]], *c[2:]], "same-part"),
    "class empty": (lambda c, n: [c[0], [], *c[1:]], "size"),
    "class twice": (lambda c, n: [c[0], *c], "repeated"),
}


@pytest.mark.parametrize("cell", [cell for cell in CELLS if cell[1] > 1])
@pytest.mark.parametrize("damage", DAMAGE)
def test_each_damage_is_rejected_with_its_class(cell, damage):
    change, rule = DAMAGE[damage]
    fault = agreed(*cell, change(VALID[cell], cell[0]))
    assert (fault.rule, fault.where) == (rule, (2,))
    assert "class 2" in fault.message


@pytest.mark.parametrize("cell", CELLS)
def test_any_class_missing_or_all(cell):
    classes = VALID[cell]
    for rest in [
        [],
        *(classes[:gone] + classes[gone + 1 :] for gone in range(0, len(classes), 1 + len(classes) // 9)),
    ]:
        assert agreed(*cell, rest).rule == "missing"


def test_each_single_missing_edge_is_named():
    for n, g in ((2, 4), (3, 2)):
        classes = [[edge] for edge in all_edges(n, g)]
        for gone, edges in enumerate(classes):
            batches = arrays(g, classes[:gone] + classes[gone + 1 :], True)
            assert check_decomposition(n, g, 4, batches).fault.edges == tuple(edges)


def test_a_parallel_pair_is_the_witness():
    classes = [[((1, 1), (2, 2)), ((3, 1), (4, 2)), ((1, 2), (2, 1)), ((3, 2), (4, 1))]]
    fault = agreed(4, 2, 3, classes)
    assert (fault.rule, fault.edges) == ("distance", (((1, 1), (2, 2)), ((1, 2), (2, 1))))
    assert fault.message == "class 1: 1_1 2_2 and 1_2 2_1 are closer than the required distance"


@pytest.mark.parametrize("label", [0, 3])
def test_the_reference_rejects_a_label_out_of_range(label):
    assert check_by_definition(2, 2, 3, [[((1, label), (2, 1))]]).fault.rule == "range"


@settings(max_examples=200)
@given(st.sampled_from(CELLS), st.data())
def test_they_agree_after_any_exchange_of_edges(cell, data):
    classes = [list(edges) for edges in VALID[cell]]
    places = st.tuples(st.integers(0, len(classes) - 1), st.integers(0, len(classes[0]) - 1))
    for (i, k), (j, l) in data.draw(st.lists(st.tuples(places, places), min_size=1, max_size=2)):
        classes[i][k], classes[j][l] = classes[j][l], classes[i][k]
    fault = agreed(*cell, classes)
    assert fault is None or hamming(*(word(cell[0], edge) for edge in fault.edges)) < cell[2]


@pytest.mark.parametrize(
    ("cell", "size", "count"),
    [
        ((2, 3, 2), 3, 6),  # the permutations of three labels
        ((3, 2, 2), 6, 8),  # one of two permutations on each of three supports
        ((3, 2, 3), 3, 8),  # each part gives its two labels to its two pairs
        ((4, 2, 4), 2, 48),  # three one-factors of K_4, and any four labels
        ((5, 1, 3), 2, 15),  # the near one-factors of K_5
    ],
)
def test_exactly_the_right_number_of_sets_are_optimal_codes(cell, size, count):
    assert optimal_size(*cell) == size
    subsets = arrays(cell[1], combinations(all_edges(*cell[:2]), size), False)
    assert sum(check_optimal_codes(*cell, [subset]).valid for subset in subsets) == count


def test_exactly_the_right_number_of_lists_are_decompositions():
    # K_4 has one one-factorization: 3! orders of its factors, and 2 of the edges in each.
    lists = ([order[0:2], order[2:4], order[4:6]] for order in permutations(all_edges(4, 1)))
    assert sum(agreed(4, 1, 4, classes) is None for classes in lists) == 6 * 2**3
    lists = ([[edge] for edge in chosen] for chosen in product(all_edges(2, 2), repeat=4))
    assert sum(agreed(2, 2, 3, classes) is None for classes in lists) == 24


def test_single_codes_may_repeat_but_there_must_be_one():
    code = arrays(2, VALID[5, 2, 3][:1], False)
    assert check_optimal_codes(5, 2, 3, code * 3).valid
    assert check_optimal_codes(5, 2, 3, []).fault.rule == "empty"
    assert check_optimal_codes(5, 2, 3, [code[0][:, 1:]]).fault.rule == "size"
    assert check_optimal_codes(2, 1, 4, [np.array([[[0, 1]]])]).valid


def test_best_possible_means_exactly_one_short_class():
    assert agreed(5, 3, 3, SHORT, best_possible=True) is None
    assert agreed(5, 3, 3, SHORT[::-1], best_possible=True) is None
    assert agreed(5, 3, 3, SHORT).message == "class 13 has 6 edges, but an optimal code has 7"
    assert agreed(5, 3, 3, SHORT[:-1], best_possible=True).rule == "missing"
    assert agreed(5, 2, 3, VALID[5, 2, 3], best_possible=True).rule == "no-short-class"
    last = SHORT[-1]
    for tail, number in (
        ([last[:3], last[3:]], 14),
        ([last[:1], last[1:]], 14),
        ([[], last], 13),
        ([last + last], 13),
    ):
        fault = check_decomposition(5, 3, 3, arrays(3, SHORT[:-1] + tail, True), best_possible=True).fault
        assert fault == agreed(5, 3, 3, SHORT[:-1] + tail, best_possible=True)
        assert (fault.rule, fault.where) == ("size", (number,))


@pytest.mark.parametrize("dtype", [np.int64, np.uint64])
def test_a_vertex_that_would_wrap_round_is_out_of_range(dtype):
    (batch,) = arrays(2, VALID[3, 2, 3], True)
    batch = batch.astype(dtype)
    assert check_decomposition(3, 2, 3, [batch]).valid
    for shift in (2**32, -(2**32)) if dtype is np.int64 else (2**32,):
        for place in np.ndindex(batch.shape):
            moved = batch.copy()
            moved[place] += dtype(shift)
            assert check_decomposition(3, 2, 3, [moved]).fault.rule == "range"


@pytest.mark.parametrize("vertex", [-1, 2])
def test_the_kernel_itself_tests_the_range(vertex):
    assert check_decomposition(2, 1, 4, [np.array([[[0, vertex]]], np.int32)]).fault.rule == "range"


@pytest.mark.parametrize(
    "batch",
    [np.array([[[0.0, 1.0]]]), np.array([[0, 1]]), np.array([[[0, 1, 1]]]), np.array([[[False, True]]])],
)
def test_other_arrays_are_refused(batch):
    assert check_decomposition(2, 1, 4, [batch]).fault.rule == "shape"


def test_a_batch_of_no_classes_changes_nothing():
    batches = [np.zeros((0, 7, 2), np.int32), *arrays(2, VALID[3, 2, 3], True)]
    assert check_decomposition(3, 2, 3, batches).valid
