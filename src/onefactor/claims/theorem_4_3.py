"""Theorem 4.3: orthogonal Latin squares."""

from onefactor.checkers.arithmetic.terms import all_of
from onefactor.claims.model import Claim, Recipe

CLAIM = Claim(
    id="theorem-4.3",
    statement="Two orthogonal Latin squares exist of every order but 2 and 6.",
    needs="an order other than 2 and 6",
    hypothesis=lambda order: all_of(order >= 1, order != 2, order != 6),
    recipe=Recipe(
        generators=("theorem_4_3:generate",),
        makes="squares",
        candidates=lambda bounds: [
            {"order": order} for order in range(1, max(bounds.max_n, bounds.max_g) + 1)
        ],
    ),
    cited=True,
)
