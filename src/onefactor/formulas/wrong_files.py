"""These wrong files are the prover's negative controls. Each is stopped by one rule alone.

Stored sets name the controls, so a name stays even where the rule that it was made for has changed.
"""

from .real_ingredients import WRONG_FOR_ONE


def _file(given: str, claim: str, *statements: str) -> str:
    return "\n".join([f"given {given}", f"claim {claim}", *statements, ""])


def _one_edge(*statements: str, given: str = "n with n >= 1") -> str:
    """OF(2, 1) has one class, whose one edge is (1, 1) (2, 1)."""
    return _file(given, "OF(2, 1)", *statements)


WRONG: dict[str, tuple[str, str]] = {
    "hypothesis": (
        "A hypothesis that no parameters meet.",
        _one_edge("class A: (1, 1) (1, 1)", given="n with n odd, n even"),
    ),
    "graph": (
        "A graph whose parts are empty.",
        _file("n with n >= 2", "OF(n, 0)", "class A_i for i in [0]: (1, 1) (1, 1)"),
    ),
    "kind": (
        "An ODAR with more parts than a part has vertices.",
        _file("n with n = 2", "ODAR(n, 1)", "class A: (1, 1) (2, 1)"),
    ),
    "sides": (
        "Sides whose product is not the number of parts.",
        _file("n with n = 2", "OF(n, 1) on [3] * [1]", "class A: (1, 1, 1) (3, 1, 1)"),
    ),
    "order": (
        "A design made from orthogonal Latin squares of order 6, which do not exist.",
        _file(
            "g with g = 6",
            "ODAR(2, g)",
            "take l, m from orthogonal-squares(g)",
            "class A_{i,j} for i in [g], j in [g]: (1, l[i,j]) (2, m[i,j])",
        ),
    ),
    "smaller": (
        "An OF that is made from itself.",
        _file(
            "n, g with n even, n > g >= 1",
            "OF(n, g)",
            "take x, a, y, b from OF(n, g)",
            "class A_i for i in [g*(n-1)]: (x[i,e], a[i,e]) (y[i,e], b[i,e]) for e in [g*n/2]",
        ),
    ),
    "starting": (
        "A one-factorization whose first factor has one pair twice.",
        _file(
            "n with n = 4",
            "OF(n, 1)",
            "take a, b from one-factorization(n) starting (1, 2) for w",
            "class A_i for i in [n-1]: (a[i,w], 1) (b[i,w], 1) for w in [n/2]",
        ),
    ),
    "division": (
        "One-factors of a triangle, with 3/2 edges each.",
        _file("n with n = 3", "OF(n, 1)", "class A_i for i in [2]: (i, 1) (3, 1) for x in [n/2]"),
    ),
    "length": (
        "An empty class, counted as -1 times -1 edges.",
        _one_edge("class A: (1, 1) (2, 1) for x in [-1], y in [-1]"),
    ),
    "modulus": (
        "A reduction into an empty interval.",
        _one_edge("class A: (1, 1) (2, 1 mod n)", given="n with 0 <= n <= 1"),
    ),
    "periods": (
        "A wrong edge that comes only after a million periods of a reduction.",
        _one_edge("class A: (1, n mod m) (2, if n = 1000003 then 2 else 1)", given="n, m with n >= 1, m = 1"),
    ),
    "entry": (
        "An entry outside its Latin square.",
        _one_edge("take l from latin-square(1)", "class A: (1, 1) (2, l[n,1])"),
    ),
    "some-branch": (
        "A class in which no guard holds.",
        _one_edge("class A: (1, 1) (2, 1) if n odd"),
    ),
    "one-branch": (
        "A class in which two guards hold at once, and give it one edge too many.",
        _file(
            "n with n >= 1",
            "decomposition(2, 2, 4)",
            "class A_{i,j} for i in [2], j in [2]:",
            "    (1, i) (2, j) if n >= 1",
            "    (1, i) (2, j) if n + i >= 9",
        ),
    ),
    "branch-size": (
        "A set that lacks its edge under its second guard.",
        _one_edge(
            "set S:",
            "    (1, 1) (2, 1) if n odd",
            "    (1, 1) (2, 1) for x in [0] if n even",
            "class A: S",
        ),
    ),
    "vertex": ("An edge with an end outside the graph.", _one_edge("class A: (1, 1) (3, 1)")),
    "ends": ("An edge within one part.", _one_edge("class A: (1, 1) (1, 1)")),
    "names": (
        "Two classes with one name.",
        _file(
            "g with g = 2",
            "ODAR(2, g)",
            "class A_i for i in [2]: (1, 1) (2, i)",
            "class A_i for i in [2, 3]: (1, 2) (2, i-1)",
        ),
    ),
    "size": ("A class with too few edges.", _one_edge("class A: (1, 1) (2, 1) for x in [0]")),
    "total": (
        "Too few classes.",
        _file("g with g >= 2", "ODAR(2, g)", "class A_i for i in [g]: (1, i) (2, i)"),
    ),
    "distance": (
        "A class with two words at distance 1.",
        _file(
            "g with g >= 2", "decomposition(2, g, 2)", "class A_i for i in [g]: (1, i) (2, j) for j in [g]"
        ),
    ),
    "repeat": (
        "One edge in several classes.",
        _file("g with g >= 2", "ODAR(2, g)", "class A_{i,j} for i in [g], j in [g]: (1, i) (2, i)"),
    ),
}
"""The controls of plan 2: for each name, what is wrong and the file's text."""

_LATE = "if n*i*i = 1000003 then 2 else 1"
"""A label that is wrong only at one large n, in a form that the prover can only run."""

WRONG_SINCE_3: dict[str, tuple[str, str]] = {
    "first-case": (
        "A class that is empty where a condition on the parameters holds.",
        _one_edge("class A: (1, 1) (2, 1) for x in [if n even then 0 else 1]"),
    ),
    "second-case": (
        "A class that is empty where a condition on the parameters fails.",
        _one_edge("class A: (1, 1) (2, 1) for x in [if n even then 1 else 0]"),
    ),
    "set-size": (
        "A set that loses its edge at one value of the index that it is summed over.",
        _one_edge("set S(x): (1, 1) (2, 1) if x != n + 5", "class A: S(x) for x in [9, 9]"),
    ),
    "cut": (
        "A condition that picks a value which its index does not always reach.",
        _one_edge("class A: (1, 1) (2, 1) for x in [5] if x = n", given="n with n <= 5"),
    ),
    "inner-length": (
        "An empty class, counted as -1 times -1 edges at one value of an index.",
        _one_edge("class A: (1, 1) (2, 1) for x in [-1, -1], y in [x], z in [x]"),
    ),
    "selection": (
        "A condition on a line's own index that drops an edge.",
        _file(
            "n with n >= 1", "decomposition(3, 1, 2)", "class A: (i, 1) (i+1 mod 3, 1) for i in [3] if i != n"
        ),
    ),
    "interval-end": (
        "An interval whose end changes with an index that is summed over.",
        _one_edge(
            "set S(x, v):",
            "    (1, 1) (2, 1) for y in [x], z in [v]",
            "    (1, 1) (2, 1) for y in [1-x], z in [1-v]",
            "class A: S(x, if x = 0 then 1 else 0) for x in [0, 1]",
        ),
    ),
    "later-condition": (
        "An inexact division in a condition that the one before it does not settle.",
        _one_edge("class A: (1, 1) (2, 1) if n even or n/2 > 0"),
    ),
    "many-periods": (
        "Two remainders that differ only once their arguments are many periods apart.",
        _one_edge(
            "class A: (1, 1) (2, if n > 9m and (n mod m) = (1 mod m) then 2 else 1)", given="n, m with m >= 1"
        ),
    ),
    "two-periods": (
        "Remainders of one number by two periods, taken for equal.",
        _one_edge("class A: (1, 1) (2, 1 + (n mod m) - (n mod m+1))", given="n, m with m >= 2, n >= 1"),
    ),
    "all-cases": (
        "A file that is right in every case that could be run, but not in all.",
        _one_edge(f"class A: (1, 1) (2, {_LATE}) for i in [1]"),
    ),
    "last-case": (
        "A file that is wrong only in the last of its finitely many cases.",
        _one_edge(f"class A: (1, 1) (2, {_LATE}) for i in [1]", given="n with n = 1 or n = 1000003"),
    ),
    "odar-order": (
        "A design made from an ODAR with more parts than a part has vertices.",
        _file(
            "g with g >= 4",
            "ODAR(2, g)",
            "take x, a, y, b from ODAR(3, 2)",
            "class A_{i,j} for i in [g], j in [g]: (1, i) (2, j)",
        ),
    ),
    "odar-smaller": (
        "An ODAR that is made from itself.",
        _file(
            "n, g with 2 <= n <= g",
            "ODAR(n, g)",
            "take x, a, y, b from ODAR(n, g)",
            "class A_i for i in [g*g]: (x[i,e], a[i,e]) (y[i,e], b[i,e]) for e in [n*(n-1)/2]",
        ),
    ),
    **WRONG_FOR_ONE,
}
"""The controls that plan 3 added, in the same form."""
