"""Batches are named without their edges, and give one class without the others."""

import numpy as np
import pytest

from onefactor.constructions import batches, lemma_4_1, lemma_4_5, lemma_4_6, proposition_4_7
from onefactor.constructions.batches import Batch, family


def doubled(given):
    return lemma_4_5.generate(10, 4, given())


def multiplied(given):
    return lemma_4_6.generate(25, 4, 5, 5, given(), given())


def test_a_formula_runs_once_and_only_for_the_classes_asked():
    asked = []

    def formula(i, j):
        asked.append(np.hstack([i, j]).tolist())
        return np.stack([i, j], axis=-1)

    (batch,) = family("X_{%d,%d}", 1, formula, [1, 2], [5, 6])
    assert batch.names() == ["X_{1,5}", "X_{1,6}", "X_{2,5}", "X_{2,6}"]
    one = batch.only(2)
    assert (one.names(), asked) == (["X_{2,5}"], [])
    assert one.edges.tolist() == one.edges.tolist() == [[[2, 5]]]
    assert asked == [[[2, 5]]]


@pytest.mark.parametrize("limit", [1, 70, 1 << 16])
@pytest.mark.parametrize("make", [doubled, multiplied, lambda _: proposition_4_7.generate(9, 4)])
@pytest.mark.parametrize("stored", [False, True])
def test_any_class_comes_alone_and_in_any_order(make, stored, limit, monkeypatch):
    def given():
        for batch in lemma_4_1.generate(5, 4):
            yield Batch(batch.family, batch.indices, batch.edges) if stored else batch

    whole = [pair for batch in make(given) for pair in zip(batch.names(), batch.edges.tolist(), strict=True)]
    monkeypatch.setattr(batches, "BATCH_EDGES", limit)
    alone = [batch.only(row) for batch in make(given) for row in range(len(batch.indices))]
    assert [(*one.names(), *one.edges.tolist()) for one in alone[::-1]] == whole[::-1]


@pytest.mark.parametrize("make", [doubled, multiplied])
def test_a_recursive_construction_computes_only_the_input_that_it_needs(make):
    computed = []

    def given():
        for batch in lemma_4_1.generate(5, 4):
            yield Batch(batch.family, batch.indices, lambda *_, b=batch: computed.append(b) or b.edges)

    made = list(make(given))
    assert len([name for batch in made for name in batch.names()]) in (36, 96)
    assert not computed
    assert len(made[0].only(0).edges) == 1
    assert len(computed) == 1


def test_one_class_of_stored_edges():
    batch = Batch("A_{%d}", np.array([[1], [2]]), np.array([[[0, 1]], [[2, 3]]]))
    assert (batch.only(1).names(), batch.only(1).edges.tolist()) == (["A_{2}"], [[[2, 3]]])
