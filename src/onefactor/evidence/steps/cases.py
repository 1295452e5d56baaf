"""These are the names of cases that several proofs distinguish, indexed by a truth value or a parity."""

from itertools import product

ORDERS = ("$a < b$", "$a > b$")
HALVES = ("the first half", "the second half")
INTERVALS = ("the lower interval", "the upper interval")
PARITIES_OF_N = ("even $n$", "odd $n$")
PARITIES_OF_G = ("even $g$", "odd $g$")


def together(*names: str) -> str:
    return ", ".join(names)


def across(*splits: tuple[str, ...]) -> tuple[str, ...]:
    """Return every way to take one case from each split.

    >>> across(("Case 2",), ORDERS)
    ('Case 2, $a < b$', 'Case 2, $a > b$')
    """
    return tuple(together(*names) for names in product(*splits))
