"""These negative controls catch a fact about ingredients that is false of a real one.

Each file is right for every ingredient but the one whose entries it lists. A prover that rules out that
ingredient therefore proves the file.
"""

from itertools import product

REAL = {
    "one-factorization": ("one-factorization(6)", "132 213 124 513 421", "456 456 635 624 653"),
    "starting": (
        "one-factorization(6) starting (w, 7-w) for w",
        "123 312 125 412 431",
        "654 654 436 536 652",
    ),
    "near-one-factorization": ("near-one-factorization(5)", "23 13 14 12 12", "54 45 25 53 34"),
    "latin-square": ("latin-square(4)", "1234 4123 3412 2341"),
    "orthogonal-squares": ("orthogonal-squares(4)", "4123 1432 3214 2341", "4312 1243 3421 2134"),
    "plane": ("plane(3)", "111 222 333 312 231 123 213 132 321"),
    "of": (
        "OF(4, 2)",
        *("2113 2121 3121 1312 1122 3121", "2212 1221 1221 2211 1221 1211"),
        *("3244 3344 4432 3424 3443 4243", "1121 1221 2121 1221 1212 1222"),
    ),
    "odar": (
        "ODAR(3, 3)",
        *("112 112 121 121 112 211 211 211 121", "213 322 123 211 131 323 221 313 213"),
        *("323 323 233 233 323 332 332 332 233", "223 311 331 212 132 231 211 132 332"),
    ),
}
"""For each control, a source and its tables. A table is written row by row, with one digit for an entry."""
_MOST_PLACES = 24


def _wrong_only_for(source: str, *tables: str) -> str:
    rows, names = tables[0].split(), "abcd"[: len(tables)]
    sides = (3, 3, 3) if source.startswith("plane") else (len(rows), len(rows[0]))
    places = [",".join(map(str, place)) for place in product(*(range(1, side + 1) for side in sides))]
    # A plane has facts about two entries, so two of its entries come again under another spelling.
    again = ["1,1,1 mod g", "2,3,1 mod g"] if len(sides) == 3 else []
    places = places[: _MOST_PLACES - len(again)]
    listed = ", ".join(
        f"{name}[{place}] = {digit}"
        for name, table in zip(names, tables, strict=True)
        for place, digit in zip(places, table.replace(" ", ""), strict=False)
    )
    # The sum makes the prover state its facts about all these entries together.
    wrong = f"0*({'+'.join(f'a[{place}]' for place in places + again)}) + (if {listed} then g else 0)"
    return (
        f"given g with g >= 9\nclaim ODAR(2, g)\ntake {', '.join(names)} from {source}\n"
        f"class A_{{i,j}} for i in [g], j in [g]: (1, i) (2, j + {wrong})\n"
    )


WRONG_FOR_ONE = {
    f"real-{name}": (
        f"A file that fails only for certain entries of its {real[0]}.",
        _wrong_only_for(*real),
    )
    for name, real in REAL.items()
}
