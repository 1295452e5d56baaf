from collections import Counter
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.checkers.objects.frames import check_frames
from onefactor.checkers.objects.reference import hamming, word
from onefactor.constructions import detachment
from onefactor.constructions.ingredients.edge_colouring import colour_edges
from onefactor.constructions.ingredients.frame_lists import FrameList, frame_list


@given(st.lists(st.tuples(st.integers(0, 6), st.integers(0, 9)), max_size=70), st.integers(0, 3))
def test_any_bipartite_multigraph_is_coloured_properly(edges, spare):
    left, right = np.array(edges, np.int32).reshape(-1, 2).T.copy()
    allowed = max([1, *Counter(left).values(), *Counter(right).values()]) + spare
    colours = colour_edges(left, right, allowed).tolist()
    assert len(colours) == len(edges) and set(colours) <= set(range(allowed))
    for side in (left, right):
        assert len(set(zip(side, colours, strict=True))) == len(edges)


@pytest.mark.parametrize("edges", [([0, 0, 0], [0, 1, 2]), ([0, 1, 2], [1, 1, 1])])
def test_too_few_colours_are_refused(edges):
    with pytest.raises(ValueError, match="more than 2"):
        colour_edges(*np.array(edges, np.int32), 2)


@st.composite
def frame_lists(draw):
    """All the pairs g^2 times over, in any order, cut into frames wherever one could take no more."""
    n, g = draw(st.integers(2, 6)), draw(st.integers(1, 3))
    frames = [[]]
    for x, y in draw(st.permutations(list(combinations(range(1, n + 1), 2)) * g * g)):
        fits = (
            f for f in frames if (x, y) not in f and all(sum(z in pair for pair in f) < g for z in (x, y))
        )
        frame = next(fits, None)
        frames.append([(x, y)]) if frame is None else frame.append((x, y))
    return n, g, frames


@given(frame_lists())
def test_any_frame_list_lifts(drawn):
    n, g, frames = drawn
    listed = FrameList.of([np.array(frame)[:, ::-1] for frame in frames])
    assert check_frames(n, g, listed).valid
    classes = [pairs for batch in detachment.generate(n, g, frames=listed) for pairs in batch.edges.tolist()]
    words = [[word(n, [(v // g + 1, v % g + 1) for v in pair]) for pair in pairs] for pairs in classes]
    assert [[(u // g + 1, v // g + 1) for u, v in pairs] for pairs in classes] == frames
    assert len({each for code in words for each in code}) == g * g * n * (n - 1) // 2
    assert all(hamming(*two) >= 3 for code in words for two in combinations(code, 2))


@pytest.mark.parametrize("frames", [[[(1, 2)]] * 3, [[(1, 2)]] * 5, [[(1, 1)]] * 4])
def test_what_is_no_frame_list_is_refused(frames):
    with pytest.raises(ValueError, match="not a frame list"):
        list(detachment.generate(2, 2, frames=FrameList.of(np.array(frames))))


@pytest.mark.parametrize(("n", "g"), [(2, 2), (3, 3), (4, 5), (6, 4), (7, 4), (5, 3), (9, 3), (9, 7)])
def test_the_standard_frame_lists(n, g):
    assert check_frames(n, g, frame_list(n, g)).valid


@pytest.mark.slow
@pytest.mark.parametrize("g", [256, 257])
def test_labels_on_either_side_of_a_byte(g):
    assert check_decomposition(2, g, 3, (batch.edges for batch in detachment.generate(2, g))).valid
