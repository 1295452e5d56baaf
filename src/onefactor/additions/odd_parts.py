"""These formulas give every odd number of parts. docs/open-cases.md has a proof for a reader."""

from onefactor.additions.explicit import explicit
from onefactor.checkers.arithmetic.terms import Value, all_of, even, odd
from onefactor.evidence.formulas import as_formulas
from onefactor.model.claims import Addition


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 2, even(g), odd(n), n > g)


CLAIM = explicit(
    Addition("odd-parts", "Odd parts", since=2),
    "Explicit formulas give an $OF(n,g)$ for every even $g$ and odd $n > g$.",
    "$g$ even, $n$ odd and $n > g$",
    hypothesis,
    as_formulas("odd_parts", hypothesis),
    streams_by_formulas=True,
)
