import json
from hashlib import sha256

import numpy as np
import pytest

from onefactor.checkers.objects.arrays import check_orthogonal_array
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.checkers.objects.latin import check_latin_squares
from onefactor.constructions import theorem_4_2, theorem_4_3
from onefactor.constructions.ingredients import draws
from onefactor.constructions.ingredients.fields import field
from support import ROOT


@pytest.mark.parametrize("q", [2, 3, 4, 5, 8, 9, 16, 25, 27, 32, 49])
def test_field_axioms(q):
    gf, (x, y, z) = field(q), np.ogrid[:q, :q, :q]
    for table in (gf.add, gf.multiply):
        assert (table == table.T).all()
        assert (table[table[x, y], z] == table[x, table[y, z]]).all()
    assert (gf.multiply[x, gf.add[y, z]] == gf.add[gf.multiply[x, y], gf.multiply[x, z]]).all()
    assert (gf.add[0] == np.arange(q)).all() and (gf.multiply[1] == np.arange(q)).all()
    assert (np.sort(gf.add) == np.arange(q)).all() and (np.sort(gf.multiply[1:]) == np.arange(q)).all()


@pytest.mark.parametrize("q", [1, 6, 12])
def test_there_is_no_other_field(q):
    with pytest.raises(ValueError, match="prime power"):
        field(q)


@pytest.mark.parametrize("order", [1, 3, 4, 9, 12, 15, *range(10, 104, 4)])
def test_orthogonal_squares(order):
    assert check_latin_squares(theorem_4_3.generate(order), order, 2).valid


@pytest.mark.parametrize("order", [0, 2, 6])
def test_no_orthogonal_squares(order):
    with pytest.raises(ValueError, match="no orthogonal"):
        theorem_4_3.generate(order)


@pytest.mark.parametrize(
    "shape", [(3, 4, 2), (1, 4, 2), (3, 6, 4), (3, 10, 8), (4, 6, 5), (2, 26, 25), (2, 28, 27)]
)
def test_orthogonal_arrays(shape):
    assert check_orthogonal_array(theorem_4_2.generate(*shape), *shape).valid


def test_the_longest_array_of_strength_q_minus_one():
    """OA(7,10,8) is past the audit's limit. It is linear, so its least nonzero weight decides."""
    weights = (theorem_4_2.generate(7, 10, 8) != 1).sum(axis=1)
    assert len(weights) == 8**7 and weights[1:].min() == 4


def test_draws_are_valid_and_the_same_everywhere():
    stream, digest = draws.Stream("frozen"), sha256()
    for n in (2, 3, 4, 7, 8, 12):
        digest.update(str((factors := draws.one_factorization(n, stream)).tolist()).encode())
        assert check_decomposition(n, 1, 4, [factors - 1]).valid
        digest.update(str((square := draws.latin_square(n, stream)).tolist()).encode())
        assert check_latin_squares(square[None], n, 1).valid
    for n in (1, 3, 4, 5, 5, 8, 9, 9, 9, 10, 12, 15, 15, 15):
        digest.update(str((pair := draws.orthogonal_pair(n, stream)).tolist()).encode())
        assert check_latin_squares(pair, n, 2).valid
    for q in (3, 4, 9, 9, 9, 9, 25, 25):
        digest.update(str((plane := draws.plane(q, stream)).tolist()).encode())
        assert check_orthogonal_array(plane, 2, q + 1, q).valid
    assert digest.hexdigest() == json.loads((ROOT / "tests/data/digests.json").read_text())["draws"]
