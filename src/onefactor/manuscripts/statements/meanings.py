"""This module gives each rule of grammar.lark its meaning."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from lark import Transformer, v_args

from onefactor.manuscripts.statements.logic import Assertion, Logic, joined, variables_in

_RELATIONS = {r"\leq": "≤", r"\geq": "≥", r"\neq": "≠"}


class UnclearError(Exception):
    """The words are in the grammar, but their meaning is not certain."""


class _Fraction(NamedTuple):
    above: Logic
    below: int = 1

    @property
    def whole(self) -> Logic:
        if self.below != 1:
            raise UnclearError
        return self.above


class _Extremum(NamedTuple):
    largest: bool
    values: Sequence[_Fraction]


class _Phrase(NamedTuple):
    condition: Logic
    subjects: Sequence[Logic] = ()
    """What it is about, if it begins with that."""
    qualities: Sequence[Any] | None = None
    """The adjectives that stand before its subject; None if it has none anywhere."""
    is_bare: bool = False
    """It only names variables."""


def _times(factor: int, value: Logic) -> Logic:
    return value if factor == 1 else ("*", factor, value)


def _compared(left: Any, relation: str, right: Any) -> Logic:
    relation = _RELATIONS.get(relation, str(relation))
    if isinstance(left, list):
        return joined("and", *(_compared(each, relation, right) for each in left))
    for side, is_right in ((left, False), (right, True)):
        if isinstance(side, _Extremum):
            if relation in "=≠":
                raise UnclearError
            every = (relation in "≥>") == (side.largest == is_right)
            pairs = ((left, each) if is_right else (each, right) for each in side.values)
            return joined("and" if every else "or", *(_compared(a, relation, b) for a, b in pairs))
    return (relation, _times(right.below, left.above), _times(left.below, right.above))


def _positive(number: str) -> int:
    if not int(number):
        raise UnclearError
    return int(number)


def _integers(value: Logic) -> Logic:
    """This is the quality of a plural noun. In "even integers g and n", it makes both of them even."""
    return ("≥", value, 1)


def _having(qualities: Sequence[Any], subjects: Sequence[Logic]) -> Logic:
    return joined("and", *(quality(subject) for subject in subjects for quality in qualities))


@v_args(inline=True)
class Meanings(Transformer[Any, Any]):
    """Each method gives the meaning of the grammar's rule of the same name."""

    def __init__(self, narrow: bool) -> None:
        super().__init__()
        self._narrow = narrow

    def assertion(self, *parts: Any) -> Assertion:
        *settings, lead, design, tail, exceptions = parts
        is_equivalence = isinstance(tail, list)
        given = joined(
            "and", *settings, *(each for each in (lead, None if is_equivalence else tail) if each is not None)
        )
        return Assertion(design, given, tail[0] if is_equivalence else None, exceptions or False)

    def preface(self, *conditions: Logic) -> Logic:
        return joined("and", *conditions)

    setting = opening = premises = nothing = preface

    def design(self, kind: str, parts: _Fraction, size: _Fraction) -> Logic:
        return (str(kind), parts.whole, size.whole)

    def equivalence(self, condition: Logic) -> list[Logic]:
        return [condition]

    def exceptions(self, *cases: _Phrase) -> Logic:
        return joined("or", *(case.condition for case in cases))

    def exception(self, *phrases: _Phrase) -> _Phrase:
        return _Phrase(joined("and", *(phrase.condition for phrase in phrases)))

    def unequal(self, name: _Fraction, relation: str, value: _Fraction) -> _Phrase:
        """Only a "≠" after an exception is sure to narrow it, and not to be another exception."""
        if relation != r"\neq":
            raise UnclearError
        return self.comparison(name, relation, value)

    def conditions(self, *parts: Any) -> Logic:
        """An "or" is read only in a last clause that has no "and"."""
        clauses: list[list[Logic]] = [[]]
        links: set[str] = set()
        introduced: list[Logic] = []
        carried: Sequence[Any] = ()
        for link, phrase in zip(("and", *parts[1::2]), parts[::2], strict=True):
            if link == "with":
                if "or" in links:
                    raise UnclearError
                clauses.append([])
                links, carried = set(), ()
            elif clauses[-1]:
                links.add(link)
            fresh = [each for each in phrase.subjects if isinstance(each, str) and each not in introduced]
            shares = self._narrow or (phrase.is_bare and _integers in carried)
            borrowed = _having(carried, fresh) if shares and phrase.qualities is None else True
            carried = carried if phrase.qualities is None else phrase.qualities
            introduced += phrase.subjects
            clauses[-1].append(joined("and", phrase.condition, borrowed))
        if len(links) > 1:
            raise UnclearError
        *first, last = clauses
        return joined(
            "and", *(each for clause in first for each in clause), joined(next(iter(links), "and"), *last)
        )

    def binders(self, *parts: Any) -> Logic:
        """In "any even n > g and any n > 4g", the "and" joins two sets of cases, so that is not read."""
        seen: list[Logic] = []
        for quantified, phrase in zip(parts[::3], parts[1::3], strict=True):
            if (quantified or phrase.qualities) and any(each in seen for each in phrase.subjects):
                raise UnclearError
            seen += phrase.subjects
        return self.conditions(*(each for index, each in enumerate(parts) if index % 3))

    def quantifier(self) -> bool:
        return True

    def link(self, *words: str) -> str:
        return "or" if words[-1] == "or" else "and" if words[-1] in (",", "and", "let") else "with"

    def bare(self, variables: Any) -> _Phrase:
        names = self.subject(variables, None, None).subjects
        return _Phrase(joined("and", *(("≥", name, 1) for name in names)), names, is_bare=True)

    def subject(self, first: Any, relation: str | None, bound: Any) -> _Phrase:
        subjects = [each.whole for each in (first if isinstance(first, list) else [first])]
        if not all(isinstance(each, str) if relation else variables_in(each) for each in subjects):
            raise UnclearError
        return _Phrase(_compared(first, relation, bound) if relation else True, subjects)

    def described(self, qualities: Sequence[Any], subject: _Phrase) -> _Phrase:
        condition = joined("and", _having(qualities, subject.subjects), subject.condition)
        return _Phrase(condition, subject.subjects, qualities)

    def stated(self, *parts: Any) -> _Phrase:
        described = [self.described(parts[-1], subject) for subject in parts[:-1]]
        subjects = [each for phrase in described for each in phrase.subjects]
        return _Phrase(self.exception(*described).condition, subjects, ())

    def suffixed(self, subject: _Phrase, qualities: Sequence[Any]) -> _Phrase:
        if set(variables_in(subject.condition)) - set(subject.subjects):  # in "n > g even", which is even?
            raise UnclearError
        return self.stated(subject, qualities)

    def quality(self, *words: str) -> Any:
        if words[0] in ("odd", "even"):
            return lambda value: ("≡", value, int(words[0] == "odd"), 2)
        if words[0] in ("integers", "numbers"):
            return _integers
        if words[0] in ("divisible", "multiple"):
            return lambda value: ("≡", value, 0, _positive(words[-1]))
        return (
            (lambda value: ("prime power", value)) if words[0] == "prime" else (lambda value: ("≥", value, 1))
        )

    def comparison(self, *parts: Any) -> _Phrase:
        steps = (_compared(*parts[index : index + 3]) for index in range(0, len(parts) - 2, 2))
        first = parts[0] if isinstance(parts[0], list) else [parts[0]]
        return _Phrase(joined("and", *steps), [each.above for each in first if isinstance(each, _Fraction)])

    def one_of(self, value: _Fraction, relation: str, *numbers: str) -> _Phrase:
        cases = (_compared(value, relation, self.number(each)) for each in numbers)
        return _Phrase(joined("or" if relation == "=" else "and", *cases), [value.above])

    def membership(self, value: _Fraction, sign: str, numbers: Sequence[str]) -> _Phrase:
        return self.one_of(value, "=" if sign == r"\in" else "≠", *numbers)

    def pairs(self, first: _Fraction, second: _Fraction, sign: str, *pairs: Sequence[str]) -> _Phrase:
        if sign not in ("=", r"\in", r"\neq", r"\notin"):
            raise UnclearError
        cases = (("and", ("=", first.above, int(a)), ("=", second.above, int(b))) for a, b in pairs)
        listed = joined("or", *cases)
        return _Phrase(listed if sign in ("=", r"\in") else ("not", listed), [first.above, second.above], ())

    def congruence(
        self, value: _Fraction, negated: object, remainders: Sequence[str], modulus: str
    ) -> _Phrase:
        condition = joined("or", *(("≡", value.whole, int(each), _positive(modulus)) for each in remainders))
        return _Phrase(("not", condition) if negated else condition, [value.whole], ())

    def divisibility(self, divisor: str, sign: str, value: _Fraction) -> _Phrase:
        return self.congruence(value, sign == r"\nmid", ["0"], divisor)

    def extremum(self, name: str, *values: _Fraction) -> _Extremum:
        return _Extremum(name == r"\max", values)

    def numbers(self, *members: Any) -> list[Any]:
        return list(members)

    variable_list = qualities = pair = numbers

    def sum(self, left: _Fraction, sign: str, right: _Fraction) -> _Fraction:
        above = (str(sign), _times(right.below, left.above), _times(left.below, right.above))
        return _Fraction(above, left.below * right.below)

    def product(self, left: _Fraction, right: _Fraction) -> _Fraction:
        return _Fraction(("*", left.above, right.above), left.below * right.below)

    def quotient(self, value: _Fraction, divisor: str) -> _Fraction:
        return _Fraction(value.above, value.below * _positive(divisor))

    def power(self, value: _Fraction, exponent: str) -> _Fraction:
        if exponent != "2" or len(str(value)) > 200:
            raise UnclearError
        return self.product(value, value)

    def variable(self, name: str) -> _Fraction:
        return _Fraction(name[1:])

    def number(self, digits: str) -> _Fraction:
        return _Fraction(int(digits))
