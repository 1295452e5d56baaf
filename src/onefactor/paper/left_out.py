"""What a check leaves out is said here in words that are true for the audit's own bounds."""

from onefactor.core.limits import Bounds


def narrower(most: Bounds, bounds: Bounds) -> str:
    """Name those limits of a check that are below the audit's, if there are any.

    >>> narrower(Bounds(20, 8), Bounds(30, 5))
    '$n ≤ 20$'
    """
    limits = (("n", most.max_n, bounds.max_n), ("g", most.max_g, bounds.max_g))
    return " and ".join(f"${name} ≤ {limit}$" for name, limit, bound in limits if limit < bound)
