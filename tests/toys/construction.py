"""A construction that is not the paper's."""

from onefactor.checkers.arithmetic.terms import all_of
from onefactor.constructions import lemma_4_1
from onefactor.evidence.built import Built
from onefactor.model.claims import Addition, Claim
from onefactor.model.recipes import Generator, Recipe

CLAIM = Claim(
    origin=Addition("toy-construction", "Toy reversal", since=2),
    statement="An $OF(3,2)$ can be listed backwards.",
    needs="$n = 3$ and $g = 2$",
    hypothesis=lambda n, g: all_of(n == 3, g == 2),
    main=Built(),
    recipe=Recipe(generators=(Generator(lambda n, g: reversed(list(lemma_4_1.generate(n, g)))),)),
)
