"""This module lists the claims: the paper's in its own order, and then the additions."""

from collections.abc import Iterable
from functools import lru_cache
from importlib import import_module
from os import PathLike
from pathlib import PurePath
from typing import Literal

from onefactor.additions.user_files import claim_of, load_user_file
from onefactor.core.errors import BadInput
from onefactor.core.limits import Bounds
from onefactor.model.claims import Catalogue
from onefactor.model.settings import Settings, UserConstruction

PLAN = 3
"""The plan that a new audit runs. A check, control or addition is part of every plan from its `since` on."""

MODULES = [
    "onefactor.paper.lemma_1_1",
    "onefactor.paper.lemma_1_2",
    "onefactor.paper.theorem_1_3",
    "onefactor.paper.theorem_1_4",
    "onefactor.paper.lemma_2_1",
    "onefactor.paper.example_2_2",
    "onefactor.paper.theorem_2_3.claim",
    "onefactor.paper.example_2_4",
    "onefactor.paper.theorem_2_5.claim",
    "onefactor.paper.example_2_6",
    "onefactor.paper.theorem_3_1.claim",
    "onefactor.paper.theorem_3_2",
    "onefactor.paper.example_3_3",
    "onefactor.paper.lemma_4_1.claim",
    "onefactor.paper.theorem_4_2",
    "onefactor.paper.theorem_4_3",
    "onefactor.paper.lemma_4_4.claim",
    "onefactor.paper.lemma_4_5.claim",
    "onefactor.paper.lemma_4_6.claim",
    "onefactor.paper.proposition_4_7.claim",
    "onefactor.paper.proposition_4_8.claim",
    "onefactor.paper.proposition_4_9.claim",
    "onefactor.paper.proposition_4_10",
    "onefactor.paper.theorem_4_11.claim",
    "onefactor.additions.detachment",
    "onefactor.additions.odd_parts",
    "onefactor.additions.even_parts",
    "onefactor.additions.simple_doubling",
    "onefactor.additions.existence",
]


@lru_cache(maxsize=16)
def catalogue(
    plan: int | None = None,
    user_files: tuple[UserConstruction, ...] = (),
    options: frozenset[str] | None = None,
) -> Catalogue:
    """Return the claims of a plan (by default today's, with every kind of evidence) and the user's own.

    >>> catalogue().find("4.10").id, catalogue().find("Lemma 4.1").id
    ('proposition-4.10', 'lemma-4.1')
    """
    plan, claims = plan or PLAN, [import_module(name).CLAIM for name in MODULES]
    names: dict[str, str] = {}
    for each in user_files:
        if each.id in names:
            raise BadInput(
                f"the files {names[each.id]} and {each.name} would both be called {each.id}: rename one"
            )
        names[each.id] = each.name
    claims += (claim_of(each, plan) for each in user_files)
    return Catalogue(claim.under(plan, options) for claim in claims if claim.since <= plan)


def catalogue_for(settings: Settings) -> Catalogue:
    return catalogue(settings.plan, settings.user_files, settings.options)


def choose_settings(
    max_n: int,
    max_g: int,
    claims: Iterable[str] | None,
    keep_witnesses: int | Literal["all"],
    files: Iterable[str | PathLike[str]] | str | PathLike[str] = (),
    options: frozenset[str] = frozenset(),
) -> Settings:
    """Select the named claims, or all if none is named, in the list's order, and all the user's files.

    A file can be named as a claim too, by its id or its own name, so that the files can be selected alone.
    """
    user_files = tuple(
        dict.fromkeys(map(load_user_file, [files] if isinstance(files, str | PathLike) else files))
    )
    known = catalogue(PLAN, user_files)
    ids = {each.name: each.id for each in user_files if each.name.endswith(".of")}
    named = [claims] if isinstance(claims, str) else claims or ()
    chosen = {ids.get(PurePath(str(name)).name) or known.find(name).id for name in named}
    selected = tuple(name for name in known if name in chosen or not chosen or name not in catalogue())
    return Settings(Bounds(max_n, max_g), selected, keep_witnesses, PLAN, user_files, options)
