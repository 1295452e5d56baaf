"""This module finds the group under which base classes or base words are to be developed."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.prose import DEVELOP, instruction_in
from onefactor.reading.notations.spelling import Point
from onefactor.reading.options import Options, moduli_of
from onefactor.reading.section import Section
from onefactor.reading.units import SideText, at, texts

_ANY_MODULUS = re.compile(r"\bmod(?:ulo)?\b|\bmod[0-9]", re.I)


@dataclass(frozen=True)
class Instruction:
    """The flag or the text asks for a development. `moduli` is None if the text is no exact instruction."""

    moduli: tuple[int, int] | None
    place: str = ""
    """The start of a refusal, with the line and the text that ask for it, unless the flag does."""
    only: tuple[int, ...] = ()
    """The lines to which it applies, if it is written at the ends of several."""

    def __str__(self) -> str:
        first, second = self.moduli or (1, 1)
        return f"mod {first}" if second == 1 else f"mod ({first if first > 1 else '-'},{second})"

    def refusal(self, cause: str = "") -> BadInput:
        cause = cause or "give a cyclic group with --develop, or write it all out"
        return BadInput(f"{self.place or f'cannot develop {self}'}: {cause}")


@dataclass(frozen=True)
class Development:
    asked: Instruction
    format: str
    classes: int
    """How many base classes there are. They come first, and then their translates."""
    origins: Array
    """For each edge, the row of the base edge that gave it."""


def instruction(section: Section, options: Options) -> Instruction | None:
    """Only the flag or an exact phrase gives a group. Other talk of one leaves the reader without a group.

    >>> instruction(Section(asides=(SideText(1, "Develop (mod 7):"),)), Options()).moduli
    (7, 1)
    """
    said = texts(section.asides)
    named = [(moduli_of(moduli), aside) for aside in said if (moduli := instruction_in(aside.text))]
    for moduli, aside in named:
        if moduli != (options.moduli or named[0][0]):
            other = "--develop" if options.moduli else f"line {named[0][1].line}"
            cause = f"{other} names another group; put each design under a line such as n=8"
            raise Instruction(moduli, _place(section, aside)).refusal(cause)
    if options.moduli:
        return Instruction(options.moduli)
    for aside in said:
        vague = _ANY_MODULUS.search(aside.text) and "≡" not in aside.text
        if (vague or (not named and DEVELOP.search(aside.text))) and not instruction_in(aside.text):
            return Instruction(None, _place(section, aside))
    only = tuple(aside.line for _, aside in named) if all(a.role == "trailing" for _, a in named) else ()
    return Instruction(named[0][0], _place(section, named[0][1]), only) if named else None


def _place(section: Section, aside: SideText) -> str:
    return at(aside.line, f"cannot follow {section.quote(aside.line, aside.text)}")


def require_nothing_to_develop(section: Section) -> None:
    """In a file of squares or arrays, "mod 5" alone only says how the entries were found."""
    for aside in texts(section.asides):
        if re.search(r"(?i)\bdevelop\b|\b(?:base|initial) (?:row|block)", aside.text):
            raise BadInput(
                f"{_place(section, aside)}: only classes and codes are developed, so write it all out"
            )


def cycle(symbols: Iterable[str], modulus: int, asked: Instruction) -> dict[str, list[str]]:
    """Find where adding 0, 1, 2, ... takes each symbol. Residues start at 0 or 1; all else is fixed."""
    numbers = {symbol: int(symbol) for symbol in symbols if re.fullmatch("-?[0-9]+", symbol)}
    base = int(modulus in numbers.values() and 0 not in numbers.values())
    images = {symbol: [symbol] * modulus for symbol in symbols}
    residues = [str(base + residue) for residue in range(modulus)] * 2
    for symbol, number in numbers.items() if modulus > 1 else []:
        if not -modulus < number < modulus + base:
            raise asked.refusal(f"{symbol} is no residue mod {modulus}; write a fixed point as inf")
        images[symbol] = residues[(number - base) % modulus :][:modulus]
    if modulus > 1 and not numbers:
        raise asked.refusal(f"there are no numbers to take mod {modulus}")
    return images


def translates(points: list[Point], asked: Instruction, fixed: set[str]) -> tuple[list[Point], Array]:
    """Return the points that the group reaches, these first, and their images under each element."""
    assert asked.moduli
    first = cycle({x for x, _ in points} - fixed, asked.moduli[0], asked)
    first |= {x: [x] * asked.moduli[0] for x in fixed}
    second = cycle({a for _, a in points}, asked.moduli[1], asked)
    places = {point: place for place, point in enumerate(points)}
    table = [[places.setdefault((y, b), len(places)) for y in first[x] for b in second[a]] for x, a in points]
    return list(places), np.array(table, np.int32).T


def difference(u: Point, v: Point, moduli: tuple[int, int]) -> str:
    """Describe what the edges of one orbit have in common. A fixed symbol stays, and * is any residue.

    >>> difference(("1", ""), ("6", ""), (7, 1)), difference(("0", "3"), ("inf", "1"), (5, 4))
    ('±2', '±(* to inf, 2)')
    """

    def one_way(u: Point, v: Point) -> list[tuple[bool, int, str]]:
        found = []
        for s, t, modulus in zip(u, v, moduli, strict=True):
            moved = [modulus > 1 and symbol.isdigit() for symbol in (s, t)]
            if all(moved):
                found.append((False, step := (int(t) - int(s)) % modulus, str(step)))
            elif s or t:
                found.append((True, 0, f"{'*' if moved[0] else s} to {'*' if moved[1] else t}"))
        return found

    shown = [text for *_, text in min(one_way(u, v), one_way(v, u))]
    return f"±{shown[0]}" if len(shown) == 1 and shown[0].isdigit() else f"±({', '.join(shown)})"
