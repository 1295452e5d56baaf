"""A statement is read into these formulas, which can be evaluated, given to z3 and printed."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from onefactor.checkers.arithmetic import terms
from onefactor.model.counting import one_factor_case

Logic = Any
"""A number, a variable's name, a truth value, or a tuple of an operator and its arguments."""

RELATIONS = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
    "≠": operator.ne,
}


def _exists(kind: str, n: terms.Value, g: terms.Value) -> terms.Value:
    """This is the existence theorem for an OF, and Theorems 3.1 and 3.2 for an ODAR.

    An OF(n, 1) is a one-factorization of the complete graph, which the paper leaves aside.
    """
    if kind == "ODAR":
        return terms.between(2, n, g)
    return terms.any_of(one_factor_case(n, g), terms.all_of(g == 1, n >= 2, terms.even(n)))


_MEANINGS: dict[str, Callable[..., terms.Value]] = {
    **RELATIONS,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "and": terms.all_of,
    "or": terms.any_of,
    "not": terms.negate,
    "≡": lambda value, remainder, modulus: (value - remainder) % modulus == 0,
    "prime power": terms.prime_power,
    "OF": lambda n, g: _exists("OF", n, g),
    "ODAR": lambda n, g: _exists("ODAR", n, g),
}


def value_of(formula: Logic, values: Mapping[str, terms.Value]) -> terms.Value:
    """Evaluate the formula on integers or on z3's terms."""
    match formula:
        case str(name):
            return values[name]
        case ("≡", ("*", left, right), int(remainder), 2):  # z3 cannot decide the parity of a product
            odd = terms.all_of(*(value_of(("≡", each, 1, 2), values) for each in (left, right)))
            return odd if remainder % 2 else terms.negate(odd)
        case (head, *arguments):
            return _MEANINGS[head](*(value_of(each, values) for each in arguments))
    return formula


def variables_in(*formulas: Logic) -> list[str]:
    found = (
        [each] if isinstance(each, str) else variables_in(*each[1:]) if isinstance(each, tuple) else []
        for each in formulas
    )
    return list(dict.fromkeys(name for names in found for name in names))


def _designs_in(*formulas: Logic) -> Iterator[Logic]:
    for each in formulas:
        if isinstance(each, tuple):
            yield from [each] if each[0] in ("OF", "ODAR") else _designs_in(*each[1:])


def joined(head: str, *parts: Logic) -> Logic:
    """Join conditions by "and" or "or", without nesting and without those that make no difference."""
    neutral = head == "and"
    flat = [
        each
        for part in parts
        for each in (part[1:] if isinstance(part, tuple) and part[0] == head else [part])
    ]
    kept = list(dict.fromkeys(each for each in flat if each is not neutral))
    return neutral if not kept else kept[0] if len(kept) == 1 else (head, *kept)


def in_words(formula: Logic, inner: bool = False) -> str:
    """Print a condition, with its mathematics between dollar signs.

    >>> in_words(("and", ("≡", "g", 0, 2), ("≥", "n", ("-", ("*", 2, "g"), 1))))
    '$g$ is even and $n ≥ 2g-1$'
    """
    match formula:
        case ("and" | "or" as head, *parts):
            *first, last = _listed(parts) if head == "and" else (in_words(each, True) for each in parts)
            if not first:
                return last
            words = f"{', '.join(first)} {head} {last}"
            return f"({words})" if inner else words
        case ("not", ("≡", value, remainder, modulus)):
            return f"${printed(value)}$ is not ${remainder}$ modulo ${modulus}$"
        case ("not", part):
            return f"not ({in_words(part)})"
        case ("≡", value, remainder, 2):
            return f"${printed(value)}$ is {'odd' if remainder % 2 else 'even'}"
        case ("≡", value, remainder, modulus):
            return f"${printed(value)} ≡ {remainder}$ modulo ${modulus}$"
        case ("prime power", value):
            return f"${printed(value)}$ is a prime power"
        case ("OF" | "ODAR" as kind, parts, size):
            return f"an ${kind}({printed(parts)},{printed(size)})$ exists"
        case (relation, left, right):
            return f"${printed(left)} {relation} {printed(right)}$"
    return str(formula).lower()


def _listed(conditions: list[Logic]) -> list[str]:
    """Print conditions that all hold. Bounds are chained, and it goes unsaid that a variable is positive.

    >>> _listed([("≥", "n", 1), ("≤", 5, "n"), ("<", "n", 9)])
    ['$5 ≤ n < 9$']
    """
    telling = [each for each in conditions if each[::2] != ("≥", 1) or not isinstance(each[1], str)]
    kept = [each for each in conditions if each in telling or each[1] not in variables_in(*telling)]
    words: list[str] = []
    before: Logic = ("",)
    for each in kept:
        heads = {before[0], each[0]}
        if (heads <= {"<", "≤"} or heads <= {">", "≥"}) and before[2] == each[1]:
            words[-1] = f"{words[-1][:-1]} {each[0]} {printed(each[2])}$"
        else:
            words.append(in_words(each, inner=True))
        before = each
    return words


def printed(expression: Logic, bracketed: bool = False) -> str:
    match expression:
        case ("*", str(left), right) if left == right:
            return f"{left}^{{2}}"
        case ("*", left, right):
            factor = printed(right, bracketed=True)
            return printed(left, bracketed=True) + ("·" if factor[0].isdigit() else "") + factor
        case (sign, left, right):
            words = printed(left) + sign + printed(right, bracketed=sign == "-")
            return f"({words})" if bracketed else words
    return str(expression)


@dataclass(frozen=True)
class Assertion:
    """The design exists where `given` holds and `exceptions` does not, or there exactly if `condition`."""

    design: tuple[str, Logic, Logic]
    """Its kind, its number of parts and their size."""
    given: Logic
    condition: Logic | None = None
    exceptions: Logic = False
    label: str = ""
    """Its number within a theorem that has several parts."""

    @property
    def variables(self) -> list[str]:
        return variables_in(self.design)

    @property
    def design_name(self) -> str:
        kind, parts, size = self.design
        return f"{kind}({printed(parts)},{printed(size)})"

    @property
    def scope(self) -> Logic:
        return joined("and", self.given, True if self.exceptions is False else ("not", self.exceptions))

    @property
    def promised(self) -> Logic:
        """Return the cases in which the design is said to exist."""
        return joined("and", self.scope, True if self.condition is None else self.condition)

    def domain(self, least_size: int = 2, least_parts: int = 2) -> Logic:
        """As in the paper, variables are positive, and every design has at least two parts of size two."""
        bounds = [("≥", name, 1) for name in self.variables]
        for _, parts, size in _designs_in(self.design, self.given):
            bounds += [("≥", parts, least_parts), ("≥", size, least_size)]
        return joined("and", *bounds)

    def __str__(self) -> str:
        words = f"an ${self.design_name}$ exists"
        if self.condition is not None:
            words += f" if and only if {in_words(self.condition)}"
        if self.given is not True:
            words = f"if {in_words(self.given)}, then {words}"
        if self.exceptions is not False:
            words += f", except possibly when {in_words(self.exceptions)}"
        return f"{self.label} {words[0].upper()}{words[1:]}.".strip()
