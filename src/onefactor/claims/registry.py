"""The list of claims, in the paper's order."""

from importlib import import_module

from onefactor.claims.model import Claim
from onefactor.core.errors import BadInput

PAPER = "arXiv:2602.16319v1"
PLAN_VERSION = 1
"""Raised when a check is added, which then says `since`: an older index need not have it."""

_MODULES = (
    "lemma_1_1",
    "lemma_1_2",
    "theorem_1_3",
    "theorem_1_4",
    "lemma_2_1",
    "example_2_2",
    "theorem_2_3",
    "example_2_4",
    "theorem_2_5",
    "example_2_6",
    "theorem_3_1",
    "theorem_3_2",
    "example_3_3",
    "lemma_4_1",
    "theorem_4_2",
    "theorem_4_3",
    "lemma_4_4",
    "lemma_4_5",
    "lemma_4_6",
    "proposition_4_7",
    "proposition_4_8",
    "proposition_4_9",
    "proposition_4_10",
    "theorem_4_11",
    "detachment",
)

CLAIMS: dict[str, Claim] = {
    claim.id: claim for claim in (import_module(f"onefactor.claims.{name}").CLAIM for name in _MODULES)
}


def find_claim(name: str) -> Claim:
    """By its id or its bare number.

    >>> find_claim("4.10").id, find_claim("Lemma 4.1").id
    ('proposition-4.10', 'lemma-4.1')
    """
    wanted = "-".join(str(name).lower().split())
    for claim in CLAIMS.values():
        if wanted in (claim.id, claim.id.partition("-")[2] or claim.id):
            return claim
    raise BadInput(f"there is no claim {name!r}; `onefactor claims` lists them")
