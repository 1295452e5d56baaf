"""Theorem 4.11 has four parts, and this is what each states."""

from dataclasses import dataclass

from onefactor.checkers.arithmetic.terms import (
    Formula,
    Value,
    all_of,
    any_of,
    between,
    even,
    negate,
    odd,
    prime_power,
)


@dataclass(frozen=True)
class Part:
    """For g in its `scope`, an OF(n, g) exists exactly when `condition` holds, apart from `exceptions`."""

    number: int
    scope: Formula
    condition: Formula
    exceptions: Formula

    def exists(self, n: Value, g: Value) -> Value:
        return all_of(self.scope(g), self.condition(n, g), negate(self.exceptions(n, g)))

    def excepted(self, n: Value, g: Value) -> Value:
        return all_of(self.scope(g), self.condition(n, g), self.exceptions(n, g))

    def states(self, n: int, g: int) -> str | None:
        """Return None if the part says nothing: for another g, or for n <= g, where no OF is defined."""
        if not self.scope(g) or n <= g:
            return None
        return "exists" if self.exists(n, g) else "excepted" if self.excepted(n, g) else "impossible"


def _odd_exceptions(first: int) -> Formula:
    return lambda n, g: any_of(
        all_of(n % 4 == 2, between(g + first, n, 2 * g - 4)),
        all_of(n % 4 == 0, between(g + first, n, 4 * g - 4)),
    )


ONE = Part(
    1,
    lambda g: any_of(g == 2, g == 3),
    lambda n, g: all_of(n > g, any_of(even(n), even(g))),
    lambda n, g: False,
)
TWO = Part(
    2,
    lambda g: all_of(g >= 4, even(g)),
    lambda n, g: n > g,
    lambda n, g: any_of(
        all_of(odd(n), between(g + 3, n, 2 * g - 3)), all_of(even(n), between(g + 2, n, 4 * g - 4))
    ),
)
THREE = Part(3, lambda g: all_of(g >= 5, odd(g)), lambda n, g: all_of(n > g, even(n)), _odd_exceptions(1))
FOUR = Part(4, lambda g: all_of(g >= 2, odd(g), prime_power(g)), THREE.condition, _odd_exceptions(3))
PARTS_OF_THEOREM = (ONE, TWO, THREE, FOUR)


def stated(n: Value, g: Value) -> Value:
    """Some part says that an OF(n, g) exists."""
    return any_of(*(part.exists(n, g) for part in PARTS_OF_THEOREM))


def left_open(n: Value, g: Value) -> Value:
    return all_of(any_of(*(part.excepted(n, g) for part in PARTS_OF_THEOREM)), negate(stated(n, g)))
