"""This is the simplex method in exact arithmetic, with bounds that can be added and taken back."""

from dataclasses import dataclass
from fractions import Fraction
from math import gcd, lcm

from onefactor.checkers.formulas.polynomials import Polynomial


@dataclass(eq=False)
class Inequality:
    """It says `factor * x + constant <= 0`, for a variable x of the tableau. The factor is 1, -1 or 0."""

    x: int
    factor: int
    constant: int


class Tableau:
    """Each linear form is a variable. Those that are not basic have whole values, so no fractions arise."""

    def __init__(self) -> None:
        self.forms: list[tuple[tuple[str, int], ...]] = []
        self.numbers: dict[tuple[tuple[str, int], ...], int] = {}
        self.rows: dict[int, tuple[int, dict[int, int]]] = {}
        """The row (d, a) of each basic x, which says that d x is the sum of the a[y] y, with d > 0."""
        self.values: list[int] = []
        """The value of each variable, multiplied by d if it is basic."""
        self.bounds: dict[tuple[int, int], tuple[int, Inequality]] = {}
        """The least known b with sign * x <= b, and its reason, for each (x, sign)."""

    def variable(self, form: tuple[tuple[str, int], ...]) -> int:
        if form not in self.numbers:
            parts = (
                [(self.variable(((name, 1),)), c) for name, c in form] if form[1:] or form[0][1] != 1 else []
            )
            x = self.numbers[form] = len(self.forms)
            self.forms.append(form)
            self.values.append(0)
            if parts:
                d = lcm(*(self.rows[y][0] for y, _ in parts if y in self.rows))
                row: dict[int, int] = {}
                for y, c in parts:
                    e, other = self.rows.get(y, (1, {y: 1}))
                    for z, a in other.items():
                        row[z] = row.get(z, 0) + a * c * d // e
                self._store(x, d, row)
        return self.numbers[form]

    def atom(self, value: Polynomial) -> Inequality:
        form = sorted((m[0], int(c)) for m, c in value.terms.items() if m)
        sign = 0 if not form else 1 if form[0][1] > 0 else -1
        x = self.variable(tuple((name, c * sign) for name, c in form)) if form else -1
        return Inequality(x, sign, int(value.terms.get((), 0)))

    def _store(self, x: int, d: int, row: dict[int, int]) -> None:
        common, values = gcd(d, *row.values()) * (1 if d > 0 else -1), self.values
        row = {y: a // common for y, a in row.items() if a}
        self.rows[x] = d // common, row
        values[x] = sum([a * values[y] for y, a in row.items()])

    def denominator(self, x: int) -> int:
        return self.rows[x][0] if x in self.rows else 1

    def meets(self, atom: Inequality) -> bool:
        if not atom.factor:
            return atom.constant <= 0
        return atom.factor * self.values[atom.x] + atom.constant * self.denominator(atom.x) <= 0

    def value(self, linear: Polynomial) -> Fraction:
        total = Fraction(linear.terms.get((), 0))
        for name in linear.variables:
            x = self.variable(((name, 1),))
            total += Fraction(linear.terms[name,] * self.values[x], self.denominator(x))
        return total

    def assume(self, atom: Inequality) -> dict[Inequality, int] | None:
        """Add a bound. Return the multipliers of a contradiction, if there is one at once."""
        x, sign, bound = atom.x, atom.factor, -atom.constant
        if not sign:
            return {atom: 1} if bound < 0 else None
        if (x, sign) in self.bounds and self.bounds[x, sign][0] <= bound:
            return None
        if (other := self.bounds.get((x, -sign))) and other[0] + bound < 0:
            return {atom: 1, other[1]: 1}
        self.bounds[x, sign] = bound, atom
        if x not in self.rows and sign * self.values[x] > bound:
            step, self.values[x] = sign * bound - self.values[x], sign * bound
            for y, (_, row) in self.rows.items():
                self.values[y] += step * row.get(x, 0)
        return None

    def pivot(self, x: int, y: int, value: int) -> None:
        """Exchange x, which leaves the basis and takes the value, for y."""
        d, row = self.rows.pop(x)
        self.values[x] = value
        self._store(y, row[y], {x: d} | {z: -a for z, a in row.items() if z != y})
        e, solved = self.rows[y]
        for z, (f, other) in list(self.rows.items()):
            if c := other.get(y):
                new = {w: a * e for w, a in other.items() if w != y}
                for w, a in solved.items():
                    new[w] = new.get(w, 0) + a * c
                self._store(z, f * e, new)

    def solve(self) -> dict[Inequality, int] | None:
        """Pivot by Bland's rule. Return the multipliers of a contradiction over the rationals, if any."""
        rows, values, bounds = self.rows, self.values, self.bounds
        while wrong := [
            (x, s) for (x, s), (b, _) in bounds.items() if x in rows and s * values[x] > b * rows[x][0]
        ]:
            x, sign = min(wrong)
            (d, row), (bound, atom) = rows[x], bounds[x, sign]
            multipliers = {atom: d}
            for y in sorted(row):
                way = -1 if sign * row[y] > 0 else 1
                limit = bounds.get((y, way))
                if not limit or way * values[y] < limit[0]:
                    self.pivot(x, y, sign * bound)
                    break
                multipliers[limit[1]] = abs(row[y])
            else:
                return multipliers
        return None

    def fixed(self, x: int) -> bool:
        return (
            (x, 1) in self.bounds
            and (x, -1) in self.bounds
            and self.bounds[x, 1][0] + self.bounds[x, -1][0] == 0
        )

    def cut(self) -> tuple[int, Polynomial] | None:
        """Return a whole term that is now between 0 and 1, after the number of unknowns that move it."""
        if all(self.values[x] % d == 0 for x, (d, _) in self.rows.items()):
            return None
        for x in [x for x in self.rows if self.fixed(x)]:
            if free := [y for y in self.rows[x][1] if not self.fixed(y)]:
                self.pivot(x, min(free, key=lambda y: abs(self.rows[x][1][y])), self.bounds[x, 1][0])
        options = []
        for x, (d, row) in self.rows.items():
            if self.values[x] % d:
                moving = [a for y, a in row.items() if not self.fixed(y)]
                for k in [k for k in range(1, min(d, 8)) if k * self.values[x] % d]:
                    options.append((sum(k * a % d > 0 for a in moving), k, len(row), x))
        if not options:
            return None
        loose, k, _, x = min(options)
        d, row = self.rows[x]
        shifts = {y: (2 * k * a + d) // (2 * d) for y, a in row.items()}
        floor = (k * self.values[x] - d * sum(c * self.values[y] for y, c in shifts.items())) // d
        parts = [(x, k), *((y, -c) for y, c in shifts.items())]
        return loose, Polynomial([((name,), c * a) for y, c in parts for name, a in self.forms[y]]) - floor
