"""These formulas give every even number of parts. docs/open-cases.md has a proof for a reader."""

from onefactor.additions.explicit import explicit
from onefactor.checkers.arithmetic.terms import Value, all_of, even, odd
from onefactor.evidence.formulas import as_formulas
from onefactor.model.claims import Addition


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 3, even(n), n > g)


CLAIM = explicit(
    Addition("even-parts", "Even parts", since=2),
    "Explicit formulas give an $OF(n,g)$ for every $g ≥ 3$ and even $n > g$.",
    "$g ≥ 3$, $n$ even and $n > g$",
    hypothesis,
    as_formulas(
        "even_parts",
        hypothesis,
        {
            "odd_size": ("odd g", lambda g: odd(g)),
            "size_0_mod_4": ("g = 4q", lambda g: g % 4 == 0),
            "size_2_mod_4": ("g = 4q+2", lambda g: g % 4 == 2),
        },
    ),
    streams_by_formulas=True,
)
