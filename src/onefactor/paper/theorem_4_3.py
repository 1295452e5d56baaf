"""Theorem 4.3 cites the existence of orthogonal Latin squares."""

from onefactor.checkers.arithmetic.terms import all_of
from onefactor.evidence.built import Built
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.model.recipes import Generator, Recipe

CLAIM = Claim(
    origin=Item("Theorem", "4.3", cited=True),
    statement="Two orthogonal Latin squares exist of every order but 2 and 6.",
    needs="an order other than 2 and 6",
    parameters=("order",),
    hypothesis=lambda order: all_of(order >= 1, order != 2, order != 6),
    proofs=(in_lean("theorem_4_3"),),
    main=Built(),
    recipe=Recipe(
        generators=(Generator("theorem_4_3:generate"),),
        makes="squares",
        candidates=lambda bounds: [
            {"order": order} for order in range(1, max(bounds.max_n, bounds.max_g) + 1)
        ],
    ),
)
