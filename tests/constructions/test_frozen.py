"""Stored certificates depend on the bytes of each witness, and readers on the names of its classes.

A digest in tests/data/digests.json never changes: see docs/development.md.
"""

import json
from hashlib import sha256

import pytest

from onefactor.constructions import batches
from onefactor.core.design import Derivation
from onefactor.derivation.building import generate
from onefactor.derivation.examining import examine
from onefactor.registry import catalogue
from support import ROOT

CLAIMS = catalogue()
FROZEN = json.loads((ROOT / "tests/data/digests.json").read_text())["witnesses"]


def derivation(node):
    return Derivation(
        node["by"], node["parameters"], tuple(map(derivation, node["inputs"])), node["revision"]
    )


def label(entry):
    node = entry["derivation"]
    return "-".join([node["by"], *(f"{name}{value}" for name, value in node["parameters"].items())])


@pytest.mark.parametrize("entry", FROZEN, ids=label)
def test_witness_and_names_are_as_frozen(entry):
    node = derivation(entry["derivation"])
    assert examine(CLAIMS, node, generate(CLAIMS, node)).digest == entry["sha256"]
    if "names" in entry:
        names = " ".join(name for batch in generate(CLAIMS, node) for name in batch.names())
        assert sha256(names.encode()).hexdigest()[:16] == entry["names"]


def test_every_revision_of_every_generator_is_frozen():
    revisions = {
        (claim.id, number + 1)
        for claim in CLAIMS.values()
        if claim.recipe and claim.main.suffix  # formulas have no certified witness
        for number in range(len(claim.recipe.generators))
    }
    assert {(entry["derivation"]["by"], entry["derivation"]["revision"]) for entry in FROZEN} == revisions


@pytest.mark.parametrize("limit", [1, 50])
@pytest.mark.parametrize("by", ["theorem-3.1", "lemma-4.5", "lemma-4.6", "detachment"])
def test_batches_are_bounded_and_their_size_changes_no_byte(by, limit, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_EDGES", limit)
    for entry in [entry for entry in FROZEN if entry["derivation"]["by"] == by][:2]:
        node = derivation(entry["derivation"])
        assert all(len(batch.edges) == 1 or batch.edges.size <= 2 * limit for batch in generate(CLAIMS, node))
        test_witness_and_names_are_as_frozen(entry)
