"""These are the limits on what is built, and the bounds of an audit. docs/commands.md lists them."""

from dataclasses import dataclass
from math import comb

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.errors import BadInput, LimitExceeded

MAX_SIDE = 2000
MAX_EDGES = 4 * 10**9
MAX_CLASS = 2 * 10**7
MAX_AUDIT_N, MAX_AUDIT_G = 400, 100


def edge_count(n: int, g: int) -> int:
    return g * g * comb(n, 2)


def require_integer(name: str, value: object, least: int) -> None:
    if not isinstance(value, int) or isinstance(value, bool):
        raise BadInput(f"{name} must be a whole number, not {value!r}")
    if value < least:
        raise BadInput(f"{name} must be at least {least}, not {value}")


def require_cell(n: int, g: int, distance: int) -> None:
    require_integer("the number of parts n", n, 2)
    require_integer("the part size g", g, 1)
    if not isinstance(distance, int) or distance not in (2, 3, 4):
        raise BadInput(f"the distance must be 2, 3 or 4, not {distance!r}")
    if distance == 3 and g == 1:
        raise BadInput("distance 3 needs g >= 2; for a one-factorization of K_n, ask for distance 4")
    if max(n, g) > 10**6:
        raise LimitExceeded("n and g are limited to 1,000,000")


def require_buildable(n: int, g: int, distance: int) -> None:
    edges = edge_count(n, g)
    if edges > MAX_EDGES and max(n, g) <= MAX_SIDE:
        raise LimitExceeded(f"building is limited to {MAX_EDGES:,} edges; K_{{{n} x {g}}} has {edges:,}")
    require_class(n, g, distance)


def require_class(n: int, g: int, distance: int) -> None:
    """Enforce the limits that hold even when only one class is built."""
    if max(n, g) > MAX_SIDE:
        raise LimitExceeded(f"building is limited to n and g of at most {MAX_SIDE:,}")
    if optimal_size(n, g, distance) > MAX_CLASS:
        raise LimitExceeded(f"building is limited to {MAX_CLASS:,} edges in one class")


@dataclass(frozen=True)
class Bounds:
    max_n: int
    max_g: int

    def __post_init__(self) -> None:
        require_integer("the bound on n", self.max_n, 2)
        require_integer("the bound on g", self.max_g, 2)
        if self.max_n > MAX_AUDIT_N or self.max_g > MAX_AUDIT_G:
            raise LimitExceeded(f"an audit is limited to n <= {MAX_AUDIT_N} and g <= {MAX_AUDIT_G}")

    def within(self, max_n: int, max_g: int) -> "Bounds":
        return Bounds(min(self.max_n, max_n), min(self.max_g, max_g))
