"""The text form of classes, with and without Numba, against plain formatting."""

from io import BytesIO
from types import SimpleNamespace

import numpy as np
import pytest

from onefactor.checkers.objects import text


@pytest.fixture(params=[{"numba": None}, {}], ids=["numba", "numpy"], autouse=True)
def loaded(request, monkeypatch):
    monkeypatch.setattr(text, "sys", SimpleNamespace(modules=request.param))


@pytest.mark.parametrize(("n", "g"), [(2, 1), (10, 9), (52, 12), (400, 100)])
@pytest.mark.parametrize("shape", [(1, 1), (5, 1), (1, 6), (4, 7), (0, 3)])
def test_lines_are_as_specified(n, g, shape):
    edges = np.random.default_rng(n).integers(n * g, size=(*shape, 2))
    edges[:1, 0] = n * g - 1, 0

    def name(v):
        return f"{v // g + 1}_{v % g + 1}".rjust(len(f"{n}_{g}"))

    expected = "".join(", ".join(f"{name(min(e))} {name(max(e))}" for e in row) + "\n" for row in edges)
    for given in (edges, edges.astype(np.int32), edges[..., ::-1]):
        assert text.class_lines(n, g, given).tobytes() == expected.encode()
    read = [row for batch in text.read_classes(BytesIO(expected.encode()), n, g) for row in batch.tolist()]
    assert read == np.sort(edges).tolist()


@pytest.mark.parametrize("edge", [(0, 6), (6, 0)])
def test_a_vertex_past_the_last_is_refused(edge):
    with pytest.raises(IndexError):
        text.class_lines(3, 2, np.array([[edge]]))
